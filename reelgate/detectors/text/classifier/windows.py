"""Splits a text into the windows that the classifier reads."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field
from itertools import groupby

from reelgate.detectors.text.matches import Match
from reelgate.detectors.text.normalize.frequency import ESTABLISHED, english, language_of
from reelgate.detectors.text.normalize.tokenizer import BREAKS, STOPS, Tokenized, Word
from reelgate.detectors.text.normalize.unicode import Span

LONGEST_WINDOW = 60
_SHORTEST = 25
_MIN_KNOWN_SHARE = 0.6


@dataclass
class Window:
    words: list[str]
    span: Span
    matches: list[Match] = field(default_factory=list)

    @property
    def text(self) -> str:
        return " ".join(self.words)

    def is_english(self, min_words: int) -> bool:
        """On other languages and on noise the model's scores mean nothing."""
        words = [word for word in self.words if word not in BREAKS and word[0].isalpha()]
        known = sum(english(word) >= ESTABLISHED for word in words)
        return known >= max(min_words, _MIN_KNOWN_SHARE * len(words)) and language_of(words) == "en"


def _cuts(words: Sequence[str]) -> Iterator[tuple[int, int]]:
    first = 0
    while len(words) - first > LONGEST_WINDOW:
        # The last window keeps enough words to have a meaning.
        latest = min(first + LONGEST_WINDOW, len(words) - 8)
        stop = next((at for at in range(latest, first + _SHORTEST, -1) if words[at - 1] in STOPS), latest)
        yield first, stop
        first = stop
    if words:
        yield first, len(words)


def _with_quotation_marks(words: Sequence[Word]) -> Iterator[str]:
    for quoted, run in groupby(words, key=lambda word: word.quoted):
        texts = [word.text for word in run]
        yield from ['"', *texts, '"'] if quoted else texts


def windows_of(tokenized: Tokenized, matches: Sequence[Match], unread: Set[int]) -> list[Window]:
    """Whole sentences where possible, without the `unread` words, each window with the evidence that begins in it."""
    windows = []
    for first, stop in _cuts(tokenized.texts):
        words = [tokenized.words[at] for at in range(first, stop) if at not in unread]
        windows.append(Window(list(_with_quotation_marks(words)), tokenized.span(first, stop)))
    starts = [window.span[0] for window in windows]
    for item in matches if windows else ():
        windows[max(0, bisect_right(starts, item.span[0]) - 1)].matches.append(item)
    return windows
