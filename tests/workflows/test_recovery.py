"""Signals and runs that are lost."""

import threading
from datetime import timedelta

from activities.item import ItemActivities
from activities.messages import ItemMoment
from reelgate.moderation.banks.matching import Banks
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import uncertain
from tests.workflows.steps import events, steps
from tests.workflows.test_deadlines import missed


async def test_item_that_waits_for_its_scan_is_not_signalled_until_its_run_is_lost(platform):
    scanning = threading.Event()
    platform.scanner.before_scan = lambda: scanning.wait(60)
    item = ok(await platform.post(jpeg(), wait=0))
    await platform.reaches(item, "processing")
    await eventually(lambda: platform.pending_steps(item))
    before = len(await events(platform, item))
    for _ in range(3):
        platform.services.clock.skipped += timedelta(minutes=16)
        await platform.reconcile()
    assert len(await events(platform, item)) == before

    await platform.workflow_of(item).terminate()
    platform.services.clock.skipped += timedelta(minutes=16)
    await platform.reconcile()
    scanning.set()
    await platform.reaches(item, "active")
    assert (await steps(platform, item))[0] == "signalled by the reconciler"


async def test_open_run_that_never_heard_of_an_approval_is_told_of_it(platform):
    """As when Temporal loses its last events in a power cut, after the run had read the item."""
    item = await platform.submit(uncertain())
    await steps(platform, item)
    with platform.signals_lost():
        ok(await platform.try_decision(item, "approve"))
    at = ItemMoment(item_id=item["id"], now=platform.services.clock())
    await ItemActivities(platform.services, Banks()).refresh(at)
    platform.services.clock.skipped += timedelta(minutes=3)
    await platform.reconcile()
    await platform.reaches(item, "active")


async def test_decision_whose_signal_is_lost_is_not_undone_by_the_timer_that_still_fires(platform):
    item = await platform.submit(uncertain())
    with platform.signals_lost():
        ok(await platform.try_decision(item, "approve"))
    await platform.temporal.sleep(timedelta(hours=25))
    await platform.reaches(item, "active")
    assert await missed(platform, item) == []


async def test_upload_whose_signal_is_lost_is_scanned_after_the_reconcilers_round(platform):
    with platform.signals_lost():
        item = ok(await platform.post(caption="Good morning", wait=0))
    platform.services.clock.skipped += timedelta(seconds=10)
    assert (await platform.item(item))["state"] == "uploaded"
    await platform.reconcile()
    await platform.reaches(item, "active")
