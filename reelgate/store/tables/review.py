"""Cases, reports, appeals, creators and strikes."""

from datetime import datetime

from sqlalchemy import Index, text
from sqlmodel import Field, SQLModel

from reelgate.domain.enums import Action, Category, Outcome, Queue, ReportReason, Surface
from reelgate.domain.review import Origin
from reelgate.store.tables.columns import moment, names, new_id, word

_OPEN = text("closed_at IS NULL")


class Case(SQLModel, table=True):
    __tablename__ = "cases"
    __table_args__ = (
        Index("one_open_case_an_item", "item_id", unique=True, postgresql_where=_OPEN),
        Index("cases_by_item", "item_id"),
        Index("cases_by_deadline", "queue", "rank", "due_at", "id", postgresql_where=_OPEN),
        Index("cases_by_reports", "queue", text("(- report_count)"), "due_at", "id", postgresql_where=_OPEN),
        Index("cases_escalated", "rank", "due_at", "id", postgresql_where=text("closed_at IS NULL AND escalated")),
        Index("cases_claimed", "claimed_by", postgresql_where=text("closed_at IS NULL AND claimed_by IS NOT NULL")),
        Index("cases_by_age", "opened_at"),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    item_id: str = Field(foreign_key="items.id")
    queue: Queue = word(Queue)
    origin: Origin = word(Origin)
    surface: Surface = word(Surface)
    category: Category | None = word(Category, default=None)
    rank: int = 0
    """The place in a list of cases, before the deadline counts. The lowest is first."""
    child_safety: bool = False
    escalated: bool = False
    report_count: int = 0
    report_reasons: list[str] = names()

    opened_at: datetime = moment()
    warn_at: datetime = moment()
    due_at: datetime = moment()
    escalate_again_at: datetime | None = moment(default=None)
    warned_at: datetime | None = moment(default=None)
    missed_at: datetime | None = moment(default=None)
    escalated_again_at: datetime | None = moment(default=None)

    claimed_by: str | None = None
    claimed_until: datetime | None = moment(default=None)

    closed_at: datetime | None = moment(default=None)
    action: Action | None = word(Action, default=None)
    """None on a case that lapsed, such as one whose item was deleted."""
    decided_by: str | None = None
    decided_category: Category | None = word(Category, default=None)
    reason: str = ""
    machine_outcome: Outcome | None = word(Outcome, default=None)
    detectors: list[str] = names()
    """Those whose findings the person judged."""
    overruled: bool = False


class Report(SQLModel, table=True):
    __tablename__ = "reports"
    __table_args__ = (
        Index("one_report_a_reporter_and_reason", "item_id", "reporter_id", "reason", unique=True),
        Index("reports_by_reporter", "reporter_id", "created_at"),
        Index("reports_by_case", "case_id", "reporter_id"),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    item_id: str = Field(foreign_key="items.id")
    case_id: str | None = Field(default=None, foreign_key="cases.id")
    reporter_id: str
    reason: ReportReason = word(ReportReason)
    message: str = ""
    created_at: datetime = moment()
    trusted: bool = True
    upheld: bool | None = None


class Appeal(SQLModel, table=True):
    __tablename__ = "appeals"

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    case_id: str = Field(foreign_key="cases.id")
    message: str
    created_at: datetime = moment()
    decided_at: datetime | None = moment(default=None)
    won: bool | None = None


class Creator(SQLModel, table=True):
    """Locked after the item by whatever changes a strike."""

    __tablename__ = "creators"

    id: str = Field(primary_key=True)
    suspended: bool = False
    restricted_until: datetime | None = moment(default=None)
    portfolio_items: int = 0
    minute_began_at: datetime | None = moment(default=None)
    uploads_this_minute: int = 0


class Strike(SQLModel, table=True):
    __tablename__ = "strikes"

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    creator_id: str = Field(index=True)
    category: Category = word(Category)
    created_at: datetime = moment()
    expires_at: datetime = moment()
    confirmed_at: datetime | None = moment(default=None)
    withdrawn_at: datetime | None = moment(default=None)
