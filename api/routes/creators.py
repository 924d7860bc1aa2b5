"""A creator's standing, and the deletion of their data."""

from fastapi import APIRouter

from api.auth import AnyKey, App, Id
from reelgate.moderation.items import erasure
from reelgate.moderation.items.erasure import CreatorDeletion
from reelgate.moderation.review.strikes import CreatorView, creator_view

router = APIRouter(prefix="/v1", tags=["Viewers and creators"])


@router.get("/creators/{creator_id:path}")
async def get_creator(caller: AnyKey, creator_id: Id) -> CreatorView:
    """A creator who has never posted is in good standing."""
    async with caller.services.session() as session:
        return await creator_view(session, creator_id, caller.services.clock())


@router.delete("/creators/{creator_id:path}")
async def delete_creator(caller: App, creator_id: Id) -> CreatorDeletion:
    """Deletes every item, strike and report of theirs, except what is on legal hold or waits in queue A."""
    return await erasure.delete_creator_data(caller.services, caller.actor, creator_id)
