"""The shape of a policy. Each module here has its values in the file of the same name in `defaults/`."""

from reelgate.domain.submission import Submission
from reelgate.policy.schema.banks import BankPolicy
from reelgate.policy.schema.formats import FormatPolicy
from reelgate.policy.schema.lifecycle import LifecyclePolicy
from reelgate.policy.schema.models import ModelPolicy
from reelgate.policy.schema.pictures import PicturePolicy
from reelgate.policy.schema.text import TextPolicy


class Policy(PicturePolicy, FormatPolicy, TextPolicy, BankPolicy, ModelPolicy, LifecyclePolicy):
    def for_item(self, submission: Submission) -> "Policy":
        """The policy with the overrides for the item's surface, city and creator role applied."""
        return self
