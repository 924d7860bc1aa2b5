"""Changing a few settings in an operator's file, keeping its comments and its order."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import partial, reduce
from typing import Any

import yaml

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.loader import PhraseDumper, parse_policy
from reelgate.policy.loading.term_lists import read_term_list, term_lists
from reelgate.policy.loading.yaml import Misread, Place, read_yaml

_NULL = object()
"""A setting that is written as null, where None would remove it."""


def with_settings(text: str, changes: Mapping[Place, Any]) -> str:
    """None removes a setting. `text` is a valid policy, and Invalid is raised if the result is not."""
    if not changes:
        return text
    settings = _settings_of(text)
    for place, value in changes.items():
        _set(settings, place, value)
    plain = _dumped(settings)
    try:
        policy = parse_policy(plain)
    except Invalid as error:
        # The line numbers are those of a file that the caller has not seen.
        raise Invalid("\n".join(fault["message"] for fault in error.extra["errors"])) from None
    # A change to a shared anchor would come out wrong when edited in place.
    with suppress(Misread, Invalid):
        edited = reduce(partial(_in_place, settings), changes, text)
        if parse_policy(edited) == policy:
            return edited
    return plain


def rebased(draft: str, base: str, current: str) -> tuple[str, list[str]]:
    """`current` with the changes that `draft` made to `base`, and the settings in which those replace its own."""
    changes, clashes = {}, []
    for place, was, wanted, present in _differences(*map(_settings_of, (base, draft, current))):
        changes[place] = wanted
        if present != was and _is_collection(was, wanted, present):
            kept = [one for one in present or () if one in (wanted or ()) or one not in (was or ())]
            changes[place] = kept + [one for one in wanted or () if one not in (*kept, *(was or ()))]
        elif present not in (was, wanted):
            clashes.append(".".join(place))
    return with_settings(current, changes), clashes


def _differences(*sections: dict[str, Any], under: Place = ()) -> Iterator[tuple[Place, Any, Any, Any]]:
    """Each setting that differs between the first two, with its value in all three."""
    for name in sections[0] | sections[1]:
        values = was, wanted, present = [_NULL if one.get(name, 0) is None else one.get(name) for one in sections]
        if any(isinstance(value, dict) for value in values):
            yield from _differences(*(one if isinstance(one, dict) else {} for one in values), under=(*under, name))
        elif was != wanted:
            yield (*under, name), was, wanted, present


def _is_collection(*values: Any) -> bool:
    """Whether each is unset or a list of words or entries, to which two people can add."""
    lists = [value for value in values if value is not None]
    return all(isinstance(one, list) and all(isinstance(part, str | dict) for part in one) for one in lists)


def _settings_of(text: str) -> dict[str, Any]:
    document = read_yaml(text)
    for parent, place in term_lists(document):
        if read := read_term_list(parent[place[-1]], place, document):
            parent[place[-1]] = read.terms
    return document.settings


def _dumped(settings: dict[str, Any]) -> str:
    return yaml.dump(settings, Dumper=PhraseDumper, sort_keys=False, allow_unicode=True, width=10_000)


def _in_place(wanted: dict[str, Any], text: str, place: Place) -> str:
    """The text with the smallest group of lines that holds this setting written again from `wanted`."""
    starts, lines = read_yaml(text).lines, [f"{line}\n" for line in text.splitlines()]

    def indent_under(parent: Place) -> str | None:
        """None unless each setting under it starts a line."""
        first = next((inner for inner in starts if inner[:-1] == parent), None)
        if first is None or starts[first] <= starts.get(parent, 0):
            return None
        found = re.match(rf"(\s*)[\"']?{re.escape(first[-1])}[\"']? *:", lines[starts[first] - 1])
        return found[1] if found else None

    if (indent := indent_under(())) is None:
        return "".join(line for line in lines if line.lstrip().startswith("#")) + _dumped(wanted)
    at = place[:1]
    while at != place and at[-1] in wanted and (deeper := indent_under(at)) is not None:
        wanted, at, indent = wanted[at[-1]], place[: len(at) + 1], deeper
    last = at if at in starts else [inner for inner in starts if inner[:-1] == at[:-1]][-1]
    end = min(
        (line - 1 for inner, line in starts.items() if line > starts[last] and inner[: len(last)] != last),
        default=len(lines),
    )
    while re.match(rf"\s*$| {{,{len(indent)}}}#", lines[end - 1]):
        end -= 1
    start = starts[at] - 1 if at in starts else end
    new = _dumped({at[-1]: wanted[at[-1]]}).splitlines() if at[-1] in wanted else []
    if new and start < end and (comment := re.search(r"\s+# .*", lines[start])):
        new[0] += comment[0]
    return "".join([*lines[:start], *(f"{indent}{line}\n" for line in new), *lines[end:]])


def _set(settings: dict[str, Any], place: Place, value: Any) -> None:
    name, rest = place[0], place[1:]
    if rest:
        if not isinstance(settings.get(name), dict):
            settings[name] = {}
        _set(settings[name], rest, value)
        value = settings[name] or None
    if value is None:
        settings.pop(name, None)
    else:
        settings[name] = None if value is _NULL else value
