"""The audit trail: hash chains, in which each row's hash covers the row before it in its chain.

Each item has its own chain, so writers of different items share no lock. The main chain holds the events that belong to
no item, every row that version 0.1 wrote, and the seals. A seal lists the heads of the item chains that have grown, so
the head of the main chain covers every sealed row. The main chain is never cut, so every anchor stays valid. Another
chain can expire as a whole, and the main chain then says so.
"""

import json
import secrets
from collections import defaultdict
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from hashlib import sha256
from typing import Any

from pydantic import BaseModel
from pydantic_core import to_jsonable_python
from sqlalchemy import text
from sqlalchemy.ext.asyncio import AsyncConnection
from sqlmodel import col, delete, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.review import SYSTEM
from reelgate.store.tables.operations import AuditHead, AuditRow

ERASED = "erased"
"""The event that accounts for an item's rows having lost their private part."""
PERSON_ERASED = "person_erased"
"""The same for the `rows` that it lists."""
SEALED = "sealed"
EXPIRED = "expired"
"""The event in the main chain that accounts for the missing `chains` that it lists."""
_MAIN_CHAIN = ""
_HEADS_PER_SEAL = 1000

# Migration 0003 defines the function. It locks the chain's head and links the row there, which saves two round trips.
_APPEND = text("SELECT audit_append(:rows)")
_TAKE_UNSEALED = text("""
    WITH taken AS MATERIALIZED (
        SELECT chain FROM audit_heads WHERE NOT sealed AND chain <> '' LIMIT :limit FOR UPDATE SKIP LOCKED
    )
    UPDATE audit_heads SET sealed = true FROM taken WHERE audit_heads.chain = taken.chain
    RETURNING audit_heads.chain, sequence, hash
""")
_CHAIN = "CASE WHEN previous_sequence IS NULL THEN '' ELSE coalesce(item_id, '') END AS chain"
_ROWS_BY_CHAIN = text(f"SELECT *, {_CHAIN} FROM audit ORDER BY chain, sequence")
_BAD_HEADS = text(f"""
    WITH ends AS (SELECT {_CHAIN}, max(sequence) AS last FROM audit GROUP BY 1)
    SELECT coalesce(head.sequence, 0), coalesce(last, 0)
    FROM ends JOIN audit ON audit.sequence = last FULL JOIN audit_heads AS head USING (chain)
    WHERE (head.sequence, head.hash) IS DISTINCT FROM (audit.sequence, audit.hash)
""")
_HASHES = text("SELECT sequence, hash FROM audit WHERE sequence = any(:sequences)")
_BLANKED = text("""
    SELECT item_id, min(sequence) FROM audit AS blanked WHERE private IS NULL AND private_hash <> '' AND NOT EXISTS (
        SELECT FROM audit WHERE item_id = blanked.item_id AND sequence >= blanked.sequence AND CASE event
            WHEN :person_erased THEN CAST(detail AS jsonb) -> 'rows' @> to_jsonb(blanked.sequence)
            ELSE event = :erased
        END
    ) GROUP BY item_id
""")
_ITEMS_WITHOUT_ROWS = text("SELECT id FROM items WHERE NOT EXISTS (SELECT FROM audit WHERE item_id = items.id)")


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
    """`sequence:hash` of the main chain's last row. Kept elsewhere, it shows later that nothing was rewritten."""
    faults: list[str]
    expired: int
    """How many chains the trail says were deleted at the end of their retention."""


def _canonical(value: Any) -> str:
    return json.dumps(to_jsonable_python(value), sort_keys=True, separators=(",", ":"))


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()


def row_hash(row: Any) -> str:
    """`row` has the attributes of an `AuditRow`."""
    content = _content(row, row.detail, row.private_hash)
    if row.previous_sequence is None:
        return _digest(_canonical([row.previous_hash, row.sequence, *content]))
    return _digest(f"{row.previous_hash}:{row.previous_sequence}:{row.sequence}:{_digest(_canonical(content))}")


def _content(entry: Entry, detail: str, private_hash: str) -> list[str | None]:
    at = entry.at.astimezone(UTC).isoformat(timespec="microseconds")
    return [at, entry.item_id, entry.actor, entry.event, detail, private_hash]


async def append(session: AsyncSession, entries: Sequence[Entry]) -> None:
    """Each chain stays locked until the commit, so this is the last thing that a transaction does."""
    await session.flush()
    # One order for every writer, with the main chain last as in `seal`, so that none can deadlock.
    in_order = sorted(entries, key=lambda entry: entry.item_id or _MAIN_CHAIN, reverse=True)
    await (await session.connection()).execute(_APPEND, {"rows": _canonical([_unlinked(entry) for entry in in_order])})


def _unlinked(entry: Entry) -> dict[str, Any]:
    """The row, with the digest of its content in place of its hash."""
    private = _canonical(entry.private | {"salt": secrets.token_hex(16)}) if entry.private else None
    detail, private_hash = _canonical(entry.detail), _digest(private) if private else ""
    content = _digest(_canonical(_content(entry, detail, private_hash)))
    return vars(entry) | {"detail": detail, "private": private, "private_hash": private_hash, "hash": content}


async def seal(session: AsyncSession, now: datetime) -> None:
    """Commit the new heads of item chains to the main chain. A chain that is being written waits for the next seal."""
    while True:
        heads = (await (await session.connection()).execute(_TAKE_UNSEALED, {"limit": _HEADS_PER_SEAL})).all()
        if heads:
            listed = {chain: [sequence, digest] for chain, sequence, digest in heads}
            await append(session, [Entry(now, None, SYSTEM.name, SEALED, listed)])
        await session.commit()
        if len(heads) < _HEADS_PER_SEAL:
            return


async def rows_of(session: AsyncSession, item_id: str, after: int = 0, limit: int | None = None) -> Sequence[AuditRow]:
    query = select(AuditRow).where(AuditRow.item_id == item_id, AuditRow.sequence > after)
    return (await session.exec(query.order_by(col(AuditRow.sequence)).limit(limit))).all()


async def erase_private(session: AsyncSession, item_id: str) -> None:
    mine = (col(AuditRow.item_id) == item_id) & col(AuditRow.private).is_not(None)
    await session.exec(update(AuditRow).where(mine).values(private=None))


async def erase_private_about(session: AsyncSession, item_id: str, key: str, values: Sequence[str]) -> list[int]:
    """Of the item's rows whose private part has one of these values. Returns their numbers."""
    rows = await rows_of(session, item_id)
    numbers = [row.sequence for row in rows if row.private and json.loads(row.private).get(key) in values]
    await session.exec(update(AuditRow).where(col(AuditRow.sequence).in_(numbers)).values(private=None))
    return numbers


async def expire(session: AsyncSession, chains: Sequence[str], now: datetime) -> None:
    """Deletes whole chains, as the last step of a transaction. Rows that version 0.1 put in the main chain stay."""
    await session.exec(delete(AuditHead).where(col(AuditHead.chain).in_(chains)))
    own = col(AuditRow.item_id).in_(chains), col(AuditRow.previous_sequence).is_not(None)
    await session.exec(delete(AuditRow).where(*own))
    await append(session, [Entry(now, None, SYSTEM.name, EXPIRED, {"chains": chains})])


async def verify(session: AsyncSession, anchor: str | None = None) -> Verification:
    """Check every row, in one snapshot. `anchor` is the `head` of an earlier verification.

    Unless the database is read-only to this role, it seals first, so that the head covers every row.
    """
    writable = "NOT current_setting('transaction_read_only')::bool AND has_table_privilege('audit', 'INSERT')"
    if await session.scalar(text(f"SELECT {writable}")):
        await seal(session, datetime.now(UTC))
    await session.rollback()
    connection = await session.connection(execution_options={"isolation_level": "REPEATABLE READ"})
    faults: set[tuple[int, str]] = set()
    rows, head, anchored, before = 0, "0:", anchor in (None, "0:"), None
    # The faults, by chain, that a later row of the main chain can account for by saying that the chain expired.
    unless_expired: defaultdict[str, set[tuple[int, str]]] = defaultdict(set)
    for chain, number in await connection.execute(_BLANKED, {"erased": ERASED, "person_erased": PERSON_ERASED}):
        unless_expired[chain].add((number, f"Row {number} lost its private part, though its item was not erased."))
    expired = 0
    async for row in await connection.stream(_ROWS_BY_CHAIN.execution_options(yield_per=200)):
        last, last_hash = (before.sequence, before.hash) if before and before.chain == row.chain else (0, "")
        faults.update([fault async for fault in _row_faults(connection, row, last, last_hash, unless_expired)])
        if row.chain == _MAIN_CHAIN:
            head = f"{row.sequence}:{row.hash}"
            anchored = anchored or anchor == head
            if row.event == EXPIRED and row.item_id is None and row_hash(row) == row.hash:
                for chain in json.loads(row.detail)["chains"]:
                    unless_expired.pop(chain, None)
                    expired += 1
        rows, before = rows + 1, row
    for recorded, last in await connection.execute(_BAD_HEADS):
        ends_early = (last, f"A chain ends at row {last}, which is not its recorded end.")
        faults.add(_missing(recorded, recorded) if recorded > last else ends_early)
    faults.update(*unless_expired.values())
    messages = [message for _, message in sorted(faults)]
    messages += [f"Item {item_id} has no rows." for item_id in await connection.scalars(_ITEMS_WITHOUT_ROWS)]
    if not anchored:
        messages.append(f"No row matches the anchor {anchor}: the trail was rewritten or cut short.")
    return Verification(rows=rows, head=head, faults=messages, expired=expired)


async def _row_faults(
    connection: AsyncConnection, row: Any, last: int, last_hash: str, unless_expired: dict[str, set[tuple[int, str]]]
) -> AsyncIterator[tuple[int, str]]:
    """`last` is the number of the row that was read before this one in its chain."""
    number, numbered_in_turn = row.sequence, row.previous_sequence is None
    previous = number - 1 if numbered_in_turn else row.previous_sequence
    if previous > last:
        yield _missing(last + 1 if numbered_in_turn else previous, previous)
    elif (previous, row.previous_hash) != (last, last_hash):
        yield number, f"Row {number} does not follow from the row before it."
    if row_hash(row) != row.hash or (row.private is not None and _digest(row.private) != row.private_hash):
        yield number, f"Row {number} was edited."
    elif row.event == SEALED and row.chain == _MAIN_CHAIN:
        heads = json.loads(row.detail)
        found = await connection.execute(_HASHES, {"sequences": [sequence for sequence, _ in heads.values()]})
        stored = {each.sequence: each.hash for each in found}
        for item_id, (sequence, digest) in heads.items():
            if sequence not in stored:
                unless_expired[item_id].add(_missing(sequence, sequence))
            elif stored[sequence] != digest:
                yield (
                    sequence,
                    f"The rows of item {item_id} up to row {sequence} were rewritten after they were sealed.",
                )


def _missing(first: int, last: int) -> tuple[int, str]:
    return first, f"Row {first} is missing." if first == last else f"Rows {first} to {last} are missing."
