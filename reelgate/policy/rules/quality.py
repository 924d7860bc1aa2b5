"""Low effort and wrong category, as `spam` findings of their own kinds. `kinds` in the policy gives their action."""

from collections.abc import Iterator, Sequence

from reelgate.domain.enums import Category
from reelgate.domain.findings import FOUND, Finding, Kind, Scan, Source
from reelgate.domain.media import MediaKind
from reelgate.domain.submission import Submission
from reelgate.policy.documents import declares
from reelgate.policy.schema import Policy
from reelgate.policy.schema.quality import LowEffortRules


def quality_findings(submission: Submission, scan: Scan, found: Sequence[Finding], policy: Policy) -> Iterator[Finding]:
    """It only limits reach, so adverts and surfaces that are never recommended get none."""
    rules = policy.quality
    if submission.sponsored or submission.surface not in rules.surfaces:
        return
    if fault := _low_effort(scan, rules.low_effort):
        yield _finding(Kind.LOW_EFFORT, fault, "media", rules.score)
    for category, declarations in rules.wrong_category.items():
        if declares(submission, declarations) and _is_found(category, found):
            yield _finding(Kind.WRONG_CATEGORY, category.value, "declared_category", rules.score)


def _low_effort(scan: Scan, rules: LowEffortRules) -> str | None:
    info, quality = scan.media.get("media"), scan.quality.get("media")
    if info is None or quality is None or not (info.width and info.height) or info.kind is MediaKind.AUDIO:
        return None
    if max(info.width, info.height) < rules.tiny_under:
        return "tiny"
    # With words or sound, the picture may be only a backdrop: a quotation, a voice note, a song over its cover.
    if any(passage.asset == "media" for passage in scan.passages):
        return None
    if quality.contrast <= rules.blank_up_to:
        return "blank" if quality.motion <= rules.blank_up_to else None
    if not info.has_audio and (info.duration or 0) >= rules.frozen_seconds and quality.motion <= rules.frozen_up_to:
        return "frozen"
    return "blurred" if quality.sharpness < rules.blurred_under else None


def _is_found(category: Category, findings: Sequence[Finding]) -> bool:
    return any(found.category is category and found.score >= FOUND for found in findings)


def _finding(kind: Kind, label: str, asset: str, score: float) -> Finding:
    return Finding(
        category=Category.SPAM, kind=kind, label=label, score=score, detector="quality", asset=asset, source=Source.FILE
    )
