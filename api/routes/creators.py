"""A creator's account: its standing, actions on it, reports and appeals about it, and the deletion of its data."""

from collections.abc import AsyncIterator
from datetime import datetime
from typing import Annotated

from fastapi import APIRouter, Path
from fastapi.responses import StreamingResponse
from fastapi.routing import APIRoute
from pydantic import BaseModel
from starlette.routing import Match
from starlette.types import Scope

from api.auth import AnyKey, App, Caller, Cursor, Id, Limit, Moderator, Senior
from api.routes.cases import Wanted
from reelgate.domain.enums import ReportReason
from reelgate.domain.submission import Identifier
from reelgate.moderation.account_review import actions, cases, views
from reelgate.moderation.account_review.actions import ItemCounts, NewAction, NewNote
from reelgate.moderation.account_review.cases import AccountCaseDecision, NewAccountAppeal
from reelgate.moderation.account_review.views import AccountCaseView, AccountView, EarlierTakedown
from reelgate.moderation.items import erasure
from reelgate.moderation.items.erasure import CreatorDeletion
from reelgate.moderation.review import claims
from reelgate.moderation.review.creator_export import export_creator
from reelgate.moderation.review.reports import NewReport
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])

CreatorId = Annotated[Identifier, Path()]


class ActionResult(ItemCounts, AccountView):
    pass


class AccountReportView(BaseModel):
    id: str
    reason: ReportReason
    created_at: datetime


async def _account(caller: Caller, creator_id: str) -> AccountView:
    return await views.account_view(caller.services, caller.actor, creator_id)


class _ExportRoute(APIRoute):
    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        """An escaped slash is part of an id. Asking about the creator `ann/export` must not send the data of `ann`."""
        return super().matches(scope) if scope["raw_path"].endswith(b"/export") else (Match.NONE, {})


async def export_creator_data(caller: App, creator_id: Id) -> StreamingResponse:
    """A ZIP file to hand to this person. It has no reporter, staff's name or note, and nothing confidential."""
    chunks = export_creator(caller.services, caller.actor, creator_id)
    # An outage is then an error, and not an empty file.
    first = await anext(chunks)

    async def whole() -> AsyncIterator[bytes]:
        yield first
        async for chunk in chunks:
            yield chunk

    headers = {"Content-Disposition": 'attachment; filename="your-data.zip"'}
    return StreamingResponse(whole(), media_type="application/zip", headers=headers)


router.add_api_route(
    "/creators/{creator_id:path}/export",
    export_creator_data,
    response_class=StreamingResponse,
    responses={200: {"content": {"application/zip": {}}}},
    route_class_override=_ExportRoute,
)


@router.get("/creators/{creator_id:path}")
async def get_creator(caller: AnyKey, creator_id: Id) -> AccountView:
    """A creator who has never posted is in good standing."""
    return await _account(caller, creator_id)


@router.delete("/creators/{creator_id:path}")
async def delete_creator(caller: App, creator_id: Id) -> CreatorDeletion:
    """Deletes every item, strike and report of theirs, except what is on legal hold or waits in queue A."""
    return await erasure.delete_creator_data(caller.services, caller.actor, creator_id)


@router.post("/creators/{creator_id:path}/actions")
async def act_on_creator(caller: Senior, creator_id: CreatorId, new: NewAction) -> ActionResult:
    """`lift` ends every warning, restriction and suspension, also one from strikes. `restore` ends a `take_down`.

    With an `action_id`, either ends that one alone. A `take_down` for `minor_safety` also suspends.
    Only a senior takes or ends an action for child safety. If the answer to `take_down` or `restore` is lost, send
    it again: items that it has reached are left as they are.
    """
    fact_id = await caller.once(new, lambda tx: actions.act(tx, creator_id, new))
    counts = await actions.apply_to_items(caller.services, caller.actor, fact_id)
    return ActionResult(**dict(await _account(caller, creator_id)), **dict(counts))


@router.post("/creators/{creator_id:path}/notes", status_code=201)
async def add_creator_note(caller: Moderator, creator_id: CreatorId, new: NewNote) -> AccountView:
    await caller.once(new, lambda tx: actions.add_note(tx, creator_id, new))
    return await _account(caller, creator_id)


@router.post("/creators/{creator_id:path}/reports", status_code=201)
async def report_creator(caller: App, creator_id: CreatorId, new: NewReport) -> AccountReportView:
    """Opens a case about the account, or joins the open one for that reason. It hides nothing by itself."""

    async def report(tx: Transaction) -> str:
        row = await cases.report_account(tx, creator_id, new)
        return AccountReportView(id=row.id, reason=new.reason, created_at=row.created_at).model_dump_json()

    return AccountReportView.model_validate_json(await caller.once(new, report))


@router.post("/creators/{creator_id:path}/appeal", status_code=201)
async def appeal_suspension(caller: App, creator_id: CreatorId, new: NewAccountAppeal) -> AccountView:
    """One appeal for each suspension, whether a senior or strikes caused it. A second is 409."""
    await caller.once(new, lambda tx: cases.appeal_suspension(tx, creator_id, new))
    return await _account(caller, creator_id)


@router.get("/account-cases")
async def list_account_cases(
    caller: Moderator, wanted: Wanted, cursor: Cursor = None, limit: Limit = 50
) -> Page[AccountCaseView]:
    """Open reports of accounts and appeals of suspensions, by deadline. It takes the filters of `GET /v1/cases`."""
    return await views.list_account_cases(caller.services, caller.actor, wanted, cursor, limit)


@router.get("/earlier-takedowns")
async def list_earlier_takedowns(caller: Senior, cursor: Cursor = None, limit: Limit = 50) -> Page[EarlierTakedown]:
    """Takedowns by version 0.2.0, which keep their old effect until a senior repeats or restores them."""
    return await views.list_earlier_takedowns(caller.services, caller.actor, cursor, limit)


@router.post("/account-cases/{case_id}/claim")
async def claim_account_case(caller: Moderator, case_id: Id) -> AccountCaseView:
    """Claims the case, or renews this person's claim."""

    async def claim(tx: Transaction) -> None:
        await cases.claim_account_case(tx, case_id)

    await caller.once(None, claim)
    return await views.account_case(caller.services, caller.actor, case_id)


@router.delete("/account-cases/{case_id}/claim")
async def release_account_case(caller: Moderator, case_id: Id) -> AccountCaseView:
    await caller.once(None, lambda tx: claims.release(tx, case_id))
    return await views.account_case(caller.services, caller.actor, case_id)


@router.post("/account-cases/{case_id}/decision")
async def decide_account_case(caller: Moderator, case_id: Id, decision: AccountCaseDecision) -> AccountView:
    """A report takes `dismiss`, `escalate` or a senior's `uphold`. An appeal takes `overturn` or `uphold`."""

    async def decide(tx: Transaction) -> None:
        """It stores no result, as the creator's id would then outlast their deletion."""
        await cases.decide_account_case(tx, case_id, decision)

    async with caller.services.session() as session:
        creator_id = await cases.creator_of(session, case_id)
    await caller.once(decision, decide)
    return await _account(caller, creator_id or "")
