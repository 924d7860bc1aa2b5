"""The shape of a policy. Each module here has its values in the file of the same name in `defaults/`."""

import pickle
from collections.abc import Iterable, Mapping
from functools import cached_property, lru_cache, reduce
from hashlib import sha256
from typing import Any, Self

from reelgate.domain.enums import Category, Queue, ReportReason, Surface
from reelgate.domain.errors import Invalid
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import NoticeReason
from reelgate.policy.merge import merged
from reelgate.policy.schema.banks import BankPolicy
from reelgate.policy.schema.conditions import ConditionPolicy
from reelgate.policy.schema.formats import FormatPolicy
from reelgate.policy.schema.judge import JudgePolicy
from reelgate.policy.schema.lifecycle import LifecyclePolicy, ReportRoute
from reelgate.policy.schema.models import ModelPolicy
from reelgate.policy.schema.notices import NoticePolicy
from reelgate.policy.schema.overrides import Changes, OverridePolicy, Overrides, folded
from reelgate.policy.schema.pictures import PicturePolicy
from reelgate.policy.schema.quality import QualityPolicy
from reelgate.policy.schema.rules import CategoryRule, RulePolicy, Treatment
from reelgate.policy.schema.sponsored import SponsoredPolicy
from reelgate.policy.schema.text import TextPolicy
from reelgate.policy.schema.vision import CategoryLabel, VisionLabel, VisionPolicy

_RETIRED = CategoryRule(action=Treatment.ALLOW)


class Policy(
    OverridePolicy,
    NoticePolicy,
    BankPolicy,
    JudgePolicy,
    VisionPolicy,
    ModelPolicy,
    TextPolicy,
    PicturePolicy,
    QualityPolicy,
    FormatPolicy,
    LifecyclePolicy,
    SponsoredPolicy,
    ConditionPolicy,
    RulePolicy,
):
    def for_item(self, submission: Submission) -> "Policy":
        """The policy with its preset and the overrides for the item's surface, country, city and role applied."""
        surface = submission.surface if submission.surface in self.overrides.surface else None
        country = _entry(self.overrides.country, submission.country)
        city = _entry(self.overrides.city, submission.city)
        role = _entry(self.overrides.creator_role, submission.creator_role)
        # Only names that the policy holds reach the key, so uploads cannot grow the cache.
        key = (surface, country, city, role)
        if key not in self._resolved:
            layers = [
                self.presets[self.preset],
                {} if surface is None else self.overrides.surface[surface],
                {} if country is None else self.overrides.country[country],
                {} if city is None else self.overrides.city[city],
                {} if role is None else self.overrides.creator_role[role],
            ]
            self._resolved[key] = self.changed_by(layers)
        return self._resolved[key]

    def changed_by(self, layers: Iterable[Changes]) -> "Policy":
        """The policy with each layer applied in turn. It has no overrides left, so it resolves to itself."""
        layers = list(layers)
        touched = {name for layer in layers for name in layer}
        settings = reduce(merged, layers, self.model_dump(mode="json", include=touched))
        spent = {"presets": {self.preset: {}}, "overrides": Overrides(surface={}, country={}, city={}, creator_role={})}
        untouched = {name: getattr(self, name) for name in Policy.model_fields}
        return Policy.model_validate(untouched | settings | spent)

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        copy = super().model_copy(update=update, deep=deep)
        for cached in vars(copy).keys() - Policy.model_fields.keys():
            del vars(copy)[cached]
        return copy

    def rule_of(self, category: Category) -> CategoryRule:
        """A category that has been taken out of the policy does nothing."""
        return self.categories.get(category, _RETIRED)

    def __reduce__(self) -> tuple[Any, ...]:
        """Every scan sends its policy to another process, so each side converts a policy only once."""
        return _unpickled, (self._pickled,)

    @cached_property
    def _pickled(self) -> bytes:
        return pickle.dumps({name: getattr(self, name) for name in Policy.model_fields})

    def name_of(self, category: Category) -> str:
        return self.rule_of(category).name or category.replace("_", " ")

    def sentence_for(self, category: Category | None) -> str:
        """The reason that a creator is given. It can hold `{name}`."""
        words = self.notices
        if category is None:
            return words.reasons[NoticeReason.GENERIC]
        fallback = words.own_category if category.is_own else words.reasons[NoticeReason.GENERIC]
        return self.rule_of(category).notice or words.categories.get(category, fallback)

    @property
    def surfaces(self) -> list[Surface]:
        return list(dict.fromkeys([*Surface, *self.own_surfaces]))

    @cached_property
    def report_routes(self) -> dict[ReportReason, ReportRoute]:
        """Each own category is also a reason for a report."""
        own = {
            ReportReason(category): ReportRoute(queue=rule.queue or Queue.B, category=category)
            for category, rule in self.categories.items()
            if category.is_own and not rule.shadow
        }
        return own | self.reports.reasons

    @property
    def codes(self) -> dict[type, list[str]]:
        """Those that are built in and those that it adds."""
        return {Category: [*self.categories], Surface: [*self.surfaces], ReportReason: [*self.report_routes]}

    def check_has(self, code: Category | Surface | ReportReason | None) -> None:
        """Raises Invalid for a code that is neither built in nor added by this policy."""
        if code is not None and code.is_own and code not in (known := self.codes[type(code)]):
            what = type(code).__name__.removeprefix("Report").lower()
            raise Invalid(f"There is no {what} {code.value!r} in the policy. Use one of {', '.join(known)}.")

    @cached_property
    def picture_labels(self) -> dict[str, VisionLabel]:
        """The vision model's labels that are switched on, and one for each category that describes pictures."""
        labels: dict[str, VisionLabel] = {name: label for name, label in self.vision.labels.items() if label.means}
        return labels | {
            f"category {category}": label_of(category, rule)
            for category, rule in self.categories.items()
            if rule.looks_at_pictures
        }

    @cached_property
    def descriptions_stamp(self) -> tuple[str, str]:
        """For texts and for pictures. Each changes with what the categories describe, and is empty if they do not."""
        rules = self.categories.items()
        topics = [(category.value, rule.about, rule.about_threshold) for category, rule in rules if rule.about]
        pictures = [repr(label) for label in self.picture_labels.values() if isinstance(label, CategoryLabel)]
        return _digest(topics), _digest(pictures)

    @cached_property
    def _resolved(self) -> dict[tuple[str | None, ...], "Policy"]:
        return {}


@lru_cache(maxsize=16)
def _unpickled(fields: bytes) -> Policy:
    return Policy.model_construct(**pickle.loads(fields))


def _entry(entries: Iterable[str], name: str | None) -> str | None:
    wanted = None if name is None else folded(name)
    return next((entry for entry in entries if folded(entry) == wanted), None)


def label_of(category: Category, rule: CategoryRule) -> CategoryLabel:
    """It is not validated, as a label from a file may name only a built-in category."""
    fields = {name: getattr(rule, name) for name in ("shows", "does_not_show", "examples", "threshold")}
    return CategoryLabel.model_construct(
        means=category, **{name: one for name, one in fields.items() if one is not None}
    )


def _digest(parts: list[Any]) -> str:
    return sha256(repr(parts).encode()).hexdigest() if parts else ""
