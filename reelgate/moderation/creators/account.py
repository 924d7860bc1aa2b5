"""One account's rows, read together, and whether its suspension can be appealed."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.accounts import AccountDecision
from reelgate.moderation.creators.penalties import Penalty, penalties
from reelgate.moderation.review.strikes import lock_creator, strikes_of
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.accounts import AccountCase, AccountFact
from reelgate.store.tables.review import Creator, Strike


@dataclass
class Account:
    creator: Creator
    strikes: Sequence[Strike]
    facts: list[AccountFact]
    cases: list[AccountCase]
    """Each list has the oldest first."""
    policy: Policy

    @property
    def penalties(self) -> list[Penalty]:
        return penalties(self.strikes, self.facts, self.policy.strikes)

    @property
    def suspensions(self) -> list[Penalty]:
        """If the policy has become more lenient since strikes suspended the account, it is all of those strikes."""
        if not self.creator.suspended:
            return []
        every = self.penalties
        return [one for one in every if one.suspended] or [one for one in every if isinstance(one.cause, Strike)]

    @property
    def appeals(self) -> list[AccountCase]:
        return [case for case in self.cases if case.report_reason is None]

    @property
    def appealable(self) -> list[Penalty]:
        spent = (one for one in self.appeals if one.closed_at is None or one.decision is AccountDecision.UPHOLD)
        contested = {key for case in spent for key in case.contests}
        return [one for one in self.suspensions if one.id not in contested]


async def read_account(session: AsyncSession, creator: Creator, policy: Policy) -> Account:
    facts = select(AccountFact).filter_by(creator_id=creator.id).order_by(col(AccountFact.position))
    cases = select(AccountCase).filter_by(creator_id=creator.id).order_by(col(AccountCase.id))
    strikes = await strikes_of(session, creator.id)
    return Account(creator, strikes, list(await session.exec(facts)), list(await session.exec(cases)), policy)


def account_policy(whole: Policy) -> Policy:
    """With its preset, and without the overrides that depend on an item."""
    return whole.changed_by([whole.presets[whole.preset]])


async def lock_account(tx: Transaction, creator_id: str) -> Account:
    return await read_account(tx.session, await lock_creator(tx.session, creator_id), account_policy(tx.policy))
