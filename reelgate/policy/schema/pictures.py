"""How frames are picked, how text is read from them, and what counts as nudity in them."""

from enum import StrEnum
from typing import Annotated, Literal, Self

from pydantic import Field, NonNegativeFloat, NonNegativeInt, PositiveFloat, PositiveInt, model_validator

from reelgate.policy.schema.section import Score, Section


class BodyPart(StrEnum):
    """NudeNet's classes, in the order of its output."""

    FEMALE_GENITALIA_COVERED = "FEMALE_GENITALIA_COVERED"
    FACE_FEMALE = "FACE_FEMALE"
    BUTTOCKS_EXPOSED = "BUTTOCKS_EXPOSED"
    FEMALE_BREAST_EXPOSED = "FEMALE_BREAST_EXPOSED"
    FEMALE_GENITALIA_EXPOSED = "FEMALE_GENITALIA_EXPOSED"
    MALE_BREAST_EXPOSED = "MALE_BREAST_EXPOSED"
    ANUS_EXPOSED = "ANUS_EXPOSED"
    FEET_EXPOSED = "FEET_EXPOSED"
    BELLY_COVERED = "BELLY_COVERED"
    FEET_COVERED = "FEET_COVERED"
    ARMPITS_COVERED = "ARMPITS_COVERED"
    ARMPITS_EXPOSED = "ARMPITS_EXPOSED"
    FACE_MALE = "FACE_MALE"
    BELLY_EXPOSED = "BELLY_EXPOSED"
    MALE_GENITALIA_EXPOSED = "MALE_GENITALIA_EXPOSED"
    ANUS_COVERED = "ANUS_COVERED"
    FEMALE_BREAST_COVERED = "FEMALE_BREAST_COVERED"
    BUTTOCKS_COVERED = "BUTTOCKS_COVERED"


class Persistence(Section):
    confidence: Score
    frames: PositiveInt
    seconds: NonNegativeFloat


class Clothed(Section):
    classes: list[BodyPart]
    only_with: dict[BodyPart, Score]


class CloseUp(Section):
    classes: list[BodyPart]
    confidence: Score
    area: Score


class NudityRules(Section):
    exposed_classes: list[BodyPart]
    genital_classes: list[BodyPart]
    keep_confidence: Annotated[float, Field(ge=0.05, le=1)]
    uncertain_confidence: Score
    certain_confidence: Score
    persistent: Persistence
    second_opinion_clears_below: Score
    second_opinion_confirms_from: Score
    mild_classes: dict[BodyPart, Score]
    clothed: Clothed
    close_up: CloseUp

    @model_validator(mode="after")
    def _thresholds_are_in_order(self) -> Self:
        if not self.keep_confidence <= self.uncertain_confidence <= self.certain_confidence:
            raise ValueError("keep_confidence, uncertain_confidence and certain_confidence must rise in that order")
        if self.second_opinion_clears_below > self.second_opinion_confirms_from:
            raise ValueError("second_opinion_clears_below must not be above second_opinion_confirms_from")
        return self


class Allowance(Section):
    base: NonNegativeInt
    per_second: NonNegativeFloat

    def within(self, seconds: float | None) -> float:
        return self.base + self.per_second * (seconds or 0)


class Sampling(Section):
    samples_per_second: Annotated[PositiveFloat, Field(le=120)]
    extra_frames: Allowance
    low_confidence_frames: Allowance


class FrameRules(Section):
    default: Sampling
    dense: Sampling


class UnreadableLines(Section):
    min_height: Score
    action: Literal["hold", "allow"]


class OcrRules(Section):
    min_confidence: Score
    lines: Allowance
    unreadable: UnreadableLines


class PicturePolicy(Section):
    nudity: NudityRules
    frames: FrameRules
    ocr: OcrRules
