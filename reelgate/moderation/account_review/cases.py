"""Reports of an account and appeals of its suspension: filing them, deciding them, and their deadlines."""

from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import (
    AccountAction,
    AccountDecision,
    Action,
    Category,
    Queue,
    ReportOutcome,
    ReportReason,
    Role,
)
from reelgate.domain.errors import Conflict, Forbidden, Invalid, NotFound, TooMany
from reelgate.domain.review import Actor, Origin
from reelgate.domain.submission import Input, Note
from reelgate.moderation.creators.account import Account, lock_account, read_account
from reelgate.moderation.privacy.access import CONFIDENTIAL, Part, why_not_read
from reelgate.moderation.review.claims import cases_without_a_senior, claimed, refuse_if_claimed
from reelgate.moderation.review.reports import NewReport
from reelgate.moderation.writer import ledger
from reelgate.moderation.writer.account import (
    add_fact,
    announce_deadlines,
    delete_creator_if_due,
    escalate,
    open_case,
    tell_reporters,
)
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountFact, AccountReport
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import Ask
from reelgate.store.tables.review import Case, Creator, Strike

_DAY = timedelta(days=1)
_FOR_APPEALS = (AccountDecision.OVERTURN, AccountDecision.UPHOLD)
_FOR_REPORTS = (AccountDecision.DISMISS, AccountDecision.UPHOLD, AccountDecision.ESCALATE)


class NewAccountAppeal(Input):
    message: Note


class AccountCaseDecision(Input):
    action: AccountDecision
    reason: Note = ""


async def report_account(tx: Transaction, creator_id: str, new: NewReport) -> AccountReport:
    """A reporter counts once for a reason. After a decision they count again only if the creator has posted since."""
    account = await lock_account(tx, creator_id)
    account.policy.check_has(new.reason)
    same = {case.id: case for case in account.cases if new.reason in case.report_reasons}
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
        route = account.policy.report_routes[new.reason]
        about: dict[str, Any] = {
            "category": route.category,
            "report_reasons": [new.reason.value],
            "child_safety": child_safety,
        }
        about["confidential"] = new.reason in CONFIDENTIAL
        case = await open_case(tx, account, route.queue, origin=Origin.REPORT, **about)
        tx.record_account(account.creator, "account_reported", case=case.id, reason=new.reason, due_at=case.due_at)
    case.report_count += 1
    report = AccountReport(case_id=case.id, reporter_id=new.reporter_id, message=new.message, created_at=tx.now)
    tx.session.add(report)
    kind = Ask.NOTICE if new.legal_notice or new.reason is ReportReason.ILLEGAL_CONTENT else Ask.REPORT
    await ledger.enter(tx, report.id, kind, case.category, case.country)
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
    struck = [penalty.cause.item_id for penalty in contested if isinstance(penalty.cause, Strike)]
    removers = select(Case.decided_by).where(col(Case.item_id).in_(struck), Case.action == Action.REMOVE)
    names = [*await tx.session.exec(removers.where(col(Case.reversed_at).is_(None)))]
    names += [penalty.cause.by for penalty in contested if isinstance(penalty.cause, AccountFact)]
    case = await open_case(
        tx,
        account,
        Queue.APPEAL,
        origin=Origin.APPEAL,
        contests=[penalty.id for penalty in contested],
        child_safety=any(penalty.child_safety for penalty in contested),
        confidential=any(penalty.child_safety for penalty in contested),
        excluded=sorted({name.lower() for name in names if name}),
        message=new.message,
    )
    tx.record_account(account.creator, "account_appealed", {"message": new.message}, case=case.id, due_at=case.due_at)
    await ledger.enter(tx, case.id, Ask.ACCOUNT_APPEAL, None, case.country)
    if await cases_without_a_senior(tx.session, case):
        escalate(tx, account.creator, case, "no_eligible_senior")


def why_not(actor: Actor, case: Case, decision: AccountDecision) -> str | None:
    """Returns the reason to refuse, or None if this person may make that decision."""
    if case.child_safety and not actor.handles_child_safety:
        return "Only a senior decides a child-safety case."
    if refusal := why_not_read(actor, Part.NOTES, case):
        return refusal
    if (case.escalated or decision in _FOR_APPEALS) and not actor.can(Role.SENIOR):
        return "Only a senior decides an appeal or an escalated case, or upholds a report of an account."
    if actor.name.lower() in case.excluded:
        return "An appeal is decided by a senior who had no part in the suspension."
    return None


def decisions_for(case: Case) -> list[AccountDecision]:
    every = _FOR_REPORTS if case.report_reasons else _FOR_APPEALS
    return [decision for decision in every if not (case.escalated and decision is AccountDecision.ESCALATE)]


async def creator_of(session: AsyncSession, case_id: str) -> str | None:
    return (await session.exec(select(Case.creator_id).filter_by(id=case_id))).first()


async def _locked(tx: Transaction, case_id: str) -> tuple[Account, Case]:
    """Locks the case, and its account by the reference, which stays the same if its id becomes a hash meanwhile."""
    its = select(Creator.reference).join(Case).where(Case.id == case_id)
    query = select(Creator).filter_by(reference=(await tx.session.exec(its)).first())
    if (creator := (await tx.session.exec(query.with_for_update())).first()) is None:
        raise NotFound("There is no account case with that id.")
    case = await tx.session.get_one(Case, case_id, with_for_update={"key_share": True}, populate_existing=True)
    return await read_account(tx.session, creator, tx.policy), case


async def claim_account_case(tx: Transaction, case_id: str) -> Case:
    """Claims the case, or renews the person's own claim."""
    _, case = await _locked(tx, case_id)
    refusals = [why_not(tx.actor, case, decision) for decision in decisions_for(case)]
    if None not in refusals:
        raise Forbidden(refusals[0] or "")
    if case.closed_at:
        raise Conflict("This case is already closed.")
    refuse_if_claimed(case, tx.actor, tx.now)
    return claimed(tx, case)


async def decide_account_case(tx: Transaction, case_id: str, decision: AccountCaseDecision) -> str:
    """Returns the creator's id. Upholding a report only closes it: an action on the account is a step of its own."""
    (account, case), action = await _locked(tx, case_id), decision.action
    creator, creator_id = account.creator, account.creator.id
    if refusal := why_not(tx.actor, case, action):
        raise Forbidden(refusal)
    if case.closed_at:
        raise Conflict("This case is already closed.")
    if action not in decisions_for(case):
        raise Invalid(f"This case takes one of these actions: {', '.join(decisions_for(case))}.")
    refuse_if_claimed(case, tx.actor, tx.now)
    # A deadline that has passed counts as missed, whether or not the reconciler has seen it.
    announce_deadlines(tx, creator, case)
    fact = AccountFact(creator_id=creator_id, reason=decision.reason, by=tx.actor.name, at=tx.now)
    fact.child_safety, upheld = case.child_safety, action is AccountDecision.UPHOLD
    fact.category = Category.INTIMATE_IMAGE if case.confidential and not case.child_safety else None
    if action is AccountDecision.ESCALATE:
        escalate(tx, creator, case, "moderator")
    else:
        case.closed_at, case.decided_by = tx.now, tx.actor.name
        case.action = Action.REMOVE if upheld else Action.APPROVE
        about: dict[str, Any] = {"action": case.action, "answer": action, "queue": case.queue, "role": tx.actor.role}
        tx.record_account(creator, "account_case_decided", case=case.id, **about)
        await tell_reporters(tx, creator, case, _outcome(account, tx.now) if upheld else ReportOutcome.NO_ACTION)
    if case.contests:
        case.appeal_won = not upheld
        await ledger.answer(tx, [case.id], "upheld" if upheld else "reversed")
        fact.action, fact.ends = (
            (AccountAction.APPEAL_LOST, []) if upheld else (AccountAction.APPEAL_WON, case.contests)
        )
    if fact.action or fact.reason.strip():
        await add_fact(tx, account, fact)
    await delete_creator_if_due(tx, creator_id)
    return creator_id


def _outcome(account: Account, now: datetime) -> ReportOutcome:
    """Returns the outcome that the reporters are told when their report is upheld."""
    standing = account.standing
    if standing.suspended or standing.takedowns:
        return ReportOutcome.REMOVED
    return ReportOutcome.RESTRICTED if (standing.restricted_until or now) > now else ReportOutcome.UPHELD


async def escalate_overdue(services: Services) -> None:
    """An account has no workflow, so the reconciler keeps these deadlines."""
    now = services.clock()
    missed = col(Case.missed_at).is_(None) & (col(Case.due_at) <= now)
    due = missed | (col(Case.warn_at) <= now) | (col(Case.escalate_again_at) <= now)
    waiting = select(Case.id).filter_by(closed_at=None).where(col(Case.creator_id).is_not(None), due)
    async with services.session() as session:
        case_ids = (await session.exec(waiting)).all()
    for case_id in case_ids:
        with suppress(NotFound):
            async with services.transaction() as tx:
                account, case = await _locked(tx, case_id)
                if not case.closed_at:
                    announce_deadlines(tx, account.creator, case)
