"""Hashes of media, and the banks that hold them."""

from enum import StrEnum

from pydantic import BaseModel

from reelgate.domain.enums import Category


class BankKind(StrEnum):
    BAN = "ban"
    COPYRIGHT = "copyright"


class FrameHash(BaseModel):
    """The PDQ hash of one picture or frame, in Meta's hex form."""

    pdq: str
    quality: int = 100
    second: float | None = None
    variants: list[str] = []
    """The same frame mirrored, rotated and with its borders cut. Uploads have them; bank entries need none."""
    cuts: list[str] = []
    """What would be the original's middle, if this is a copy with a strip cut from one side. Only for lookups."""


class BankEntry(BaseModel):
    """One known picture (a single hash with no second) or clip (a hash for each sampled frame)."""

    id: str
    kind: BankKind
    category: Category
    hashes: list[FrameHash]
    sha256: str | None = None
    """Stops an exact copy of a file that PDQ cannot describe, such as a sound."""
