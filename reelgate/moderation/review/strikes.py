"""Strikes, and the standing that follows from them."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, Standing, State
from reelgate.domain.errors import Conflict
from reelgate.domain.next_step import Cause
from reelgate.policy.schema.lifecycle import StrikeRules
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Creator, Strike


class StrikeView(BaseModel):
    item_id: str
    category: Category
    created_at: datetime
    expires_at: datetime
    confirmed: bool


class CreatorView(BaseModel):
    user_id: str
    policy_strikes: int
    confirmed_strikes: int
    last_violation: datetime | None
    standing: Standing
    restricted_until: datetime | None
    strikes: list[StrikeView]


async def lock_creator(session: AsyncSession, creator_id: str) -> Creator:
    while True:
        if creator := await session.get(Creator, creator_id, with_for_update=True, populate_existing=True):
            return creator
        await session.exec(insert(Creator).values(Creator(id=creator_id).model_dump()).on_conflict_do_nothing())


async def creator_view(session: AsyncSession, creator_id: str, now: datetime) -> CreatorView:
    creator = await session.get(Creator, creator_id) or Creator(id=creator_id)
    standing_strikes = await _strikes_of(session, creator_id)
    live = [strike for strike in standing_strikes if strike.expires_at > now]
    until = creator.restricted_until if creator.restricted_until and creator.restricted_until > now else None
    if creator.suspended:
        standing = Standing.SUSPENDED
    else:
        standing = Standing.RESTRICTED if until else Standing.WARNED if live else Standing.GOOD
    return CreatorView(
        user_id=creator_id,
        policy_strikes=len(live),
        confirmed_strikes=sum(1 for strike in live if strike.confirmed_at),
        last_violation=max((strike.created_at for strike in standing_strikes), default=None),
        standing=standing,
        restricted_until=until,
        strikes=[StrikeView(**strike.model_dump(), confirmed=bool(strike.confirmed_at)) for strike in live],
    )


async def add_strike(tx: Transaction, item: Item, category: Category, *, confirmed: bool) -> None:
    """An item has one strike at most. Only a person can confirm it, or bring back one that was withdrawn."""
    creator = await lock_creator(tx.session, item.creator_id)
    strike = await tx.session.get(Strike, item.id)
    if strike and not confirmed:
        return
    if strike and strike.confirmed_at and not strike.withdrawn_at and strike.category is category:
        return
    is_new = strike is None or strike.withdrawn_at is not None
    expires_at = tx.now + timedelta(days=tx.policy_for(item).strikes.expire_days)
    if strike is None:
        strike = Strike(
            item_id=item.id, creator_id=item.creator_id, category=category, created_at=tx.now, expires_at=expires_at
        )
        tx.session.add(strike)
    elif is_new:
        strike.created_at, strike.expires_at = tx.now, expires_at
        strike.confirmed_at = strike.withdrawn_at = None
    strike.category = category
    if confirmed:
        strike.confirmed_at = strike.confirmed_at or tx.now
    await _announce(tx, item, creator, strike, EventType.STRIKE_ADDED if is_new else EventType.STRIKE_CONFIRMED)


async def withdraw_strike(tx: Transaction, item: Item, note: str = "") -> bool:
    """Whether there was one."""
    strike = await tx.session.get(Strike, item.id)
    if strike is None or strike.withdrawn_at:
        return False
    creator = await lock_creator(tx.session, strike.creator_id)
    strike.withdrawn_at = tx.now
    await _announce(tx, item, creator, strike, EventType.STRIKE_WITHDRAWN, note)
    return True


async def pardon(tx: Transaction, item_id: str, note: str) -> None:
    """A senior withdraws a strike and leaves the item as it is."""
    if not await withdraw_strike(tx, await tx.item(item_id), note):
        raise Conflict("This item has no strike to withdraw.")


def sanctions(strikes: Sequence[Strike], rules: StrikeRules) -> tuple[bool, datetime | None]:
    """Whether suspended, and until when restricted. Worked out afresh, so a withdrawal undoes just what it caused."""
    confirmed = [(strike.confirmed_at, strike) for strike in strikes if strike.confirmed_at]
    suspended = any(strike.category is Category.MINOR_SAFETY for _, strike in confirmed)
    until = None
    for moment in sorted(moment for moment, _ in confirmed):
        count = sum(1 for at, strike in confirmed if at <= moment < strike.expires_at)
        suspended = suspended or count >= rules.suspend_at
        if count >= rules.restrict_at:
            until = moment + timedelta(days=rules.restrict_days)
    return suspended, until


async def _strikes_of(session: AsyncSession, creator_id: str) -> Sequence[Strike]:
    query = select(Strike).where(Strike.creator_id == creator_id, col(Strike.withdrawn_at).is_(None))
    return (await session.exec(query.order_by(col(Strike.created_at)))).all()


async def _announce(
    tx: Transaction, item: Item, creator: Creator, strike: Strike, event: EventType, note: str = ""
) -> None:
    before = (creator.suspended, creator.restricted_until)
    if event is EventType.STRIKE_WITHDRAWN or strike.confirmed_at:
        strikes = await _strikes_of(tx.session, creator.id)
        creator.suspended, creator.restricted_until = sanctions(strikes, tx.policy_for(item).strikes)
    view = await creator_view(tx.session, creator.id, tx.now)
    about = {"category": strike.category, "confirmed": bool(strike.confirmed_at), "standing": view.standing}
    tx.record(item, event.replace(".", "_"), {"reason": note}, **about)
    tx.emit(
        item,
        event,
        **about,
        creator_id=creator.id,
        policy_strikes=view.policy_strikes,
        restricted_until=view.restricted_until,
    )
    if event is EventType.STRIKE_WITHDRAWN and before != (creator.suspended, creator.restricted_until):
        await _wake_waiting_items(tx, creator)


async def _wake_waiting_items(tx: Transaction, creator: Creator) -> None:
    # Waiting for an item's lock while holding its creator's could deadlock. Whoever holds it reads the new standing.
    query = select(Item).where(Item.creator_id == creator.id, Item.state == State.APPROVED)
    for item in await tx.session.exec(query.with_for_update(skip_locked=True, key_share=True)):
        if item.id not in tx.signals:
            tx.signal(item, Cause.CHANGED)
