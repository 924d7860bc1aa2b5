"""Everything that the rules make of one text."""

from dataclasses import dataclass

from reelgate.policy.schema.text import TextScoring
from reelgate.text.details import find_details
from reelgate.text.evidence import Evidence
from reelgate.text.lexicon import Lexicon
from reelgate.text.reading import Form
from reelgate.text.spam import find_spam
from reelgate.text.windows import Window, windows_of


@dataclass(frozen=True)
class Analysis:
    windows: list[Window]
    """The words, with the lexicon's evidence."""
    shapes: list[Evidence]
    """What shows in the characters alone: personal data, links and spam."""


def analyse(text: str, form: Form, lexicon: Lexicon, scoring: TextScoring) -> Analysis:
    reading = lexicon.reader.read(text, form)
    shapes = list(find_details(reading.folded, scoring, scanned=form is Form.CODE))
    if form is Form.PROSE:
        shapes += find_spam(reading, scoring.spam)
    return Analysis(windows_of(reading, list(lexicon.find(reading)), lexicon.excepted(reading)), shapes)
