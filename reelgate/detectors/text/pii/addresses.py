"""Street addresses, and places named more closely than a city."""

import re
from collections.abc import Iterator

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.address_parts import addresses_from_parts
from reelgate.detectors.text.pii.word_lists import any_of, comes_before, whole_word

_NAME = rf"(?!{any_of('not_a_street_name')}\b)(?:[^\W\d][\w'.-]{{0,24}}|\d{{1,3}}(?:st|nd|rd|th))"
_PROPER = r"[A-Z][a-z'-]{1,24}"
_UNIT = r"(?i:apt|apartment|flat|unit|suite|ste)\.? ?#?\d{1,5}[A-Za-z]?|#\d{1,5}"
_BRITISH_POSTCODE = r"[A-Z]{1,2}\d[A-Z\d]? \d[ABD-HJLNP-UW-Z]{2}"
_POSTCODE = rf"(?:[A-Z]{{2}},? )?\d{{5,6}}(?:-\d{{4}})?|{_BRITISH_POSTCODE}|[A-Z]\d[A-Z] \d[A-Z]\d"
_STREET = re.compile(
    rf"(?:\b(?:{_UNIT}),? )?(?<![\w$£€.:#/-])(?<![Tt]op )\d{{1,5}}[A-Za-z]?,? (?P<name>(?:{_NAME} ){{1,3}}?)"
    rf"(?:(?P<sure>{any_of('street_kinds')})|(?P<kind>{any_of('doubtful_street_kinds')}))\b"
    r"(?! (?i:food|art|style|trip|race|bike|wear|photo|fighter|patrick)s?)"
    rf"(?: [NS][EW]\b)?(?:\.?,? (?:{_UNIT}))?(?P<postcode>\.?,?(?: {_PROPER},?){{0,3}} (?:{_POSTCODE})\b)?"
)
_FINE = re.compile(
    r"(?<![\d.])-?\d{1,2}\.\d{3,9}°? ?[NS]?, ?-?\d{1,3}\.\d{3,9}"
    rf"|\b{_BRITISH_POSTCODE}\b|\b(?:[A-Z]{{2}}|(?i:zip|zip code|postcode|pin code|pincode):?) \d{{5,6}}\b"
    rf"|\b(?i:on|at|off|near|in|by) (?:{_PROPER} |\d{{1,3}}(?:st|nd|rd|th) ){{1,3}}"
    r"(?:Street|St|Avenue|Ave|Road|Rd|Boulevard|Blvd|Lane|Drive|Square)\b"
    rf"|\b(?i:(?:based|living|live|located|studio) in) (?!{any_of('cities')},)"
    rf"(?:{_PROPER} ?){{1,3}}, {any_of('cities')}\b(?!,| and| &)"
    r"|\b(?i:corner of) \w{2,20}(?: \w{2,9})? (?:and|&) (?:[A-Z]\w{1,20}|\d+\w\w)"
    rf"|\b(?i:near|next to|opposite|behind|above) (?:the )?(?:{_PROPER} ){{1,3}}"
    r"(?i:station|metro|school|mall|park|church|market|tower)\b"
    rf"|\b(?:{_PROPER} ){{1,2}}(?i:neighbou?rhood|apartments|nagar)\b"
    rf"|\b(?i:apartment|apt|flat|sector) \d{{1,4}}[A-Za-z]?\b"
)
_HOME_CUE = whole_word("home_cue")
_NUMBERED = re.compile(rf"\b{any_of('numbered')}\.? ?\Z")
_MEASURE = re.compile(rf"{any_of('measures')}\b")
_NAMED_AFTER = re.compile(rf" \(?{any_of('named_after_streets')}s?\b")


def find_addresses(text: str) -> Iterator[Span]:
    return addresses_from_parts(text, _english_streets(text))


def _english_streets(text: str) -> Iterator[Span]:
    for found in _STREET.finditer(text):
        at_home = found["postcode"] or comes_before(_HOME_CUE, text, found.start(), 25)
        capitals = found["name"][0].isupper() and (found["kind"] or " ")[0].isupper()
        if at_home or ((found["sure"] or capitals) and not _is_a_count(text, found)):
            yield found.span()


def _is_a_count(text: str, found: re.Match[str]) -> bool:
    """Whether the number is that of an episode or a day, a distance, or a count of things named after a street."""
    return bool(
        comes_before(_NUMBERED, text, found.start(), 14)
        or _MEASURE.match(found["name"])
        or _NAMED_AFTER.match(text, found.end())
    )


def find_fine_locations(text: str) -> Iterator[Span]:
    return (found.span() for found in _FINE.finditer(text))
