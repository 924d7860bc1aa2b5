"""Runs of digits, as they are typed, spelt out or dictated."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from reelgate.detectors.text.pii.word_lists import DIGIT_WORDS, WORD_EDGE, any_of, comes_before, whole_word

DIGIT_WORD = "|".join(sorted(DIGIT_WORDS, key=len, reverse=True))
PHONE_CUE = whole_word("phone_cue")
DIRECT_CUE = re.compile(rf"{PHONE_CUE.pattern}(?:\W{{0,3}}{any_of('after_phone_cue')}{WORD_EDGE}){{0,4}}\W{{0,4}}\Z")
# Any sign but those of prices, times, sums and sentences.
ODD_SEPARATOR = re.compile(r" ?[^\w\s\0.()/*~,:!?%$€£₹=+×°\"'&-]{1,3} ?| ?\n ?")
SAID_SEPARATOR = re.compile(rf"[,.]{{0,3}} (?:{any_of('dictation_links')},? ){{1,2}}")
MISHEARD_SEPARATOR = re.compile(rf", (?!(?i:or|and)\b|{PHONE_CUE.pattern})[A-Za-z]{{1,6}} ?")
"""Speech recognition often writes another short word for the "then" between two groups."""

_REPEATS = {"double": 2, "triple": 3, "treble": 3, "doble": 2, "quadruple": 4}
_GROUP = re.compile(
    rf"(?<![a-z])(?:({'|'.join(_REPEATS)})[ -](?=[a-z]|\d))?((?(1)(?:\d|{DIGIT_WORD})|(?:{DIGIT_WORD})))(?![a-z])"
    r"|(?:(?<=\d[.-])(?:o|o?l)(?=\d))?\d+(?:(?:o|o?l)\d+)*",
    re.I,
)
_SEPARATOR = re.compile(rf"[ .()/_*~-]{{0,3}}| ?(?:dash|dot) ?|{ODD_SEPARATOR.pattern}", re.I)
# A clock's seconds or opening hours would begin or end a number. Colons separate no phone's digits.
_TIME = re.compile(r"(?<=\d):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?|\.\d{3})(?!\d)|(?<= )(?:24/7|\d\d?[ap]m)\b")
_CELL_EDGE = re.compile(r"\d ?[\n|] ?(?=\d)")
_EDGES_IN_A_TABLE = 3
_WHOLE_NUMBER, _LONGEST_SAID_GROUP = 10, 6


class Group(NamedTuple):
    digits: str
    start: int
    end: int
    spelt: bool


def digits_of(groups: list[Group]) -> str:
    return "".join(group.digits for group in groups)


def _groups(text: str) -> Iterator[Group]:
    for found in _GROUP.finditer(_TIME.sub(lambda time: ":" * len(time[0]), text)):
        if word := (found[2] or "").lower():
            digits = word if word.isdecimal() else DIGIT_WORDS.get(word, "")
            digits *= _REPEATS.get((found[1] or "").lower(), 1)
        else:
            digits = found[0].lower().replace("o", "0").replace("l", "1")
        yield Group(digits, *found.span(), spelt=bool(word))


def _continues(text: str, run: list[Group], group: Group, between: str) -> bool:
    last = run[-1]
    unfinished = len(digits_of(run[-_WHOLE_NUMBER:])) < _WHOLE_NUMBER and len(group.digits) <= _LONGEST_SAID_GROUP
    if between == ", ":
        # Dictation has commas between its digits; elsewhere a comma separates numbers.
        one_by_one = last.spelt or group.spelt or 1 in (len(last.digits), len(group.digits))
        return one_by_one or (unfinished and comes_before(DIRECT_CUE, text, run[0].start, 40))
    if unfinished and {len(last.digits), len(group.digits)} <= {3, 4} and MISHEARD_SEPARATOR.fullmatch(between):
        return comes_before(DIRECT_CUE, text, run[0].start, 40)
    return bool(_SEPARATOR.fullmatch(between) or (unfinished and SAID_SEPARATOR.fullmatch(between)))


def runs_of(text: str) -> Iterator[list[Group]]:
    table = len(_CELL_EDGE.findall(text)) >= _EDGES_IN_A_TABLE
    run: list[Group] = []
    for group in _groups(text):
        if run:
            last, between = run[-1], text[run[-1].end : group.start]
            tens = last.spelt and group.spelt and len(last.digits) == 2 and between in " -"
            if tens and re.fullmatch("[2-9]0[1-9]", last.digits + group.digits):
                run[-1] = Group(last.digits[0] + group.digits, last.start, group.end, spelt=True)
                continue
            if not _continues(text, run, group, ", " if table and between.strip(" ") in ("\n", "|") else between):
                yield run
                run = []
        run.append(group)
    if run:
        yield run
