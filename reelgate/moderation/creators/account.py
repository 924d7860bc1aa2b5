"""One account's rows, read together, and whether its suspension can be appealed."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, select, update
from sqlmodel.ext.asyncio.session import AsyncSession
from sqlmodel.sql.expression import SelectOfScalar

from reelgate.moderation.creators.standing import AccountStanding, Penalty, standing_of
from reelgate.moderation.creators.strikes import strikes_of
from reelgate.policy.schema import Policy
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.review import Case, Creator, Strike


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

    @property
    def appeals(self) -> list[Case]:
        return [case for case in self.cases if case.contests]

    @property
    def appealable(self) -> list[Penalty]:
        spent = (one for one in self.appeals if one.closed_at is None or one.appeal_won is False)
        contested = {key for case in spent for key in case.contests}
        return [one for one in self.standing.suspensions if one.id not in contested]


def hashed_id(links: Links, creator_id: str) -> str:
    """The id under which a deleted account's suspension is kept."""
    return f"deleted-{links.sign('deleted creator', creator_id)}"


def creator_with_id(links: Links, creator_id: str) -> SelectOfScalar[Creator]:
    return select(Creator).where(col(Creator.id).in_([creator_id, hashed_id(links, creator_id)]))


async def lock_creator(tx: Transaction, creator_id: str) -> Creator:
    """A deleted account that is still suspended gets its id back, as the caller has just given it."""
    query = creator_with_id(tx.links, creator_id).with_for_update().execution_options(populate_existing=True)
    while (creator := (await tx.session.exec(query)).first()) is None:
        await tx.session.exec(insert(Creator).values(Creator(id=creator_id).model_dump()).on_conflict_do_nothing())
    if creator.id != creator_id:
        await rename(tx, creator, creator_id, hashed=False)
    return creator


async def rename(tx: Transaction, creator: Creator, new_id: str, *, hashed: bool) -> None:
    """Its actions and cases follow by their foreign keys."""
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
    """With its preset, and without the overrides that depend on an item."""
    return whole.changed_by([whole.presets[whole.preset]])


async def lock_account(tx: Transaction, creator_id: str) -> Account:
    return await read_account(tx.session, await lock_creator(tx, creator_id), tx.policy)
