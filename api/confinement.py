"""Keeps a confined person or key to the routes that work their cases. Any other route is refused, also a new one."""

import re

from fastapi import Request
from sqlmodel import col, func, select

from reelgate.domain.errors import Forbidden
from reelgate.domain.review import Actor
from reelgate.domain.submission import storable
from reelgate.moderation.concerns.commands.staff_actions import UNDO_WINDOW
from reelgate.moderation.privacy.access import CONFINED, Part, check_read
from reelgate.moderation.review.queues import CaseFilter
from reelgate.runtime.services import Services
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

_FOR_CASES = re.compile(
    r"/dashboard$|/(v1|dashboard)/"
    r"(items|cases|creators?|account-cases|second-reviews|counts|next|bulk|search|account|sign-out)(/|$)"
)


async def confine(request: Request, services: Services, actor: Actor) -> Actor:
    """Raises Forbidden unless the route, and the item, case or account that its address names, are theirs."""
    if not actor.is_confined:
        return actor
    if not (route := _FOR_CASES.match(request.scope["route"].path)):
        raise Forbidden(CONFINED)
    named = {name: storable(value) for name, value in (dict(request.query_params) | request.path_params).items()}
    theirs = (
        func.lower(Case.decided_by) == func.lower(actor.name),
        col(Case.closed_at) >= services.clock() - UNDO_WINDOW,
    )
    async with services.reader() as session:
        decided = await session.exec(select(Case.item_id).where(*theirs))
        actor = actor.model_copy(update={"just_decided": frozenset(filter(None, decided))})
        if "item_id" in named and (item := await session.get(Item, named["item_id"])):
            check_read(actor, Part.STATUS, item)
        if "case_id" in named and (case := await session.get(Case, named["case_id"])):
            check_read(actor, Part.STATUS, case)
        if route[2] in ("creator", "creators"):
            creator_id = named.get("id" if route[2] == "creator" else "creator_id", "")
            about_it = select(Case.id).where(Case.creator_id == creator_id, *CaseFilter().conditions(actor))
            if not (await session.exec(about_it)).first():
                raise Forbidden(CONFINED)
    return actor
