"""Which review deadlines were met and which were missed.

Each counts once, however many cases it passed through. A miss counts in the queue where it happened.
"""

from datetime import datetime, timedelta

from sqlalchemy import TextClause, text
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Queue

# A case's row has only its last queue and deadline, so the facts come first. The row covers a miss whose timer has yet
# to fire, and a case with no item. `earliest` only lets both be found by index.
_MISSED = """
WITH missed AS (
    SELECT DISTINCT ON (subject, due_at) subject, due_at, queue FROM (
        SELECT item_id AS subject, CAST(fact ->> 'due_at' AS timestamptz) AS due_at, fact ->> 'queue' AS queue,
            0 AS source, CAST(fact ->> 'at' AS timestamptz) AS at
        FROM facts WHERE fact ->> 'stage' = 'missed' AND fact ->> 'due_at' >= :earliest_day
        UNION ALL
        SELECT coalesce(item_id, id), due_at, queue, 1, closed_at
        FROM cases WHERE due_at < coalesce(closed_at, :now) AND (opened_at >= :earliest OR closed_at IS NULL)
    ) AS every WHERE due_at >= :since ORDER BY subject, due_at, source, at
)
"""
_COUNT_MISSED = text(_MISSED + "SELECT queue, count(*) FROM missed GROUP BY queue")
_COUNT_MET = text(
    _MISSED
    + """
    SELECT queue, count(DISTINCT (coalesce(item_id, id), due_at)) FROM cases
    WHERE opened_at >= :since AND action IS NOT NULL AND reversed_at IS NULL
        AND NOT EXISTS (SELECT FROM missed WHERE subject = coalesce(item_id, id) AND missed.due_at = cases.due_at)
    GROUP BY queue
    """
)
_LONGEST_WAIT = timedelta(days=30)


async def deadlines_missed(session: AsyncSession, since: datetime, now: datetime) -> dict[Queue, int]:
    """Those that passed since then, whatever became of their cases."""
    return await _by_queue(session, _COUNT_MISSED, since, now)


async def deadlines_met(session: AsyncSession, since: datetime, now: datetime) -> dict[Queue, int]:
    """Of the cases opened since then, by decisions that have not been undone."""
    return await _by_queue(session, _COUNT_MET, since, now)


async def _by_queue(session: AsyncSession, query: TextClause, since: datetime, now: datetime) -> dict[Queue, int]:
    earliest = since - _LONGEST_WAIT
    values = {"since": since, "now": now, "earliest": earliest, "earliest_day": f"{earliest:%Y-%m-%d}"}
    return {Queue(queue): count for queue, count in await (await session.connection()).execute(query, values)}
