import asyncio
import io

from PIL import Image, ImageChops, ImageStat

from reelgate.domain.enums import Category
from reelgate.scanning import tasks
from reelgate.scanning.process_pool import Crashed
from tests.support.client import jpeg, ok
from tests.support.drawing import portrait
from tests.support.injection import ZONE, explicit, racy, seen, typed, uncertain


async def test_ordinary_photo_is_published_and_its_run_ends(platform):
    item = await platform.submit(caption="Sunday at the lake")
    assert (item["state"], item["outcome"], item["case"], item["notice"]) == ("active", "publish", None, None)
    assert await platform.is_visible(item, "feed", {"age": 15})
    assert await platform.workflow_of(item).result() == "active"
    states = [row["detail"]["state"] for row in await platform.history(item, "state_changed")]
    assert states == ["processing", "approved", "active"]


async def test_doubt_is_held_until_a_moderator_approves(platform):
    item = await platform.submit(uncertain())
    assert (item["state"], item["outcome"], item["case"]["queue"]) == ("pending_approval", "hold", "B")
    assert item["notice"]["can_appeal"]
    assert not await platform.is_visible(item)
    item = await platform.decide(item, "approve")
    assert (item["state"], item["level"], item["case"], item["notice"]) == ("active", "safe", None, None)


async def test_approval_at_a_level_brings_its_restrictions(platform):
    item = await platform.decide(await platform.submit(uncertain()), "approve", level="sexualized")
    assert item["notice"]["kind"] == "age_gated"
    assert await platform.is_visible(item)
    assert not await platform.is_visible(item, "feed")
    assert not await platform.is_visible(item, viewer={"age": 17, "show_restricted": True})


async def test_blur_and_publish_serves_a_copy_with_the_zone_hidden(platform):
    picture = portrait()
    item = await platform.decide(await platform.submit(uncertain(), media=jpeg(picture)), "blur_and_publish")
    assert (item["state"], item["outcome"]) == ("active", "restrict")
    assert (await platform.visibility(item))["blur"]
    served = Image.open(io.BytesIO((await platform.http.get(item["media"]["media"]["links"]["public"])).content))
    difference = ImageChops.difference(served.convert("L"), picture.convert("L"))
    zone = [round(320 * side) for side in (ZONE.x, ZONE.y, ZONE.x + ZONE.width, ZONE.y + ZONE.height)]
    assert ImageStat.Stat(difference.crop(zone)).mean[0] > 15
    assert ImageStat.Stat(difference.crop((0, 290, 320, 320))).mean[0] < 5


async def test_explicit_is_rejected_at_once_and_an_approval_reverses_it_with_its_strike(platform):
    item = await platform.submit(explicit())
    assert (item["state"], item["case"]["queue"]) == ("rejected", "A")
    assert (await platform.creator(item))["policy_strikes"] == 1
    item = await platform.decide(item, "approve")
    assert item["state"] == "active"
    assert (await platform.creator(item))["policy_strikes"] == 0


async def test_removal_needs_a_category_and_a_reason(platform):
    item = await platform.submit(uncertain())
    for missing in ({"category": None}, {"reason": " "}):
        assert (await platform.try_decision(item, "remove", **missing)).status_code == 422
    item = await platform.decide(item, "remove", reason="Too revealing")
    assert (item["state"], item["outcome"]) == ("rejected", "reject")
    assert "Too revealing" in item["notice"]["message"]


async def test_escalated_case_is_for_seniors(platform):
    item = await platform.decide(await platform.submit(uncertain()), "escalate")
    assert item["case"]["escalated"]
    assert (await platform.try_decision(item, "approve", "other moderator")).status_code == 403
    assert (await platform.decide(item, "approve", "senior"))["state"] == "active"


async def test_of_two_decisions_at_once_one_wins_and_the_other_gets_409(platform):
    item = await platform.submit(uncertain())
    answers = await asyncio.gather(
        platform.try_decision(item, "approve"), platform.try_decision(item, "remove", "other moderator")
    )
    assert sorted(answer.status_code for answer in answers) == [200, 409]
    assert (await platform.settled(item))["state"] == ("active" if answers[0].is_success else "rejected")
    assert len(await platform.history(item, "decision")) == 1


async def test_portfolio_items_are_held_until_a_person_has_approved_ten(platform):
    sent = [platform.post(creator_id="painter", surface="portfolio", caption=f"Study {n}", wait=0) for n in range(11)]
    items = [await platform.settled(ok(answer)) for answer in await asyncio.gather(*sent)]
    assert [item["state"] for item in items] == ["pending_approval"] * 11
    for answer in await asyncio.gather(*(platform.try_decision(item, "approve") for item in items[:10])):
        ok(answer)
    assert (await platform.submit(media=None, caption="More", creator_id="painter", surface="portfolio"))[
        "state"
    ] == "active"


async def test_crashing_scan_holds_its_item_and_says_why(platform):
    platform.scanner.faults[tasks.scan_files] = Crashed("The scanning process ended with signal 11.")
    item = await platform.submit()
    assert (item["state"], item["checks"]["nudity"], item["case"]["queue"]) == ("pending_approval", "failed", "B")
    assert "signal 11" in item["check_notes"]["nudity"]
    platform.scanner.faults.clear()
    assert (await platform.decide(item, "approve"))["state"] == "active"


async def test_item_whose_copy_for_viewers_cannot_be_made_is_held(platform):
    platform.scanner.faults[tasks.render_file] = Crashed("The encoder died.")
    item = await platform.submit()
    assert item["state"] == "pending_approval"
    assert "The encoder died" in item["reasons"][0]["explanation"]
    platform.scanner.faults.clear()
    assert (await platform.decide(item, "approve"))["state"] == "active"


async def test_approval_meets_a_ban_that_was_added_while_the_case_waited(platform):
    picture = jpeg()
    item = await platform.submit(uncertain(), media=picture)
    ok(await platform.call("admin", "POST", "/v1/banks/ban/entries", files={"media": picture}))
    item = await platform.decide(item, "approve")
    assert (item["state"], item["published_at"]) == ("rejected", None)
    assert item["categories"]["banned_media"] >= 0.5


async def test_queue_has_child_safety_first_then_live_items_and_pages_to_its_end(platform):
    rejected = await platform.submit(explicit())
    live = await platform.report(await platform.submit(), "ann", reason="violent_threat")
    minor = await platform.submit(racy(0.55), creator_age=16)
    listed, cursor = [], {}
    while cursor is not None:
        page = await platform.get("/v1/cases", "senior", queue="A", limit=2, **cursor)
        listed += [card["item_id"] for card in page["items"]]
        cursor = page["next_cursor"] and {"cursor": page["next_cursor"]}
    assert listed == [minor["id"], live["id"], rejected["id"]]
    assert len((await platform.get("/v1/cases", "moderator", queue="A"))["items"]) == 2


async def test_next_case_of_all_queues_is_from_the_most_urgent(platform):
    await platform.submit(seen(Category.SPAM, 0.9))
    urgent = await platform.submit(explicit())
    assert ok(await platform.call("moderator", "POST", "/v1/cases/next"))["item_id"] == urgent["id"]


async def test_moderator_takes_down_a_live_item_that_nobody_flagged(platform):
    item = await platform.submit()
    ok(await platform.call("moderator", "POST", f"/v1/items/{item['id']}/case"))
    assert (await platform.decide(item, "remove"))["state"] == "removed"


async def test_card_shows_what_a_moderator_weighs(platform):
    await platform.submit(typed(Category.HATE), creator_id="dee")
    await platform.submit(uncertain(), creator_id="dee", creator_role="dancer", city="Lagos", badges=["verified"])
    (card,) = (await platform.get("/v1/cases", queue="B", category="sexual"))["items"]
    shown = [card[name] for name in ("surface", "creator_role", "city", "badges", "confidence", "prior_violations")]
    assert shown == ["reel", "dancer", "Lagos", ["verified"], 0.75, 1]


async def test_two_people_never_get_the_same_case_and_an_abandoned_claim_lapses(platform):
    item = await platform.submit(uncertain())
    people = ("moderator", "other moderator")
    claims = [ok(a) for a in await asyncio.gather(*(platform.call(who, "POST", "/v1/cases/next") for who in people))]
    assert [claim["item_id"] for claim in claims if claim] == [item["id"]]
    loser = people[claims.index(None)]
    assert (await platform.try_decision(item, "approve", loser)).status_code == 409
    await platform.skip(minutes=11)
    assert ok(await platform.call(loser, "POST", "/v1/cases/next"))["claimed_by"] == loser


async def test_child_safety_case_is_withheld_from_all_but_seniors(platform):
    item = await platform.submit(racy(0.55), creator_age=16)
    assert (item["state"], item["case"]["queue"], item["legal_hold"]) == ("pending_approval", "A", True)
    assert (await platform.creator(item))["policy_strikes"] == 0
    for who in ("app", "moderator", "admin"):
        view = await platform.item(item, who)
        assert (view["media"], view["caption"]) == ({}, None)
    assert "review" in (await platform.item(item, "senior"))["media"]["media"]["links"]
    for who in ("moderator", "admin"):
        assert (await platform.try_decision(item, "approve", who)).status_code == 403
    item = await platform.decide(item, "remove", "senior", category="minor_safety", reason="Private words")
    assert "Private words" not in item["notice"]["message"]
    assert (await platform.creator(item))["standing"] == "suspended"


async def test_moderator_who_finds_child_abuse_hides_it_and_a_senior_confirms(platform):
    item = await platform.submit(uncertain())
    link = (await platform.item(item, "moderator"))["media"]["media"]["links"]["review"]
    item = await platform.decide(item, "remove", category="minor_safety")
    assert (item["state"], item["case"]["queue"], item["legal_hold"]) == ("rejected", "A", True)
    assert (await platform.http.get(link)).status_code == 403
    assert (await platform.creator(item))["standing"] == "good"
    await platform.decide(item, "remove", "senior", category="minor_safety")
    assert (await platform.creator(item))["standing"] == "suspended"


async def test_spam_is_published_without_recommendation_and_without_a_notice(platform):
    item = await platform.submit(seen(Category.SPAM, 0.9))
    assert (item["state"], item["case"]["queue"], item["notice"]) == ("active", "C", None)
    assert not await platform.is_visible(item, "feed")


async def test_creators_own_repost_is_not_recommended_but_anothers_is_not_a_duplicate(platform):
    picture = portrait()
    await platform.submit(media=jpeg(picture), creator_id="ava")
    again = await platform.submit(media=jpeg(picture, quality=60), creator_id="ava")
    assert (again["state"], again["category"], again["case"]["queue"]) == ("active", "duplicate", "C")
    assert (await platform.submit(media=jpeg(picture), creator_id="bo"))["outcome"] == "publish"
