"""The charts."""

from datetime import UTC, datetime, time, timedelta
from typing import Annotated

from fastapi import Query, Response

from api.dashboard.auth import Staff
from api.dashboard.charts import columns
from api.dashboard.middleware import page_router
from reelgate.domain.enums import Outcome
from reelgate.moderation.review.quality_stats import Share, quality
from reelgate.moderation.review.queue_stats import backlog_by_day

router = page_router()


@router.get("/overview")
async def overview(staff: Staff, days: Annotated[int, Query(ge=1, le=366)] = 30) -> Response:
    now = staff.services.clock()
    period = [now.astimezone(UTC).date() - timedelta(days=back) for back in reversed(range(days))]
    async with staff.services.session() as session:
        figures = await quality(session, datetime.combine(period[0], time(), UTC), now)
        backlog = await backlog_by_day(session, period[0], period[-1])
    deadlines = [queue.deadlines_met for queue in figures.queues.values()]
    return await staff.page(
        "overview.html",
        days=days,
        figures=figures,
        volume=columns(period, list(Outcome), figures.volume),
        backlog=columns(period, list(figures.queues), backlog),
        met=Share.counted(sum(share.count for share in deadlines), sum(share.of for share in deadlines)),
    )
