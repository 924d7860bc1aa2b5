from reelgate.domain.enums import Category
from tests.support.client import jpeg, ok
from tests.support.injection import racy, seen
from tests.workflows.test_campaigns import advert, licence


async def test_restricted_category_needs_a_person_and_documents_that_last_the_campaign(platform):
    item = await advert(platform, starts_in=-1, declared_category="alcohol", documents=licence(platform, 5))
    assert item["state"] == "pending_approval"
    refused = await platform.try_decision(item, "approve")
    assert (refused.status_code, "expire on" in refused.json()["detail"]) == (409, True)
    ok(await platform.call("app", "PATCH", f"/v1/items/{item['id']}", {"documents": licence(platform, 30)}))
    assert (await platform.settled(item))["state"] == "pending_approval"
    item = await platform.decide(item, "approve")
    assert (await platform.is_visible(item), await platform.is_visible(item, viewer={"age": 17})) == (True, False)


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
