"""From the nudity model's raw sightings to findings: punish only on strong evidence, and never publish on doubt."""

from collections.abc import Sequence
from enum import Enum, auto

from reelgate.domain.enums import Category
from reelgate.domain.findings import Detection, Finding, Kind, Opinion
from reelgate.policy.schema import Policy
from reelgate.policy.schema.pictures import Band, NudityRules


class Consensus(Enum):
    """What the second opinions on a frame come to."""

    CONFIRMED = auto()
    CLEARED = auto()
    OPEN = auto()


def hearing(opinions: Sequence[Opinion], rules: NudityRules) -> Consensus:
    if any(opinion.nudity >= rules.second_opinion_confirms_from for opinion in opinions):
        return Consensus.CONFIRMED
    if any(opinion.nudity < rules.second_opinion_clears_below for opinion in opinions):
        return Consensus.CLEARED
    return Consensus.OPEN


def nudity_findings(sightings: Sequence[Detection], policy: Policy) -> list[Finding]:
    """Of the findings too faint to matter, only each asset's highest is kept."""
    rules = policy.nudity
    findings = [found for sighting in sightings if (found := _judged(sighting, rules))]
    faint = sorted((found for found in findings if found.kind is None), key=lambda found: found.score)
    return [found for found in findings if found.kind] + list({found.asset: found for found in faint}.values())


def _judged(sighting: Detection, rules: NudityRules) -> Finding | None:
    if sighting.label in rules.exposed_classes:
        return _exposed(sighting, rules)
    if _is_close_up(sighting, rules):
        return _finding(sighting, rules.scores.close_up, (rules.close_up.confidence, 1), Kind.SUGGESTIVE)
    floor = next((raw for part, raw in rules.mild_classes.items() if part == sighting.label), None)
    if floor is not None and sighting.score >= floor:
        return _finding(sighting, rules.scores.mild, (floor, 1), Kind.SUGGESTIVE)
    return None


def _exposed(sighting: Detection, rules: NudityRules) -> Finding:
    kind = Kind.GENITALS if sighting.label in rules.genital_classes else Kind.NUDITY
    heard, lasts = hearing(sighting.opinions, rules), _lasts_on_a_person(sighting, rules)
    if sighting.score < rules.uncertain_confidence:
        return _finding(sighting, rules.scores.low, (0, 1))
    if (
        sighting.score >= rules.certain_confidence
        or heard is Consensus.CONFIRMED
        or (lasts and heard is Consensus.OPEN)
    ):
        return _finding(sighting, rules.scores.explicit, (rules.uncertain_confidence, 1), kind, strong=True)
    # Where a second model clears what lasts on a person, two good signs disagree, and a person decides.
    if heard is Consensus.CLEARED and not lasts:
        return _finding(sighting, rules.scores.low, (0, 1))
    return _finding(sighting, rules.scores.uncertain, (rules.uncertain_confidence, rules.certain_confidence), kind)


def _lasts_on_a_person(sighting: Detection, rules: NudityRules) -> bool:
    start, end = sighting.seconds or (0, 0)
    return (
        sighting.on_person
        and sighting.score >= rules.persistent.confidence
        and sighting.frames >= rules.persistent.frames
        and end - start >= rules.persistent.seconds
    )


def _is_close_up(sighting: Detection, rules: NudityRules) -> bool:
    area = sighting.box.width * sighting.box.height if sighting.area is None else sighting.area
    return (
        sighting.label in rules.close_up.classes
        and sighting.score >= rules.close_up.confidence
        and area >= rules.close_up.area
        and not sighting.on_person
    )


def _finding(
    sighting: Detection, band: Band, raws: tuple[float, float], kind: Kind | None = None, *, strong: bool = False
) -> Finding:
    """The score lies as far into `band` as the raw value lies into `raws`."""
    share = min((sighting.score - raws[0]) / (raws[1] - raws[0]), 1) if raws[1] > raws[0] else 1
    return Finding(
        category=Category.SEXUAL,
        score=round(band.low + share * (band.high - band.low), 3),
        detector="nudity",
        asset=sighting.asset,
        kind=kind,
        label=sighting.label,
        strong=strong,
        seconds=sighting.seconds,
        box=sighting.box,
    )
