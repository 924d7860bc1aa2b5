"""Each moderator's figures. Keys and sign-ins that share a name, in any case, are one person."""

from pydantic import BaseModel, Field
from sqlalchemy import text
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.moderation.figures.period import Period, Share

_FIGURES = text("""
    WITH decided AS (
        SELECT *, CASE WHEN claimed_by = decided_by AND batch_id IS NULL THEN closed_at - claimed_at END AS took
        FROM cases WHERE action IS NOT NULL AND decided_by IS NOT NULL AND closed_at BETWEEN :since AND :until
    ), reviews AS (
        SELECT second_reviews.*, decided_by FROM second_reviews JOIN cases ON cases.id = case_id
        WHERE answered_at BETWEEN :since AND :until
    ), sides AS (
        SELECT side.*, answer = expected AS agreed, right_answer
        FROM reviews, LATERAL (VALUES (reviewer, answer), (decided_by, expected)) AS side (name, given)
        WHERE kind = 'blind'
    ), marks (name, figure, counts, seconds) AS (
        SELECT decided_by, 'reversals', reversed_at IS NOT NULL, extract(epoch FROM took) FROM decided
        UNION ALL SELECT name, 'agreement', agreed, NULL FROM sides
        UNION ALL SELECT name, 'disagreements_lost', given <> right_answer, NULL FROM sides
            WHERE right_answer IS NOT NULL
        UNION ALL SELECT reviewer, 'tests_passed', answer = expected, NULL FROM reviews WHERE kind = 'test'
        UNION ALL SELECT contested.fact ->> 'by', 'appeals_lost', appeal_won, NULL FROM decided
            JOIN facts result ON result.item_id = decided.item_id AND result.fact ->> 'id' = decision_id
            JOIN facts appeal ON appeal.item_id = decided.item_id AND result.fact -> 'appeals' ? (appeal.fact ->> 'id')
            JOIN facts contested ON contested.item_id = decided.item_id AND contested.fact ->> 'kind' = 'decision'
                AND appeal.fact -> 'contests' ? (contested.fact ->> 'id')
                AND contested.fact ->> 'imported' IS DISTINCT FROM 'true'
            WHERE appeal_won IS NOT NULL AND reversed_at IS NULL
    )
    SELECT min(name), figure, count(*) FILTER (WHERE counts), count(*),
        count(seconds), percentile_cont(0.5) WITHIN GROUP (ORDER BY seconds)
    FROM marks GROUP BY lower(name), figure
""")
_NONE = Share.counted(0, 0)


class HandlingTime(BaseModel):
    median_seconds: float | None = None
    of: int = Field(default=0, description="Decisions that followed the person's own claim, and were not made in bulk")


class ModeratorFigures(BaseModel):
    name: str
    decisions: int = Field(default=0, description="Cases that they closed, also if the decision was later reversed")
    handling_time: HandlingTime = HandlingTime()
    agreement: Share = Field(default=_NONE, description="Blind reviews, by them or of them, with the same answer")
    disagreements_lost: Share = Field(default=_NONE, description="Of those that a senior settled")
    tests_passed: Share = _NONE
    reversals: Share = Field(default=_NONE, description="Of their decisions. Their own undo counts too")
    appeals_lost: Share = Field(default=_NONE, description="Decided appeals against them that the creator won")


async def moderator_figures(session: AsyncSession, period: Period) -> list[ModeratorFigures]:
    """Returns the person with the most decisions first."""
    people: dict[str, ModeratorFigures] = {}
    for name, figure, count, of, timed, median in await (await session.connection()).execute(
        _FIGURES, period._asdict()
    ):
        person = people.setdefault(name.lower(), ModeratorFigures(name=name))
        setattr(person, figure, Share.counted(count, of))
        if figure == "reversals":
            person.name, person.decisions = name, of
            person.handling_time = HandlingTime(median_seconds=median, of=timed)
    return sorted(people.values(), key=lambda person: (-person.decisions, person.name.lower()))
