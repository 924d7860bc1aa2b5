"""An account and its cases as the API shows them. What is withheld from a role is left out here."""

from collections.abc import Sequence
from datetime import datetime

from pydantic import AwareDatetime, BaseModel, Field
from sqlalchemy import any_, tuple_
from sqlalchemy.orm import aliased
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import AccountAction, AccountDecision, Category, Queue, ReportReason, Role
from reelgate.domain.errors import NotFound
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier
from reelgate.moderation.account_review.cases import decisions_for, why_not
from reelgate.moderation.creators.account import Account, CreatorView, creator_with_id, read_account, view_of
from reelgate.moderation.creators.notices import standing_notice
from reelgate.moderation.creators.standing import AccountStanding
from reelgate.moderation.figures.queue_stats import Load
from reelgate.moderation.privacy.access import Part, may_read
from reelgate.moderation.review.appeals import AppealView
from reelgate.moderation.review.queues import CaseFilter, visible_case
from reelgate.runtime.services import Services
from reelgate.runtime.signed_links import Links
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.accounts import AccountFact, AccountReport
from reelgate.store.tables.review import Case, Creator, Strike

_LATEST_MESSAGES = 10
_ABOUT_AN_ACCOUNT = col(Case.creator_id).is_not(None)


class AccountNotice(BaseModel):
    message: str
    policy_url: str
    appeal_url: str = Field(description="A signed page for the creator, with the message and the appeal form")
    can_appeal: bool


class AccountEntry(BaseModel):
    id: str
    action: AccountAction | None = Field(description="Null for a note")
    category: Category | None
    reason: str | None = Field(description="Or the note's text. If it is confidential, only seniors get it")
    until: datetime | None
    by: str
    at: datetime


class AccountCaseView(BaseModel):
    id: str
    creator_id: str
    queue: Queue
    report_reason: ReportReason | None = Field(description="Null for the appeal of a suspension")
    report_count: int
    child_safety: bool
    escalated: bool
    opened_at: datetime
    due_at: datetime
    overdue: bool
    claimed_by: str | None
    claimed_until: datetime | None
    decisions: list[AccountDecision] = Field(description="Those that the caller may make")
    messages: list[str] = Field(default=[], description="The appeal, or the latest reports. Not in lists")


class InForce(BaseModel):
    id: str = Field(description="The `action_id` that ends it alone")
    action: AccountAction = Field(description="`restore` ends a `take_down`, and `lift` any other")
    until: datetime | None = None
    from_strikes: bool = False
    can_end: bool


class EarlierTakedown(AccountEntry):
    creator_id: str


class AccountView(CreatorView):
    taken_down: bool = Field(description="A senior took down all of the items, and has not restored them")
    locale: str | None = Field(default=None, description="That of their latest item with one")
    notice: AccountNotice | None
    appeal: AppealView | None = Field(description="The latest of a suspension")
    in_force: list[InForce] = Field(default=[], description="What can be ended alone. For staff only")
    under_18_until: datetime | None = Field(default=None, description="By the ages given so far. For staff only")
    history: list[AccountEntry] = Field(default=[], description="Actions and notes, the latest first. For staff only")
    cases: list[AccountCaseView] = Field(default=[], description="The open ones. For staff only")


async def account_view(services: Services, actor: Actor, creator_id: str) -> AccountView:
    async with services.session() as session:
        (_, policy), now = await services.policy(session), services.clock()
        creator = (await session.exec(creator_with_id(services.links, creator_id))).first() or Creator(id=creator_id)
        account = await read_account(session, creator, policy)
        view = AccountView(
            **dict(view_of(creator, account.strikes, now)) | {"user_id": creator_id},
            taken_down=bool(account.standing.takedowns),
            locale=account.creator.locale,
            notice=_notice(account, services.links, now),
            appeal=_appeal(account.appeals[-1]) if account.appeals else None,
        )
        if actor.can(Role.MODERATOR):
            view.in_force = _in_force(account.standing, actor, now)
            view.under_18_until = creator.minor_until if creator.minor_until and creator.minor_until > now else None
            view.history = [entry for fact in reversed(account.facts) if (entry := _entry(fact, actor))]
            query = select(Case).filter_by(creator_id=creator.id).where(*CaseFilter().conditions(actor))
            for case in (await session.exec(query.order_by(col(Case.due_at)))).all():
                view.cases.append(_case(case, actor, now, await _messages(session, case, actor)))
    return view


async def known_id(services: Services, typed: str) -> str | None:
    """The id of the account that a person typed or pasted, perhaps with spaces around it."""
    async with services.session() as session:
        for creator_id in dict.fromkeys((typed, typed.strip())):
            if (await session.exec(creator_with_id(services.links, creator_id))).first():
                return creator_id
    return None


async def creator_with_reference(services: Services, reference: str) -> str:
    async with services.session() as session:
        if creator_id := (await session.exec(select(Creator.id).filter_by(reference=reference))).first():
            return creator_id
    raise NotFound("This account is no longer kept.")


def _notice(account: Account, links: Links, now: datetime) -> AccountNotice | None:
    if not (message := standing_notice(account, now)):
        return None
    return AccountNotice(
        message=message,
        policy_url=links.absolute(account.words.policy_url),
        appeal_url=links.account_notice_url(account.creator.reference),
        can_appeal=bool(account.appealable),
    )


def _appeal(case: Case) -> AppealView:
    return AppealView(created_at=case.opened_at, decided_at=case.closed_at, won=case.appeal_won)


def _in_force(standing: AccountStanding, actor: Actor, now: datetime) -> list[InForce]:
    def may_end(child_safety: bool) -> bool:
        return actor.handles_child_safety if child_safety else actor.can(Role.SENIOR)

    found = []
    for key, part in standing.in_force(now).items():
        first, timed = part.penalties[0], AccountAction.RESTRICT if part.restricted_until else AccountAction.WARN
        one = InForce(id=key, action=AccountAction.SUSPEND, can_end=may_end(first.child_safety))
        one.from_strikes = isinstance(first.cause, Strike)
        if not part.suspended:
            one.action, one.until = timed, part.restricted_until or part.warned_until
        found.append(one)
    taken = AccountAction.TAKE_DOWN
    return [
        *found,
        *(
            InForce(id=takedown.id, action=taken, can_end=may_end(takedown.child_safety))
            for takedown in standing.takedowns
        ),
    ]


def _entry(fact: AccountFact, actor: Actor) -> AccountEntry | None:
    if not may_read(actor, Part.NOTES, fact):
        return AccountEntry(**fact.model_dump() | {"reason": None, "category": None}) if fact.action else None
    return AccountEntry(**fact.model_dump())


async def _messages(session: AsyncSession, case: Case, actor: Actor) -> Sequence[str]:
    if not may_read(actor, Part.NOTES, case):
        return []
    written = select(AccountReport.message).where(AccountReport.case_id == case.id, AccountReport.message != "")
    latest = written.order_by(col(AccountReport.id).desc()).limit(_LATEST_MESSAGES)
    return [case.message] if case.message else (await session.exec(latest)).all()


def _case(case: Case, actor: Actor, now: datetime, messages: Sequence[str] = ()) -> AccountCaseView:
    claimed = case.claimed_until is not None and case.claimed_until > now and case.closed_at is None
    return AccountCaseView(
        **case.model_dump() | ({} if claimed else {"claimed_by": None, "claimed_until": None}),
        report_reason=ReportReason(case.report_reasons[0]) if case.report_reasons else None,
        overdue=case.due_at < (case.closed_at or now),
        decisions=[decision for decision in decisions_for(case) if why_not(actor, case, decision) is None],
        messages=list(messages),
    )


async def account_case(services: Services, actor: Actor, case_id: str) -> AccountCaseView:
    async with services.session() as session:
        case = await visible_case(session, actor, case_id)
        if case.creator_id is None:
            raise NotFound("There is no account case with that id.")
        return _case(case, actor, services.clock(), await _messages(session, case, actor))


async def list_account_cases(
    services: Services, actor: Actor, wanted: CaseFilter, cursor: str | None = None, limit: int = 50
) -> Page[AccountCaseView]:
    order, now = (col(Case.due_at), col(Case.id)), services.clock()
    query = select(Case).where(_ABOUT_AN_ACCOUNT, *wanted.conditions(actor)).order_by(*order).limit(limit + 1)
    if cursor:
        query = query.where(tuple_(*order) > read_cursor(cursor, tuple[AwareDatetime, Identifier]))
    async with services.session() as session:
        rows = (await session.exec(query)).all()
    return page_of(rows, limit, lambda case: _case(case, actor, now), lambda case: (case.due_at, case.id))


async def account_cases_waiting(session: AsyncSession, actor: Actor, now: datetime) -> Load:
    query = select(func.count(), func.count().filter(col(Case.due_at) < now))
    return Load(*(await session.exec(query.where(_ABOUT_AN_ACCOUNT, *CaseFilter().conditions(actor)))).one())


async def list_earlier_takedowns(
    services: Services, actor: Actor, cursor: str | None = None, limit: int = 50
) -> Page[EarlierTakedown]:
    """Lists the takedowns made by version 0.2.0 that nobody has since restored or repeated, the oldest first."""
    later = aliased(AccountFact)
    names_it = (func.cardinality(later.ends) == 0) | (col(AccountFact.id) == any_(col(later.ends)))
    restored = (col(later.action) == AccountAction.RESTORE) & names_it
    repeated = (col(later.action) == AccountAction.TAKE_DOWN) & (col(later.child_safety) >= AccountFact.child_safety)
    since = select(later.id).where(later.creator_id == AccountFact.creator_id, later.position > AccountFact.position)
    query = select(AccountFact).where(col(AccountFact.items_only), ~since.where(restored | repeated).exists())
    if not actor.handles_child_safety:
        query = query.where(~col(AccountFact.child_safety))
    if cursor:
        query = query.where(AccountFact.id > read_cursor(cursor, Identifier))
    async with services.session() as session:
        rows = (await session.exec(query.order_by(col(AccountFact.id)).limit(limit + 1))).all()
    return page_of(rows, limit, lambda fact: EarlierTakedown(**fact.model_dump()), lambda fact: fact.id)
