"""The steps that the control workers run. Those that need only Postgres are local activities.

Anyone who reaches Temporal can start one. So each acts only if the database says that it is due, by the worker's clock.
"""

from dataclasses import dataclass

from temporalio import activity

from activities.media import heartbeats
from activities.messages import ItemMoment, SweepRef
from reelgate.domain.next_step import ItemSnapshot
from reelgate.moderation.banks.matching import Banks
from reelgate.moderation.items import apply_policy, erasure, snapshot
from reelgate.moderation.policies import sweeps
from reelgate.moderation.policies.sweeps import SweepProgress
from reelgate.runtime.services import Services


@dataclass
class ItemActivities:
    services: Services
    banks: Banks

    @activity.defn
    async def refresh(self, at: ItemMoment) -> ItemSnapshot:
        async with self.services.transaction(item_id=at.item_id) as tx:
            return self._in_workflow_time(await snapshot.refresh(tx, at.item_id), at)

    @activity.defn
    async def escalate(self, at: ItemMoment) -> ItemSnapshot:
        async with self.services.transaction(item_id=at.item_id) as tx:
            return self._in_workflow_time(await snapshot.escalate(tx, at.item_id), at)

    @activity.defn
    async def policy(self, at: ItemMoment) -> ItemSnapshot:
        async with self.services.transaction(item_id=at.item_id) as tx:
            return self._in_workflow_time(await apply_policy.apply_policy(tx, at.item_id, self.banks), at)

    @activity.defn
    async def publish(self, at: ItemMoment) -> ItemSnapshot:
        async with self.services.transaction(item_id=at.item_id) as tx:
            return self._in_workflow_time(await apply_policy.check_and_publish(tx, at.item_id, self.banks), at)

    @activity.defn
    async def erase(self, at: ItemMoment) -> None:
        async with heartbeats():
            await erasure.erase(self.services, at.item_id)

    @activity.defn
    async def sweep_page(self, at: SweepRef) -> SweepProgress:
        return await sweeps.sweep_page(self.services, self.banks, at.sweep_id)

    def _in_workflow_time(self, item: ItemSnapshot, at: ItemMoment) -> ItemSnapshot:
        """If Temporal's clock is ahead, a timer would otherwise fire again and again until this one had caught up."""
        if at.now > (now := self.services.clock()):
            for timer in filter(None, (item.deadline, item.starts, item.ends)):
                timer.at += at.now - now
        return item
