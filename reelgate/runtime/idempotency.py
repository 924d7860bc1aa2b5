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
from reelgate.runtime.transaction import Change
from reelgate.store.tables.access import Receipt


@dataclass(frozen=True)
class Claim:
    key: str
    fingerprint: str

    @classmethod
    def of(cls, scope: list[str], content: Any) -> "Claim":
        return cls(_digest(scope), _digest(content))


def _digest(value: Any) -> str:
    return sha256(json.dumps(to_jsonable_python(value), sort_keys=True).encode()).hexdigest()


async def earlier_result(session: AsyncSession, claim: Claim) -> str | None:
    receipt = await session.get(Receipt, claim.key)
    if receipt and receipt.fingerprint != claim.fingerprint:
        raise Conflict("This Idempotency-Key was already used for a different request.")
    return receipt.result if receipt else None


async def stake(change: Change, claim: Claim) -> str | None:
    """None for the first request. A repeat waits here until the first has committed or failed."""
    row = insert(Receipt).values(key=claim.key, fingerprint=claim.fingerprint, result="", created_at=change.now)
    if (await change.session.exec(row.on_conflict_do_nothing())).rowcount:
        return None
    return await earlier_result(change.session, claim)


async def fulfil(change: Change, claim: Claim, result: str) -> None:
    await change.session.exec(update(Receipt).where(col(Receipt.key) == claim.key).values(result=result))
