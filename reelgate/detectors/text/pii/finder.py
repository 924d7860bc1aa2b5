"""Runs the rules for personal data and links, in order of precedence."""

import re
from collections.abc import Iterable, Iterator

from reelgate.detectors.text.matches import Match
from reelgate.detectors.text.normalize.unicode import UNSPACED, Folded, Span
from reelgate.detectors.text.pii.addresses import find_addresses, find_fine_locations
from reelgate.detectors.text.pii.emails import find_emails
from reelgate.detectors.text.pii.identity import find_id_numbers
from reelgate.detectors.text.pii.payments import find_bank_details, find_contact_handles, find_payment_handles
from reelgate.detectors.text.pii.phones import find_phones, regions_of_scripts
from reelgate.detectors.text.pii.word_lists import any_of, comes_before, whole_word
from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind
from reelgate.domain.links import find_links, find_payment_requests
from reelgate.policy.schema.text import Strength, TextScoring

_SOMEONE_ELSES = whole_word("someone_elses")
_PAYING = re.compile(rf"(?<!not )(?<!n't )(?<!never )\b{any_of('payment_cue')}\b(?! ?pal)[^.!?\n]*\Z")
_UNSPACED = re.compile(f"[{UNSPACED}]")
_OWN = re.compile(r"\b(?:my|our|mine|me|us)\b", re.I)
_PRIVATE = (Kind.EMAIL, Kind.PHONE, Kind.ADDRESS, Kind.ID_NUMBER, Kind.BANK_DETAILS)


class _SpanAllocator:
    """Gives each character to the first rule that finds it, so that a card's digits are not also a phone number."""

    def __init__(self, text: str) -> None:
        self.remaining = text
        self.found: list[tuple[Kind, Span]] = []

    def take(self, kind: Kind, spans: Iterable[Span]) -> None:
        chars = list(self.remaining)
        for start, end in spans:
            if "\0" not in chars[start:end]:
                chars[start:end] = "\0" * (end - start)
                self.found.append((kind, (start, end)))
        self.remaining = "".join(chars)

    def remaining_of(self, text: str) -> str:
        return "".join(left if left == "\0" else char for left, char in zip(self.remaining, text, strict=True))


def _is_someone_elses(text: str, start: int) -> bool:
    cues = list(_SOMEONE_ELSES.finditer(text, max(0, start - 60), start))
    return bool(cues) and not _OWN.search(text, cues[-1].end(), start)


def find_pii(folded: Folded, scoring: TextScoring, scanned: bool) -> Iterator[Match]:
    """`scanned` is for a QR code, which exists to be followed: a payment link in one is a request to pay."""
    # Text in a script without spaces runs straight into an address or a link. Only the rules that know it read it.
    text = _UNSPACED.sub(" ", folded.text)
    links = list(find_links(text))
    spans_found = _SpanAllocator(text)
    spans_found.take(Kind.PAYMENT_HANDLE, find_payment_requests(text))
    spans_found.take(
        Kind.PAYMENT_HANDLE,
        (link.span for link in links if (link.path or scanned) and link.leads_to(scoring.payment_sites)),
    )
    spans_found.take(Kind.EMAIL, find_emails(spans_found.remaining))
    spans_found.take(Kind.ID_NUMBER, find_id_numbers(spans_found.remaining_of(folded.text)))
    spans_found.take(Kind.BANK_DETAILS, find_bank_details(spans_found.remaining))
    spans_found.take(Kind.PAYMENT_HANDLE, find_payment_handles(spans_found.remaining))
    spans_found.take(
        Kind.PHONE, (link.span for link in links if link.host == "wa.me" and link.path.strip("+")[:7].isdigit())
    )
    regions = (*scoring.phone_regions, *regions_of_scripts(folded.original))
    spans_found.take(Kind.PHONE, find_phones(spans_found.remaining_of(folded.text), regions))
    spans_found.take(Kind.ADDRESS, find_addresses(spans_found.remaining_of(folded.text)))
    spans_found.take(
        Kind.CONTACT_HANDLE, (link.span for link in links if link.path and link.leads_to(scoring.contact_sites))
    )
    spans_found.take(Kind.CONTACT_HANDLE, find_contact_handles(spans_found.remaining))
    spans_found.take(Kind.FINE_LOCATION, find_fine_locations(spans_found.remaining))

    for kind, (start, end) in spans_found.found:
        span = folded.span(start, end)
        doxxing = kind in _PRIVATE and _is_someone_elses(text, start)
        yield Match(Category.PII, kind.value, Strength.STRONG, span, Kind.DOXXING if doxxing else kind)
        if kind in (Kind.PAYMENT_HANDLE, Kind.BANK_DETAILS) and (scanned or comes_before(_PAYING, text, start, 45)):
            yield Match(Category.OFF_PLATFORM_PAYMENT, "payment_destination", Strength.CERTAIN, span)
    for link in links:
        if link.leads_to(scoring.adult_sites):
            strength = Strength.STRONG if link.path or link.has_scheme or scanned else Strength.LIKELY
            yield Match(Category.SOLICITATION, "adult_site", strength, folded.span(*link.span))
            yield Match(Category.SEXUAL, "adult_site", strength, folded.span(*link.span), Kind.EXPLICIT_LANGUAGE)
