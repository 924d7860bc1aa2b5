"""Everything that the rules make of one text."""

from dataclasses import dataclass

from reelgate.detectors.text.classifier.windows import Window, windows_of
from reelgate.detectors.text.lexicon.matcher import Lexicon
from reelgate.detectors.text.matches import Evidence
from reelgate.detectors.text.normalize.tokenizer import Form
from reelgate.detectors.text.pii.finder import find_details
from reelgate.detectors.text.spam import find_spam
from reelgate.domain.enums import Category
from reelgate.policy.schema.text import TextScoring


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
