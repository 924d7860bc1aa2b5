import pytest

from reelgate.domain.findings import Scan
from reelgate.moderation.policies import sweeps
from reelgate.moderation.sweep_requests import note_models
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import racy, uncertain

KIDS = "preset: kids\n"


async def swept(platform):
    await platform.skip(minutes=2)
    await platform.reconcile()
    page = await eventually(lambda: platform.get("/v1/sweeps"), lambda page: page["items"][0]["finished_at"])
    await platform.settle()
    return page["items"][0]


async def test_fault_in_a_draft_names_its_line_and_changes_nothing(platform):
    for path in ("/v1/policy/validate", "/v1/policy/replay", "/v1/policy"):
        refused = await platform.call("admin", "POST", path, {"text": "levels:\n  safe_up_to: 0.1\n  mild_upto: 0.4\n"})
        assert (refused.status_code, refused.json()["errors"][0]["line"]) == (422, 3)
    assert (await platform.get("/v1/policy"))["version"] == 0


async def test_new_version_needs_no_restart_and_a_rollback_is_a_version_too(platform):
    await platform.apply_policy(KIDS)
    item = await platform.submit(racy(0.3))
    assert (item["state"], item["policy_version"]) == ("rejected", 1)
    assert (await platform.call("admin", "POST", "/v1/policy", {"text": "{}", "based_on": 0})).status_code == 409
    ok(await platform.call("admin", "POST", "/v1/policy/rollback", {"version": 0}))
    item = await platform.submit(racy(0.3))
    assert (item["state"], item["policy_version"]) == ("active", 2)
    assert [one["version"] for one in (await platform.get("/v1/policy/versions"))["items"]] == [2, 1]


async def test_override_applies_to_its_city_alone(platform):
    await platform.apply_policy("overrides: {city: {Oslo: {levels: {highest: safe}}}}")
    states = [(await platform.submit(racy(0.3), city=city))["state"] for city in ("Oslo", "Lima")]
    assert states == ["rejected", "active"]


async def test_phones_get_the_thresholds_in_force_and_their_score_only_adds_caution(platform):
    await platform.apply_policy("levels: {sexualized_up_to: 0.6}")
    answer = await platform.get("/v1/prefilter", "app")
    assert answer.pop("classes") and answer == {"block_over": 0.92, "hide_from": 0.6, "policy_version": 1}
    assert (await platform.submit(client_nsfw_score=0.7))["state"] == "pending_approval"
    assert (await platform.submit(uncertain(), client_nsfw_score=0))["state"] == "pending_approval"


async def test_replay_foretells_what_the_sweep_then_does(platform, monkeypatch):
    monkeypatch.setattr(sweeps, "PAGE", 2)
    items = [await platform.submit(racy(score)) for score in (0.3, 0.1, 0.1, 0.1, 0.6)]
    replay = ok(await platform.call("admin", "POST", "/v1/policy/replay", {"text": KIDS}))
    assert (replay["checked"], replay["transitions"]) == (5, {"restrict > reject": 2})
    assert {(await platform.item(item))["state"] for item in items} == {"active"}

    await platform.apply_policy(KIDS)
    sweep = await swept(platform)
    removed = {item["id"] for item in items if (await platform.item(item))["state"] == "removed"}
    assert removed == {difference["item_id"] for difference in replay["differences"]}
    assert (sweep["checked"], sweep["flagged"], len(platform.scanner.orders)) == (5, 2, 5)


async def test_sweep_reads_the_words_again_for_a_new_term_and_gives_no_strike(platform):
    item = await platform.submit(caption="You are such a glorpnax")
    await platform.apply_policy("lexicon: {terms: [{words: [glorpnax], category: hate, strength: strong}]}")
    await swept(platform)
    assert (await platform.item(item))["state"] == "removed"
    assert (await platform.creator(item))["policy_strikes"] == 0


async def test_sweep_sends_an_older_match_of_a_new_ban_to_review(platform):
    picture = jpeg()
    item, other = await platform.submit(media=picture), await platform.submit()
    ok(await platform.call("admin", "POST", "/v1/banks/ban/entries", files={"media": picture}))
    await swept(platform)
    item = await platform.item(item)
    assert (item["state"], item["case"]["queue"]) == ("pending_approval", "B")
    assert (await platform.item(other))["state"] == "active"


async def test_new_models_scan_live_items_again(platform):
    item = await platform.submit()
    platform.scanner.findings[item["id"]] = [racy(0.6)]
    for stamp in ("old", "new"):
        async with platform.services.transaction() as tx:
            await note_models(tx, stamp)
    assert (await swept(platform))["cause"] == "models"
    assert (await platform.item(item))["level"] == "sexualized"


async def test_what_a_new_text_model_finds_in_a_live_item_goes_to_review_until_an_edit(platform, monkeypatch):
    with monkeypatch.context() as older:
        nothing = {"checks": {"text": "done"}, "models": {"meaning": "older"}}
        older.setattr("reelgate.detectors.text.detector.TextDetector.scan", lambda *_: Scan.model_validate(nothing))
        item = await platform.submit(media=None, caption="I will kill you")
    for stamp in ("old", "new"):
        async with platform.services.transaction() as tx:
            await note_models(tx, stamp)
    await swept(platform)
    item = await platform.item(item)
    assert (item["state"], item["notice"]) == ("active", None)
    assert [category for category, _ in await platform.concerns(item)].count("violence") == 1
    ok(await platform.call("app", "PATCH", f"/v1/items/{item['id']}", {"title": "A day out"}))
    assert (await platform.settled(item))["state"] == "active"
    assert (await platform.edit(item, caption="I will kill you tonight"))["state"] == "removed"


async def test_approval_meets_the_policy_of_its_own_day(platform):
    item = await platform.submit(surface="portfolio", caption="A study of a glorpnax")
    await platform.apply_policy("lexicon: {terms: [{words: [glorpnax], category: hate, strength: strong}]}")
    item = await platform.decide(item, "approve")
    assert (item["state"], item["published_at"]) == ("rejected", None)


async def test_an_unsupported_language_is_sampled_or_held_and_a_moderator_can_clear_it(platform):
    caption = "Leero tugenda mu katale okugula ebibala ebirungi"
    await platform.apply_policy("checks: {unsupported_language: sample}")
    item = await platform.submit(media=None, caption=caption)
    assert (item["state"], item["case"]["queue"], item["notice"]) == ("active", "C", None)
    assert (item["languages"], item["checks"]["text"]) == (["lg"], "unsupported_language")
    await platform.apply_policy("checks: {unsupported_language: publish}")
    live = await platform.submit(media=None, caption=caption)
    await platform.apply_policy("{}")
    item = await platform.submit(media=None, caption=caption)
    assert (item["state"], item["case"]["queue"]) == ("pending_approval", "B")

    # A sweep and a report's re-scan hide no live post and release no held one. An edit is a new upload.
    await platform.apply_policy("levels: {safe_up_to: 0.19}")
    await platform.skip(minutes=2)
    assert (await platform.swept(live))["state"] == "active"
    live = await platform.report(live, "viewer")
    assert (live["state"], live["policy_version"]) == ("active", 4)
    ok(await platform.call("admin", "POST", f"/v1/items/{item['id']}/rescan"))
    assert (await platform.settled(item))["state"] == "pending_approval"
    assert (await platform.edit(live, f"{caption} nnyo"))["state"] == "pending_approval"
    assert (await platform.decide(item, "approve"))["state"] == "active"


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
async def test_a_sweep_for_a_term_wakes_only_the_items_that_have_it_in_any_spelling(platform):
    captions = ("A day at the harbour", "What a zorble he is", "What a z0rb1e he is", "That glorpnax again")
    items = [await platform.submit(media=None, caption=caption) for caption in captions]
    for words, flagged, rejected in (("zorble", 2, [1, 2]), ("zorble, glorpnax", 1, [1, 2, 3]), ("glorpnax", 2, [3])):
        await platform.apply_policy(f"lexicon: {{terms: [{{category: hate, strength: strong, words: [{words}]}}]}}")
        await platform.swept(items[0])
        assert [at for at, item in enumerate(items) if (await platform.item(item))["state"] != "active"] == rejected
        assert (await platform.get("/v1/sweeps"))["items"][0]["flagged"] == flagged
