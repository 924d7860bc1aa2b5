"""Items whose file is fetched from a server that the test starts, and `metadata`."""

import asyncio
import hashlib
from datetime import timedelta

import pytest
from pydantic import SecretStr

from activities.signals import signal
from reelgate.domain.enums import Category
from reelgate.domain.next_step import Cause, ItemSignal
from reelgate.store.media.s3 import s3_client
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import typed
from tests.support.origin import Origin, Reply, redirect
from tests.support.servers import Seaweed


@pytest.fixture
async def origin(platform):
    with Origin() as origin:
        await platform.allow_sources(origin.host)
        yield origin


async def test_the_file_is_fetched_once_and_only_our_copy_is_scanned_and_served(platform, origin):
    photo = jpeg()
    item = await platform.submit(media=None, media_url=origin.serve(photo, jpeg()) + "?signature=secret")
    item = await platform.report(item, "bo", reason="spam")
    assert (item["state"], item["media"]["media"]["sha256"]) == ("active", hashlib.sha256(photo).hexdigest())
    assert (await platform.http.get(item["media"]["media"]["links"]["public"])).content.startswith(b"\xff\xd8")
    assert len(origin.requests) == 1
    stored = await platform.sql("SELECT i::text FROM items i UNION ALL SELECT a::text FROM audit a")
    assert "secret" not in str(stored) + (await platform.workflow_of(item).fetch_history()).to_json()


async def test_another_host_is_refused_at_submission(platform, origin):
    with Origin() as other:
        refused = await platform.post(media_url=other.serve(jpeg()))
        both = await platform.post(jpeg(), media_url=origin.serve(jpeg()))
    assert (refused.status_code, both.status_code) == (422, 422)
    assert "REELGATE_MEDIA_URL_HOSTS" in refused.json()["detail"] and "not both" in both.json()["detail"]
    assert other.requests == origin.requests == (await platform.get("/v1/items"))["items"] == []


async def test_a_file_that_cannot_be_had_is_rejected_with_the_cause_and_no_strike(platform, origin):
    with Origin() as other:
        for reply, cause in [
            (Reply(status=404), "HTTP 404"),
            (redirect(other.serve(jpeg())), "REELGATE_MEDIA_URL_HOSTS"),
            (Reply(b"<html>Sign in</html>"), "media: "),
            (Reply(jpeg() + bytes(11 * 2**20)), "too large"),
        ]:
            item = await platform.submit(typed(Category.HATE), media=None, media_url=origin.serve(reply))
            assert item["state"] == "rejected" and cause in item["reasons"][0]["explanation"]
            assert "127.0.0.1" not in item["notice"]["message"]
            assert (await platform.creator(item))["policy_strikes"] == 0
    assert (other.requests, len(origin.requests)) == ([], 4)


async def after_more_tries(platform, item, count: int = 7):
    """The item once its download has failed that many more times, or has ended."""

    async def tries():
        pending = await platform.pending_steps(item)
        return max((one.attempt for one in pending if one.activity_type.name == "fetch"), default=None)

    async def later():
        await platform.temporal.sleep(600)
        return await tries()

    await eventually(lambda: platform.item(item), lambda now: now["state"] != "uploaded")
    first = await eventually(tries, seconds=10)
    await eventually(later, lambda now: now is None or now > first + count)
    return await platform.item(item)


async def test_a_host_that_is_down_is_tried_for_a_day_and_the_notice_does_not_name_it(platform, origin):
    returns, stays_down = [ok(await platform.post(wait=0, media_url=origin.serve(Reply(status=503)))) for _ in range(2)]
    assert (await after_more_tries(platform, stays_down))["state"] == "processing"
    platform.services.clock.skipped = timedelta(hours=23)
    origin.serve(jpeg(), path="/file-0")
    assert (await after_more_tries(platform, stays_down, 1))["state"] == "processing"
    await platform.reaches(returns, "active")

    platform.services.clock.skipped = timedelta(hours=24)
    await after_more_tries(platform, stays_down)
    notice = (await platform.reaches(stays_down, "rejected"))["notice"]["message"]
    assert "HTTP 503" in notice and "127.0.0.1" not in notice


async def test_a_worker_that_lacks_the_list_of_hosts_rejects_nothing(platform, origin):
    with platform.signals_lost():
        item = ok(await platform.post(wait=0, media_url=origin.serve(jpeg())))
    platform.services.settings.media_url_hosts = ()
    await signal(platform.temporal.client, ItemSignal(item_id=item["id"], cause=Cause.UPLOADED))
    assert (await after_more_tries(platform, item, 1))["state"] == "processing"
    platform.services.settings.media_url_hosts = (origin.host,)
    await after_more_tries(platform, item)
    await platform.reaches(item, "active")


async def test_a_slow_host_holds_up_nothing_and_a_deleted_item_keeps_no_file(platform, origin, tmp_path):
    origin.answering.clear()
    slow = ok(await platform.post(wait=0, media_url=origin.serve(jpeg())))
    await eventually(lambda: asyncio.sleep(0, origin.requests))
    assert ok(await platform.post(jpeg()))["outcome"] == "publish"
    ok(await platform.call("app", "DELETE", f"/v1/items/{slow['id']}"))
    await platform.settle()
    origin.answering.set()
    await platform.workflow_of(slow).result()
    assert not (tmp_path / "media/items" / slow["id"]).exists()
    assert await platform.sql("SELECT id FROM items WHERE media_url IS NOT NULL") == []


async def test_a_key_in_a_listed_bucket_is_fetched_once_our_own_credentials_are_right(platform, tmp_path, monkeypatch):
    monkeypatch.setenv("AWS_EC2_METADATA_DISABLED", "true")
    photo, settings = jpeg(), platform.services.settings
    with Seaweed(tmp_path) as server:
        for name in ("s3_endpoint", "s3_access_key", "s3_secret_key", "s3_bucket"):
            setattr(settings, name, getattr(server.settings(), name))
        await platform.allow_sources(buckets=("uploads", "reelgate"))
        client = s3_client(settings)
        client.create_bucket(Bucket="uploads")
        client.put_object(Bucket="uploads", Key="2026/Zoë +1.jpg", Body=photo)
        right, settings.s3_secret_key = settings.s3_secret_key, SecretStr("mistyped")
        item = ok(await platform.post(wait=0, media_url="s3://uploads/2026/Zoë +1.jpg"))
        assert (await after_more_tries(platform, item, 1))["state"] == "processing"
        settings.s3_secret_key = right
        item = await platform.settled(await after_more_tries(platform, item))
        missing = await platform.submit(media=None, media_url="s3://uploads/gone.jpg")
        own = await platform.post(media_url="s3://reelgate/items/1/original/media")
    assert (item["state"], item["media"]["media"]["sha256"]) == ("active", hashlib.sha256(photo).hexdigest())
    assert (missing["state"], own.status_code) == ("rejected", 422)
    assert "uploads" not in missing["notice"]["message"]


async def test_metadata_comes_back_in_the_item_and_its_events_until_it_is_erased(platform):
    metadata = {"album": {"ids": [1, 2.5, None]}, "note": "<b>Zoë</b>"}
    item = await platform.submit(metadata=metadata)
    assert item["metadata"] == metadata
    assert {str(event["data"]["metadata"] == metadata) for event in await platform.events(item)} == {"True"}
    ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))
    assert (await platform.settled(item))["metadata"] == {}
    for bad in ([1], {"a": "x" * 20_000}, {"a": "\0"}, '{"a": NaN}', '{"a":' * 300 + "1" + "}" * 300):
        answer = await platform.post(jpeg(), metadata=bad)
        assert answer.status_code == 422 and "metadata" in answer.json()["detail"], bad
