"""What a person's approval settles, and what no person can approve."""

from collections.abc import Sequence
from datetime import datetime

from reelgate.domain.enums import Level, Restriction
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.findings import Kind
from reelgate.domain.media import BlurZone
from reelgate.domain.submission import FILE_FIELDS, Submission
from reelgate.domain.verdict import Approval, Verdict
from reelgate.policy.documents import document_problems
from reelgate.policy.rules.process import BROKEN_FILE
from reelgate.policy.rules.sexual import by_a_minor, highest_level
from reelgate.policy.ruling import zones_of
from reelgate.policy.schema import Policy
from reelgate.policy.schema.rules import EDITS


def approve(
    verdict: Verdict,
    submission: Submission,
    policy: Policy,
    now: datetime,
    *,
    level: Level | None,
    blur: Sequence[BlurZone] | None,
    limits: Sequence[Restriction],
    earlier: Approval | None,
) -> Approval:
    """`blur` is None for a plain approval, and empty to blur the zones that the machine found.

    An earlier approval's level, blur and limits stand unless this one gives its own, so that dismissing a report
    uncovers nothing.
    """
    policy = policy.for_item(submission)
    earlier = earlier or Approval()
    _refuse_the_unapprovable(verdict, submission, policy, now)
    if edits := EDITS.intersection(limits):
        raise Invalid(f"{min(edits)} is not a limit. To blur an item, use blur_and_publish.")
    chosen = _level(level, verdict, submission, policy, earlier)
    zones = earlier.blur if blur is None else _checked(blur) or _machine_zones(verdict)
    if chosen is Level.SEXUALIZED and policy.surface.blur_previews:
        # Artistic nudity can be revealed with a tap, but genitals never.
        zones = [*zones, *zones_of(found for found in verdict.findings if found.kind is Kind.GENITALS)]
    return Approval(
        level=chosen,
        cleared=sorted({*earlier.cleared, *(key for reason in verdict.reasons for key in reason.keys)}),
        blur=list(dict.fromkeys(zones)),
        limits=list(dict.fromkeys(limits or earlier.limits)),
    )


def _refuse_the_unapprovable(verdict: Verdict, submission: Submission, policy: Policy, now: datetime) -> None:
    for reason in verdict.reasons:
        if reason.rule == BROKEN_FILE:
            raise Conflict(f"A broken file cannot be approved; it must be uploaded again. {reason.explanation}")
    if faults := document_problems(submission, verdict.findings, policy, now):
        raise Conflict(f"This advert cannot be approved without valid documents. {' '.join(faults.values())}")


def _level(wanted: Level | None, verdict: Verdict, submission: Submission, policy: Policy, earlier: Approval) -> Level:
    highest, why = _ceiling(submission, policy)
    if wanted is None:
        default = verdict.level if verdict.level is Level.MILD else earlier.level
        return min(default, highest, key=lambda level: level.rank)
    if wanted is Level.EXPLICIT:
        raise Invalid("Explicit content cannot be approved. Remove it, or choose a lower level.")
    if wanted.rank > highest.rank:
        raise Invalid(f"{why} cannot be approved above the level {highest}. Remove it, or choose a lower level.")
    return wanted


def _ceiling(submission: Submission, policy: Policy) -> tuple[Level, str]:
    ceilings = [(highest_level(policy), f"An item on the surface {submission.surface}")]
    if submission.sponsored:
        ceilings.append((Level.SAFE, "An advert"))
    if by_a_minor(submission):
        ceilings.append((Level.MILD, "An item by a creator under 18"))
    return min(ceilings, key=lambda ceiling: ceiling[0].rank)


def _checked(zones: Sequence[BlurZone]) -> list[BlurZone]:
    for zone in zones:
        if zone.asset.partition(".")[0] not in FILE_FIELDS:
            raise Invalid(f"A zone to blur must be on a file, such as media or overlays.0, not {zone.asset[:50]!r}.")
        if zone.box and not (zone.box.width and zone.box.height):
            raise Invalid("A zone to blur has no area. Give its box a width and a height.")
        if zone.seconds and not 0 <= zone.seconds[0] <= zone.seconds[1]:
            raise Invalid("A zone's seconds must run forwards from 0 or later.")
    return list(zones)


def _machine_zones(verdict: Verdict) -> list[BlurZone]:
    cited = (verdict.findings[index] for reason in verdict.reasons for index in reason.findings)
    zones = [*verdict.blur, *zones_of(found for found in cited if found.box)]
    if not zones:
        raise Invalid("No zone to blur is known for this item. Draw the zones, or approve or remove it.")
    return zones
