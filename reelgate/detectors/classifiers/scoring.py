"""Converts the probabilities of picture classifiers and cloud verifiers to findings and opinions."""

from collections.abc import Iterable
from dataclasses import dataclass

from reelgate.detectors.protocol import VerifierResult
from reelgate.domain.enums import Category
from reelgate.domain.findings import Finding, Kind, Opinion
from reelgate.policy.schema.models import Calibration, ClassifierRules, Label

_CATEGORY_AND_KIND: dict[Label | Category, tuple[Category, Kind | None]] = {
    Label.NUDITY: (Category.SEXUAL, Kind.NUDITY),
    Label.SEXUAL_ACT: (Category.SEXUAL, Kind.SEXUAL_ACT),
    Label.FETISH: (Category.SEXUAL, Kind.SUGGESTIVE),
    Label.SUGGESTIVE: (Category.SEXUAL, Kind.SUGGESTIVE),
    Label.ADULT_PRODUCT: (Category.SEXUAL, Kind.ADULT_PRODUCT),
    Label.GORE: (Category.VIOLENCE, None),
    Label.HATE_SYMBOL: (Category.HATE, None),
}
_EXPLICIT = (Label.NUDITY, Label.SEXUAL_ACT)
"""The labels that count as nudity in a second opinion."""

_MAX_GAP_SECONDS = 2.0


@dataclass(frozen=True)
class Prediction:
    """One model's probability for one meaning in one frame."""

    detector: str
    label: str
    meaning: Label | Category
    probability: float


def to_finding(
    prediction: Prediction,
    asset: str,
    second: float | None,
    rules: ClassifierRules,
    calibration: Calibration | None = None,
) -> Finding:
    meaning, probability = prediction.meaning, min(prediction.probability, 1.0)
    calibration = (
        calibration
        or (rules.calibration.get(meaning) if isinstance(meaning, Label) else None)
        or rules.default_calibration
    )
    category, kind = _CATEGORY_AND_KIND.get(meaning) or (Category(meaning), None)
    strong = calibration.strong_threshold is not None and probability >= calibration.strong_threshold
    if probability >= calibration.threshold:
        low, high = calibration.score
        score = low + (high - low) * (probability - calibration.threshold) / max(1 - calibration.threshold, 1e-9)
    else:
        score, kind = rules.below_threshold_score * probability / calibration.threshold, None
    return Finding(
        category=category,
        kind=kind,
        score=round(max(score, rules.strong_score) if strong else score, 3),
        strong=strong,
        detector=prediction.detector,
        label=prediction.label,
        asset=asset,
        seconds=None if second is None else (second, second),
    )


def to_verifier_result(
    name: str, predictions: list[Prediction], asset: str, second: float | None, rules: ClassifierRules
) -> VerifierResult:
    nudity = max((prediction.probability for prediction in predictions if prediction.meaning in _EXPLICIT), default=0.0)
    others = [
        to_finding(prediction, asset, second, rules)
        for prediction in predictions
        if prediction.meaning is not Label.NUDITY
    ]
    return VerifierResult(
        Opinion(detector=name, nudity=nudity), [found for found in others if found.score > rules.below_threshold_score]
    )


def merge_findings(findings: Iterable[Finding], rules: ClassifierRules) -> list[Finding]:
    """Merge consecutive frames' findings into time spans. Below the threshold, keep only each category's highest."""
    spans: dict[tuple[str, Category, Kind | None], list[Finding]] = {}
    for found in findings:
        earlier = spans.setdefault((found.detector, found.category, found.kind), [])
        last = earlier[-1] if earlier else None
        if last is None or last.score <= rules.below_threshold_score:
            earlier[-1:] = [found if last is None or found.score > last.score else last]
        elif found.score <= rules.below_threshold_score:
            continue
        elif last.seconds and found.seconds and 0 <= found.seconds[0] - last.seconds[1] <= _MAX_GAP_SECONDS:
            best = max(last, found, key=lambda one: one.score)
            earlier[-1] = best.model_copy(update={"seconds": (last.seconds[0], found.seconds[1])})
        else:
            earlier.append(found)
    return [found for span in spans.values() for found in span if found.score > 0]
