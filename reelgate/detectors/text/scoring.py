"""Combines rule matches and the classifier's probability into a score."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from reelgate.detectors.text.classifier.windows import Window
from reelgate.detectors.text.matches import Match, Stance
from reelgate.detectors.text.normalize.unicode import Span
from reelgate.domain.enums import Category
from reelgate.domain.findings import FOUND, Kind
from reelgate.policy.schema.text import Strength, TextScoring

MIN_SCORE = 0.001
"""Lower scores are not reported."""
_NEUTRAL_PROBABILITY = 0.5
_MITIGATED_SCORE = 0.05
"""For a term that is negated, quoted to object to it, reclaimed or explained."""
_AGREES = 0.85
_MERE_TALK = 0.25
"""Below this probability, the classifier reads a sentence as only talking about what its term names."""
_MERE_TALK_AT_THE_READER = 0.04
_YOU = frozenset({"you", "your", "yourself"})
_FEWEST_WORDS_OF_TALK = 6
_ALIKE = {
    Category.SEXUAL: (Category.SOLICITATION,),
    Category.SOLICITATION: (Category.SEXUAL,),
    Category.VIOLENCE: (Category.HARASSMENT, Category.HATE),
    Category.HATE: (Category.HARASSMENT, Category.VIOLENCE),
    Category.HARASSMENT: (Category.VIOLENCE, Category.HATE, Category.SELF_HARM),
}
"""The other categories that bear out a term, since a sentence is often in several at once."""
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


def _weighed(item: Match, probabilities: Mapping[Category, float], window: Window) -> Match:
    """The term as the classifier leaves it: borne out, able only to hold the item, or merely talked about."""
    alike = (item.category, *_ALIKE.get(item.category, ()))
    probability = max((probabilities[category] for category in alike if category in probabilities), default=None)
    # A `possible` term sets a level and stops nothing. Nobody disguises a word in order to use it innocently.
    excusable = item.strength is not Strength.POSSIBLE and not item.disguised
    # The classifier was not taught house rules, and a few words give it no context to go by.
    excusable &= item.kind is not Kind.DISCRIMINATION and window.length >= _FEWEST_WORDS_OF_TALK
    at_the_reader = item.category in (Category.VIOLENCE, Category.HARASSMENT) and not _YOU.isdisjoint(window.words)
    if (
        probability is not None
        and probability < (_MERE_TALK_AT_THE_READER if at_the_reader else _MERE_TALK)
        and excusable
    ):
        return replace(item, stance=Stance.DISCUSSED)
    if item.category is Category.OFF_PLATFORM_PAYMENT and not excusable:
        # It gives no strike, so it needs no second signal where it cannot be talk.
        return item
    if item.strength.unambiguous and (probability is None or probability < _AGREES):
        return replace(item, strength=Strength.LIKELY)
    return item


def scored_window(window: Window, probabilities: Mapping[Category, float], scoring: TextScoring) -> Iterator[Scored]:
    """Where a term counts, the classifier only adjusts its score, so that the span stays the term's."""
    disputable = set(window.disputable)
    matches = [_weighed(item, probabilities, window) if item in disputable else item for item in window.matches]
    for item in matches:
        if item.strength is not Strength.CUE:
            yield scored_match(item, probabilities.get(item.category), scoring)
    placed = {item.category for item in matches if item.counts}
    for category, probability in probabilities.items():
        if category not in placed:
            score = _calibrated(category, probability, scoring)
            yield Scored(category, score, "meaning", window.span if score >= FOUND else None)
