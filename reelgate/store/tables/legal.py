"""Requests to remove intimate images, statements of reasons, and the ledger of what people have asked for."""

from datetime import datetime, timedelta
from enum import StrEnum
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
    country: str | None = None
    """The creator's."""
    owed: bool = Field(default=True, sa_column_kwargs={"server_default": "true"})
    """One that concerns no country of the EEA is not listed, and is kept only for the figures."""


class Ask(StrEnum):
    NOTICE = "notice"
    """Under Article 16 of the Digital Services Act."""
    REPORT = "report"
    CONTEST = "contest"
    """Of a report's outcome, by its reporter."""
    ORDER = "order"
    APPEAL = "appeal"
    ACCOUNT_APPEAL = "account_appeal"


class LedgerRow(SQLModel, table=True):
    """A report, order or appeal, and its answer. It names no person, so erasure and expiry leave it."""

    __tablename__ = "ledger"
    __table_args__ = (Index("ledger_by_age", "received_at"), Index("ledger_by_answer", "answered_at"))

    id: str = Field(primary_key=True)
    kind: Ask = word(Ask)
    received_at: datetime = moment()
    category: Category | None = word(Category, default=None)
    country: str | None = None
    """The creator's, or those that an order names, with spaces between them."""
    outcome: str | None = None
    """A report's or order's `ReportOutcome`. An appeal's is `reversed` or `upheld`."""
    answered_at: datetime | None = moment(default=None)
    automated: bool = False
    """No person gave the answer, or made the action under appeal."""
