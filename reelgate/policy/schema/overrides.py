"""Settings that differ by preset, surface, country, city or creator role."""

import unicodedata
from typing import Annotated, Any

from pydantic import BeforeValidator, ValidationInfo, field_validator

from reelgate.domain.enums import Surface
from reelgate.domain.places import Country
from reelgate.policy.schema.section import Section

Changes = Annotated[dict[str, Any], BeforeValidator(lambda changes: {} if changes is None else changes)]
"""Any part of a policy. Loading checks it by applying it."""


def folded(name: str) -> str:
    """Cities and roles match whatever their case, spacing or Unicode form."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


class Overrides(Section):
    surface: dict[Surface, Changes]
    country: dict[Country, Changes]
    city: dict[str, Changes]
    creator_role: dict[str, Changes]

    @field_validator("city", "creator_role")
    @classmethod
    def _each_name_once(cls, entries: dict[str, Changes]) -> dict[str, Changes]:
        seen: dict[str, str] = {}
        for name in entries:
            if (first := seen.setdefault(folded(name), name)) != name:
                raise ValueError(f"{first!r} and {name!r} are the same name; merge them")
        return entries


class OverridePolicy(Section):
    presets: dict[str, Changes]
    preset: str
    overrides: Overrides

    @field_validator("preset")
    @classmethod
    def _is_defined(cls, name: str, info: ValidationInfo) -> str:
        known = info.data.get("presets", {name: {}})
        if name not in known:
            raise ValueError(f"there is no such preset; use one of {', '.join(known)}")
        return name
