"""The gauges that are read from the database, so that every API process reports the same."""

from datetime import datetime, timedelta
from itertools import product

from prometheus_client import CollectorRegistry, Gauge
from sqlalchemy import func, select
from sqlmodel import col
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Queue
from reelgate.moderation.figures.period import Period
from reelgate.moderation.figures.quality_stats import deadlines_missed
from reelgate.moderation.legal.removal_requests import removal_figures
from reelgate.moderation.maintenance.worker_heartbeat import served_queues
from reelgate.moderation.review.claims import cases_without_a_senior
from reelgate.store.markers import POLICY, marker_number
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import Delivery, DeliveryStatus
from reelgate.store.tables.review import DECIDED, Case


async def backlog_gauges(session: AsyncSession, now: datetime) -> CollectorRegistry:
    registry, connection = CollectorRegistry(), await session.connection()

    def gauge(name: str, meaning: str, *labels: str) -> Gauge:
        return Gauge(f"reelgate_{name}", meaning, labels, registry=registry)

    def age(moment: datetime | None) -> float:
        return max(0.0, (now - moment).total_seconds()) if moment else 0.0

    received_at = func.coalesce(col(Item.imported_at), col(Item.created_at))
    unscanned = select(func.count(), func.min(received_at).filter(col(Item.judged_at).is_(None)))
    count, oldest = (await connection.execute(unscanned.where(col(Item.scan_scope).is_not(None)))).one()
    gauge("scan_backlog", "Items waiting for a scan").set(count)
    gauge("oldest_unscanned_seconds", "Age of the oldest upload with no verdict").set(age(oldest))
    wake_at = await connection.scalar(select(func.min(col(Item.wake_at))))
    gauge("oldest_owed_seconds", "How long the most overdue item has waited for its workflow").set(age(wake_at))
    gauge("served_task_queues", "Task queues that have a live worker").set(len(await served_queues(session)))
    gauge("policy_version", "The policy version in force").set(await marker_number(session, POLICY))

    cases = select(
        col(Case.queue), func.count(), func.min(col(Case.opened_at)), func.count().filter(col(Case.due_at) < now)
    )
    rows = await connection.execute(cases.where(col(Case.closed_at).is_(None)).group_by(col(Case.queue)))
    waiting = {queue: (count, opened_at, late) for queue, count, opened_at, late in rows}
    yesterday = now - timedelta(days=1)
    missed = await deadlines_missed(session, Period(yesterday, now), now)
    open_cases = gauge("open_cases", "Cases waiting for a decision", "queue")
    oldest_case = gauge("oldest_case_seconds", "Age of the oldest open case", "queue")
    overdue = gauge("overdue_cases", "Open cases past their deadline", "queue")
    missed_lately = gauge("deadlines_missed_last_day", "Deadlines missed in the last 24 hours", "queue")
    for queue in Queue:
        count, opened_at, late = waiting.get(queue, (0, None, 0))
        open_cases.labels(queue).set(count)
        oldest_case.labels(queue).set(age(opened_at))
        overdue.labels(queue).set(late)
        missed_lately.labels(queue).set(missed.get(queue, 0))
    lately = DECIDED, col(Case.opened_at) > now - timedelta(days=30), col(Case.closed_at) > yesterday
    kinds = col(Case.action), col(Case.queue)
    counts = await connection.execute(select(*kinds, func.count()).where(*lately).group_by(*kinds))
    decided = {(action, queue): count for action, queue, count in counts}
    decisions = gauge("decisions_last_day", "Decisions of the last 24 hours that were not undone", "action", "queue")
    for action, queue in product(Action, Queue):
        decisions.labels(action, queue).set(decided.get((action, queue), 0))
    unstaffed = await cases_without_a_senior(session)
    gauge("cases_without_a_senior", "Appeals and child-safety cases that no senior may decide").set(unstaffed)

    requests = await removal_figures(session, now, now, now)
    gauge("open_removal_requests", "Requests to remove an intimate image that wait for an answer").set(requests.open)
    gauge("overdue_removal_requests", "Those that have waited over 48 hours").set(requests.overdue)
    gauge("removal_requests_without_an_item", "Those whose item a senior has to find").set(requests.without_an_item)

    undelivered = gauge("undelivered_webhooks", "Webhooks still being retried, or given up on", "status")
    for status in (DeliveryStatus.PENDING, DeliveryStatus.FAILED):
        total = await connection.scalar(select(func.count()).where(col(Delivery.status) == status))
        undelivered.labels(status).set(total or 0)
    return registry
