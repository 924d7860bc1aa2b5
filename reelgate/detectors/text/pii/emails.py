"""Email addresses, also with "at" and "dot" written out."""

import re
from collections.abc import Iterator

from reelgate.detectors.text.normalize.frequency import ESTABLISHED, english
from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.digits import DIGIT_WORD
from reelgate.detectors.text.pii.word_lists import any_of, comes_before, whole_word
from reelgate.domain.links import USUAL_ENDINGS

_OPEN, _CLOSE = r" ?[\[({<*_-] ?", r" ?[\])}>*_-] ?"
_SAID_DOT = rf"(?:{_OPEN}(?:dot|\.){_CLOSE}|,? (?:dot|d0t|punto|ponto|punkt) | \. | ?[•·⚫🔴⏺] ?)"
_DOT = rf"(?:\.|{_SAID_DOT})"
_WRAP = r" ?\n{1,2} ?"
_SYMBOL = "[\u2600-\u27bf\U0001f300-\U0001faff]"
_LABEL = r"[a-z0-9][a-z0-9-]{0,62}"
_AT = re.compile(
    rf"(?P<sign>@(?!\s))|(?P<marked>{_OPEN}(?:at|@){_CLOSE}| (?:arroba|arobase|at the rate(?: of)?) "
    rf"|[📧✉📩📨💌🐌](?=\w))|(?P<wrapped>@{_WRAP})|(?:{_WRAP}| )?@(?:{_WRAP}| )?|,?\sat\s| ?{_SYMBOL} ?",
    re.I,
)
_MAILBOX = re.compile(rf"(?<!\w)\w[\w+%-]{{0,63}}(?:(?:{_DOT}| underscore | dash )[\w+%-]{{1,40}}){{0,4}}\Z", re.I)
_WRITTEN_HOST = re.compile(rf"(?:{_LABEL}\.){{1,5}}(?:[a-z]{{2,24}})(?![a-z0-9])", re.I)
_SAID_HOST = re.compile(rf"(?:(?:g mail|{_LABEL}){_DOT}){{1,4}}(?:{USUAL_ENDINGS})\b", re.I)
# A line can break anywhere in a host. Pictures and subtitles give the break as a space.
_WRAPPED_HOST = re.compile(
    rf"{_LABEL}(?:(?:{_WRAP}| )\.|\.(?:{_WRAP}| )(?=[a-z])|-?{_WRAP}{_LABEL}\.)(?:{any_of('mail_endings')})\b"
)
_USUAL_ENDING = re.compile(rf"\.(?:{USUAL_ENDINGS})\Z", re.I)
# A size or a weight, a file's name, or a sentence that begins with no space after the last.
_NOT_A_HOST = re.compile(rf"\A\d+(?:\.\d+)?[a-zA-Z]{{0,4}}\.|\.{any_of('file_endings')}\Z|[a-z0-9]\.[A-Z][a-z]+\Z")
_PROVIDER = re.compile(rf"{any_of('mail_hosts')}(?:[ ,.]{{1,2}}com)?\b", re.I)
_HAS_SAID_DOT = re.compile(_SAID_DOT, re.I)
_NOT_A_MAILBOX = re.compile(any_of("not_a_mailbox"))
_MAIL_CUE = whole_word("mail_cue")
_SPELT_OUT = re.compile(r"(?<!\S)(?:[\w.] ){2,64}@ (?:[\w.] ){3,64}\w(?!\w)")
_SAID_WORD = rf"(?!(?:{any_of('mailbox_states')}|{any_of('not_a_mailbox')})\b(?![._]\w))[A-Za-z]\w{{0,30}}"
_SAID_NUMBER = rf"(?:[ ,.-]{{1,2}}(?:\d{{1,4}}|(?i:{DIGIT_WORD}))\b){{1,4}}(?! ?%| (?:years?|days?|times|gb)\b)"
_NAMED_MAILBOX = re.compile(
    rf"\b(?i:my|his|her|our|mi|meu|mon|meine?) (?:(?i:new|personal|work) )?{any_of('mail_hosts')}"
    r"(?i: address| id| account| name| username| handle)?(?i: is| es| e| est| ist|'s|:)[:,]? (?:just )?"
    rf"(?P<name>{_SAID_WORD}(?:(?:{_DOT}| underscore | dash |-)\w{{1,30}}){{0,4}}"
    rf"(?:(?: {_SAID_WORD}){{0,2}}?{_SAID_NUMBER}| [A-Z][a-z]+\b| {_SAID_WORD}(?=,? (?:all )?one word))?)"
)
_MAILBOX_THEN_PROVIDER = re.compile(
    rf"(?<![\w.@])([a-z]{{2,30}}(?:[._][a-z]{{1,30}}){{0,3}}\d{{0,6}}) on {any_of('mail_hosts')}\b", re.I
)


def find_emails(text: str) -> Iterator[Span]:
    yield from (found.span() for found in _SPELT_OUT.finditer(text) if "." in found[0])
    for at in _AT.finditer(text):
        hosts = (pattern.match(text, at.end()) for pattern in (_SAID_HOST, _PROVIDER, _WRITTEN_HOST, _WRAPPED_HOST))
        host = max(filter(None, hosts), key=lambda found: found.end(), default=None)
        if host and _NOT_A_HOST.search(host[0]) and not (_USUAL_ENDING.search(host[0]) or _PROVIDER.match(host[0])):
            continue
        mailbox = host and _MAILBOX.search(text, max(0, at.start() - 100), at.start())
        if host and mailbox and (at["sign"] or at["marked"] or _is_likely_email(text, mailbox, at, host)):
            yield mailbox.start(), host.end()
    for found in _NAMED_MAILBOX.finditer(text):
        if not found["name"].isalpha() or english(found["name"].lower()) < ESTABLISHED:
            yield found.span("name")
    yield from (found.span(1) for found in _MAILBOX_THEN_PROVIDER.finditer(text) if not found[1].isalpha())


def _is_likely_email(text: str, mailbox: re.Match[str], at: re.Match[str], host: re.Match[str]) -> bool:
    """A bare "at" or a spaced sign more often leads to a website, a place or another user."""
    if _NOT_A_MAILBOX.fullmatch(mailbox[0]):
        return False
    cued = comes_before(_MAIL_CUE, text, mailbox.start(), 30)
    if provider := _PROVIDER.match(host[0]):
        return cued or not mailbox[0].isalpha() or provider[0].lower() != host[0].lower() or "com" in host[0].lower()
    signed = "@" in at[0] and (bool(at["wrapped"]) or not mailbox[0].isalpha()) and not mailbox[0][0].isdigit()
    usual = _SAID_HOST.fullmatch(host[0]) or _WRAPPED_HOST.fullmatch(host[0])
    return bool(_HAS_SAID_DOT.search(host[0]) or ((cued or signed) and usual))
