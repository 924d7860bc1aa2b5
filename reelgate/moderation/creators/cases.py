"""Reports of an account and appeals of its suspension: filing them, deciding them, and their deadlines."""

from datetime import timedelta
from typing import Any

from pydantic import BaseModel, ConfigDict
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.accounts import AccountAction, AccountDecision
from reelgate.domain.enums import Action, Category, Queue, ReportReason, Role
from reelgate.domain.errors import Conflict, Forbidden, Invalid, NotFound, TooMany
from reelgate.domain.review import Actor
from reelgate.domain.submission import Note
from reelgate.moderation.concerns.case import new_deadline
from reelgate.moderation.creators.account import Account, lock_account
from reelgate.moderation.privacy.access import Part, why_not_read
from reelgate.moderation.review.reports import NewReport
from reelgate.moderation.review.staffing import senior_names
from reelgate.moderation.writer.account import add_fact, delete_creator_if_due
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.accounts import AccountCase, AccountFact, AccountReport
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case, Strike

_DAY = timedelta(days=1)
_FOR_APPEALS = (AccountDecision.OVERTURN, AccountDecision.UPHOLD)
_FOR_REPORTS = (AccountDecision.DISMISS, AccountDecision.UPHOLD, AccountDecision.ESCALATE)


class NewAccountAppeal(BaseModel):
    model_config = ConfigDict(extra="forbid")

    message: Note


class AccountCaseDecision(BaseModel):
    model_config = ConfigDict(extra="forbid")

    action: AccountDecision
    reason: Note = ""


async def report_account(tx: Transaction, creator_id: str, new: NewReport) -> AccountReport:
    """A reporter counts once for a reason. After a decision they count again only if the creator has posted since."""
    account = await lock_account(tx, creator_id)
    same = {case.id: case for case in account.cases if case.report_reason is new.reason}
    query = select(AccountReport).where(AccountReport.reporter_id == new.reporter_id)
    query = query.where(col(AccountReport.case_id).in_(same)).order_by(col(AccountReport.id).desc())
    if earlier := (await tx.session.exec(query)).first():
        closed_at = same[earlier.case_id].closed_at
        posted = select(Item.id).where(Item.creator_id == creator_id, col(Item.created_at) > (closed_at or tx.now))
        if closed_at is None or not (await tx.session.exec(posted.limit(1))).first():
            return earlier
    child_safety = new.reason is ReportReason.MINOR_SAFETY
    if same or not child_safety:
        await _refuse_past_the_cap(tx, new.reporter_id, account.policy.reports.daily_cap)
    case = next((case for case in same.values() if case.closed_at is None), None)
    if case is None:
        queue = account.policy.reports.reasons[new.reason].queue
        case = await _open(tx, account, queue, report_reason=new.reason, child_safety=child_safety)
        tx.record_account(account.creator, "account_reported", case=case.id, reason=new.reason, due_at=case.due_at)
    case.report_count += 1
    report = AccountReport(case_id=case.id, reporter_id=new.reporter_id, message=new.message, created_at=tx.now)
    tx.session.add(report)
    return report


async def _refuse_past_the_cap(tx: Transaction, reporter_id: str, cap: int) -> None:
    await tx.session.exec(select(func.pg_advisory_xact_lock(func.hashtextextended(reporter_id, 1))))
    recent = select(func.count(), func.min(AccountReport.created_at)).where(
        AccountReport.reporter_id == reporter_id, AccountReport.created_at > tx.now - _DAY
    )
    today, oldest = (await tx.session.exec(recent)).one()
    if today >= cap:
        wait = max(1, int((oldest + _DAY - tx.now).total_seconds()))
        raise TooMany(f"This reporter has reached the cap of {cap} reports of accounts a day.", {"retry_after": wait})


async def appeal_suspension(tx: Transaction, creator_id: str, new: NewAccountAppeal) -> None:
    if not new.message.strip():
        raise Invalid("The appeal's message is empty. Say why the decision should change.")
    account = await lock_account(tx, creator_id)
    if not account.creator.suspended:
        raise Conflict("This account is not suspended, so there is nothing to appeal.")
    if not (contested := account.appealable):
        raise Conflict("This suspension has already been appealed. There is one appeal, and its result is final.")
    struck = [one.cause.item_id for one in contested if isinstance(one.cause, Strike)]
    removers = select(Case.decided_by).where(col(Case.item_id).in_(struck), Case.action == Action.REMOVE)
    names = [*await tx.session.exec(removers.where(col(Case.reversed_at).is_(None)))]
    names += [one.cause.by for one in contested if isinstance(one.cause, AccountFact)]
    case = await _open(
        tx,
        account,
        Queue.APPEAL,
        contests=[one.id for one in contested],
        child_safety=any(one.child_safety for one in contested),
        excluded=sorted({name.lower() for name in names if name}),
        message=new.message,
    )
    tx.record_account(account.creator, "account_appealed", {"message": new.message}, case=case.id, due_at=case.due_at)
    if not await senior_names(tx.session) - {*case.excluded}:
        _escalate(tx, account, case, "no_eligible_senior")


async def _open(tx: Transaction, account: Account, queue: Queue, **fields: Any) -> AccountCase:
    due_at = new_deadline(queue, account.policy, tx.now).due_at
    case = AccountCase(creator_id=account.creator.id, queue=queue, opened_at=tx.now, due_at=due_at, **fields)
    tx.session.add(case)
    await tx.session.flush()
    return case


def _escalate(tx: Transaction, account: Account, case: AccountCase, why: str) -> None:
    case.escalated = True
    about: dict[str, Any] = {"queue": case.queue, "due_at": case.due_at, "why": why}
    tx.record_account(account.creator, "account_case_escalated", case=case.id, **about)
    tx.emit_account(account.creator, EventType.ACCOUNT_CASE_ESCALATED, case_id=case.id, **about)


def why_not(actor: Actor, case: AccountCase, decision: AccountDecision) -> str | None:
    """None if this person may make that decision."""
    if case.child_safety and not actor.handles_child_safety:
        return "Only a senior decides a child-safety case."
    if refusal := why_not_read(actor, Part.NOTES, case):
        return refusal
    if (case.escalated or decision in _FOR_APPEALS) and not actor.can(Role.SENIOR):
        return "Only a senior decides an appeal or an escalated case, or upholds a report of an account."
    if actor.name.lower() in case.excluded:
        return "An appeal is decided by a senior who had no part in the suspension."
    return None


def decisions_for(case: AccountCase) -> list[AccountDecision]:
    every = _FOR_REPORTS if case.report_reason else _FOR_APPEALS
    return [one for one in every if not (case.escalated and one is AccountDecision.ESCALATE)]


async def creator_of(session: AsyncSession, case_id: str) -> str | None:
    return (await session.exec(select(AccountCase.creator_id).filter_by(id=case_id))).first()


async def _locked(tx: Transaction, case_id: str) -> tuple[Account, AccountCase]:
    creator_id = await creator_of(tx.session, case_id)
    account = await lock_account(tx, creator_id) if creator_id else None
    case = next((case for case in account.cases if case.id == case_id), None) if account else None
    if not (account and case):
        raise NotFound("There is no account case with that id.")
    return account, case


async def decide_account_case(tx: Transaction, case_id: str, decision: AccountCaseDecision) -> str:
    """Returns the creator's id. Upholding a report only closes it: an action on the account is a step of its own."""
    (account, case), action = await _locked(tx, case_id), decision.action
    if refusal := why_not(tx.actor, case, action):
        raise Forbidden(refusal)
    if case.closed_at:
        raise Conflict("This case is already closed.")
    if action not in decisions_for(case):
        raise Invalid(f"This case takes one of these actions: {', '.join(decisions_for(case))}.")
    if action is AccountDecision.ESCALATE:
        _escalate(tx, account, case, "moderator")
    else:
        case.closed_at, case.decision, case.decided_by = tx.now, action, tx.actor.name
        tx.record_account(account.creator, "account_case_decided", case=case.id, action=action, role=tx.actor.role)
    fact = AccountFact(creator_id=case.creator_id, reason=decision.reason, by=tx.actor.name, at=tx.now)
    fact.child_safety = case.child_safety
    fact.category = Category.INTIMATE_IMAGE if case.report_reason is ReportReason.INTIMATE_IMAGE else None
    if case.report_reason is None:
        won = action is AccountDecision.OVERTURN
        fact.action, fact.ends = (AccountAction.APPEAL_WON, case.contests) if won else (AccountAction.APPEAL_LOST, [])
    if fact.action or fact.reason.strip():
        await add_fact(tx, account, fact)
    await delete_creator_if_due(tx, case.creator_id)
    return case.creator_id


async def escalate_overdue(services: Services) -> None:
    """An account has no workflow, so the reconciler keeps these deadlines."""
    waiting = select(AccountCase.id).filter_by(closed_at=None, missed_at=None)
    async with services.session() as session:
        case_ids = (await session.exec(waiting.where(AccountCase.due_at <= services.clock()))).all()
    for case_id in case_ids:
        async with services.transaction() as tx:
            account, case = await _locked(tx, case_id)
            if not (case.closed_at or case.missed_at):
                case.missed_at = tx.now
                _escalate(tx, account, case, "deadline_missed")
