"""The order of an item's steps, in each of the ways that its life can go."""

from activities.item import ItemActivities
from activities.messages import ItemMoment
from reelgate.domain.errors import Unavailable
from reelgate.domain.progress import unwatched
from reelgate.moderation.banks.matching import Banks
from reelgate.moderation.items.media_jobs import MediaJobs
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import uncertain
from tests.support.origin import Origin
from tests.workflows.steps import steps, workflow_tasks

HELD = ["upload", "scan", "policy", "render", "waiting for review"]


async def test_clean_photo_is_scanned_judged_and_published_in_two_workflow_tasks(platform):
    item = ok(await platform.post(jpeg(), caption="Good morning"))
    assert item["state"] == "active"
    assert await steps(platform, item) == ["upload", "scan", "policy", "publish"]
    assert await workflow_tasks(platform, item) == 2


async def test_linked_photo_is_fetched_before_its_scan(platform):
    with Origin() as origin:
        await platform.allow_sources(origin.host)
        item = await platform.submit(media=None, media_url=origin.serve(jpeg()))
    assert await steps(platform, item) == ["upload", "fetch", "scan", "policy", "publish"]


async def test_held_photo_waits_for_review_and_is_published_once_approved(platform):
    item = await platform.submit(uncertain())
    assert await steps(platform, item) == HELD
    assert (await platform.decide(item, "approve"))["state"] == "active"
    assert await steps(platform, item) == [*HELD, "review", "policy", "render", "publish"]


async def test_removed_photo_is_banned_and_a_won_appeal_publishes_it(platform):
    item = await platform.decide(await platform.submit(uncertain()), "remove")
    assert await steps(platform, item) == [*HELD, "review", "ban"]
    item = await platform.appeal(item)
    assert await steps(platform, item) == ["appeal", "waiting for review of an appeal"]
    assert (await platform.decide(item, "approve", "senior"))["state"] == "active"
    assert await steps(platform, item) == [
        "appeal",
        "waiting for review of an appeal",
        "review",
        "policy",
        "render",
        "publish",
    ]


async def test_reported_photo_is_scanned_again_in_a_new_run_and_stays_live_while_it_waits(platform):
    item = await platform.report(await platform.submit(), "ann", reason="sexual_content")
    assert await steps(platform, item) == ["report", "re-scan", "policy", "render", "waiting for review"]
    assert item["state"] == "active"


async def test_edited_comment_is_scanned_and_published_again(platform):
    item = await platform.edit(await platform.submit(media=None, caption="Good morning"), "Good evening")
    assert (await steps(platform, item))[1:] == ["re-scan", "policy", "publish"]
    assert item["state"] == "active"


async def test_publishing_meets_a_ban_policy_or_suspension_that_came_after_the_verdict(platform):
    services, activities, picture = platform.services, ItemActivities(platform.services, Banks()), jpeg()

    async def state_after(change, media, **fields):
        with platform.signals_lost():
            item = ok(await platform.post(media, wait=0, **fields))
            at = ItemMoment(item_id=item["id"], now=services.clock())
            await MediaJobs(services, platform.scanner, "", platform.scanner).scan(item["id"], None, 1, unwatched)
            judged = await activities.policy(at)
            assert (judged.state, judged.ready_to_publish) == ("approved", True)
            await change()
            return (await activities.publish(at)).state

    async def suspend():
        ok(await platform.call("admin", "POST", "/v1/creators/sue/actions", {"action": "suspend", "reason": "Spam"}))

    stricter = "overrides: {surface: {reel: {surface: {needs_booking: true}}}}"
    assert await state_after(lambda: platform.bank(picture, "sexual"), picture) == "rejected"
    assert await state_after(suspend, jpeg(), creator_id="sue") == "approved"
    assert await state_after(lambda: platform.apply_policy(stricter), jpeg()) not in ("approved", "active")


async def test_deleted_photo_is_erased_by_an_ordinary_activity_once_the_store_is_back(platform, monkeypatch):
    def refuse(_prefix):
        raise Unavailable("The media store is down.")

    item = await platform.submit()
    with monkeypatch.context() as outage:
        outage.setattr(platform.services.media, "delete_prefix", refuse)
        ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))
        (pending,) = await eventually(lambda: platform.pending_steps(item), lambda now: now and now[0].attempt > 1)
        assert pending.activity_type.name == "erase"
        assert [tuple(row) for row in await platform.sql("SELECT wake_at, erased_at FROM items")] == [(None, None)]
    await platform.settle()
    assert await steps(platform, item) == ["the item's record changed", "erase"]
    assert await platform.sql("SELECT FROM items WHERE erased_at IS NOT NULL")
