"""What a vendor's people and keys read and do, and the daily cap."""

import pytest

from reelgate.accounts.users import Reach, change_person
from reelgate.domain.enums import Queue
from reelgate.domain.errors import Invalid
from tests.api.dashboard.staff import Staff
from tests.moderation.privacy.test_reading import all_that_is_read, requests_about
from tests.support.client import ok
from tests.support.injection import explicit, uncertain


async def test_a_confined_person_or_key_reads_nothing_of_other_items_on_any_route(platform):
    def posted(name, *findings, **fields):
        return platform.submit(*findings, caption=f"Lantern {name}", creator_id="ana", external_id=name, **fields)

    own = await posted("theirs", uncertain(), country="BR")
    others = [
        await posted("hiddenabroad", uncertain(), country="DE"),
        await posted("hiddennowhere", uncertain()),
        await platform.report(await posted("hiddenurgent", country="BR"), "bo", reason="violent_threat"),
        await posted("hiddenlive", country="BR"),
    ]
    await platform.apply_policy("categories: {spam: {notice: hiddenpolicy}}")
    staff = Staff(platform)
    await staff.hire()
    facts = await platform.sql("SELECT count(*) FROM facts")
    for name, role in (("mo", "moderator"), ("sam", "senior")):
        await platform.add_key(name, role, queues=["B", "C"], countries=["br"])
        async with platform.services.transaction() as tx:
            await change_person(tx, name, queues=[Queue.B, Queue.C], reach=Reach(countries=["BR"]))
        requests = [one for one in requests_about(platform.app, others) if one[0] != "DELETE"]
        read = await all_that_is_read(platform, name, await staff.visitor(name), requests)
        marks = ("hiddenab", "hiddenno", "hiddenur", "hiddenli", "hiddenpo", *(f"/media/{one['id']}" for one in others))
        assert [key for key, text in read.items() if any(mark in text for mark in marks)] == []
        assert [one["id"] for one in (await platform.get("/v1/items", name))["items"]] == [own["id"]]
        page = await (await staff.visitor(name)).get(f"/dashboard/cases/{own['case']['id']}")
        assert page.status_code == 200 and not [one for one in others if one["id"] in page.text]
        for item in others[:3]:
            assert (await platform.try_decision(item, "approve", name)).status_code == 403
        bulk = {"action": "remove", "category": "spam", "reason": "No", "item_ids": [one["id"] for one in others]}
        assert ok(await platform.call(name, "POST", "/v1/cases/decisions", bulk))["succeeded"] == 0
    assert await platform.sql("SELECT count(*) FROM facts") == facts

    link = (await platform.item(own, "mo"))["media"]["media"]["links"]["review"]
    assert [(await platform.http.get(link)).status_code for _ in range(2)] == [200, 200]
    assert [row["actor"] for row in await platform.history(own, "media_revealed")] == ["mo", "mo"]
    await platform.decide(own, "approve", "mo")
    ok(await platform.try_reversal(own, "mo"))
    await platform.decide(own, "approve", "mo")
    await platform.skip(minutes=6)
    assert (await platform.call("mo", "GET", f"/v1/items/{own['id']}")).status_code == 403


async def test_a_language_limits_the_next_case_and_an_admin_cannot_be_limited(platform):
    caption = "Hoje fomos ao mercado comprar pão e frutas para o almoço de domingo"
    await platform.submit(uncertain(), caption="We went to the market for bread and fruit today")
    portuguese = await platform.submit(uncertain(), caption=caption)
    await platform.add_key("vendor", languages=["pt-BR"])
    assert ok(await platform.call("vendor", "POST", "/v1/cases/next"))["item_id"] == portuguese["id"]
    assert len((await platform.get("/v1/cases", "vendor"))["items"]) == 1
    with pytest.raises(Invalid, match="reads every item"):
        await platform.add_key("boss", "admin", languages=["pt"])


async def test_the_daily_cap_spares_a_person_only_while_a_colleague_can_meet_the_deadline(platform):
    async def urgent():
        return await platform.report(await platform.submit(media=None, caption="Hello"), "bo", reason="violent_threat")

    async def next_for(who):
        return ok(await platform.call(who, "POST", "/v1/cases/next"))

    await platform.apply_policy("queues: {daily_cap_a: 1}")
    await platform.decide(await urgent(), "approve")
    alone = await urgent()
    assert (await next_for("moderator"))["item_id"] == alone["id"]
    await platform.decide(alone, "approve")

    await platform.decide(await platform.submit(uncertain()), "approve", "other moderator")
    spared = await urgent()
    refusal = await platform.try_decision(spared, "approve")
    assert (await next_for("moderator"), refusal.status_code, "cap of 1" in refusal.text) == (None, 409, True)
    await platform.skip(minutes=12.5)
    assert (await next_for("moderator"))["item_id"] == spared["id"]


async def test_an_appeal_that_the_other_seniors_are_confined_from_is_reported_as_having_no_senior(platform):
    await platform.sql("UPDATE api_keys SET revoked_at = now() WHERE name = 'other senior'")
    await platform.add_key("vendor", "senior", countries=["BR"])
    alarms = {}
    for country in ("BR", "DE", None):
        item = await platform.submit(explicit(), **({"country": country} if country else {}))
        item = await platform.appeal(await platform.decide(item, "remove", "senior"))
        alarms[country] = [event["data"]["why"] for event in await platform.events(item, "case.escalated")]
    assert alarms == {"BR": [], "DE": ["no_eligible_senior"], None: ["no_eligible_senior"]}
    assert "reelgate_cases_without_a_senior 2.0" in (await platform.call("admin", "GET", "/metrics")).text
