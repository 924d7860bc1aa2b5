"""A run that someone terminates or cancels, with the calls that the Temporal UI's buttons make."""

import asyncio

from temporalio.client import WorkflowExecutionStatus

from activities.waking import workflow_id
from tests.chaos.callers import Callers
from tests.chaos.checks import breaches
from tests.chaos.plan import Story
from tests.chaos.run import settled_records
from tests.cluster.watching import pending_step, scans_paused
from tests.support.client import eventually
from tests.support.cluster import PATIENCE
from workers.control import SCHEDULE_ID


async def test_stopped_runs_strand_their_items_until_the_reconciler_is_on(cluster, tmp_path):
    schedule, callers = cluster.temporal.get_schedule_handle(SCHEDULE_ID), Callers(cluster.apis, tmp_path)
    stories = [Story(f"stopped-{n}", "portfolio", "stopped", n, 0, "", (), 0, impatient=False) for n in range(2)]

    async def uploads():
        return [each.answer for each in callers.ledger.accepted]

    await schedule.pause()
    try:
        await eventually(schedule.describe, lambda now: not now.info.running_actions, PATIENCE)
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
    finally:
        await schedule.unpause()

    await asyncio.wait_for(telling, PATIENCE)
    mended = await settled_records(cluster, callers.ledger, [])
    assert breaches(mended) == {}
    assert [len(mended.history(item["id"], "scanned")) for item in items] == [1, 1]
    assert all(case["missed_at"] for case in mended.rows("cases"))
