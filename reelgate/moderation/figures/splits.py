"""A period's actions, reports, decisions and appeals, split by category, country, source and automation."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, Field
from sqlalchemy import Text, literal_column
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.review import Origin
from reelgate.moderation.figures.period import Period, Share
from reelgate.store.tables.legal import Ask, LedgerRow, StoredStatement
from reelgate.store.tables.review import DECIDED, Case

_OWN, _REPORTED, _APPEAL = "own_initiative", "reported", "appeal"
_SOURCES = {Origin.REPORT: _REPORTED, Origin.ORDER: _REPORTED, Origin.APPEAL: _APPEAL}


class Counts(BaseModel):
    actions: int = Field(default=0, description="Removals, holds, limits and suspensions, also outside the EEA")
    reports: int = 0
    decisions: int = Field(default=0, description="Cases that people decided")
    appeals_won: Share = Field(default=Share.counted(0, 0), description="Of the appeals that were decided")


class Splits(BaseModel):
    """Each split adds up to the same totals."""

    category: dict[str, Counts] = {}
    country: dict[str, Counts] = Field(default={}, description="The creator's, or `unknown`")
    source: dict[str, Counts] = Field(default={}, description="`own_initiative`, `reported` (or ordered), or `appeal`")
    automation: dict[str, Counts] = Field(
        default={}, description="`automated` or `person`. An appeal counts by the action that it contests"
    )


def in_statement(field: str) -> Any:
    """A field of a stored statement. The name is written into the query, so that Postgres can group by it."""
    return col(StoredStatement.body).op("->>", return_type=Text)(literal_column(f"'{field}'"))


async def grouped(session: AsyncSession, columns: list[Any], *conditions: Any) -> list[Any]:
    """Each combination of the columns' values, followed by its count."""
    query = select(func.count()).with_only_columns(*columns, func.count()).where(*conditions).group_by(*columns)
    return list(await (await session.connection()).execute(query))


async def splits(session: AsyncSession, period: Period) -> Splits:
    result = Splits()

    def rows(category: str | None, country: str | None, source: str, automated: bool) -> Iterator[Counts]:
        keys = category or "none", country or "unknown", source, "automated" if automated else "person"
        return (split.setdefault(str(key), Counts()) for (_, split), key in zip(result, keys, strict=True))

    made = [
        StoredStatement.category,
        StoredStatement.country,
        *map(in_statement, ("source_type", "automated_decision")),
    ]
    for category, country, source, how, count in await grouped(session, made, period.holds(StoredStatement.created_at)):
        for row in rows(category, country, _OWN if source == "SOURCE_VOLUNTARY" else _REPORTED, how.endswith("FULLY")):
            row.actions += count
    asked: list[Any] = [LedgerRow.category, LedgerRow.country, LedgerRow.automated, LedgerRow.outcome]
    reports = col(LedgerRow.kind).in_((Ask.REPORT, Ask.NOTICE)), period.holds(LedgerRow.received_at)
    for category, country, automated, _, count in await grouped(session, asked, *reports):
        for row in rows(category, country, _REPORTED, automated):
            row.reports += count
    appeals = col(LedgerRow.kind).in_((Ask.APPEAL, Ask.ACCOUNT_APPEAL)), period.holds(LedgerRow.answered_at)
    for category, country, automated, outcome, count in await grouped(session, asked, *appeals):
        for row in rows(category, country, _APPEAL, automated):
            won = row.appeals_won
            row.appeals_won = Share.counted(won.count + count * (outcome == "reversed"), won.of + count)
    decided = DECIDED, period.holds(Case.closed_at)
    cases = [Case.decided_category, Case.category, Case.country, Case.origin]
    for named, category, country, origin, count in await grouped(session, cases, *decided):
        for row in rows(named or category, country, _SOURCES.get(origin, _OWN), False):
            row.decisions += count
    return result
