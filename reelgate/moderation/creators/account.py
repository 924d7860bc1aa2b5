"""Reads and locks one account's rows, and shows its strikes and its stored standing."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from pydantic import BaseModel, Field
from sqlalchemy import bindparam
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, select, update
from sqlmodel.ext.asyncio.session import AsyncSession
from sqlmodel.sql.expression import SelectOfScalar

from reelgate.domain.enums import Category, Standing
from reelgate.moderation.creators.standing import AccountStanding, Penalty, standing_of
from reelgate.policy.schema import Policy
from reelgate.policy.schema.notices import NoticeRules
from reelgate.policy.translation import translator
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.review import Case, Creator, Strike

# Built once, as every upload runs them.
_LOCK = (
    select(Creator)
    .where(col(Creator.id).in_(bindparam("ids")))
    .with_for_update()
    .execution_options(populate_existing=True)
)
_ADD = insert(Creator).on_conflict_do_nothing().returning(Creator)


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
    """Returns the strikes that were not withdrawn, the oldest first. Expired ones are included."""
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
    """Returns the standing, and the end of the posting restriction if one is in force."""
    until = creator.restricted_until if creator.restricted_until and creator.restricted_until > now else None
    if creator.suspended or until:
        return Standing.SUSPENDED if creator.suspended else Standing.RESTRICTED, until
    warned = has_strikes or (creator.warned_until and creator.warned_until > now)
    return Standing.WARNED if warned else Standing.GOOD, None


@dataclass(frozen=True)
class Account:
    creator: Creator
    strikes: Sequence[Strike]
    facts: Sequence[AccountFact]
    cases: Sequence[Case]
    """Each list has the oldest first."""
    policy: Policy

    @cached_property
    def standing(self) -> AccountStanding:
        return standing_of(self.strikes, self.facts)

    @cached_property
    def words(self) -> NoticeRules:
        """The policy's notices in the creator's language."""
        return translator(self.policy.notices, self.creator.locale).notices(self.policy.notices)

    @property
    def appeals(self) -> list[Case]:
        return [case for case in self.cases if case.contests]

    @property
    def appealable(self) -> list[Penalty]:
        spent = (appeal for appeal in self.appeals if appeal.closed_at is None or appeal.appeal_won is False)
        contested = {key for case in spent for key in case.contests}
        return [penalty for penalty in self.standing.suspensions if penalty.id not in contested]


def hashed_id(links: Links, creator_id: str) -> str:
    """The id under which a deleted account's suspension is kept."""
    return f"deleted-{links.sign('deleted creator', creator_id)}"


def creator_with_id(links: Links, creator_id: str) -> SelectOfScalar[Creator]:
    return select(Creator).where(col(Creator.id).in_([creator_id, hashed_id(links, creator_id)]))


async def lock_creator(tx: Transaction, creator_id: str) -> Creator:
    """A deleted account that is still suspended gets its id back, as the caller has just given it."""
    ids = {"ids": [creator_id, hashed_id(tx.links, creator_id)]}
    while (creator := await tx.session.scalar(_LOCK, ids)) is None:
        if creator := await tx.session.scalar(_ADD, Creator(id=creator_id).model_dump()):
            break
    if creator.id != creator_id:
        await rename(tx, creator, creator_id, hashed=False)
    return creator


async def rename(tx: Transaction, creator: Creator, new_id: str, *, hashed: bool) -> None:
    """Changes the account's id. Its actions and cases follow through their foreign keys."""
    await tx.session.exec(update(Strike).filter_by(creator_id=creator.id).values(creator_id=new_id))
    creator.id, creator.id_is_hashed = new_id, hashed
    await tx.session.flush()


async def facts_of(session: AsyncSession, creator_id: str) -> Sequence[AccountFact]:
    query = select(AccountFact).filter_by(creator_id=creator_id).order_by(col(AccountFact.position))
    return (await session.exec(query)).all()


async def read_account(session: AsyncSession, creator: Creator, whole_policy: Policy) -> Account:
    cases = (await session.exec(select(Case).filter_by(creator_id=creator.id).order_by(col(Case.id)))).all()
    strikes, facts = await strikes_of(session, creator.id), await facts_of(session, creator.id)
    return Account(creator, strikes, facts, cases, account_policy(whole_policy))


def account_policy(whole: Policy) -> Policy:
    """Returns the policy with its preset applied, and without the overrides that depend on an item."""
    return whole.changed_by([whole.presets[whole.preset]])


async def lock_account(tx: Transaction, creator_id: str) -> Account:
    return await read_account(tx.session, await lock_creator(tx, creator_id), tx.policy)
