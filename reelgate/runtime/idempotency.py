"""Idempotency: a request's key is committed with its change, so a repeat finds the first result."""

import json
from dataclasses import dataclass
from hashlib import sha256
from typing import Any

from pydantic_core import to_jsonable_python
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import Conflict
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.access import IdempotencyRecord


@dataclass(frozen=True)
class IdempotencyKey:
    key: str
    fingerprint: str

    @classmethod
    def of(cls, scope: list[str], content: Any) -> "IdempotencyKey":
        return cls(_digest(scope), _digest(content))


def _digest(value: Any) -> str:
    return sha256(json.dumps(to_jsonable_python(value), sort_keys=True).encode()).hexdigest()


async def earlier_result(session: AsyncSession, key: IdempotencyKey) -> str | None:
    earlier = await session.get(IdempotencyRecord, key.key)
    if earlier and earlier.fingerprint != key.fingerprint:
        raise Conflict("This Idempotency-Key was already used for a different request.")
    return earlier.result if earlier else None


async def reserve(tx: Transaction, key: IdempotencyKey) -> str | None:
    """None for the first request. A repeat waits here until the first has committed or failed."""
    row = insert(IdempotencyRecord).values(key=key.key, fingerprint=key.fingerprint, result="", created_at=tx.now)
    if (await tx.session.exec(row.on_conflict_do_nothing())).rowcount:
        return None
    return await earlier_result(tx.session, key)


async def store_result(tx: Transaction, key: IdempotencyKey, result: str) -> None:
    await tx.session.exec(update(IdempotencyRecord).where(col(IdempotencyRecord.key) == key.key).values(result=result))
