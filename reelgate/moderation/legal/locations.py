"""Reading a removal request's answer to "Where is it?": the ids that each link may hold, and whether it says more."""

import re
from dataclasses import dataclass
from itertools import pairwise
from urllib.parse import unquote

_ITEM_ID = r"\b[0-9a-f]{32}\b"
_LINK_START = rf"https?://|(?:[\w-]+\.)+[a-z]{{2,}}(?::\d+)?/|{_ITEM_ID}"
_BETWEEN = re.compile(rf"[\s<>\"]+|[,;|(]+(?={_LINK_START})|(?<![=/])(?=https?://)", re.IGNORECASE)
_LINK = re.compile(rf"{_LINK_START}|/\w", re.IGNORECASE)
_PUNCTUATION = ".,;:!()[]'"
_JOINING_WORDS = {"it", "is", "at", "and", "also", "here", "see", "the", "link", "links"}
_POST = re.compile(r"[pv]|(post|video|reel|clip|short|photo|image|item)s?|status|watch|media", re.IGNORECASE)
_PERSON = re.compile(r"u|(user|profile|account|creator|channel|member)s?|people", re.IGNORECASE)


@dataclass(frozen=True)
class Link:
    item_ids: tuple[str, ...]
    external_ids: tuple[str, ...]


def read_location(text: str) -> tuple[list[Link], bool]:
    """Returns the links, and whether there are words beside them. A line with no link is tried as an external id."""
    links, described = [], False
    for line in filter(None, map(str.strip, text.splitlines())):
        words = [word.strip(_PUNCTUATION) for word in _BETWEEN.split(line)]
        found = [_link(word) for word in words if _LINK.match(word)]
        others = {part.lower() for word in words if not _LINK.match(word) for part in re.findall(r"\w+", word)}
        says_more = bool(others - _JOINING_WORDS)
        links += found or ([Link((), (line,))] if says_more else [])
        described = described or bool(found and says_more)
    return list(dict.fromkeys(links)), described


def _link(address: str) -> Link:
    """A number may be a profile's or a page's, so only the first that follows a word such as `post` is used."""
    parts = [unquote(part) for part in re.split(r"[?#]", address)[0].split("/") if part]
    pairs = list(pairwise(["", *parts]))
    number = [part for before, part in pairs if part.isdecimal() and _POST.fullmatch(before)][:1]
    name = [part for before, part in pairs[-1:] if not part.isdecimal() and not _PERSON.fullmatch(before)]
    return Link(tuple(re.findall(_ITEM_ID, address.lower())), (address, *number, *name))
