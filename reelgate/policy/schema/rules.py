"""What is done about each level, category and check, and what a surface adds."""

from enum import StrEnum
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, field_validator, model_validator

from reelgate.domain.enums import Category, Check, Level, Queue, Restriction, Surface
from reelgate.domain.findings import FOUND, Kind, Source
from reelgate.domain.places import Countries
from reelgate.policy.schema.notices import Sentence as Wording
from reelgate.policy.schema.section import Score, Section
from reelgate.policy.schema.vision import MAX_EXAMPLES, Example, Sentence

EDITS = frozenset(
    {
        Restriction.BLURRED,
        Restriction.BLURRED_PREVIEW,
        Restriction.MUTED,
        Restriction.SENSITIVE_OVERLAY,
        Restriction.REDACTED,
        Restriction.BLOCKED_IN_COUNTRY,
    }
)
"""Restrictions that report a change to the content, so that nobody can simply switch them on."""


def _for_review(queue: Queue) -> Queue:
    if queue is Queue.APPEAL:
        raise ValueError("only appeals go to that queue; use A, B or C")
    return queue


def _publishable(level: Level) -> Level:
    if level is Level.EXPLICIT:
        raise ValueError("explicit content is never published; use safe, mild or sexualized")
    return level


def _limit(restriction: Restriction) -> Restriction:
    if restriction in EDITS:
        raise ValueError("that follows from blurring, redaction or `blocked_in`; use a limit such as no_recommendation")
    return restriction


ReviewQueue = Annotated[Queue, AfterValidator(_for_review)]
PublishableLevel = Annotated[Level, AfterValidator(_publishable)]
Limits = list[Annotated[Restriction, AfterValidator(_limit)]]


class Treatment(StrEnum):
    ALLOW = "allow"
    LIMIT = "limit"
    AGE_GATE = "age_gate"
    REDACT = "redact"
    HOLD = "hold"
    REJECT = "reject"


DsaCategory = Literal[
    "ANIMAL_WELFARE", "CONSUMER_INFORMATION", "CYBER_VIOLENCE", "CYBER_VIOLENCE_AGAINST_WOMEN",
    "DATA_PROTECTION_AND_PRIVACY_VIOLATIONS", "ILLEGAL_OR_HARMFUL_SPEECH", "INTELLECTUAL_PROPERTY_INFRINGEMENTS",
    "NEGATIVE_EFFECTS_ON_CIVIC_DISCOURSE_OR_ELECTIONS", "OTHER_VIOLATION_TC", "PROTECTION_OF_MINORS",
    "RISK_FOR_PUBLIC_SECURITY", "SCAMS_AND_FRAUD", "SELF_HARM", "UNSAFE_AND_PROHIBITED_PRODUCTS", "VIOLENCE",
]  # fmt: skip
Sentences = Annotated[list[Sentence], BeforeValidator(lambda given: [given] if isinstance(given, str) else given)]


class Rule(Section):
    action: Treatment
    queue: ReviewQueue | None
    strike: bool


def _optional(default: Any, **limits: Any) -> Any:
    """A key that the effective policy lists only where it is set."""
    return Field(default=default, exclude_if=lambda value: value == default, **limits)


class CategoryRule(Rule):
    """It has defaults, because an operator's own categories are not in `defaults/`."""

    queue: ReviewQueue | None = None
    strike: bool = False
    name: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=80)] | None = _optional(None)
    notice: Wording | None = _optional(None)
    shows: Sentences = _optional([], max_length=50)
    does_not_show: Sentences = _optional([], max_length=100)
    threshold: float | None = _optional(None, ge=0, le=30)
    examples: list[Example] = _optional([], max_length=MAX_EXAMPLES)
    about: Sentences = _optional([], max_length=50)
    about_threshold: float | None = _optional(None, gt=0, lt=1)
    found_in: list[Source] = _optional([])
    blocked_in: Countries = _optional([])
    shadow: bool = _optional(False)
    dsa_category: DsaCategory | None = _optional(None)

    @property
    def looks_at_pictures(self) -> bool:
        return bool(self.shows) or any(example.right for example in self.examples)


class Thresholds(Section):
    """Either may be left out, as entries have no defaults to be merged with."""

    hold: Annotated[float, Field(gt=0, le=1, strict=True)] | None = None
    reject: Annotated[float, Field(gt=0, le=1, strict=True)] | None = None

    @model_validator(mode="after")
    def _hold_comes_first(self) -> Self:
        if self.hold and self.reject and self.hold > self.reject:
            raise ValueError(f"hold ({self.hold}) is above reject ({self.reject}); lower the first or raise the second")
        return self


class LevelRestrictions(Section):
    mild: Limits
    sexualized: Limits

    @field_validator("mild", "sexualized")
    @classmethod
    def _kept_from_minors(cls, limits: list[Restriction]) -> list[Restriction]:
        if Restriction.ADULTS_ONLY not in limits:
            raise ValueError("this level is never shown to minors; add adults_only, or move the level's threshold")
        return limits


class LevelRules(Section):
    safe_up_to: Score
    mild_up_to: Score
    sexualized_up_to: Score
    explicit_over: Score
    highest: PublishableLevel
    restrictions: LevelRestrictions

    @model_validator(mode="after")
    def _thresholds_rise(self) -> Self:
        for lower, upper in pairwise(("safe_up_to", "mild_up_to", "sexualized_up_to", "explicit_over")):
            if getattr(self, lower) > getattr(self, upper):
                raise ValueError(
                    f"{lower} ({getattr(self, lower)}) is above {upper} ({getattr(self, upper)}); "
                    "lower the first or raise the second"
                )
        return self


class Allowances(Section):
    medical: bool
    art: bool


class EvidenceRules(Section):
    high_score: Annotated[float, Field(ge=0.5, le=1)]
    hold_queue: ReviewQueue
    list_from: Score
    limit_restrictions: Limits


class RedactionRules(Section):
    marker: Annotated[str, Field(max_length=50)]
    always: list[Kind]
    mute_speech: bool


class CheckRules(Section):
    required: list[Check]
    unsupported_language: Literal["publish", "sample", "hold"]
    unsupported_sample_rate: Score


class SurfaceRules(Section):
    highest_level: PublishableLevel
    first_items_held: Annotated[int, Field(ge=0, le=1_000_000)]
    blur_uncertain: bool
    blur_previews: bool
    crop_previews: bool
    needs_booking: bool
    joined_words: bool
    own_post: bool
    takes_files: bool
    malware_only: bool


class RulePolicy(Section):
    levels: LevelRules
    allowances: Allowances
    categories: Annotated[dict[Category, CategoryRule], Field(max_length=150)]
    kinds: dict[Kind, Rule]
    thresholds: dict[Category, Thresholds]
    evidence: EvidenceRules
    redaction: RedactionRules
    checks: CheckRules
    surface: SurfaceRules
    own_surfaces: list[Surface] = Field(max_length=50)

    @field_validator("categories")
    @classmethod
    def _child_safety_is_never_published(cls, rules: dict[Category, CategoryRule]) -> dict[Category, CategoryRule]:
        action = rules[Category.MINOR_SAFETY].action
        if action not in (Treatment.HOLD, Treatment.REJECT):
            raise ValueError(f"minor_safety.action is {action}, which would publish it; use reject or hold")
        for category, rule in rules.items():
            if not category.is_own and (rule.shadow or rule.found_in):
                raise ValueError(f"{category} is built in, so it takes neither shadow nor found_in")
        if rules[Category.SEXUAL].looks_at_pictures or rules[Category.SEXUAL].about:
            raise ValueError("sexual has several kinds; describe its pictures under vision.labels")
        return rules

    @field_validator("thresholds")
    @classmethod
    def _child_safety_is_never_ignored(cls, thresholds: dict[Category, Thresholds]) -> dict[Category, Thresholds]:
        if (hold := thresholds.get(Category.MINOR_SAFETY, Thresholds()).hold) and hold > FOUND:
            raise ValueError(f"minor_safety.hold is {hold}, which would publish some findings; use {FOUND} or less")
        return thresholds
