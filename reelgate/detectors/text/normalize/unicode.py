"""Folding characters to the plain ones that they look like, with a map back to the original text."""

import html
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from urllib.parse import unquote

from anyascii import anyascii

from reelgate.detectors.text.normalize.alphabets import turned_upright, undecorated

Span = tuple[int, int]

CLUSTERED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff"
"""Thai, Lao, Burmese and Khmer: they have no spaces between words, and their vowels and tones are combining marks."""
UNSPACED = f"\u3040-\u30ff\u3400-\u9fff{CLUSTERED}"

_LOOK_ALIKES = {
    "a": "аАαΑɑᎪꓮДдΛ",
    "b": "вВьЬβΒᏴꓐ฿",
    "c": "сСϲϹςᏟꓚ¢",
    "d": "ԁᎠꓓ",
    "e": "еЕεΕєЄᎬꓰəǝ",
    "f": "ϜꓝғҒ",
    "g": "ԌᏀꓖց",
    "h": "нНһҺΗᎻꓧհ",
    "i": "іІιΙӀᎥꓲ",
    "j": "јЈϳᎫꓙ",
    "k": "кКκΚᏦꓗ",
    "l": "ӏᏞꓡ",
    "m": "мМΜᎷꓟ",
    "n": "πпПηΝиИոꓠ",
    "o": "оОοΟσօՕꓳ",
    "p": "рРρΡᏢꓑ",
    "q": "ԛԚ",
    "r": "гГяЯᎡᏒꓣ",
    "s": "ѕЅᏚꓢՏ",
    "t": "тТτΤᎢꓔ",
    "u": "υμµսՍꓴцЦ",
    "v": "νѵѴᏙꓦ",
    "w": "ԝԜωшШᎳꓪ",
    "x": "хХχΧꓫ",
    "y": "уУүҮγΥᎩꓬ",
    "z": "ΖᏃꓜ",
    "'": "’‘ʼ`´",
    '"': "“”„«»",
    "-": "‐‑‒–−",
    ".": "。।",
    "ं": "ँ",
}
_PLAIN = {
    char: plain.upper() if char.isupper() else plain for plain, chars in _LOOK_ALIKES.items() for char in chars
} | {"™": " ", "ß": "ss"}
# Fillers that Unicode classes as letters or symbols but that draw nothing, the Devanagari dot that typists omit,
# and the Arabic stroke that stretches a word.
_INVISIBLE = frozenset("\u115f\u1160\u3164\uffa0\u2800\u093c\u0640")
_PLAIN_TEXT = re.compile(r"[ -_a-~\t\n\r]*")
_SPELLING_MARK = re.compile(f"[\u0900-\u097f{CLUSTERED}]")
_BREAK = "\n;\n"
_OVERRIDDEN = re.compile("\u202e([^\u202c\n]+)")
_INLINE = "a|b|i|u|s|em|strong|span|font|small|big|sub|sup|mark|code|del|ins|strike|wbr|color|size|spoiler"
# A tag that holds a link or an address is kept, so that the rules for those still see it.
_TAG = re.compile(rf"</?(?:{_INLINE})(?: [^<>/@.]{{0,100}})?/?>|\[/?(?:{_INLINE})(?:=#?\w{{1,20}})?\]|<!--\s*-->", re.I)
# With a space inside, the stars may mask letters of two words.
_EMPHASIS = re.compile(r"(\*\*|__|~~|\|\||`)[^\s*_~|`]{1,80}(\1)")
_ENTITY = re.compile(r"&(?:#\d{1,6}|#x[0-9a-f]{1,5}|[a-z]{2,8});", re.I)
_LINK = re.compile(r"(?<!\S)(?=\S*?(?:[./]|%2[ef5]))\S*%\S*", re.I)
_PERCENT = re.compile(r"%(?:25)*([2-7][0-9a-f])", re.I)

HAS_MARKUP = re.compile(r"[<\[&%`]|\*\*|__|~~|\|\|")


@lru_cache(maxsize=8192)
def _plain(char: str) -> str:
    if char in _PLAIN:
        return _PLAIN[char]
    kind = unicodedata.category(char)
    if char.isspace():
        return "\n" if char in "\n\r\x85\u2028\u2029" else " "
    if char in _INVISIBLE or kind in ("Cc", "Cf", "Cs") or "\U0001f3fb" <= char <= "\U0001f3ff":
        return ""
    if kind in ("Mn", "Me"):
        return char if _SPELLING_MARK.match(char) else ""
    if (digit := unicodedata.digit(char, None)) is not None:
        return str(digit)
    name = unicodedata.name(char, "")
    if (parts := unicodedata.normalize("NFKD", char)) != char and not name.startswith(("PARENTH", "HANGUL")):
        return "".join(map(_plain, parts[:4]))
    if not char.isascii() and ("LATIN" in name or "REGIONAL INDICATOR" in name):
        return "".join(filter(str.isalnum, anyascii(char))) or char
    return char


def _in_display_order(text: str) -> Iterator[int]:
    """A right-to-left override shows its letters backwards, so a term can be typed in reverse."""
    position = 0
    for overridden in _OVERRIDDEN.finditer(text):
        yield from range(position, overridden.start(1))
        yield from reversed(range(*overridden.span(1)))
        position = overridden.end()
    yield from range(position, len(text))


@dataclass(frozen=True)
class Folded:
    """Text in plain letters, with its case kept."""

    original: str
    text: str
    origins: list[int] | range
    escapes: dict[int, int] = field(default_factory=dict)
    """Where each escape, such as `%40`, ends in the original, by where it starts."""

    def span(self, start: int, end: int) -> Span:
        """Where a span of the folded text stands in the original, with any accents on its last letter."""
        origins = self.origins[start:end]
        stop = self.escapes.get(max(origins), max(origins) + 1)
        while stop < len(self.original) and unicodedata.category(self.original[stop]) in ("Mn", "Me"):
            stop += 1
        return min(origins), stop


def fold(text: str) -> Folded:
    if _PLAIN_TEXT.fullmatch(text) and not HAS_MARKUP.search(text):
        return Folded(text, text, range(len(text)))
    shown = list(undecorated(text))
    escapes = {}
    for start, end, meant in markup_in(text) if HAS_MARKUP.search(text) else ():
        shown[start:end] = [meant] + [""] * (end - start - 1)
        escapes[start] = end
    order = [(index, shown[index]) for index in _in_display_order(text)]
    # An app that drops the override, or a reader who copies the text, gets it in the order in which it was typed.
    for overridden in _OVERRIDDEN.finditer(text):
        order += [(overridden.start(), _BREAK), *((index, shown[index]) for index in range(*overridden.span(1)))]
    if turned := turned_upright(text):
        order += [(len(text) - 1, _BREAK), *turned]
    plain = [(index, letter) for index, chars in order for char in chars for letter in _plain(char)]
    return Folded(text, "".join(letter for _, letter in plain), [index for index, _ in plain], escapes)


def markup_in(text: str) -> Iterator[tuple[int, int, str]]:
    """The start and end of each piece, and what a reader gets in its place."""
    yield from ((*tag.span(), "") for tag in _TAG.finditer(text))
    yield from ((*pair.span(side), "") for pair in _EMPHASIS.finditer(text) for side in (1, 2))
    for entity in _ENTITY.finditer(text):
        if len(shown := html.unescape(entity[0])) == 1:
            yield *entity.span(), shown
    for link in _LINK.finditer(text) if "%" in text else ():
        for escape in _PERCENT.finditer(text, *link.span()):
            # A space would end the link, and leave the rest of it uncut.
            yield *escape.span(), unquote(f"%{escape[1]}").replace(" ", "+")
