"""No creator, host or outage makes the others wait."""

import asyncio
import threading
from datetime import timedelta

import pytest

from activities.maintenance import Reconciler
from reelgate.domain.errors import Unavailable
from reelgate.moderation.banks.matching import Banks
from reelgate.moderation.policies import sweeps
from tests.support.client import eventually, jpeg, ok
from tests.support.origin import Origin


async def goes_live(platform, media=None, **fields):
    await platform.reaches(ok(await platform.post(media, wait=0, **fields)), "active")


async def try_edit(platform, item, caption):
    return await platform.call("app", "PATCH", f"/v1/items/{item['id']}", {"caption": caption})


async def flood(platform, creator, **fields):
    """The items that were accepted before the first 429."""
    accepted = []
    while (answer := await platform.post(wait=0, creator_id=creator, **fields)).status_code != 429:
        accepted.append(ok(answer))
        assert len(accepted) <= platform.services.settings.max_backlog
    return accepted


@pytest.mark.parametrize("settings", [{"max_backlog": 12}])
async def test_a_creator_gets_a_share_of_the_backlog_and_downloads_fill_only_their_own(platform):
    with Origin() as origin, platform.signals_lost():
        platform.services.settings.media_url_hosts = (origin.host,)
        linked = [await flood(platform, name, media_url=origin.serve(jpeg())) for name in "abc"]
        assert list(map(len, linked)) == [6, 6, 6]
        first, second = await flood(platform, "d", caption="Hi"), await flood(platform, "e", caption="Hi")
        assert (len(first), len(second)) == (4, 3)
        refused = await try_edit(platform, first[0], "Hello")
        assert refused.status_code == 429 and "This creator" in refused.json()["detail"]
        others = [(await platform.post(wait=0, caption="Hi")).status_code for _ in range(6)]
        assert others == [201] * 5 + [429]


@pytest.mark.parametrize("settings", [{"max_uploads_per_creator_minute": 3}])
async def test_edits_count_towards_a_creators_rate(platform):
    with platform.signals_lost():
        item = ok(await platform.post(wait=0, caption="One"))
        answers = [await try_edit(platform, item, caption) for caption in ("Two", "Two", "Three", "Four")]
    assert [answer.status_code for answer in answers] == [200, 200, 200, 429]
    assert 0 < int(answers[-1].headers["Retry-After"]) <= 61
    assert await platform.sql("SELECT FROM items WHERE submission ->> 'caption' = 'Three'") != []


async def test_a_slow_host_takes_no_slot_from_another_port_and_only_scans_pause_a_sweep(platform, monkeypatch):
    async def paused():
        sweep = await sweeps.sweep_to_run(platform.services)
        await sweeps.sweep_page(platform.services, Banks(), sweep)
        return (await platform.get("/v1/sweeps"))["items"][0]["paused"]

    monkeypatch.setattr(sweeps, "_MAX_WAITING", 2)
    with Origin() as slow, Origin() as healthy:
        await platform.allow_sources(slow.host, healthy.host)
        slow.answering.clear()
        for _ in range(10):
            ok(await platform.post(wait=0, media_url=slow.serve(jpeg())))
        await eventually(lambda: asyncio.sleep(0, len(slow.requests) >= 8))
        await goes_live(platform, media_url=healthy.serve(jpeg()))

        ok(await platform.call("admin", "POST", "/v1/sweeps"))
        with platform.signals_lost():
            waiting = [ok(await platform.post(wait=0, caption="Hi")) for _ in range(2)]
            assert await paused()
            ok(await platform.call("app", "DELETE", f"/v1/items/{waiting[0]['id']}"))
            assert not await paused()


async def test_forty_erasures_that_the_store_refuses_delay_no_other_item_and_no_sweep(platform, monkeypatch):
    def refuse(folder):
        asked.append(folder)
        answering.wait()
        raise Unavailable("S3 refused DeleteObjects: AccessDenied.")

    async def sweep_is_over():
        return (await platform.get("/v1/sweeps"))["items"][0]["finished_at"]

    asked, answering = [], threading.Event()
    monkeypatch.setattr(platform.services.media, "delete_prefix", refuse)
    with platform.signals_lost():
        for _ in range(40):
            ok(await platform.post(wait=0, creator_id="leaver", caption="Hi"))
        ok(await platform.call("app", "DELETE", "/v1/creators/leaver"))
    try:
        platform.services.clock.skipped += timedelta(seconds=10)
        await platform.reconcile()
        await eventually(lambda: asyncio.sleep(0, len(asked) >= 2))
        await goes_live(platform, caption="While the store hangs")
        ok(await platform.call("admin", "POST", "/v1/sweeps"))
        await Reconciler(platform.services, platform.temporal.client).start_sweep()
        await eventually(sweep_is_over)
    finally:
        answering.set()
    await eventually(lambda: asyncio.sleep(0, len(set(asked)) == 40))
    await goes_live(platform, caption="While it refuses")


async def test_a_comment_waits_behind_no_picture_and_neither_waits_behind_a_costly_text(platform):
    def hang_on_one():
        if not hung:
            hung.append(True)
            going_on.wait()

    platform.scanner.before_scan = hang_on_one
    comment, photo = {"caption": "Good morning"}, {"media": jpeg()}
    for stuck, others in (({"media": jpeg()}, [comment]), ({"caption": "So it goes. " * 900}, [comment, photo])):
        hung, going_on = [], threading.Event()
        try:
            ok(await platform.post(wait=0, **stuck))
            await eventually(lambda hung=hung: asyncio.sleep(0, hung))
            for fields in others:
                await goes_live(platform, **fields)
        finally:
            going_on.set()
        await platform.settle()
