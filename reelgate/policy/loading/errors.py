"""Putting what is wrong with a policy into words that name the line, the value and the fix."""

from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from reelgate.policy.loading.yaml import Document, Place

_RENAMED = "CHANGELOG.md lists the keys that were renamed or removed"
_FIXES = {
    "bool_parsing": "write true or false",
    "bool_type": "write true or false",
    "float_parsing": "write a plain number, with a point for decimals, such as 0.5",
    "float_type": "write a number",
    "int_parsing": "write a whole number, with no unit",
    "int_type": "write a whole number",
    "int_from_float": "write a whole number",
    "list_type": "write a list, such as [first, second]",
    "string_type": "write text, in quotes if it starts with # or looks like a number",
}

_MAX_EXPLAINED = 500
"""Few faults are shown, and suggesting a name for each unknown setting is slow."""


@dataclass(frozen=True)
class Fault:
    line: int
    message: str


def explained(error: ValidationError, document: Document, known: dict[str, Any], under: Place = ()) -> list[Fault]:
    """`known` holds the settings that exist, and `under` is the override in which the error arose."""
    faults = []
    details = error.errors(include_url=False)
    misnamed = {detail["loc"][:-1] for detail in details if detail["loc"][-1:] == ("[key]",)}
    settings: dict[Place, list[str]] = {}
    for inner in filter(None, document.lines):
        if not inner[-1].isdigit():
            settings.setdefault(inner[:-1], []).append(inner[-1])
    for detail in details[:_MAX_EXPLAINED]:
        if detail["type"] == "missing" and detail["loc"][:-1] in misnamed:
            continue
        place = tuple(str(step) for step in detail["loc"] if step != "[key]")
        message = f"{'.'.join(under + place)[:200] or 'the policy'}{_complaint(detail, _at(known, place))}."
        # A rule about a whole section is blamed on the first of the file's settings that it names.
        named = [name for name in settings.get(under + place, ()) if name in detail["msg"]]
        faults.append(Fault(document.line_of((*under, *place, *named[:1])), message))
    return faults


def switches_for_numbers(document: Document, changes: Any, known: Any, place: Place = ()) -> Iterator[Fault]:
    """Validation would read `true` as 1, and so switch a threshold off without a word."""
    if isinstance(changes, dict) and isinstance(known, dict):
        for key, value in changes.items():
            yield from switches_for_numbers(document, value, known.get(key), (*place, key))
    elif isinstance(changes, bool) and type(known) in (int, float):
        yield Fault(
            document.line_of(place), f"{'.'.join(place)} is {_shown(changes)}: write a number, such as {known}."
        )


def _complaint(detail: ErrorDetails, neighbours: Any) -> str:
    kind, value = detail["type"], detail["input"]
    advice = detail["msg"].removeprefix("Value error, ").replace("Input should", "it should").rstrip(".")
    if kind == "extra_forbidden":
        return f" is not a setting; {_meant(str(detail['loc'][-1])[:100], neighbours)}. {_RENAMED}"
    if kind == "missing":
        return " is missing; add it"
    if detail["loc"][-1:] == ("[key]",):
        return f" is not a known name: {advice}"
    if kind == "value_error" and isinstance(value, dict):
        return f": {advice}"
    if kind in ("model_type", "dict_type"):
        usual = neighbours.get(detail["loc"][-1]) if isinstance(neighbours, dict) and detail["loc"] else None
        example = f", such as {', '.join(list(usual)[:4])}" if isinstance(usual, dict) and usual else ""
        return f" is {_shown(value)}: write `name: value` settings under it{example}"
    return f" is {_shown(value)}: {_FIXES.get(kind, advice)}"


def _meant(name: str, neighbours: Any) -> str:
    if not isinstance(neighbours, dict):
        return "delete it"
    heading, dot, rest = name.partition(".")
    if dot and heading in neighbours:
        return f"write `{heading}:` and indent {rest} under it"
    if close := get_close_matches(name.lower(), list(neighbours), n=1, cutoff=0.75):
        return f"write {close[0]}"
    if homes := [heading for heading, inner in neighbours.items() if isinstance(inner, dict) and name in inner]:
        return f"indent it under `{homes[0]}:`"
    return f"use one of {', '.join(neighbours)}"


def _at(known: Any, place: Place) -> Any:
    """The settings that stand beside this one."""
    for step in place[:-1]:
        known = known.get(step) if isinstance(known, dict) else None
    return known


def _shown(value: Any) -> str:
    if value is None:
        return "empty"
    text = str(value).lower() if isinstance(value, bool) else repr(value)
    return text if len(text) <= 80 else f"{text[:77]}..."
