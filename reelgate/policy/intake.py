"""What the policy settles before anything is scanned."""

from collections.abc import Collection

from reelgate.domain.enums import Surface
from reelgate.domain.errors import Invalid
from reelgate.domain.submission import Submission
from reelgate.policy.schema import Policy


def check_intake(submission: Submission, assets: Collection[str], policy: Policy, *, new: bool = True) -> None:
    """Refuse what the item's surface cannot take. An item outlasts a surface that is taken out of the policy."""
    if new:
        policy.check_has(submission.surface)
    if assets and not policy.for_item(submission).surface.takes_files:
        instead = "Send their names, sizes and hashes in `manifest`."
        instead = instead if submission.surface is Surface.DELIVERABLE_MANIFEST else "Send its text as `caption`."
        raise Invalid(f"A {submission.surface} takes no files. {instead}")
    if not assets and not submission.manifest and not any(text.strip() for text in submission.texts().values()):
        raise Invalid("The item is empty. Send a file, or text such as a caption.")


def malware_only(policy: Policy, reported: bool) -> bool:
    """Private files are scanned for nothing else until someone reports them."""
    return policy.surface.malware_only and not reported
