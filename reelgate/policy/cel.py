"""Compiling and evaluating a rule's condition, in the Common Expression Language."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

MAX_LENGTH = 1000
_MAX_LOOPS = 2
VARIABLES = {
    **dict.fromkeys(("item.surface", "item.country", "item.locale", "item.language", "item.city"), "string"),
    **dict.fromkeys(("item.caption", "item.title", "item.declared_category", "item.creator_role"), "string"),
    **dict.fromkeys(("item.languages", "item.hashtags", "item.link_hosts", "item.badges"), "list<string>"),
    "item.media": "string",
    "item.links": "int",
    "item.sponsored": "bool",
    "item.metadata": "map<string,dyn>",
    "account.id": "string",
    "account.strikes": "int",
    "account.minor": "bool",
    # As `dyn`, a number compares with both whole numbers and fractions.
    "item.seconds": "dyn",
    "account.age_days": "dyn",
    "scores": "map<string,dyn>",
}
_STRING = re.compile(r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\"""")
_LOOP = re.compile(r"\.\s*(all|exists|exists_one|filter|map)\s*\(")
_FAULT = re.compile(r"<input>:(\d+):(\d+): (.*?)(?: \(in container ''\))?$", re.M)
_SCORE = re.compile(r"""(?<![\w.])scores\s*(?:\.\s*(\w+)\b(?!\s*\()|\[\s*["'](\w+)["']\s*\])""")


class ConditionFailed(Exception):
    """Its message can quote the item's metadata."""


@cache
def _environment() -> Any:
    from cel_expr_python import cel

    return cel.NewEnv(variables={name: cel.Type(kind) for name, kind in VARIABLES.items()})


@lru_cache(maxsize=1000)
def compiled(condition: str) -> Any:
    """Raises ValueError with the place of the fault. The library ends a condition after 10,000 turns of its loops."""
    try:
        expression = _environment().compile(condition)
    except RuntimeError as error:
        found = _FAULT.search(str(error))
        line, column, fault = found.groups() if found else ("1", "1", str(error))
        known = f"; the names are {', '.join(sorted(VARIABLES))}" if "undeclared reference" in fault else ""
        place = f"column {column}" + (f" of its line {line}" if line != "1" else "")
        raise ValueError(f"at {place}, {fault}{known}") from None
    if expression.return_type().name() not in ("BOOL", "DYN"):
        raise ValueError("it must be true or false, such as item.links > 0")
    code = _STRING.sub("", condition)
    loops = _LOOP.findall(code)
    # Either could double a text's length at each turn of a loop.
    if len(loops) > _MAX_LOOPS or "map" in loops or (loops and "+" in code):
        raise ValueError(
            f"it could cost too much; use at most {_MAX_LOOPS} of all, exists and filter, with no map or +"
        )
    return expression


def scores_named(condition: str) -> set[str]:
    return {dotted or indexed for dotted, indexed in _SCORE.findall(condition)}


def holds(condition: str, variables: Mapping[str, Any]) -> bool:
    try:
        result = compiled(condition).eval(data=variables)
    except RuntimeError as error:
        raise ConditionFailed(str(error)[:200]) from None
    if not isinstance(value := result.value(), bool):
        raise ConditionFailed(str(value)[:200] if result.type().name() == "ERROR" else "It is neither true nor false.")
    return value
