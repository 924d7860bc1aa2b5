"""What is done about each level, category and check, and what a surface adds."""

from enum import StrEnum
from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, field_validator, model_validator

from reelgate.domain.enums import Category, Check, Level, Queue, Restriction
from reelgate.domain.findings import FOUND, Kind
from reelgate.policy.schema.section import Score, Section

EDITS = frozenset(
    {
        Restriction.BLURRED,
        Restriction.BLURRED_PREVIEW,
        Restriction.MUTED,
        Restriction.SENSITIVE_OVERLAY,
        Restriction.REDACTED,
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
        raise ValueError("that follows from blurring or redaction; use a limit such as no_recommendation")
    return restriction


ReviewQueue = Annotated[Queue, AfterValidator(_for_review)]
PublishableLevel = Annotated[Level, AfterValidator(_publishable)]
Limits = list[Annotated[Restriction, AfterValidator(_limit)]]


class Treatment(StrEnum):
    ALLOW = "allow"
    LIMIT = "limit"
    REDACT = "redact"
    HOLD = "hold"
    REJECT = "reject"


class Rule(Section):
    action: Treatment
    queue: ReviewQueue | None
    strike: bool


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
    categories: dict[Category, Rule]
    kinds: dict[Kind, Rule]
    thresholds: dict[Category, Thresholds]
    evidence: EvidenceRules
    redaction: RedactionRules
    checks: CheckRules
    surface: SurfaceRules

    @field_validator("categories")
    @classmethod
    def _child_safety_is_never_published(cls, rules: dict[Category, Rule]) -> dict[Category, Rule]:
        action = rules[Category.MINOR_SAFETY].action
        if action not in (Treatment.HOLD, Treatment.REJECT):
            raise ValueError(f"minor_safety.action is {action}, which would publish it; use reject or hold")
        return rules

    @field_validator("thresholds")
    @classmethod
    def _child_safety_is_never_ignored(cls, thresholds: dict[Category, Thresholds]) -> dict[Category, Thresholds]:
        if (hold := thresholds.get(Category.MINOR_SAFETY, Thresholds()).hold) and hold > FOUND:
            raise ValueError(f"minor_safety.hold is {hold}, which would publish some findings; use {FOUND} or less")
        return thresholds
