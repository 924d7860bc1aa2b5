"""Policies, banks, sweeps, webhooks and the audit trail."""

from datetime import datetime
from enum import StrEnum

from sqlalchemy import BigInteger, Index, text
from sqlmodel import Field, SQLModel

from reelgate.domain.banks import BankKind, FrameHash
from reelgate.domain.enums import Category, OlderItems
from reelgate.domain.media import Seconds
from reelgate.domain.review import Actor
from reelgate.store.tables.columns import counter, moment, names, new_id, typed, word


class PolicyVersion(SQLModel, table=True):
    """An operator's policy file. Version 0, the default policy, has no row."""

    __tablename__ = "policies"

    version: int = Field(primary_key=True, sa_column_kwargs={"autoincrement": False})
    text: str
    older_items: OlderItems = word(OlderItems, default=OlderItems.ENFORCE)
    restores: int | None = None
    """The version that it rolled back to. Older items are then judged as they were under that one."""
    note: str = ""
    created_by: str
    created_at: datetime = moment()


class Marker(SQLModel, table=True):
    """A named position, such as the policy version in force. Its row lock puts the writers in order."""

    __tablename__ = "markers"

    name: str = Field(primary_key=True)
    number: int = counter(default=0)
    value: str = ""


class StoredEntry(SQLModel, table=True):
    """A removed entry keeps its row, with no hashes, so that workers learn of the removal."""

    __tablename__ = "bank_entries"
    __table_args__ = (
        Index("bank_entries_by_revision", "revision", "id"),
        Index("bank_entries_by_item", "item_id", postgresql_where=text("item_id IS NOT NULL")),
        Index("bank_entries_changed", "id", postgresql_where=text("changed_by IS NOT NULL")),
        Index("bank_entries_once", "digest", unique=True, postgresql_where=text("removed_at IS NULL")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    kind: BankKind = word(BankKind)
    category: Category = word(Category)
    hashes: list[FrameHash] = typed(list[FrameHash])
    sha256: str | None = None
    digest: str
    """Of the entry's content, so that importing a list twice adds nothing."""
    note: str = ""
    file_name: str = ""
    """Of the file or the list of hashes that an admin added."""
    item_id: str | None = None
    asset: str | None = None
    seconds: list[Seconds] = typed(list[Seconds], default=[])
    revision: int = counter(default=0)
    created_by: str
    created_at: datetime = moment()
    removed_at: datetime | None = moment(default=None)
    changed_by: Actor | None = typed(Actor, default=None)
    """Who added or removed it, until the items that are copies of it have been updated."""


class Sweep(SQLModel, table=True):
    __tablename__ = "sweeps"

    id: str = Field(default_factory=new_id, primary_key=True)
    cause: str
    start_at: datetime = moment()
    started_at: datetime | None = moment(default=None)
    finished_at: datetime | None = moment(default=None)
    cursor: str = ""
    checked: int = 0
    flagged: int = 0
    paused: bool = False


class Endpoint(SQLModel, table=True):
    __tablename__ = "webhook_endpoints"

    id: str = Field(default_factory=new_id, primary_key=True)
    url: str
    secret: str
    types: list[str] = names()
    """Empty for every type that names no reporter."""
    created_at: datetime = moment()
    gone_at: datetime | None = moment(default=None)
    """When it answered 410. Its deliveries then fail unsent, until an admin sends one again."""
    paused_until: datetime | None = moment(default=None)
    """It asked to be left alone. Sending a delivery again ends the pause."""


class DeliveryStatus(StrEnum):
    PENDING = "pending"
    DELIVERED = "delivered"
    FAILED = "failed"


class Delivery(SQLModel, table=True):
    """The outbox: one event on its way to one endpoint."""

    __tablename__ = "webhook_deliveries"
    __table_args__ = (
        Index("deliveries_due", "endpoint_id", "next_attempt_at", postgresql_where=text("status = 'pending'")),
        Index("deliveries_by_status", "status", "id"),
        Index("deliveries_by_age", "created_at"),
        Index("deliveries_by_item", "item_id"),
        Index("deliveries_by_endpoint", "endpoint_id"),
        Index("deliveries_to_erase", "status", postgresql_where=text("to_erase")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    endpoint_id: str
    """No foreign key, or every write would wait while a removed endpoint's millions of deliveries were deleted."""
    event_id: str
    type: str
    item_id: str | None = None
    body: str
    status: DeliveryStatus = word(DeliveryStatus, default=DeliveryStatus.PENDING)
    attempts: int = 0
    created_at: datetime = moment()
    next_attempt_at: datetime = moment()
    last_error: str | None = None
    to_erase: bool = False
    """It names something that was erased, so it is deleted once it has been sent or given up."""


class AuditRow(SQLModel, table=True):
    """`detail` and `private` are JSON kept as text, so that they hash the same for ever."""

    __tablename__ = "audit"
    __table_args__ = (Index("audit_by_item", "item_id", "sequence"),)

    sequence: int = Field(primary_key=True, sa_type=BigInteger, sa_column_kwargs={"autoincrement": False})
    at: datetime = moment()
    item_id: str | None = None
    actor: str
    event: str
    detail: str
    private: str | None = None
    """What people wrote, and who they are. The chain covers its salted hash, so it can be erased."""
    private_hash: str = ""
    previous_hash: str
    hash: str
    previous_sequence: int | None = counter(default=None)
    """The row before it in its chain, or 0. Version 0.1 numbered its rows without gaps, and left this empty."""


class AuditHead(SQLModel, table=True):
    """The last row of an audit chain. Its row lock puts that chain's writers in order."""

    __tablename__ = "audit_heads"
    __table_args__ = (
        Index("audit_heads_unsealed", "chain", postgresql_where=text("NOT sealed")),
        Index("audit_heads_of_accounts", "chain", postgresql_where=text("starts_with(chain, 'account-')")),
    )

    chain: str = Field(primary_key=True)
    """An item's id, or empty for the main chain."""
    sequence: int = counter()
    hash: str
    sealed: bool
