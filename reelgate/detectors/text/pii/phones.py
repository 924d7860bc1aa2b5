"""Phone numbers in digits or words, as distinct from dates, prices and ids."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

import phonenumbers
from phonenumbers import PhoneNumberType

from reelgate.detectors.text.normalize.frequency import COMMON, frequency
from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.digits import (
    DIRECT_CUE,
    MISHEARD_SEPARATOR,
    ODD_SEPARATOR,
    PHONE_CUE,
    SAID_SEPARATOR,
    Group,
    digits_of,
    runs_of,
)
from reelgate.detectors.text.pii.word_lists import WORD_EDGE, any_of, comes_before, whole_word

_SHORTEST, _LONGEST = 7, 15
_OPENING = re.compile(r"(?:\(?\+ ?\(?|\bplus |\()\Z", re.I)
_NORTH_AMERICAN = re.compile(r"(?:1[ .-]?)?\(?[2-9]\d\d(?:\) ?|[ .-]{1,3})\d{3}[ .-]{1,3}\d{4}")
OTHER_NUMBER_FORMATS = re.compile(
    r"(?:\d\d?[./-]\d\d?[./-](?:19|20)?\d\d|(?:19|20)\d\d[./-]\d\d?[./-]\d\d?)(?:[ -].*)?"  # dates
    r"|(?:(?:19|20)\d\d[ /-]{0,3}){2,}"  # years
    r"|\d{1,3}(?:\.\d{1,3}){3}|\d+\.\d+|\d{1,3}(?:[. ]\d{3})*[. ]000"  # network addresses, decimals, round sums
    r"|(?:\d+\.\d\d?[ /-]{1,3})+\d+\.\d\d?|97[89][\d -]{10,14}"  # lists of prices or times, book numbers
)
_COUNTING_CUE = whole_word("counting_cue")
_HELPLINE = re.compile(rf"(?:0|1|44|49|61|91|34|33|39|31|52|64|353)?{any_of('helplines')}")
_EMERGENCY = re.compile(any_of("emergency_numbers"))
_PUBLIC_SERVICE = whole_word("public_service")
_HOTLINE = re.compile(r"\bhot ?line\b", re.I)
_OWN_LINE = re.compile(r"\b(?:my|(?:call|text|ring|reach|whats ?app) me)\b(?: [\w-]+){0,3}\W{0,3}\Z", re.I)
_HELPLINE_REGIONS = ("US", "GB", "IE", "AU", "NZ", "IN", "ZA", "DE", "AT", "CH", "FR", "ES", "IT", "NL", "BR", "MX")
_SERVICE_TYPES = (PhoneNumberType.TOLL_FREE, PhoneNumberType.SHARED_COST, PhoneNumberType.UAN)
_LIST_CUE = re.compile(rf"\b{any_of('list_cue')}\b(?: (?i:are|from|of|at|in))?\W{{0,3}}\Z")
_BEFORE, _AFTER = re.compile(r"[a-z0-9_-]*\Z", re.I), re.compile(r"(?:(?:x|ext)\d{1,5}\b)?([a-z0-9_-]*)", re.I)
_SCRIPTS = {
    ("CN", "TW"): re.compile("[\u4e00-\u9fff]"),
    ("JP",): re.compile("[\u3040-\u30ff]"),
    ("KR",): re.compile("[\uac00-\ud7af]"),
    ("TH",): re.compile("[\u0e01-\u0e30]"),
    ("EG", "SA", "AE", "IR", "PK"): re.compile("[\u0621-\u064a]"),
    ("RU", "UA"): re.compile("[\u0430-\u044f]{3}"),
}
_INVITATION = re.compile(r"\W{1,3}(?:call|text|ring|whats ?app) (?:me|us)\b", re.I)
_REFERENCE = re.compile(
    rf"(?:{WORD_EDGE}{any_of('reference_cue')}{WORD_EDGE}(?:\W{{0,3}}(?i:number|no|nr|id|is|was)\b){{0,2}}\W{{0,4}}|[$€£₹=]|\w/|\b[A-Z]{{1,4}}-?)\Z"
)
_UNIT = re.compile(
    r" ?(?:[%€$]|(?:views|likes|followers|points|steps|km|miles|dollars|euros|people|years)\b)|:\d", re.I
)


@lru_cache(maxsize=4096)
def _parsed(digits: str, region: str | None) -> phonenumbers.PhoneNumber | None:
    try:
        return phonenumbers.parse(digits, region)
    except phonenumbers.NumberParseException:
        return None


def _is_national(groups: list[str], regions: Sequence[str]) -> bool:
    """Nearly any ten digits are valid somewhere, so they must also be written as that country writes them."""
    digits = "".join(groups)
    for region in regions:
        if (number := _parsed(digits, region)) and phonenumbers.is_valid_number(number):
            usual = re.findall(r"\d+", phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.NATIONAL))
            if digits[0] == "0" and "".join(usual) == digits:
                return True
            if len(groups) > 1 and groups in (usual, [usual[0].lstrip("0"), *usual[1:]]):
                return True
            if region == "CN" and re.fullmatch(r"1[3-9]\d{9}", digits) and len(groups) in (1, 3):
                return True
            if len(groups) == 1 and region in ("US", "IN") and len(digits.removeprefix("1")) == 10 and digits[0] != "0":
                return region == "US" or digits[0] in "6789"
    return False


def regions_of_scripts(text: str) -> list[str]:
    """The countries whose national numbers a text in their script is likely to hold."""
    return [region for regions, script in _SCRIPTS.items() if script.search(text) for region in regions]


def _is_inside_an_id(text: str, start: int, end: int) -> bool:
    """Letters may touch a phone number only if they make a word, as in "call4155550132"."""
    before, after = _BEFORE.search(text, max(0, start - 40), start), _AFTER.match(text, end, end + 40)
    for touching in (before[0] if before else "", after[1] if after else ""):
        words = re.findall("[a-z]+", touching.lower())
        ordinary = (PHONE_CUE.fullmatch(word) or (word[1:] and frequency(word) >= COMMON + 1) for word in words)
        if words and (any(map(str.isdigit, touching)) or not all(ordinary)):
            return True
    return False


def _is_a_list(text: str, groups: list[Group], start: int) -> bool:
    """Sizes and settings: they are named as such, are all round, or go up or down by like steps."""
    if len(groups) < 2 or any(group.spelt for group in groups):
        return False
    values = [int(group.digits) for group in groups]
    steps = [after - before for before, after in pairwise(values)]
    even = len(steps) > 2 and (all(0 < step <= 10 for step in steps) or all(-10 <= step < 0 for step in steps))
    doubling = len(steps) > 1 and all(after in (2 * before, 4 * before) for before, after in pairwise(values))
    spaced = "-" not in text[start : groups[-1].end]
    rounded = spaced and all(value % 10 == 0 for value in values)
    return even or doubling or rounded or comes_before(_LIST_CUE, text, start, 24)


def _is_counting(text: str, groups: list[Group], cued: bool) -> bool:
    """Beats, frets and repetitions: they mostly move by one step, stay as low as fingers or dice, or are named."""
    doubled = any(
        group.spelt and group.digits[1:] and len(set(group.digits)) == 1 and group.digits != "11" for group in groups
    )
    if len(groups) < 6 or doubled:
        return False
    values = [int(group.digits or 0) for group in groups]
    steps = Counter(abs(after - before) for before, after in pairwise(values) if after != before)
    if max(steps.values(), default=0) >= 0.7 * (len(values) - 1):
        return True
    named = _COUNTING_CUE.search(text, max(0, groups[0].start - 40), groups[-1].end + 25)
    return not cued and (bool(named) or all(1 <= value <= 6 for value in values))


def _is_public(text: str, groups: list[Group], regions: Sequence[str]) -> bool:
    """A known helpline, or a free or shared-cost number named as one. No name makes a mobile or a landline public."""
    digits, start, end = digits_of(groups), groups[0].start, groups[-1].end
    if _HELPLINE.fullmatch(digits) or (len(groups) > 2 and all(_EMERGENCY.fullmatch(one.digits) for one in groups)):
        return True
    around = max(0, start - 80), end + 50
    service = _PUBLIC_SERVICE.search(text, *around)
    if not (service or _HOTLINE.search(text, *around)) or comes_before(_OWN_LINE, text, start, 40):
        return False
    dialled = "+" + digits if "+" in text[max(0, start - 2) : start] else digits
    # Without a prefix, one country's free number is another's mobile.
    if dialled[0] not in "+01" and not _NORTH_AMERICAN.fullmatch(text[start:end]):
        regions = [region for region in regions if region not in _HELPLINE_REGIONS]
    else:
        regions = (*regions, *_HELPLINE_REGIONS)
    numbers = filter(None, (_parsed(dialled, region) for region in regions))
    return any(phonenumbers.number_type(number) in _SERVICE_TYPES[: None if service else 1] for number in numbers)


def _is_phone(text: str, groups: list[Group], start: int, whole: bool, regions: Sequence[str]) -> bool:
    digits = digits_of(groups)
    written, pauses = SAID_SEPARATOR.subn(" ", text[start : groups[-1].end])
    written = ODD_SEPARATOR.sub(" ", written)
    if written.lstrip("(").lower().startswith(("+", "plus")) or (digits.startswith("00") and len(digits) > 11):
        number = _parsed("+" + digits.removeprefix("00"), None)
        check = phonenumbers.is_possible_number if whole else phonenumbers.is_valid_number
        return number is not None and (check(number) or bool(_NORTH_AMERICAN.fullmatch(written.lstrip("+"))))
    if len(digits) < 9 and not any(group.spelt for group in groups) and MISHEARD_SEPARATOR.search(written):
        return False
    shaped = bool(_NORTH_AMERICAN.fullmatch(written))
    trunk = digits[0] == "0" and len(groups[0].digits) > 1 and len(digits) in (10, 11, 12)
    if not (whole or shaped or trunk) or (OTHER_NUMBER_FORMATS.fullmatch(written) and not (trunk and len(groups) == 5)):
        return False
    invited = comes_before(DIRECT_CUE, text, start, 40) or bool(_INVITATION.match(text, groups[-1].end))
    if not invited and (_is_a_list(text, groups, start) or _is_inside_an_id(text, start, groups[-1].end)):
        return False
    # "Phone" or "text" is often about something else, so a short number must follow it directly.
    cued = invited or (len(digits) > 8 and comes_before(PHONE_CUE, text, start, 32))
    reference = _REFERENCE.search(text, max(0, start - 32), start)
    if (reference and not PHONE_CUE.match(reference[0]) and not (cued and shaped)) or _UNIT.match(text, groups[-1].end):
        return False
    counting = digits in "012345678910" or digits in "109876543210"
    if (shaped and not pauses) or (whole and invited and not (counting and len(groups) > 4)):
        return True
    if _is_counting(text, groups, cued):
        return False
    if whole and cued:
        return True
    if whole and (sum(group.spelt for group in groups) > (0 if pauses else 2) or len(groups) == len(digits)):
        return len(digits) in (10, 11, 12) and len(set(digits)) > 2 and digits[:4] * 2 != digits[:8]
    return len(digits) >= 9 and _is_national([group.digits for group in groups], regions)


def _longest_from(text: str, run: list[Group], first: int, regions: Sequence[str]) -> tuple[Span, int] | None:
    opening = _OPENING.search(text, max(0, run[first].start - 5), run[first].start)
    bracket_closes = text[run[first].end : run[first].end + 1] == ")"
    start = opening.start() if opening and (opening[0] != "(" or bracket_closes) else run[first].start
    if opening and opening[0].startswith("(+") and not bracket_closes:
        start += 1
    for stop in range(min(len(run), first + _LONGEST), first, -1):
        groups = run[first:stop]
        fits = _SHORTEST <= sum(len(group.digits) for group in groups) <= _LONGEST
        if fits and _is_phone(text, groups, start, len(groups) == len(run), regions):
            return (start, groups[-1].end), stop
    return None


def find_phones(text: str, regions: Sequence[str]) -> Iterator[Span]:
    for run in runs_of(text):
        first = 0
        while first < len(run):
            found = _longest_from(text, run, first, regions)
            if found and not _is_public(text, run[first : found[1]], regions):
                yield found[0]
            first = found[1] if found else first + 1
