"""What an item costs while it waits, in signals and statements, on the embedded Temporal server."""

import asyncio
from contextlib import contextmanager
from datetime import timedelta

import pytest
from sqlalchemy import event
from temporalio.api.workflowservice.v1 import PollWorkflowTaskQueueRequest

from activities import maintenance
from activities.client import connect
from activities.maintenance import Reconciler
from activities.messages import CONTROL_QUEUE, TEXT_QUEUE
from activities.signals import SignalSender, workflow_id
from reelgate.moderation.banks.matching import Banks
from tests.support.client import eventually, ok
from tests.support.servers import Temporal
from workers import control

FLOOD = 30


@contextmanager
def statements(platform):
    def note(_connection, _cursor, statement, *_):
        seen.append(statement)

    seen, engine = [], platform.services.engine.sync_engine
    event.listen(engine, "before_cursor_execute", note)
    yield seen
    event.remove(engine, "before_cursor_execute", note)


@pytest.fixture
async def client(platform, tmp_path):
    """Signals go to a server that no worker serves."""
    with Temporal(tmp_path) as server:
        client = await connect(platform.services.settings.model_copy(update={"temporal_address": server.address}))
        await control.register_attributes(client)
        platform.services.on_signal = SignalSender(lambda: asyncio.sleep(0, client))
        yield client


async def test_items_that_wait_for_a_worker_get_no_signal_and_creators_take_turns(platform, client, monkeypatch):
    async def post(creator):
        item = ok(await platform.post(wait=0, creator_id=creator, caption="So it goes. " * 300))
        await platform.services.on_signal.drain()
        return item

    async def one_round_later(minutes):
        platform.services.clock.skipped += timedelta(minutes=minutes)
        with statements(platform) as seen:
            await reconciler.wake_overdue()
            await reconciler.restart_lost()
        return len(seen)

    async def wake(_client, item_id):
        woken.append(item_id)

    woken, reconciler = [], Reconciler(platform.services, client)
    monkeypatch.setattr(maintenance, "wake", wake)
    monkeypatch.setattr(maintenance, "_PAGE", 5)
    for creator in ["flooder"] * FLOOD:
        await post(creator)
    latecomer = await post("latecomer")
    # No control worker has read them yet. A round looks at one page, however many wait.
    cost = await one_round_later(2)
    assert woken == [] and cost < 10

    poll = PollWorkflowTaskQueueRequest(namespace=client.namespace, task_queue={"name": CONTROL_QUEUE})
    first = [await client.workflow_service.poll_workflow_task_queue(poll) for _ in range(5)]
    assert workflow_id(latecomer["id"]) in [task.workflow_execution.workflow_id for task in first]
    for task in first:
        await client.get_workflow_handle(task.workflow_execution.workflow_id).terminate()
        await platform.sql(
            "UPDATE items SET wake_at = NULL WHERE 'item-' || id = $1", task.workflow_execution.workflow_id
        )

    async def unscheduled():
        runs = [workflow_id(row["id"]) for row in await platform.sql("SELECT id FROM items WHERE check_run_at > now()")]
        described = [await client.get_workflow_handle(run).describe() for run in runs]
        return FLOOD + 1 - len(first) - sum(bool(run.raw_description.pending_activities) for run in described)

    async with control.control_worker(client, platform.services, Banks()):
        await eventually(unscheduled, lambda count: count == 0)
        # Now each waits for a scan worker. A round takes two statements for a page, and none between checks.
        costs = [await one_round_later(minutes) for minutes in (16, 1, 16)]
    assert woken == [] and costs[1] <= 3 and max(costs) <= 3 + 2 * (FLOOD // 5)


async def test_comments_that_wait_get_no_signal_take_turns_and_are_erased_with_no_text_worker(platform, client):
    async def post(creator):
        item = ok(await platform.post(wait=0, creator_id=creator, caption="Hi"))
        await platform.services.on_signal.drain()
        return item

    async def one_round_later():
        platform.services.clock.skipped += timedelta(minutes=16)
        await reconciler.wake_overdue()
        await reconciler.restart_lost()

    reconciler = Reconciler(platform.services, client)
    *flood, deleted = [await post("flooder") for _ in range(FLOOD)]
    latecomer = await post("latecomer")
    await one_round_later()
    for item in (*flood, deleted, latecomer):
        assert len((await client.get_workflow_handle(workflow_id(item["id"])).fetch_history()).events) == 2
    stuck = "ExecutionStatus = 'Running' AND ItemState = 'processing'"
    await eventually(lambda: client.count_workflows(stuck), lambda found: found.count == FLOOD + 1)

    poll = PollWorkflowTaskQueueRequest(namespace=client.namespace, task_queue={"name": TEXT_QUEUE})
    first = [await client.workflow_service.poll_workflow_task_queue(poll) for _ in range(5)]
    assert workflow_id(latecomer["id"]) in [task.workflow_execution.workflow_id for task in first]

    ok(await platform.call("app", "DELETE", f"/v1/items/{deleted['id']}"))
    await platform.services.on_signal.drain()
    services = platform.services
    async with control.control_worker(client, services, Banks()), control.erase_worker(client, services, Banks()):
        await one_round_later()
        erased = await eventually(lambda: platform.sql("SELECT id FROM items WHERE erased_at IS NOT NULL"))
    assert [row["id"] for row in erased] == [deleted["id"]]


async def test_a_clean_comment_takes_two_transactions_and_few_statements(platform):
    await platform.submit(media=None, creator_id="ada", caption="Good morning, everyone at the harbour")
    with statements(platform) as seen:
        item = ok(await platform.post(wait=0, creator_id="ada", caption="Good evening to all on the hill"))
        await platform.services.on_signal.drain()
        await platform.workflow_of(item).result()
    assert sum("audit_append" in statement for statement in seen) == 2
    assert sum(statement.startswith("UPDATE items") for statement in seen) == 1
    assert len(seen) <= 26


async def test_a_large_backlog_is_not_counted_for_each_upload(platform, monkeypatch):
    monkeypatch.setattr("reelgate.moderation.backlog._CHEAP_COUNT", 3)
    with platform.signals_lost():
        now = platform.services.clock()
        monkeypatch.setattr(platform.services, "clock", lambda: now)
        platform.services.settings.max_backlog = 30
        for _ in range(4):
            ok(await platform.post(wait=0, creator_id="flooder", caption="Hi"))
        with statements(platform) as seen:
            codes = [(await platform.post(wait=0, creator_id="flooder", caption="Hi")).status_code for _ in range(8)]
        assert codes == [201] * 6 + [429] * 2
        assert not [statement for statement in seen if "scan_scope IS NOT NULL" in statement]

        await platform.sql("UPDATE items SET scan_scope = NULL")
        now += timedelta(seconds=1)
        ok(await platform.post(wait=0, creator_id="flooder", caption="Hi"))
