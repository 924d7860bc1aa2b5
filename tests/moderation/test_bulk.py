"""One decision on many cases."""

from reelgate.domain.enums import Category
from tests.support.client import ok
from tests.support.consistency import differences
from tests.support.injection import typed, uncertain

REMOVAL = {"action": "remove", "category": "hate", "reason": "Against the rules"}


def ids(*items) -> list[str]:
    return [item["case"]["id"] for item in items]


async def send(platform, case_ids, who="moderator", to="", headers=None, **decision):
    body = {"case_ids": case_ids} | decision
    return ok(await platform.call(who, "POST", f"/v1/cases/decisions{to}", body, headers))


async def undo(platform, batch, who="moderator"):
    return ok(await platform.call(who, "POST", f"/v1/cases/decisions/{batch['batch_id']}/reversal", {"reason": "Slip"}))


def statuses(answer) -> list[int]:
    return [one["status"] for one in answer["results"]]


async def held(platform, **fields):
    return await platform.submit(typed(Category.MISLEADING), media=None, **fields)


async def test_a_preview_adds_up_strikes_and_one_reversal_puts_everything_back(platform):
    items = [await held(platform, creator_id="ana") for _ in range(5)]
    preview = await send(platform, ids(*items), to="/preview", **REMOVAL)
    assert preview["consequences"]["is rejected"] == 5
    assert preview["results"][4]["consequences"][1:] == ["gives a fifth strike", "suspends the account"]
    assert (await platform.creator(items[0]))["standing"] == "good"

    batch = await send(platform, ids(*items, items[0]), **REMOVAL)
    assert (batch["succeeded"], (await platform.creator(items[0]))["standing"]) == (5, "suspended")
    assert (await platform.history(items[0], "decision"))[0]["detail"]["batch"] == batch["batch_id"]
    assert statuses(await undo(platform, batch, "other moderator")) == [403] * 5
    assert statuses(await undo(platform, batch)) == statuses(await undo(platform, batch)) == [200] * 5
    for item in items:
        now = await platform.settled(item)
        assert (now["state"], now["notice"]) == (item["state"], item["notice"])
        assert now["case"]["due_at"] == item["case"]["due_at"]
    assert (await platform.creator(items[0]))["standing"] == "good"
    assert await differences(platform.services) == []


async def test_each_case_is_answered_as_its_preview_said(platform):
    plain, claimed, closed = [await held(platform) for _ in range(3)]
    child = await platform.report(await held(platform), "ann", reason="minor_safety")
    appealed = await platform.appeal(await held(platform))
    young = await platform.submit(uncertain(), creator_age=15)
    ok(await platform.call("other moderator", "POST", f"/v1/cases/{claimed['case']['id']}/claim"))
    await platform.decide(closed, "approve")
    wanted = [*ids(claimed, closed, child, appealed, young), "none", *ids(plain)]
    for to in ("/preview", ""):
        answer = await send(platform, wanted, "senior", to, **REMOVAL | {"category": "sexual"})
        assert statuses(answer) == [409, 409, 403, 409, 403, 404, 200], answer
    for fields in (REMOVAL | {"category": "minor_safety"}, {"action": "remove"}, {"action": "approve", "case_ids": []}):
        body = {"case_ids": ids(young)} | fields
        assert (await platform.call("senior", "POST", "/v1/cases/decisions", body)).status_code == 422


async def test_an_approval_answers_only_its_category_and_what_was_previewed(platform):
    spam = await platform.report(await held(platform), "ann", reason="spam")
    other, changed = await held(platform), await held(platform)
    answer = await send(platform, ids(spam, other), action="approve", category="spam")
    assert statuses(answer) == [200, 409]
    assert await platform.concerns(await platform.settled(spam)) == [("misleading", "B")]

    preview = await send(platform, ids(other, changed), to="/preview", action="approve")
    await platform.report(changed, "ann", reason="violent_threat")
    versions = {one["case_id"]: one["version"] for one in preview["results"]}
    assert statuses(await send(platform, ids(other, changed), action="approve", versions=versions)) == [200, 409]


async def test_a_repeat_takes_no_effect_and_a_reversal_spares_a_later_decision(platform):
    first, second = await held(platform), await held(platform)
    request = {"headers": {"Idempotency-Key": "wave"}, **REMOVAL}
    batch = await send(platform, ids(first, second), **request)
    assert await send(platform, ids(first, second), **request) == batch
    await platform.decide(await platform.appeal(second), "remove", "senior", category=None)
    assert statuses(await undo(platform, batch)) == [409, 200]
    await send(platform, ids(first, second), **request)
    assert [(await platform.settled(item))["state"] for item in (first, second)] == ["pending_approval", "rejected"]
