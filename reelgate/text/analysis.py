"""Everything that the rules make of one text."""

from dataclasses import dataclass

from reelgate.domain.vocabulary import Category
from reelgate.policy.schema.text import TextScoring
from reelgate.text.details import find_details
from reelgate.text.evidence import Evidence
from reelgate.text.lexicon import Lexicon
from reelgate.text.reading import Form, Reading
from reelgate.text.spam import find_spam
from reelgate.text.windows import Window, windows_of


@dataclass(frozen=True)
class Analysis:
    windows: list[Window]
    """The words, with the lexicon's evidence."""
    shapes: list[Evidence]
    """What shows in the characters alone: personal data, links and spam."""


def _within_details(reading: Reading, shapes: list[Evidence]) -> set[int]:
    """An address or a handle has its own rule, and the words in it would mislead the model."""
    covered = {at for item in shapes if item.category is Category.PII for at in range(*item.span)}
    return {at for at, word in enumerate(reading.words) if reading.folded.origins[word.start] in covered}


def analyse(text: str, form: Form, lexicon: Lexicon, scoring: TextScoring) -> Analysis:
    reading = lexicon.reader.read(text, form)
    shapes = list(find_details(reading.folded, scoring, scanned=form is Form.CODE))
    unread = lexicon.excepted(reading) | _within_details(reading, shapes)
    if form is Form.PROSE:
        shapes += find_spam(reading, scoring.spam)
    return Analysis(windows_of(reading, list(lexicon.find(reading)), unread), shapes)
