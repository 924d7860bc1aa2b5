"""API keys. A key is 256 random bits, so a plain SHA-256 keeps it safe and costs a request nothing."""

import secrets
from datetime import datetime
from hashlib import sha256
from typing import Any

from pydantic import BaseModel, Field
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.accounts.users import Reach, actor_of, checked_queues, checked_reach, refuse_reserved_name
from reelgate.domain.enums import Queue, Role
from reelgate.domain.errors import NotFound, Unauthorized
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.access import ApiKey
from reelgate.store.tables.people import Person

_HOLDER_DISABLED = select(Person.name).where(func.lower(Person.name) == func.lower(ApiKey.name), col(Person.disabled))
KEY_WORKS = col(ApiKey.revoked_at).is_(None) & ~_HOLDER_DISABLED.exists()
"""A key belongs to the person who has its name."""


class NewKey(Reach):
    name: Identifier
    role: Role
    queues: list[Queue] = Field(default=list(Queue), max_length=len(Queue))


class KeyView(BaseModel):
    id: str
    name: str
    role: Role
    queues: list[Queue]
    languages: list[str]
    countries: list[str]
    hint: str
    created_at: datetime
    revoked_at: datetime | None


def _digest(key: str) -> str:
    return sha256(key.encode(errors="replace")).hexdigest()


async def create_key(tx: Transaction, new: NewKey) -> tuple[ApiKey, str]:
    """The key itself is returned here and never again."""
    refuse_reserved_name(new.name)
    key = f"rg_{secrets.token_urlsafe(32)}"
    access: dict[str, Any] = checked_reach(new.role, new) | {"queues": checked_queues(new.role, new.queues)}
    row = ApiKey(name=new.name, role=new.role, **access, digest=_digest(key), hint=key[-4:], created_at=tx.now)
    tx.session.add(row)
    tx.record(None, "key_created", key=row.id, name=row.name, role=row.role, **access)
    return row, key


async def key_by_id(session: AsyncSession, key_id: str) -> ApiKey:
    if row := await session.get(ApiKey, key_id):
        return row
    raise NotFound("There is no key with that id.")


async def revoke_key(tx: Transaction, key_id: str) -> None:
    row = await key_by_id(tx.session, key_id)
    if not row.revoked_at:
        row.revoked_at = tx.now
        tx.record(None, "key_revoked", key=row.id, name=row.name)


async def list_keys(session: AsyncSession) -> list[KeyView]:
    return [KeyView(**row.model_dump()) for row in await session.exec(select(ApiKey).order_by(col(ApiKey.id)))]


async def holder_of(session: AsyncSession, key: str) -> Actor:
    row = (await session.exec(select(ApiKey).where(ApiKey.digest == _digest(key), KEY_WORKS))).first()
    if row is None:
        raise Unauthorized("The key is unknown or revoked, or the person who holds it is disabled.")
    return actor_of(row)
