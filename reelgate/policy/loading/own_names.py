"""Checking the categories, surfaces and report reasons that a policy adds, and every place that names one."""

from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from reelgate.domain.enums import Category, ReportReason, Surface
from reelgate.domain.open_enum import OpenEnum
from reelgate.policy import cel
from reelgate.policy.loading.errors import Fault
from reelgate.policy.loading.yaml import Document, Place
from reelgate.policy.rules.conditions import failures_on_a_bare_item
from reelgate.policy.schema import Policy
from reelgate.policy.schema.vision import MAX_SENTENCES

_RESERVED = ("bank", "none", "redacted", "broken_file", "papers", "moderator")
"""Stored subjects, reasons and metrics already give these words a meaning."""
_DECLARED_IN = {Category: "categories", Surface: "own_surfaces", ReportReason: "reports.reasons"}
_FOR_ACCOUNTS = ("accounts", "ended", "still_suspended")


def own_name_faults(policy: Policy, document: Document) -> list[Fault]:
    if document.blank:
        return []
    faults = [*_misspelt(policy), *_undeclared(policy, policy, ())]
    for place, changes in _layers(policy):
        changed = policy.changed_by([changes])
        faults += (fault for fault in _undeclared(policy, changed, place) if fault[0][len(place)] in changes)
    rules = policy.categories.values()
    if sum(len(rule.shows) + len(rule.does_not_show) + len(rule.about) for rule in rules) > MAX_SENTENCES // 4:
        faults.append((("categories",), f"have more than {MAX_SENTENCES // 4} sentences; delete some"))
    return [Fault(document.line_of(place), f"{'.'.join(place)} {fault}.") for place, fault in faults]


def own_name_warnings(policy: Policy, document: Document) -> Iterator[Fault]:
    for number, name, failure in failures_on_a_bare_item(policy):
        advice = "Every such item would be held. Test for a key first, as in has(item.metadata.key) && ..."
        message = f"the rule {name!r} fails on an item with no metadata ({failure}). {advice}"
        yield Fault(document.line_of(("rules", str(number), "when")), message)
    for place, changes in _layers(policy):
        if place[0] == "overrides" and any(name in (changes.get("notices") or {}) for name in _FOR_ACCOUNTS):
            message = "an override does not change the notices about accounts. Translate them in notices.translations."
            yield Fault(document.line_of((*place, "notices")), message)


def _layers(policy: Policy) -> Iterator[tuple[Place, dict[str, Any]]]:
    yield from ((("presets", name), changes) for name, changes in policy.presets.items())
    for group, entries in policy.overrides:
        yield from ((("overrides", group, str(name)), changes) for name, changes in entries.items())


def _misspelt(policy: Policy) -> Iterator[tuple[Place, str]]:
    """Taken for a new name, a slip in a built-in one would leave the built-in setting as it was."""
    added: dict[Place, OpenEnum] = {("reports", "reasons", str(reason)): reason for reason in policy.reports.reasons}
    added |= {("categories", str(code)): code for code, rule in policy.categories.items() if not rule.name}
    for place, code in added.items():
        if code.is_own and (close := get_close_matches(code, [*map(str, type(code))], n=1, cutoff=0.85)):
            otherwise = ", or give your own category a `name`" if isinstance(code, Category) else ""
            yield place, f"is not a known name: write {close[0]!r}{otherwise}"
    for reserved in _RESERVED:
        if reserved in policy.categories:
            yield ("categories", reserved), "is a reserved word; choose another"


def _undeclared(whole: Policy, policy: Policy, under: Place) -> Iterator[tuple[Place, str]]:
    known = whole.codes
    named = list(_own_codes(policy.model_dump(exclude={"vision", "text_scoring"}), under))
    for number, rule in enumerate(policy.rules):
        for name in sorted(cel.scores_named(rule.when) - {*whole.categories}):
            yield (*under, "rules", str(number), "when"), f"reads scores.{name[:50]}, but there is no such category"
    for place, code in named:
        if code not in known[type(code)]:
            close = get_close_matches(code, [*map(str, known[type(code)])], n=1, cutoff=0.75)
            advice = f"write {close[0]!r}" if close else f"use one of {', '.join(known[type(code)])}"
            what = "is not a known name" if place[-1] == code else f"is {code.value!r}, which is not a known name"
            yield place, f"{what}: {advice}, or add it under {_DECLARED_IN[type(code)]}"


def _own_codes(value: Any, place: Place) -> Iterator[tuple[Place, OpenEnum]]:
    if isinstance(value, OpenEnum) and value.is_own:
        yield place, value
    elif isinstance(value, dict | list | tuple):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _own_codes(key, (*place, str(key)))
            yield from _own_codes(inner, (*place, str(key)))
