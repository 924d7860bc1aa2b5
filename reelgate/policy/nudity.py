"""Converts the nudity model's detections to findings. Only strong evidence is explicit; weaker is uncertain."""

import math
from collections.abc import Sequence
from enum import Enum, auto

from reelgate.domain.enums import Category
from reelgate.domain.findings import Detection, Finding, Kind, Opinion
from reelgate.policy.schema import Policy
from reelgate.policy.schema.pictures import NudityRules

FACE_CONFIDENCE = 0.5
"""From this, a face counts as a person."""
_BODY_RADIUS_IN_ZONES = 4
# The range of `sexual_score` for each kind of detection. At 0.09 an ordinary advert keeps a safety score over 90.
_LOW, _MILD, _CLOSE_UP, _UNCERTAIN, _EXPLICIT = (0.0, 0.09), (0.25, 0.44), (0.5, 0.64), (0.68, 0.9), (0.93, 1.0)


class Consensus(Enum):
    """The combined result of the second opinions on a frame."""

    CONFIRMED = auto()
    CLEARED = auto()
    OPEN = auto()


def consensus(opinions: Sequence[Opinion], rules: NudityRules) -> Consensus:
    if any(opinion.nudity >= rules.second_opinion_confirms_from for opinion in opinions):
        return Consensus.CONFIRMED
    if any(opinion.nudity < rules.second_opinion_clears_below for opinion in opinions):
        return Consensus.CLEARED
    return Consensus.OPEN


def nudity_findings(detections: Sequence[Detection], policy: Policy) -> list[Finding]:
    """Of the findings below every threshold, only each asset's highest is kept."""
    rules = policy.nudity
    findings = [found for detection in detections if (found := _to_finding(detection, detections, rules))]
    low = sorted((found for found in findings if found.kind is None), key=lambda found: found.score)
    return [found for found in findings if found.kind] + list({found.asset: found for found in low}.values())


def _to_finding(detection: Detection, others: Sequence[Detection], rules: NudityRules) -> Finding | None:
    if detection.label in rules.exposed_classes:
        return _exposed(detection, rules)
    if _is_close_up(detection, rules):
        return _finding(detection, _CLOSE_UP, (rules.close_up.confidence, 1), Kind.SUGGESTIVE)
    threshold = next((confidence for part, confidence in rules.mild_classes.items() if part == detection.label), None)
    if threshold is None or detection.score < threshold or _is_ordinary_clothing(detection, others, rules):
        return None
    return _finding(detection, _MILD, (threshold, 1), Kind.SUGGESTIVE)


def _is_ordinary_clothing(detection: Detection, others: Sequence[Detection], rules: NudityRules) -> bool:
    return detection.label in rules.clothed.classes and not any(
        other.label == part and other.score >= confidence and _on_one_body(detection, other)
        for part, confidence in rules.clothed.only_with.items()
        for other in others
    )


def _on_one_body(one: Detection, other: Detection) -> bool:
    (start, end), (other_start, other_end) = one.seconds or (0, math.inf), other.seconds or (0, math.inf)
    a, b = one.box, other.box
    across = abs(a.x + a.width / 2 - b.x - b.width / 2) - b.width / 2
    down = abs(a.y + a.height / 2 - b.y - b.height / 2) - b.height / 2
    near = across <= _BODY_RADIUS_IN_ZONES * a.width and down <= _BODY_RADIUS_IN_ZONES * a.height
    return near and one.asset == other.asset and start < other_end and other_start < end


def _exposed(detection: Detection, rules: NudityRules) -> Finding:
    kind = Kind.GENITALS if detection.label in rules.genital_classes else Kind.NUDITY
    verified, persistent = consensus(detection.opinions, rules), _is_persistent(detection, rules)
    if detection.score < rules.uncertain_confidence:
        return _finding(detection, _LOW, (0, 1))
    if (
        detection.score >= rules.certain_confidence
        or verified is Consensus.CONFIRMED
        or (persistent and verified is Consensus.OPEN)
    ):
        return _finding(detection, _EXPLICIT, (rules.uncertain_confidence, 1), kind, strong=True)
    # A persistent detection that a verifier clears is conflicting evidence, so it stays uncertain.
    if verified is Consensus.CLEARED and not persistent:
        return _finding(detection, _LOW, (0, 1))
    return _finding(detection, _UNCERTAIN, (rules.uncertain_confidence, rules.certain_confidence), kind)


def _is_persistent(detection: Detection, rules: NudityRules) -> bool:
    start, end = detection.seconds or (0, 0)
    return (
        detection.on_person
        and detection.score >= rules.persistent.confidence
        and detection.frames >= rules.persistent.frames
        and end - start >= rules.persistent.seconds
    )


def _is_close_up(detection: Detection, rules: NudityRules) -> bool:
    area = detection.box.width * detection.box.height if detection.area is None else detection.area
    return (
        detection.label in rules.close_up.classes
        and detection.score >= rules.close_up.confidence
        and area >= rules.close_up.area
        and not detection.on_person
    )


def _finding(
    detection: Detection,
    band: tuple[float, float],
    confidences: tuple[float, float],
    kind: Kind | None = None,
    *,
    strong: bool = False,
) -> Finding:
    """Maps the detection's confidence linearly from the range `confidences` onto `band`."""
    share = (
        min((detection.score - confidences[0]) / (confidences[1] - confidences[0]), 1)
        if confidences[1] > confidences[0]
        else 1
    )
    return Finding(
        category=Category.SEXUAL,
        score=round(band[0] + share * (band[1] - band[0]), 3),
        detector="nudity",
        asset=detection.asset,
        kind=kind,
        label=detection.label,
        strong=strong,
        seconds=detection.seconds,
        box=detection.box,
    )
