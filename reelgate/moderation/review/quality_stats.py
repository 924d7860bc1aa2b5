"""How well moderation is going, over a period."""

from datetime import date, datetime
from typing import Any

from pydantic import BaseModel
from sqlalchemy import Date, cast, func, select, true
from sqlmodel import col
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Outcome, Queue
from reelgate.domain.review import Origin
from reelgate.moderation.legal.removal_requests import RemovalFigures, removal_figures
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case


class Share(BaseModel):
    count: int
    of: int
    rate: float | None

    @classmethod
    def counted(cls, count: int, of: int) -> "Share":
        return cls(count=count, of=of, rate=count / of if of else None)


class QueueQuality(BaseModel):
    open: int = 0
    deadlines_met: Share = Share.counted(0, 0)
    """Of the cases that were decided or fell due."""
    median_seconds_to_decision: float | None = None
    p95_seconds_to_decision: float | None = None


class Quality(BaseModel):
    since: datetime
    volume: dict[date, dict[Outcome, int]]
    """Items by the day (UTC) of their upload and their present outcome."""
    queues: dict[Queue, QueueQuality]
    appeals_won: Share
    overruled: dict[str, Share]
    """For each detector: cases that its findings opened, and that a person approved unchanged."""
    sample_overruled: Share
    """Automatic approvals drawn at random that a person removed or blurred: the measure of misses."""
    removal_requests: RemovalFigures
    """For intimate images, against their 48 hours."""


async def quality(session: AsyncSession, since: datetime, now: datetime) -> Quality:
    async def rows(query: Any) -> list[Any]:
        return list(await (await session.connection()).execute(query))

    day = cast(func.timezone("UTC", col(Item.created_at)), Date)
    outcome = func.jsonb_extract_path_text(col(Item.verdict), "outcome")
    judged = select(day.label("day"), outcome.label("outcome")).where(col(Item.created_at) >= since).subquery()
    volume: dict[date, dict[Outcome, int]] = {}
    for when, what, count in await rows(select(*judged.c, func.count()).group_by(*judged.c).order_by(judged.c.day)):
        if what:
            volume.setdefault(when, {})[Outcome(what)] = count

    recent, decided = col(Case.opened_at) >= since, col(Case.action).is_not(None) & col(Case.reversed_at).is_(None)
    detector = func.unnest(col(Case.detectors)).table_valued("name").render_derived()
    by_detector = select(detector.c.name, func.count().filter(col(Case.overruled)), func.count())
    by_detector = by_detector.select_from(Case).join(detector, true()).where(recent, decided)
    sample = select(func.count().filter(col(Case.action) != Action.APPROVE), func.count())
    appeals = select(func.count().filter(col(Case.appeal_won).is_(True)), func.count(col(Case.appeal_won)))
    return Quality(
        since=since,
        removal_requests=await removal_figures(session, since, now),
        volume=volume,
        queues=await _queues(session, since, now),
        appeals_won=Share.counted(*(await rows(appeals.where(recent, decided)))[0]),
        overruled={name: Share.counted(*counts) for name, *counts in await rows(by_detector.group_by(detector.c.name))},
        sample_overruled=Share.counted(
            *(await rows(sample.where(recent, decided, col(Case.origin) == Origin.SAMPLE)))[0]
        ),
    )


async def _queues(session: AsyncSession, since: datetime, now: datetime) -> dict[Queue, QueueQuality]:
    connection = await session.connection()
    decided, still_open = col(Case.action).is_not(None), col(Case.closed_at).is_(None)
    seconds = func.extract("epoch", col(Case.closed_at) - col(Case.opened_at))
    figures = select(
        col(Case.queue),
        func.count().filter(decided & col(Case.missed_at).is_(None)),
        func.count().filter(decided | (still_open & (col(Case.due_at) < now))),
        func.percentile_cont(0.5).within_group(seconds).filter(decided),
        func.percentile_cont(0.95).within_group(seconds).filter(decided),
    )
    queues = {queue: QueueQuality() for queue in (Queue.A, Queue.B, Queue.C, Queue.APPEAL)}
    for queue, met, due, median, p95 in await connection.execute(
        figures.where(col(Case.opened_at) >= since).group_by(col(Case.queue))
    ):
        queues[queue] = QueueQuality(
            deadlines_met=Share.counted(met, due), median_seconds_to_decision=median, p95_seconds_to_decision=p95
        )
    backlog = select(col(Case.queue), func.count()).where(still_open).group_by(col(Case.queue))
    for queue, count in await connection.execute(backlog):
        queues[queue].open = count
    return queues
