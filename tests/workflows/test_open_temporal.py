"""The embedded Temporal has no login. Whoever reaches it can delay work, and can do nothing else."""

import asyncio
import base64
import re
import threading
from datetime import timedelta
from uuid import uuid4

import pytest
from temporalio.worker import Worker

from activities.item import ItemActivities
from activities.messages import CONTROL_QUEUE, ItemMoment, ItemRef
from activities.signals import ITEM_WORKFLOW, signal, workflow_id
from reelgate.domain.enums import Action, Category
from reelgate.domain.next_step import Cause, ItemSignal
from reelgate.moderation.banks.matching import Banks
from reelgate.scanning import tasks
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import explicit, typed, uncertain
from tests.support.origin import Origin, Reply
from tests.workflows.intruder import Intruder
from tests.workflows.test_campaigns import advert

CONTROL = [("control", name) for name in ("refresh", "escalate", "policy", "publish")] + [("erase", "erase")]
MEDIA = [("quick", name) for name in ("scan_sound", "scan_pictures", "scan", "render", "bank", "screen_text")]
EVERY_STEP = [*MEDIA, *CONTROL, ("fetch", "fetch")]


@pytest.fixture
async def forge(platform):
    """Runs steps on items, and tells each step that it is two years later."""
    client, later = platform.temporal.client, (platform.services.clock() + timedelta(days=730)).isoformat()

    async def forge(steps, *items, key="item_id"):
        calls = [(queue, name, {key: item["id"], "now": later}) for item in items for queue, name in steps]
        with platform.temporal.auto_time_skipping_disabled():
            return await client.execute_workflow(Intruder.run, calls, id=str(uuid4()), task_queue="intruder")

    async with Worker(client, task_queue="intruder", workflows=[Intruder]):
        yield forge


async def stored(platform):
    columns = "id, state, restrictions::text, event_sequence, media_erased_at, released_at, renditions::text"
    queries = (f"{columns} FROM items", "* FROM facts", "id, due_at, closed_at FROM cases", "* FROM sweeps")
    return [sorted(map(str, await platform.sql(f"SELECT {query}"))) for query in queries]


async def test_false_times_signals_and_runs_change_nothing(platform, forge):
    live, held, rejected = (
        await platform.submit(),
        await platform.submit(uncertain()),
        await platform.submit(explicit()),
    )
    waiting, running = await advert(platform), await advert(platform, starts_in=-1)
    items, client = (live, held, rejected, waiting, running), platform.temporal.client
    # Its sweep is not due yet, so the live item must stay as it is.
    await platform.apply_policy("overrides: {surface: {reel: {surface: {needs_booking: true}}}}")
    before = await stored(platform)

    assert await forge(EVERY_STEP, *items) == [name for _, name in EVERY_STEP] * len(items)
    await forge([("control", "sweep_page")], *await platform.sql("SELECT id FROM sweeps"), key="sweep_id")
    assert await stored(platform) == before

    ok(await platform.call("admin", "POST", "/v1/policy/rollback", {"version": 0}))
    before = await stored(platform)
    await platform.workflow_of(held).terminate()
    # A run that bears one item's id and works on another.
    await client.start_workflow(
        ITEM_WORKFLOW, ItemRef(item_id=held["id"]), id=workflow_id(live["id"]), task_queue=CONTROL_QUEUE
    )
    for cause in Cause:
        await signal(client, ItemSignal(item_id=held["id"], cause=cause, case_id="any", action=Action.APPROVE))
    await eventually(lambda: platform.workflow_of(held).query("status"), lambda status: status["state"])
    assert await stored(platform) == before
    assert [await platform.is_visible(item) for item in items] == [True, False, False, False, True]

    await platform.skip(hours=25)
    assert len(await platform.events(held, "case.deadline_missed")) == 1


async def test_steps_out_of_order_and_false_results_publish_nothing_unscanned(platform, forge):
    with Origin() as origin, platform.signals_lost():
        platform.services.settings.media_url_hosts = (origin.host,)
        linked = ok(await platform.post(wait=0, caption="By a link", media_url=origin.serve(Reply(status=503))))
        await forge([*CONTROL, *EVERY_STEP], linked)
        assert (await platform.item(linked))["state"] == "processing"
        platform.scanner.findings["By a link"] = [explicit()]
        origin.serve(jpeg(), path="/file-0")
        await forge([("fetch", "fetch"), *EVERY_STEP], linked)
    assert (await platform.item(linked))["state"] == "rejected"

    scanning = threading.Event()
    platform.scanner.findings["Uploaded"], platform.scanner.before_scan = [explicit()], lambda: scanning.wait(60)
    item = ok(await platform.post(jpeg(), wait=0, caption="Uploaded"))
    await eventually(lambda: asyncio.sleep(0, platform.scanner.orders[-1].item_id == item["id"]))
    run = await platform.workflow_of(item).describe()
    (scan,) = run.raw_description.pending_activities
    false = platform.temporal.client.get_async_activity_handle(
        workflow_id=run.id, run_id=run.run_id, activity_id=scan.activity_id
    )
    await false.complete({"checks": {"nudity": "done"}, "scores": {}})
    await forge(CONTROL, item)
    assert (await platform.item(item))["state"] == "processing"
    scanning.set()
    await platform.reaches(item, "rejected")


async def test_histories_hold_no_words_of_a_user_even_when_a_step_fails(platform):
    fields = {name: f"zebra {name}" for name in ("caption", "title", "creator_id", "external_id", "city")}
    platform.scanner.findings[fields["caption"]] = [typed(Category.HATE)]
    platform.scanner.faults[tasks.scan_files] = ValueError("cannot read zebra caption")
    item = ok(await platform.post(jpeg(), wait=0, metadata={"note": "zebra"}, hashtags=["zebra"], **fields))

    async def shown():
        """Payloads are in base64, and a failure is shown only while its step is pending."""
        text = (await platform.workflow_of(item).fetch_history()).to_json() + str(await platform.pending_steps(item))
        return text + str([base64.b64decode(data) for data in re.findall(r'"data": "(.*?)"', text)])

    await platform.reaches(item, "processing")
    seen = await eventually(shown, lambda text: "ValueError" in text)
    platform.scanner.faults.clear()
    await platform.settle()
    ok(await platform.call("app", "POST", f"/v1/items/{item['id']}/appeal", {"message": "zebra appeal"}))
    await platform.decide(item, "approve", "senior", reason="zebra reason")
    seen += await shown()
    ok(await platform.try_report(item, "zebra reporter"))
    await platform.settle()
    seen += await shown() + str(await platform.workflow_of(item).query("status"))
    assert "injected:hate" in seen and "zebra" not in seen


async def test_a_timer_is_given_in_the_time_of_a_temporal_server_that_runs_ahead(platform):
    """Otherwise it would fire at once, again and again, until the worker's clock had caught up."""
    item, steps = await platform.submit(uncertain(), media=None), ItemActivities(platform.services, Banks())
    now = platform.services.clock() + timedelta(days=3)
    timer = (await steps.escalate(ItemMoment(item_id=item["id"], now=now))).deadline
    assert timedelta(hours=19) < timer.at - now < timedelta(hours=20)
