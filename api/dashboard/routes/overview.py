"""The charts, and the scores against people's decisions."""

from datetime import UTC, datetime, time, timedelta

from fastapi import Response

from api.dashboard.auth import Senior, Staff
from api.dashboard.charts import columns
from api.dashboard.middleware import page_router
from api.routes.stats import Days, Precision, labelled_zip
from reelgate.domain.enums import Outcome
from reelgate.moderation.figures.quality_stats import Share, quality
from reelgate.moderation.figures.queue_stats import backlog_by_day
from reelgate.moderation.policies.calibration import MIN_SAMPLE, calibration
from reelgate.moderation.policies.labelled_export import ExportRequest

router = page_router()


@router.get("/overview")
async def overview(staff: Staff, days: Days = 30) -> Response:
    now = staff.services.clock()
    period = [now.astimezone(UTC).date() - timedelta(days=back) for back in reversed(range(days))]
    async with staff.services.session() as session:
        figures = await quality(staff.services, session, datetime.combine(period[0], time(), UTC))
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


@router.get("/scores")
async def scores(staff: Staff, days: Days = 30, precision: Precision = 0.9) -> Response:
    async with staff.services.session() as session:
        figures = await calibration(session, staff.actor, staff.services.clock() - timedelta(days=days), precision)
    return await staff.page("scores.html", days=days, figures=figures, min_sample=MIN_SAMPLE)


@router.post("/scores/export")
async def export_decided_items(staff: Senior) -> Response:
    return await labelled_zip(staff, await staff.form(ExportRequest))
