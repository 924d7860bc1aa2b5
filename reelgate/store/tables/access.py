"""Keys, and the requests that they have already made."""

from datetime import datetime

from sqlalchemy import Index
from sqlmodel import Field, SQLModel

from reelgate.domain.enums import Queue, Role
from reelgate.store.tables.columns import moment, names, new_id, typed, word


class ApiKey(SQLModel, table=True):
    __tablename__ = "api_keys"

    id: str = Field(default_factory=new_id, primary_key=True)
    name: str
    role: Role = word(Role)
    queues: list[Queue] = typed(list[Queue])
    languages: list[str] = names()
    countries: list[str] = names()
    digest: str = Field(unique=True)
    hint: str
    """The key's last characters, to tell it from others."""
    created_at: datetime = moment()
    revoked_at: datetime | None = moment(default=None)


class IdempotencyRecord(SQLModel, table=True):
    """An `Idempotency-Key`, committed with the change that its request made."""

    __tablename__ = "receipts"
    __table_args__ = (Index("receipts_by_age", "created_at"),)

    key: str = Field(primary_key=True)
    fingerprint: str
    result: str = ""
    created_at: datetime = moment()
