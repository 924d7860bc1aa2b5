"""The stricter rules for adverts."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from reelgate.domain.enums import Category
from reelgate.policy.schema.rules import Rule
from reelgate.policy.schema.section import Score, Section

SafetyScore = Annotated[int, Field(ge=0, le=100)]


class RestrictedCategory(Section):
    declared_as: list[str]
    documents: list[str]
    """Any one of these kinds of document will do. An empty list asks for none."""
    adults_only: bool
    senior: bool


class SponsoredRules(Section):
    low_threshold: Score
    approve_from: SafetyScore
    reject_under: SafetyScore
    not_risk: list[Category]
    adult_declarations: list[str]
    categories: dict[Category, Rule]
    restricted: dict[Category, RestrictedCategory]
    ordinary: list[str]
    objects_need_documents: bool

    @model_validator(mode="after")
    def _bands_rise(self) -> Self:
        if self.reject_under > self.approve_from:
            raise ValueError(
                f"reject_under ({self.reject_under}) is above approve_from ({self.approve_from}); "
                "lower the first or raise the second"
            )
        return self


class SponsoredPolicy(Section):
    sponsored: SponsoredRules
