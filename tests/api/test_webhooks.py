import asyncio
import ssl
from contextlib import ExitStack
from datetime import datetime, timedelta

import pytest
from standardwebhooks.webhooks import WebhookVerificationError

from reelgate.moderation.webhooks.endpoints import endpoint_by_id
from reelgate.moderation.webhooks.sender import WebhookSender
from tests.api.dashboard.staff import Staff
from tests.e2e.cluster.cloud_proxy import make_certificates
from tests.support.client import eventually, ok
from tests.support.injection import explicit
from tests.support.receiver import Receiver


@pytest.fixture
async def receiver(platform):
    # The fixture's own endpoint has no receiver, and these tests do send.
    await platform.sql("DELETE FROM webhook_endpoints")
    with Receiver() as running:
        yield running


async def add(platform, receiver, **fields):
    return ok(await platform.call("admin", "POST", "/v1/webhooks", {"url": receiver.url} | fields))


async def send_what_is_due(platform, courier, endpoint):
    async with platform.services.session() as session:
        await courier.serve(await endpoint_by_id(session, endpoint["id"]))
    return (await platform.get("/v1/webhooks/deliveries"))["items"]


async def test_events_are_signed_and_numbered_for_each_item(platform, receiver):
    endpoint = await add(platform, receiver)
    item = await platform.submit(explicit(), external_id="post-7")
    await send_what_is_due(platform, WebhookSender(platform.services), endpoint)
    events = sorted(receiver.events(endpoint["secret"]), key=lambda event: event["data"]["sequence"])
    assert [event["type"] for event in events] == [*["item.state_changed"] * 2, "strike.added", "item.notice"]
    assert [event["data"]["sequence"] for event in events] == [1, 2, 3, item["sequence"]]
    assert {event["data"]["external_id"] for event in events} == {"post-7"}
    with pytest.raises(WebhookVerificationError):
        receiver.events("whsec_" + "A" * 44)
    assert endpoint["secret"] not in str(await platform.get("/v1/webhooks"))


async def test_https_proxy_is_used_except_for_the_hosts_in_no_proxy(platform, receiver, monkeypatch):
    receiver.url = receiver.url.replace("http:", "https:")
    endpoint = await add(platform, receiver, types=["item.notice"])
    await platform.submit(explicit(), media=None)
    with Receiver() as proxy:
        monkeypatch.setenv("HTTPS_PROXY", f"http://127.0.0.1:{proxy.server_port}")
        for attempt, exempt in enumerate(("", "127.0.0.1"), 1):
            monkeypatch.setenv("NO_PROXY", exempt)
            (delivery,) = await send_what_is_due(platform, WebhookSender(platform.services), endpoint)
            assert (delivery["attempts"], proxy.tunnels) == (attempt, [f"127.0.0.1:{receiver.server_port}"])
            platform.services.clock.skipped += timedelta(seconds=10)


async def test_redirect_is_a_failure_that_is_retried_for_three_days_and_can_then_be_sent_again(platform, receiver):
    receiver.status, courier = 307, WebhookSender(platform.services)
    endpoint = await add(platform, receiver, types=["strike.added"])
    await platform.submit(explicit(), media=None)
    began = platform.services.clock()
    while (delivery := (await send_what_is_due(platform, courier, endpoint))[0])["status"] == "pending":
        platform.services.clock.skipped += (
            datetime.fromisoformat(delivery["next_attempt_at"]) - platform.services.clock()
        )
    assert timedelta(days=2.8) < platform.services.clock() - began < timedelta(days=3.5)
    assert (await platform.get("/v1/webhooks/deliveries", status="failed"))["items"] == [delivery]
    assert delivery["last_error"] == "HTTP 307"

    receiver.status = 200
    assert ok(await platform.call("admin", "POST", "/v1/webhooks/deliveries/resend")) == {"resent": 1}
    assert (await send_what_is_due(platform, courier, endpoint))[0]["status"] == "delivered"
    assert {(path, headers["webhook-id"]) for path, _, headers in receiver.requests} == {
        ("/events", delivery["event_id"])
    }


async def test_receiver_that_hangs_holds_up_neither_moderation_nor_another_receiver(platform, receiver, monkeypatch):
    # With the usual timeout, a sender that waited for the hanging receiver would still get through in time.
    monkeypatch.setattr("reelgate.moderation.webhooks.sender._TIMEOUT_SECONDS", 3600)
    receiver.answering.clear()
    await add(platform, receiver)
    with Receiver() as healthy, ExitStack() as stack:
        endpoint = await add(platform, healthy)
        stack.callback(asyncio.create_task(WebhookSender(platform.services).run()).cancel)

        async def unanswered():
            return receiver.requests

        async def published():
            events = [event["data"] for event in healthy.events(endpoint["secret"])]
            return {event["item_id"] for event in events if event["state"] == "active"}

        await platform.submit()
        await eventually(unanswered)
        item = await platform.submit()
        assert item["state"] == "active"
        await eventually(published, lambda heard: item["id"] in heard)


async def test_events_that_hang_hold_up_no_others_and_only_so_many_are_open(platform, receiver, monkeypatch):
    monkeypatch.setattr("reelgate.moderation.webhooks.sender._TIMEOUT_SECONDS", 3600)
    monkeypatch.setattr("reelgate.moderation.webhooks.sender._AT_ONCE", 2)
    monkeypatch.setattr("reelgate.moderation.webhooks.sender._MOST_OPEN", 4, raising=False)
    receiver.answering.clear()
    receiver.waits_on = lambda body: b"hangs" in body
    await add(platform, receiver, types=["item.notice"])

    async def post(*names):
        for name in names:
            await platform.submit(explicit(), media=None, external_id=name, creator_id=name)

    async def delivered():
        return len(await platform.sql("SELECT id FROM webhook_deliveries WHERE status = 'delivered'"))

    async def heard():
        return len(receiver.requests)

    with ExitStack() as stack:
        stack.callback(asyncio.create_task(WebhookSender(platform.services).run()).cancel)
        await post("hangs-1", "hangs-2", "hangs-3", "a", "b")
        await eventually(delivered, lambda count: count == 2, seconds=15)
        await post("hangs-4", "hangs-5", "hangs-6")
        await eventually(heard, lambda count: count >= 6)
        leased = "SELECT id FROM webhook_deliveries WHERE status = 'pending' AND next_attempt_at > $1"
        assert len(await platform.sql(leased, platform.services.clock())) == 4
        receiver.answering.set()
        await eventually(delivered, lambda count: count == 8)
    assert len(receiver.requests) == 8


@pytest.mark.parametrize("url", ["ftp://127.0.0.1/events", "http://user:word@127.0.0.1/events", "events"])
async def test_unusable_address_is_refused(platform, url):
    assert (await platform.call("admin", "POST", "/v1/webhooks", {"url": url})).status_code == 422


async def test_receiver_with_a_private_authority_is_reached_once_that_is_trusted(platform, tmp_path, monkeypatch):
    await platform.sql("DELETE FROM webhook_endpoints")
    make_certificates(tmp_path)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "server.pem", tmp_path / "server.key")
    receiver = Receiver()
    receiver.socket = context.wrap_socket(receiver.socket, server_side=True)
    receiver.url = receiver.url.replace("http:", "https:")
    with receiver:
        endpoint = await add(platform, receiver, types=["item.notice"])
        await platform.submit(explicit(), media=None)
        (refused,) = await send_what_is_due(platform, WebhookSender(platform.services), endpoint)
        assert "SSL_CERT_FILE" in refused["last_error"]
        monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "authority.pem"))
        platform.services.clock.skipped += timedelta(seconds=10)
        (sent,) = await send_what_is_due(platform, WebhookSender(platform.services), endpoint)
    assert sent["status"] == "delivered"


async def test_a_failing_endpoint_shows_at_once_and_a_resend_overrides_its_retry_after(platform, receiver):
    receiver.status, receiver.headers, courier = 500, {"retry-after": "3600"}, WebhookSender(platform.services)
    endpoint = await add(platform, receiver, types=["strike.added"])
    await platform.submit(explicit(), media=None)
    (delivery,) = await send_what_is_due(platform, courier, endpoint)
    staff = Staff(platform)
    await staff.hire()
    page = await (await staff.visitor("ada")).read("/dashboard/webhooks")
    assert all(shown in page for shown in ("HTTP 500", "Re-send all", delivery["next_attempt_at"][:19]))
    assert (await platform.get("/v1/webhooks"))["items"][0]["failing"] == 1
    assert (await platform.get("/v1/webhooks/deliveries", failing=True))["items"] == [delivery]

    ok(await platform.call("admin", "POST", f"/v1/webhooks/deliveries/{delivery['id']}/resend"))
    await send_what_is_due(platform, courier, endpoint)
    receiver.status = 204
    assert ok(await platform.call("admin", "POST", "/v1/webhooks/deliveries/resend")) == {"resent": 1}
    assert (await send_what_is_due(platform, courier, endpoint))[0]["status"] == "delivered"
    assert (len(receiver.requests), (await platform.get("/v1/webhooks"))["items"][0]["failing"]) == (3, 0)
    assert (await platform.call("admin", "POST", "/v1/webhooks", {"url": receiver.url})).status_code == 409
