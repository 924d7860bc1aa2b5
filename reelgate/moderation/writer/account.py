"""Storing a change to an account. Nothing else writes its standing, or deletes it."""

from collections.abc import Iterable
from datetime import datetime

from sqlmodel import col, delete, select

from reelgate.domain.accounts import AccountAction
from reelgate.domain.enums import Category, Queue, State
from reelgate.domain.errors import Forbidden
from reelgate.domain.next_step import Cause
from reelgate.moderation.creators.account import Account, account_policy, read_account
from reelgate.moderation.creators.penalties import Penalty, penalty_of, takedowns
from reelgate.moderation.legal.statements import write_account_statement
from reelgate.moderation.privacy.access import Subject
from reelgate.moderation.review.strikes import creator_view
from reelgate.moderation.writer.item import purge
from reelgate.policy.notices import as_sentence
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.items import KEEPS_EVIDENCE, Item
from reelgate.store.tables.review import Creator, Strike

_EXPLAINED = (AccountAction.WARN, AccountAction.RESTRICT, AccountAction.SUSPEND, AccountAction.TAKE_DOWN)


async def add_fact(tx: Transaction, account: Account, fact: AccountFact) -> None:
    """Of a locked account. Forbidden is raised before anything is stored."""
    creator = account.creator
    ended = [one for one in account.penalties if one.id in fact.ends and one.lasts(tx.now)]
    restored = takedowns(account.facts) if fact.action is AccountAction.RESTORE else []
    protected = fact.child_safety or any(one.child_safety for one in ended) or any(one.child_safety for one in restored)
    if protected and not tx.actor.handles_child_safety:
        raise Forbidden("Only a senior takes or ends an action for child safety.")
    if any(one.category is Category.INTIMATE_IMAGE for one in (*restored, *(one.cause for one in ended))):
        fact.category = Category.INTIMATE_IMAGE
    fact.child_safety, fact.position = protected, len(account.facts) + 1
    fact.notice = _notice(account, fact)
    account.facts.append(fact)
    tx.session.add(fact)
    if fact.action is None:
        tx.record_account(creator, "account_note", {"reason": fact.reason}, fact=fact.id)
        return
    if fact.ends:
        await write_standing(tx, account)
    elif added := penalty_of(fact):
        # The rest is not worked out again, or a warning could suspend an account under a policy that has changed.
        stored = Penalty("", fact, False, creator.suspended, creator.restricted_until, creator.warned_until)
        await _store_standing(tx, creator, [stored, added])
    view = await creator_view(tx.session, creator.id, tx.now)
    about = {"standing": view.standing, "restricted_until": view.restricted_until}
    private = {"creator_id": creator.id, "reason": fact.reason, "message": fact.notice}
    detail = fact.model_dump(include={"action", "category", "until", "ends"})
    tx.record_account(creator, "account_action", private, fact=fact.id, role=tx.actor.role, **detail, **about)
    write_account_statement(tx, fact, account.policy)
    links = {"policy_url": tx.links.absolute(account.policy.notices.policy_url)}
    links["appeal_url"] = tx.links.account_notice_url(creator.reference)
    tx.emit_account(creator, EventType.ACCOUNT_ACTION, action=fact.action, message=fact.notice, **about, **links)


def _notice(account: Account, fact: AccountFact) -> str:
    """A child-safety notice leaves out the senior's words, so that it warns no offender."""
    if fact.action is None:
        return ""
    until = f"{fact.until:%Y-%m-%d %H:%M} UTC" if fact.until else ""
    words = account.policy.notices
    sentences = [words.accounts[fact.action].replace("{until}", until)]
    sentences += [as_sentence(fact.reason)] if fact.action in _EXPLAINED and not Subject.of(fact).confidential else []
    sentences += [words.appeal] if fact.action is AccountAction.SUSPEND else []
    if fact.action is AccountAction.APPEAL_WON and any(
        one.suspended and one.id not in fact.ends for one in account.penalties
    ):
        sentences.append(words.still_suspended)
    return " ".join(sentences)


async def write_standing(tx: Transaction, account: Account) -> None:
    """Works it out afresh, so that ending one penalty ends only what that one caused."""
    await _store_standing(tx, account.creator, account.penalties)
    in_force = {one.id for one in account.suspensions}
    for appeal in account.appeals:
        if appeal.closed_at is None and not in_force.intersection(appeal.contests):
            appeal.closed_at = tx.now
            tx.record_account(account.creator, "account_appeal_ended", case=appeal.id)


def _latest(moments: Iterable[datetime | None]) -> datetime | None:
    return max(filter(None, moments), default=None)


async def _store_standing(tx: Transaction, creator: Creator, penalties: list[Penalty]) -> None:
    """A suspension purges the creator's live items from caches. Any change reaches those that wait to be published."""
    before = creator.suspended, creator.restricted_until
    creator.suspended = any(one.suspended for one in penalties)
    creator.restricted_until = _latest(one.restricted_until for one in penalties)
    creator.warned_until = _latest(one.warned_until for one in penalties)
    if before == (creator.suspended, creator.restricted_until):
        return
    purging = creator.suspended and not before[0]
    states = [State.APPROVED, State.ACTIVE] if purging else [State.APPROVED]
    query = select(Item).where(Item.creator_id == creator.id, col(Item.state).in_(states))
    # Waiting for an item's lock while holding its creator's could deadlock. Whoever holds it reads the new standing.
    locked = {one.id for one in await tx.session.exec(query.with_for_update(skip_locked=True, key_share=True))}
    for item in await tx.session.exec(query):
        if purging and item.is_distributed:
            # An item that another transaction holds is purged through a copy of its row, which is not saved.
            purge(tx, item if item.id in locked else Item(**dict(item)))
        if item.state is State.APPROVED and item.id in locked and item.id not in tx.signals:
            tx.signal(item, Cause.CHANGED)


async def delete_creator_if_due(tx: Transaction, creator_id: str) -> None:
    """The account stays while a decision may yet suspend it, and while a senior's child-safety action lasts."""
    creator = await tx.session.get(Creator, creator_id, with_for_update=True)
    if not (creator and creator.deletion_requested):
        return
    account = await read_account(tx.session, creator, account_policy(tx.policy))
    evidence = select(Item.id).where(Item.creator_id == creator_id, KEEPS_EVIDENCE)
    by_seniors = (one for one in account.penalties if isinstance(one.cause, AccountFact))
    if (
        (await tx.session.exec(evidence.limit(1))).first()
        or any(case.closed_at is None and (case.queue is Queue.A or case.child_safety) for case in account.cases)
        or any(one.child_safety and one.lasts(tx.now) for one in by_seniors)
    ):
        return
    if account.facts or account.cases:
        await tx.erase_account_trail(creator)
    tx.erase_account_events(creator_id)
    await tx.session.flush()
    await tx.session.delete(creator)
    await tx.session.exec(delete(Strike).where(col(Strike.creator_id) == creator_id))
