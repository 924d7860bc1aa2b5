"""The shape of a policy. Each module here has its values in the file of the same name in `defaults/`."""

from collections.abc import Iterable, Mapping
from functools import cached_property, reduce
from typing import Any, Self

from reelgate.domain.submission import Submission
from reelgate.policy.merge import merged
from reelgate.policy.schema.banks import BankPolicy
from reelgate.policy.schema.formats import FormatPolicy
from reelgate.policy.schema.judge import JudgePolicy
from reelgate.policy.schema.lifecycle import LifecyclePolicy
from reelgate.policy.schema.models import ModelPolicy
from reelgate.policy.schema.notices import NoticePolicy
from reelgate.policy.schema.overrides import Changes, OverridePolicy, Overrides, folded
from reelgate.policy.schema.pictures import PicturePolicy
from reelgate.policy.schema.quality import QualityPolicy
from reelgate.policy.schema.rules import RulePolicy
from reelgate.policy.schema.sponsored import SponsoredPolicy
from reelgate.policy.schema.text import TextPolicy
from reelgate.policy.schema.vision import VisionPolicy


class Policy(
    OverridePolicy,
    NoticePolicy,
    BankPolicy,
    JudgePolicy,
    VisionPolicy,
    ModelPolicy,
    TextPolicy,
    PicturePolicy,
    QualityPolicy,
    FormatPolicy,
    LifecyclePolicy,
    SponsoredPolicy,
    RulePolicy,
):
    def for_item(self, submission: Submission) -> "Policy":
        """The policy with its preset and the overrides for the item's surface, city and creator role applied."""
        surface = submission.surface if submission.surface in self.overrides.surface else None
        city = _entry(self.overrides.city, submission.city)
        role = _entry(self.overrides.creator_role, submission.creator_role)
        # Only names that the policy holds reach the key, so uploads cannot grow the cache.
        key = (surface, city, role)
        if key not in self._resolved:
            layers = [
                self.presets[self.preset],
                {} if surface is None else self.overrides.surface[surface],
                {} if city is None else self.overrides.city[city],
                {} if role is None else self.overrides.creator_role[role],
            ]
            self._resolved[key] = self.changed_by(layers)
        return self._resolved[key]

    def changed_by(self, layers: Iterable[Changes]) -> "Policy":
        """The policy with each layer applied in turn. It has no overrides left, so it resolves to itself."""
        layers = list(layers)
        touched = {name for layer in layers for name in layer}
        settings = reduce(merged, layers, self.model_dump(mode="json", include=touched))
        spent = {"presets": {self.preset: {}}, "overrides": Overrides(surface={}, city={}, creator_role={})}
        untouched = {name: getattr(self, name) for name in Policy.model_fields}
        return Policy.model_validate(untouched | settings | spent)

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        copy = super().model_copy(update=update, deep=deep)
        vars(copy).pop("_resolved", None)
        return copy

    @cached_property
    def _resolved(self) -> dict[tuple[str | None, ...], "Policy"]:
        return {}


def _entry(entries: Iterable[str], name: str | None) -> str | None:
    wanted = None if name is None else folded(name)
    return next((entry for entry in entries if folded(entry) == wanted), None)
