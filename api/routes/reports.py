"""Viewers' reports."""

from datetime import datetime

from fastapi import APIRouter
from pydantic import BaseModel

from api.auth import App, Id
from reelgate.domain.enums import ReportReason
from reelgate.moderation.review import reports
from reelgate.moderation.review.reports import NewReport
from reelgate.runtime.transaction import Transaction

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


class ReportView(BaseModel):
    id: str
    item_id: str
    reason: ReportReason
    created_at: datetime


@router.post("/items/{item_id}/reports", status_code=201)
async def report_item(caller: App, item_id: Id, new: NewReport) -> ReportView:
    """A reporter counts once for each item and reason; a repeat gets their first report back."""

    async def report(tx: Transaction) -> str:
        return ReportView(**dict(await reports.file_report(tx, item_id, new))).model_dump_json()

    return ReportView.model_validate_json(await caller.once(new, report))
