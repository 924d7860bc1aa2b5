from datetime import timedelta
from functools import cache

from tests.support.client import jpeg, ok
from tests.support.drawing import photo
from tests.workflows.steps import steps


@cache
def poster():
    return jpeg(photo((1080, 1080)))


async def advert(platform, *findings, starts_in=3, ends_in=10, **fields):
    now = platform.services.clock()
    dates = {"campaign_start": now + timedelta(days=starts_in), "campaign_end": now + timedelta(days=ends_in)}
    fields |= {name: moment.isoformat() for name, moment in dates.items()}
    return await platform.submit(*findings, media=poster, sponsored=True, **fields)


def licence(platform, days):
    return [{"kind": "alcohol_licence", "expires_on": str(platform.services.clock().date() + timedelta(days=days))}]


async def test_campaign_waits_is_released_a_day_ahead_runs_and_expires(platform):
    item = await advert(platform)
    assert (item["state"], item["media"]["media"]["links"]) == ("approved", {})
    await platform.skip(hours=47)
    assert not await platform.events(item, "item.pre_distribution")

    await platform.skip(hours=2)
    assert len(await platform.events(item, "item.pre_distribution")) == 1
    served = await platform.http.get((await platform.item(item))["media"]["media"]["links"]["public"])
    ages = dict(part.split("=") for part in served.headers["Cache-Control"].split(", ")[1:])
    assert (round(int(ages["max-age"]) / 86_400), int(ages["s-maxage"])) == (8, 86_400)
    assert not await platform.is_visible(item)

    await platform.skip(hours=24)
    assert await platform.is_visible(item, "feed")
    await platform.skip(days=7)
    assert ((await platform.item(item))["state"], await platform.is_visible(item)) == ("expired", False)
    assert await platform.workflow_of(item).result() == "expired"
    waits = [
        step for step in await steps(platform, item) if step.startswith(("waiting", "publish", "campaign running"))
    ]
    assert waits == ["waiting to publish", "publish", "waiting to publish", "publish", "campaign running"]


async def test_check_a_day_ahead_stops_an_advert_that_was_banned_meanwhile(platform):
    item = await advert(platform)
    ok(await platform.call("admin", "POST", "/v1/banks/ban/entries", files={"media": poster()}))
    await platform.skip(days=4)
    assert (await platform.item(item))["state"] == "rejected"
    assert not await platform.events(item, "item.pre_distribution")


async def test_advert_with_no_end_date_comes_down_when_its_licence_lapses(platform):
    fields = {"sponsored": True, "declared_category": "alcohol", "documents": licence(platform, 5)}
    item = await platform.decide(await platform.submit(media=poster, **fields), "approve")
    assert item["state"] == "active"
    await platform.skip(days=7)
    assert (await platform.item(item))["state"] == "pending_approval"
