"""Combines rule matches and the classifier's probability into a score."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from reelgate.detectors.text.classifier.windows import Window
from reelgate.detectors.text.matches import Match
from reelgate.detectors.text.normalize.unicode import Span
from reelgate.domain.enums import Category
from reelgate.domain.findings import FOUND, Kind
from reelgate.policy.schema.text import Strength, TextScoring

MIN_SCORE = 0.001
"""Lower scores are not reported."""
_NEUTRAL_PROBABILITY = 0.5
_MITIGATED_SCORE = 0.05
"""For a term that is negated, quoted to object to it, reclaimed or explained."""
_SCORES = {
    Strength.CERTAIN: (0.98, 0.98),
    Strength.STRONG: (0.93, 0.96),
    Strength.LIKELY: (0.66, 0.84),
    Strength.POSSIBLE: (0.5, 0.6),
}
"""The lowest and highest score of a match. The classifier's probability places it between them."""


class Scored(NamedTuple):
    category: Category
    score: float
    label: str
    span: Span | None = None
    """Set only when the category counts as found."""
    kind: Kind | None = None
    unambiguous: bool = False


def _calibrated(category: Category, probability: float, scoring: TextScoring) -> float:
    curve = scoring.classifier.sexual_curve if category is Category.SEXUAL else scoring.classifier.curve
    return float(np.interp(probability, [point[0] for point in curve], [point[1] for point in curve]))


def scored_match(item: Match, probability: float | None, scoring: TextScoring) -> Scored:
    if not item.counts:
        return Scored(item.category, _MITIGATED_SCORE, item.label)
    low, high = _SCORES[item.strength]
    score = float(low + (_NEUTRAL_PROBABILITY if probability is None else probability) * (high - low))
    if probability is not None:
        score = max(score, _calibrated(item.category, probability, scoring))
    return Scored(item.category, score, item.label, item.span, item.kind, item.strength.unambiguous)


def scored_window(window: Window, probabilities: Mapping[Category, float], scoring: TextScoring) -> Iterator[Scored]:
    """Where a term matched, the classifier only adjusts its score, so that the span stays the term's."""
    for item in window.matches:
        if item.strength is not Strength.CUE:
            yield scored_match(item, probabilities.get(item.category), scoring)
    placed = {item.category for item in window.matches if item.counts}
    for category, probability in probabilities.items():
        if category not in placed:
            score = _calibrated(category, probability, scoring)
            yield Scored(category, score, "meaning", window.span if score >= FOUND else None)
