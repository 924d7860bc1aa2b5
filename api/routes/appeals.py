"""Creators' appeals."""

from fastapi import APIRouter

from api.auth import App, Id
from reelgate.moderation.items.queries import ItemView, item_view
from reelgate.moderation.review import appeals
from reelgate.moderation.review.appeals import NewAppeal
from reelgate.runtime.transaction import Transaction

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


@router.post("/items/{item_id}/appeal", status_code=201)
async def appeal_item(caller: App, item_id: Id, new: NewAppeal) -> ItemView:
    """A second appeal is 409."""

    async def appeal(tx: Transaction) -> None:
        await appeals.appeal(tx, item_id, new)

    await caller.once(new, appeal)
    return await item_view(caller.services, item_id, caller.actor)
