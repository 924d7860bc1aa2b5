"""Everything that the rules make of one text."""

from dataclasses import dataclass

from reelgate.domain.vocabulary import Category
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
    details = {at for item in shapes if item.category is Category.PII for at in range(*item.span)}
    # An address or a handle has its own rule. Its words would mislead the model, and paypal.me is not "PayPal me".
    unread = {at for at, word in enumerate(reading.words) if reading.folded.origins[word.start] in details}
    terms = [
        item
        for item in lexicon.find(reading)
        if item.category is not Category.OFF_PLATFORM_PAYMENT or item.span[0] not in details
    ]
    if form is Form.PROSE:
        shapes += find_spam(reading, scoring.spam)
    return Analysis(windows_of(reading, terms, unread | lexicon.excepted(reading)), shapes)
