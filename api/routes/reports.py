"""Viewers' reports and creators' appeals."""

from datetime import datetime

from fastapi import APIRouter
from pydantic import BaseModel

from api.auth import App, Id
from reelgate.domain.enums import ReportOutcome, ReportReason
from reelgate.moderation.review import appeals, reports
from reelgate.moderation.review.appeals import NewAppeal
from reelgate.moderation.review.item_views import ItemView, item_view
from reelgate.moderation.review.reports import NewContest, NewReport
from reelgate.runtime.transaction import Transaction

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


class ReportView(BaseModel):
    id: str
    item_id: str
    reason: ReportReason
    created_at: datetime
    outcome: ReportOutcome | None = None
    contested_at: datetime | None = None


@router.post("/items/{item_id}/reports", status_code=201)
async def report_item(caller: App, item_id: Id, new: NewReport) -> ReportView:
    """A reporter counts once for each item and reason; a repeat gets their first report back."""

    async def report(tx: Transaction) -> str:
        return ReportView(**dict(await reports.file_report(tx, item_id, new))).model_dump_json()

    return ReportView.model_validate_json(await caller.once(new, report))


@router.post("/items/{item_id}/reports/{report_id}/contest", status_code=201)
async def contest_report_outcome(caller: App, item_id: Id, report_id: Id, new: NewContest) -> ReportView:
    """Once for each report that left the item up. A senior who had no part in the first decision looks again."""

    async def contest(tx: Transaction) -> str:
        return ReportView(**dict(await reports.contest_outcome(tx, item_id, report_id, new))).model_dump_json()

    return ReportView.model_validate_json(await caller.once(new, contest))


@router.post("/items/{item_id}/appeal", status_code=201)
async def appeal_item(caller: App, item_id: Id, new: NewAppeal) -> ItemView:
    """One appeal for each action against the item. A second appeal of the same action is 409."""
    await caller.once(new, lambda tx: appeals.file_appeal(tx, item_id, new))
    return await item_view(caller.services, item_id, caller.actor)
