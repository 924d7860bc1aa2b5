"""What a vision model is asked, and when."""

from typing import Annotated, Self

from pydantic import Field, NonNegativeInt, PositiveInt, StringConstraints, model_validator

from reelgate.policy.schema.models import Calibrated, Meaning, SpreadFrames
from reelgate.policy.schema.section import Section

Wording = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Word = Annotated[str, StringConstraints(strip_whitespace=True, to_lower=True, pattern=r"^\s*\w+\s*$")]

QUESTION = "{question}"


class Question(Section):
    ask: Wording
    means: Meaning | None


class JudgedFrames(SpreadFrames):
    uncertain: NonNegativeInt


class Prompt(Section):
    system: str
    before_picture: str
    after_picture: str
    yes_words: list[Word] = Field(min_length=1)
    no_words: list[Word] = Field(min_length=1)
    max_tokens: PositiveInt

    @property
    def takes_a_question(self) -> bool:
        return any(QUESTION in part for part in (self.system, self.before_picture, self.after_picture))

    @model_validator(mode="after")
    def _answers_differ(self) -> Self:
        if both := set(self.yes_words) & set(self.no_words):
            raise ValueError(f"{min(both)!r} is in both yes_words and no_words")
        return self


class JudgeRules(Calibrated):
    questions: dict[str, Question]
    nudity_question: Wording | None
    frames: JudgedFrames
    max_calls_per_item: NonNegativeInt
    prompt: Prompt

    @model_validator(mode="after")
    def _every_question_can_be_answered(self) -> Self:
        asked = [*(question.ask for question in self.questions.values() if question.means), self.nudity_question or ""]
        if not self.prompt.takes_a_question and (sentence := next((text for text in asked if " " in text), None)):
            raise ValueError(f"the prompt has no {QUESTION}, so {sentence!r} would never be asked")
        return self

    @model_validator(mode="after")
    def _is_never_strong_evidence(self) -> Self:
        if any(curve.strong_threshold is not None for curve in (*self.calibration.values(), self.default_calibration)):
            raise ValueError("strong_threshold must be null: the judge alone never rejects an item")
        return self


class JudgePolicy(Section):
    judge: JudgeRules
