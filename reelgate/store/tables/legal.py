"""Requests to remove intimate images, and statements of reasons."""

from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Index, text
from sqlmodel import Field, SQLModel

from reelgate.domain.enums import Category, ReportOutcome
from reelgate.store.tables.columns import moment, new_id, typed, word

REMOVAL_PERIOD = timedelta(hours=48)
ERASED_REQUEST = dict.fromkeys(("signature", "contact", "location", "statement"), "")


class RemovalRequest(SQLModel, table=True):
    """Erasure blanks what the person wrote. The times stay, as the record that the deadline was met or missed."""

    __tablename__ = "removal_requests"
    __table_args__ = (
        Index("removal_requests_by_item", "item_id"),
        Index("removal_requests_by_age", "received_at"),
        Index("removal_requests_open", "received_at", postgresql_where=text("answered_at IS NULL")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    item_id: str | None = None
    """None until the item is found. The request outlasts the item's row."""
    first_id: str | None = None
    """Of a form that named several items, the request for the first."""
    report_id: str | None = None
    received_at: datetime = moment()
    answered_at: datetime | None = moment(default=None)
    outcome: ReportOutcome | None = word(ReportOutcome, default=None)
    representative: bool = False
    signature: str = ""
    contact: str = ""
    location: str = ""
    statement: str = ""

    @property
    def due_at(self) -> datetime:
        return self.received_at + REMOVAL_PERIOD


class StoredStatement(SQLModel, table=True):
    __tablename__ = "statements"
    __table_args__ = (Index("statements_by_item", "item_id"), Index("statements_by_age", "created_at"))

    id: str = Field(default_factory=new_id, primary_key=True)
    item_id: str | None = None
    """None for an action on an account. The statement outlasts the item's row."""
    created_at: datetime = moment()
    category: Category | None = word(Category, default=None)
    body: dict[str, Any] = typed(dict[str, Any])
