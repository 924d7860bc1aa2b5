"""A creator's strikes, and the standing that follows from them."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from pydantic import BaseModel, Field
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, Standing
from reelgate.domain.errors import Forbidden
from reelgate.domain.facts import Sanction
from reelgate.policy.schema.lifecycle import StrikeRules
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


async def lock_creator(session: AsyncSession, creator_id: str) -> Creator:
    while True:
        if creator := await session.get(Creator, creator_id, with_for_update=True, populate_existing=True):
            return creator
        await session.exec(insert(Creator).values(Creator(id=creator_id).model_dump()).on_conflict_do_nothing())


async def strikes_of(session: AsyncSession, *creator_ids: str) -> Sequence[Strike]:
    """Those that were not withdrawn, expired ones included. The oldest first."""
    query = select(Strike).where(col(Strike.creator_id).in_(creator_ids), col(Strike.withdrawn_at).is_(None))
    return (await session.exec(query.order_by(col(Strike.created_at)))).all()


async def creator_view(session: AsyncSession, creator_id: str, now: datetime) -> CreatorView:
    creator = await session.get(Creator, creator_id) or Creator(id=creator_id)
    strikes = await strikes_of(session, creator_id)
    live = [strike for strike in strikes if strike.expires_at > now]
    until = creator.restricted_until if creator.restricted_until and creator.restricted_until > now else None
    warned_until = creator.warned_until if creator.warned_until and creator.warned_until > now else None
    if creator.suspended:
        standing = Standing.SUSPENDED
    else:
        standing = Standing.RESTRICTED if until else Standing.WARNED if live or warned_until else Standing.GOOD
    return CreatorView(
        user_id=creator_id,
        policy_strikes=len(live),
        confirmed_strikes=sum(1 for strike in live if strike.confirmed_at),
        last_violation=strikes[-1].created_at if strikes else None,
        last_violation_category=strikes[-1].category if strikes else None,
        standing=standing,
        restricted_until=until,
        warned_until=warned_until,
        strikes=[StrikeView(**strike.model_dump(), confirmed=bool(strike.confirmed_at)) for strike in live],
    )


def refuse_if_sanctioned(creator: Creator, now: datetime) -> None:
    if creator.suspended:
        raise Forbidden("This creator is suspended and cannot post.", {"standing": Standing.SUSPENDED})
    if creator.restricted_until and creator.restricted_until > now:
        until = creator.restricted_until.isoformat()
        extra = {"standing": Standing.RESTRICTED, "restricted_until": until}
        raise Forbidden(f"This creator cannot post until {until}.", extra)


def sanction_from(strike: Strike, strikes: Sequence[Strike], rules: StrikeRules) -> Sanction:
    """What one of `strikes` did when a person confirmed it."""
    moment = strike.confirmed_at
    if moment is None or strike.withdrawn_at:
        return Sanction()
    count = sum(1 for one in strikes if one.confirmed_at and one.confirmed_at <= moment < one.expires_at)
    return Sanction(
        suspended=strike.category is Category.MINOR_SAFETY or count >= rules.suspend_at,
        restricted_until=moment + timedelta(days=rules.restrict_days) if count >= rules.restrict_at else None,
    )
