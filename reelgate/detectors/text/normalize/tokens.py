"""Splits folded text into tokens, and finds letters that were typed one at a time."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from reelgate.detectors.text.normalize.unicode import CLUSTERED, UNSPACED

# In a script without spaces, each character is a token, with the combining marks on it.
_CHARACTER = re.compile(rf"(?=\w)[{CLUSTERED}](?:(?!\w)[{CLUSTERED}])*|[\u3040-\u30ff\u3400-\u9fff]")
_LETTER = rf"(?:[^\W_{UNSPACED}]|[\u0900-\u0963])"
_TOKEN = re.compile(
    rf"(?:{_LETTER}|[@$!|€+*]|(?<=\w)\(\)(?=\w))+(?:'(?:s|t|m|d|re|ve|ll|all)\b)?"
    rf"|{_CHARACTER.pattern}|[\u2600-\u27bf\U0001f100-\U0001faff]",
    re.IGNORECASE,
)
_WIDEST_SPACING = 3


class Token(NamedTuple):
    text: str
    start: int
    end: int


def is_emoji(word: str) -> bool:
    return bool(word) and unicodedata.category(word[0]) in ("So", "Cn")


def is_unspaced(word: str) -> bool:
    return _CHARACTER.match(word) is not None


def spaced_run(tokens: list[Token], first: int) -> tuple[list[Token], int]:
    """The single letters that follow one another from a token on, and the index of the token after them."""
    letters: list[Token] = []
    stop = first
    for index in range(first, len(tokens)):
        token = tokens[index]
        if letters and token.start - letters[-1].end > _WIDEST_SPACING:
            break
        if letters and (is_emoji(token.text) or token.text in "*|+"):
            continue
        if len(token.text.rstrip("!") or "!") > 1 or is_emoji(token.text) or is_unspaced(token.text):
            break
        letters.append(Token(token.text[0], token.start, token.start + 1))
        stop = index + 1
    return letters, stop


def tokens_of(text: str) -> Iterator[Token]:
    for found in _TOKEN.finditer(text):
        # Between single letters a star or a bar is spacing, though within a word it stands for a letter.
        if re.fullmatch(r"[^*|+]([*|+])(?:[^*|+]\1)+[^*|+]!*", found[0]):
            yield from (Token(text[at], at, at + 1) for at in range(found.start(), found.end(), 2))
        else:
            yield Token(found[0], *found.span())


def spaced_words(text: str, letters: list[Token]) -> list[Token]:
    """A run of letters, joined up except where a gap is wider than the gaps beside it."""
    gaps = [text[before.end : after.start] for before, after in pairwise(letters)]

    def stands_out(at: int) -> bool:
        beside = gaps[max(at - 1, 0) : at + 2]
        return gaps[at].isspace() and any(not gap.isspace() or len(gap) < len(gaps[at]) for gap in beside)

    cuts = [0, *(at + 1 for at in range(len(gaps)) if stands_out(at)), len(letters)]
    return [
        Token("".join(letter.text for letter in letters[first:stop]), letters[first].start, letters[stop - 1].end)
        for first, stop in pairwise(cuts)
    ]
