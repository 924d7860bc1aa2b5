"""What the rules report about one text, before its source is weighed."""

from dataclasses import dataclass
from enum import StrEnum

from reelgate.domain.findings import Kind
from reelgate.domain.vocabulary import Category
from reelgate.policy.schema.text import Strength
from reelgate.text.characters import Span


class Stance(StrEnum):
    MEANT = "meant"
    NEGATED = "negated"
    DISCUSSED = "discussed"
    """Quoted to object, reported, taught or reclaimed."""


@dataclass(frozen=True)
class Evidence:
    category: Category
    label: str
    strength: Strength
    span: Span
    """Offsets into the original text."""
    kind: Kind | None = None
    stance: Stance = Stance.MEANT

    @property
    def counts(self) -> bool:
        return self.stance is Stance.MEANT and self.strength is not Strength.CUE
