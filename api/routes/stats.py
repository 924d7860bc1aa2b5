"""Figures on the quality of moderation."""

from datetime import UTC, date, datetime, time, timedelta
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Request
from fastapi.responses import StreamingResponse

from api.auth import Caller, Moderator, Senior, runtime_of
from api.filters import refuse_unknown_filters
from api.routes.audit import zip_download
from reelgate.domain.errors import Invalid
from reelgate.moderation.figures.moderators import ModeratorFigures, moderator_figures
from reelgate.moderation.figures.period import Period
from reelgate.moderation.figures.quality_stats import Quality, quality
from reelgate.moderation.policies.calibration import Calibration, calibration
from reelgate.moderation.policies.labelled_export import ExportRequest, export_labelled
from reelgate.store.paging import Page, plus_restored

router = APIRouter(prefix="/v1", tags=["Moderation"])

Days = Annotated[int, Query(ge=1, le=366)]
Bound = Annotated[
    str | None,
    Query(max_length=50, description="ISO 8601, by default in UTC. A date includes its whole day"),
]
Precision = Annotated[float, Query(gt=0, le=1)]


def _moment(name: str, typed: str, on_a_day: time) -> datetime:
    text = plus_restored(typed.strip())
    try:
        moment = (
            datetime.fromisoformat(text) if len(text) > 10 else datetime.combine(date.fromisoformat(text), on_a_day)
        )
    except ValueError:
        raise Invalid(
            f"{name} is {typed!r}. Write it in ISO 8601, such as 2026-03-01 or 2026-03-01T12:00:00Z."
        ) from None
    return moment.replace(year=min(max(moment.year, 4), 9996), tzinfo=moment.tzinfo or UTC)


def _period(request: Request, since: Bound = None, until: Bound = None, days: Days = 30) -> Period:
    end = _moment("until", until, time.max) if until else runtime_of(request).services.clock()
    start = _moment("since", since, time.min) if since else end - timedelta(days=days)
    if until and start > end:
        raise Invalid("since is after until.")
    return Period(start, end)


Dates = Annotated[Period, Depends(_period)]


@router.get("/quality")
async def get_quality(caller: Moderator, period: Dates) -> Quality:
    """With no `since`, the period is the `days` before `until`, which is by default now."""
    refuse_unknown_filters(caller.request)
    async with caller.services.session() as session:
        return await quality(caller.services, session, period)


@router.get("/quality/moderators")
async def list_moderator_figures(caller: Senior, period: Dates) -> Page[ModeratorFigures]:
    """Everyone who decided or reviewed anything in the period, on one page."""
    async with caller.services.session() as session:
        return Page(items=await moderator_figures(session, period))


@router.get("/quality/calibration")
async def get_calibration(caller: Moderator, days: Days = 30, precision: Precision = 0.9) -> Calibration:
    """For each category, how often people upheld findings at each score, and the threshold for `precision`."""
    async with caller.services.session() as session:
        return await calibration(session, caller.actor, caller.services.clock() - timedelta(days=days), precision)


@router.get("/quality/export", response_class=StreamingResponse, responses={200: {"content": {"application/zip": {}}}})
async def export_decided_items(caller: Senior, wanted: Annotated[ExportRequest, Query()]) -> StreamingResponse:
    """Decided items with their files and `labels.jsonl`, for `reelgate evaluate`. The export is audited."""
    return await labelled_zip(caller, wanted)


async def labelled_zip(caller: Caller, wanted: ExportRequest) -> StreamingResponse:
    write = partial(export_labelled, caller.services, caller.actor, wanted)
    return await zip_download(caller, "decided-items.zip", write)
