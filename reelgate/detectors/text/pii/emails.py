"""Email addresses, also with "at" and "dot" written out."""

import re
from collections.abc import Iterator

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.word_lists import any_of, comes_before, whole_word

_OPEN, _CLOSE = r" ?[\[({<*_-] ?", r" ?[\])}>*_-] ?"
_SAID_DOT = rf"(?:{_OPEN}(?:dot|\.){_CLOSE}|,? (?:dot|d0t|punto|ponto|punkt) | \. )"
_DOT = rf"(?:\.|{_SAID_DOT})"
_LABEL = r"[a-z0-9][a-z0-9-]{0,62}"
_AT = re.compile(
    rf"(?P<sign>@)|(?P<marked>{_OPEN}(?:at|@){_CLOSE}| (?:arroba|arobase|at the rate(?: of)?) )| ?@ | @|,? at ", re.I
)
_MAILBOX = re.compile(rf"(?<!\w)\w[\w+%-]{{0,63}}(?:(?:{_DOT}| underscore | dash )[\w+%-]{{1,40}}){{0,4}}\Z", re.I)
_WRITTEN_HOST = re.compile(rf"(?:{_LABEL}\.){{1,5}}(?:[a-z]{{2,24}})(?![a-z0-9])", re.I)
_SAID_HOST = re.compile(
    rf"(?:(?:g mail|{_LABEL}){_DOT}){{1,4}}(?:{any_of('spoken_endings')}|{any_of('endings')})\b", re.I
)
_PROVIDER = re.compile(rf"{any_of('mail_hosts')}(?:[ ,.]{{1,2}}com)?\b", re.I)
_HAS_SAID_DOT = re.compile(_SAID_DOT, re.I)
_NOT_A_MAILBOX = re.compile(any_of("not_a_mailbox"))
_MAIL_CUE = whole_word("mail_cue")
_SPELT_OUT = re.compile(r"(?<!\S)(?:[\w.] ){2,64}@ (?:[\w.] ){3,64}\w(?!\w)")


def find_emails(text: str) -> Iterator[Span]:
    yield from (found.span() for found in _SPELT_OUT.finditer(text) if "." in found[0])
    for at in _AT.finditer(text):
        hosts = (pattern.match(text, at.end()) for pattern in (_SAID_HOST, _PROVIDER, _WRITTEN_HOST))
        host = max(filter(None, hosts), key=lambda found: found.end(), default=None)
        mailbox = host and _MAILBOX.search(text, max(0, at.start() - 100), at.start())
        if host and mailbox and (at["sign"] or at["marked"] or _is_likely_email(text, mailbox, host)):
            yield mailbox.start(), host.end()


def _is_likely_email(text: str, mailbox: re.Match[str], host: re.Match[str]) -> bool:
    """A bare "at" or a spaced sign more often leads to a website, a place or another user."""
    if _NOT_A_MAILBOX.fullmatch(mailbox[0]):
        return False
    cued = comes_before(_MAIL_CUE, text, mailbox.start(), 30)
    if provider := _PROVIDER.match(host[0]):
        return cued or not mailbox[0].isalpha() or provider[0].lower() != host[0].lower() or "com" in host[0].lower()
    return bool(_HAS_SAID_DOT.search(host[0])) or (cued and bool(_SAID_HOST.fullmatch(host[0])))
