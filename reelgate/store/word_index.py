"""How text becomes a row of `item_words`, and what a query asks of that row.

Postgres parses no text, as its parser depends on the database's locale and forgets positions in a long text. A row has
the folded text, which decides a match, and its keys, which only let the index narrow the search. A change to either
needs a migration that indexes every item again.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache

MAX_CHARACTERS = 250_000
"""Of an item's typed text, and again of what was heard in or read from its files."""
# A tsvector holds at most 1 MB, and 2 KB for a key.
_MAX_KEY_BYTES, _KEY_LENGTH = 1_000_000, 40
_ANY = "'*'"
"""The only key of a text that has too many. Every query reads such a text."""

# Thai and Lao, Myanmar, Khmer, the Tai scripts, Balinese, kana, Bopomofo, Yi, Javanese and Han.
_UNSPACED = (
    "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u1950-\u19df\u1a20-\u1aaf\u1b00-\u1b7f\u3005-\u3007\u3040-\u312f"
    "\u31f0-\u31ff\u3400-\u9fff\ua000-\ua4cf\ua980-\ua9df\uf900-\ufaff\U00020000-\U0003ffff"
)
# Korean has spaces, but joins endings and compounds to its words.
_HANGUL = "\u1100-\u11ff\uac00-\ud7ff"
_WORD = re.compile(f"[{_UNSPACED}]+|[{_HANGUL}]+|[^ {_UNSPACED}{_HANGUL}]+")
_JOINED = re.compile(f"[{_UNSPACED}{_HANGUL}]")
_GAP_IN_UNSPACED = re.compile(f"(?<=[{_UNSPACED}]) (?=[{_UNSPACED}])")
# Accents, the optional vowels of Hebrew and Arabic, Arabic's stretching, variation selectors and Hangul's fillers.
_IGNORED = re.compile(
    "[\u0300-\u036f\u0483-\u0489\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u0640\u064b-\u065f\u0670"
    "\u115f\u1160\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe00-\ufe0f\ufe20-\ufe2f\U000e0100-\U000e01ef]"
)
# Keycaps, the information sign, the metro sign and two apostrophes, which Unicode counts as or folds to letters.
_NOT_LETTERS = re.compile("[0-9]\ufe0f?\u20e3|\u2139|\u24c2\ufe0f|[\u02bb\u02bc]")
_PLAIN_LETTERS = str.maketrans("\u0131łøđ", "ilod")
# Sorting a run of marks takes quadratic time.
_EXTRA_MARKS = re.compile(r"(?<=[^\w ]{8})[^\w ]+")


@lru_cache(maxsize=2**16)
def _folded(character: str) -> str:
    kind = unicodedata.category(character)
    if kind == "Cf" or character == "\0":
        return ""
    plain = _IGNORED.sub("", unicodedata.normalize("NFKD", character)).casefold().translate(_PLAIN_LETTERS)
    letters = "".join(one if unicodedata.category(one)[0] in "LMN" else " " for one in plain)
    # A sign such as ™ or ² is no part of the word beside it. A circled letter is.
    return f" {letters} " if kind == "No" or (kind[0] == "S" and len(plain) > 1) else letters


def fold(text: str) -> str:
    """Its words without case or accents, one space apart. In a script that needs no spaces, none is kept."""
    letters = "".join(map(_folded, _NOT_LETTERS.sub(" ", text)))
    # Hangul takes three characters for one until it is composed again. Only ligatures grow more.
    letters = unicodedata.normalize("NFC", _EXTRA_MARKS.sub("", letters[: 4 * MAX_CHARACTERS]))
    return _GAP_IN_UNSPACED.sub("", " ".join(_WORD.findall(letters)))


def is_joined(character: str) -> bool:
    """Whether a word in its script can be found inside a longer one."""
    return bool(_JOINED.match(character))


def index_row(typed: Iterable[str], passages: Iterable[str]) -> tuple[str, str]:
    """The folded text, and its keys as a tsvector."""
    text = " ".join(fold(" ".join(texts)[:MAX_CHARACTERS]) for texts in (typed, dict.fromkeys(passages)))
    keys = " ".join(f"'{key}'" for key in {key for word in text.split() for key in _keys(word)})
    return f" {text} ", keys if len(keys.encode()) <= _MAX_KEY_BYTES else _ANY


def _keys(word: str) -> list[str]:
    return [word[at : at + 2] for at in range(len(word))] if is_joined(word[0]) else [word[:_KEY_LENGTH]]


def needle(folded: str, *, prefix: bool) -> str:
    """What a row's text holds if it has this phrase."""
    return " " * (not is_joined(folded[0])) + folded + " " * (not prefix and not is_joined(folded[-1]))


def key_query(needles: Iterable[str]) -> str:
    """A tsquery that matches at least the rows which hold all of these."""
    return f"{' & '.join(dict.fromkeys(key for one in needles for key in _keys_needed(one)))} | {_ANY}"


def _keys_needed(needle: str) -> Iterator[str]:
    for word, space in re.findall("([^ ]+)( ?)", needle):
        if is_joined(word[0]) and len(word) > 1:
            yield from (f"'{pair}'" for pair in _keys(word)[:-1])
        else:
            yield f"'{word[:_KEY_LENGTH]}'" + ("" if space else ":*")
