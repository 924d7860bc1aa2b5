"""Changing a few settings in an operator's file, keeping its comments and its order."""

import io
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.scalarstring import walk_tree

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.loader import PhraseDumper, parse_policy
from reelgate.policy.loading.term_lists import read_term_list, term_lists
from reelgate.policy.loading.yaml import Place, read_yaml

_NULL = object()
"""A setting that is written as null, where None would remove it."""


def with_settings(text: str, changes: Mapping[Place, Any]) -> str:
    """None removes a setting. `text` is a valid policy, and Invalid is raised if the result is not."""
    if not changes:
        return text
    plain = _rewritten(text, changes)
    try:
        policy = parse_policy(plain)
    except Invalid as error:
        # The line numbers are those of a file that the caller has not seen.
        raise Invalid("\n".join(fault["message"] for fault in error.extra["errors"])) from None
    # A change to a shared anchor, or terms whose line breaks YAML folds, would come out wrong when edited in place.
    with suppress(YAMLError, Invalid):
        if parse_policy(edited := _in_place(text, changes)) == policy:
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


def _rewritten(text: str, changes: Mapping[Place, Any]) -> str:
    settings = _settings_of(text)
    for place, value in changes.items():
        _set(settings, place, value)
    return yaml.dump(settings, Dumper=PhraseDumper, sort_keys=False, allow_unicode=True, width=10_000)


def _in_place(text: str, changes: Mapping[Place, Any]) -> str:
    editor, written = YAML(), io.StringIO()
    editor.preserve_quotes, editor.width = True, 10_000
    editor.indent(mapping=2, sequence=4, offset=2)
    settings = editor.load(text)
    if settings is None:
        settings = {}
        written.write(text.rstrip() + "\n" if text.strip() else "")
    elif not settings:
        settings.fa.set_block_style()
    for place, value in changes.items():
        # This turns each text of several lines into a block.
        walk_tree(wrapped := [value])
        _set(settings, place, wrapped[0])
    editor.dump(settings, written)
    return written.getvalue()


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
