"""Runs that are lost, or stopped with the calls that the Temporal UI's buttons make."""

import asyncio
import shutil

import pytest
from temporalio.client import WorkflowExecutionStatus

from activities.maintenance import Reconciler
from activities.signals import signal, workflow_id
from reelgate.domain.next_step import Cause, ItemSignal
from reelgate.store.markers import lock_marker
from tests.chaos.callers import Callers
from tests.chaos.checks import breaches
from tests.chaos.plan import Story
from tests.chaos.run import settled_records
from tests.e2e.cluster.waiting import in_state, pending_step, scans_paused
from tests.support.client import eventually, jpeg, ok
from tests.support.cluster import PATIENCE, WORKERS


async def test_stopped_runs_strand_their_items_until_the_reconciler_is_on(cluster, tmp_path):
    callers = Callers(cluster, tmp_path)
    stories = [Story(f"stopped-{n}", "portfolio", "stopped", n, 0, "", (), 0, impatient=False) for n in range(2)]

    async def uploads():
        return [each.answer for each in callers.ledger.accepted]

    async with cluster.services.session() as session:
        # While these locks are held, no worker gets a turn.
        for task in ("wake_overdue", "restart_lost", "restart_terminated"):
            await lock_marker(session, f"reconciler:{task}")
        with scans_paused(cluster):
            telling = asyncio.gather(*map(callers.tell, stories))
            items = await eventually(uploads, lambda items: len(items) == len(stories), PATIENCE)
            terminated, cancelled = (cluster.temporal.get_workflow_handle(workflow_id(item["id"])) for item in items)
            for item in items:
                await pending_step(cluster, item, "scan")
            await terminated.terminate("by hand")
            await cancelled.cancel()
            await eventually(cancelled.describe, lambda now: now.status is WorkflowExecutionStatus.CANCELED, PATIENCE)
        stranded = await settled_records(cluster, callers.ledger, [], still_seconds=2)
        assert all(any(story.name in line for line in breaches(stranded)["no_item_is_stuck"]) for story in stories)

    await asyncio.wait_for(telling, PATIENCE)
    recovered = await settled_records(cluster, callers.ledger, [])
    assert breaches(recovered) == {}
    assert [len(recovered.history(item["id"], "scanned")) for item in items] == [1, 1]
    assert all(case["missed_at"] for case in recovered.rows("cases"))


async def test_run_for_an_item_that_the_database_lacks_fails_once_and_is_left_alone(cluster):
    await signal(cluster.temporal, ItemSignal(item_id="unknown", cause=Cause.CHANGED))
    failed = f"WorkflowId = '{workflow_id('unknown')}' AND ExecutionStatus = 'Failed'"
    await eventually(lambda: cluster.temporal.count_workflows(failed), lambda found: found.count, PATIENCE)
    run = await (handle := cluster.temporal.get_workflow_handle(workflow_id("unknown"))).describe()
    await Reconciler(cluster.services, cluster.temporal).restart_terminated()
    assert (await handle.describe()).run_id == run.run_id


async def test_the_reconciler_starts_no_workflow(cluster):
    assert await cluster.sql("SELECT FROM markers WHERE name = 'reconciler:clean_up'")
    assert (await cluster.temporal.count_workflows("WorkflowType NOT IN ('Item', 'Sweep')")).count == 0


@pytest.mark.slow
async def test_workers_wait_for_their_servers_and_an_empty_temporal_loses_no_deadline(cluster):
    api, worker = cluster.apis[0], cluster.programs["worker-1"]
    item = await in_state(cluster, ok(await api.post(jpeg(), surface="portfolio")), "pending_approval")
    await cluster.kill(*WORKERS, "temporal", "postgres")
    shutil.rmtree(cluster.temporal_server.folder)

    for server in ("Temporal", "Postgres"):
        complaint = f"{server} cannot be reached"
        before = worker.log.read_text().count(complaint)
        worker.start()
        await eventually(
            lambda: asyncio.to_thread(worker.log.read_text),
            lambda log, complaint=complaint, before=before: log.count(complaint) > before,
            PATIENCE,
        )
        await cluster.start(server.lower())
    assert worker.running
    await cluster.start(*WORKERS)

    await eventually(lambda: api.history(item, "deadline_missed"), seconds=PATIENCE)
    assert (await api.item(item))["case"]["due_at"] == item["case"]["due_at"]
    ok(await api.try_decision(item, "approve", "senior"))
    await in_state(cluster, item, "active")
