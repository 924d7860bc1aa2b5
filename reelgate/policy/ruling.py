"""What one rule asks for. The engine combines the rulings into a verdict."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reelgate.domain.enums import Category, Outcome, Queue, Restriction
from reelgate.domain.findings import Finding
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.domain.subject import Subject
from reelgate.domain.verdict import NoticeReason
from reelgate.policy.evidence import GradedFinding


@dataclass(frozen=True)
class Ruling:
    """It is never stored. The API shows it as a `Reason`, and a concern keeps it in an `AutomaticAction`."""

    rule: str
    outcome: Outcome
    explanation: str
    category: Category | None = None
    findings: Sequence[GradedFinding] = ()
    subject: Subject | None = None
    """What it is about when that is not a finding, such as a failed check."""
    queue: Queue | None = None
    strike: bool = False
    child_safety: bool = False
    seniors_only: bool = False
    restrictions: Sequence[Restriction] = ()
    blocked_in: Sequence[str] = ()
    blur: Sequence[BlurZone] = ()
    mute: Sequence[MutedSpan] = ()
    notice_reason: NoticeReason | None = None
    """What the creator is told, where the category does not say it."""
    told: str = ""
    """A person's own words for the creator, in place of the policy's."""


def spans_of(findings: Iterable[Finding]) -> list[MutedSpan]:
    return list(dict.fromkeys(MutedSpan(asset=found.asset, seconds=found.seconds) for found in findings))


def zones_of(findings: Iterable[Finding]) -> list[BlurZone]:
    return list(dict.fromkeys(BlurZone(asset=found.asset, box=found.box, seconds=found.seconds) for found in findings))
