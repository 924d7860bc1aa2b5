"""What an item does to its creator's account: its strike, and the restriction or suspension that follows."""

from datetime import timedelta
from typing import Any

from sqlmodel import col, select

from reelgate.domain.enums import State
from reelgate.domain.next_step import Cause
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.strike import ItemStrike
from reelgate.moderation.review.strikes import creator_view, lock_creator, sanction_from, sanctions, strikes_of
from reelgate.moderation.writer.item import purge
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Creator, Strike


async def write_strike(tx: Transaction, item: Item, change: Change) -> bool:
    """Whether the strike changed."""
    wanted = change.after.strike
    if _gist(wanted) == _gist(change.before.strike):
        return False
    strike = await tx.session.get(Strike, item.id)
    if strike is None and (wanted is None or item.erased_at):
        return False
    creator = await lock_creator(tx.session, strike.creator_id if strike else item.creator_id)
    if strike and not strike.withdrawn_at and (wanted is None or (strike.confirmed_at and not wanted.confirmed_at)):
        strike.withdrawn_at = tx.now
        await _announce(tx, item, creator, strike, EventType.STRIKE_WITHDRAWN)
    if wanted:
        expires_at = wanted.since + timedelta(days=tx.policy_for(item).strikes.expire_days)
        fresh = Strike(
            item_id=item.id,
            creator_id=creator.id,
            category=wanted.category,
            created_at=wanted.since,
            expires_at=expires_at,
        )
        if is_new := strike is None or strike.withdrawn_at is not None:
            strike = strike.sqlmodel_update(fresh.model_dump()) if strike else fresh
            tx.session.add(strike)
        assert strike
        strike.category, strike.confirmed_at = wanted.category, strike.confirmed_at or wanted.confirmed_at
        event = EventType.STRIKE_CONFIRMED if strike.confirmed_at and not is_new else EventType.STRIKE_ADDED
        await _announce(tx, item, creator, strike, event)
    return True


async def write_first_review(tx: Transaction, item: Item, change: Change) -> None:
    if (step := change.after.passed_first_review - change.before.passed_first_review) and not item.erased_at:
        creator = await lock_creator(tx.session, item.creator_id)
        creator.portfolio_items = max(0, creator.portfolio_items + step)


def _gist(strike: ItemStrike | None) -> object:
    return strike and (strike.category, strike.confirmed_at is not None)


async def _announce(tx: Transaction, item: Item, creator: Creator, strike: Strike, event: EventType) -> None:
    was_suspended, was_restricted_until = creator.suspended, creator.restricted_until
    strikes, rules = await strikes_of(tx.session, creator.id), tx.policy_for(item).strikes
    if strike.confirmed_at:
        total = sanctions(strikes, rules)
        creator.suspended, creator.restricted_until = total.suspended, total.restricted_until
    item.sanction = sanction_from(strike, strikes, rules)
    view = await creator_view(tx.session, creator.id, tx.now)
    about: dict[str, Any] = {
        "category": strike.category,
        "confirmed": bool(strike.confirmed_at),
        "standing": view.standing,
    }
    tx.record(item, event.replace(".", "_"), **about)
    standing = {"policy_strikes": view.policy_strikes, "restricted_until": view.restricted_until}
    tx.emit(item, event, **about, creator_id=creator.id, **standing)
    await announce_standing(tx, creator, was_suspended, was_restricted_until != creator.restricted_until)


async def announce_standing(tx: Transaction, creator: Creator, was_suspended: bool, restriction_changed: bool) -> None:
    """A suspension purges the creator's live items from caches. Any change reaches those that wait to be published."""
    if creator.suspended == was_suspended and not restriction_changed:
        return
    purging = creator.suspended and not was_suspended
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
