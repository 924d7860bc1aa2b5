"""Addresses in any country's order: a street, a house, an area and a postcode that stand together and add up."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.digits import DIGIT_WORD
from reelgate.detectors.text.pii.word_lists import WORD_EDGE, any_of, comes_before, folded_pattern

_ENOUGH = 3
_CAPITAL = r"[A-Z\u0391-\u03a9\u0400-\u042f]"
_PROPER = rf"{_CAPITAL}[^\W\d]{{1,24}}(?:['-][^\W\d]{{1,24}}){{0,2}}"
_WORD = rf"(?!{any_of('not_a_street_name')}\b)[^\W\d][^\W\d]{{1,24}}"
_UNCASED = r"[\u05d0-\u05ea\u0621-\u06d3\u0900-\u097f]{2,20}"
_HAN, _HANGUL, _THAI = r"(?:(?![是在于於址住到的])[\u4e00-\u9fff])", r"[\uac00-\ud7af]", r"[\u0e01-\u0e4e]"
_OF = r"(?:(?i:de|del|della|delle|dei|degli|di|la|le|los|las|du|des|da|do|das|dos) |[dl]'){0,2}"
_NAME = rf"(?:\d\d? )?(?:{_OF}(?:{_PROPER}|{_CAPITAL}\.)\.? ){{0,3}}{_OF}{_PROPER}"
_SIGN = rf"(?:{any_of('number_signs')}[.:]? ?)"
_COUNTED = rf"(?! ?(?:[%€$]|{any_of('counted')}\b|{any_of('measures')}\b|(?i:[ap]m|days?|hours?|min)\b))"
_NUMBER = rf"(?!20[0-3]\d\b(?!, \S*\d))\d{{1,4}}[A-Za-z]?(?:[/-]\d{{1,4}}[A-Za-z]?){{0,2}}\b(?![.:]\d){_COUNTED}"
_DOOR = r"(?: [A-F] \d{1,3}\b|, \d\d?\. ?(?i:tv|th|mf|og|stock)\b)?"
_HOUSE = rf",? {_SIGN}?{_NUMBER}"
_FIRST = r"(?<![\w$£€.:#/-])\d{1,4}(?: ?(?:bis|ter)|[A-Za-z]|/\d{1,3})?,? "
_STREET = rf"\b{any_of('streets_before_name')}(?:\. ?| |(?<=/))"
_MAYBE_STREET = rf"\b{any_of('doubtful_streets_before_name')}\.? "
_NOT_NUMBERED = rf"(?!(?:{any_of('numbered')}|{any_of('numbered_elsewhere')}|{any_of('reference_cue')})\b)"


class _Part(NamedTuple):
    start: int
    end: int
    role: str
    points: int


# A character belongs to the first pattern that matches it.
_PATTERNS = [
    ("street", 3, rf"(?:{_STREET}|\b(?:Av|Avda|R)\. (?={_NAME},)){_NAME}{_HOUSE}"),
    ("street", 3, r"\b(?i:calle|carrera|cra|cl|kr|avenida|av|diagonal|transversal)\.? \d{1,3} ?[A-Za-z]?(?i: sur| bis)?"
     rf" ?{_SIGN}\d{{1,3}}[A-Za-z]? ?- ?\d{{1,3}}\b"),
    ("street", 3, rf"{_STREET}(?:{_OF}{_WORD} ){{0,2}}{_OF}{_WORD}{_HOUSE}(?! [^\W\d])"),
    ("street", 3, rf"\b(?:{_PROPER}[ -]){{1,3}}{any_of('streets_after_name')}{_HOUSE}"),
    ("street", 3, rf"\b[A-Za-z-]{{3,30}}{any_of('street_endings')} ?{_NUMBER}"),
    ("street", 3, rf"\b[A-Za-z-]{{3,24}} (?i:strasse|str\.|gasse) {_NUMBER}"),
    ("street", 3, rf"\b{_PROPER}-?(?i:weg|platz|allee) {_NUMBER}"),
    ("street", 3, rf"{_FIRST}{any_of('streets_after_number')} (?:{_NAME}|{_OF}{_WORD})"),
    ("street", 3, rf"{_FIRST}(?i:avenue|boulevard|bd)\.? (?:{_NAME}|(?=d){_OF}{_WORD})"),
    ("street", 3, r"\b(?i:p\.? ?o\.? box|postfach|postbus|caixa postal|apartado postal) \d{1,6}\b"),
    ("street", 3, rf"{_HAN}{{1,10}}[市区町村郡]{_HAN}{{0,8}}[\d一二三四五六七八九]{{1,2}}"
     r"(?:丁目 ?\d{1,3}(?:番地?|-)?|-\d{1,3}-(?=\d)|\d{0,2}番地)\d{0,4}号?"),
    ("street", 2, rf"(?:{_STREET}|{_MAYBE_STREET})(?:{_NAME}|(?:{_OF}{_WORD} ){{0,2}}{_OF}{_WORD}){_HOUSE}"),
    ("street", 2, rf"\b[A-Za-z-]{{3,30}}{any_of('doubtful_street_endings')} {_NUMBER}{_DOOR}"),
    ("street", 2, rf"{_FIRST}{any_of('doubtful_streets_after_number')}\.? (?:{_NAME}|{_UNCASED}|(?=d){_OF}{_WORD})"),
    ("street", 2, rf"\b(?:(?i:{DIGIT_WORD})[ -]){{1,4}}(?:{_WORD} ){{1,2}}"
     rf"(?:{any_of('street_kinds')}|{any_of('doubtful_street_kinds')})\b"),
    ("street", 2, rf"{_HAN}{{1,16}}(?:路|街|道|巷|胡同)"
     r"(?:[\d一二三四五六七]段)?(?:\d{1,4}[巷弄]){0,2}\d{1,5}[号號](?![线線])"),
    ("street", 2, rf"\d{{1,4}}(?:/\d{{1,4}})? ?(?:หมู่|ซอย|ถนน|ซ\.|ถ\.) ?(?:{_THAI}{{2,20}}(?: \d{{1,3}}\b)?|\d\d?)"),
    ("house", 1, rf"\b{any_of('house_labels')}[.:]? ?{_SIGN}?-?(?:[A-Z]-?)?{_NUMBER}"),
    ("house", 1, rf"(?<!\w)(?!(?i:no\.? ?|number |#)1\b){_SIGN}{_NUMBER}|\b\d\d?(?:o|°|\.o) ?(?:[A-D]|izq\w*|dcha)\b"),
    ("house", 1, r"\d{1,4}(?:号楼|號樓|号室|单元|[栋棟幢室楼樓]|[동호층])"),
    ("area", 2, rf"\b(?:(?:{_PROPER}|\d{{1,4}}(?:st|nd|rd|th|\.)) ){{1,3}}{any_of('areas_after_name')}\b"),
    ("area", 2, rf"(?:{_STREET}|\b{any_of('areas_before_name')} ){_NAME}"),
    ("area", 2, rf"\b{any_of('uncased_areas')} {_UNCASED}(?: (?!{any_of('house_labels')}){_UNCASED}){{0,2}}"),
    ("area", 2, rf"{_HAN}{{2,16}}(?:小区|花园|公寓|大厦)|\b(?:{_HANGUL}{{2,6}}[시구군] ){{1,3}}"),
    ("area", 2, rf"\bг\. ?{_PROPER}(?=,)"),
    ("area", 2, rf"(?:แขวง|เขต|ตำบล|อำเภอ|จังหวัด){_THAI}{{2,20}}"),
    ("postcode", 1, r"(?:\b(?i:cep|c\.?p|pin|plz)[.:]{0,2} ?|〒 ?)?(?<![\d$£€₹.])"
     rf"(?:\d{{5}}-\d{{3}}|\d{{5,6}}|\d\d-\d{{3}}|\d{{4}}-\d{{3}}|(?<=〒)\d{{3}}-\d{{4}}"
     rf"|\d{{4}} ?[A-Z]{{2}}(?= {_CAPITAL})"
     rf"|(?:(?<=, )\d{{3}} \d\d|(?!19|20)\d{{4}})(?= {_CAPITAL}))\b{_COUNTED}"),
    ("street", 1, rf"\b(?:{_HANGUL}|\d){{2,10}}(?:로|길|동) ?\d{{1,4}}"
     r"(?:번?길 \d{1,4})?(?:-\d{1,3})?(?![\d시분명개년월일번])"),
    ("street", 1, rf"\b(?:(?:Am|An|Im|Auf|Unter) (?:de[rnm] )?)?(?:{_NOT_NUMBERED}{_PROPER} ){{1,3}}"
     rf"(?!19\d\d|20\d\d){_NUMBER}"),
    ("house", 0, r"(?<![\w$£€.:/-])(?:[A-Z]-?)?\d{1,3}(?:[/-]\d{1,4}){0,2}(?=[,،]|\Z)"),
]  # fmt: skip
_PARTS = [(role, points, re.compile(folded_pattern(pattern))) for role, points, pattern in _PATTERNS]
_ANY_NUMBER = re.compile(rf"\d|\b{any_of('living_cue')}|{any_of('address_cue')}")
_BETWEEN = re.compile(
    rf"\.?[ ,،/\n-]{{0,3}}(?:(?:{_OF}{_PROPER}|{_UNCASED})[ ,،/\n-]{{1,3}}){{0,4}}"
    r"|, (?:[a-z]{2,20},? ){1,3}(?<=, )"
)
_BEFORE_POSTCODE = re.compile(rf"{_BETWEEN.pattern}|, (?:[a-z]{{4,20}},? ){{1,3}}")
_TOWN = rf"{_COUNTED} {_PROPER}(?:[ /]{_PROPER})?"
_TOWN_AFTER_POSTCODE, _TOWN_AFTER_COMMA = re.compile(rf",?{_TOWN}"), re.compile(rf",{_TOWN}")
_CITY_WITHIN = re.compile(r"[\u4e00-\u9fff]{2}[市区區县縣镇鎮][\u4e00-\u9fff]")
_LEADING = rf"(?:\W{{0,3}}{any_of('before_address')}){{0,3}}\W{{0,3}}\Z"
_CUES = [
    (points, re.compile(WORD_EDGE + any_of(name) + _LEADING))
    for points, name in ((2, "address_cue"), (1, "living_cue"))
]
_CUE_WORD = re.compile(rf"(?:{any_of('address_cue')}|{any_of('living_cue')}) ")


def _parts(text: str, streets: Iterable[Span]) -> list[_Part]:
    parts = [_Part(*span, "street", _ENOUGH) for span in streets]
    left = list(text)
    for part in parts:
        left[part.start : part.end] = "\0" * (part.end - part.start)
    for role, points, pattern in _PARTS if _ANY_NUMBER.search(text) else ():
        for found in pattern.finditer("".join(left)):
            left[found.start() : found.end()] = "\0" * len(found[0])
            cue = _CUE_WORD.match(found[0])
            parts.append(_Part(found.start() + (cue.end() if cue else 0), found.end(), role, points))
    return sorted(parts)


def _together(text: str, parts: list[_Part]) -> Iterator[list[_Part]]:
    group: list[_Part] = []
    for part in parts:
        between = _BEFORE_POSTCODE if part.role == "postcode" else _BETWEEN
        if group and not between.fullmatch(text, group[-1].end, part.start):
            yield group
            group = []
        group.append(part)
    if group:
        yield group


def addresses_from_parts(text: str, streets: Iterable[Span]) -> Iterator[Span]:
    """`streets` are addresses that are already certain, which the parts beside them only lengthen."""
    for group in _together(text, _parts(text, streets)):
        start, end = group[0].start, group[-1].end
        street, house, area, postcode = (
            [part.points for part in group if part.role == role] for role in ("street", "house", "area", "postcode")
        )
        if not (street or house):
            continue
        town = (_TOWN_AFTER_POSTCODE if group[-1].role == "postcode" else _TOWN_AFTER_COMMA).match(text, end)
        # A name and a number, as in "Apollo 11", are a street only if an address is announced or its postcode follows.
        cue = max((points for points, pattern in _CUES if comes_before(pattern, text, start, 40)), default=0)
        vague = max(street, default=0) < 2 and not (cue or postcode)
        points = cue + min(sum(house), 2) + max(area, default=0) + bool(postcode)
        if not vague or (area and not text[start:end].isascii()):
            points += max(street, default=0) + bool(street and (town or _CITY_WITHIN.search(text, start, end)))
        if points >= _ENOUGH:
            yield start, town.end() if town else end
