"""The audit trail: one chain in which each row's hash covers the row before it."""

import json
import secrets
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_jsonable_python
from sqlmodel import col, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.store.markers import AUDIT, lock_marker
from reelgate.store.tables.operations import AuditRow, Marker

ERASED = "erased"
"""The event that accounts for an item's rows having lost their private part."""


@dataclass(frozen=True)
class Entry:
    at: datetime
    item_id: str | None
    actor: str
    event: str
    detail: dict[str, Any]
    private: dict[str, Any] = field(default_factory=dict)


class Verification(BaseModel):
    rows: int
    head: str
    """`sequence:hash` of the last row. Kept elsewhere, it shows later that the chain was not rewritten."""
    faults: list[str]


def _canonical(value: Any) -> str:
    return json.dumps(to_jsonable_python(value), sort_keys=True, separators=(",", ":"))


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()


def row_hash(row: AuditRow) -> str:
    at = row.at.astimezone(UTC).isoformat(timespec="microseconds")
    fields = [row.previous_hash, row.sequence, at, row.item_id, row.actor, row.event, row.detail, row.private_hash]
    return _digest(_canonical(fields))


async def append(session: AsyncSession, entries: Sequence[Entry]) -> None:
    """Every writer waits for this lock until the commit, so it is the last thing that a transaction does."""
    head = await lock_marker(session, AUDIT)
    for entry in entries:
        private = _canonical(entry.private | {"salt": secrets.token_hex(16)}) if entry.private else None
        row = AuditRow(
            sequence=head.number + 1,
            at=entry.at,
            item_id=entry.item_id,
            actor=entry.actor,
            event=entry.event,
            detail=_canonical(entry.detail),
            private=private,
            private_hash=_digest(private) if private else "",
            previous_hash=head.value,
            hash="",
        )
        row.hash = row_hash(row)
        head.number, head.value = row.sequence, row.hash
        session.add(row)


async def rows_of(session: AsyncSession, item_id: str, after: int = 0, limit: int | None = None) -> Sequence[AuditRow]:
    query = select(AuditRow).where(AuditRow.item_id == item_id, AuditRow.sequence > after)
    return (await session.exec(query.order_by(col(AuditRow.sequence)).limit(limit))).all()


async def erase_private(session: AsyncSession, item_id: str) -> None:
    mine = (col(AuditRow.item_id) == item_id) & col(AuditRow.private).is_not(None)
    await session.exec(update(AuditRow).where(mine).values(private=None))


async def verify(session: AsyncSession, anchor: str | None = None) -> Verification:
    """Check every row, in one snapshot. `anchor` is the `head` of an earlier verification."""
    await session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
    head = await session.get(Marker, AUDIT) or Marker(name=AUDIT)
    faults: list[str] = []
    blanked: dict[str | None, int] = {}
    rows, sequence, previous = 0, 0, ""
    anchored = anchor in (None, "0:")
    query = select(AuditRow).order_by(col(AuditRow.sequence)).execution_options(yield_per=2000)
    async for row in await session.stream_scalars(query):
        if row.sequence != sequence + 1:
            faults.append(_missing(sequence + 1, row.sequence - 1))
        elif row.previous_hash != previous:
            faults.append(f"Row {row.sequence} does not follow from the row before it.")
        if row_hash(row) != row.hash or (row.private is not None and _digest(row.private) != row.private_hash):
            faults.append(f"Row {row.sequence} was edited.")
        if row.private is None and row.private_hash:
            blanked.setdefault(row.item_id, row.sequence)
        if row.event == ERASED:
            blanked.pop(row.item_id, None)
        anchored = anchored or anchor == f"{row.sequence}:{row.hash}"
        rows, sequence, previous = rows + 1, row.sequence, row.hash
    if head.number > sequence:
        faults.append(_missing(sequence + 1, head.number))
    elif (head.number, head.value) != (sequence, previous):
        faults.append(f"The trail ends at row {sequence}, which is not the recorded end.")
    faults += [f"Row {number} lost its private part, though its item was not erased." for number in blanked.values()]
    if not anchored:
        faults.append(f"No row matches the anchor {anchor}: the trail was rewritten or cut short.")
    return Verification(rows=rows, head=f"{sequence}:{previous}", faults=faults)


def _missing(first: int, last: int) -> str:
    return f"Row {first} is missing." if first == last else f"Rows {first} to {last} are missing."
