"""Stores a change to an account: its standing, the cases about it, and its deletion."""

from dataclasses import replace
from typing import Any

from sqlmodel import col, delete, select

from reelgate.domain.enums import AccountAction, Category, Queue, ReportOutcome, Standing, State
from reelgate.domain.errors import Forbidden
from reelgate.domain.next_step import Cause
from reelgate.domain.places import language_of
from reelgate.moderation.concerns.case import new_deadline
from reelgate.moderation.creators.account import Account, hashed_id, read_account, rename, standing_now
from reelgate.moderation.creators.notices import notice_of_action
from reelgate.moderation.creators.standing import AccountStanding
from reelgate.moderation.writer import ledger
from reelgate.moderation.writer.case import case_rank
from reelgate.moderation.writer.item import purge
from reelgate.moderation.writer.statements import write_account_statement
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import lock_marker
from reelgate.store.outbox import EventType
from reelgate.store.tables.accounts import AccountFact, AccountReport
from reelgate.store.tables.items import KEEPS_EVIDENCE, Item
from reelgate.store.tables.operations import Marker
from reelgate.store.tables.review import Case, Creator, Strike

_PURGE_DUE = "purge:"
_PER_EVENT = 500


async def add_fact(tx: Transaction, account: Account, fact: AccountFact) -> None:
    """The caller holds the account's lock. Forbidden is raised before anything is stored."""
    creator, before, ends = account.creator, account.standing, set(fact.ends)
    ended = [penalty for penalty in before.penalties if penalty.id in ends and penalty.lasts(tx.now)]
    restored = [
        takedown for takedown in before.takedowns if takedown.id in ends and fact.action is AccountAction.RESTORE
    ]
    protected = (
        fact.child_safety
        or any(penalty.child_safety for penalty in ended)
        or any(takedown.child_safety for takedown in restored)
    )
    if protected and not tx.actor.handles_child_safety:
        raise Forbidden("Only a senior takes or ends an action for child safety.")
    # The reason for ending an action is as confidential as the reason for taking it.
    if any(cause.category is Category.INTIMATE_IMAGE for cause in account.facts if cause.id in ends):
        fact.category = Category.INTIMATE_IMAGE
    fact.child_safety, fact.position = protected, account.facts[-1].position + 1 if account.facts else 1
    tx.session.add(fact)
    if fact.action is None:
        tx.record_account(creator, "account_note", {"reason": fact.reason}, fact=fact.id)
        return
    account = replace(account, facts=[*account.facts, fact])
    fact.notice = notice_of_action(fact, account.words, ended, account.standing, tx.now)
    await write_standing(tx, account)
    about, private = _standing(tx, account), {"creator_id": creator.id, "reason": fact.reason, "message": fact.notice}
    detail = fact.model_dump(include={"action", "category", "until", "ends"})
    tx.record_account(creator, "account_action", private, fact=fact.id, role=tx.actor.role, **detail, **about)
    write_account_statement(tx, fact, creator.country, account.policy)
    _tell(tx, account, fact.action, fact.notice)


def _standing(tx: Transaction, account: Account) -> dict[str, Any]:
    standing, until = standing_now(
        account.creator, any(strike.expires_at > tx.now for strike in account.strikes), tx.now
    )
    return {"standing": standing, "restricted_until": until}


def _tell(tx: Transaction, account: Account, action: AccountAction, message: str) -> None:
    about = _standing(tx, account) | {"policy_url": tx.links.absolute(account.words.policy_url)}
    about["appeal_url"] = tx.links.account_notice_url(account.creator.reference)
    tx.emit_account(account.creator, EventType.ACCOUNT_ACTION, action=action, message=message, **about)


async def write_standing(tx: Transaction, account: Account) -> None:
    """The standing is always worked out afresh, so that ending one penalty ends only what that one caused."""
    await _store_standing(tx, account.creator, account.standing)
    in_force = {penalty.id for penalty in account.standing.suspensions}
    for appeal in account.appeals:
        if appeal.closed_at is None and not in_force.intersection(appeal.contests):
            appeal.closed_at = tx.now
            tx.record_account(account.creator, "account_appeal_ended", case=appeal.id)


async def write_standing_after_rollback(tx: Transaction, account: Account) -> None:
    """No strike is withdrawn, so this is the platform's only word that a suspension or restriction has ended."""
    creator, before = account.creator, _standing(tx, account)["standing"]
    await write_standing(tx, account)
    if (after := _standing(tx, account))["standing"] is not before:
        tx.record_account(creator, "account_rules_rolled_back", **after)
        if before in (Standing.SUSPENDED, Standing.RESTRICTED) and not creator.id_is_hashed:
            words = account.words.ended
            _tell(tx, account, AccountAction.LIFT, words["suspend" if before is Standing.SUSPENDED else "restrict"])
    if creator.id_is_hashed:
        await delete_creator_if_due(tx, creator.id)


async def _store_standing(tx: Transaction, creator: Creator, standing: AccountStanding) -> None:
    """A suspension purges the creator's live items from caches. Any change reaches those that wait to be published."""
    before = creator.suspended, creator.restricted_until
    creator.suspended, creator.restricted_until = standing.suspended, standing.restricted_until
    creator.warned_until = standing.warned_until
    if before == (creator.suspended, creator.restricted_until):
        return
    purging = creator.suspended and not before[0]
    states = [State.APPROVED, State.ACTIVE] if purging else [State.APPROVED]
    query = select(Item).where(Item.creator_id == creator.id, col(Item.state).in_(states))
    # Waiting for an item's lock while holding its creator's could deadlock. Whoever holds it reads the new standing.
    locked = {item.id for item in await tx.session.exec(query.with_for_update(skip_locked=True, key_share=True))}
    for item in await tx.session.exec(query):
        if purging and item.is_distributed and item.id in locked:
            purge(tx, item)
        elif purging and item.is_distributed:
            await lock_marker(tx.session, _PURGE_DUE + item.id)
            tx.afterwards.append(send_late_purges)
        if item.state is State.APPROVED and item.id in locked and item.id not in tx.signals:
            tx.signal(item, Cause.CHANGED)


async def send_late_purges(services: Services) -> None:
    """Purges the items that were locked when their creator was suspended. An event can be sent only under that lock."""
    async with services.reader() as session:
        names = (await session.exec(select(Marker.name).where(col(Marker.name).startswith(_PURGE_DUE)))).all()
    for name in names:
        async with services.transaction() as tx:
            item = await tx.item(name.removeprefix(_PURGE_DUE))
            if (await tx.session.exec(delete(Marker).filter_by(name=name))).rowcount:
                purge(tx, item)


async def delete_creator_if_due(tx: Transaction, creator_id: str) -> None:
    """The account stays while a decision may yet suspend it. A suspension then stays, under a keyed hash of the id."""
    creator = await tx.session.get(Creator, creator_id, with_for_update=True)
    if not (creator and creator.deletion_requested):
        return
    account = await read_account(tx.session, creator, tx.policy)
    evidence = select(Item.id).where(Item.creator_id == creator_id, KEEPS_EVIDENCE)
    urgent = any(case.closed_at is None and (case.queue is Queue.A or case.child_safety) for case in account.cases)
    if urgent or (await tx.session.exec(evidence.limit(1))).first():
        return
    for case in account.cases:
        if case.closed_at is None:
            case.closed_at = tx.now
            await tell_reporters(tx, creator, case, ReportOutcome.DELETED)
        case.message = ""
    await tx.session.exec(
        delete(AccountReport).where(col(AccountReport.case_id).in_([case.id for case in account.cases]))
    )
    if account.facts or account.cases:
        await tx.erase_account_trail(creator)
    tx.erase_account_events(creator_id)
    if creator.suspended:
        await _keep_only_the_suspension(tx, account)
        return
    await tx.session.flush()
    await tx.session.delete(creator)
    await tx.session.exec(delete(Strike).where(col(Strike.creator_id) == creator_id))


async def _keep_only_the_suspension(tx: Transaction, account: Account) -> None:
    """The strikes and actions stay without their words, so that undoing the suspension's cause still ends it."""
    creator = account.creator
    for fact in account.facts:
        if fact.action is None:
            await tx.session.delete(fact)
        elif fact.reason:
            fact.reason = ""
            fact.notice = notice_of_action(fact, account.words, [], AccountStanding([]), tx.now)
    creator.minor_until = creator.locale = creator.country = None
    if not creator.id_is_hashed:
        await rename(tx, creator, hashed_id(tx.links, creator.id), hashed=True)


async def open_case(tx: Transaction, account: Account, queue: Queue, **fields: Any) -> Case:
    times = new_deadline(queue, account.policy, tx.now).model_dump(include={"warn_at", "due_at", "escalate_again_at"})
    case = Case(creator_id=account.creator.id, queue=queue, opened_at=tx.now, **times, **fields)
    case.country, case.language = account.creator.country, language_of(account.creator.locale or "") or None
    case.seniors_only = case.confidential or queue is Queue.APPEAL
    case.rank = case_rank(queue, case.child_safety, live=not account.creator.suspended, fight=False)
    tx.session.add(case)
    await tx.session.flush()
    return case


def escalate(tx: Transaction, creator: Creator, case: Case, why: str) -> None:
    if not case.seniors_only:
        case.claimed_by = case.claimed_until = None
    case.escalated = case.seniors_only = True
    about: dict[str, Any] = {"queue": case.queue, "due_at": case.due_at, "why": why}
    tx.record_account(creator, "account_case_escalated", case=case.id, **about)
    tx.emit_account(creator, EventType.ACCOUNT_CASE_ESCALATED, case_id=case.id, **about)


def announce_deadlines(tx: Transaction, creator: Creator, case: Case) -> None:
    """Announces each stage of the deadline that has passed, unless it has been announced before."""

    def announce(event: EventType, **more: int) -> None:
        about: dict[str, Any] = {"queue": case.queue, "due_at": case.due_at, **more}
        tx.record_account(creator, event.removeprefix("case."), case=case.id, **about)
        tx.emit_account(creator, event, case_id=case.id, **about)

    if case.warn_at and case.warn_at <= tx.now:
        case.warn_at = None
        announce(EventType.DEADLINE_WARNING)
    if case.missed_at is None and case.due_at <= tx.now:
        case.missed_at = tx.now
        announce(EventType.DEADLINE_MISSED, escalation=1)
        escalate(tx, creator, case, "deadline_missed")
    if case.escalate_again_at and case.escalate_again_at <= tx.now:
        case.escalate_again_at = None
        announce(EventType.DEADLINE_MISSED, escalation=2)


async def tell_reporters(tx: Transaction, creator: Creator, case: Case, outcome: ReportOutcome) -> None:
    query = select(AccountReport.id, AccountReport.reporter_id).filter_by(case_id=case.id)
    rows = await tx.session.exec(query.order_by(col(AccountReport.id)))
    told = [{"id": key, "reporter_id": who, "can_contest": False} for key, who in rows]
    await ledger.answer(tx, [str(report["id"]) for report in told], outcome)
    about: dict[str, Any] = {"outcome": outcome, "automated": outcome is ReportOutcome.DELETED}
    for start in range(0, len(told), _PER_EVENT):
        some = told[start : start + _PER_EVENT]
        tx.emit_account(creator, EventType.REPORT_DECIDED, reason=case.report_reasons[0], reports=some, **about)
