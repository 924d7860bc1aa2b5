"""The charts, the scores against people's decisions, and the transparency report."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from typing import Annotated, Any

from fastapi import Query, Response

from api.dashboard.auth import Senior, Staff
from api.dashboard.middleware import page_router
from api.routes.stats import Days, Precision, labelled_zip
from reelgate.domain.enums import Outcome
from reelgate.moderation.figures.period import Period, Share
from reelgate.moderation.figures.quality_stats import quality
from reelgate.moderation.figures.queue_stats import backlog_by_day
from reelgate.moderation.figures.transparency import as_csv, transparency_report
from reelgate.moderation.policies.calibration import MIN_SAMPLE, calibration
from reelgate.moderation.policies.labelled_export import ExportRequest

_GRID_LINES = 4
_FILLED = 0.72
router = page_router()


@dataclass(frozen=True)
class Block:
    """One part of a stacked column. Its place and size are in percent of the chart's width and height."""

    series: str
    day: date
    count: int
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Columns:
    series: Sequence[str]
    rows: dict[date, list[int]]
    blocks: list[Block]
    grid: list[int]
    """From the top down."""


def columns(days: Sequence[date], series: Sequence[str], counts: Mapping[date, Mapping[Any, int]]) -> Columns:
    rows = {day: [counts.get(day, {}).get(name, 0) for name in series] for day in days}
    step = _round_step(max(map(sum, rows.values())) / _GRID_LINES)
    slot, unit = 100 / len(days), 100 / (step * _GRID_LINES)
    blocks = []
    for index, (day, row) in enumerate(rows.items()):
        x, y = slot * (index + (1 - _FILLED) / 2), 100.0
        for name, count in zip(series, row, strict=True):
            if count:
                y -= count * unit
                blocks.append(Block(name, day, count, x, y, slot * _FILLED, count * unit))
    return Columns(series, rows, blocks, [step * line for line in range(_GRID_LINES, -1, -1)])


def _round_step(least: float) -> int:
    power: int = 10 ** math.floor(math.log10(max(1, least)))
    return next(power * factor for factor in (1, 2, 3, 5, 10) if power * factor >= least)


@router.get("/overview")
async def overview(staff: Staff, days: Days = 30) -> Response:
    now = staff.services.clock()
    period = [now.astimezone(UTC).date() - timedelta(days=back) for back in reversed(range(days))]
    async with staff.services.session() as session:
        figures = await quality(staff.services, session, Period(datetime.combine(period[0], time(), UTC), now))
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


@router.get("/report")
async def report(staff: Senior, month: Annotated[str, Query(max_length=50)] = "", download: bool = False) -> Response:
    period = Period.month(month or f"{staff.services.clock():%Y-%m}")
    rows, month = await transparency_report(staff.services, period), f"{period.since:%Y-%m}"
    if download:
        headers = {"Content-Disposition": f'attachment; filename="transparency-{month}.csv"'}
        return Response(as_csv(rows, period), media_type="text/csv", headers=headers)
    return await staff.page("report.html", month=month, rows=rows)
