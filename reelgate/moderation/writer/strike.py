"""What an item does to its creator's account: its strike, and the restriction or suspension that follows."""

from datetime import timedelta
from typing import Any

from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.strike import ItemStrike
from reelgate.moderation.creators.account import read_account
from reelgate.moderation.review.strikes import creator_view, lock_creator, sanction_from
from reelgate.moderation.writer.account import write_standing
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
    account = await read_account(tx.session, creator, tx.policy_for(item))
    if strike.confirmed_at:
        await write_standing(tx, account)
    item.sanction = sanction_from(strike, account.strikes, account.policy.strikes)
    view = await creator_view(tx.session, creator.id, tx.now)
    about: dict[str, Any] = {
        "category": strike.category,
        "confirmed": bool(strike.confirmed_at),
        "standing": view.standing,
    }
    tx.record(item, event.replace(".", "_"), **about)
    standing = {"policy_strikes": view.policy_strikes, "restricted_until": view.restricted_until}
    tx.emit(item, event, **about, creator_id=creator.id, **standing)
