from datetime import timedelta
from functools import cache

from reelgate.domain.enums import Category
from tests.support.client import jpeg, ok
from tests.support.drawing import photo
from tests.support.injection import racy, seen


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


async def test_check_a_day_ahead_stops_an_advert_that_was_banned_meanwhile(platform):
    item = await advert(platform)
    ok(await platform.call("admin", "POST", "/v1/banks/ban/entries", files={"media": poster()}))
    await platform.skip(days=4)
    assert (await platform.item(item))["state"] == "rejected"
    assert not await platform.events(item, "item.pre_distribution")


async def test_restricted_category_needs_a_person_and_documents_that_last_the_campaign(platform):
    item = await advert(platform, starts_in=-1, declared_category="alcohol", documents=licence(platform, 5))
    assert item["state"] == "pending_approval"
    refused = await platform.try_decision(item, "approve")
    assert (refused.status_code, "expire on" in refused.json()["detail"]) == (409, True)
    ok(await platform.call("app", "PATCH", f"/v1/items/{item['id']}", {"documents": licence(platform, 30)}))
    assert (await platform.settled(item))["state"] == "pending_approval"
    item = await platform.decide(item, "approve")
    assert (await platform.is_visible(item), await platform.is_visible(item, viewer={"age": 17})) == (True, False)


async def test_advert_with_no_end_date_comes_down_when_its_licence_lapses(platform):
    fields = {"sponsored": True, "declared_category": "alcohol", "documents": licence(platform, 5)}
    item = await platform.decide(await platform.submit(media=poster, **fields), "approve")
    assert item["state"] == "active"
    await platform.skip(days=7)
    assert (await platform.item(item))["state"] == "pending_approval"


async def test_political_advert_is_for_a_senior(platform):
    item = await advert(platform, seen(Category.POLITICAL, 0.9))
    assert (await platform.try_decision(item, "approve")).status_code == 403
    assert (await platform.decide(item, "approve", "senior"))["state"] == "approved"


async def test_mildly_suggestive_advert_is_rejected_with_no_strike(platform):
    item = await advert(platform, racy(0.3))
    assert (item["state"], (await platform.creator(item))["policy_strikes"]) == ("rejected", 0)


async def test_small_advert_is_refused_with_the_sizes_that_would_do(platform):
    refused = await platform.post(jpeg(), sponsored=True)
    assert (refused.status_code, "1080" in refused.json()["detail"]) == (422, True)
