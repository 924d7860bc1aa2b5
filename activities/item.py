"""The database steps of an item's workflow. They are short, so they run as local activities.

Anyone who reaches Temporal can start one. So each acts only if the database says that it is due, by the worker's clock.
"""

from dataclasses import dataclass

from temporalio import activity

from activities.messages import ItemMoment, SweepRef
from reelgate.domain.next_step import NextStep, Step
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
        async with self.services.transaction(item_id=at.item_id) as tx:
            return self._in_workflow_time(await next_step.advance(tx, at.item_id), at)

    @activity.defn
    async def escalate(self, at: ItemMoment) -> NextStep:
        async with self.services.transaction(item_id=at.item_id) as tx:
            return self._in_workflow_time(await next_step.escalate(tx, at.item_id), at)

    @activity.defn
    async def load(self, at: ItemMoment) -> NextStep:
        """For runs of release 0.1.0, which have no step of their own for deadlines."""
        return await self.escalate(at)

    @activity.defn
    async def policy(self, at: ItemMoment) -> NextStep:
        async with self.services.transaction(item_id=at.item_id) as tx:
            return self._in_workflow_time(await apply_policy.apply_policy(tx, at.item_id, self.banks), at)

    @activity.defn
    async def publish(self, at: ItemMoment) -> NextStep:
        """An approval takes effect only in a transaction that has just applied the policy and the banks."""
        return await self.policy(at)

    @activity.defn
    async def erase(self, at: ItemMoment) -> NextStep:
        due = await self.advance(at)
        if due.step is not Step.ERASE:
            return due
        return self._in_workflow_time(await erasure.erase(self.services, at.item_id, self.services.clock()), at)

    @activity.defn
    async def sweep_page(self, at: SweepRef) -> SweepProgress:
        return await sweeps.sweep_page(self.services, self.banks, at.sweep_id, self.services.clock())

    def _in_workflow_time(self, step: NextStep, at: ItemMoment) -> NextStep:
        """If Temporal's clock is ahead, a timer would otherwise fire again and again until this one had caught up."""
        if step.timer and at.now > (now := self.services.clock()):
            step.timer.at += at.now - now
        return step
