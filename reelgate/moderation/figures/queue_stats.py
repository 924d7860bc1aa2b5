"""How much waits in each queue, now and on past days."""

from collections import Counter
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta

from sqlalchemy import Date, cast, func, select
from sqlmodel import col
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Queue
from reelgate.domain.review import Actor
from reelgate.moderation.review.queues import CaseFilter
from reelgate.store.tables.review import Case

ESCALATED = "escalated"


@dataclass(frozen=True)
class Load:
    open: int = 0
    overdue: int = 0
    next_due_at: datetime | None = None
    """The nearest deadline that can still be met."""


async def workload(session: AsyncSession, actor: Actor, now: datetime) -> dict[str, Load]:
    """This person's queues, the most urgent first. The escalated cases count in their own queues too."""
    late = col(Case.due_at) < now
    figures = func.count(), func.count().filter(late), func.min(col(Case.due_at)).filter(~late)
    connection, mine = await session.connection(), CaseFilter().conditions(actor)
    rows = await connection.execute(select(col(Case.queue), *figures).where(*mine).group_by(col(Case.queue)))
    loads = {str(queue): Load(waiting, overdue, due_at) for queue, waiting, overdue, due_at in rows}
    loads[ESCALATED] = Load(*(await connection.execute(select(*figures).where(*mine, col(Case.escalated)))).one())
    names = (Queue.A, Queue.B, Queue.C, ESCALATED, Queue.APPEAL)
    return {str(name): loads.get(name, Load()) for name in names if name in (ESCALATED, *actor.queues)}


async def backlog_by_day(session: AsyncSession, first: date, last: date) -> dict[date, dict[Queue, int]]:
    """Cases open at the end of each day (UTC), worked back from today's. A case counts in the last queue it had."""
    connection, since = await session.connection(), datetime.combine(first, time(), UTC)
    growth: Counter[tuple[date, Queue]] = Counter()
    # A case that takes over another's concerns, as after an Undo, has that one's `opened_at`. The item waits only once.
    closed_at = col(Case.closed_at)
    earlier = func.lag(closed_at).over(partition_by=func.coalesce(col(Case.item_id), col(Case.id)), order_by=closed_at)
    spans = select(col(Case.queue), func.greatest(col(Case.opened_at), earlier).label("began_at"), closed_at)
    cases = spans.where(closed_at.is_(None) | (closed_at >= since)).subquery().c
    for moment, sign in ((cases.began_at, 1), (cases.closed_at, -1)):
        days = select(cast(func.timezone("UTC", moment), Date), cases.queue).where(moment >= since).subquery()
        for day, queue, count in await connection.execute(select(days.c[0], days.c[1], func.count()).group_by(*days.c)):
            growth[day, queue] += sign * count
    waiting = select(col(Case.queue), func.count()).where(col(Case.closed_at).is_(None)).group_by(col(Case.queue))
    level = dict.fromkeys(Queue, 0) | dict((await connection.execute(waiting)).all())
    backlog = {}
    for back in range((last - first).days + 1):
        day = last - timedelta(days=back)
        backlog[day] = level
        level = {queue: max(0, count - growth[day, queue]) for queue, count in level.items()}
    return dict(sorted(backlog.items()))
