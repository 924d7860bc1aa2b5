"""Links, and the sites that they lead to."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

Span = tuple[int, int]

_DOT = r"(?:\.| dot | ?[\[(](?:dot|\.)[\])] ?)"
_LINK = re.compile(
    rf"(?<![\w@.-])(?P<scheme>https?://(?:[^\s/@]{{1,80}}@)?)?(?P<host>(?:[a-z0-9-]{{1,63}}{_DOT}){{1,6}}[a-z]{{2,12}})\b(?::\d+)?"
    r"(?P<path>(?:/| slash |\?(?=\S))(?:[^\s<>\"]{0,500}[\w/=])?)?",
    re.I,
)
_REDIRECT = re.compile(r"=|[/?#](?=https?://)|/amp/s/")
_PAYMENT_REQUEST = re.compile(
    r"\b(?:upi://|(?:bitcoin|ethereum|litecoin|monero|lightning):(?=\w{20})|payto://|venmo://|wxp://)\S{1,500}"
    r"|\ABCD\s+00[12]\s+\d\s+SCT\b[\s\S]*|\A000201[\s\S]{20,500}6304[0-9a-f]{4}\Z",
    re.I,
)
USUAL_ENDINGS = (
    "com|org|net|edu|gov|info|biz|app|dev|xyz|online|shop|store|studio|photo|photography|email|club|site|tech|art|live|"
    "agency|design|media|pro|example|test|io|co|uk|in|de|fr|es|br|ca|au|me|us"
)
_USUAL_ENDING = re.compile(f"{USUAL_ENDINGS}|ly")


class Link(NamedTuple):
    host: str
    path: str
    span: Span
    has_scheme: bool

    def leads_to(self, sites: Iterable[str]) -> bool:
        for site in sites:
            host, _, path = site.lower().partition("/")
            # A whole top-level domain is also the first word of a sentence typed with no space after the last.
            if "." not in host and not (self.has_scheme or self.path or self.host.startswith("www.")):
                continue
            if f".{self.host}".endswith(f".{host}") and self.path.startswith(path):
                return True
        return False

    @property
    def is_unambiguous(self) -> bool:
        return self.has_scheme or bool(_USUAL_ENDING.fullmatch(self.host.rpartition(".")[2]))


def find_links(text: str) -> Iterator[Link]:
    """Also the link that a redirect leads to, which is given the span of the whole."""
    for found in _LINK.finditer(text):
        inner = (_LINK.match(text, at.end(), found.end()) for at in _REDIRECT.finditer(text, *found.span("path")))
        for link in (found, *filter(None, inner if found["path"] else ())):
            host = re.sub(_DOT, ".", link["host"].lower())
            path = (link["path"] or "").lower().removeprefix(" slash ").removeprefix("/")
            yield Link(host, path, found.span(), bool(link["scheme"]))


def find_payment_requests(text: str) -> Iterator[Span]:
    """What payment apps put in QR codes: UPI and wallet links, and the European and EMV transfer formats."""
    return (found.span() for found in _PAYMENT_REQUEST.finditer(text))
