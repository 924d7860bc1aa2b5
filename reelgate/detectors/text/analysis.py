"""Runs the lexicon, personal-data and spam rules on one text."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from reelgate.detectors.text.classifier.windows import Window, windows_of
from reelgate.detectors.text.lexicon.matcher import Lexicon
from reelgate.detectors.text.matches import Match
from reelgate.detectors.text.normalize.tokenizer import BREAKS, Form, Tokenized
from reelgate.detectors.text.pii.finder import find_pii
from reelgate.domain.enums import Category
from reelgate.domain.links import find_links
from reelgate.policy.schema.text import SpamRules, Strength, TextScoring

_HASHTAG = re.compile(r"#[^\W\d]\w*")
_MENTION = re.compile(r"(?<!\w)@\w+")
_PHRASE = 3
_REPEATED_SHARE = 0.8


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


def find_spam(tokenized: Tokenized, rules: SpamRules) -> Iterator[Match]:
    text = tokenized.folded.text
    for label, spans, most in (
        ("many_links", sorted({link.span for link in find_links(text) if link.is_unambiguous}), rules.max_links),
        ("many_hashtags", [found.span() for found in _HASHTAG.finditer(text)], rules.max_hashtags),
        ("many_mentions", [found.span() for found in _MENTION.finditer(text)], rules.max_mentions),
    ):
        if len(spans) > most:
            yield from (
                Match(Category.SPAM, label, Strength.LIKELY, tokenized.folded.span(*span)) for span in spans[most:]
            )

    words = [word for word in tokenized.texts if word not in BREAKS and word[0].isalnum()]
    phrases = Counter(zip(*(words[shift:] for shift in range(_PHRASE)), strict=False))
    repeated = sum(count for count in phrases.values() if count >= rules.max_repeats)
    if repeated > _REPEATED_SHARE * phrases.total():
        yield Match(Category.SPAM, "repetition", Strength.LIKELY, tokenized.span(0, len(tokenized.words)))
