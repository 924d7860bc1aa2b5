"""What the platform asks and sends on behalf of viewers and creators."""

from datetime import datetime

from fastapi import APIRouter
from pydantic import BaseModel

from api.callers import AnyKey, App, Id
from reelgate.change import Change
from reelgate.domain.verdict import Visibility
from reelgate.domain.vocabulary import ReportReason
from reelgate.lifecycle import appeals, erasure, reports
from reelgate.lifecycle.appeals import NewAppeal
from reelgate.lifecycle.erasure import Forgotten
from reelgate.lifecycle.reports import NewReport
from reelgate.lifecycle.strikes import CreatorView, creator_view
from reelgate.operations.item_views import ItemView, item_view
from reelgate.operations.visibility import VisibilityQuestion, visibility
from reelgate.policy.intake import prefilter_thresholds

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


class VisibilityAnswer(BaseModel):
    results: dict[str, Visibility]


class ReportView(BaseModel):
    id: str
    item_id: str
    reason: ReportReason
    created_at: datetime


class Prefilter(BaseModel):
    block_over: float
    hide_from: float
    policy_version: int


@router.post("/visibility")
async def ask_visibility(caller: App, question: VisibilityQuestion) -> VisibilityAnswer:
    async with caller.services.session() as session:
        return VisibilityAnswer(results=await visibility(session, question, caller.services.clock()))


@router.post("/items/{item_id}/reports", status_code=201)
async def report_item(caller: App, item_id: Id, new: NewReport) -> ReportView:
    """A reporter counts once for each item and reason; a repeat gets their first report back."""

    async def report(change: Change) -> str:
        return ReportView(**dict(await reports.report(change, item_id, new))).model_dump_json()

    return ReportView.model_validate_json(await caller.once(new, report))


@router.post("/items/{item_id}/appeal", status_code=201)
async def appeal_item(caller: App, item_id: Id, new: NewAppeal) -> ItemView:
    """A second appeal is 409."""

    async def appeal(change: Change) -> None:
        await appeals.appeal(change, item_id, new)

    await caller.once(new, appeal)
    return await item_view(caller.services, item_id, caller.actor)


@router.get("/creators/{creator_id:path}")
async def get_creator(caller: AnyKey, creator_id: Id) -> CreatorView:
    """A creator who has never posted is in good standing."""
    async with caller.services.session() as session:
        return await creator_view(session, creator_id, caller.services.clock())


@router.delete("/creators/{creator_id:path}")
async def delete_creator(caller: App, creator_id: Id) -> Forgotten:
    """Deletes every item, strike and report of theirs, except what is on legal hold."""
    return await erasure.forget_creator(caller.services, caller.actor, creator_id)


@router.get("/prefilter")
async def get_prefilter(caller: AnyKey) -> Prefilter:
    """The thresholds for a model on the phone."""
    async with caller.services.session() as session:
        version, policy = await caller.services.policy(session)
    return Prefilter(**prefilter_thresholds(policy), policy_version=version)
