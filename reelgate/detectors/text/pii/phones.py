"""Phone numbers in digits or words, as distinct from dates, prices and ids."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import phonenumbers

from reelgate.detectors.text.normalize.frequency import COMMON, frequency
from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.word_lists import DIGIT_WORDS, WORD_EDGE, any_of, comes_before, whole_word

_SHORTEST, _LONGEST = 7, 15
_REPEATS = {"double": 2, "triple": 3}
_WORD = "|".join(sorted(DIGIT_WORDS, key=len, reverse=True))
_GROUP = re.compile(
    rf"(?:(?<=\d[.-])(?:o|o?l)(?=\d))?\d+(?:(?:o|o?l)\d+)*|(?<![a-z])(?:(double|triple) )?({_WORD})(?![a-z])", re.I
)
# Any sign but those of prices, times, sums and sentences.
_ODD_SEPARATOR = re.compile(r" ?[^\w\s\0.()/*~,:!?%$€£₹=+×°\"'&-]{1,3} ?| ?\n ?")
_SEPARATOR = re.compile(rf"[ .()/_*~-]{{0,3}}| ?(?:dash|dot) ?|{_ODD_SEPARATOR.pattern}", re.I)
_OPENING = re.compile(r"(?:\(?\+ ?\(?|\bplus |\()\Z", re.I)
_NORTH_AMERICAN = re.compile(r"(?:1[ .-]?)?\(?[2-9]\d\d(?:\) ?|[ .-]{1,3})\d{3}[ .-]{1,3}\d{4}")
_OTHER_NUMBER_FORMATS = re.compile(
    r"(?:\d\d?[./-]\d\d?[./-](?:19|20)?\d\d|(?:19|20)\d\d[./-]\d\d?[./-]\d\d?)(?:[ -].*)?"  # dates
    r"|(?:(?:19|20)\d\d[ /-]{0,3}){2,}"  # years
    r"|\d{1,3}(?:\.\d{1,3}){3}|\d+\.\d+|\d{1,3}(?:[. ]\d{3})*[. ]000"  # network addresses, decimals, round sums
    r"|(?:\d+\.\d\d?[ /-]{1,3})+\d+\.\d\d?|97[89][\d -]{10,14}"  # lists of prices or times, book numbers
)
_TIMECODE = re.compile(r"(?<=\d):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?|\.\d{3})(?!\d)")
_PHONE_CUE = whole_word("phone_cue")
_DIRECT_CUE = re.compile(rf"{_PHONE_CUE.pattern}(?:\W{{0,3}}{any_of('after_phone_cue')}{WORD_EDGE}){{0,4}}\W{{0,4}}\Z")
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


class _Group(NamedTuple):
    digits: str
    start: int
    end: int
    spelt: bool


def _groups(text: str) -> Iterator[_Group]:
    # A clock's seconds would begin a number with whatever digits follow them. Colons separate no phone's digits.
    for found in _GROUP.finditer(_TIMECODE.sub(lambda time: ":" * len(time[0]), text)):
        if found[2]:
            digits = DIGIT_WORDS.get(found[2].lower(), "") * _REPEATS.get((found[1] or "").lower(), 1)
        else:
            digits = found[0].lower().replace("o", "0").replace("l", "1")
        yield _Group(digits, *found.span(), spelt=bool(found[2]))


def _runs(text: str) -> Iterator[list[_Group]]:
    run: list[_Group] = []
    for group in _groups(text):
        if run:
            last, between = run[-1], text[run[-1].end : group.start]
            if (
                last.spelt
                and group.spelt
                and re.fullmatch("[2-9]0[1-9]", last.digits + group.digits)
                and len(last.digits) == 2
                and between in " -"
            ):
                run[-1] = _Group(last.digits[0] + group.digits, last.start, group.end, spelt=True)
                continue
            # Dictation has commas between its digits; elsewhere a comma separates numbers.
            dictated = between == ", " and (last.spelt or len(last.digits) == 1 or len(group.digits) == 1)
            if not (dictated or _SEPARATOR.fullmatch(between)):
                yield run
                run = []
        run.append(group)
    if run:
        yield run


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
        ordinary = (_PHONE_CUE.fullmatch(word) or (word[1:] and frequency(word) >= COMMON + 1) for word in words)
        if words and (any(map(str.isdigit, touching)) or not all(ordinary)):
            return True
    return False


def _is_a_list(text: str, groups: list[_Group], start: int) -> bool:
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


def _is_phone(text: str, groups: list[_Group], start: int, whole: bool, regions: Sequence[str]) -> bool:
    digits = "".join(group.digits for group in groups)
    written = _ODD_SEPARATOR.sub(" ", text[start : groups[-1].end])
    if written.lstrip("(").lower().startswith(("+", "plus")) or (digits.startswith("00") and len(digits) > 11):
        number = _parsed("+" + digits.removeprefix("00"), None)
        check = phonenumbers.is_possible_number if whole else phonenumbers.is_valid_number
        return number is not None and (check(number) or bool(_NORTH_AMERICAN.fullmatch(written.lstrip("+"))))
    shaped = bool(_NORTH_AMERICAN.fullmatch(written))
    trunk = digits[0] == "0" and len(groups[0].digits) > 1 and len(digits) in (10, 11, 12)
    if not (whole or shaped or trunk) or (
        _OTHER_NUMBER_FORMATS.fullmatch(written) and not (trunk and len(groups) == 5)
    ):
        return False
    invited = comes_before(_DIRECT_CUE, text, start, 40) or bool(_INVITATION.match(text, groups[-1].end))
    if not invited and (_is_a_list(text, groups, start) or _is_inside_an_id(text, start, groups[-1].end)):
        return False
    # "Phone" or "text" is often about something else, so a short number must follow it directly.
    cued = invited or (len(digits) > 8 and comes_before(_PHONE_CUE, text, start, 32))
    reference = _REFERENCE.search(text, max(0, start - 32), start)
    if (reference and not _PHONE_CUE.match(reference[0]) and not (cued and shaped)) or _UNIT.match(
        text, groups[-1].end
    ):
        return False
    counting = digits in "012345678910" or digits in "109876543210"
    if shaped or (whole and cued and not (counting and len(groups) > 4)):
        return True
    if whole and (sum(group.spelt for group in groups) > 2 or len(groups) == len(digits)):
        return len(digits) in (10, 11, 12) and not counting and len(set(digits)) > 2 and digits[:4] * 2 != digits[:8]
    return len(digits) >= 9 and _is_national([group.digits for group in groups], regions)


def _longest_from(text: str, run: list[_Group], first: int, regions: Sequence[str]) -> tuple[Span, int] | None:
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
    for run in _runs(text):
        first = 0
        while first < len(run):
            if found := _longest_from(text, run, first, regions):
                yield found[0]
            first = found[1] if found else first + 1
