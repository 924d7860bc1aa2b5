"""From the probabilities that picture classifiers and cloud verifiers give, to findings and opinions."""

from collections.abc import Iterable
from dataclasses import dataclass

from reelgate.detectors.protocol import VerifierResult
from reelgate.domain.enums import Category
from reelgate.domain.findings import Finding, Kind, Opinion
from reelgate.policy.schema.models import Calibration, ClassifierRules, Label

_FILED_UNDER: dict[Label | Category, tuple[Category, Kind | None]] = {
    Label.NUDITY: (Category.SEXUAL, Kind.NUDITY),
    Label.SEXUAL_ACT: (Category.SEXUAL, Kind.SEXUAL_ACT),
    Label.FETISH: (Category.SEXUAL, Kind.SUGGESTIVE),
    Label.SUGGESTIVE: (Category.SEXUAL, Kind.SUGGESTIVE),
    Label.ADULT_PRODUCT: (Category.SEXUAL, Kind.ADULT_PRODUCT),
    Label.GORE: (Category.VIOLENCE, None),
    Label.HATE_SYMBOL: (Category.HATE, None),
}
_EXPLICIT = (Label.NUDITY, Label.SEXUAL_ACT)
"""The meanings that answer the question put to a second opinion."""

_JOIN_SECONDS = 2.0


@dataclass(frozen=True)
class Reading:
    """One model's probability for one meaning in one frame."""

    detector: str
    label: str
    meaning: Label | Category
    probability: float


def to_finding(
    reading: Reading, asset: str, second: float | None, rules: ClassifierRules, trust: Calibration | None = None
) -> Finding:
    meaning, probability = reading.meaning, min(reading.probability, 1.0)
    trust = (
        trust or (rules.calibration.get(meaning) if isinstance(meaning, Label) else None) or rules.default_calibration
    )
    category, kind = _FILED_UNDER.get(meaning) or (Category(meaning), None)
    strong = trust.strong_threshold is not None and probability >= trust.strong_threshold
    if probability >= trust.threshold:
        low, high = trust.score
        score = low + (high - low) * (probability - trust.threshold) / max(1 - trust.threshold, 1e-9)
    else:
        score, kind = rules.below_threshold_score * probability / trust.threshold, None
    return Finding(
        category=category,
        kind=kind,
        score=round(max(score, rules.strong_score) if strong else score, 3),
        strong=strong,
        detector=reading.detector,
        label=reading.label,
        asset=asset,
        seconds=None if second is None else (second, second),
    )


def to_testimony(
    name: str, readings: list[Reading], asset: str, second: float | None, rules: ClassifierRules
) -> VerifierResult:
    nudity = max((reading.probability for reading in readings if reading.meaning in _EXPLICIT), default=0.0)
    others = [to_finding(reading, asset, second, rules) for reading in readings if reading.meaning is not Label.NUDITY]
    return VerifierResult(
        Opinion(detector=name, nudity=nudity), [found for found in others if found.score > rules.below_threshold_score]
    )


def joined(findings: Iterable[Finding], rules: ClassifierRules) -> list[Finding]:
    """One finding for each stretch of frames that shows a thing, and the highest of each category that is not found."""
    stretches: dict[tuple[str, Category, Kind | None], list[Finding]] = {}
    for found in findings:
        earlier = stretches.setdefault((found.detector, found.category, found.kind), [])
        last = earlier[-1] if earlier else None
        if last is None or last.score <= rules.below_threshold_score:
            earlier[-1:] = [found if last is None or found.score > last.score else last]
        elif found.score <= rules.below_threshold_score:
            continue
        elif last.seconds and found.seconds and 0 <= found.seconds[0] - last.seconds[1] <= _JOIN_SECONDS:
            best = max(last, found, key=lambda one: one.score)
            earlier[-1] = best.model_copy(update={"seconds": (last.seconds[0], found.seconds[1])})
        else:
            earlier.append(found)
    return [found for stretch in stretches.values() for found in stretch if found.score > 0]
