"""Trying every preset and override at load, alone and together, so that none can fail on an upload."""

from collections.abc import Iterator
from itertools import product
from math import prod
from typing import Any

from pydantic import ValidationError

from reelgate.policy.loading.errors import Fault, explained, switches_for_numbers
from reelgate.policy.loading.yaml import Document, Place
from reelgate.policy.schema import Policy
from reelgate.policy.schema.overrides import Changes, OverridePolicy

MAX_COMBINATIONS = 5_000

Layers = dict[Place, Changes]


def override_faults(policy: Policy, document: Document) -> list[Fault]:
    known = policy.model_dump(mode="json")
    presets: Layers = {("presets", name): changes for name, changes in policy.presets.items()}
    groups: list[Layers] = [
        {("overrides", group, str(name)): changes for name, changes in entries.items()}
        for group, entries in policy.overrides
    ]
    faults = [
        fault
        for layers in (presets, *groups)
        for place, changes in layers.items()
        for fault in _alone(policy, document, known, place, changes)
    ]
    chosen: Place = ("presets", policy.preset)
    return faults or list(_together(policy, document, known, [{chosen: presets[chosen]}, *groups]))


def _alone(policy: Policy, document: Document, known: dict[str, Any], place: Place, changes: Changes) -> list[Fault]:
    if nested := [name for name in changes if name in OverridePolicy.model_fields]:
        message = f"{'.'.join(place)} sets {nested[0]}, which belongs at the top of the file; move it there."
        return [Fault(document.line_of((*place, nested[0])), message)]
    try:
        policy.changed_by([changes])
    except ValidationError as error:
        return explained(error, document, known, place)
    return list(switches_for_numbers(document, changes, known, place))


def _together(policy: Policy, document: Document, known: dict[str, Any], groups: list[Layers]) -> Iterator[Fault]:
    """Settings depend on each other only within a section, so only layers that share one can clash."""
    for section in known:
        choices = [choice for layers in groups if (choice := _distinct(layers, section))]
        if len(choices) < 2:
            continue
        if prod(len(choice) + 1 for choice in choices) > MAX_COMBINATIONS:
            message = (
                f"the overrides of {section} combine in over {MAX_COMBINATIONS:,} ways; use fewer distinct values."
            )
            yield Fault(document.line_of(("overrides",)), message)
            continue
        for picks in product(*([None, *choice.items()] for choice in choices)):
            layers = dict(pick for pick in picks if pick)
            try:
                policy.changed_by(layers.values())
            except ValidationError as error:
                *others, last = sorted(layers, key=document.line_of)
                fault = explained(error, document, known, last)[0]
                yield Fault(fault.line, f"together with {' and '.join(map('.'.join, others))}, {fault.message}")
                break


def _distinct(layers: Layers, section: str) -> Layers:
    places = {repr(changes[section]): place for place, changes in layers.items() if section in changes}
    return {place: {section: layers[place][section]} for place in places.values()}
