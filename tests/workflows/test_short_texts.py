"""A new short text, whose first run scans, judges and publishes it in one step on a text worker."""

import asyncio
import threading
from contextlib import asynccontextmanager
from datetime import timedelta

from activities.messages import CONTROL_QUEUE
from reelgate.domain.enums import Category
from tests.support.client import eventually, ok
from tests.support.injection import typed
from tests.workflows.steps import events, steps, workflow_tasks


async def states(platform, item):
    return [event["data"]["state"] for event in await platform.events(item, "item.state_changed")]


@asynccontextmanager
async def during_its_scan(platform, **fields):
    going_on = threading.Event()
    platform.scanner.before_scan = lambda: going_on.wait(60)
    item = ok(await platform.post(wait=0, **fields))
    await eventually(lambda: asyncio.sleep(0, platform.scanner.orders))
    try:
        yield item
    finally:
        going_on.set()
    await platform.settle()


async def test_clean_comment_takes_one_workflow_task_and_has_every_event_and_audit_row(platform):
    item = ok(await platform.post(caption="Good morning"))
    assert item["state"] == "active"
    assert await steps(platform, item) == ["scan, policy and publish"]
    assert await workflow_tasks(platform, item) == 1
    assert await states(platform, item) == ["processing", "approved", "active"]
    rows = [row["event"] for row in await platform.history(item) if row["event"] != "state_changed"]
    assert rows == ["uploaded", "scanned", "verdict"]


async def test_held_comment_waits_on_the_control_workers(platform):
    item = await platform.submit(typed(Category.SELF_HARM), media=None)
    await eventually(lambda: steps(platform, item), lambda names: "waiting for review" in names)
    started = (await events(platform, item))[0].workflow_execution_started_event_attributes
    assert started.task_queue.name == CONTROL_QUEUE
    await platform.skip(minutes=16)
    assert len(await platform.events(item, "case.deadline_missed")) == 1
    assert (await platform.decide(item, "approve", "senior"))["state"] == "active"


async def test_comment_whose_run_never_started_is_found_within_seconds(platform):
    with platform.signals_lost():
        item = ok(await platform.post(wait=0, caption="Good morning"))
    platform.services.clock.skipped += timedelta(seconds=6)
    await platform.reconcile()
    await platform.reaches(item, "active")


async def test_comment_that_is_edited_during_its_scan_is_judged_by_its_new_text(platform):
    platform.scanner.findings["Changed"] = [typed(Category.HATE)]
    async with during_its_scan(platform, caption="Good morning") as item:
        ok(await platform.call("app", "PATCH", f"/v1/items/{item['id']}", {"caption": "Changed"}))
    assert (await states(platform, item))[-1] == "rejected" and "active" not in await states(platform, item)


async def test_comment_that_is_deleted_during_its_scan_is_erased_and_never_published(platform):
    async with during_its_scan(platform, caption="Good morning") as item:
        ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))
    assert await states(platform, item) == ["deleted"]
    assert await platform.sql("SELECT FROM items WHERE erased_at IS NOT NULL")
    assert not await platform.sql("SELECT FROM item_words")


async def test_comment_whose_creator_is_suspended_during_its_scan_is_not_published(platform):
    async with during_its_scan(platform, caption="Good morning", creator_id="sue") as item:
        ok(await platform.call("admin", "POST", "/v1/creators/sue/actions", {"action": "suspend", "reason": "Spam"}))
    assert (await platform.item(item))["state"] == "approved"


async def test_comment_meets_a_term_that_was_added_during_its_scan(platform):
    policy = {
        "text": "lexicon: {terms: [{category: hate, strength: strong, words: [zorble]}]}",
        "older_items": "enforce",
    }
    async with during_its_scan(platform, caption="What a zorble") as item:
        ok(await platform.call("admin", "POST", "/v1/policy", policy))
    assert (await states(platform, item))[-1] == "rejected" and "active" not in await states(platform, item)
