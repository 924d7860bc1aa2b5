"""Whether the writer means a phrase, denies it, or only talks about it."""

from dataclasses import dataclass
from enum import StrEnum

from reelgate.detectors.text.lexicon.patterns import Choice
from reelgate.detectors.text.matches import Stance
from reelgate.detectors.text.normalize.tokenizer import BREAKS, STOPS, Reading

_CLAUSE = 9
_SENTENCE = 25


class Excuse(StrEnum):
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

    def stance(self, reading: Reading, first: int, stop: int, excuses: frozenset[Excuse]) -> Stance:
        words = reading.texts
        clause = reading.extent(first, stop, BREAKS, _CLAUSE)
        if Excuse.NEGATION in excuses and self._negated(words, clause[0], first, stop):
            return Stance.NEGATED
        if Excuse.QUOTATION in excuses and self._objected_to(reading, first, stop):
            return Stance.DISCUSSED
        if Excuse.REPORT in excuses and self._only_reported(reading, first, stop):
            return Stance.DISCUSSED
        if Excuse.EDUCATION in excuses and self.education.occurs(words, first - 12, stop + 12):
            return Stance.DISCUSSED
        if Excuse.SELF_REFERENCE in excuses and any(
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

    def _only_reported(self, reading: Reading, first: int, stop: int) -> bool:
        """A statement inside a remark of the writer's own. The meaning model then judges the whole."""
        words = reading.texts
        if reading.words[first].quoted:
            around = reading.words[max(0, first - _SENTENCE) : stop + _SENTENCE]
            return sum(not word.quoted and word.text not in BREAKS for word in around) >= 3
        low, _ = reading.extent(first, stop, BREAKS, 5)
        return self.reporting.occurs(words, low, first) and not self.own_view.occurs(words, low - 2, first)

    def _objected_to(self, reading: Reading, first: int, stop: int) -> bool:
        """Quotation marks alone excuse nothing, or they would hide any abuse."""
        words = reading.texts
        low, _ = reading.extent(first, stop, STOPS, _SENTENCE)
        if self.suffered.occurs(words, max(low, first - 8), first):
            return True
        reported = reading.words[first].quoted or self.reporting.occurs(words, max(low, first - 10), first)
        return reported and (
            self.objection.occurs(words, first - _SENTENCE, first)
            or self.objection.occurs(words, stop, stop + _SENTENCE)
        )
