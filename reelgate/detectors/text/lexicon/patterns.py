"""The lexicon's phrases, matched word by word so that the time taken grows only with the length of the text.

(a|b c)   either        (a|b)?   optional      <name>   a named set of phrases
word~     or plural     word+    any tense     ...      up to four words of the same sentence
#         a number      ^ and $  the start and the end of a clause

In a script without spaces, a word of a pattern matches wherever its characters follow one another.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import product

from reelgate.detectors.text.normalize.tokenizer import BREAKS, STOPS
from reelgate.detectors.text.normalize.tokens import is_unspaced, tokens_of

_TOKEN = re.compile(r"\)\?|[()|]|[^\s()|]+")
_GAP = 4
_NUMBER = "#"
_SOUNDS_LIKE = {"2": "to", "4": "for"}


class Mark(Enum):
    GAP = "..."
    START = "^"
    END = "$"


_MARKS = {mark.value: mark for mark in Mark}


def keys_of(word: str) -> tuple[str, ...]:
    """The words of a pattern that a word of the text can stand for."""
    return (word, _NUMBER, _SOUNDS_LIKE.get(word, word)) if word[0].isdigit() else (word,)


def _is_break(words: Sequence[str], at: int) -> bool:
    return not 0 <= at < len(words) or words[at] in BREAKS or not words[at][0].isalnum()


class Choice:
    """Any one of several words or longer phrases."""

    def __init__(self, phrases: Iterable["Phrase"], optional: bool = False, words: Iterable[str] = ()) -> None:
        self.optional = optional
        self.words = set(words)
        self.phrases: list[Phrase] = []
        for phrase in phrases:
            if len(phrase) == 1 and isinstance(only := phrase[0], Choice):
                self.optional |= only.optional
                self.words |= only.words
                self.phrases += only.phrases
            else:
                self.phrases.append(phrase)
        self._by_first_word: dict[str, list[Phrase]] = defaultdict(list)
        for phrase in self.phrases:
            for word in _first_words(phrase):
                self._by_first_word[word].append(phrase)
        self.first_words = self.words | set(self._by_first_word)
        self._wordless = [
            phrase for phrase in self.phrases if all(isinstance(step, Mark) or step.may_be_empty for step in phrase)
        ]
        self.may_be_empty: bool = self.optional or bool(self._wordless)

    def ends(self, words: Sequence[str], at: int) -> set[int]:
        """Every index at which a match that begins at `at` can stop."""
        ends = {at} if self.optional else set()
        for phrase in self._wordless:
            ends |= _ends(phrase, words, at)
        if at < len(words):
            for key in self.first_words.intersection(keys_of(words[at])):
                if key in self.words:
                    ends.add(at + 1)
                for phrase in self._by_first_word.get(key, ()):
                    ends |= _ends(phrase, words, at)
        return ends

    def find(self, words: Sequence[str], low: int, high: int) -> Iterator[tuple[int, int]]:
        """The longest match at each index from `low` up to `high` that has one."""
        for at in range(max(0, low), min(high, len(words))):
            if (words[at] in self.first_words or words[at][0].isdigit()) and (ends := self.ends(words, at)):
                yield at, max(ends)

    def occurs(self, words: Sequence[str], low: int, high: int) -> bool:
        return any(self.find(words, low, high))

    def vocabulary(self, seen: set[int]) -> Iterator[str]:
        """Every word of the phrases, leaving out the choices already in `seen`."""
        if id(self) not in seen:
            seen.add(id(self))
            yield from self.words
            for step in (step for phrase in self.phrases for step in phrase if isinstance(step, Choice)):
                yield from step.vocabulary(seen)

    def spellings(self, limit: int) -> list[tuple[str, ...]]:
        """The phrases written out, except those that have more than `limit` expansions."""
        spellings: list[tuple[str, ...]] = [(word,) for word in sorted(self.words)] + [()] * self.optional
        for phrase in self.phrases:
            steps, count = [], 1
            for step in (step for step in phrase if isinstance(step, Choice)):
                steps.append(step.spellings(limit))
                if (count := count * len(steps[-1])) > limit:
                    break
            else:
                spellings += [sum(wording, ()) for wording in product(*steps)]
        return spellings


Phrase = tuple[Choice | Mark, ...]


def _first_words(phrase: Phrase) -> set[str]:
    first_words: set[str] = set()
    for step in phrase:
        if isinstance(step, Choice):
            first_words |= step.first_words
            if not step.may_be_empty:
                break
    return first_words


def _skips(words: Sequence[str], at: int) -> Iterator[int]:
    yield at
    for end in range(at, min(at + _GAP, len(words))):
        if words[end] in STOPS:
            return
        yield end + 1


def _ends(phrase: Phrase, words: Sequence[str], at: int) -> set[int]:
    ends = {at}
    for step in phrase:
        if isinstance(step, Choice):
            ends = {end for start in ends for end in step.ends(words, start)}
        elif step is Mark.GAP:
            ends = {end for start in ends for end in _skips(words, start)}
        else:
            ends = {end for end in ends if _is_break(words, end - (step is Mark.START))}
        if not ends:
            break
    return ends


def _plural(word: str) -> str:
    if re.search("[^aeiou]y$", word):
        return f"{word[:-1]}ies"
    return f"{word}es" if word.endswith(("s", "x", "z", "ch", "sh")) else f"{word}s"


def _tenses(word: str) -> list[str]:
    stem = word + word[-1] if re.fullmatch("[^aeiou]*[aeiou][^aeiouwxy]", word) else word.removesuffix("e")
    past = f"{word[:-1]}ied" if re.search("[^aeiou]y$", word) else f"{stem}ed"
    return [word, _plural(word), past, f"{stem}ing"]


@dataclass
class PatternParser:
    sets: Mapping[str, Sequence[str]]
    normalise: Callable[[str], str]

    def __post_init__(self) -> None:
        self._parsed: dict[str, Choice] = {}

    def parse(self, patterns: Iterable[str]) -> Choice:
        phrases = []
        for pattern in patterns:
            tokens = [")", *reversed(_TOKEN.findall(pattern))]
            phrases.append((self._choice(tokens, pattern),))
            if tokens:
                raise ValueError(f"The lexicon's pattern {pattern!r} closes a bracket that it did not open.")
        return Choice(phrases)

    def _choice(self, tokens: list[str], pattern: str) -> Choice:
        phrases: list[list[Choice | Mark]] = [[]]
        while tokens:
            token = tokens.pop()
            if token in (")", ")?"):
                return Choice(map(tuple, phrases), optional=token == ")?")
            if token == "|":
                phrases.append([])
            else:
                phrases[-1].append(self._choice(tokens, pattern) if token == "(" else self._step(token))
        raise ValueError(f"The lexicon's pattern {pattern!r} leaves a bracket open.")

    def _step(self, token: str) -> Choice | Mark:
        if token in _MARKS:
            return _MARKS[token]
        if token not in self._parsed:
            if token.startswith("<"):
                self._parsed[token] = self.parse(self.sets[token[1:-1]])
            elif any(map(is_unspaced, token)):
                self._parsed[token] = literal([[part.text for part in tokens_of(self.normalise(token))]])
            else:
                word = self.normalise(token.rstrip("~+"))
                forms = {"~": [word, _plural(word)], "+": _tenses(word)}.get(token[-1], [word])
                self._parsed[token] = Choice((), words=forms)
        return self._parsed[token]


def literal(phrases: Iterable[Sequence[str]]) -> Choice:
    """Exactly these sequences of words, with no pattern signs."""
    return Choice(tuple(Choice((), words=[word]) for word in phrase) for phrase in phrases if phrase)
