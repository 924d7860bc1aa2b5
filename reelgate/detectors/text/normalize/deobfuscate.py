"""Working out which words one unbroken piece of text stands for."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from reelgate.detectors.text.normalize.frequency import COMMON, ESTABLISHED, english, frequency, split_words

_SIGNS = str.maketrans("013456789@$!|€+()", "oieasgtbgasiietoo")
# Letters that pass for each other share one shape.
_SHAPES = _SIGNS | str.maketrans("lvz", "ius")
_TRIPLE = re.compile(r"([a-z])\1\1+")
_CASE_CHANGE = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+")
_LETTERS_OR_DIGITS = re.compile(r"[a-z]+|\d+")
_UNSIGNED = re.compile(r"[^@$!|€+*()]+")
_QUANTITY = re.compile(r"\d+(?:[a-z]|st|nd|rd|th|am|pm|yo|yrs?|[mck]?[mgl]|oz|lbs?)?")
_LONGEST_DISGUISE = 200
_FAMILIAR = 4.0
"""After a word this frequent, "!" is punctuation. After a rarer one it may be the last letter of a listed word."""


class Part(NamedTuple):
    """A word, and the characters of the piece that spell it."""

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


def _slips(word: str) -> Iterator[str]:
    """The word with two neighbouring letters swapped or, if it is long, with one left out."""
    for at in range(1, len(word) - 1):
        yield word[:at] + word[at + 1] + word[at] + word[at + 2 :]
    if len(word) > 5:
        yield from (word[:at] + word[at + 1 :] for at in range(1, len(word) - 1))


def _laid_out(words: Iterable[str], guessed: bool = False) -> list[Part]:
    parts, start = [], 0
    for word in words:
        parts.append(Part(word, start, start + len(word), guessed))
        start += len(word)
    return parts


class Speller:
    """Undoes disguises, preferring the lexicon's words. An established word is never taken for a disguise."""

    def __init__(self, words: Iterable[str], alarming: Iterable[str], compounds: Mapping[str, tuple[str, ...]]) -> None:
        self.words = frozenset(words)
        self.alarming = frozenset(alarming)
        self._compounds = compounds
        self._by_shape: dict[str, list[str]] = defaultdict(list)
        self._by_length: dict[int, list[str]] = defaultdict(list)
        for word in sorted(
            self.words | set(compounds), key=lambda word: (word not in self.alarming, -english(word), word)
        ):
            self._by_shape[_runs(word)[0]].append(word)
        for word in sorted(self.alarming, key=lambda word: (-english(word), word)):
            self._by_length[len(word)].append(word)
        by_frequency = sorted((word for word in self.words if len(word) > 3), key=lambda word: (english(word), word))
        self._misspelt = {slip: word for word in by_frequency for slip in _slips(word)}
        self._misspelt |= {word[::-1]: word for word in self.alarming if len(word) > 3 and not english(word[::-1])}
        self._remembered = lru_cache(maxsize=20_000)(self._read)

    def read(self, piece: str, run_together: bool) -> list[Part]:
        """`run_together` says that spaces are likely to be missing, as in a hashtag."""
        return (self._remembered if len(piece) < 40 else self._read)(piece, run_together)

    def spelt_out(self, letters: str) -> list[Part] | None:
        """The words in letters that were typed one at a time."""
        letters = letters.lower()
        if parts := self._as_two_listed(letters) or self._as_listed(letters, 0):
            return parts
        # "a" and "I" are words of their own, and join a run of letters that stands beside them.
        for start, end in ((1, len(letters)), (0, len(letters) - 1), (1, len(letters) - 1)):
            beside = letters[:start] + letters[end:]
            inner = self._as_listed(letters[start:end], start) if set(beside) <= set("aiu!") else None
            if inner and frequency(letters) < COMMON and (len(inner) > 1 or inner[0].text in self.alarming):
                edges = [Part(letters[at], at, at + 1) for at in (*range(start), *range(end, len(letters)))]
                return sorted(inner + edges, key=lambda part: part.start)
        return self._split(letters)

    def unmasked(self, piece: str) -> str | None:
        """The listed word or compound that signs, digits or repeated letters spell."""
        if piece in self.words or piece in self._compounds:
            return piece
        if len(piece) > _LONGEST_DISGUISE or not any(map(str.isalpha, piece)):
            return None
        if "*" in piece:
            return self._behind_stars(piece)
        for spelling in dict.fromkeys((piece, piece.replace("ph", "f"), piece.replace("vv", "w"))):
            shape, lengths = _runs(spelling)
            runs = {word: list(zip(lengths, _runs(word)[1], strict=True)) for word in self._by_shape.get(shape, ())}
            if fitting := [word for word, pairs in runs.items() if all(typed >= needed for typed, needed in pairs)]:
                # Alarming words come first, then the letters as they stand, then a double over a stretched one.
                fitting = [word for word in fitting if word in self.alarming] or fitting
                return min(fitting, key=lambda word: (_letters(word) != _letters(spelling), runs[word].count((2, 1))))
        return None

    def _behind_stars(self, piece: str) -> str | None:
        shape = piece.translate(_SHAPES)
        if piece[0] == "*" or len(piece) < 3:
            return None
        for word in self._by_length.get(len(piece), ()):
            if all(typed in ("*", letter) for typed, letter in zip(shape, word.translate(_SHAPES), strict=True)):
                return word
        return None

    def _as_listed(self, piece: str, start: int) -> list[Part] | None:
        if (word := self.unmasked(piece)) is None:
            return None
        if word == piece and word in self.words:
            return [Part(word, start, start + len(piece))]
        words = (word,) if word in self.words else self._compounds[word]
        return [Part(text, start, start + len(piece)) for text in words]

    def _as_two_listed(self, letters: str) -> list[Part] | None:
        """Splitting by likelihood knows only English, so it would misread two words of another language."""
        if len(letters) > _LONGEST_DISGUISE or letters in self.words or frequency(letters):
            return None
        halves = ((letters[:at], letters[at:]) for at in range(1, len(letters) - 3))
        return next((_laid_out(pair, guessed=True) for pair in halves if self.words.issuperset(pair)), None)

    def _is_plain(self, word: str) -> bool:
        if word in self.words or _QUANTITY.fullmatch(word):
            return word in self.words or word[:-1].isdigit() or self.unmasked(word) not in self.alarming
        if not word.isalpha() or _TRIPLE.search(word):
            return False
        return frequency(word) >= (COMMON if word in self._compounds else ESTABLISHED)

    def _read(self, piece: str, run_together: bool) -> list[Part]:
        word = piece.lower()
        whole = [Part(word, 0, len(piece))]
        if len(word) != len(piece) or self._is_plain(word):
            return whole
        rare = word.isalpha() and english(word) > 0 and not _TRIPLE.search(word)
        # A rare word may still be a disguise that is common enough to have been counted.
        suspect = not rare or word in self._compounds or word[-1] in (word[-2:-1], "z") or "v" in word or "ph" in word
        if suspect and not word.endswith("!") and (parts := self._as_listed(word, 0)):
            return parts
        if not _UNSIGNED.fullmatch(piece):
            return self._around_signs(piece, run_together)
        if not word.isascii():
            return whole
        if word[0] == word[-1] == "x" and word.strip("x") in self.alarming:
            return [Part(word.strip("x"), 0, len(piece))]
        if word in self._misspelt and not (rare and piece.istitle()):
            return [Part(self._misspelt[word], 0, len(piece), guessed=True)]
        if parts := self._at_seams(piece, run_together):
            return parts
        is_name = piece.istitle() and len(piece) < 14
        if (run_together or not (rare or is_name)) and (parts := self._split(word)):
            return parts
        shortened = (_TRIPLE.sub(repeat, word) for repeat in (r"\1\1", r"\1"))
        return [Part(max(shortened, key=english), 0, len(piece))]

    def _around_signs(self, piece: str, run_together: bool) -> list[Part]:
        for core in (piece.rstrip("!|*+"), piece.strip("!|*+"), piece.strip("!|*+@$€")):
            if core != piece and core and (parts := self._as_listed(core.lower(), piece.index(core))):
                return parts
        word = None if _TRIPLE.search(piece) else self.unmasked(piece.lower())
        if word in self.alarming or (word in self.words and english(piece.lower().rstrip("!")) < _FAMILIAR):
            return [Part(word or piece, 0, len(piece))]
        return self._each(_UNSIGNED.finditer(piece), run_together or piece.startswith("@"))

    def _at_seams(self, piece: str, run_together: bool) -> list[Part] | None:
        """Split where the case changes or digits begin, if that leaves words."""
        for seams in (list(_CASE_CHANGE.finditer(piece)), list(_LETTERS_OR_DIGITS.finditer(piece.lower()))):
            if len(seams) < 2:
                continue
            parts = self._each(seams, run_together)
            letters = [part.text for part in parts if part.text.isalpha() and part.text not in ("a", "i")]
            known = [word for word in letters if word in self.words or english(word) >= (2.5 if word[2:] else 4.7)]
            if known and len("".join(known)) >= 0.6 * len("".join(letters)) and all(word[1:] for word in letters):
                return parts
        return None

    def _each(self, pieces: Iterable[re.Match[str]], run_together: bool) -> list[Part]:
        return [
            part._replace(start=piece.start() + part.start, end=piece.start() + part.end)
            for piece in pieces
            for part in self.read(piece[0], run_together)
        ]

    def _split(self, run: str) -> list[Part] | None:
        if sum(map(str.isalpha, run)) * 2 < len(run):
            return None
        spellings = dict.fromkeys((run.translate(_SIGNS), run.replace("1", "l").translate(_SIGNS)))
        splits = [words for spelling in spellings if (words := split_words(spelling, self.words))]
        words = min(splits, key=len, default=None)
        # Any string falls apart into scraps of one or two letters.
        if words is None or (len(words) > 1 and len(run) < 2.5 * len(words)):
            return None
        return _laid_out(words, guessed=len(words) > 1)
