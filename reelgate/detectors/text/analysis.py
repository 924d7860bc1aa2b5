"""Runs the lexicon, personal-data and spam rules on one text."""

from dataclasses import dataclass

from reelgate.detectors.text.classifier.windows import Window, windows_of
from reelgate.detectors.text.lexicon.matcher import Lexicon
from reelgate.detectors.text.matches import Match
from reelgate.detectors.text.normalize.tokenizer import Form
from reelgate.detectors.text.pii.finder import find_pii
from reelgate.detectors.text.spam import find_spam
from reelgate.domain.enums import Category
from reelgate.policy.schema.text import TextScoring


@dataclass(frozen=True)
class Analysis:
    windows: list[Window]
    """The classifier's inputs, each with its lexicon matches."""
    pattern_matches: list[Match]
    """Matches of the rules for personal data, links and spam."""


def analyse(text: str, form: Form, lexicon: Lexicon, scoring: TextScoring) -> Analysis:
    tokenized = lexicon.tokenizer.read(text, form)
    pattern_matches = list(find_pii(tokenized.folded, scoring, scanned=form is Form.CODE))
    details = {at for item in pattern_matches if item.category is Category.PII for at in range(*item.span)}
    # An address or a handle has its own rule. Its words would mislead the model, and paypal.me is not "PayPal me".
    unread = {at for at, word in enumerate(tokenized.words) if tokenized.folded.origins[word.start] in details}
    terms = [
        item
        for item in lexicon.find(tokenized)
        if item.category is not Category.OFF_PLATFORM_PAYMENT or item.span[0] not in details
    ]
    if form is Form.PROSE:
        pattern_matches += find_spam(tokenized, scoring.spam)
    return Analysis(windows_of(tokenized, terms, unread, lexicon.excepted(tokenized)), pattern_matches)
