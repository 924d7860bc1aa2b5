"""An operator's rules: a condition in CEL, and what is done where it holds."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, StringConstraints, field_validator, model_validator

from reelgate.domain.enums import Category
from reelgate.domain.places import Countries
from reelgate.policy import cel
from reelgate.policy.schema.rules import ReviewQueue
from reelgate.policy.schema.section import Section


def _checked(condition: str) -> str:
    cel.compiled(condition)
    return condition


class ConditionalRule(Section):
    name: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=80, pattern=r"^[^|\n]*$")]
    when: Annotated[str, Field(max_length=cel.MAX_LENGTH), AfterValidator(_checked)]
    action: Literal["allow", "limit", "age_gate", "hold", "reject"]
    category: Category | None = None
    queue: ReviewQueue | None = None
    blocked_in: Countries = Field(default=[])
    shadow: bool = False

    @model_validator(mode="after")
    def _has_an_effect(self) -> Self:
        if self.action == "allow" and not (self.blocked_in or self.queue or self.shadow):
            raise ValueError("the action allow exempts an item from nothing; use it only with blocked_in or a queue")
        if self.category is Category.MINOR_SAFETY and self.action not in ("hold", "reject"):
            raise ValueError(f"the action {self.action} would publish child-safety material; use hold or reject")
        return self


class ConditionPolicy(Section):
    rules: list[ConditionalRule] = Field(max_length=100)

    @field_validator("rules")
    @classmethod
    def _each_name_once(cls, rules: list[ConditionalRule]) -> list[ConditionalRule]:
        names = [rule.name for rule in rules]
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise ValueError(f"two rules have the name {twice!r}; rename one")
        return rules
