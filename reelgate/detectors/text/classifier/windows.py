"""Splits a text into the windows that the classifier reads."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, field
from itertools import groupby

from emoji import distinct_emoji_list

from reelgate.detectors.text.matches import JUDGED, Match
from reelgate.detectors.text.normalize.frequency import COMMON, ESTABLISHED, english, language_of
from reelgate.detectors.text.normalize.sentence import plain_sentence
from reelgate.detectors.text.normalize.tokenizer import BREAKS, STOPS, Tokenized, Word
from reelgate.detectors.text.normalize.unicode import Span

LONGEST_WINDOW = 60
_SHORTEST = 25
_MIN_KNOWN_SHARE = 0.6
_AROUND_TERMS = 10


@dataclass
class Window:
    words: list[str]
    span: Span
    sentence: str
    """The same words as they were written, for the multilingual encoder."""
    emoji: int
    """How many different ones it has. `words` lacks those that stand between words."""
    matches: list[Match] = field(default_factory=list)
    excerpt: str | None = None
    """The words around its terms, if `sentence` could hide them by a disguise or among many other words."""

    @property
    def disputable(self) -> list[Match]:
        """The terms on which the classifier has a say."""
        return [item for item in self.matches if item.counts and item.needs_model and item.category in JUDGED]

    @property
    def text(self) -> str:
        return " ".join(self.words)

    @property
    def length(self) -> int:
        """In words, of which each different emoji counts as one."""
        return sum(word[0].isalpha() for word in self.words) + self.emoji

    def is_english(self, min_words: int, foreign: bool = False) -> bool:
        """On other languages and on noise the English heads' scores mean nothing.

        The rare words of English include the common words of other languages, so in a text that was identified as
        `foreign` only common words count.
        """
        words = [word for word in self.words if word not in BREAKS and word[0].isalpha()]
        known = sum(english(word) >= (COMMON if foreign else ESTABLISHED) for word in words)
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


def _as_written(tokenized: Tokenized, first: int, stop: int, excepted: Set[int]) -> str:
    """With whatever lies between this window and the next, or before the first."""
    original = tokenized.folded.original
    low, high = tokenized.span(first, stop)
    start = low if first else 0
    end = max(high, tokenized.span(stop, stop + 1)[0]) if stop < len(tokenized.words) else len(original)
    hidden = {place for at in range(first, stop) if at in excepted for place in range(*tokenized.span(at, at + 1))}
    return "".join(original[place] for place in range(start, end) if place not in hidden)


def _excerpt(window: Window, tokenized: Tokenized, first: int, stop: int) -> str | None:
    if not (terms := window.disputable):
        return None
    low, high = min(item.span[0] for item in terms), max(item.span[1] for item in terms)
    spans = {at: tokenized.span(at, at + 1) for at in range(first, stop)}
    inside = [at for at, (start, end) in spans.items() if start < high and end > low] or [first]
    start, end = max(0, inside[0] - _AROUND_TERMS), min(len(tokenized.words), inside[-1] + 1 + _AROUND_TERMS)
    if any(item.disguised for item in terms):
        return " ".join(tokenized.texts[start:end])
    if stop - first <= _SHORTEST and high <= window.span[1]:
        return None
    return plain_sentence(tokenized.folded.original[slice(*tokenized.span(start, end))])


def windows_of(tokenized: Tokenized, matches: Sequence[Match], details: Set[int], excepted: Set[int]) -> list[Window]:
    """Whole sentences where possible, each window with the evidence that begins in it.

    `details` and `excepted` are the indices of the words of personal details and of the operator's exceptions.
    """
    windows, cuts = [], list(_cuts(tokenized.texts))
    for first, stop in cuts:
        words = [tokenized.words[at] for at in range(first, stop) if at not in details and at not in excepted]
        written, span = _as_written(tokenized, first, stop, excepted), tokenized.span(first, stop)
        emoji = 0 if written.isascii() else len(distinct_emoji_list(written))
        windows.append(Window(list(_with_quotation_marks(words)), span, plain_sentence(written), emoji))
    starts = [window.span[0] for window in windows]
    for item in matches if windows else ():
        windows[max(0, bisect_right(starts, item.span[0]) - 1)].matches.append(item)
    for window, (first, stop) in zip(windows, cuts, strict=True):
        window.excerpt = _excerpt(window, tokenized, first, stop)
    return windows
