"""The banks' entries in the database. Each change takes a new revision, which is how workers learn of it."""

import re
from collections.abc import AsyncIterator, Sequence
from datetime import datetime
from hashlib import sha256 as hasher

from pydantic import BaseModel
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, or_, select, text
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.banks import BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid, NotFound
from reelgate.domain.submission import Identifier
from reelgate.hashing.hash_lists import format_hashes
from reelgate.moderation.sweep_requests import request_sweep
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import BANKS, lock_marker
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import StoredEntry

_BATCH = 2000
_HOLDS_A_HASH = text(
    "bank_entries.id IN (SELECT id FROM bank_entries, jsonb_array_elements(hashes) AS frame"
    " WHERE frame ->> 'pdq' IN (SELECT unnest(CAST(:hashes AS text[]))))"
)


class EntryView(BaseModel):
    id: str
    kind: BankKind
    category: Category
    hashes: int
    sha256: str | None
    note: str
    file_name: str
    item_id: str | None
    created_by: str
    created_at: datetime

    @classmethod
    def of(cls, entry: StoredEntry) -> "EntryView":
        return cls(**entry.model_dump(exclude={"hashes"}), hashes=len(entry.hashes))


class Added(BaseModel):
    added: int
    already_there: int
    flat: int = 0
    """Left out, because their quality is too low to tell one picture from another."""
    ids: list[str]
    """Of the first 100 that were added."""


def new_entry(
    tx: Transaction,
    kind: BankKind,
    category: Category,
    hashes: Sequence[FrameHash],
    *,
    sha256: str | None = None,
    note: str = "",
    salt: str = "",
) -> StoredEntry:
    content = " ".join([kind, category, salt, sha256 or "", *(frame.pdq for frame in hashes)])
    return StoredEntry(
        kind=kind,
        category=category,
        hashes=list(hashes),
        sha256=sha256,
        digest=hasher(content.encode()).hexdigest()[:32],
        note=note,
        created_by=tx.actor.name,
        created_at=tx.now,
    )


async def add_hashes(
    tx: Transaction,
    kind: BankKind,
    category: Category | None,
    listed: Sequence[Sequence[FrameHash]],
    *,
    sha256: str | None = None,
    note: str = "",
    file_name: str = "",
) -> Added:
    """Adds an entry for each list of hashes. `sha256` is given only when the hashes are of a single file."""
    if kind is BankKind.COPYRIGHT:
        if category not in (None, Category.COPYRIGHT):
            raise Invalid("The copyright bank has one category, copyright.")
        category = Category.COPYRIGHT
    tx.policy.check_has(category)
    floor = tx.policy.banks.min_quality
    usable = [[frame for frame in hashes if frame.quality >= floor] for hashes in listed]
    entries = [
        new_entry(tx, kind, category or Category.BANNED_MEDIA, hashes, sha256=sha256, note=note)
        for hashes in usable
        if hashes or sha256
    ]
    if not entries:
        raise Invalid(f"There is no hash of quality {floor} or more. A flatter one would match every fade.")
    for entry in entries:
        entry.file_name = file_name
    ids = await add_entries(tx, entries if sha256 else await _not_in_bank(tx.session, entries, floor))
    return Added(added=len(ids), already_there=len(entries) - len(ids), flat=len(listed) - len(entries), ids=ids[:100])


async def _not_in_bank(session: AsyncSession, listed: Sequence[StoredEntry], floor: int) -> list[StoredEntry]:
    """Returns those entries from one list of hashes that the bank does not hold under any digest.

    A list has no categories, so `banned_media` is covered by each of them. Any other adds to what the bank knows.
    """
    kind, category = listed[0].kind, listed[0].category
    firsts = [entry.hashes[0].pdq for entry in listed]
    query = select(StoredEntry.hashes).where(StoredEntry.kind == kind, col(StoredEntry.removed_at).is_(None))
    query = query.where(_HOLDS_A_HASH.bindparams(hashes=firsts))
    if category is not Category.BANNED_MEDIA:
        query = query.where(StoredEntry.category == category)
    known = {key for hashes in await session.exec(query) for key in _as_listed(hashes, floor)}
    return [entry for entry in listed if not _as_listed(entry.hashes, floor) <= known]


def _as_listed(hashes: Sequence[FrameHash], floor: int) -> set[str | tuple[str, ...]]:
    """What an import of the entry's export would hold: each picture alone, and a clip's frames together."""
    usable = [frame for frame in hashes if frame.quality >= floor]
    clip = tuple(frame.pdq for frame in usable if frame.second is not None)
    return {*(frame.pdq for frame in usable if frame.second is None), *([clip] if clip else [])}


async def add_entries(tx: Transaction, entries: Sequence[StoredEntry], source: Item | None = None) -> list[str]:
    """Returns the ids of the entries that were not in the bank yet."""
    revision = await _next_revision(tx)
    statement = insert(StoredEntry).on_conflict_do_nothing().returning(col(StoredEntry.id))
    ids: list[str] = []
    for start in range(0, len(entries), _BATCH):
        rows = [dict(entry) | {"revision": revision} for entry in entries[start : start + _BATCH]]
        ids += (await tx.session.exec(statement, params=rows)).scalars()
    if ids:
        first = entries[0]
        tx.record(source, "banked", bank=first.kind, category=first.category, count=len(ids), entries=ids[:100])
        await request_sweep(tx, "bank")
    return ids


async def replace_hashes(tx: Transaction, pairs: Sequence[tuple[StoredEntry, list[FrameHash]]]) -> None:
    if pairs:
        revision = await _next_revision(tx)
        for entry, hashes in pairs:
            entry.hashes, entry.revision = hashes, revision


async def remove_entries(tx: Transaction, entries: Sequence[StoredEntry], source: Item | None = None) -> None:
    revision = await _next_revision(tx)
    for entry in entries:
        entry.removed_at, entry.hashes, entry.sha256, entry.revision = tx.now, [], None, revision
        entry.changed_by = tx.actor
    await tx.session.flush()
    tx.record(source, "unbanked", entries=[entry.id for entry in entries])


async def _next_revision(tx: Transaction) -> int:
    marker = await lock_marker(tx.session, BANKS)
    marker.number += 1
    return marker.number


async def entries_of(session: AsyncSession, item_id: str) -> list[StoredEntry]:
    query = select(StoredEntry).where(StoredEntry.item_id == item_id, col(StoredEntry.removed_at).is_(None))
    return list(await session.exec(query))


async def entry_by_id(session: AsyncSession, entry_id: str, kind: BankKind | None = None) -> StoredEntry:
    entry = await session.get(StoredEntry, entry_id)
    if entry is None or entry.removed_at or kind not in (None, entry.kind):
        raise NotFound("There is no bank entry with that id.")
    return entry


async def list_entries(
    session: AsyncSession, kind: BankKind, cursor: str | None, limit: int, search: str = ""
) -> Page[EntryView]:
    """Returns the newest first. `search` is a whole hash, or part of an id, a file name or a note."""
    query = select(StoredEntry).where(StoredEntry.kind == kind, col(StoredEntry.removed_at).is_(None))
    search = search.strip().removeprefix("…")
    if re.fullmatch("[0-9a-f]{64}", digest := search.lower()):
        query = query.where(or_(StoredEntry.sha256 == digest, _HOLDS_A_HASH.bindparams(hashes=[digest])))
    elif search:
        columns = StoredEntry.id, StoredEntry.item_id, StoredEntry.file_name, StoredEntry.note
        query = query.where(or_(*(col(column).icontains(search, autoescape=True) for column in columns)))
    if cursor:
        query = query.where(StoredEntry.id < read_cursor(cursor, Identifier))
    rows = (await session.exec(query.order_by(col(StoredEntry.id).desc()).limit(limit + 1))).all()
    return page_of(rows, limit, EntryView.of, lambda row: row.id)


async def export_hashes(session: AsyncSession, kind: BankKind, category: Category | None) -> AsyncIterator[str]:
    query = select(StoredEntry.hashes).where(StoredEntry.kind == kind, col(StoredEntry.removed_at).is_(None))
    if category:
        query = query.where(StoredEntry.category == category)
    rows = await session.stream_scalars(query.order_by(col(StoredEntry.id)).execution_options(yield_per=_BATCH))
    async for batch in rows.partitions():
        yield format_hashes(hashes for hashes in batch if hashes)
