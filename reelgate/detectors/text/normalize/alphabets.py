"""Reads the decorated alphabets of font generators, whose letters are borrowed from many scripts."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from string import ascii_lowercase

ALPHABETS_FILE = Path(__file__).parents[1] / "data" / "alphabets.txt"

_WORD = re.compile(r"[^\s!-@\[-`{-~]+")
_MIN_LETTERS = 3
_MIN_SHARE = 0.7
# Ordinary writing has words in one of these scripts alone, and Japanese mixes the last three.
_IN_DAILY_USE = ("GREEK", "CYRILLIC", "ARMENIAN", "HEBREW", "THAI", "LAO", "ETHIOPIC", "GEORGIAN")
_JAPANESE = {"CJK", "HIRAGANA", "KATAKANA"}
_TURNED = dict(zip("ɐqɔpǝɟƃɥᴉɾʞlɯuodbɹsʇnʌʍxʎz", ascii_lowercase, strict=True)) | {"ı": "i", "ɓ": "g", "ן": "l"}
_TURNED_ONLY = frozenset("ɐɟƃɥᴉʞɹʇʌʎǝɔɯ")


@cache
def _alphabets() -> list[dict[str, str]]:
    """Each alphabet's letters outside ASCII. The last holds them all, for text that mixes alphabets."""
    lines = ALPHABETS_FILE.read_text(encoding="utf-8").splitlines()[1:]
    pairs = (zip(line, ascii_lowercase, strict=True) for line in lines)
    alphabets = [{char: plain for char, plain in letters if not char.isascii()} for letters in pairs]
    return [*alphabets, {char: plain for alphabet in reversed(alphabets) for char, plain in alphabet.items()}]


def _is_unnatural(word: str) -> bool:
    scripts = {unicodedata.name(char, "?").split()[0] for char in word}
    if scripts == {"LATIN"}:
        return sum("\u0180" <= char <= "\u02af" for char in word) > 2
    ordinary = scripts <= _JAPANESE | {"LATIN"} or (len(scripts) == 1 and scripts <= set(_IN_DAILY_USE))
    return len(word) > 1 and not ordinary


def undecorated(text: str) -> str:
    """The text, at the same length, with the words of the alphabet that explains most of it in plain letters."""
    known = _alphabets()[-1]
    if len(known.keys() & set(text)) < _MIN_LETTERS:
        return text
    words = [(found, {char for char in found[0] if not char.isascii()}) for found in _WORD.finditer(text)]
    words = [(found, {char for char in chars if char.isalpha() or char in known}) for found, chars in words]
    total = sum(len(chars) for _, chars in words)

    def explained(alphabet: dict[str, str]) -> int:
        return sum(len(chars) for _, chars in words if chars <= alphabet.keys())

    best = max(_alphabets(), key=explained)
    covered = [found for found, chars in words if chars and chars <= best.keys()]
    if explained(best) < _MIN_SHARE * total or not any(_is_unnatural(found[0]) for found in covered):
        return text
    letters = list(text)
    for found in covered:
        letters[found.start() : found.end()] = (best.get(char, char) for char in found[0])
    return "".join(letters)


def turned_upright(text: str) -> list[tuple[int, str]]:
    """For text that was typed upside down, each character's index and plain letter, in reading order."""
    if len(_TURNED_ONLY & set(text)) < _MIN_LETTERS:
        return []
    return [(index, _TURNED.get(text[index], text[index])) for index in reversed(range(len(text)))]
