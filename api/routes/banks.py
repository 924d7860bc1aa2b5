"""The ban and copyright banks."""

import asyncio
from collections.abc import AsyncIterator
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Response
from fastapi.responses import StreamingResponse

from api.auth import Admin, Caller, Cursor, Id, Limit
from api.filters import refuse_unknown_filters
from api.middleware import allow_body
from api.multipart import read_multipart
from api.uploads import scratch_folder, upload_limit
from reelgate.domain.banks import BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.domain.errors import CorruptMedia, Invalid
from reelgate.domain.submission import ShortText, storable
from reelgate.hashing.hash_lists import parse_hashes
from reelgate.moderation.banks import entries
from reelgate.moderation.banks.entries import Added, EntryView
from reelgate.moderation.items.uploads import hash_upload
from reelgate.moderation.review.item_actions import remove_bank_entry
from reelgate.runtime.transaction import Transaction
from reelgate.scanning.process_pool import Crashed
from reelgate.store.paging import Page
from reelgate.system.text_files import decode_typed

router = APIRouter(prefix="/v1/banks/{bank}", tags=["Banks"])

_LARGEST_LIST = 16 * 2**20
_TEXT = {"text/plain": {"schema": {"type": "string"}}}
_FILE = {"type": "object", "properties": {"media": {"type": "string", "format": "binary"}}, "required": ["media"]}
TextParameter = Annotated[ShortText, Query()]


async def _add(
    caller: Caller,
    bank: BankKind,
    category: Category | None,
    note: str,
    listed: list[list[FrameHash]],
    sha: str | None,
    file_name: str,
) -> Added:
    async def add(tx: Transaction) -> str:
        added = await entries.add_hashes(tx, bank, category, listed, sha256=sha, note=note, file_name=file_name)
        return added.model_dump_json()

    return Added.model_validate_json(await caller.once([category, note, sha or listed], add))


@router.get("/entries")
async def list_entries(
    caller: Admin, bank: BankKind, q: TextParameter = "", cursor: Cursor = None, limit: Limit = 50
) -> Page[EntryView]:
    """`q` is a PDQ hash, a SHA-256, or part of an entry's id, its item's id, its file name or its note."""
    async with caller.services.session() as session:
        return await entries.list_entries(session, bank, cursor, limit, q)


@router.post(
    "/entries", status_code=201, openapi_extra={"requestBody": {"content": {"multipart/form-data": {"schema": _FILE}}}}
)
async def add_file(caller: Admin, bank: BankKind, category: Category | None = None, note: TextParameter = "") -> Added:
    """Adds the hashes of the picture, video or sound in the field `media` to the bank. The file itself is not kept."""
    async with caller.services.session() as session:
        _, policy = await caller.services.policy(session)
    with scratch_folder(caller.services.settings) as folder:
        fields, files = await read_multipart(caller.request, folder, {"media": 1}, partial(upload_limit, policy))
        if fields or not files:
            raise Invalid("Send one file in the field `media`, and `category` and `note` in the query string.")
        try:
            call = partial(caller.runtime.probes.call, hash_upload, files[0].path, policy, progress=lambda _: None)
            hashes = await asyncio.to_thread(call)
        except Crashed as error:
            raise CorruptMedia(f"The file cannot be decoded. {error}") from None
    return await _add(caller, bank, category, note, [hashes], files[0].sha256, storable(files[0].sent_as[:500]))


@router.delete("/entries/{entry_id}", status_code=204)
async def remove_entry(caller: Admin, bank: BankKind, entry_id: Id) -> Response:
    """Every item that only this entry stopped gets a new verdict, except for child safety, which needs a senior."""
    await caller.once(None, lambda tx: remove_bank_entry(tx, entry_id, bank))
    return Response(status_code=204)


@router.post("/hashes", status_code=201, openapi_extra={"requestBody": {"content": _TEXT}})
async def import_hashes(
    caller: Admin,
    bank: BankKind,
    category: Category | None = None,
    note: TextParameter = "",
    file_name: TextParameter = "",
) -> Added:
    """PDQ hashes in Meta's hex format, one a line, up to 16 MB. Hashes that are already in the bank are skipped."""
    allow_body(caller.request.scope, _LARGEST_LIST)
    text = decode_typed(await caller.request.body(), "The list")
    listed = await asyncio.to_thread(parse_hashes, text, "The list")
    return await _add(caller, bank, category, note, listed, None, file_name)


@router.get("/hashes", response_class=StreamingResponse, responses={200: {"content": _TEXT}})
async def export_hashes(caller: Admin, bank: BankKind, category: Category | None = None) -> StreamingResponse:
    """The bank's PDQ hashes, one a line."""
    refuse_unknown_filters(caller.request)

    async def lines() -> AsyncIterator[str]:
        async with caller.services.session() as session:
            async for text in entries.export_hashes(session, bank, category):
                yield text

    return StreamingResponse(lines(), media_type="text/plain")
