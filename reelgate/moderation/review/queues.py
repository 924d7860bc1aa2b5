"""Reading the queues."""

from collections.abc import Sequence
from datetime import datetime
from enum import StrEnum
from typing import Annotated, Any

from pydantic import AwareDatetime, BaseModel, Field
from sqlalchemy import ColumnElement, tuple_
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Category, Outcome, Queue, Role, State, Surface
from reelgate.domain.errors import Forbidden, NotFound
from reelgate.domain.review import Actor, Origin
from reelgate.domain.submission import Identifier
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case, Strike

_Position = tuple[Annotated[int, Field(gt=-(2**31), lt=2**31)], AwareDatetime, Identifier]


class CaseOrder(StrEnum):
    DEADLINE = "deadline"
    REPORTS = "reports"


class CaseFilter(BaseModel):
    queue: Queue | None = None
    escalated: bool | None = None
    category: Category | None = None
    surface: Surface | None = None
    order: CaseOrder = CaseOrder.DEADLINE

    def conditions(self, actor: Actor) -> list[ColumnElement[bool]]:
        """Admins see that child-safety cases wait, so that none is lost where there is no senior."""
        conditions: list[ColumnElement[bool]] = [col(Case.closed_at).is_(None)]
        if self.queue and self.queue not in actor.queues:
            raise Forbidden(f"You have no access to queue {self.queue}.")
        conditions.append(col(Case.queue) == self.queue if self.queue else col(Case.queue).in_(actor.queues))
        if not actor.can(Role.SENIOR):
            conditions.append(~col(Case.child_safety))
        if self.escalated is not None:
            conditions.append(col(Case.escalated) == self.escalated)
        if self.category:
            conditions.append(col(Case.category) == self.category)
        if self.surface:
            conditions.append(col(Case.surface) == self.surface)
        return conditions

    def ordering(self) -> tuple[Any, ...]:
        first = -col(Case.report_count) if self.order is CaseOrder.REPORTS else col(Case.rank)
        return first, col(Case.due_at), col(Case.id)

    def position(self, case: Case) -> tuple[int, datetime, str]:
        return -case.report_count if self.order is CaseOrder.REPORTS else case.rank, case.due_at, case.id


class CaseSummary(BaseModel):
    id: str
    queue: Queue
    due_at: datetime
    opened_at: datetime
    escalated: bool
    overdue: bool

    @classmethod
    def of(cls, case: Case) -> "CaseSummary":
        return cls(**case.model_dump(), overdue=case.missed_at is not None)


class CaseCard(CaseSummary):
    item_id: str
    item_state: State
    revision: int
    origin: Origin
    category: Category | None
    child_safety: bool
    outcome: Outcome | None
    surface: Surface
    creator_id: str
    creator_role: str | None
    city: str | None
    badges: list[str]
    sponsored: bool
    confidence: float | None
    """The detectors' score in the case's category."""
    prior_violations: int
    report_count: int
    report_reasons: list[str]
    claimed_by: str | None
    claimed_until: datetime | None
    closed_at: datetime | None
    action: Action | None
    decided_by: str | None


async def list_cases(
    session: AsyncSession, actor: Actor, wanted: CaseFilter, now: datetime, cursor: str | None = None, limit: int = 50
) -> Page[CaseCard]:
    query = select(Case).where(*wanted.conditions(actor))
    if cursor:
        query = query.where(tuple_(*wanted.ordering()) > read_cursor(cursor, _Position))
    rows = (await session.exec(query.order_by(*wanted.ordering()).limit(limit + 1))).all()
    cards = {card.id: card for card in await cards_of(session, rows[:limit], now)}
    return page_of(rows, limit, lambda case: cards[case.id], wanted.position)


async def case_card(session: AsyncSession, actor: Actor | None, case_id: str, now: datetime) -> CaseCard:
    """With no actor, the caller has already checked the right to see it."""
    case = await session.get(Case, case_id)
    if case is None:
        raise NotFound("There is no case with that id.")
    if actor and case.queue not in actor.queues:
        raise Forbidden(f"You have no access to queue {case.queue}.")
    if actor and case.child_safety and not actor.can(Role.SENIOR):
        raise Forbidden("Only a senior sees a child-safety case.")
    return (await cards_of(session, [case], now))[0]


async def cards_of(session: AsyncSession, cases: Sequence[Case], now: datetime) -> list[CaseCard]:
    rows = await session.exec(select(Item).where(col(Item.id).in_([case.item_id for case in cases])))
    items = {item.id: item for item in rows}
    others = select(func.count()).where(
        Strike.creator_id == Item.creator_id, Strike.item_id != Item.id, col(Strike.withdrawn_at).is_(None)
    )
    counts = await session.exec(select(Item.id, others.scalar_subquery()).where(col(Item.id).in_(items)))
    violations = dict(counts.all())
    return [_card(case, items[case.item_id], violations[case.item_id], now) for case in cases]


def _card(case: Case, item: Item, prior_violations: int, now: datetime) -> CaseCard:
    claimed = case.claimed_until is not None and case.claimed_until > now and case.closed_at is None
    submission, verdict = item.submission, item.verdict
    return CaseCard(
        **case.model_dump() | ({} if claimed else {"claimed_by": None, "claimed_until": None}),
        overdue=case.due_at < (case.closed_at or now) or case.missed_at is not None,
        item_state=item.state,
        revision=item.revision,
        outcome=verdict.outcome if verdict else None,
        creator_id=item.creator_id,
        creator_role=submission.creator_role,
        city=submission.city,
        badges=submission.badges,
        sponsored=submission.sponsored,
        confidence=verdict.categories.get(case.category) if verdict and case.category else None,
        prior_violations=prior_violations,
    )
