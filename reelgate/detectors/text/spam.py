"""Spam rules that count links, hashtags, mentions and repeated phrases."""

import re
from collections import Counter
from collections.abc import Iterator

from reelgate.detectors.text.matches import Match
from reelgate.detectors.text.normalize.tokenizer import BREAKS, Tokenized
from reelgate.detectors.text.pii.urls import find_links
from reelgate.domain.enums import Category
from reelgate.policy.schema.text import SpamRules, Strength

_HASHTAG = re.compile(r"#[^\W\d]\w*")
_MENTION = re.compile(r"(?<!\w)@\w+")
_PHRASE = 3
_REPEATED_SHARE = 0.8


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
