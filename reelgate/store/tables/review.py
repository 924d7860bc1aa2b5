"""Cases, reports, creators and strikes."""

from datetime import datetime

from sqlalchemy import Index, text
from sqlmodel import Field, SQLModel, col

from reelgate.domain.enums import Action, Category, Outcome, Queue, ReportOutcome, ReportReason, Surface
from reelgate.domain.errors import NotFound
from reelgate.domain.facts import Sanction
from reelgate.domain.review import Answer, Origin, Recheck
from reelgate.store.tables.columns import creator_key, moment, names, new_id, typed, word

_OPEN = text("closed_at IS NULL")


class Case(SQLModel, table=True):
    """An item's open concerns, as the queues list them. A decision closes it, and any that remain get a new one.

    With no item, it is about an account: its reports for one reason, or the appeal of its suspension.
    """

    __tablename__ = "cases"
    __table_args__ = (
        Index("one_open_case_an_item", "item_id", unique=True, postgresql_where=_OPEN),
        Index("cases_by_item", "item_id"),
        Index("cases_by_deadline", "queue", "rank", "due_at", "id", postgresql_where=_OPEN),
        Index("cases_by_reports", "queue", text("(- report_count)"), "due_at", "id", postgresql_where=_OPEN),
        Index("cases_escalated", "rank", "due_at", "id", postgresql_where=text("closed_at IS NULL AND escalated")),
        Index("cases_claimed", "claimed_by", postgresql_where=text("closed_at IS NULL AND claimed_by IS NOT NULL")),
        Index("cases_by_age", "opened_at"),
        Index("cases_by_end", "closed_at"),
        Index("cases_to_recheck", "closed_at", postgresql_where=text("recheck IS NOT NULL")),
        Index("cases_by_batch", "batch_id", postgresql_where=text("batch_id IS NOT NULL")),
        Index("cases_by_decider", text("lower(decided_by)")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    item_id: str | None = Field(default=None, foreign_key="items.id")
    creator_id: str | None = creator_key("SET NULL", default=None)
    """Only on a case about an account, until that is deleted."""
    queue: Queue = word(Queue)
    origin: Origin = word(Origin)
    surface: Surface | None = word(Surface, default=None)
    category: Category | None = word(Category, default=None)
    language: str | None = None
    country: str | None = None
    rank: int = 0
    """The place in a list of cases, before the deadline counts. The lowest is first."""
    child_safety: bool = False
    confidential: bool = False
    escalated: bool = False
    seniors_only: bool = False
    excluded: list[str] = names()
    """Who may not decide it, in lower case."""
    report_count: int = 0
    report_reasons: list[str] = names()

    opened_at: datetime = moment()
    due_at: datetime = moment()
    missed_at: datetime | None = moment(default=None)

    claimed_by: str | None = None
    claimed_at: datetime | None = moment(default=None)
    claimed_until: datetime | None = moment(default=None)

    closed_at: datetime | None = moment(default=None)
    action: Action | None = word(Action, default=None)
    """None on a case that lapsed, such as one whose item was deleted."""
    decision_id: str | None = None
    batch_id: str | None = None
    """Shared by the cases that were decided together."""
    decided_by: str | None = None
    decided_category: Category | None = word(Category, default=None)
    reason: str = ""
    machine_outcome: Outcome | None = word(Outcome, default=None)
    detectors: list[str] = names()
    """Those whose findings the person judged."""
    overruled: bool = False
    appeal_won: bool | None = None
    reversed_at: datetime | None = moment(default=None)
    recheck: Recheck | None = word(Recheck, default=None)
    recheck_answer: Answer | None = word(Answer, default=None)
    """The first decision, or the answer that a senior has set for a test."""
    recheck_revision: int | None = None
    """It is served again only while the item has this revision."""

    # Only on a case about an account. An item's facts hold these.
    contests: list[str] = names()
    """The penalties under appeal."""
    message: str = ""
    """The appeal's."""
    warn_at: datetime | None = moment(default=None)
    escalate_again_at: datetime | None = moment(default=None)
    """Each is cleared once it has been announced."""

    @property
    def its_item(self) -> str:
        """For the routes that take an item's case."""
        if self.item_id is None:
            raise NotFound("This case is about an account, so it is under /v1/account-cases.")
        return self.item_id


class SecondReview(SQLModel, table=True):
    """One person's answer to a decided case. It is no fact of the item, so it changes nothing."""

    __tablename__ = "second_reviews"

    id: str = Field(default_factory=new_id, primary_key=True)
    case_id: str = Field(foreign_key="cases.id", index=True)
    item_id: str = Field(foreign_key="items.id", index=True)
    kind: Recheck = word(Recheck)
    expected: Answer = word(Answer)
    reviewer: str = Field(index=True)
    taken_at: datetime = moment()
    answer: Answer | None = word(Answer, default=None)
    answered_at: datetime | None = moment(default=None)
    settled_by: str | None = None
    right_answer: Answer | None = word(Answer, default=None)
    """A senior's, after a disagreement."""


class Report(SQLModel, table=True):
    __tablename__ = "reports"
    __table_args__ = (
        Index("one_report_a_reporter_and_reason", "item_id", "reporter_id", "reason", unique=True),
        Index("reports_by_reporter", "reporter_id", "created_at"),
        Index("reports_by_concern", "item_id", "concern_id"),
        Index("reports_with_a_reporter", "created_at", postgresql_where=text("reporter_id <> id")),
    )

    id: str = Field(default_factory=new_id, primary_key=True)
    item_id: str = Field(foreign_key="items.id")
    concern_id: str | None = None
    """None while its reason is cleared, and too few have reported it since."""
    revision: int = 1
    """The item's, when it was reported."""
    reporter_id: str
    reason: ReportReason = word(ReportReason)
    message: str = ""
    created_at: datetime = moment()
    legal_notice: bool = False
    """Under Article 16 of the Digital Services Act."""
    trusted: bool = True
    upheld: bool | None = None
    outcome: ReportOutcome | None = word(ReportOutcome, default=None)
    """What its reporter was last told."""
    contested_at: datetime | None = moment(default=None)


class Creator(SQLModel, table=True):
    """Locked after the item by whatever changes a strike."""

    __tablename__ = "creators"

    id: str = Field(primary_key=True)
    suspended: bool = False
    restricted_until: datetime | None = moment(default=None)
    warned_until: datetime | None = moment(default=None)
    reference: str = Field(default_factory=new_id, index=True)
    """Stands for the account in its notice's link and in the audit trail, which must hold no personal id."""
    event_sequence: int = 0
    portfolio_items: int = 0
    """How many of their first items a person has approved."""
    deletion_requested: bool = False
    """This row and their strikes go when their last item is erased."""
    id_is_hashed: bool = False
    """The account was deleted, and only what keeps its suspension is left."""
    minor_until: datetime | None = moment(default=None)
    """The latest that their 18th birthday can be, if they were ever given as under 18."""
    first_seen_at: datetime | None = moment(default=None)
    locale: str | None = None
    country: str | None = None
    """Both are from the latest item that gave one."""
    minute_began_at: datetime | None = moment(default=None)
    uploads_this_minute: int = 0

    @property
    def sanction(self) -> Sanction:
        return Sanction(suspended=self.suspended, restricted_until=self.restricted_until)


class Strike(SQLModel, table=True):
    __tablename__ = "strikes"

    item_id: str = Field(primary_key=True, foreign_key="items.id")
    creator_id: str = Field(index=True)
    category: Category = word(Category)
    created_at: datetime = moment()
    expires_at: datetime = moment()
    confirmed_at: datetime | None = moment(default=None)
    withdrawn_at: datetime | None = moment(default=None)

    # The policy's rules when it was confirmed.
    restrict_at: int = 0
    restrict_days: float = 0
    suspend_at: int = 0


class Batch(SQLModel, table=True):
    """One decision on many cases. Those that it decided have its id."""

    __tablename__ = "batches"

    id: str = Field(default_factory=new_id, primary_key=True)
    created_at: datetime = moment()
    decided_by: str
    action: Action = word(Action)
    refused: dict[str, str] = typed(dict[str, str], default={})
    """Why, by the id of the case or item."""


DECIDED = col(Case.action).is_not(None) & col(Case.reversed_at).is_(None)
"""A case whose decision has not been undone."""
