"""A match of a lexicon entry or a rule, before it is scored."""

from dataclasses import dataclass
from enum import StrEnum

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind
from reelgate.policy.schema.text import Strength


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

    @property
    def counts(self) -> bool:
        return self.stance is Stance.MEANT and self.strength is not Strength.CUE
