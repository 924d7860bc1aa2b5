"""Spam that shows in a text's shape. The lexicon has the spam that shows in its words."""

import re
from collections import Counter
from collections.abc import Iterator

from reelgate.detectors.text.matches import Evidence
from reelgate.detectors.text.normalize.tokenizer import BREAKS, Reading
from reelgate.detectors.text.pii.urls import find_links
from reelgate.domain.enums import Category
from reelgate.policy.schema.text import SpamRules, Strength

_HASHTAG = re.compile(r"#[^\W\d]\w*")
_MENTION = re.compile(r"(?<!\w)@\w+")
_PHRASE = 3
_REPEATED_SHARE = 0.8


def find_spam(reading: Reading, rules: SpamRules) -> Iterator[Evidence]:
    text = reading.folded.text
    for label, spans, most in (
        ("many_links", [link.span for link in find_links(text) if link.is_plainly_one], rules.max_links),
        ("many_hashtags", [found.span() for found in _HASHTAG.finditer(text)], rules.max_hashtags),
        ("many_mentions", [found.span() for found in _MENTION.finditer(text)], rules.max_mentions),
    ):
        if len(spans) > most:
            yield from (
                Evidence(Category.SPAM, label, Strength.LIKELY, reading.folded.span(*span)) for span in spans[most:]
            )

    words = [word for word in reading.texts if word not in BREAKS and word[0].isalnum()]
    phrases = Counter(zip(*(words[shift:] for shift in range(_PHRASE)), strict=False))
    repeated = sum(count for count in phrases.values() if count >= rules.max_repeats)
    if repeated > _REPEATED_SHARE * phrases.total():
        yield Evidence(Category.SPAM, "repetition", Strength.LIKELY, reading.span(0, len(reading.words)))
