"""What counts as low effort, and as the wrong category."""

from typing import Annotated

from pydantic import Field, NonNegativeInt, PositiveFloat

from reelgate.domain.enums import Category, Surface
from reelgate.policy.schema.section import Score, Section


class LowEffortRules(Section):
    """The upper bounds are below the values at which the detector stops measuring."""

    tiny_under: NonNegativeInt
    blank_up_to: Annotated[int, Field(ge=0, le=30)]
    frozen_up_to: Annotated[int, Field(ge=0, le=30)]
    frozen_seconds: PositiveFloat
    blurred_under: Annotated[float, Field(ge=0, le=0.2)]


class QualityRules(Section):
    surfaces: list[Surface]
    score: Score
    low_effort: LowEffortRules
    wrong_category: dict[Category, list[str]]


class QualityPolicy(Section):
    quality: QualityRules
