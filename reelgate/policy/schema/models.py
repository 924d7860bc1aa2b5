"""How far speech, sounds and further classifiers are trusted."""

from enum import StrEnum
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field, NonNegativeInt

from reelgate.domain.enums import Category, Check
from reelgate.policy.schema.section import Score, Section

LanguageCode = Annotated[str, AfterValidator(str.lower)]


class SpeechRules(Section):
    silence_db: float = Field(le=0)
    min_confidence: Score
    spelling_hints: list[str]
    min_language_confidence: Score
    translate: bool
    untranslated_languages: list[LanguageCode]
    sound_captions: bool


class Label(StrEnum):
    """What the label of a frame model can mean, besides a category of the same name."""

    NUDITY = "nudity"
    SEXUAL_ACT = "sexual_act"
    FETISH = "fetish"
    SUGGESTIVE = "suggestive"
    ADULT_PRODUCT = "adult_product"
    GORE = "gore"
    HATE_SYMBOL = "hate_symbol"
    POSE = "pose"
    FIGHT = "fight"


def _not_plainly_sexual(meaning: Label | Category) -> Label | Category:
    if meaning is Category.SEXUAL:
        raise ValueError("say which kind of sexual: nudity, sexual_act, fetish, suggestive or adult_product")
    return meaning


def _known_meaning(value: object) -> object:
    if value not in [*Label, *Category]:
        raise ValueError(f"{value!r} is neither a category nor one of {', '.join(Label)}")
    return Label(str(value)) if value in [*Label] else value


Meaning = Annotated[Label | Category, BeforeValidator(_known_meaning), AfterValidator(_not_plainly_sexual)]

PRODUCTS = frozenset({Category.ALCOHOL, Category.GAMBLING, Category.PHARMACEUTICAL, Category.TOBACCO})
"""The vision model's findings in these categories count only for the items that `objects.items` names."""
COVERED_BY: dict[Check, frozenset[Meaning]] = {
    Check.SEXUAL_ACTS: frozenset({Label.SEXUAL_ACT}),
    Check.GORE: frozenset({Label.GORE}),
    Check.HATE_SYMBOLS: frozenset({Label.HATE_SYMBOL}),
    Check.OBJECTS: PRODUCTS,
}
"""Each of these checks is run by whichever frame models look for one of its meanings."""


class Calibration(Section):
    """From a model's probability to a finding's score."""

    threshold: Score
    score: tuple[Score, Score]
    strong_threshold: Score | None


class Calibrated(Section):
    calibration: dict[Label, Calibration]
    default_calibration: Calibration

    def of(self, meaning: Meaning) -> Calibration:
        return (self.calibration.get(meaning) if isinstance(meaning, Label) else None) or self.default_calibration


class SpreadFrames(Section):
    every_item: NonNegativeInt
    sponsored: NonNegativeInt
    reported: NonNegativeInt

    def count(self, sponsored: bool, reported: bool) -> int:
        return max(self.every_item, self.sponsored * sponsored, self.reported * reported)


class ObjectRules(Section):
    items: Literal["sponsored", "all", "none"]

    def apply_to(self, sponsored: bool) -> bool:
        return self.items == "all" or (self.items == "sponsored" and sponsored)


class MalwareRules(Section):
    heuristic_score: Score


class VerifierRules(Section):
    frames: SpreadFrames
    max_calls_per_item: int = Field(ge=0)
    rekognition_labels: dict[str, Meaning | None]
    safesearch_labels: dict[str, Meaning | None]
    safesearch_likelihoods: dict[str, Score]


class ModelPolicy(Section):
    speech: SpeechRules
    classifiers: Calibrated
    objects: ObjectRules
    malware: MalwareRules
    verifiers: VerifierRules
