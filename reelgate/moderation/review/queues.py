"""Reading the queues."""

from collections import Counter
from collections.abc import Sequence
from datetime import datetime
from enum import StrEnum
from typing import Annotated, Any

from pydantic import AwareDatetime, BaseModel, Field
from sqlalchemy import ColumnElement, tuple_
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Action, Category, Outcome, Queue, State, Surface
from reelgate.domain.errors import NotFound
from reelgate.domain.facts import ALL_TEXT
from reelgate.domain.places import Country, Language
from reelgate.domain.review import Actor, Origin
from reelgate.domain.submission import Identifier
from reelgate.moderation.concerns.authority import why_not_theirs
from reelgate.moderation.concerns.case import OpenConcern
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.hiding import heard, place_of, seen
from reelgate.moderation.concerns.history import ConcernState
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.privacy.access import Part, Sensitivity, check_read, may_read, readable
from reelgate.moderation.search.excerpts import Excerpt, excerpt_of, passages_of
from reelgate.moderation.writer.records import read_records
from reelgate.runtime.services import Services
from reelgate.store.paging import Page, TimeFilter, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case, Strike

_Position = tuple[Annotated[int, Field(gt=-(2**31), lt=2**31)], AwareDatetime, Identifier]
QUEUE_NAMES = {Queue.A: "Urgent", Queue.B: "Standard", Queue.C: "Low priority", Queue.APPEAL: "Appeals"}
ABOUT_AN_ITEM = col(Case.item_id).is_not(None)
_IN_WORDS: dict[str, str] = {Category.PII: "personal data", Category.MINOR_SAFETY: "child safety"}
_NAMES = {
    Origin.VERDICT: "{} finding",
    Origin.REPORT: "{} report",
    Origin.SAMPLE: "random sample",
    Origin.APPEAL: "appeal",
    Origin.MODERATOR: "moderator's request for review",
    Origin.ORDER: "authority's order",
}


class CaseOrder(StrEnum):
    DEADLINE = "deadline"
    REPORTS = "reports"


class CaseFilter(BaseModel):
    queue: Queue | None = None
    escalated: bool | None = None
    category: Category | None = None
    surface: Surface | None = None
    language: Language | None = None
    country: Country | None = None
    overdue: bool | None = None
    opened_after: TimeFilter | None = None
    opened_before: TimeFilter | None = None
    order: CaseOrder = CaseOrder.DEADLINE

    def conditions(self, actor: Actor) -> list[ColumnElement[bool]]:
        conditions = [col(Case.closed_at).is_(None), *readable(actor, Part.CASE, Case)]
        if self.queue:
            check_read(actor, Part.CASE, Sensitivity(queue=self.queue))
            conditions.append(col(Case.queue) == self.queue)
        if self.escalated is not None:
            conditions.append(col(Case.escalated) == self.escalated)
        narrowed = {name: getattr(self, name) for name in ("category", "surface", "language", "country")}
        conditions += [getattr(Case, name) == value for name, value in narrowed.items() if value]
        if self.overdue is not None:
            conditions.append(col(Case.missed_at).is_not(None) == self.overdue)
        if self.opened_after:
            conditions.append(col(Case.opened_at) > self.opened_after)
        if self.opened_before:
            conditions.append(col(Case.opened_at) < self.opened_before)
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


class ConcernView(BaseModel):
    id: str
    name: str = Field(examples=["violent threat report", "sexual finding"])
    where: str = Field(description="Of a finding", examples=["in the sound at 3 to 6 s", "in the caption"])
    category: Category | None
    origin: Origin
    queue: Queue
    due_at: datetime
    escalated: bool
    child_safety: bool
    explanation: str
    reporters: int
    text_edited: bool = Field(description="The text that it is about has been edited since")
    can_decide: bool = Field(description="Whether the caller may answer it")


class CaseCard(Excerpt, CaseSummary):
    queue_name: str
    item_id: str
    item_state: State
    revision: int
    origin: Origin
    category: Category | None
    child_safety: bool
    confidential: bool = Field(description="Child safety or an intimate image, which only a senior sees and decides")
    outcome: Outcome | None
    surface: Surface
    creator_id: str
    creator_role: str | None
    city: str | None
    country: str | None
    language: str | None = Field(description="That of its words, or else of its `locale`")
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
    decision_id: str | None = Field(description="For a reversal")
    concerns: list[ConcernView] = Field(description="The open ones, the most urgent first. Empty once it is closed")


async def list_cases(
    services: Services, actor: Actor, wanted: CaseFilter, cursor: str | None = None, limit: int = 50
) -> Page[CaseCard]:
    query = select(Case).where(ABOUT_AN_ITEM, *wanted.conditions(actor))
    if cursor:
        query = query.where(tuple_(*wanted.ordering()) > read_cursor(cursor, _Position))
    async with services.session() as session:
        rows = (await session.exec(query.order_by(*wanted.ordering()).limit(limit + 1))).all()
        cards = {card.id: card for card in await cards_of(services, session, actor, rows[:limit])}
    return page_of(rows, limit, lambda case: cards[case.id], wanted.position)


async def open_cards(services: Services, actor: Actor, case_ids: Sequence[str]) -> list[CaseCard]:
    """Returns the cards of those cases that are open and that this person may list, the most urgent first."""
    query = select(Case).where(col(Case.id).in_(case_ids), ABOUT_AN_ITEM, *CaseFilter().conditions(actor))
    async with services.session() as session:
        cases = (await session.exec(query.order_by(*CaseFilter().ordering()))).all()
        return await cards_of(services, session, actor, cases)


async def case_by_id(session: AsyncSession, case_id: str, **options: Any) -> Case:
    if case := await session.get(Case, case_id, **options):
        return case
    raise NotFound("There is no case with that id.")


async def visible_case(session: AsyncSession, actor: Actor, case_id: str) -> Case:
    case = await case_by_id(session, case_id)
    check_visible(case, actor)
    return case


def check_visible(case: Case, actor: Actor) -> None:
    check_read(actor, Part.CASE, case)


async def case_card(services: Services, actor: Actor, case_id: str, *, just_decided: bool = False) -> CaseCard:
    """A person gets the card of the case that they have just decided, even if that made it one for the seniors."""
    async with services.session() as session:
        case = await session.get_one(Case, case_id) if just_decided else await visible_case(session, actor, case_id)
        return (await cards_of(services, session, actor, [case]))[0]


async def cards_of(services: Services, session: AsyncSession, actor: Actor, cases: Sequence[Case]) -> list[CaseCard]:
    others = select(func.count()).where(
        Strike.creator_id == Item.creator_id, Strike.item_id != Item.id, col(Strike.withdrawn_at).is_(None)
    )
    query = select(Item, others.scalar_subquery()).where(col(Item.id).in_([case.item_id for case in cases]))
    rows = {item.id: (item, violations) for item, violations in await session.exec(query)}
    records = await read_records(session, (item for item, _ in rows.values()))
    policies, now = await services.policies(session), services.clock()
    passages = await passages_of(session, [item.id for item, _ in rows.values() if item.assets])
    cards = []
    for case in cases:
        (item, violations), record = rows[case.its_item], records[case.its_item]
        result = derive(record, policies.for_item(item), now)
        card = _card(case, item, violations, [] if case.closed_at else concern_views(record, result, actor), now)
        heard = passages.get(item.id, ())
        excerpt = excerpt_of(item, heard, actor, services.links, policies, now, category=case.category)
        cards.append(card.model_copy(update=dict(excerpt)))
    return cards


def in_words(name: str) -> str:
    """A category, a rule or a report's reason, as a moderator reads it."""
    return _IN_WORDS.get(name) or name.replace("_", " ")


def concern_views(record: Record, result: DerivedState, actor: Actor) -> list[ConcernView]:
    """The open concerns, the most urgent first. Findings that would share a name have their place in it."""
    views = [_concern_view(concern, record, result, actor) for concern in (result.case.concerns if result.case else ())]
    names = Counter(view.name for view in views)
    for view in views:
        view.name = f"{view.name} {view.where}".strip() if names[view.name] > 1 else view.name
    return views


def _where(record: Record, state: ConcernState | None) -> str:
    if state is None or state.concern.origin is not Origin.VERDICT:
        return ""
    if evidence := heard(record, state) or seen(record, state):
        return place_of(evidence)
    text = state.concern.field
    return f"in the {in_words(text.partition('.')[0])}" if text and text != ALL_TEXT else ""


def _concern_view(concern: OpenConcern, record: Record, result: DerivedState, actor: Actor) -> ConcernView:
    state = record.history.concerns.get(concern.id)
    reason = state.concern.report_reason if state else None
    subject = reason or concern.category or (state and next((reason.rule for reason in state.effective.reasons), None))
    name = _NAMES[concern.origin].format(in_words(subject or ""))
    explained = may_read(actor, Part.GROUNDS, Sensitivity(result.confidential))
    return ConcernView(
        id=concern.id,
        name=f"contested {name}" if state and state.concern.contested else name,
        where=_where(record, state),
        category=concern.category,
        origin=concern.origin,
        queue=concern.queue,
        due_at=concern.deadline.due_at,
        escalated=concern.escalated,
        child_safety=concern.child_safety,
        explanation=" ".join(reason.explanation for reason in state.effective.reasons[:1])
        if state and explained
        else "",
        reporters=record.tallies[reason].by_concern.get(concern.id, 0) if reason else 0,
        text_edited=state is not None and not state.current,
        can_decide=why_not_theirs(actor, concern, result) is None,
    )


def _card(case: Case, item: Item, prior_violations: int, concerns: list[ConcernView], now: datetime) -> CaseCard:
    claimed = case.claimed_until is not None and case.claimed_until > now and case.closed_at is None
    submission, verdict = item.submission, item.verdict
    return CaseCard(
        **case.model_dump(exclude={"creator_id"}) | ({} if claimed else {"claimed_by": None, "claimed_until": None}),
        overdue=case.due_at < (case.closed_at or now) or case.missed_at is not None,
        queue_name=QUEUE_NAMES[case.queue],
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
        concerns=concerns,
    )
