import asyncio
from datetime import datetime, timedelta

from reelgate.domain.enums import Category
from tests.support.client import ok
from tests.support.injection import typed, uncertain


async def struck(platform, count, creator="max"):
    """Items that the machine rejected with a strike, which no person has confirmed yet."""
    return [await platform.submit(typed(Category.HATE), media=None, creator_id=creator) for _ in range(count)]


async def confirm(platform, *items):
    for answer in await asyncio.gather(*(platform.try_decision(item, "remove", category="hate") for item in items)):
        ok(answer)


async def standing(platform):
    creator = await platform.get("/v1/creators/max")
    return creator["policy_strikes"], creator["standing"]


async def test_automatic_strikes_show_at_once_but_only_confirmed_ones_restrict(platform):
    assert await standing(platform) == (0, "good")
    items = await struck(platform, 3)
    assert await standing(platform) == (3, "warned")
    await confirm(platform, *items)
    assert await standing(platform) == (3, "restricted")

    refused = await platform.post(creator_id="max", caption="Hello")
    until = refused.json()["restricted_until"]
    assert (refused.status_code, until in refused.json()["detail"]) == (403, True)
    assert abs(datetime.fromisoformat(until) - platform.services.clock() - timedelta(days=7)) < timedelta(hours=1)
    await platform.skip(days=7, hours=1)
    assert (await platform.submit(creator_id="max"))["state"] == "active"


async def test_five_decided_at_the_same_moment_suspend_and_a_withdrawal_lifts_that(platform):
    live = await platform.submit(creator_id="max")
    waiting = await platform.submit(uncertain(), creator_id="max")
    items = await struck(platform, 5)
    await confirm(platform, *items)
    assert await standing(platform) == (5, "suspended")
    assert (await platform.visibility(live))["reason"] == "creator_suspended"
    assert (await platform.http.get(live["media"]["media"]["links"]["public"])).status_code == 404
    assert (await platform.post(creator_id="max", caption="Hello")).status_code == 403
    assert (await platform.decide(waiting, "approve"))["state"] == "approved"

    for item in items[:3]:
        path = f"/v1/items/{item['id']}/strike/withdrawal"
        ok(await platform.call("senior", "POST", path, {"reason": "Quoted to object"}))
    assert (await platform.call("senior", "POST", path, {"reason": "Again"})).status_code == 409
    assert await standing(platform) == (2, "warned")
    assert await platform.is_visible(live)
    assert (await platform.settled(waiting))["state"] == "active"


async def test_strikes_expire_after_90_days_and_then_no_longer_add_up(platform):
    await confirm(platform, *await struck(platform, 2))
    await platform.skip(days=89)
    assert await standing(platform) == (2, "warned")
    await platform.skip(days=2)
    assert await standing(platform) == (0, "good")
    assert (await platform.get("/v1/creators/max"))["last_violation"]
    await confirm(platform, *await struck(platform, 1))
    assert await standing(platform) == (1, "warned")


async def test_removal_for_a_category_that_gives_no_strike_withdraws_the_machines(platform):
    (item,) = await struck(platform, 1)
    await platform.decide(item, "remove", category="spam")
    assert await standing(platform) == (0, "good")
    kinds = [event["type"] for event in await platform.events(item) if event["type"].startswith("strike")]
    assert kinds == ["strike.added", "strike.withdrawn"]
