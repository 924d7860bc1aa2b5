"""Holds, purges, notices and reporters' records follow from what happened, through the real API."""

import asyncio

from reelgate.domain.enums import Category, Restriction
from reelgate.domain.findings import Kind, Source
from reelgate.moderation.review.item_actions import set_limits
from tests.moderation.creators.steps import act, standing
from tests.support.client import eventually, ok
from tests.support.containers import Track, muxed
from tests.support.drawing import photo
from tests.support.injection import ZONE, seen, typed


async def test_a_first_item_needs_its_review_after_an_edit_or_an_appeal_of_something_else(platform):
    edited, appealed = [await platform.submit(typed(Category.HATE), surface="portfolio") for _ in range(2)]
    for item in (edited, appealed):
        await platform.decide(item, "remove", category="hate")
    edited = await platform.edit(edited, "A day at the harbour")
    appealed = await platform.decide(await platform.appeal(appealed), "approve", "senior")
    for item in (edited, appealed):
        assert (item["state"], await platform.concerns(item)) == ("pending_approval", [(None, "B")])
        assert (await platform.decide(item, "approve"))["state"] == "active"


async def test_undoing_an_approval_that_lifted_a_blur_purges_the_clear_copy(platform):
    item = await platform.submit(seen(Category.PII, 0.99, kind=Kind.PHONE, source=Source.OCR, box=ZONE, strong=True))
    item = await platform.decide(item, "approve")
    link, purges = item["media"]["media"]["links"]["public"], len(await platform.events(item, "item.purge"))
    ok(await platform.try_reversal(item))
    assert len(await platform.events(item, "item.purge")) == purges + 1
    assert (await platform.http.get(link)).status_code == 403


async def test_reports_that_led_to_an_action_were_right(platform):
    for _ in range(3):
        item = await platform.report(await platform.submit(), "ann", reason="sexual_content")
        await platform.decide(item, "approve", level="sexualized")
    item = await platform.report(await platform.submit(), "ann", reason="minor_safety")
    assert item["state"] == "pending_approval"


async def test_an_edit_wins_no_appeal_and_a_later_notice_announces_no_old_strike(platform):
    item = await platform.appeal(await platform.submit(typed(Category.SELF_HARM), media=None))
    assert (await platform.edit(item, "A day at the harbour"))["appeal"]["won"] is None

    item = await platform.decide(await platform.submit(typed(Category.HATE), media=None), "remove", category="hate")
    assert "strike" in item["notice"]["message"]
    notice = (await platform.edit(item, "Write to maria.lopez@example.com"))["notice"]
    assert notice["kind"] == "redacted" and "strike" not in notice["message"]


async def test_new_reports_do_not_join_a_contest_that_the_only_senior_may_not_decide(platform):
    item = await platform.submit()
    report = ok(await platform.try_report(item, "ann", "minor_safety"))
    await platform.decide(await platform.settled(item), "approve", "senior")
    ok(await platform.call("app", "POST", f"/v1/items/{item['id']}/reports/{report['id']}/contest", {"message": "?"}))
    item = await platform.report(item, "bo", "cy", reason="minor_safety")
    assert (await platform.decide(item, "remove", "senior", category="minor_safety"))["state"] == "removed"


async def test_any_report_of_an_intimate_image_stops_recommendation_and_a_trusted_one_hides_it(platform):
    for _ in range(3):
        await platform.decide(await platform.report(await platform.submit(media=None, caption="Hi"), "eve"), "approve")
    item = await platform.report(await platform.submit(), "eve", reason="intimate_image")
    assert [await platform.is_visible(item, context) for context in ("direct", "trending", "feed")] == [
        True,
        False,
        False,
    ]
    item = await platform.report(item, "ann", reason="intimate_image")
    assert item["state"] == "pending_approval"
    assert await platform.is_visible(await platform.decide(item, "approve", "senior"), "trending")


async def test_a_creator_is_told_that_a_video_plays_without_its_sound(platform, tmp_path):
    clip = muxed(tmp_path / "clip.mkv", Track([photo((160, 120))] * 5), sounds=["aac"])
    item = await platform.submit(media=clip.read_bytes().replace(b"A_AAC", b"A_XYZ"))
    assert (item["state"], item["notice"]["kind"], item["notice"]["can_appeal"]) == ("active", "muted", False)
    assert "could not be read" in (await platform.events(item, "item.notice"))[0]["data"]["message"]


async def test_a_suspensions_purge_of_a_busy_item_has_a_sequence_of_its_own(platform):
    item = await platform.submit(creator_id="ana")
    async with platform.services.transaction(item_id=item["id"]) as tx:
        suspending = asyncio.create_task(act(platform, "suspend"))
        await eventually(lambda: standing(platform), lambda now: now == "suspended")
        await set_limits(tx, item["id"], [Restriction.NO_REMIX])
    await suspending
    events = await platform.events(item)
    assert [event["data"]["sequence"] for event in events] == list(range(1, len(events) + 1))
    assert events[-1]["type"] == "item.purge"
