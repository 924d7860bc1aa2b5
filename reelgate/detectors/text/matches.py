"""A match of a lexicon entry or a rule, before it is scored."""

from dataclasses import dataclass
from enum import StrEnum

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind
from reelgate.policy.schema.text import Strength

JUDGED = (
    Category.SEXUAL,
    Category.SOLICITATION,
    Category.HATE,
    Category.VIOLENCE,
    Category.HARASSMENT,
    Category.SELF_HARM,
    Category.ILLEGAL_GOODS,
    Category.MISLEADING,
    Category.OFF_PLATFORM_PAYMENT,
)
"""The categories in which the classifier judges whether a term is meant."""


class Stance(StrEnum):
    MEANT = "meant"
    NEGATED = "negated"
    DISCUSSED = "discussed"
    """Quoted to object, reported, taught or reclaimed."""


@dataclass(frozen=True)
class Match:
    category: Category
    label: str
    strength: Strength
    span: Span
    """Offsets into the original text."""
    kind: Kind | None = None
    stance: Stance = Stance.MEANT
    needs_model: bool = False
    """The term has innocent uses, so it rejects only if the classifier reads its sentence the same way."""
    disguised: bool = False

    @property
    def counts(self) -> bool:
        return self.stance is Stance.MEANT and self.strength is not Strength.CUE
