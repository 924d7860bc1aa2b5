"""The period that a figure covers, and a share of a count."""

import re
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from pydantic import BaseModel
from sqlalchemy import ColumnElement
from sqlmodel import col

from reelgate.domain.errors import Invalid

INSTANT = timedelta(microseconds=1)


class Period(NamedTuple):
    """Both ends are included."""

    since: datetime
    until: datetime

    @classmethod
    def month(cls, typed: str) -> "Period":
        if not (found := re.fullmatch(r"(2\d{3})[-/](0?[1-9]|1[0-2])", typed.strip(), re.ASCII)):
            raise Invalid(f"The month is {typed[:40]!r}. Write it as YYYY-MM, such as 2026-03.")
        first = datetime(int(found[1]), int(found[2]), 1, tzinfo=UTC)
        return cls(first, (first + timedelta(days=31)).replace(day=1) - INSTANT)

    def holds(self, column: Any) -> ColumnElement[bool]:
        return col(column).between(self.since, self.until)


class Share(BaseModel):
    count: int
    of: int
    rate: float | None

    @classmethod
    def counted(cls, count: int, of: int) -> "Share":
        return cls(count=count, of=of, rate=count / of if of else None)
