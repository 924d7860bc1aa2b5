"""What a receiver can ask of the sender under the Standard Webhooks spec."""

from datetime import datetime, timedelta
from email.utils import format_datetime

import pytest

from reelgate.moderation.webhooks.endpoints import endpoint_by_id
from reelgate.moderation.webhooks.sender import WebhookSender
from reelgate.runtime.services import system_clock
from tests.support.client import ok
from tests.support.receiver import Receiver


@pytest.fixture
async def receiver(platform):
    await platform.sql("DELETE FROM webhook_endpoints")
    with Receiver() as running:
        ok(await platform.call("admin", "POST", "/v1/webhooks", {"url": running.url, "types": ["item.state_changed"]}))
        yield running


async def send_what_is_due(platform, sender):
    (endpoint,) = (await platform.get("/v1/webhooks"))["items"]
    async with platform.services.session() as session:
        await sender.serve(await endpoint_by_id(session, endpoint["id"]))
    return (await platform.get("/v1/webhooks/deliveries"))["items"]


async def test_receiver_that_is_gone_hears_nothing_more_until_an_admin_sends_again(platform, receiver):
    receiver.status, sender = 410, WebhookSender(platform.services)
    await platform.submit(media=None, caption="Hello")
    told = len(await send_what_is_due(platform, sender))
    await platform.submit(media=None, caption="Hello again")
    deliveries = await send_what_is_due(platform, sender)
    assert len(receiver.requests) == told < len(deliveries)
    assert {(each["status"], each["last_error"]) for each in deliveries} == {("failed", "HTTP 410")}
    assert (await platform.get("/v1/webhooks"))["items"][0]["gone_at"]

    receiver.status = 204
    ok(await platform.call("admin", "POST", "/v1/webhooks/deliveries/resend"))
    assert {each["status"] for each in await send_what_is_due(platform, sender)} == {"delivered"}


async def test_retry_after_puts_off_the_delivery_and_rests_the_endpoint(platform, receiver):
    class Asking(receiver.RequestHandlerClass):
        def end_headers(self):
            self.send_header("Retry-After", asked)
            super().end_headers()

    receiver.RequestHandlerClass, receiver.status = Asking, 429
    in_an_hour = format_datetime(system_clock() + timedelta(hours=1), usegmt=True)
    await platform.submit(media=None, caption="Hello")
    for asked, hours in (("soon", 0), ("7200", 2), ("9" * 30, 24), (in_an_hour, 1)):
        sender = WebhookSender(platform.services)
        platform.services.clock.skipped += timedelta(days=2)
        for delivery in await send_what_is_due(platform, sender):
            wait = datetime.fromisoformat(delivery["next_attempt_at"]) - platform.services.clock()
            assert round(wait / timedelta(hours=1)) == hours, asked

    heard = len(receiver.requests)
    await platform.sql("UPDATE webhook_deliveries SET next_attempt_at = now() WHERE id = $1", delivery["id"])
    await send_what_is_due(platform, sender)
    assert len(receiver.requests) == heard
    platform.services.clock.skipped += timedelta(minutes=5)
    await send_what_is_due(platform, sender)
    assert len(receiver.requests) == heard + 1
