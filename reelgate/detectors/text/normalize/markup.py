"""Finds the markup and escapes that a page would not show as they were typed."""

import html
import re
from collections.abc import Iterator
from urllib.parse import unquote

_INLINE = "a|b|i|u|s|em|strong|span|font|small|big|sub|sup|mark|code|del|ins|strike|wbr|color|size|spoiler"
# A tag that holds a link or an address is kept, so that the rules for those still see it.
_TAG = re.compile(rf"</?(?:{_INLINE})(?: [^<>/@.]{{0,100}})?/?>|\[/?(?:{_INLINE})(?:=#?\w{{1,20}})?\]|<!--\s*-->", re.I)
# With a space inside, the stars may mask letters of two words.
_EMPHASIS = re.compile(r"(\*\*|__|~~|\|\||`)[^\s*_~|`]{1,80}(\1)")
_ENTITY = re.compile(r"&(?:#\d{1,6}|#x[0-9a-f]{1,5}|[a-z]{2,8});", re.I)
_LINK = re.compile(r"(?<!\S)(?=\S*?(?:[./]|%2[ef5]))\S*%\S*", re.I)
_PERCENT = re.compile(r"%(?:25)*([2-7][0-9a-f])", re.I)

HAS_MARKUP = re.compile(r"[<\[&%`]|\*\*|__|~~|\|\|")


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
