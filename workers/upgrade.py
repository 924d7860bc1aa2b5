"""Replacing the runs that an older release left open. No history is replayed across releases."""

import asyncio

from temporalio.client import Client, WorkflowExecution

from activities.maintenance import SWEEP_WORKFLOW
from activities.messages import CONTROL_QUEUE, TEXT_QUEUE, WORKFLOW_VERSION
from activities.signals import ITEM_WORKFLOW, item_id_of, replace_run, unless_gone
from reelgate.runtime.services import Services
from reelgate.store.markers import WORKFLOWS, lock_marker, marker_number

_OPEN_RUNS = (
    f"ExecutionStatus = 'Running' AND TaskQueue IN ('{CONTROL_QUEUE}', '{TEXT_QUEUE}') "
    f"AND WorkflowType IN ('{ITEM_WORKFLOW}', '{SWEEP_WORKFLOW}', 'Reconcile')"
)
_AT_ONCE = 20
_REASON = "Replaced by an upgrade"


async def replace_older_runs(client: Client, services: Services) -> None:
    """It is safe to run twice at once, and again after a crash. The marker only spares later starts the listing."""
    async with services.session() as session:
        if await marker_number(session, WORKFLOWS) >= WORKFLOW_VERSION:
            return
    # Release 0.1.0 started a workflow named Reconcile from this Schedule.
    await unless_gone(client.get_schedule_handle("reconcile").delete())
    older = [run async for run in client.list_workflows(_OPEN_RUNS) if await _is_older(run)]
    for start in range(0, len(older), _AT_ONCE):
        await asyncio.gather(*(_replace(client, run) for run in older[start : start + _AT_ONCE]))
    async with services.session() as session:
        (await lock_marker(session, WORKFLOWS)).number = WORKFLOW_VERSION
        await session.commit()


async def _is_older(run: WorkflowExecution) -> bool:
    return bool(await run.memo_value("version", 0) < WORKFLOW_VERSION)


async def _replace(client: Client, run: WorkflowExecution) -> None:
    """The reconciler restarts a sweep, and an item if this process dies before its new run has started."""
    if run.workflow_type == ITEM_WORKFLOW:
        await replace_run(client, item_id_of(run.id), run.run_id, _REASON)
    else:
        await unless_gone(client.get_workflow_handle(run.id, run_id=run.run_id).terminate(_REASON))
