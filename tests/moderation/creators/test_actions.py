"""A senior's actions on an account, where they meet strikes, pardons, items' appeals and deletion."""

from reelgate.domain.enums import Category
from reelgate.store import audit
from tests.moderation.creators.steps import ANA, act, events, held, pardon, standing, try_action, try_report
from tests.support.client import ok
from tests.support.consistency import differences
from tests.support.injection import typed


async def test_each_action_changes_the_standing_and_tells_the_creator_and_the_platform(platform):
    item = await platform.submit(creator_id="ana")
    for fields, status in (
        ({"action": "lift"}, 409),
        ({"action": "restore"}, 409),
        ({"action": "warn", "days": 1}, 422),
    ):
        assert (await try_action(platform, **fields)).status_code == status, fields
    assert (await try_action(platform, "warn", reason=" ")).status_code == 422

    warned = await act(platform, "warn")
    assert (warned["standing"], warned["policy_strikes"]) == ("warned", 0)
    assert warned["notice"]["message"] == "Your account has received a warning. Spam links."
    await act(platform, "restrict", days=2)
    assert (await platform.post(creator_id="ana", caption="Hello")).status_code == 403
    assert await platform.is_visible(item)
    await platform.skip(days=3)
    assert await standing(platform) == "warned"

    await act(platform, "suspend")
    assert not await platform.is_visible(item) and await platform.events(item, "item.purge")
    assert "has been lifted" in (await act(platform, "lift", "admin"))["notice"]["message"]
    assert await platform.is_visible(item)
    sent = await events(platform)
    assert [(one["sequence"], one["action"], one["standing"]) for one in sent] == [
        (1, "warn", "warned"),
        (2, "restrict", "restricted"),
        (3, "suspend", "suspended"),
        (4, "lift", "good"),
    ]
    assert len(await platform.sql("SELECT 1 FROM audit WHERE event = 'account_action'")) == 4


async def test_a_suspension_by_hand_and_one_from_strikes_end_each_by_itself(platform):
    await platform.apply_policy("strikes: {restrict_at: 1, suspend_at: 2}")
    items = [await held(platform) for _ in range(4)]
    for item in items[:2]:
        await platform.decide(item, "remove", category="hate")
    await act(platform, "suspend")
    await pardon(platform, items[1])
    assert await standing(platform) == "suspended"

    assert (await act(platform, "lift"))["confirmed_strikes"] == 1
    await platform.decide(items[2], "remove", category="hate")
    assert await standing(platform) == "suspended"
    ok(await platform.try_reversal(items[2]))
    assert await standing(platform) == "warned", "the first strike's restriction stays lifted"


async def test_only_a_senior_takes_ends_or_reads_a_child_safety_action(platform):
    item = await platform.submit(media=None, caption="Hello", creator_id="ana")
    assert (await try_action(platform, "suspend", "admin", category="minor_safety")).status_code == 403
    for action, end in (("suspend", "lift"), ("take_down", "restore")):
        account = await act(platform, action, category="minor_safety", reason="For seniors")
        assert account["history"][0]["reason"] == "For seniors"
        assert (await try_action(platform, end, "admin")).status_code == 403
    ok(await platform.call("senior", "POST", f"{ANA}/notes", {"text": "For seniors too", "child_safety": True}))
    ok(await platform.call("moderator", "POST", f"{ANA}/notes", {"text": "For all staff"}))
    for who in ("app", "moderator", "admin"):
        told = str([await platform.get(ANA, who), await platform.item(item, who), await events(platform)])
        assert "For seniors" not in told and ("For all staff" in told) == (who != "app"), who
    assert (await platform.item(item))["legal_hold"]
    await act(platform, "restore")
    await act(platform, "lift")

    await platform.decide(await held(platform), "remove", "senior", category="minor_safety")
    assert (await try_action(platform, "lift", "admin")).status_code == 403
    assert (await act(platform, "lift"))["standing"] == "warned"


async def test_a_takedown_is_reversed_and_every_other_decision_stands(platform):
    live, threat, later = [await platform.submit(media=None, caption=f"Day {n}", creator_id="ana") for n in range(3)]
    waiting, rejected = await held(platform), await platform.submit(typed(Category.HATE), creator_id="ana")
    await platform.report(threat, "bo", reason="violent_threat")
    account = await act(platform, "take_down")
    assert (account["items_changed"], account["policy_strikes"], account["taken_down"]) == (5, 1, True)
    assert (await act(platform, "take_down"))["items_changed"] == 0
    now = await platform.item(live)
    assert (now["state"], "Spam links" in now["notice"]["message"]) == ("removed", True)
    assert (await platform.item(waiting))["case"] is None
    assert (await platform.item(rejected))["notice"] == rejected["notice"]
    await platform.decide(threat, "remove", category="violence")
    later = await platform.appeal(later)
    assert (await platform.try_decision(later, "approve", "senior")).status_code == 403
    assert (await platform.decide(later, "approve", "other senior"))["state"] == "active"

    assert (await act(platform, "restore", "admin"))["items_changed"] == 4
    after = [await platform.item(item) for item in (live, threat, later, waiting, rejected)]
    assert [item["state"] for item in after] == ["active", "removed", "active", "pending_approval", "rejected"]
    assert (after[0]["notice"], after[3]["case"]["due_at"]) == (None, waiting["case"]["due_at"])
    assert await differences(platform.services) == []


async def test_deletion_erases_the_account_but_keeps_its_suspension(platform):
    async def traces():
        tables = ("creators", "account_facts", "cases", "account_reports", "audit")
        rows = [row for table in tables for row in await platform.sql(f"SELECT t::text FROM {table} t")]
        return [row[0] for row in rows if "Spam links" in row[0] or "Words of" in row[0] or '"ana' in row[0]]

    await act(platform, "warn")
    ok(await try_report(platform, "spam"))
    ok(await platform.call("app", "DELETE", "/v1/creators/bo"))
    assert not any("Words of" in row for row in await traces())
    ok(await platform.call("app", "DELETE", ANA))
    assert (await standing(platform), await traces()) == ("good", [])

    await act(platform, "suspend", category="minor_safety")
    ok(await platform.call("app", "DELETE", ANA))
    assert (await standing(platform), await traces()) == ("suspended", [])
    await act(platform, "lift")
    assert (await traces(), await platform.sql("SELECT FROM creators")) == ([], [])
    async with platform.services.session() as session:
        assert (await audit.verify(session)).faults == []
