"""Sequences in which two rules meet, each through the real API."""

import pytest

from reelgate.domain.enums import Category
from reelgate.domain.findings import Source
from tests.support.client import jpeg, ok
from tests.support.injection import explicit, racy, seen, typed, uncertain

CHILD = {"age": 13}
pytestmark = pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])


async def test_dismissing_a_spam_report_leaves_an_age_gate(platform):
    item = await platform.decide(
        await platform.report(await platform.submit(racy(0.6)), "ann", reason="spam"), "approve"
    )
    assert (item["level"], item["case"], await platform.is_visible(item, viewer=CHILD)) == ("sexualized", None, False)


async def test_dismissing_a_child_safety_report_leaves_an_explicit_rejection_queued(platform):
    item = await platform.report(await platform.submit(explicit()), "ann", reason="minor_safety")
    item = await platform.decide(item, "approve", "senior", category="minor_safety")
    assert (item["state"], item["legal_hold"]) == ("rejected", False)
    assert await platform.concerns(item) == [("sexual", "A")]


@pytest.mark.parametrize("confirmed", [True, False])
async def test_an_admin_who_deletes_a_child_safety_entry_releases_nothing(platform, confirmed):
    picture = jpeg()
    entry = await platform.bank(picture, "minor_safety")
    item = await platform.submit(media=picture)
    if confirmed:
        await platform.decide(item, "remove", "senior", category="minor_safety")
    ok(await platform.call("admin", "DELETE", f"/v1/banks/ban/entries/{entry}"))
    item = await platform.swept(item)
    assert (item["state"], item["legal_hold"], bool(item["case"])) == ("rejected", True, not confirmed)
    assert (await platform.submit(media=picture))["legal_hold"] == confirmed


async def test_an_admin_can_undo_no_part_of_a_child_safety_removal(platform):
    item = await platform.decide(await platform.submit(uncertain()), "remove", "senior", category="minor_safety")
    (entry,) = (await platform.get("/v1/banks/ban/entries"))["items"]
    for method, path, body in (
        ("POST", f"/v1/items/{item['id']}/strike/withdrawal", {"reason": "No"}),
        ("POST", f"/v1/items/{item['id']}/reversal", {"reason": "No"}),
        ("PUT", f"/v1/items/{item['id']}/legal-hold", {"reason": "No", "held": False}),
        ("DELETE", f"/v1/banks/ban/entries/{entry['id']}", None),
    ):
        assert (await platform.call("admin", method, path, body)).status_code == 403, path
    creator = await platform.creator(item)
    assert (creator["standing"], creator["last_violation_category"]) == ("suspended", "minor_safety")


async def test_a_senior_can_remove_an_appealed_item_for_child_safety(platform):
    item = await platform.appeal(await platform.submit(racy(0.6)))
    item = await platform.decide(item, "remove", "senior", category="minor_safety")
    assert (item["state"], item["legal_hold"], item["case"]) == ("removed", True, None)


async def test_a_threat_reported_during_an_appeal_is_in_queue_a(platform):
    item = await platform.report(
        await platform.appeal(await platform.submit(racy(0.6))), "ann", reason="violent_threat"
    )
    assert (item["case"]["queue"], round(platform.minutes_left(item))) == ("A", 15)
    item = await platform.decide(item, "approve")
    assert (item["case"]["queue"], item["appeal"]["decided_at"], item["level"]) == ("appeal", None, "sexualized")


async def test_a_threat_report_outlasts_the_dismissal_of_a_child_safety_report(platform):
    threat = await platform.report(await platform.submit(), "ann", reason="violent_threat")
    item = await platform.report(threat, "bo", reason="minor_safety")
    item = await platform.decide(item, "approve", "senior", category="minor_safety")
    assert (await platform.concerns(item), item["case"]["due_at"]) == ([("violence", "A")], threat["case"]["due_at"])


async def test_a_threat_report_outlasts_the_items_deletion_and_keeps_its_evidence(platform):
    item = await platform.report(await platform.submit(), "ann", reason="violent_threat")
    await platform.report(item, "ann", reason="spam")
    ok(await platform.call("app", "DELETE", f"/v1/creators/{item['creator_id']}"))
    kept = await platform.settled(item, "moderator")
    assert (kept["state"], await platform.concerns(kept)) == ("deleted", [("violence", "A")])
    assert (await platform.http.get(kept["media"]["media"]["links"]["review"])).is_success
    erased = await platform.decide(kept, "remove", category="violence")
    assert (erased["media"], erased["creator_id"], await platform.sql("SELECT * FROM strikes")) == ({}, None, [])
    assert not await platform.sql("SELECT 1 FROM facts WHERE fact ?| array['note', 'target']")


async def test_a_lost_appeal_adds_neither_a_strike_nor_a_ban(platform):
    picture = jpeg()
    item = await platform.appeal(await platform.submit(racy(0.6), surface="avatar", media=picture))
    item = await platform.decide(item, "remove", "senior")
    assert (item["state"], item["notice"]["kind"]) == ("rejected", "appeal_denied")
    assert (await platform.creator(item))["policy_strikes"] == 0
    assert (await platform.submit(media=picture))["state"] == "active"
    assert (await platform.try_appeal(item)).status_code == 409


async def test_a_moderator_cannot_remove_what_won_its_appeal_for_the_same_thing(platform):
    item = await platform.decide(await platform.appeal(await platform.submit(explicit())), "approve", "senior")
    item = ok(await platform.call("moderator", "POST", f"/v1/items/{item['id']}/case"))
    assert (await platform.try_decision(item, "remove")).status_code == 403
    assert (await platform.decide(item, "remove", category="copyright"))["state"] == "removed"


async def test_a_minors_item_removed_as_sexual_goes_to_the_seniors_with_no_strike_yet(platform):
    item = await platform.decide(await platform.report(await platform.submit(creator_age=15), "ann"), "remove")
    assert (item["state"], item["legal_hold"], await platform.concerns(item)) == (
        "removed",
        True,
        [("minor_safety", "A")],
    )
    assert (await platform.creator(item))["policy_strikes"] == 0
    assert (await platform.try_decision(item, "approve")).status_code == 403


async def test_the_ban_follows_a_seniors_correction(platform):
    picture = jpeg()
    item = await platform.report(await platform.submit(media=picture), "ann")
    item = await platform.decide(item, "remove", category="minor_safety")
    early = await platform.submit(media=picture)
    item = await platform.decide(item, "remove", "senior", category="spam")
    assert (early["legal_hold"], item["legal_hold"], item["category"], item["case"]) == (True, False, "spam", None)
    for copy in (await platform.item(early), await platform.submit(media=picture)):
        assert (copy["state"], copy["legal_hold"]) == ("active", False)


@pytest.mark.parametrize("reporter", ["ann", "bo"])
async def test_an_approval_of_other_words_does_not_clear_a_caption_that_is_put_back(platform, reporter):
    item = await platform.report(await platform.submit(caption="First words"), "ann", reason="hate")
    await platform.decide(await platform.edit(item, "Other words"), "approve")
    item = await platform.report(await platform.edit(item, "First words"), reporter, reason="hate")
    assert await platform.concerns(item) == [("hate", "B")]


async def test_a_removal_for_a_caption_that_was_blanked_bans_no_photo(platform):
    picture, weak = jpeg(), seen(Category.HATE, 0.6, asset="caption", source=Source.TYPED)
    item = await platform.edit(await platform.submit(weak, media=picture), "")
    assert (await platform.decide(item, "remove", category="hate"))["state"] == "removed"
    assert (await platform.submit(media=picture))["state"] == "active"


async def test_removing_a_repost_for_copyright_leaves_the_original(platform):
    picture = jpeg()
    original, repost = [await platform.submit(media=picture) for _ in range(2)]
    await platform.decide(await platform.report(repost, "ann", reason="copyright"), "remove", category="copyright")
    assert ((await platform.swept(original))["state"], (await platform.item(original))["case"]) == ("active", None)
    assert (await platform.submit(media=picture))["state"] == "pending_approval"


@pytest.mark.parametrize("finding", [uncertain(), typed(Category.HATE)], ids=["held", "rejected"])
async def test_a_sweep_finds_a_child_safety_match_in_an_item_that_is_not_live(platform, finding):
    picture = jpeg()
    item = await platform.submit(finding, media=picture)
    await platform.bank(picture, "minor_safety")
    item = await platform.swept(item)
    assert (item["legal_hold"], (await platform.concerns(item))[0]) == (True, ("minor_safety", "A"))


async def test_a_rollback_brings_back_what_the_policy_took_down(platform):
    item = await platform.submit(racy(0.3))
    await platform.apply_policy("preset: kids")
    assert (await platform.swept(item))["state"] == "removed"
    await platform.apply_policy("{}")
    item = await platform.swept(item)
    assert (item["state"], item["level"], item["notice"]) == ("active", "mild", None)


async def test_under_kids_an_approval_with_no_level_shows_no_mild_item_to_children(platform):
    item = await platform.submit(racy(0.3), typed(Category.MISLEADING))
    await platform.apply_policy("preset: kids")
    item = await platform.decide(await platform.swept(item), "approve")
    assert (item["level"], await platform.is_visible(item, viewer=CHILD)) == ("mild", False)


async def test_deleted_portfolio_items_do_not_count_as_reviewed(platform):
    await platform.apply_policy("overrides: {surface: {portfolio: {surface: {first_items_held: 2}}}}")
    for number in range(3):
        item = await platform.submit(media=None, caption=f"Study {number}", creator_id="painter", surface="portfolio")
        assert item["state"] == "pending_approval"
        ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))


async def test_a_private_item_is_never_recommended(platform):
    item = await platform.submit(surface="dm_attachment")
    contexts = ("feed", "trending", "search", "direct")
    assert [await platform.is_visible(item, context) for context in contexts] == [False, False, False, True]


async def test_a_sweeps_rejection_gives_no_strike_and_announces_none(platform):
    item = await platform.submit(caption="Come and zorble with us")
    await platform.apply_policy("lexicon: {terms: [{category: hate, strength: strong, words: [zorble]}]}")
    item = await platform.swept(item)
    assert (item["state"], (await platform.creator(item))["policy_strikes"]) == ("removed", 0)
    assert "strike" not in item["notice"]["message"]


async def test_an_advert_removed_as_mild_gives_no_strike(platform):
    item = await platform.report(await platform.submit(media=None, caption="New shoes", sponsored=True), "ann")
    item = await platform.decide(item, "remove", level="mild")
    assert (item["state"], (await platform.creator(item))["policy_strikes"]) == ("removed", 0)
