"""How far speech, sounds and further classifiers are trusted."""

from enum import StrEnum
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from reelgate.domain.enums import Category
from reelgate.policy.schema.section import Score, Section

ImageNetClass = Annotated[int, Field(ge=0, le=999)]
LanguageCode = Annotated[str, AfterValidator(str.lower)]


class SpeechRules(Section):
    silence_db: float = Field(le=0)
    min_confidence: Score
    min_confidence_without_voice: Score
    max_no_speech_without_voice: Score
    min_words_despite_no_speech: int = Field(ge=1)
    spelling_hints: list[str]
    min_hinted_confidence: Score
    min_language_confidence: Score
    translate: bool
    untranslated_languages: list[LanguageCode]
    translation_weight: Score
    sound_captions: bool


class Label(StrEnum):
    """What the label of a classifier or a cloud verifier can mean, besides a category of the same name."""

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
    return value


Meaning = Annotated[Label | Category, BeforeValidator(_known_meaning), AfterValidator(_not_plainly_sexual)]


class Calibration(Section):
    """From a model's probability to a finding's score."""

    threshold: Score
    score: tuple[Score, Score]
    strong_threshold: Score | None


class ClassifierRules(Section):
    below_threshold_score: Score
    strong_score: Score
    calibration: dict[Label, Calibration]
    default_calibration: Calibration


class ObjectRules(Section):
    items: Literal["sponsored", "all", "none"]
    calibration: Calibration
    region_exponent: float = Field(ge=1)
    classes: dict[Category, dict[str, ImageNetClass]]


class MalwareRules(Section):
    heuristic_score: Score


class VerifierRules(Section):
    max_calls_per_item: int = Field(ge=0)
    rekognition_labels: dict[str, Meaning | None]
    safesearch_labels: dict[str, Meaning | None]
    safesearch_likelihoods: dict[str, Score]


class ModelPolicy(Section):
    speech: SpeechRules
    classifiers: ClassifierRules
    objects: ObjectRules
    malware: MalwareRules
    verifiers: VerifierRules
