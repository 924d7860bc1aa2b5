"""The reconciler's tasks: resend lost signals, restart terminated runs, start sweeps and delete expired rows."""

import asyncio
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta

from temporalio import activity
from temporalio.client import Client
from temporalio.common import Priority
from temporalio.exceptions import WorkflowAlreadyStartedError

from activities.messages import CONTROL_QUEUE, Moment, SweepRef
from activities.signals import ITEM_WORKFLOW, item_id_of, signal
from reelgate.domain.next_step import Cause, ItemSignal, Urgency
from reelgate.moderation.maintenance import reconciler
from reelgate.moderation.policies import sweeps
from reelgate.runtime.services import Services

SWEEP_WORKFLOW = "Sweep"
_PAGE = 50
_MAX_PAGES = 40
_STOPPED_WITHIN = timedelta(minutes=10)


@dataclass
class MaintenanceActivities:
    services: Services
    client: Client

    @activity.defn
    async def wake_overdue(self, at: Moment) -> int:
        woken = 0
        for _ in range(_MAX_PAGES):
            now = max(at.now, self.services.clock())
            overdue = await reconciler.overdue_items(self.services, now, _PAGE)
            await asyncio.gather(*(self._wake(item_id) for item_id, _ in overdue))
            await reconciler.postpone_next_wake(self.services, overdue, now)
            woken += len(overdue)
            activity.heartbeat(woken)
            if len(overdue) < _PAGE:
                break
        return woken

    @activity.defn(name="revive_stopped")
    async def restart_terminated(self, at: Moment) -> int:
        """A run that was terminated or cancelled by hand is replaced now, rather than at its item's next deadline."""
        query = (
            f"WorkflowType = '{ITEM_WORKFLOW}' AND CloseTime > '{(at.now - _STOPPED_WITHIN).isoformat()}' "
            "AND ExecutionStatus IN ('Terminated', 'Canceled')"
        )
        restarted = 0
        async for stopped in self.client.list_workflows(query, limit=_PAGE * _MAX_PAGES):
            activity.heartbeat(restarted)
            if (await self.client.get_workflow_handle(stopped.id).describe()).run_id == stopped.run_id:
                await self._wake(item_id_of(stopped.id))
                restarted += 1
        return restarted

    async def _wake(self, item_id: str) -> None:
        await signal(self.client, ItemSignal(item_id=item_id, cause=Cause.RECONCILED))

    @activity.defn
    async def start_sweep(self, at: Moment) -> None:
        if sweep_id := await sweeps.sweep_to_run(self.services, at.now):
            with suppress(WorkflowAlreadyStartedError):
                await self.client.start_workflow(
                    SWEEP_WORKFLOW,
                    SweepRef(sweep_id=sweep_id),
                    id=f"sweep-{sweep_id}",
                    task_queue=CONTROL_QUEUE,
                    priority=Priority(priority_key=Urgency.BACKGROUND),
                    static_summary="Re-check live items",
                )

    @activity.defn(name="keep_house")
    async def clean_up(self, at: Moment) -> None:
        await reconciler.seal_audit_trail(self.services, at.now)
        await reconciler.clean_up(self.services, at.now)
