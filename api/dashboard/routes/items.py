"""An item's page, and what is done to an item outside a case."""

import asyncio
from datetime import timedelta
from typing import Annotated
from urllib.parse import quote

from fastapi import Response
from pydantic import BaseModel, Field

from activities.signals import workflow_id
from api.auth import Cursor, Id
from api.dashboard.auth import Senior, Staff, StaffRequest
from api.dashboard.case_context import shown
from api.dashboard.forms import TypedCodes
from api.dashboard.middleware import HOME, page_router
from api.dashboard.queue_filter import QueueFilter, Working
from api.routes.audit import get_evidence
from api.routes.item_actions import LegalHold, ReasonBody, Reversal
from reelgate.domain.errors import NotFound, ReelgateError
from reelgate.domain.facts import RecordedDecision
from reelgate.domain.places import Countries
from reelgate.domain.review import Limits
from reelgate.domain.submission import Identifier
from reelgate.moderation.concerns.actions import MODERATOR_RULE
from reelgate.moderation.concerns.commands.staff_actions import last_decision, reverse
from reelgate.moderation.items import edits
from reelgate.moderation.review import blocks, item_actions
from reelgate.moderation.review.case_detail import CaseDetail, case_detail, viewing_path
from reelgate.moderation.review.item_views import history
from reelgate.moderation.review.second_reviews import case_for_a_test
from reelgate.system.settings import Settings

router = page_router()

_COPY_TIMEOUT_SECONDS = 20
_TRAIL_PAGE = 200


class BlockForm(blocks.NewBlock):
    countries: Annotated[Countries, TypedCodes] = Field(min_length=1)


class OrderForm(BaseModel):
    authority: Identifier
    reference: Identifier
    countries: Annotated[Countries, TypedCodes] = []
    hours: float = Field(gt=0, le=8760)


def _workflow_url(settings: Settings, item_id: str) -> str | None:
    """The list of the workflow's runs, as an item has one for each time that it was signalled."""
    if not settings.temporal_ui_url:
        return None
    runs = quote(f'WorkflowId="{workflow_id(item_id)}"')
    namespace = quote(settings.temporal_namespace)
    return f"{settings.temporal_ui_url.rstrip('/')}/namespaces/{namespace}/workflows?query={runs}"


@router.get("/items/{item_id}")
async def item_page(staff: Staff, item_id: Id, cursor: Cursor = None) -> Response:
    detail = await case_detail(staff.services, item_id, staff.actor)
    async with staff.services.session() as session:
        trail = await history(session, item_id, staff.actor, cursor, _TRAIL_PAGE)
        for_test = None if staff.actor.is_confined else await case_for_a_test(session, detail.item)
    workflow = _workflow_url(staff.services.settings, item_id)
    by_staff = (
        ruling for action in detail.result.actions for ruling in action.rulings if ruling.rule == MODERATOR_RULE
    )
    limits = {limit for ruling in by_staff for limit in ruling.restrictions}
    about = {"trail": trail, "workflow": workflow, "cursor": cursor, "limits": limits, "for_test": for_test}
    return await staff.page("item.html", **shown(detail), **about, reversible=_reversible(detail))


def _reversible(detail: CaseDetail) -> RecordedDecision | None:
    """The last decision, if this person may reverse it."""
    asked = detail.previewer
    try:
        reverse(asked.record, None, "", asked.actor, detail.policy, asked.now)
    except ReelgateError:
        return None
    return last_decision(asked.record.history)


@router.get("/items/{item_id}/media/{asset}")
async def open_media(staff: Staff, item_id: Id, asset: Id) -> Response:
    """A case opens a moment before its copy for the browser is made, so this waits for one."""
    for _ in range(2 * _COPY_TIMEOUT_SECONDS):
        if path := await viewing_path(staff.services, item_id, asset, staff.actor):
            return staff.go(path)
        if await staff.request.is_disconnected():
            break
        await asyncio.sleep(0.5)
    raise NotFound("There is no copy of this file for the browser yet.")


def _back(staff: StaffRequest, item_id: str, saying: str) -> Response:
    return staff.go(f"{HOME}/items/{item_id}", saying)


@router.post("/items/{item_id}/review")
async def open_case(staff: Staff, item_id: Id) -> Response:
    async with staff.transaction() as tx:
        case = await item_actions.request_review(tx, item_id)
    if case.queue in staff.actor.queues:
        return staff.go(f"{HOME}/cases/{case.id}")
    return _back(staff, item_id, f"A case is open in queue {case.queue}.")


@router.post("/items/{item_id}/reversal")
async def reverse_decision(staff: Staff, item_id: Id) -> Response:
    return await _reverse(staff, item_id, await staff.form(Reversal), QueueFilter())


@router.post("/items/{item_id}/undo")
async def undo(staff: Staff, item_id: Id, decision_id: Identifier, work: Working) -> Response:
    reversal = Reversal(reason="Undone by the person who decided", decision_id=decision_id)
    return await _reverse(staff, item_id, reversal, work)


async def _reverse(staff: StaffRequest, item_id: str, reversal: Reversal, work: QueueFilter) -> Response:
    async with staff.transaction() as tx:
        await item_actions.reverse(tx, item_id, reversal.reason, reversal.decision_id)
        case = await tx.case_of(await tx.item(item_id))
    visible = case and case.queue in staff.actor.queues
    return staff.go(
        work.at(f"/cases/{case.id}") if case and visible else f"{HOME}/items/{item_id}", "The decision is reversed."
    )


@router.post("/items/{item_id}/rescan")
async def rescan(staff: Staff, item_id: Id) -> Response:
    async with staff.transaction() as tx:
        await edits.request_rescan(tx, item_id)
    return _back(staff, item_id, "A denser scan is on its way.")


@router.post("/items/{item_id}/limits")
async def set_limits(staff: Staff, item_id: Id) -> Response:
    wanted = await staff.form(Limits)
    async with staff.transaction() as tx:
        await item_actions.set_limits(tx, item_id, wanted.limits)
    return _back(staff, item_id, "The limits are set." if wanted.limits else "The limits are lifted.")


@router.post("/items/{item_id}/pardon")
async def withdraw_strike(staff: Senior, item_id: Id) -> Response:
    why = await staff.form(ReasonBody)
    async with staff.transaction() as tx:
        await item_actions.withdraw_strike_by_hand(tx, item_id, why.reason)
    return _back(staff, item_id, "The strike is withdrawn.")


@router.post("/items/{item_id}/legal-hold")
async def set_legal_hold(staff: Senior, item_id: Id) -> Response:
    hold = await staff.form(LegalHold)
    async with staff.transaction() as tx:
        await item_actions.set_legal_hold(tx, item_id, hold.held, hold.reason)
    return _back(staff, item_id, "The item is on legal hold." if hold.held else "The legal hold is lifted.")


@router.post("/items/{item_id}/evidence")
async def export_evidence(staff: Senior, item_id: Id) -> Response:
    return await get_evidence(staff, item_id)


@router.post("/items/{item_id}/blocks")
async def block(staff: Senior, item_id: Id) -> Response:
    new = await staff.form(BlockForm)
    async with staff.transaction() as tx:
        await blocks.block(tx, item_id, new)
    return _back(staff, item_id, f"It is blocked in {', '.join(new.countries)}.")


@router.post("/items/{item_id}/age-gates")
async def age_gate(staff: Staff, item_id: Id) -> Response:
    new = await staff.form(blocks.NewAgeGate)
    async with staff.transaction() as tx:
        await blocks.age_gate(tx, item_id, new)
    return _back(staff, item_id, "It is shown to adults only.")


@router.post("/items/{item_id}/actions/{action_id}/lifting")
async def lift(staff: Senior, item_id: Id, action_id: Id) -> Response:
    async with staff.transaction() as tx:
        await blocks.lift(tx, item_id, action_id, "")
    return _back(staff, item_id, "It is lifted.")


@router.post("/items/{item_id}/orders")
async def record_order(staff: Senior, item_id: Id) -> Response:
    form = await staff.form(OrderForm)
    async with staff.transaction() as tx:
        new = blocks.NewOrder(**form.model_dump(exclude={"hours"}), due_at=tx.now + timedelta(hours=form.hours))
        await blocks.receive_order(tx, item_id, new)
    return _back(staff, item_id, "The order has a case in queue A. Remove or block the item to carry it out.")
