"""How many stored items each rule in shadow would act on, and on how many each condition failed."""

from pydantic import BaseModel, Field
from sqlalchemy import text
from sqlmodel.ext.asyncio.session import AsyncSession

_COUNT = text("SELECT unnest(rule_marks) AS mark, count(*) FROM items WHERE rule_marks <> '{}' GROUP BY 1 ORDER BY 1")


class RuleCounts(BaseModel):
    shadowed: dict[str, int] = Field(default={}, description="Items, by the category or rule in shadow that they meet")
    failed: dict[str, int] = Field(default={}, description="Items, by the rule whose condition failed on them")


async def rule_counts(session: AsyncSession) -> RuleCounts:
    counts = RuleCounts()
    for mark, count in await (await session.connection()).execute(_COUNT):
        kind, _, name = mark.partition(":")
        (counts.shadowed if kind == "shadow" else counts.failed)[name] = count
    return counts
