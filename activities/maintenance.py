"""The reconciler: resends lost signals, restarts lost runs, starts sweeps and re-scans, and deletes old rows.

It is a loop in each control worker. As a scheduled workflow it would write history all day, even with no uploads.
"""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta

import structlog
from temporalio.api.common.v1 import WorkflowExecution
from temporalio.api.workflowservice.v1 import DescribeWorkflowExecutionRequest, DescribeWorkflowExecutionResponse
from temporalio.client import Client
from temporalio.common import Priority
from temporalio.exceptions import WorkflowAlreadyStartedError
from temporalio.service import RPCError, RPCStatusCode

from activities.messages import CONTROL_QUEUE, MEMO, TEXT_QUEUE, SweepRef
from activities.signals import ITEM_WORKFLOW, item_id_of, replace_run, wake, workflow_id
from reelgate.domain.next_step import Urgency
from reelgate.moderation.account_review.cases import escalate_overdue
from reelgate.moderation.items import copies, failed_checks
from reelgate.moderation.maintenance import expiry, reconciler, retention
from reelgate.moderation.policies import sweeps
from reelgate.moderation.writer.account import send_late_purges
from reelgate.runtime.services import Services
from reelgate.store import audit, vector_index
from reelgate.store.markers import claim_turn

log = structlog.get_logger()

SWEEP_WORKFLOW = "Sweep"
_PAGE = 50
_MAX_PAGES = 40
_STOPPED_WITHIN = timedelta(minutes=10)
_TASK_TIMEOUT_SECONDS = 120
_LONG_TASK_EVERY_SECONDS, _LONG_TASK_TIMEOUT_SECONDS = 600, 24 * 3600


@dataclass
class Reconciler:
    services: Services
    client: Client

    async def run(self) -> None:
        """Each task has its own loop, so that a slow or failing one delays no other."""
        tasks = (
            self.wake_overdue,
            self.restart_lost,
            self.restart_terminated,
            self.start_sweep,
            self.rescan_held_items,
            self.finish_follow_ups,
            self.escalate_account_cases,
            self.seal_audit_trail,
            self.clean_up,
        )
        if seconds := self.services.settings.reconcile_seconds:
            long_tasks = self.index_embeddings, self.expire_records, self.apply_retention
            await asyncio.gather(
                *(self._repeat(task, _LONG_TASK_EVERY_SECONDS, _LONG_TASK_TIMEOUT_SECONDS) for task in long_tasks),
                *(self._repeat(task, seconds, _TASK_TIMEOUT_SECONDS) for task in tasks),
            )

    async def _repeat(self, task: Callable[[], Awaitable[None]], seconds: int, longest: int) -> None:
        """One worker runs the task in each interval. Every task is safe to repeat, and to run twice at once."""
        while True:
            try:
                async with asyncio.timeout(longest):
                    async with self.services.session() as session:
                        mine = await claim_turn(session, f"reconciler:{task.__name__}", seconds)
                    if mine:
                        await task()
            except Exception as error:
                log.warning("a reconciler task will be retried", task=task.__name__, error=type(error).__name__)
            await asyncio.sleep(seconds / 3)

    async def wake_overdue(self) -> None:
        """It starts with the oldest. If those all wait for a control worker, so do the rest, and the round ends."""
        for _ in range(_MAX_PAGES):
            now = self.services.clock()
            overdue = await reconciler.overdue_items(self.services, now, _PAGE)
            woken = await asyncio.gather(*(self._wake_unless_queued(item_id) for item_id, _ in overdue))
            await reconciler.postpone_next_wake(self.services, overdue, now)
            if len(overdue) < _PAGE or not any(woken):
                break

    async def _wake_unless_queued(self, item_id: str) -> bool:
        """If the queued task turns out not to read the item, the item stays overdue and is signalled later."""
        run = await self._open_run(item_id)
        if run and run.execution_config.task_queue.name == TEXT_QUEUE:
            # That run reads no signal until its scan is done, and a deadline or an erasure must not wait for that.
            run_id = run.workflow_execution_info.execution.run_id
            await replace_run(self.client, item_id, run_id, "Moved to the control workers")
        elif run and run.HasField("pending_workflow_task"):
            return False
        else:
            await wake(self.client, item_id)
        return True

    async def restart_lost(self) -> None:
        """An item whose step waits on a task queue gets no signal, so a backlog adds no history and no transaction."""
        for _ in range(_MAX_PAGES):
            item_ids = await reconciler.runs_to_check(self.services, _PAGE)
            await asyncio.gather(*map(self._wake_unless_working, item_ids))
            await reconciler.postpone_next_check(self.services, item_ids)
            if len(item_ids) < _PAGE:
                break

    async def _wake_unless_working(self, item_id: str) -> None:
        """An open run with nothing pending counts as lost too: after a power cut Temporal may lack its last events."""
        run = await self._open_run(item_id)
        if not (run and (run.pending_activities or run.HasField("pending_workflow_task"))):
            await wake(self.client, item_id)

    async def _open_run(self, item_id: str) -> DescribeWorkflowExecutionResponse | None:
        execution = WorkflowExecution(workflow_id=workflow_id(item_id))
        request = DescribeWorkflowExecutionRequest(namespace=self.client.namespace, execution=execution)
        try:
            run = await self.client.workflow_service.describe_workflow_execution(request)
        except RPCError as error:
            if error.status is not RPCStatusCode.NOT_FOUND:
                raise
            return None
        return None if run.workflow_execution_info.HasField("close_time") else run

    async def restart_terminated(self) -> None:
        """A run that was terminated or cancelled by hand is replaced now, rather than at its item's next deadline."""
        query = (
            f"WorkflowType = '{ITEM_WORKFLOW}' "
            f"AND CloseTime > '{(self.services.clock() - _STOPPED_WITHIN).isoformat()}' "
            "AND ExecutionStatus IN ('Terminated', 'Canceled')"
        )
        async for stopped in self.client.list_workflows(query, limit=_PAGE * _MAX_PAGES):
            if (await self.client.get_workflow_handle(stopped.id).describe()).run_id == stopped.run_id:
                await wake(self.client, item_id_of(stopped.id))

    async def start_sweep(self) -> None:
        if sweep_id := await sweeps.sweep_to_run(self.services):
            with suppress(WorkflowAlreadyStartedError):
                await self.client.start_workflow(
                    SWEEP_WORKFLOW,
                    SweepRef(sweep_id=sweep_id),
                    id=f"sweep-{sweep_id}",
                    task_queue=CONTROL_QUEUE,
                    priority=Priority(priority_key=Urgency.BACKGROUND),
                    static_summary="Re-check live items",
                    memo=MEMO,
                )

    async def rescan_held_items(self) -> None:
        await failed_checks.rescan_held_items(self.services)

    async def escalate_account_cases(self) -> None:
        await escalate_overdue(self.services)

    async def finish_follow_ups(self) -> None:
        await copies.update_copies(self.services)
        await send_late_purges(self.services)

    async def seal_audit_trail(self) -> None:
        async with self.services.session() as session:
            await audit.seal(session, self.services.clock())

    async def index_embeddings(self) -> None:
        await vector_index.build_if_due(self.services.settings.database_url.get_secret_value())

    async def expire_records(self) -> None:
        await expiry.expire_records(self.services, self.services.clock())

    async def apply_retention(self) -> None:
        await retention.apply_retention(self.services)

    async def clean_up(self) -> None:
        await reconciler.clean_up(self.services, self.services.clock())
