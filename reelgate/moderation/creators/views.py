"""An account and its cases as the API shows them. What is withheld from a role is left out here."""

from collections.abc import Sequence
from datetime import datetime

from pydantic import AwareDatetime, BaseModel, Field
from sqlalchemy import ColumnElement, tuple_
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.accounts import AccountAction, AccountDecision
from reelgate.domain.enums import Category, Queue, ReportReason, Role
from reelgate.domain.errors import NotFound
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier
from reelgate.moderation.creators.account import Account, account_policy, read_account
from reelgate.moderation.creators.cases import decisions_for, why_not
from reelgate.moderation.creators.penalties import takedowns
from reelgate.moderation.privacy.access import Part, may_read, readable
from reelgate.moderation.review.appeals import AppealView
from reelgate.moderation.review.strikes import CreatorView, creator_view
from reelgate.runtime.services import Services
from reelgate.runtime.signed_links import Links
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.accounts import AccountCase, AccountFact, AccountReport
from reelgate.store.tables.review import Creator

_LATEST_MESSAGES = 10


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
    decisions: list[AccountDecision] = Field(description="Those that the caller may make")
    messages: list[str] = Field(default=[], description="The appeal, or the latest reports. Not in lists")


class AccountView(CreatorView):
    taken_down: bool = Field(description="A senior took down all of the items, and has not restored them")
    notice: AccountNotice | None
    appeal: AppealView | None = Field(description="The latest of a suspension")
    history: list[AccountEntry] = Field(default=[], description="Actions and notes, the latest first. For staff only")
    cases: list[AccountCaseView] = Field(default=[], description="The open ones. For staff only")


async def account_view(services: Services, actor: Actor, creator_id: str) -> AccountView:
    async with services.session() as session:
        (_, policy), now = await services.policy(session), services.clock()
        creator = await session.get(Creator, creator_id) or Creator(id=creator_id)
        account = await read_account(session, creator, account_policy(policy))
        view = AccountView(
            **dict(await creator_view(session, creator_id, now)),
            taken_down=bool(takedowns(account.facts)),
            notice=_notice(account, services.links, now),
            appeal=_appeal(account.appeals[-1]) if account.appeals else None,
        )
        if actor.can(Role.MODERATOR):
            view.history = [entry for fact in reversed(account.facts) if (entry := _entry(fact, actor))]
            query = select(AccountCase).filter_by(creator_id=creator_id).where(*_listed(actor))
            for case in (await session.exec(query.order_by(col(AccountCase.due_at)))).all():
                view.cases.append(_case(case, actor, await _messages(session, case, actor)))
    return view


async def creator_with_reference(services: Services, reference: str) -> str:
    async with services.session() as session:
        if creator_id := (await session.exec(select(Creator.id).filter_by(reference=reference))).first():
            return creator_id
    raise NotFound("This account is no longer kept.")


def _notice(account: Account, links: Links, now: datetime) -> AccountNotice | None:
    """What was said of each thing in force, the latest first. With none in force, how the last one ended."""
    words = account.policy.notices
    lasting = {one.id for one in account.penalties if one.lasts(now)} | {one.id for one in takedowns(account.facts)}
    messages = [fact.notice for fact in reversed(account.facts) if fact.id in lasting]
    if any(not isinstance(one.cause, AccountFact) for one in account.suspensions):
        messages.append(f"{words.accounts[AccountAction.SUSPEND]} {words.appeal}")
    can_appeal = bool(account.appealable)
    if not can_appeal:
        messages = [message.removesuffix(f" {words.appeal}") for message in messages]
    last = next((fact for fact in reversed(account.facts) if fact.action), None)
    sanctioned = account.creator.restricted_until and account.creator.restricted_until > now
    if not (messages or sanctioned) and last and (last.ends or last.action is AccountAction.RESTORE):
        messages = [last.notice]
    if not messages:
        return None
    return AccountNotice(
        message=" ".join(dict.fromkeys(messages)),
        policy_url=links.absolute(words.policy_url),
        appeal_url=links.account_notice_url(account.creator.reference),
        can_appeal=can_appeal,
    )


def _appeal(case: AccountCase) -> AppealView:
    won = case.decision is not AccountDecision.UPHOLD if case.closed_at else None
    return AppealView(created_at=case.opened_at, decided_at=case.closed_at, won=won)


def _entry(fact: AccountFact, actor: Actor) -> AccountEntry | None:
    if not may_read(actor, Part.NOTES, fact):
        return AccountEntry(**fact.model_dump() | {"reason": None, "category": None}) if fact.action else None
    return AccountEntry(**fact.model_dump())


def _listed(actor: Actor) -> list[ColumnElement[bool]]:
    return [col(AccountCase.closed_at).is_(None), *readable(actor, Part.CASE, AccountCase)]


async def _messages(session: AsyncSession, case: AccountCase, actor: Actor) -> Sequence[str]:
    if not may_read(actor, Part.NOTES, case):
        return []
    written = select(AccountReport.message).where(AccountReport.case_id == case.id, AccountReport.message != "")
    latest = written.order_by(col(AccountReport.id).desc()).limit(_LATEST_MESSAGES)
    return [case.message] if case.message else (await session.exec(latest)).all()


def _case(case: AccountCase, actor: Actor, messages: Sequence[str] = ()) -> AccountCaseView:
    theirs = [one for one in decisions_for(case) if why_not(actor, case, one) is None]
    return AccountCaseView(**case.model_dump(), decisions=theirs, messages=list(messages))


async def list_account_cases(
    services: Services, actor: Actor, cursor: str | None = None, limit: int = 50
) -> Page[AccountCaseView]:
    order = col(AccountCase.due_at), col(AccountCase.id)
    query = select(AccountCase).where(*_listed(actor)).order_by(*order).limit(limit + 1)
    if cursor:
        query = query.where(tuple_(*order) > read_cursor(cursor, tuple[AwareDatetime, Identifier]))
    async with services.session() as session:
        rows = (await session.exec(query)).all()
    return page_of(rows, limit, lambda case: _case(case, actor), lambda case: (case.due_at, case.id))


async def account_cases_waiting(session: AsyncSession, actor: Actor, now: datetime) -> dict[Queue, tuple[int, int]]:
    """How many are open in each queue that has any, and how many of those are late."""
    query = select(AccountCase.queue, func.count(), func.count().filter(col(AccountCase.due_at) < now))
    rows = await session.exec(query.where(*_listed(actor)).group_by(col(AccountCase.queue)))
    return {Queue(queue): (waiting, late) for queue, waiting, late in rows}
