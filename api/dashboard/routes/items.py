"""Search, an item's page, and what is done to an item outside a case."""

import asyncio
from typing import Annotated
from urllib.parse import quote

from fastapi import Query, Response
from pydantic import BeforeValidator

from activities.signals import workflow_id
from api.auth import Cursor, Id
from api.dashboard.auth import Senior, Staff, Visit
from api.dashboard.case_context import shown
from api.dashboard.middleware import HOME, page_router
from api.routes.audit import get_evidence
from api.routes.item_actions import LegalHold, ReasonBody
from reelgate.domain.errors import NotFound
from reelgate.domain.review import Limits
from reelgate.domain.submission import storable
from reelgate.moderation.items import edits, erasure
from reelgate.moderation.items.queries import history, search_items
from reelgate.moderation.review import strikes
from reelgate.moderation.review.case_detail import case_detail, viewing_path
from reelgate.system.settings import Settings

router = page_router()

_COPY_PATIENCE_SECONDS = 20
_TRAIL_PAGE = 200


def workflow_url(settings: Settings, item_id: str) -> str | None:
    """The list of the workflow's runs, as an item has one for each time that it was woken."""
    if not settings.temporal_ui_url:
        return None
    runs = quote(f'WorkflowId="{workflow_id(item_id)}"')
    namespace = quote(settings.temporal_namespace)
    return f"{settings.temporal_ui_url.rstrip('/')}/namespaces/{namespace}/workflows?query={runs}"


@router.get("/search")
async def search(
    visit: Staff, q: Annotated[str, Query(max_length=200), BeforeValidator(storable)] = "", cursor: Cursor = None
) -> Response:
    q = q.strip()
    found = await search_items(visit.services, visit.actor, any_id=q, cursor=cursor)
    if not cursor and [item.id for item in found.items] == [q]:
        return visit.go(f"{HOME}/items/{q}")
    async with visit.services.session() as session:
        is_creator = any(item.creator_id == q for item in found.items)
        creator = await strikes.creator_view(session, q, visit.services.clock()) if is_creator else None
    return await visit.page("search.html", q=q, found=found, creator=creator, cursor=cursor)


@router.get("/items/{item_id}")
async def item_page(visit: Staff, item_id: Id, cursor: Cursor = None) -> Response:
    dossier = await case_detail(visit.services, item_id, visit.actor)
    async with visit.services.session() as session:
        trail = await history(session, item_id, visit.actor, cursor, _TRAIL_PAGE)
    workflow = workflow_url(visit.services.settings, item_id)
    return await visit.page("item.html", **shown(dossier), trail=trail, workflow=workflow, cursor=cursor)


@router.get("/items/{item_id}/media/{asset}")
async def open_media(visit: Staff, item_id: Id, asset: Id) -> Response:
    """A case opens a moment before its copy for the browser is made, so this waits for one."""
    for _ in range(2 * _COPY_PATIENCE_SECONDS):
        if path := await viewing_path(visit.services, item_id, asset, visit.actor):
            return visit.go(path)
        if await visit.request.is_disconnected():
            break
        await asyncio.sleep(0.5)
    raise NotFound("There is no copy of this file for the browser yet.")


def _back(visit: Visit, item_id: str, saying: str) -> Response:
    return visit.go(f"{HOME}/items/{item_id}", saying)


@router.post("/items/{item_id}/review")
async def open_case(visit: Staff, item_id: Id) -> Response:
    async with visit.transaction() as tx:
        case = await edits.request_review(tx, item_id)
    if case.queue in visit.actor.queues:
        return visit.go(f"{HOME}/cases/{case.id}")
    return _back(visit, item_id, f"A case is open in queue {case.queue}.")


@router.post("/items/{item_id}/rescan")
async def rescan(visit: Staff, item_id: Id) -> Response:
    async with visit.transaction() as tx:
        await edits.request_rescan(tx, item_id)
    return _back(visit, item_id, "A denser scan is on its way.")


@router.post("/items/{item_id}/limits")
async def set_limits(visit: Staff, item_id: Id) -> Response:
    wanted = await visit.form(Limits)
    async with visit.transaction() as tx:
        await edits.set_limits(tx, item_id, wanted.limits)
    return _back(visit, item_id, "The limits are set." if wanted.limits else "The limits are lifted.")


@router.post("/items/{item_id}/pardon")
async def withdraw_strike(visit: Senior, item_id: Id) -> Response:
    why = await visit.form(ReasonBody)
    async with visit.transaction() as tx:
        await strikes.pardon(tx, item_id, why.reason)
    return _back(visit, item_id, "The strike is withdrawn.")


@router.post("/items/{item_id}/legal-hold")
async def set_legal_hold(visit: Senior, item_id: Id) -> Response:
    hold = await visit.form(LegalHold)
    async with visit.transaction() as tx:
        await erasure.set_legal_hold(tx, item_id, hold.held, hold.reason)
    return _back(visit, item_id, "The item is on legal hold." if hold.held else "The legal hold is lifted.")


@router.post("/items/{item_id}/evidence")
async def export_evidence(visit: Senior, item_id: Id) -> Response:
    return await get_evidence(visit, item_id)
