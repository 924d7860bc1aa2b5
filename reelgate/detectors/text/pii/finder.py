"""Personal data and links in a text, as evidence."""

import re
from collections.abc import Iterable, Iterator

from reelgate.detectors.text.matches import Evidence
from reelgate.detectors.text.normalize.unicode import Folded, Span
from reelgate.detectors.text.pii.addresses import find_addresses, find_fine_locations
from reelgate.detectors.text.pii.emails import find_emails
from reelgate.detectors.text.pii.payments import find_bank_details, find_contact_handles, find_payment_handles
from reelgate.detectors.text.pii.phones import find_phones
from reelgate.detectors.text.pii.urls import find_links, find_payment_requests
from reelgate.detectors.text.pii.word_lists import any_of, comes_before, whole_word
from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind
from reelgate.policy.schema.text import Strength, TextScoring

_SOMEONE_ELSES = whole_word("someone_elses")
_PAYING = re.compile(rf"(?<!not )(?<!n't )(?<!never )\b{any_of('payment_cue')}\b(?! ?pal)[^.!?\n]*\Z")
_OWN = re.compile(r"\b(?:my|our|mine|me|us)\b", re.I)
_PRIVATE = (Kind.EMAIL, Kind.PHONE, Kind.ADDRESS, Kind.BANK_DETAILS)


class _Claims:
    """Gives each character to the first rule that finds it, so that a card's digits are not also a phone number."""

    def __init__(self, text: str) -> None:
        self.unclaimed = text
        self.found: list[tuple[Kind, Span]] = []

    def take(self, kind: Kind, spans: Iterable[Span]) -> None:
        chars = list(self.unclaimed)
        for start, end in spans:
            if "\0" not in chars[start:end]:
                chars[start:end] = "\0" * (end - start)
                self.found.append((kind, (start, end)))
        self.unclaimed = "".join(chars)


def _is_someone_elses(text: str, start: int) -> bool:
    cues = list(_SOMEONE_ELSES.finditer(text, max(0, start - 60), start))
    return bool(cues) and not _OWN.search(text, cues[-1].end(), start)


def find_details(folded: Folded, scoring: TextScoring, scanned: bool) -> Iterator[Evidence]:
    """`scanned` is for a QR code, which exists to be followed: a payment link in one is a request to pay."""
    text = folded.text
    links = list(find_links(text))
    claims = _Claims(text)
    claims.take(Kind.PAYMENT_HANDLE, find_payment_requests(text))
    claims.take(
        Kind.PAYMENT_HANDLE,
        (link.span for link in links if (link.path or scanned) and link.leads_to(scoring.payment_sites)),
    )
    claims.take(Kind.EMAIL, find_emails(claims.unclaimed))
    claims.take(Kind.BANK_DETAILS, find_bank_details(claims.unclaimed))
    claims.take(Kind.PAYMENT_HANDLE, find_payment_handles(claims.unclaimed))
    claims.take(
        Kind.PHONE, (link.span for link in links if link.host == "wa.me" and link.path.strip("+")[:7].isdigit())
    )
    claims.take(Kind.PHONE, find_phones(claims.unclaimed, scoring.phone_regions))
    claims.take(Kind.ADDRESS, find_addresses(claims.unclaimed))
    claims.take(
        Kind.CONTACT_HANDLE, (link.span for link in links if link.path and link.leads_to(scoring.contact_sites))
    )
    claims.take(Kind.CONTACT_HANDLE, find_contact_handles(claims.unclaimed))
    claims.take(Kind.FINE_LOCATION, find_fine_locations(claims.unclaimed))

    for kind, (start, end) in claims.found:
        span = folded.span(start, end)
        doxxing = kind in _PRIVATE and _is_someone_elses(text, start)
        yield Evidence(Category.PII, kind.value, Strength.STRONG, span, Kind.DOXXING if doxxing else kind)
        if kind in (Kind.PAYMENT_HANDLE, Kind.BANK_DETAILS) and (scanned or comes_before(_PAYING, text, start, 45)):
            yield Evidence(Category.OFF_PLATFORM_PAYMENT, "payment_destination", Strength.CERTAIN, span)
    for link in links:
        if link.leads_to(scoring.adult_sites):
            strength = Strength.STRONG if link.path or link.has_scheme or scanned else Strength.LIKELY
            yield Evidence(Category.SOLICITATION, "adult_site", strength, folded.span(*link.span))
            yield Evidence(Category.SEXUAL, "adult_site", strength, folded.span(*link.span), Kind.EXPLICIT_LANGUAGE)
