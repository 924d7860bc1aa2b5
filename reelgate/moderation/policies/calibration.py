"""How often people upheld the machine at each score, and the threshold that would give a chosen precision."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from itertools import pairwise
from math import floor
from typing import NamedTuple

from pydantic import BaseModel, Field
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Category, Level, Outcome
from reelgate.domain.intervals import wilson_interval
from reelgate.domain.review import Actor, Origin
from reelgate.domain.subject import About
from reelgate.moderation.concerns.history import ConcernState, History, Status
from reelgate.moderation.policies.labels import decided_items
from reelgate.moderation.privacy.access import CONFIDENTIAL, Part, Sensitivity, may_read

BANDS = (0.0, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 0.97, 1.0)
MIN_SAMPLE = 10
MAX_ITEMS = 20_000


class Band(BaseModel):
    low: float
    high: float = Field(description="Not included, unless it is 1")
    decided: int
    upheld: int


class Suggestion(BaseModel):
    threshold: float
    decided: int = Field(description="The sample: decisions on scores from the threshold up")
    upheld: int
    precision: float
    precision_interval: tuple[float, float] = Field(description="Wilson's 95% interval")
    upheld_below: int = Field(description="Upheld findings that score under the threshold")


class CategoryCalibration(BaseModel):
    decided: int
    upheld: int
    bands: list[Band]
    suggestion: Suggestion | None = Field(
        description=f"Null if no threshold gives it on {MIN_SAMPLE} decisions or more"
    )


class Calibration(BaseModel):
    since: datetime
    precision: float
    items: int = Field(description=f"The decided items that were read: the newest {MAX_ITEMS:,} at most")
    categories: dict[Category, CategoryCalibration]


class Answer(NamedTuple):
    score: float
    upheld: bool


async def calibration(session: AsyncSession, actor: Actor, since: datetime, precision: float) -> Calibration:
    answers: dict[Category, list[Answer]] = {}
    items = 0
    async for _, record in decided_items(session, actor, since):
        # An item counts once in a category, however many findings it has.
        for category, answer in dict(sorted(_answers(record.history, since), key=lambda pair: pair[1][::-1])).items():
            if may_read(actor, Part.GROUNDS, Sensitivity(category in CONFIDENTIAL)):
                answers.setdefault(category, []).append(answer)
        if (items := items + 1) == MAX_ITEMS:
            break
    busiest = sorted(answers, key=lambda category: -len(answers[category]))
    categories = {category: calibrated(answers[category], precision) for category in busiest}
    return Calibration(since=since, precision=precision, items=items, categories=categories)


def calibrated(answers: Sequence[Answer], precision: float) -> CategoryCalibration:
    bands = []
    for low, high in pairwise(BANDS):
        if inside := [answer.upheld for answer in answers if low <= answer.score < high or answer.score == high == 1]:
            bands.append(Band(low=low, high=high, decided=len(inside), upheld=sum(inside)))
    upheld = sum(answer.upheld for answer in answers)
    return CategoryCalibration(
        decided=len(answers), upheld=upheld, bands=bands, suggestion=_lowest_threshold(answers, upheld, precision)
    )


def _lowest_threshold(answers: Sequence[Answer], all_upheld: int, precision: float) -> Suggestion | None:
    """Only scores that people have seen are tried, as nothing is known of lower ones."""
    for threshold in sorted({floor(round(answer.score * 100, 6)) / 100 for answer in answers} - {0}):
        above = [answer.upheld for answer in answers if answer.score >= threshold]
        decided, upheld = len(above), sum(above)
        if decided >= MIN_SAMPLE and upheld / decided >= precision:
            return Suggestion(
                threshold=threshold,
                decided=decided,
                upheld=upheld,
                precision=upheld / decided,
                precision_interval=wilson_interval(upheld, decided),
                upheld_below=all_upheld - upheld,
            )
    return None


def _answers(history: History, since: datetime) -> Iterator[tuple[Category, Answer]]:
    """The history leaves out reversed decisions, and an appeal's result replaces the answer that it contested."""
    for state in history.with_status(Status.UPHELD, Status.CONFIRMED, Status.DISMISSED):
        concern, judged, decision = state.concern, state.judged, state.answer
        scored = concern.origin is Origin.VERDICT and not concern.bank_entry and judged and judged.detectors
        if scored and judged and decision and concern.category and decision.at >= since:
            asked = judged.queue or decision.appeals
            if asked and (upheld := _agreed(state)) is not None:
                yield concern.category, Answer(judged.score, upheld)


def _agreed(state: ConcernState) -> bool | None:
    """Returns whether the person agreed with the finding, or None if they removed the item for another category."""
    decision = state.answer
    if decision is None or state.status is Status.CONFIRMED:
        return True
    if decision.removal:
        return decision.removal.category is state.concern.category or None
    rated = state.concern.category is Category.SEXUAL and decision.level is Level.SEXUALIZED
    limited = decision.limits and state.judged and state.judged.outcome is Outcome.RESTRICT
    muted = decision.action is Action.MUTE_AND_PUBLISH and state.concern.subject.about is About.SOUND
    return bool(rated or limited or muted or (decision.blur and state.judged and state.judged.zones))
