"""Creators' appeals."""

from fastapi import APIRouter

from api.auth import App, Id
from reelgate.moderation.review import appeals
from reelgate.moderation.review.appeals import NewAppeal
from reelgate.moderation.review.item_views import ItemView, item_view

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


@router.post("/items/{item_id}/appeal", status_code=201)
async def appeal_item(caller: App, item_id: Id, new: NewAppeal) -> ItemView:
    """One appeal for each action against the item. A second appeal of the same action is 409."""
    await caller.once(new, lambda tx: appeals.file_appeal(tx, item_id, new))
    return await item_view(caller.services, item_id, caller.actor)
