"""How well moderation is going over a period: deadlines met and missed, appeals won and detectors overruled.

An undone decision counts nowhere, and a deletion lowers no figure. A deadline counts once, however many cases it
passed through, and a miss counts in the queue where it happened.
"""

from datetime import date, datetime, timedelta
from typing import Any

from pydantic import BaseModel
from sqlalchemy import Date, TextClause, cast, func, select, text, true
from sqlmodel import col
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Outcome, Queue
from reelgate.domain.review import Origin
from reelgate.moderation.figures.period import Period, Share
from reelgate.moderation.figures.splits import Splits, splits
from reelgate.moderation.legal.removal_requests import RemovalFigures, removal_figures
from reelgate.runtime.services import Services
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import DECIDED, Case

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
_COUNT_MISSED = text(_MISSED + "SELECT queue, count(*) FROM missed WHERE due_at <= :until GROUP BY queue")
_COUNT_MET = text(
    _MISSED
    + """
    SELECT queue, count(DISTINCT (coalesce(item_id, id), due_at)) FROM cases
    WHERE opened_at BETWEEN :since AND :until AND action IS NOT NULL AND reversed_at IS NULL
        AND NOT EXISTS (SELECT FROM missed WHERE subject = coalesce(item_id, id) AND missed.due_at = cases.due_at)
    GROUP BY queue
    """
)
_LONGEST_WAIT = timedelta(days=30)


async def deadlines_missed(session: AsyncSession, period: Period, now: datetime) -> dict[Queue, int]:
    """Counts the deadlines that were missed in the period, whatever became of their cases."""
    return await _by_queue(session, _COUNT_MISSED, period, now)


async def deadlines_met(session: AsyncSession, period: Period, now: datetime) -> dict[Queue, int]:
    """Counts the deadlines that were met on cases opened in the period, by decisions that have not been undone."""
    return await _by_queue(session, _COUNT_MET, period, now)


async def _by_queue(session: AsyncSession, query: TextClause, period: Period, now: datetime) -> dict[Queue, int]:
    earliest = period.since - _LONGEST_WAIT
    values = period._asdict() | {"now": now, "earliest": earliest, "earliest_day": f"{earliest:%Y-%m-%d}"}
    return {Queue(queue): count for queue, count in await (await session.connection()).execute(query, values)}


class QueueQuality(BaseModel):
    open: int = 0
    deadlines_met: Share = Share.counted(0, 0)
    """Of the deadlines that a decision met or that passed."""
    median_seconds_to_decision: float | None = None
    p95_seconds_to_decision: float | None = None


class Quality(BaseModel):
    since: datetime
    until: datetime
    volume: dict[date, dict[Outcome, int]]
    """Items by the day (UTC) of their upload and their last outcome."""
    queues: dict[Queue, QueueQuality]
    appeals_won: Share
    overruled: dict[str, Share]
    """For each detector: cases that its findings opened, and that a person approved with no limit."""
    sample_overruled: Share
    """Automatic approvals drawn at random that a person removed or blurred: the measure of misses."""
    sample_rate: float
    """The share of automatic approvals that is drawn now: 0 while sampling is off."""
    removal_requests: RemovalFigures
    """For intimate images, against their 48 hours."""
    splits: Splits


async def quality(services: Services, session: AsyncSession, period: Period) -> Quality:
    now, (_, policy) = services.clock(), await services.policy(session)

    async def rows(query: Any) -> list[Any]:
        return list(await (await session.connection()).execute(query))

    day = cast(func.timezone("UTC", col(Item.created_at)), Date)
    outcome = func.coalesce(func.jsonb_extract_path_text(col(Item.verdict), "outcome"), col(Item.erased_outcome))
    judged = select(day.label("day"), outcome.label("outcome")).where(period.holds(Item.created_at)).subquery()
    volume: dict[date, dict[Outcome, int]] = {}
    for when, what, count in await rows(select(*judged.c, func.count()).group_by(*judged.c).order_by(judged.c.day)):
        if what:
            volume.setdefault(when, {})[Outcome(what)] = count

    recent = period.holds(Case.opened_at)
    detector = func.unnest(col(Case.detectors)).table_valued("name").render_derived()
    by_detector = select(detector.c.name, func.count().filter(col(Case.overruled)), func.count())
    by_detector = by_detector.select_from(Case).join(detector, true()).where(recent, DECIDED)
    sample = select(func.count().filter(col(Case.action) != Action.APPROVE), func.count())
    appeals = select(func.count().filter(col(Case.appeal_won).is_(True)), func.count(col(Case.appeal_won)))
    return Quality(
        **period._asdict(),
        splits=await splits(session, period),
        removal_requests=await removal_figures(session, *period, now),
        volume=volume,
        sample_rate=policy.queues.sample_rate if services.settings.review_sample else 0,
        queues=await _queues(session, period, now),
        appeals_won=Share.counted(*(await rows(appeals.where(recent, DECIDED)))[0]),
        overruled={name: Share.counted(*counts) for name, *counts in await rows(by_detector.group_by(detector.c.name))},
        sample_overruled=Share.counted(
            *(await rows(sample.where(recent, DECIDED, col(Case.origin) == Origin.SAMPLE)))[0]
        ),
    )


async def _queues(session: AsyncSession, period: Period, now: datetime) -> dict[Queue, QueueQuality]:
    connection = await session.connection()
    met, missed = await deadlines_met(session, period, now), await deadlines_missed(session, period, now)
    queues = {
        queue: QueueQuality(deadlines_met=Share.counted(met.get(queue, 0), met.get(queue, 0) + missed.get(queue, 0)))
        for queue in (Queue.A, Queue.B, Queue.C, Queue.APPEAL)
    }
    seconds = func.extract("epoch", col(Case.closed_at) - col(Case.opened_at))
    times = select(col(Case.queue), *(func.percentile_cont(share).within_group(seconds) for share in (0.5, 0.95)))
    times = times.where(DECIDED, period.holds(Case.opened_at)).group_by(col(Case.queue))
    for queue, median, p95 in await connection.execute(times):
        queues[queue].median_seconds_to_decision, queues[queue].p95_seconds_to_decision = median, p95
    backlog = select(col(Case.queue), func.count()).where(col(Case.closed_at).is_(None)).group_by(col(Case.queue))
    for queue, count in await connection.execute(backlog):
        queues[queue].open = count
    return queues
