"""What counts as a match in a bank."""

from typing import Annotated

from pydantic import Field

from reelgate.policy.schema.section import Score, Section

MAX_BITS = 47
Bits = Annotated[int, Field(ge=0, le=MAX_BITS)]


class OtherTakeRules(Section):
    close_distance: Bits
    share: Score


class DuplicateRules(Section):
    max_distance: Bits
    min_share: Annotated[float, Field(gt=0, le=1)]


class BankRules(Section):
    max_distance: Bits
    min_quality: Annotated[int, Field(ge=0, le=100)]
    other_takes: OtherTakeRules
    duplicates: DuplicateRules


class BankPolicy(Section):
    banks: BankRules
