"""Payment and contact details: cards, bank accounts, wallets, and handles on other services."""

import re
from collections.abc import Iterator

from stdnum import iban, luhn

from reelgate.detectors.text.normalize.frequency import COMMON, english
from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.word_lists import any_of, comes_before, whole_word

_CARD = re.compile(
    r"(?<![\d+])(?:[2-6]\d{3}([ .-]{0,3})\d{4}\1\d{4}\1\d{4}|3\d{3}([ .-]?)\d{6}\2\d{4,5}|[3-6](?: \d){14,15})(?!\d)"
)
_REFERENCE = re.compile(rf"\b{any_of('reference_cue')}\b(?:\W{{0,3}}(?i:number|no|is)\b){{0,2}}\W{{0,4}}\Z")
_IBAN = re.compile(r"(?<![a-z0-9])[a-z]{2} ?\d\d(?=((?:[ -]?[a-z0-9]){11,30}))", re.I)
_ACCOUNT = re.compile(
    r"\b(?:sort code|routing(?: number| no)?|(?:bank )?(?:account|acct|a/c) (?:number|no)|bank account|ifsc(?: code)?)"
    r"(?: is)?\W{0,4}(\d(?:[ -]?\d){5,17}|[a-z]{4}0\w{6})\b",
    re.I,
)
_UPI = re.compile(rf"(?<![\w.-])[\w.-]{{2,64}}@{any_of('upi_banks')}\b(?!\.\w)")
_WALLET = re.compile(
    r"\b(?:0x[0-9a-fA-F]{40}|(?i:bc1|ltc1)[ac-hj-np-zAC-HJ-NP-Z02-9]{25,62}"
    r"|(?=\w{0,33}[a-z])(?=\w{0,33}[A-Z])(?=.\w{0,33}\d)[13T][1-9A-HJ-NP-Za-km-z]{25,34})\b"
)
_CASHTAG = re.compile(r"(?<![\w$])[$£]([A-Za-z][\w-]{1,19})(?<!-)(?![\w$])")
_BRAND = re.compile(any_of("payment_brands"))
_CASHTAG_CUE = re.compile(rf"\b{any_of('cashtag_cue')}\b(?:\W{{1,3}}\w+){{0,3}}\W{{0,4}}\Z")
_CODE_OR_MARKET = whole_word("code_or_market")
_VARIABLE = re.compile(rf"(?:_|(?<=[a-z])(?=[A-Z])){any_of('variable_endings')}s?\Z")
_OPERATOR = re.compile(r" ?[.+]?=|->|[\[(]|\.\w+\(")
_NAME = r"\w[\w.-]{1,38}\w"
_LINKING = r"(?: (?:me|us|is|id|handle|name|username|user|tag|at|on)){0,3}"
_MARKED = (
    rf"{_LINKING}(?:[ :=>-]{{0,4}}(?P<marked>@{_NAME})"
    rf"|(?P<colon> ?[:=] ?| - )?(?(colon)| )(?P<bare>{_NAME}(?:#\d{{4}})?))(?![\w@])"
)
_PAYMENT_HANDLE = re.compile(rf"\b{any_of('payment_brands')}\b{_MARKED}", re.I)
_CONTACT_HANDLE = re.compile(rf"(?:\b{any_of('contact_apps')}\b|👻){_MARKED}", re.I)
_HANDLE_THEN_APP = re.compile(
    rf"(?<!\w)(@{_NAME}) on (?:({any_of('payment_brands')})|{any_of('contact_apps')})\b", re.I
)
_INVITED_HANDLE = re.compile(
    rf"\b(?:dm|message|contact|add|reach|text|find|follow) (?:me|us)(?: at| on)?:? (@{_NAME})", re.I
)


def find_bank_details(text: str) -> Iterator[Span]:
    for found in _IBAN.finditer(text):
        # Words may follow with nothing but a space between, so each possible end is tried.
        for end in range(found.end(1), found.end() + 10, -1):
            compact = re.sub("[ -]", "", text[found.start() : end])
            ends_here = text[end - 1].isalnum() and not text[end : end + 1].isalnum()
            if ends_here and iban.is_valid(compact, check_country=False):
                yield found.start(), end
                break
    for found in _CARD.finditer(text):
        if luhn.is_valid(re.sub(r"\D", "", found[0])) and not comes_before(_REFERENCE, text, found.start(), 30):
            yield found.span()
    yield from (found.span(1) for found in _ACCOUNT.finditer(text))


def _handles(pattern: re.Pattern[str], text: str) -> Iterator[Span]:
    for found in pattern.finditer(text):
        name = (found["bare"] or "").lower()
        handle_like = re.search(r"[a-z]{2}(?:[_.]\w|#?\d)|_[a-z]", name) and not name.endswith(".com")
        if found["marked"]:
            yield found.span("marked")
        elif handle_like or (found["colon"] and name.isalpha() and name != "removed" and english(name) < 2):
            yield found.span("bare")


def _is_cashtag(text: str, found: re.Match[str]) -> bool:
    """Variables, share tickers and words with a dollar sign for their S are written in the same way."""
    name = found[1]
    if comes_before(_BRAND, text, found.start(), 20):
        return True
    ticker = name.isupper() and not name[-1].isdigit()
    if len(name) < (6 if ticker else 5) or english(f"s{name.lower()}") > 2 or english(name.lower()) > COMMON + 1:
        return False
    if comes_before(_CASHTAG_CUE, text, found.start(), 40):
        return True
    if ticker or _VARIABLE.search(name) or _OPERATOR.match(text, found.end()):
        return False
    return name[-2:].isdigit() or not _CODE_OR_MARKET.search(text, max(0, found.start() - 100), found.end() + 100)


def find_payment_handles(text: str) -> Iterator[Span]:
    yield from (found.span() for pattern in (_UPI, _WALLET) for found in pattern.finditer(text))
    yield from (found.span() for found in _CASHTAG.finditer(text) if _is_cashtag(text, found))
    yield from _handles(_PAYMENT_HANDLE, text)
    yield from (found.span(1) for found in _HANDLE_THEN_APP.finditer(text) if found[2])


def find_contact_handles(text: str) -> Iterator[Span]:
    """A handle with the service that it is on. A bare mention is another user of the platform."""
    yield from _handles(_CONTACT_HANDLE, text)
    yield from (found.span(1) for pattern in (_HANDLE_THEN_APP, _INVITED_HANDLE) for found in pattern.finditer(text))
