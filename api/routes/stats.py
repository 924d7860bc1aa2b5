"""Figures on the quality of moderation."""

from datetime import timedelta
from typing import Annotated

from fastapi import APIRouter, Query

from api.auth import Moderator
from reelgate.moderation.review.quality_stats import Quality, quality

router = APIRouter(prefix="/v1", tags=["Moderation"])


@router.get("/quality")
async def get_quality(caller: Moderator, days: Annotated[int, Query(ge=1, le=366)] = 30) -> Quality:
    now = caller.services.clock()
    async with caller.services.session() as session:
        return await quality(session, now - timedelta(days=days), now)
