"""Maps an obfuscated token to the words that it stands for."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from reelgate.detectors.text.normalize.frequency import COMMON, ESTABLISHED, english, frequency, split_words

_SIGNS = str.maketrans("013456789@$!|€+()", "oieasgtbgasiietoo")
# Letters that are substituted for each other map to the same letter.
_SHAPES = _SIGNS | str.maketrans("lvz", "ius")
_TRIPLE = re.compile(r"([a-z])\1\1+")
_CASE_CHANGE = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_LETTERS_OR_DIGITS = re.compile(r"[a-z]+|\d+")
_UNSIGNED = re.compile(r"[^@$!|€+*()]+")
_QUANTITY = re.compile(r"\d+(?:[a-z]|st|nd|rd|th|am|pm|yo|yrs?|[mck]?[mgl]|oz|lbs?)?")
_MAX_OBFUSCATED_LENGTH = 200
_FAMILIAR_ZIPF = 4.0
"""After a word this frequent, "!" is punctuation. After a rarer one it may be the last letter of a listed word."""


class Part(NamedTuple):
    """A word, and the characters of the token that spell it."""

    text: str
    start: int
    end: int
    guessed: bool = False
    """Cut from run-together letters, or taken for a misspelling, by likelihood alone."""


def _runs(word: str) -> tuple[str, list[int]]:
    runs = [(letter, len(list(group))) for letter, group in groupby(word.translate(_SHAPES))]
    return "".join(letter for letter, _ in runs), [length for _, length in runs]


def _letters(word: str) -> str:
    return "".join(letter for letter, _ in groupby(word.translate(_SIGNS)))


def _typos(word: str) -> Iterator[str]:
    """The word with two neighbouring letters swapped or, if it is long, with one left out."""
    for at in range(1, len(word) - 1):
        yield word[:at] + word[at + 1] + word[at] + word[at + 2 :]
    if len(word) > 5:
        yield from (word[:at] + word[at + 1 :] for at in range(1, len(word) - 1))


def _as_parts(words: Iterable[str], guessed: bool = False) -> list[Part]:
    parts, start = [], 0
    for word in words:
        parts.append(Part(word, start, start + len(word), guessed))
        start += len(word)
    return parts


class Deobfuscator:
    """Prefers the lexicon's `words`, and among them the `flagged` ones. Leaves dictionary words unchanged."""

    def __init__(self, words: Iterable[str], flagged: Iterable[str], compounds: Mapping[str, tuple[str, ...]]) -> None:
        self.words = frozenset(words)
        self.flagged = frozenset(flagged)
        self._compounds = compounds
        self._by_shape: dict[str, list[str]] = defaultdict(list)
        self._by_length: dict[int, list[str]] = defaultdict(list)
        for word in sorted(
            self.words | set(compounds), key=lambda word: (word not in self.flagged, -english(word), word)
        ):
            self._by_shape[_runs(word)[0]].append(word)
        for word in sorted(self.flagged, key=lambda word: (-english(word), word)):
            self._by_length[len(word)].append(word)
        by_frequency = sorted((word for word in self.words if len(word) > 3), key=lambda word: (english(word), word))
        self._misspelt = {typo: word for word in by_frequency for typo in _typos(word)}
        self._misspelt |= {word[::-1]: word for word in self.flagged if len(word) > 3 and not english(word[::-1])}
        self._cached = lru_cache(maxsize=20_000)(self._read)

    def read(self, token: str, run_together: bool) -> list[Part]:
        """`run_together` says that spaces are likely to be missing, as in a hashtag."""
        return (self._cached if len(token) < 40 else self._read)(token, run_together)

    def spelt_out(self, letters: str) -> list[Part] | None:
        """The words in letters that were typed one at a time."""
        letters = letters.lower()
        if parts := self._as_two_listed(letters) or self._as_listed(letters, 0):
            return parts
        # "a" and "I" are words of their own, and join a run of letters that stands beside them.
        for start, end in ((1, len(letters)), (0, len(letters) - 1), (1, len(letters) - 1)):
            beside = letters[:start] + letters[end:]
            inner = self._as_listed(letters[start:end], start) if set(beside) <= set("aiu!") else None
            if inner and frequency(letters) < COMMON and (len(inner) > 1 or inner[0].text in self.flagged):
                edges = [Part(letters[at], at, at + 1) for at in (*range(start), *range(end, len(letters)))]
                return sorted(inner + edges, key=lambda part: part.start)
        return self._split(letters)

    def unmasked(self, token: str) -> str | None:
        """The listed word or compound that signs, digits or repeated letters spell."""
        if token in self.words or token in self._compounds:
            return token
        if len(token) > _MAX_OBFUSCATED_LENGTH or not any(map(str.isalpha, token)):
            return None
        if "*" in token:
            return self._match_asterisks(token)
        for spelling in dict.fromkeys((token, token.replace("ph", "f"), token.replace("vv", "w"))):
            shape, lengths = _runs(spelling)
            runs = {word: list(zip(lengths, _runs(word)[1], strict=True)) for word in self._by_shape.get(shape, ())}
            if fitting := [word for word, pairs in runs.items() if all(typed >= needed for typed, needed in pairs)]:
                # Prefer flagged words, then the letters as typed, then a word whose double letter was typed as one.
                fitting = [word for word in fitting if word in self.flagged] or fitting
                return min(fitting, key=lambda word: (_letters(word) != _letters(spelling), runs[word].count((2, 1))))
        return None

    def _match_asterisks(self, token: str) -> str | None:
        shape = token.translate(_SHAPES)
        if token[0] == "*" or len(token) < 3:
            return None
        for word in self._by_length.get(len(token), ()):
            if all(typed in ("*", letter) for typed, letter in zip(shape, word.translate(_SHAPES), strict=True)):
                return word
        return None

    def _as_listed(self, token: str, start: int) -> list[Part] | None:
        if (word := self.unmasked(token)) is None:
            return None
        if word == token and word in self.words:
            return [Part(word, start, start + len(token))]
        words = (word,) if word in self.words else self._compounds[word]
        return [Part(text, start, start + len(token)) for text in words]

    def _as_two_listed(self, letters: str) -> list[Part] | None:
        """Splitting by likelihood knows only English, so it would misread two words of another language."""
        if len(letters) > _MAX_OBFUSCATED_LENGTH or letters in self.words or frequency(letters):
            return None
        halves = ((letters[:at], letters[at:]) for at in range(1, len(letters) - 3))
        return next((_as_parts(pair, guessed=True) for pair in halves if self.words.issuperset(pair)), None)

    def _is_ordinary(self, word: str) -> bool:
        if word in self.words or _QUANTITY.fullmatch(word):
            return word in self.words or word[:-1].isdigit() or self.unmasked(word) not in self.flagged
        if not word.isalpha() or _TRIPLE.search(word):
            return False
        return frequency(word) >= (COMMON if word in self._compounds else ESTABLISHED)

    def _read(self, token: str, run_together: bool) -> list[Part]:
        word = token.lower()
        whole = [Part(word, 0, len(token))]
        if len(word) != len(token) or self._is_ordinary(word):
            return whole
        rare = word.isalpha() and english(word) > 0 and not _TRIPLE.search(word)
        # Frequency lists include popular obfuscated spellings as rare words.
        suspect = not rare or word in self._compounds or word[-1] in (word[-2:-1], "z") or "v" in word or "ph" in word
        if suspect and not word.endswith("!") and (parts := self._as_listed(word, 0)):
            return parts
        if not _UNSIGNED.fullmatch(token):
            return self._around_signs(token, run_together)
        if not word.isascii():
            return whole
        if word[0] == word[-1] == "x" and word.strip("x") in self.flagged:
            return [Part(word.strip("x"), 0, len(token))]
        if word in self._misspelt and not (rare and token.istitle()):
            return [Part(self._misspelt[word], 0, len(token), guessed=True)]
        if parts := self._split_at_boundaries(token, run_together):
            return parts
        is_name = token.istitle() and len(token) < 14
        if (run_together or not (rare or is_name)) and (parts := self._split(word)):
            return parts
        shortened = (_TRIPLE.sub(repeat, word) for repeat in (r"\1\1", r"\1"))
        return [Part(max(shortened, key=english), 0, len(token))]

    def _around_signs(self, token: str, run_together: bool) -> list[Part]:
        for core in (token.rstrip("!|*+"), token.strip("!|*+"), token.strip("!|*+@$€")):
            if core != token and core and (parts := self._as_listed(core.lower(), token.index(core))):
                return parts
        word = None if _TRIPLE.search(token) else self.unmasked(token.lower())
        if word in self.flagged or (word in self.words and english(token.lower().rstrip("!")) < _FAMILIAR_ZIPF):
            return [Part(word or token, 0, len(token))]
        # Stars that mask no letter may be emphasis inside a word.
        if "*" in token.strip("*") and (parts := self._as_listed(token.replace("*", "").lower(), 0)):
            return [part._replace(end=len(token)) for part in parts]
        return self._each(_UNSIGNED.finditer(token), run_together or token.startswith("@"))

    def _split_at_boundaries(self, token: str, run_together: bool) -> list[Part] | None:
        """Split where the case changes or digits begin, if that leaves words."""
        for segments in (list(_CASE_CHANGE.finditer(token)), list(_LETTERS_OR_DIGITS.finditer(token.lower()))):
            if len(segments) < 2:
                continue
            parts = self._each(segments, run_together)
            letters = [part.text for part in parts if part.text.isalpha() and part.text not in ("a", "i")]
            known = [word for word in letters if word in self.words or english(word) >= (2.5 if word[2:] else 4.7)]
            if known and len("".join(known)) >= 0.6 * len("".join(letters)) and all(word[1:] for word in letters):
                return parts
        return None

    def _each(self, tokens: Iterable[re.Match[str]], run_together: bool) -> list[Part]:
        return [
            part._replace(start=token.start() + part.start, end=token.start() + part.end)
            for token in tokens
            for part in self.read(token[0], run_together)
        ]

    def _split(self, run: str) -> list[Part] | None:
        if sum(map(str.isalpha, run)) * 2 < len(run):
            return None
        spellings = dict.fromkeys((run.translate(_SIGNS), run.replace("1", "l").translate(_SIGNS)))
        splits = [words for spelling in spellings if (words := split_words(spelling, self.words))]
        words = min(splits, key=len, default=None)
        # Any string can be split into words of one or two letters, so such a split is rejected.
        if words is None or (len(words) > 1 and len(run) < 2.5 * len(words)):
            return None
        return _as_parts(words, guessed=len(words) > 1)
