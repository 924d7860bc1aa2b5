"""Storing a change to an account. Nothing else writes its standing, or deletes it."""

from dataclasses import replace
from typing import Any

from sqlmodel import col, delete, select

from reelgate.domain.accounts import AccountAction
from reelgate.domain.enums import Category, Queue, ReportOutcome, Standing, State
from reelgate.domain.errors import Forbidden
from reelgate.domain.next_step import Cause
from reelgate.moderation.creators.account import Account, hashed_id, read_account, rename
from reelgate.moderation.creators.notices import notice_of_action
from reelgate.moderation.creators.standing import AccountStanding
from reelgate.moderation.creators.strikes import standing_now
from reelgate.moderation.writer.account_case import tell_reporters
from reelgate.moderation.writer.item import purge
from reelgate.moderation.writer.statements import write_account_statement
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import lock_marker
from reelgate.store.outbox import EventType
from reelgate.store.tables.accounts import AccountFact, AccountReport
from reelgate.store.tables.items import KEEPS_EVIDENCE, Item
from reelgate.store.tables.operations import Marker
from reelgate.store.tables.review import Creator, Strike

_PURGE_DUE = "purge:"


async def add_fact(tx: Transaction, account: Account, fact: AccountFact) -> None:
    """Of a locked account. Forbidden is raised before anything is stored."""
    creator, before, ends = account.creator, account.standing, set(fact.ends)
    ended = [one for one in before.penalties if one.id in ends and one.lasts(tx.now)]
    restored = [one for one in before.takedowns if one.id in ends and fact.action is AccountAction.RESTORE]
    protected = fact.child_safety or any(one.child_safety for one in ended) or any(one.child_safety for one in restored)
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
    fact.notice = notice_of_action(fact, account.policy.notices, ended, account.standing, tx.now)
    await write_standing(tx, account)
    about, private = _standing(tx, account), {"creator_id": creator.id, "reason": fact.reason, "message": fact.notice}
    detail = fact.model_dump(include={"action", "category", "until", "ends"})
    tx.record_account(creator, "account_action", private, fact=fact.id, role=tx.actor.role, **detail, **about)
    write_account_statement(tx, fact, account.policy)
    _tell(tx, account, fact.action, fact.notice)


def _standing(tx: Transaction, account: Account) -> dict[str, Any]:
    standing, until = standing_now(account.creator, any(one.expires_at > tx.now for one in account.strikes), tx.now)
    return {"standing": standing, "restricted_until": until}


def _tell(tx: Transaction, account: Account, action: AccountAction, message: str) -> None:
    about = _standing(tx, account) | {"policy_url": tx.links.absolute(account.policy.notices.policy_url)}
    about["appeal_url"] = tx.links.account_notice_url(account.creator.reference)
    tx.emit_account(account.creator, EventType.ACCOUNT_ACTION, action=action, message=message, **about)


async def write_standing(tx: Transaction, account: Account) -> None:
    """It is always worked out afresh, so that ending one penalty ends only what that one caused."""
    await _store_standing(tx, account.creator, account.standing)
    in_force = {one.id for one in account.standing.suspensions}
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
            words = account.policy.notices.ended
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
    locked = {one.id for one in await tx.session.exec(query.with_for_update(skip_locked=True, key_share=True))}
    for item in await tx.session.exec(query):
        if purging and item.is_distributed and item.id in locked:
            purge(tx, item)
        elif purging and item.is_distributed:
            await lock_marker(tx.session, _PURGE_DUE + item.id)
            tx.afterwards.append(send_late_purges)
        if item.state is State.APPROVED and item.id in locked and item.id not in tx.signals:
            tx.signal(item, Cause.CHANGED)


async def send_late_purges(services: Services) -> None:
    """For the items that were locked when their creator was suspended. An event's number needs its item's lock."""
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
        delete(AccountReport).where(col(AccountReport.case_id).in_([one.id for one in account.cases]))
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
    """Its strikes and actions stay without their words, so that undoing its cause still ends it."""
    creator = account.creator
    for fact in account.facts:
        if fact.action is None:
            await tx.session.delete(fact)
        elif fact.reason:
            fact.reason = ""
            fact.notice = notice_of_action(fact, account.policy.notices, [], AccountStanding([]), tx.now)
    creator.minor_until = None
    if not creator.id_is_hashed:
        await rename(tx, creator, hashed_id(tx.links, creator.id), hashed=True)
