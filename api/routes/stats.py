"""Figures on the quality of moderation."""

from datetime import timedelta
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query
from fastapi.responses import StreamingResponse

from api.auth import Caller, Moderator, Senior
from api.routes.audit import zip_download
from reelgate.moderation.figures.quality_stats import Quality, quality
from reelgate.moderation.policies.calibration import Calibration, calibration
from reelgate.moderation.policies.labelled_export import ExportRequest, export_labelled

router = APIRouter(prefix="/v1", tags=["Moderation"])

Days = Annotated[int, Query(ge=1, le=366)]
Precision = Annotated[float, Query(gt=0, le=1)]


@router.get("/quality")
async def get_quality(caller: Moderator, days: Days = 30) -> Quality:
    async with caller.services.session() as session:
        return await quality(caller.services, session, caller.services.clock() - timedelta(days=days))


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
