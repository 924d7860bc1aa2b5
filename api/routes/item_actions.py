"""What moderators and seniors do to an item outside a case."""

from fastapi import APIRouter
from pydantic import BaseModel, ConfigDict

from api.auth import Id, Moderator, Senior
from reelgate.domain.review import Limits
from reelgate.domain.submission import Note
from reelgate.moderation.items import edits, erasure
from reelgate.moderation.items.queries import ItemView, item_view
from reelgate.moderation.review import strikes
from reelgate.runtime.transaction import Transaction

router = APIRouter(prefix="/v1", tags=["Moderation"])


class ReasonBody(BaseModel):
    model_config = ConfigDict(extra="forbid")

    reason: Note


class LegalHold(ReasonBody):
    held: bool


@router.post("/items/{item_id}/rescan", status_code=202)
async def rescan_item(caller: Moderator, item_id: Id) -> ItemView:
    await caller.once(None, lambda tx: edits.request_rescan(tx, item_id))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/case")
async def open_case(caller: Moderator, item_id: Id) -> ItemView:
    """Puts an item that nobody has flagged in queue B, so that it can be decided. An open case stays as it is."""

    async def request(tx: Transaction) -> None:
        await edits.request_review(tx, item_id)

    await caller.once(None, request)
    return await item_view(caller.services, item_id, caller.actor)


@router.put("/items/{item_id}/limits")
async def limit_item(caller: Moderator, item_id: Id, wanted: Limits) -> ItemView:
    """Limits reach, remix or sharing without telling the creator. An empty list lifts the limits."""
    await caller.once(wanted, lambda tx: edits.set_limits(tx, item_id, wanted.limits))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/strike/withdrawal")
async def withdraw_strike(caller: Senior, item_id: Id, why: ReasonBody) -> ItemView:
    """Also ends any restriction or suspension that the strike caused."""
    await caller.once(why, lambda tx: strikes.pardon(tx, item_id, why.reason))
    return await item_view(caller.services, item_id, caller.actor)


@router.put("/items/{item_id}/legal-hold")
async def set_legal_hold(caller: Senior, item_id: Id, hold: LegalHold) -> ItemView:
    await caller.once(hold, lambda tx: erasure.set_legal_hold(tx, item_id, hold.held, hold.reason))
    return await item_view(caller.services, item_id, caller.actor)
