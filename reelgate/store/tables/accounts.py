"""Actions on creators' accounts, and the cases about them. The rows go when their creator's does."""

from datetime import datetime

from sqlalchemy import Index, text
from sqlmodel import Field, SQLModel

from reelgate.domain.accounts import AccountAction, AccountDecision
from reelgate.domain.enums import Category, Queue, ReportReason
from reelgate.store.tables.columns import moment, names, new_id, word


class AccountFact(SQLModel, table=True):
    """An action or a note. These are only ever added: a later one ends an earlier one by naming it."""

    __tablename__ = "account_facts"

    id: str = Field(default_factory=new_id, primary_key=True)
    creator_id: str = Field(foreign_key="creators.id", ondelete="CASCADE", index=True)
    position: int = 0
    action: AccountAction | None = word(AccountAction, default=None)
    """None for a note."""
    category: Category | None = word(Category, default=None)
    child_safety: bool = False
    until: datetime | None = moment(default=None)
    ends: list[str] = names()
    """The penalties that it ends."""
    reason: str = ""
    notice: str = ""
    """What the creator was told."""
    by: str
    at: datetime = moment()


class AccountCase(SQLModel, table=True):
    """The reports of an account for one reason, or the appeal of its suspension."""

    __tablename__ = "account_cases"
    __table_args__ = (Index("account_cases_by_deadline", "due_at", "id", postgresql_where=text("closed_at IS NULL")),)

    id: str = Field(default_factory=new_id, primary_key=True)
    creator_id: str = Field(foreign_key="creators.id", ondelete="CASCADE", index=True)
    report_reason: ReportReason | None = word(ReportReason, default=None)
    """None for an appeal."""
    report_count: int = 0
    queue: Queue = word(Queue)
    child_safety: bool = False
    escalated: bool = False
    contests: list[str] = names()
    excluded: list[str] = names()
    """Who may not decide it, in lower case."""
    message: str = ""
    """The appeal's."""
    opened_at: datetime = moment()
    due_at: datetime = moment()
    missed_at: datetime | None = moment(default=None)
    closed_at: datetime | None = moment(default=None)
    decision: AccountDecision | None = word(AccountDecision, default=None)
    """None on an appeal whose suspension ended before anyone decided it."""
    decided_by: str | None = None


class AccountReport(SQLModel, table=True):
    __tablename__ = "account_reports"
    __table_args__ = (
        Index("account_reports_by_reporter", "reporter_id", "created_at"),
        Index("account_reports_to_erase", "id", postgresql_where=text("to_erase")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    case_id: str = Field(foreign_key="account_cases.id", ondelete="CASCADE", index=True)
    reporter_id: str
    to_erase: bool = False
    """Its reporter was deleted while the case needed it."""
    message: str = ""
    created_at: datetime = moment()
