"""Converts the probabilities of frame models to findings."""

from collections.abc import Callable, Iterable

from reelgate.detectors.frame_models.model import Prediction
from reelgate.domain.enums import Category
from reelgate.domain.findings import Finding, Kind
from reelgate.domain.media import Seconds
from reelgate.policy.schema.models import Calibration, Label, Meaning

_CATEGORY_AND_KIND: dict[Label, tuple[Category, Kind | None]] = {
    Label.NUDITY: (Category.SEXUAL, Kind.NUDITY),
    Label.SEXUAL_ACT: (Category.SEXUAL, Kind.SEXUAL_ACT),
    Label.FETISH: (Category.SEXUAL, Kind.SUGGESTIVE),
    Label.SUGGESTIVE: (Category.SEXUAL, Kind.SUGGESTIVE),
    Label.ADULT_PRODUCT: (Category.SEXUAL, Kind.ADULT_PRODUCT),
    Label.GORE: (Category.VIOLENCE, None),
    Label.HATE_SYMBOL: (Category.HATE, None),
    Label.POSE: (Category.SEXUAL, Kind.SUGGESTIVE),
    Label.FIGHT: (Category.VIOLENCE, Kind.FIGHT),
}
_MAX_GAP_SECONDS = 2.0
_BELOW_THRESHOLD_SCORE = 0.09
"""Low enough that an ordinary advert keeps a safety score over 90."""
_STRONG_SCORE = 0.95


def to_finding(
    prediction: Prediction,
    detector: str,
    asset: str,
    seconds: Seconds | None,
    calibration_of: Callable[[Meaning], Calibration],
) -> Finding:
    meaning, probability = prediction.meaning, min(prediction.probability, 1.0)
    calibration = calibration_of(meaning)
    # An own category can have the name of a label.
    known = _CATEGORY_AND_KIND.get(meaning) if isinstance(meaning, Label) else None
    category, kind = known or (Category(meaning), None)
    strong = calibration.strong_threshold is not None and probability >= calibration.strong_threshold
    if probability >= calibration.threshold:
        low, high = calibration.score
        score = low + (high - low) * (probability - calibration.threshold) / max(1 - calibration.threshold, 1e-9)
    else:
        score, kind = _BELOW_THRESHOLD_SCORE * probability / calibration.threshold, None
    return Finding(
        category=category,
        kind=kind,
        score=round(max(score, _STRONG_SCORE) if strong else score, 3),
        strong=strong,
        detector=detector,
        label=prediction.label,
        asset=asset,
        seconds=seconds,
    )


def merge_findings(findings: Iterable[Finding]) -> list[Finding]:
    """Joins one model's consecutive findings into time spans. Below the threshold, each category's highest is kept."""
    spans: dict[tuple[str, Category, Kind | None], list[Finding]] = {}
    for found in findings:
        earlier = spans.setdefault((found.asset, found.category, found.kind), [])
        last = earlier[-1] if earlier else None
        if last is None or last.score <= _BELOW_THRESHOLD_SCORE:
            earlier[-1:] = [found if last is None or found.score > last.score else last]
        elif found.score <= _BELOW_THRESHOLD_SCORE:
            continue
        elif _follows(found.seconds, last.seconds):
            best = max(last, found, key=lambda pair: pair.score)
            both = (*(last.seconds or ()), *(found.seconds or ()))
            earlier[-1] = best.model_copy(update={"seconds": (min(both), max(both)) if both else None})
        else:
            earlier.append(found)
    return [found for span in spans.values() for found in span if found.score > 0]


def _follows(later: Seconds | None, earlier: Seconds | None) -> bool:
    """The crops of one still picture have no seconds, and count as one sighting."""
    return earlier[0] <= later[0] <= earlier[1] + _MAX_GAP_SECONDS if earlier and later else earlier == later
