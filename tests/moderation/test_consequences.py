"""All that follows from a decision reaches the creator, the platform and the admin."""

import asyncio
import threading

from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind, Source
from tests.support.client import ok
from tests.support.injection import ZONE, explicit, racy, seen, typed, uncertain


async def test_a_third_strike_is_previewed_and_told_and_stops_edits(platform):
    live = await platform.submit(media=None, caption="Hello", creator_id="zed")
    items = [await platform.submit(typed(Category.HATE), media=None, creator_id="zed") for _ in range(3)]
    for item in items[:2]:
        await platform.decide(item, "remove", category="hate")
    preview = await platform.preview(items[2], "remove", category="hate", reason="No")
    assert preview["consequences"] == ["stays rejected", "gives a third strike", "bars posting for 7 days"]
    assert (await platform.creator(live))["standing"] == "warned"
    assert (
        "ban on posting until 20" in (await platform.decide(items[2], "remove", category="hate"))["notice"]["message"]
    )
    assert (await platform.call("app", "PATCH", f"/v1/items/{live['id']}", {"caption": "Hi"})).status_code == 403


async def test_the_preview_says_what_stays_and_a_decision_answers_only_the_concerns_that_it_names(platform):
    item = await platform.report(await platform.submit(racy(0.6)), "ann", reason="spam")
    (spam,) = (await platform.get(f"/v1/cases/{item['case']['id']}"))["concerns"]
    await platform.report(item, "bo", reason="violent_threat")
    said = (await platform.preview(item, "approve", concerns=[spam["id"]]))["consequences"]
    assert {"stays live", "stays 18+", "the violent threat report stays in queue A"} <= set(said)
    after = await platform.decide(item, "approve", concerns=[spam["id"]])
    assert await platform.concerns(after) == [("violence", "A")]
    assert (await platform.try_decision(item, "approve", concerns=[spam["id"]])).status_code == 409
    assert (await platform.try_decision(after, "approve", category="hate")).status_code == 409
    ok(await platform.try_decision(item, "approve", category="violence"))


async def test_an_escalation_to_child_safety_tells_the_creator_that_the_item_is_hidden(platform):
    item = await platform.decide(
        await platform.report(await platform.submit(), "ann"), "escalate", category="minor_safety"
    )
    assert (item["state"], item["notice"]["kind"]) == ("pending_approval", "held")
    assert len(await platform.events(item, "item.notice")) == 1


async def test_an_age_gate_and_a_suspension_each_purge(platform):
    gated, other = [await platform.submit(creator_id="zed") for _ in range(2)]
    await platform.decide(await platform.report(gated, "ann"), "approve", level="mild")
    assert len(await platform.events(gated, "item.purge")) == 1
    item = await platform.submit(uncertain(), creator_id="zed")
    item = await platform.decide(item, "remove", "senior", category="minor_safety")
    assert len(await platform.events(other, "item.purge")) == 1 and "suspension" in item["notice"]["message"]


async def test_an_appeal_of_a_routine_hold_does_not_bar_one_of_a_later_removal(platform):
    item = await platform.appeal(await platform.submit(surface="portfolio"))
    assert (await platform.try_appeal(item)).status_code == 409
    item = await platform.decide(item, "approve", "senior")
    item = await platform.decide(await platform.report(item, "ann", reason="hate"), "remove", category="hate")
    assert item["notice"]["can_appeal"]
    assert (await platform.decide(await platform.appeal(item), "approve", "senior"))["state"] == "active"


async def test_a_rescan_that_ends_after_a_removal_is_judged(platform):
    item, removed = await platform.submit(), threading.Event()
    platform.scanner.findings[item["id"]] = [seen(Category.VIOLENCE, 0.99, strong=True)]
    platform.scanner.before_scan = lambda: removed.wait(60)
    ok(await platform.try_report(item, "ann", "spam"))
    ok(await platform.try_decision(await platform.item(item), "remove", category="spam"))
    await asyncio.to_thread(removed.set)
    assert await platform.concerns(await platform.settled(item)) == [("violence", "A")]


async def test_seconds_that_a_rescan_finds_after_a_blur_are_not_published_unblurred(platform):
    def nude(*seconds):
        return seen(Category.SEXUAL, 0.75, kind=Kind.NUDITY, box=ZONE, seconds=seconds)

    async def rescan(*findings):
        platform.scanner.findings[item["id"]] = list(findings)
        ok(await platform.call("moderator", "POST", f"/v1/items/{item['id']}/rescan"))
        return await platform.settled(item)

    item = await platform.decide(await platform.submit(nude(1, 2)), "blur_and_publish")
    assert (await rescan(nude(1, 4)))["state"] == "active"
    (row,) = await platform.sql("SELECT jsonb_path_query_array(verdict, '$.blur[*].seconds')::text AS s FROM items")
    assert row["s"] == "[[1.0, 2.0], [1.0, 4.0]]"
    assert (await rescan(nude(1, 4), nude(20, 21)))["state"] == "pending_approval"


async def test_dismissing_another_concern_leaves_an_automatic_blur(platform):
    phone = seen(Category.PII, 0.99, kind=Kind.PHONE, source=Source.OCR, box=ZONE, strong=True)
    item = await platform.report(await platform.submit(phone), "ann", reason="spam")
    item = await platform.decide(item, "approve", category="spam")
    assert (item["restrictions"], await platform.concerns(item)) == (["blurred"], [("pii", "B")])


async def test_a_platform_is_told_when_no_senior_may_decide_an_appeal(platform):
    await platform.sql("UPDATE api_keys SET revoked_at = now() WHERE name = 'other senior'")
    item = await platform.appeal(await platform.decide(await platform.submit(explicit()), "remove", "senior"))
    assert [event["data"]["why"] for event in await platform.events(item, "case.escalated")] == ["no_eligible_senior"]
    assert "reelgate_cases_without_a_senior 1.0" in (await platform.call("admin", "GET", "/metrics")).text
    assert (await platform.decide(item, "approve", "admin"))["state"] == "active"
