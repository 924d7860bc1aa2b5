"""Whether the writer means a phrase, denies it, or only talks about it."""

from dataclasses import dataclass
from enum import StrEnum

from reelgate.detectors.text.lexicon.patterns import Choice
from reelgate.detectors.text.matches import Stance
from reelgate.detectors.text.normalize.tokenizer import BREAKS, STOPS, Tokenized

_CLAUSE = 9
_SENTENCE = 25


class Mitigation(StrEnum):
    NEGATION = "negation"
    QUOTATION = "quotation"
    REPORT = "report"
    EDUCATION = "education"
    SELF_REFERENCE = "self_reference"


@dataclass(frozen=True)
class StanceCues:
    """Each is the lexicon's set of the same name."""

    negator: Choice
    false_negator: Choice
    negation_bridge: Choice
    denial: Choice
    refusal_after: Choice
    reporting: Choice
    own_view: Choice
    suffered: Choice
    objection: Choice
    education: Choice
    self_reference: Choice

    def stance(self, tokenized: Tokenized, first: int, stop: int, mitigations: frozenset[Mitigation]) -> Stance:
        words = tokenized.texts
        clause = tokenized.extent(first, stop, BREAKS, _CLAUSE)
        if Mitigation.NEGATION in mitigations and self._negated(words, clause[0], first, stop):
            return Stance.NEGATED
        if Mitigation.QUOTATION in mitigations and self._objected_to(tokenized, first, stop):
            return Stance.DISCUSSED
        if Mitigation.REPORT in mitigations and self._only_reported(tokenized, first, stop):
            return Stance.DISCUSSED
        if Mitigation.EDUCATION in mitigations and self.education.occurs(words, first - 12, stop + 12):
            return Stance.DISCUSSED
        if Mitigation.SELF_REFERENCE in mitigations and any(
            first - 2 <= end <= first for _, end in self.self_reference.find(words, clause[0], first)
        ):
            return Stance.DISCUSSED
        return Stance.MEANT

    def _negated(self, words: list[str], low: int, first: int, stop: int) -> bool:
        if self.refusal_after.ends(words, stop):
            return True
        idioms = {at for start, end in self.false_negator.find(words, low, first) for at in range(start, end)}
        for cues, reach in ((self.negator, 0), (self.denial, 4)):
            for start, end in cues.find(words, low, first):
                between = [word for word in words[end:first] if word not in self.negation_bridge.words]
                if start not in idioms and end <= first and len(between) <= reach:
                    return True
        return False

    def _only_reported(self, tokenized: Tokenized, first: int, stop: int) -> bool:
        """Whether the phrase is quoted or attributed within the writer's own sentence."""
        words = tokenized.texts
        if tokenized.words[first].quoted:
            around = tokenized.words[max(0, first - _SENTENCE) : stop + _SENTENCE]
            return sum(not word.quoted and word.text not in BREAKS for word in around) >= 3
        low, _ = tokenized.extent(first, stop, BREAKS, 5)
        return self.reporting.occurs(words, low, first) and not self.own_view.occurs(words, low - 2, first)

    def _objected_to(self, tokenized: Tokenized, first: int, stop: int) -> bool:
        """Needs a word of objection too: otherwise quotation marks would hide any abuse."""
        words = tokenized.texts
        low, _ = tokenized.extent(first, stop, STOPS, _SENTENCE)
        if self.suffered.occurs(words, max(low, first - 8), first):
            return True
        reported = tokenized.words[first].quoted or self.reporting.occurs(words, max(low, first - 10), first)
        return reported and (
            self.objection.occurs(words, first - _SENTENCE, first)
            or self.objection.occurs(words, stop, stop + _SENTENCE)
        )
