"""The three ways of applying a version, and the replay that comes before."""

import json

import pytest

from reelgate.domain.enums import Category
from reelgate.moderation.sweep_requests import note_models
from tests.support.client import jpeg, ok
from tests.support.consistency import differences
from tests.support.injection import racy, seen

KIDS = "preset: kids\n"
TERM = "lexicon: {terms: [{words: [zorblax], category: hate, strength: certain}]}\n"
MATCH = "Loving the zorblax challenge"


@pytest.fixture(autouse=True)
async def consistent(platform):
    yield
    assert await differences(platform.services) == []


async def sweep(platform):
    ok(await platform.call("admin", "POST", "/v1/sweeps"))
    await platform.swept(await platform.submit(media=None, caption="Hello"))


async def apply(platform, text, older_items):
    ok(await platform.call("admin", "POST", "/v1/policy", {"text": text, "older_items": older_items}))
    await sweep(platform)


async def roll_back(platform, version):
    ok(await platform.call("admin", "POST", "/v1/policy/rollback", {"version": version}))
    await sweep(platform)


async def replay(platform, text):
    return ok(await platform.call("admin", "POST", "/v1/policy/replay", {"text": text}))


async def standing(platform, item):
    item = await platform.item(item, "senior")
    return item["state"], item["case"] and item["case"]["queue"]


async def retitle(platform, item, title):
    ok(await platform.call("app", "PATCH", f"/v1/items/{item['id']}", {"title": title}))
    return await platform.settled(item)


async def test_replay_reads_the_words_again_and_foretells_the_sweep_and_the_way_back(platform):
    live, approved, removed, _ = [await platform.submit(caption=text) for text in (MATCH, MATCH, MATCH, "A sunset")]
    await platform.decide(await platform.report(approved, "viewer"), "approve")
    await platform.decide(await platform.report(removed, "viewer"), "remove", category="hate", bank=False)
    drafted = await replay(platform, TERM)
    listed = {one["item_id"]: (one["move"], one["words"]) for one in drafted["differences"]}
    assert listed == {item["id"]: ("comes_down", MATCH) for item in (live, approved)}
    assert (drafted["checked"], drafted["come_down"], drafted["come_back"]) == (4, 2, 0)
    assert [(one["setting"], one["after"]) for one in drafted["settings"]] == [
        ("lexicon.terms.hate.certain", ["zorblax"])
    ]
    for people, item in (("removed_by_people", removed), ("approved_by_people", approved)):
        counts = {"items": 1, "stopped_now": 0, "stopped_by_draft": 1}
        assert drafted[people] == counts | {"newly_stopped": [item["id"]], "no_longer_stopped": []}

    await apply(platform, TERM, "enforce")
    assert {(await standing(platform, item))[0] for item in (live, approved)} == {"removed"}
    assert (await replay(platform, TERM))["changed"] == 0
    back = await replay(platform, "{}")
    assert {one["item_id"]: one["move"] for one in back["differences"]} == dict.fromkeys(listed, "comes_back")
    await roll_back(platform, 0)
    assert [(await standing(platform, item))[0] for item in (live, approved, removed)] == [
        "active",
        "active",
        "removed",
    ]


async def test_words_that_were_seen_in_a_picture_are_replayed_and_sent_to_review(platform):
    item = await platform.submit()
    seen_words = json.dumps([{"asset": "media", "source": "ocr", "text": MATCH}])
    await platform.sql("UPDATE scans SET scan = jsonb_set(scan, '{passages}', $1::text::jsonb)", seen_words)
    assert [(one["move"], one["words"]) for one in (await replay(platform, TERM))["differences"]] == [
        ("comes_down", MATCH)
    ]
    await apply(platform, TERM, "review")
    case = await platform.get(f"/v1/cases/{(await platform.item(item))['case']['id']}", "moderator")
    assert "Posted before a change of policy" in json.dumps(case)
    await platform.decide(item, "approve")
    ok(await platform.call("moderator", "POST", f"/v1/items/{item['id']}/reversal", {"reason": "A slip"}))
    await sweep(platform)
    assert await standing(platform, item) == ("active", "B")


async def test_replay_withholds_child_safety_items_from_an_admin(platform):
    await platform.submit(seen(Category.MINOR_SAFETY, 0.99, strong=True), caption=f"{MATCH} again")
    await platform.submit(caption=MATCH)
    drafted = await replay(platform, TERM.replace("hate", "minor_safety"))
    assert (drafted["checked"], drafted["come_down"], drafted["unlisted"], drafted["differences"]) == (1, 1, 1, [])


async def test_an_older_item_is_kept_through_reports_rescans_banks_and_models(platform):
    item = await platform.submit(racy(0.3), caption=MATCH)
    await apply(platform, KIDS + TERM, "keep")
    assert (await platform.submit(caption=MATCH))["state"] == "rejected"
    assert await standing(platform, item) == ("active", None)

    await platform.decide(await platform.report(item, "viewer"), "approve", level="mild")
    ok(await platform.call("moderator", "POST", f"/v1/items/{item['id']}/rescan"))
    ok(await platform.call("admin", "POST", "/v1/banks/ban/entries", files={"media": jpeg()}))
    for stamp in ("old", "new"):
        async with platform.services.transaction() as tx:
            await note_models(tx, stamp)
    await sweep(platform)
    item = await platform.item(item)
    assert (item["state"], item["level"], item["case"], item["policy_version"]) == ("active", "mild", None, 0)
    assert (await replay(platform, KIDS + TERM))["come_down"] == 1


async def test_an_appeal_of_an_older_item_is_decided_under_its_own_version(platform):
    item = await platform.submit(racy(0.6), caption=MATCH)
    await apply(platform, KIDS + TERM, "keep")
    item = await platform.decide(await platform.appeal(item), "approve", "senior", level="mild")
    assert (item["state"], item["level"]) == ("active", "mild")


async def test_only_the_edited_text_of_an_older_item_meets_the_version_of_its_day(platform):
    item = await platform.submit(racy(0.3), caption=MATCH)
    await apply(platform, KIDS + TERM, "keep")
    assert (await retitle(platform, item, "My glorpnax"))["state"] == "active"
    await apply(platform, KIDS + TERM.replace("zorblax", "zorblax, glorpnax"), "keep")
    assert await standing(platform, item) == ("active", None)
    assert (await retitle(platform, item, "Your glorpnax"))["state"] == "removed"


async def test_a_kept_item_still_gets_new_deadlines_new_bans_and_child_safety_terms(platform):
    picture = jpeg()
    reported, banned = await platform.submit(), await platform.submit(media=picture)
    termed = await platform.submit(caption=MATCH)
    ok(await platform.call("admin", "POST", "/v1/banks/ban/entries", files={"media": picture}))
    await apply(platform, TERM.replace("hate", "minor_safety") + "queues: {deadlines: {B: {minutes: 60}}}", "keep")
    assert platform.minutes_left(await platform.report(reported, "viewer")) == pytest.approx(60, abs=2)
    assert await standing(platform, banned) == ("pending_approval", "B")
    assert await standing(platform, termed) == ("removed", "A")


async def test_a_milder_version_for_new_uploads_brings_nothing_back(platform):
    await apply(platform, TERM, "enforce")
    item = await platform.submit(caption=MATCH)
    await apply(platform, "{}", "keep")
    assert (await platform.submit(caption=MATCH, creator_id="another"))["state"] == "active"
    assert await standing(platform, item) == ("rejected", "B")


async def test_older_matches_stay_up_until_a_person_answers_and_the_answer_outlasts_enforcing(platform):
    passed, removed, waiting = [await platform.submit(caption=f"{MATCH} {number}") for number in range(3)]
    gated, other = await platform.submit(racy(0.3)), await platform.submit(caption="A sunset")
    await apply(platform, KIDS + TERM, "review")
    for item in (passed, removed, waiting, gated):
        assert await standing(platform, item) == ("active", "B")
    assert await standing(platform, other) == ("active", None)
    shown = await platform.item(waiting, "moderator")
    assert (shown["notice"], [one["span"] for one in shown["findings"] if one["span"]]) == (None, [[11, 18]])

    await platform.decide(passed, "approve")
    await platform.decide(removed, "remove", category="hate")
    assert "adults_only" in (await platform.decide(gated, "approve"))["restrictions"]
    await retitle(platform, waiting, "Day two")
    await apply(platform, KIDS + TERM + "levels: {safe_up_to: 0.21}", "keep")
    states = [await standing(platform, item) for item in (passed, removed, waiting, gated)]
    assert states == [("active", None), ("removed", None), ("active", "B"), ("active", None)]

    await apply(platform, KIDS + TERM, "enforce")
    assert [(await standing(platform, item))[0] for item in (passed, waiting, gated)] == [
        "active",
        "removed",
        "removed",
    ]


async def test_a_rollback_restores_the_choice_and_ends_unanswered_reviews(platform):
    item = await platform.submit(caption=MATCH)
    await apply(platform, TERM, "keep")
    newer = await platform.submit(caption=MATCH, creator_id="another")
    await apply(platform, TERM, "review")
    await apply(platform, TERM, "enforce")
    assert await standing(platform, item) == ("removed", "B")
    for version, expected in ((2, ("active", "B")), (1, ("active", None)), (2, ("active", "B")), (0, ("active", None))):
        await roll_back(platform, version)
        assert await standing(platform, item) == expected, version
        assert (await standing(platform, newer))[0] == ("rejected" if version else "active")
    applied = await platform.sql("SELECT detail FROM audit WHERE event = 'policy_applied' ORDER BY sequence")
    assert '"keep"' in applied[0]["detail"]
