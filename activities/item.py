"""The database steps of an item's workflow. They are short, so they run as local activities."""

from dataclasses import dataclass

from temporalio import activity

from activities.messages import ItemMoment, SweepMoment
from reelgate.domain.next_step import NextStep
from reelgate.moderation.banks.matching import Banks
from reelgate.moderation.items import apply_policy, erasure, next_step
from reelgate.moderation.policies import sweeps
from reelgate.moderation.policies.sweeps import SweepProgress
from reelgate.runtime.services import Services


@dataclass
class ItemActivities:
    services: Services
    banks: Banks

    @activity.defn
    async def advance(self, at: ItemMoment) -> NextStep:
        async with self.services.transaction(at_least=at.now, item_id=at.item_id) as tx:
            return await next_step.advance(tx, at.item_id)

    @activity.defn
    async def escalate(self, at: ItemMoment) -> NextStep:
        async with self.services.transaction(at_least=at.now, item_id=at.item_id) as tx:
            return await next_step.escalate(tx, at.item_id)

    @activity.defn
    async def load(self, at: ItemMoment) -> NextStep:
        """For runs of release 0.1.0, which have no step of their own for deadlines."""
        return await self.escalate(at)

    @activity.defn
    async def policy(self, at: ItemMoment) -> NextStep:
        async with self.services.transaction(at_least=at.now, item_id=at.item_id) as tx:
            return await apply_policy.apply_policy(tx, at.item_id, self.banks)

    @activity.defn
    async def publish(self, at: ItemMoment) -> NextStep:
        """An approval takes effect only in a transaction that has just applied the policy and the banks."""
        return await self.policy(at)

    @activity.defn
    async def erase(self, at: ItemMoment) -> NextStep:
        return await erasure.erase(self.services, at.item_id, at.now)

    @activity.defn
    async def sweep_page(self, at: SweepMoment) -> SweepProgress:
        return await sweeps.sweep_page(self.services, self.banks, at.sweep_id, at.now)
