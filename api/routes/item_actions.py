"""What moderators and seniors do to an item outside a case."""

from fastapi import APIRouter
from pydantic import Field

from api.auth import Id, Moderator, Senior
from reelgate.domain.review import Limits
from reelgate.domain.submission import Identifier, Input, Note
from reelgate.moderation.items import edits
from reelgate.moderation.review import blocks, item_actions
from reelgate.moderation.review.blocks import NewAgeGate, NewBlock, NewOrder
from reelgate.moderation.review.item_views import ItemView, item_view
from reelgate.runtime.transaction import Transaction

router = APIRouter(prefix="/v1", tags=["Moderation"])


class ReasonBody(Input):
    reason: Note


class LegalHold(ReasonBody):
    held: bool


class Reversal(ReasonBody):
    decision_id: Identifier | None = Field(default=None, description="409 unless this is the item's last decision")


@router.post("/items/{item_id}/reversal")
async def reverse_decision(caller: Moderator, item_id: Id, reversal: Reversal) -> ItemView:
    """Sets aside the item's last decision with all that followed from it, and reopens its concerns.

    A senior may always. The person who decided may within five minutes, except for child safety.
    """
    await caller.once(reversal, lambda tx: item_actions.reverse(tx, item_id, reversal.reason, reversal.decision_id))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/rescan", status_code=202)
async def rescan_item(caller: Moderator, item_id: Id) -> ItemView:
    await caller.once(None, lambda tx: edits.request_rescan(tx, item_id))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/case")
async def open_case(caller: Moderator, item_id: Id) -> ItemView:
    """Puts an item that nobody has flagged in queue B, so that it can be decided. An open case stays as it is."""

    async def request(tx: Transaction) -> None:
        await item_actions.request_review(tx, item_id)

    await caller.once(None, request)
    return await item_view(caller.services, item_id, caller.actor)


@router.put("/items/{item_id}/limits")
async def limit_item(caller: Moderator, item_id: Id, wanted: Limits) -> ItemView:
    """Limits reach, remix or sharing without telling the creator. An empty list lifts the limits."""
    await caller.once(wanted, lambda tx: item_actions.set_limits(tx, item_id, wanted.limits))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/strike/withdrawal")
async def withdraw_strike(caller: Senior, item_id: Id, why: ReasonBody) -> ItemView:
    """Also ends any restriction or suspension that the strike caused."""
    await caller.once(why, lambda tx: item_actions.withdraw_strike_by_hand(tx, item_id, why.reason))
    return await item_view(caller.services, item_id, caller.actor)


@router.put("/items/{item_id}/legal-hold")
async def set_legal_hold(caller: Senior, item_id: Id, hold: LegalHold) -> ItemView:
    await caller.once(hold, lambda tx: item_actions.set_legal_hold(tx, item_id, hold.held, hold.reason))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/blocks", status_code=201)
async def block_item(caller: Senior, item_id: Id, new: NewBlock) -> ItemView:
    """Hides the item from viewers in these countries, and from those whose country is unknown.

    It answers any open order for those countries. The creator is told, and can appeal.
    """
    await caller.once(new, lambda tx: blocks.block(tx, item_id, new))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/age-gates", status_code=201)
async def age_gate_item(caller: Moderator, item_id: Id, new: NewAgeGate) -> ItemView:
    """Shows the item to adults only, without rating it as sexual. The creator is told, and can appeal."""
    await caller.once(new, lambda tx: blocks.age_gate(tx, item_id, new))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/actions/{action_id}/lifting")
async def lift_action(caller: Senior, item_id: Id, action_id: Id, why: ReasonBody) -> ItemView:
    """Ends a block or an age gate among the item's `actions`, whether a person or the policy made it."""
    await caller.once(why, lambda tx: blocks.lift(tx, item_id, action_id, why.reason))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/orders", status_code=201)
async def record_order(caller: Senior, item_id: Id, new: NewOrder) -> ItemView:
    """An authority's order. It opens a seniors' case in queue A, with the order's own deadline.

    A removal or a block in its countries carries it out, and an approval refuses it.
    """
    await caller.once(new, lambda tx: blocks.receive_order(tx, item_id, new))
    return await item_view(caller.services, item_id, caller.actor)
