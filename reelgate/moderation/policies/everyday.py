"""The settings that can be changed without writing YAML."""

import re
from collections.abc import Iterator, Sequence
from typing import Annotated, Any

from pydantic import ConfigDict, Field

from reelgate.domain.enums import Category, Queue
from reelgate.domain.errors import Invalid
from reelgate.domain.findings import FOUND
from reelgate.domain.submission import Input, PolicyText, ShortText, at_most
from reelgate.policy.loading.editing import with_settings
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.loading.term_lists import DELIMITER
from reelgate.policy.loading.yaml import Place
from reelgate.policy.schema import Policy
from reelgate.policy.schema.lifecycle import Period
from reelgate.policy.schema.rules import Thresholds, Treatment
from reelgate.policy.schema.section import Score
from reelgate.policy.schema.text import Strength

Threshold = Annotated[float, Field(gt=0, le=1)]
Terms = Annotated[PolicyText, Field(description="As people type them: one a line, or with commas between")]


class _Settings(Input):
    model_config = ConfigDict(allow_inf_nan=False)


class CategorySettings(_Settings):
    action: Treatment | None = None
    hold: Threshold | None = Field(default=None, description="Null, if it is given, removes the threshold")
    reject: Threshold | None = Field(default=None, description="Null, if it is given, removes the threshold")


class LevelSettings(_Settings):
    safe_up_to: Score | None = None
    mild_up_to: Score | None = None
    sexualized_up_to: Score | None = None
    explicit_over: Score | None = None


class TermSettings(_Settings):
    category: Category
    strength: Strength
    words: Terms


class EverydaySettings(_Settings):
    """In a change, whatever is left out stays as it is."""

    preset: ShortText | None = None
    categories: Annotated[dict[Category, CategorySettings], at_most(200)] = Field(default={}, max_length=200)
    levels: LevelSettings = LevelSettings()
    deadlines: Annotated[dict[Queue, Period], at_most(20)] = Field(default={}, max_length=20, description="In minutes")
    terms: list[TermSettings] | None = Field(default=None, max_length=500, description="All of your lists")
    exceptions: Terms | None = None


def everyday_settings(policy: Policy) -> EverydaySettings:
    """Returns the settings for the whole platform. The preset and the overrides apply on top of them."""
    # A policy file may hold more terms than one request may, so the limits on input are not checked.
    return EverydaySettings.model_construct(
        preset=policy.preset,
        categories={
            category: CategorySettings(action=rule.action, **dict(policy.thresholds.get(category, Thresholds())))
            for category, rule in policy.categories.items()
        },
        levels=LevelSettings(**policy.levels.model_dump(include=set(LevelSettings.model_fields))),
        deadlines={queue: deadline.minutes for queue, deadline in policy.queues.deadlines.items()},
        terms=[
            TermSettings.model_construct(category=entry.category, strength=entry.strength, words=_as_typed(entry.words))
            for entry in policy.lexicon.terms
        ],
        exceptions=_as_typed(policy.lexicon.exceptions),
    )


def drafted(text: str, wanted: EverydaySettings, shown: str | None = None) -> str:
    """The policy file with these settings. Only those that differ are written.

    `shown` is the file that they were read from, if it has been edited into `text` since. Both sets of edits are kept.
    """
    present = dict(_by_place(everyday_settings(parse_policy(text))))
    before = present if shown in (None, text) else dict(_by_place(everyday_settings(parse_policy(shown or ""))))
    for own in (category for category in wanted.categories if category.is_own):
        parse_policy(text if shown is None else shown).check_has(own)
    # A category that the YAML has just dropped is still in the form.
    kept = ((place, value) for place, value in _by_place(wanted) if place in present)
    changes = {place: value for place, value in kept if value not in (before[place], present[place])}
    if clashes := [".".join(place) for place in changes if present[place] != before[place]]:
        raise Invalid(
            "\n".join(f"{name} was changed in both the form and the YAML. Make them agree." for name in clashes)
        )
    # A file may give `reject` alone and below 0.5, which lowers both. Here an empty `hold` is shown as 0.5.
    for category in sorted({place[1] for place in changes if place[0] == "thresholds"}):
        hold, reject = ((present | changes)["thresholds", category, name] for name in ("hold", "reject"))
        if hold is None and reject is not None and reject < FOUND:
            advice = "lower the first or raise the second"
            raise Invalid(f"thresholds.{category}: hold ({FOUND}) is above reject ({reject}); {advice}.")
    return with_settings(text, changes)


def set_elsewhere(policy: Policy, category: Category) -> list[str]:
    """The preset and the overrides that give the category another action or other thresholds."""
    layers = {f"the preset {policy.preset}": policy.presets[policy.preset]}
    layers |= {str(name): layer for _, group in policy.overrides for name, layer in group.items()}

    def differs(layer: dict[str, Any]) -> bool:
        action = ((layer.get("categories") or {}).get(category) or {}).get("action")
        return action not in (None, policy.categories[category].action) or category in (layer.get("thresholds") or {})

    return [name for name, layer in layers.items() if differs(layer)]


def _by_place(settings: EverydaySettings) -> Iterator[tuple[Place, Any]]:
    if settings.preset:
        yield ("preset",), settings.preset
    for category, rule in settings.categories.items():
        if rule.action:
            yield ("categories", category.value, "action"), rule.action.value
        for name in sorted({"hold", "reject"} & rule.model_fields_set):
            yield ("thresholds", category.value, name), getattr(rule, name)
    yield from ((("levels", name), score) for name, score in settings.levels if score is not None)
    for queue, minutes in settings.deadlines.items():
        yield ("queues", "deadlines", queue.value, "minutes"), int(minutes) if minutes == int(minutes) else minutes
    if settings.terms is not None:
        lists = [entry.model_dump(mode="json") | {"words": _block(entry.words)} for entry in settings.terms]
        yield ("lexicon", "terms"), [entry for entry in lists if entry["words"]] or None
    if settings.exceptions is not None:
        yield ("lexicon", "exceptions"), _block(settings.exceptions)


def _block(words: str) -> str | None:
    return "".join(f"{line.strip()}\n" for line in words.splitlines() if line.strip()) or None


def _as_typed(terms: Sequence[str]) -> str:
    return "\n".join(f'"{term}"' if re.search(DELIMITER, term) else term for term in terms)
