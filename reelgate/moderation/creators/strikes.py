"""A creator's strikes, and how they and the stored standing are shown."""

from collections.abc import Sequence
from datetime import datetime

from pydantic import BaseModel, Field
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, Standing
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
    last_violation_category: Category | None
    standing: Standing
    restricted_until: datetime | None
    warned_until: datetime | None = Field(default=None, description="While a senior's warning counts")
    strikes: list[StrikeView]


async def strikes_of(session: AsyncSession, *creator_ids: str) -> Sequence[Strike]:
    """Those that were not withdrawn, expired ones included. The oldest first."""
    query = select(Strike).where(col(Strike.creator_id).in_(creator_ids), col(Strike.withdrawn_at).is_(None))
    return (await session.exec(query.order_by(col(Strike.created_at)))).all()


async def creator_view(session: AsyncSession, creator_id: str, now: datetime) -> CreatorView:
    creator = await session.get(Creator, creator_id) or Creator(id=creator_id)
    return view_of(creator, await strikes_of(session, creator_id), now)


def view_of(creator: Creator, strikes: Sequence[Strike], now: datetime) -> CreatorView:
    live = [strike for strike in strikes if strike.expires_at > now]
    standing, until = standing_now(creator, bool(live), now)
    warned_until = creator.warned_until if creator.warned_until and creator.warned_until > now else None
    return CreatorView(
        user_id=creator.id,
        policy_strikes=len(live),
        confirmed_strikes=sum(1 for strike in live if strike.confirmed_at),
        last_violation=strikes[-1].created_at if strikes else None,
        last_violation_category=strikes[-1].category if strikes else None,
        standing=standing,
        restricted_until=until,
        warned_until=warned_until,
        strikes=[StrikeView(**vars(strike), confirmed=bool(strike.confirmed_at)) for strike in live],
    )


def standing_now(creator: Creator, has_strikes: bool, now: datetime) -> tuple[Standing, datetime | None]:
    """Also when the restriction ends, if one is in force."""
    until = creator.restricted_until if creator.restricted_until and creator.restricted_until > now else None
    if creator.suspended or until:
        return Standing.SUSPENDED if creator.suspended else Standing.RESTRICTED, until
    warned = has_strikes or (creator.warned_until and creator.warned_until > now)
    return Standing.WARNED if warned else Standing.GOOD, None
