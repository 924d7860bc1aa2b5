"""An account's standing follows from its strikes and actions, and undoing one ends only what it caused."""

from datetime import timedelta

from reelgate.domain.enums import Category
from tests.moderation.creators.steps import ANA, act, delete, held, imported, pardon, standing, struck, try_action
from tests.support.client import jpeg, ok
from tests.support.consistency import differences
from tests.support.injection import typed


async def roll_back(platform, version: int) -> None:
    ok(await platform.call("admin", "POST", "/v1/policy/rollback", {"version": version}))


async def test_a_stricter_policy_does_not_turn_a_win_into_a_suspension(platform):
    items = await struck(platform, 3)
    await platform.apply_policy("strikes: {suspend_at: 2}")
    await platform.decide(await platform.appeal(items[2]), "approve", "senior")
    assert await standing(platform) == "warned"


async def test_a_rollback_ends_the_suspension_that_its_version_caused_and_causes_none(platform):
    await platform.apply_policy("{}")
    await platform.apply_policy("strikes: {restrict_at: 2, suspend_at: 2}")
    items = await struck(platform, 2)
    assert await standing(platform) == "suspended"
    await roll_back(platform, 1)
    assert await standing(platform) == "warned"
    await struck(platform, 1)
    await roll_back(platform, 2)
    assert await standing(platform) == "restricted"
    await pardon(platform, items[0])
    assert await standing(platform) == "warned"


async def test_a_pardon_covers_the_violation_that_it_was_for_and_no_later_one(platform):
    item = await platform.submit(typed(Category.HATE), media=None, creator_id="ana")
    await pardon(platform, item)
    await platform.decide(item, "remove", category="hate")
    assert await standing(platform) == "good"
    platform.scanner.findings["Something worse"] = [typed(Category.HATE)]
    await platform.decide(await platform.edit(item, "Something worse"), "remove", category="hate")
    assert (await platform.get(ANA))["confirmed_strikes"] == 1
    assert await differences(platform.services) == []


async def test_undo_withdraws_the_strike_of_a_deleted_post_and_of_a_deleted_account(platform):
    await platform.apply_policy("strikes: {restrict_at: 1, suspend_at: 1}")
    for whole_account in (False, True):
        item = await platform.report(await held(platform), "bo", reason="violent_threat")
        body = {"item_ids": [item["id"]], "action": "remove", "category": "violence", "reason": "A threat"}
        batch = ok(await platform.call("moderator", "POST", "/v1/cases/decisions", body))["batch_id"]
        await delete(platform, ANA if whole_account else f"/v1/items/{item['id']}")
        assert await standing(platform) == "suspended"
        undone = await platform.call("senior", "POST", f"/v1/cases/decisions/{batch}/reversal", {"reason": "A slip"})
        after = await platform.settled(item)
        assert (ok(undone)["refused"], after["state"], after["case"]) == (0, "deleted", None)
        assert await standing(platform) == "good"
    assert await platform.sql("SELECT id FROM creators UNION SELECT creator_id FROM strikes") == []


async def test_each_action_is_lifted_alone(platform):
    item = await platform.submit(media=None, caption="Hello", creator_id="ana")
    await struck(platform, 3)
    for action in ("warn", "suspend", "take_down", "take_down"):
        await act(platform, action)
    second, first, suspension, warning = (await platform.get(ANA))["history"]
    lifted = await act(platform, "lift", action_id=suspension["id"])
    assert lifted["standing"] == "restricted"
    assert "A suspension of your account has ended" in lifted["notice"]["message"]
    assert (await try_action(platform, "lift", action_id=suspension["id"])).status_code == 409
    (from_strikes,) = [one for one in lifted["in_force"] if one["from_strikes"]]
    lifted = await act(platform, "lift", action_id=from_strikes["id"])
    assert (lifted["standing"], lifted["warned_until"]) == ("warned", warning["until"])
    for takedown, state in ((first, "removed"), (second, "active")):
        await act(platform, "restore", action_id=takedown["id"])
        assert (await platform.item(item))["state"] == state


async def test_a_child_safety_takedown_suspends_holds_everything_and_sends_copies_to_the_seniors(platform, probes):
    picture, end = jpeg(), (platform.services.clock() + timedelta(hours=1)).isoformat()
    await platform.submit(media=picture, creator_id="ana")
    advert = await platform.submit(media=None, caption="Tea", creator_id="ana", sponsored=True, campaign_end=end)
    await platform.skip(hours=2)
    assert (await platform.item(advert))["state"] == "expired"
    assert (await act(platform, "take_down", category="minor_safety"))["standing"] == "suspended"
    later = await imported(platform, probes, "1")
    assert (later["state"], later["legal_hold"], (await platform.item(advert))["legal_hold"]) == ("removed", True, True)
    copy = await platform.submit(media=picture)
    assert (copy["state"], await platform.concerns(copy)) == ("rejected", [("minor_safety", "A")])

    assert (await act(platform, "restore"))["standing"] == "good"
    after = [await platform.item(one) for one in (advert, later, copy)]
    assert [(one["state"], one["legal_hold"]) for one in after] == [("expired", False), *[("active", False)] * 2]
    assert await differences(platform.services) == []


async def test_a_suspension_outlasts_the_deletion_of_the_account(platform):
    item = await platform.decide(await held(platform), "remove", "senior", category="minor_safety")
    ok(await platform.call("senior", "PUT", f"/v1/items/{item['id']}/legal-hold", {"held": False, "reason": "Over"}))
    for _ in range(2):
        await delete(platform, ANA)
        assert await standing(platform) == "suspended"
        assert (await platform.post(creator_id="ana", caption="Back again")).status_code == 403
        assert await platform.sql("SELECT FROM creators, strikes WHERE 'ana' IN (id, creator_id)") == []
    assert (await try_action(platform, "lift", "admin")).status_code == 403
    assert (await act(platform, "lift"))["standing"] == "good"
    assert (await platform.submit(creator_id="ana"))["state"] == "active"
