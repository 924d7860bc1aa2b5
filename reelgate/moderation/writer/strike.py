"""What an item does to its creator's account: its strike, and the restriction or suspension that follows."""

from datetime import datetime, timedelta
from typing import Any

from sqlmodel import col, select

from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.strike import ItemStrike
from reelgate.moderation.creators.account import lock_creator, read_account, standing_now
from reelgate.moderation.creators.standing import confirm, eased, sanction_from
from reelgate.moderation.writer.account import delete_creator_if_due, write_standing, write_standing_after_rollback
from reelgate.runtime.policies import Policies
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Creator, Strike

_NEVER = 2**31 - 1


async def write_strike(tx: Transaction, item: Item, change: Change) -> bool:
    """Returns whether the strike changed."""
    wanted = change.after.strike
    if _gist(wanted) == _gist(change.before.strike):
        return False
    strike = await tx.session.get(Strike, item.id)
    if strike is None and (wanted is None or item.erased_at):
        return False
    creator = await lock_creator(tx, item.creator_id or (strike.creator_id if strike else ""))
    if strike and not strike.withdrawn_at and (wanted is None or (strike.confirmed_at and not wanted.confirmed_at)):
        strike.withdrawn_at = tx.now
        await _announce(tx, item, creator, strike, EventType.STRIKE_WITHDRAWN)
    if wanted:
        rules, is_new = tx.policy_for(item).strikes, strike is None or strike.withdrawn_at is not None
        times: dict[str, Any] = {
            "created_at": wanted.since,
            "expires_at": wanted.since + timedelta(days=rules.expire_days),
        }
        if strike is None:
            tx.session.add(strike := Strike(item_id=item.id, creator_id=creator.id, category=wanted.category, **times))
        # A strike that comes back as it was, when its appeal's result is reversed, keeps its dates and its rules.
        elif is_new and (strike.created_at, strike.confirmed_at) != (wanted.since, wanted.confirmed_at):
            strike.sqlmodel_update(times | {"confirmed_at": None})
        strike.category, strike.withdrawn_at = wanted.category, None
        if wanted.confirmed_at and not strike.confirmed_at:
            confirm(strike, wanted.confirmed_at, rules)
            if strike.expires_at < item.received_at:
                # An imported strike that had already expired must not suspend anyone now.
                strike.restrict_at = strike.suspend_at = _NEVER
        event = EventType.STRIKE_CONFIRMED if strike.confirmed_at and not is_new else EventType.STRIKE_ADDED
        await _announce(tx, item, creator, strike, event)
    if creator.id_is_hashed:
        await delete_creator_if_due(tx, creator.id)
    return True


async def ease_strikes(tx: Transaction, since: datetime, restored: Policies) -> None:
    """After a rollback, strikes that were confirmed since then get the restored rules wherever those are milder."""
    query = select(Strike, col(Item.submission)).join(Item).where(col(Strike.confirmed_at) >= since)
    changes: dict[str, list[tuple[Strike, dict[str, object]]]] = {}
    for strike, submission in await tx.session.exec(query):
        if milder := eased(strike, restored.current.for_item(submission).strikes):
            changes.setdefault(strike.creator_id, []).append((strike, milder))
    for creator_id in sorted(changes):
        creator = await lock_creator(tx, creator_id)
        for strike, milder in changes[creator_id]:
            strike.sqlmodel_update(milder)
        await write_standing_after_rollback(tx, await read_account(tx.session, creator, tx.policy))


async def write_first_review(tx: Transaction, item: Item, change: Change) -> None:
    if (step := change.after.passed_first_review - change.before.passed_first_review) and not item.erased_at:
        creator = await lock_creator(tx, item.creator_id)
        creator.portfolio_items = max(0, creator.portfolio_items + step)


def _gist(strike: ItemStrike | None) -> object:
    return strike and (strike.category, strike.confirmed_at is not None)


async def _announce(tx: Transaction, item: Item, creator: Creator, strike: Strike, event: EventType) -> None:
    account = await read_account(tx.session, creator, tx.policy)
    if strike.confirmed_at:
        await write_standing(tx, account)
    item.sanction = sanction_from(strike, account.strikes)
    live = sum(strike.expires_at > tx.now for strike in account.strikes)
    standing, until = standing_now(creator, live > 0, tx.now)
    about: dict[str, Any] = {"category": strike.category, "confirmed": bool(strike.confirmed_at), "standing": standing}
    tx.record(item, event.replace(".", "_"), **about)
    whose = "" if creator.id_is_hashed else creator.id
    tx.emit(item, event, **about, creator_id=whose, policy_strikes=live, restricted_until=until)
