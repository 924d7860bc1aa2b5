"""Numbers of identity cards, passports and social insurance."""

import re
from collections.abc import Iterator
from importlib import import_module

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.detectors.text.pii.digits import digits_of, runs_of
from reelgate.detectors.text.pii.phones import OTHER_NUMBER_FORMATS
from reelgate.detectors.text.pii.word_lists import WORD_EDGE, any_of, comes_before

# The keys are modules of `stdnum`. No other kind of number is written in these shapes.
_SHAPES = {
    "us.ssn": r"\d{3}-\d\d-\d{4}",
    "br.cpf": r"\d{3}\.\d{3}\.\d{3}-\d\d",
    "cl.rut": r"\d\d?\.\d{3}\.\d{3}-[\dkK]",
    "ar.cuit": r"2[0347]-\d{8}-\d",
    "mx.curp": r"[A-Z]{4}\d{6}[HM][A-Z]{5}\w\d",
    "es.dni": r"\d{8}-?[A-Z]",
    "es.nie": r"[XYZ]-?\d{7}-?[A-Z]",
    "it.codicefiscale": r"[A-Z]{6}\d\d[A-Z]\d\d[A-Z]\d{3}[A-Z]",
    "fr.nir": r"[12] \d\d \d\d \d[\dAB] \d{3} \d{3} \d\d",
    "be.nn": r"\d\d\.\d\d\.\d\d-\d{3}\.\d\d",
    "ch.ssn": r"756\.\d{4}\.\d{4}\.\d\d",
    "se.personnummer": r"(?:19|20)?\d{6}-\d{4}",
    "fi.hetu": r"\d{6}[A-]\d{3}[A-Y]",
    "cn.ric": r"\d{6}(?:19|20)\d{9}[\dXx]",
    "kr.rrn": r"\d{6}-[1-4]\d{6}",
    "th.pin": r"\d-\d{4}-\d{5}-\d\d-\d",
    "pk.cnic": r"\d{5}-\d{7}-\d",
    "in_.pan": r"[A-Z]{3}P[A-Z]\d{4}[A-Z]",
    "in_.aadhaar": r"(?<!\d )[2-9]\d{3} \d{4} \d{4}(?! \d)",
}
# These names are also words or other abbreviations, so the number must pass the check of its kind.
_SHORT_NAMES = {
    "sin|nas": "ca.sin",
    "pan": "in_.pan",
    "nie|nif": "es.nie es.dni pt.nif",
    "rut|run": "cl.rut",
    "rfc": "mx.rfc",
    "cuit": "ar.cuit",
    "bsn": "nl.bsn",
    r"t\.?c": "tr.tckimlik",
    "nir|secu": "fr.nir",
    "ahv|avs": "ch.ssn",
    "cnp": "ro.cnp",
    "cpr": "dk.cpr",
    "ppsn?": "ie.pps",
    "nik": "id.nik",
    "tfn": "au.tfn",
    "oib": "hr.oib",
    "(?:my|his|her) id|id(?= n)": "za.idnr pl.pesel tr.tckimlik il.idnr in_.aadhaar cn.ric th.pin ro.cnp br.cpf es.dni",
}
_LINKING = rf"(?:[^\w\0]{{0,3}}{any_of('after_id_name')}){{0,4}}[^\w\0$€£₹]{{0,4}}"
_NUMBER = re.compile(
    r"(?:[A-Z]{2} (?=\d)|[A-Za-z]{1,6}-?)?\d[\dA-Za-z]{0,19}(?:[ ./-]\d[\dA-Z]{0,11}){0,10}(?:-[A-Zk]\b| [A-D]\b)?",
    re.A,
)
_NAMED = re.compile(rf"{WORD_EDGE}{any_of('id_names')}{_LINKING}(?<![A-Za-z](?=[A-Za-z]))")
_SHORTLY_NAMED = {re.compile(rf"\b(?i:{name})\b{_LINKING}"): kinds.split() for name, kinds in _SHORT_NAMES.items()}
_SHAPED = {kind: re.compile(rf"(?<![\w./+-]){shape}(?![\w/-]|\.\d)", re.A) for kind, shape in _SHAPES.items()}
_REFERENCE = re.compile(
    rf"{WORD_EDGE}(?!(?i:id)\b)(?:{any_of('reference_cue')}|{any_of('list_cue')}|(?i:voucher|coupon|gift card))"
    r"(?:\W{0,3}(?i:number|no|id|is)\b){0,2}\W{0,4}\Z"
)
_AMOUNT = re.compile(rf" ?(?:[%€$]|{any_of('counted')}\b)")
_FEWEST_DIGITS = 6


def _is_valid(kind: str, number: str) -> bool:
    return bool(import_module(f"stdnum.{kind}").is_valid(number))


def _named(text: str) -> Iterator[Span]:
    starts = {name.end() for name in _NAMED.finditer(text)}
    for found in filter(None, (_NUMBER.match(text, start) for start in sorted(starts))):
        # Colombia groups its ten digits as a network address is grouped.
        other = (OTHER_NUMBER_FORMATS.fullmatch(found[0]) and found[0].count(".") != 3) or _AMOUNT.match(
            text, found.end()
        )
        if sum(map(str.isdigit, found[0])) >= _FEWEST_DIGITS and not other:
            yield found.span()
    for run in runs_of(text) if starts else ():
        if run[0].start in starts and any(group.spelt for group in run) and len(digits_of(run)) >= _FEWEST_DIGITS:
            yield run[0].start, run[-1].end


def find_id_numbers(text: str) -> Iterator[Span]:
    yield from _named(text)
    if not re.search(r"\d{3}", text):
        return
    for kind, shape in _SHAPED.items():
        for found in shape.finditer(text):
            if not comes_before(_REFERENCE, text, found.start(), 32) and _is_valid(kind, found[0]):
                yield found.span()
    for name, kinds in _SHORTLY_NAMED.items():
        for cue in name.finditer(text):
            number = _NUMBER.match(text, cue.end())
            if not number or comes_before(_REFERENCE, text, cue.start(), 20):
                continue
            if any(_is_valid(kind, number[0]) for kind in kinds):
                yield number.span()
