"""What moderators and seniors do to an item outside a case, and the record of it all."""

from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO, Annotated

from fastapi import APIRouter, Query
from fastapi.responses import StreamingResponse
from pydantic import BaseModel, ConfigDict

from api.callers import Cursor, Id, Limit, Moderator, Senior
from reelgate.change import Change
from reelgate.domain.review import Limits
from reelgate.domain.submission import Note
from reelgate.lifecycle import edits, erasure, strikes
from reelgate.operations.evidence import export_evidence
from reelgate.operations.item_views import HistoryRow, ItemView, history, item_view
from reelgate.operations.quality import Quality, quality
from reelgate.store.paging import Page

router = APIRouter(prefix="/v1", tags=["Oversight"])


class Because(BaseModel):
    model_config = ConfigDict(extra="forbid")

    reason: Note


class LegalHold(Because):
    held: bool


@router.get("/items/{item_id}/history")
async def get_history(caller: Moderator, item_id: Id, cursor: Cursor = None, limit: Limit = 200) -> Page[HistoryRow]:
    """The item's audit trail, oldest first."""
    async with caller.services.session() as session:
        return await history(session, item_id, caller.actor, cursor, limit)


@router.post("/items/{item_id}/rescan", status_code=202)
async def rescan_item(caller: Moderator, item_id: Id) -> ItemView:
    await caller.once(None, lambda change: edits.request_rescan(change, item_id))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/case")
async def open_case(caller: Moderator, item_id: Id) -> ItemView:
    """Puts an item that nobody has flagged in queue B, so that it can be decided. An open case stays as it is."""

    async def request(change: Change) -> None:
        await edits.request_review(change, item_id)

    await caller.once(None, request)
    return await item_view(caller.services, item_id, caller.actor)


@router.put("/items/{item_id}/limits")
async def limit_item(caller: Moderator, item_id: Id, wanted: Limits) -> ItemView:
    """Limits reach, remix or sharing without telling the creator. An empty list lifts the limits."""
    await caller.once(wanted, lambda change: edits.set_limits(change, item_id, wanted.limits))
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/items/{item_id}/strike/withdrawal")
async def withdraw_strike(caller: Senior, item_id: Id, why: Because) -> ItemView:
    """Also ends any restriction or suspension that the strike caused."""
    await caller.once(why, lambda change: strikes.pardon(change, item_id, why.reason))
    return await item_view(caller.services, item_id, caller.actor)


@router.put("/items/{item_id}/legal-hold")
async def set_legal_hold(caller: Senior, item_id: Id, hold: LegalHold) -> ItemView:
    await caller.once(hold, lambda change: erasure.set_legal_hold(change, item_id, hold.held, hold.reason))
    return await item_view(caller.services, item_id, caller.actor)


@router.get(
    "/items/{item_id}/evidence", response_class=StreamingResponse, responses={200: {"content": {"application/zip": {}}}}
)
async def get_evidence(caller: Senior, item_id: Id) -> StreamingResponse:
    """The files, the scan, the verdict, the cases and the audit rows, as one ZIP file."""
    bundle = NamedTemporaryFile(dir=caller.services.settings.scratch_dir)  # noqa: SIM115  The response closes it.
    try:
        await export_evidence(caller.services, caller.actor, item_id, Path(bundle.name))
    except BaseException:
        bundle.close()
        raise
    headers = {"Content-Disposition": f'attachment; filename="evidence-{item_id}.zip"'}
    return StreamingResponse(_chunks(bundle), media_type="application/zip", headers=headers)


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        yield from iter(lambda: file.read(2**20), b"")


@router.get("/quality")
async def get_quality(caller: Moderator, days: Annotated[int, Query(ge=1, le=366)] = 30) -> Quality:
    now = caller.services.clock()
    async with caller.services.session() as session:
        return await quality(session, now - timedelta(days=days), now)
