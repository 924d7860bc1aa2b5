"""Changes to many deliveries at once, while the sender records its attempts at the same ones."""

import asyncio
from contextlib import asynccontextmanager

import pytest
from sqlmodel import col, select

from reelgate.moderation.maintenance.reconciler import clean_up
from reelgate.moderation.webhooks.sender import WebhookSender
from reelgate.store.tables.operations import Delivery, Endpoint
from tests.support.client import eventually, ok
from tests.support.injection import explicit

_WAITING = "SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'"


@asynccontextmanager
async def locked(platform, delivery):
    async with platform.services.session() as session:
        await session.get(Delivery, delivery.id, with_for_update=True)
        yield


async def until_it_waits_or_ends(platform, step):
    before = len(await platform.sql(_WAITING))
    task = asyncio.create_task(step)

    async def stopped():
        return task.done() or len(await platform.sql(_WAITING)) > before

    await eventually(stopped)
    return task


async def failing_deliveries(platform):
    await platform.submit(explicit(), media=None)
    await platform.sql("UPDATE webhook_deliveries SET last_error = 'HTTP 500'")
    async with platform.services.session() as session:
        deliveries = (await session.exec(select(Delivery).order_by(col(Delivery.id)))).all()
        return await session.get_one(Endpoint, deliveries[0].endpoint_id), deliveries


async def remove_the_endpoint(platform, delivery):
    ok(await platform.call("admin", "DELETE", f"/v1/webhooks/{delivery.endpoint_id}"))
    await clean_up(platform.services, platform.services.clock())


async def send_again(platform, delivery):
    ok(await platform.call("admin", "POST", "/v1/webhooks/deliveries/resend"))


async def erase_the_events(platform, delivery):
    async with platform.services.transaction() as tx:
        tx.erase_events(col(Delivery.item_id) == delivery.item_id)


@pytest.mark.parametrize(
    ("change", "left"), [(remove_the_endpoint, set()), (send_again, {"delivered"}), (erase_the_events, set())]
)
async def test_a_change_and_the_sender_do_not_deadlock(platform, change, left):
    endpoint, deliveries = await failing_deliveries(platform)
    # A receiver answers in any order. With a middle row held, two writers that start from opposite ends would meet.
    answers = [(delivery, None) for delivery in reversed(deliveries)]
    steps = WebhookSender(platform.services)._record(endpoint, answers), change(platform, deliveries[0])
    async with locked(platform, deliveries[1]):
        work = [await until_it_waits_or_ends(platform, step) for step in steps]
    await asyncio.gather(*work)
    await platform.reconcile()
    assert {row["status"] for row in await platform.sql("SELECT status FROM webhook_deliveries")} == left


async def test_a_removal_waits_for_no_delivery_and_leaves_nothing_to_send(platform):
    endpoint, deliveries = await failing_deliveries(platform)
    for delivery, status in zip(deliveries, ("failed", "delivered"), strict=False):
        await platform.sql("UPDATE webhook_deliveries SET status = $2 WHERE id = $1", delivery.id, status)
    kept = ok(await platform.call("admin", "POST", "/v1/webhooks", {"url": f"{endpoint.url}?v=2"}))
    async with locked(platform, deliveries[1]):
        removal = await until_it_waits_or_ends(
            platform, platform.call("admin", "DELETE", f"/v1/webhooks/{endpoint.id}")
        )
        assert removal.done() and removal.result().status_code == 204
    assert (await platform.get("/v1/webhooks/deliveries"))["items"] == []
    assert ok(await platform.call("admin", "POST", "/v1/webhooks/deliveries/resend")) == {"resent": 0}
    resend = f"/v1/webhooks/deliveries/{deliveries[0].id}/resend"
    assert (await platform.call("admin", "POST", resend)).status_code == 404

    await platform.submit(media=None, caption="Good morning")
    await platform.reconcile()
    assert {row[0] for row in await platform.sql("SELECT endpoint_id FROM webhook_deliveries")} == {kept["id"]}
