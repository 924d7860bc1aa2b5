"""An item's audit trail and its evidence export."""

from collections.abc import Awaitable, Callable, Iterator
from functools import partial
from pathlib import Path
from tempfile import NamedTemporaryFile
from typing import IO

from fastapi import APIRouter
from fastapi.responses import StreamingResponse

from api.auth import Caller, Cursor, Id, Limit, Moderator, Senior
from reelgate.moderation.review.evidence_export import export_evidence
from reelgate.moderation.review.item_views import HistoryRow, history
from reelgate.store.paging import Page

router = APIRouter(prefix="/v1", tags=["Moderation"])


@router.get("/items/{item_id}/history")
async def get_history(caller: Moderator, item_id: Id, cursor: Cursor = None, limit: Limit = 200) -> Page[HistoryRow]:
    """The item's audit trail, oldest first."""
    async with caller.services.session() as session:
        return await history(session, item_id, caller.actor, cursor, limit)


@router.get(
    "/items/{item_id}/evidence", response_class=StreamingResponse, responses={200: {"content": {"application/zip": {}}}}
)
async def get_evidence(caller: Senior, item_id: Id) -> StreamingResponse:
    """The files, the scan, the verdict, the cases and the audit rows, as one ZIP file."""
    write = partial(export_evidence, caller.services, caller.actor, item_id)
    return await zip_download(caller, f"evidence-{item_id}.zip", write)


async def zip_download(caller: Caller, name: str, write: Callable[[Path], Awaitable[None]]) -> StreamingResponse:
    bundle = NamedTemporaryFile(dir=caller.services.settings.scratch_dir)  # noqa: SIM115  The response closes it.
    try:
        await write(Path(bundle.name))
    except BaseException:
        bundle.close()
        raise
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return StreamingResponse(_chunks(bundle), media_type="application/zip", headers=headers)


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        yield from iter(lambda: file.read(2**20), b"")
