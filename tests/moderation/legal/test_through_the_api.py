"""The legal duties through the real API, workflow and database."""

import re

import pytest

from api.legal.pages import REQUESTS_FOR_AN_ADDRESS
from reelgate.domain.enums import Category
from tests.support.client import jpeg, ok
from tests.support.consistency import differences
from tests.support.injection import typed

FORM = {"signature": "Bo Smith", "contact": "bo@example.org", "good_faith": "yes"}
WITH_THE_FORM = pytest.mark.parametrize("settings", [{"removal_form": True, "sweep_delay_seconds": 0}])


async def send(platform, path="/removal-requests", **fields):
    token = re.search(r'name="csrf" value="(\w+)"', (await platform.http.get(path)).text)[1]
    return await platform.http.post(path, data={"csrf": token} | fields)


async def told(platform, item):
    events = [event["data"] for event in await platform.events(item, "report.decided")]
    return [(one["reporter_id"], data["outcome"], one["can_contest"]) for data in events for one in data["reports"]]


@WITH_THE_FORM
async def test_a_request_from_the_form_removes_the_picture_and_its_copies(platform):
    picture = jpeg()
    item, copy = await platform.submit(media=picture, external_id="p-1"), await platform.submit(media=picture)
    status = (await send(platform, **FORM, location="It is at https://videos.example/p/p-1?t=3")).headers["location"]
    assert (await platform.settled(item))["case"]["queue"] == "A"
    await platform.decide(item, "approve", "other senior")
    assert (await send(platform, status, message="That is me")).status_code == 303
    await platform.decide(item, "remove", "senior", category="intimate_image")
    assert "was removed" in (await platform.http.get(status)).text
    assert (await platform.http.get(status + "0")).status_code == 404
    assert (await platform.swept(copy))["state"] == "removed"
    assert (await platform.submit(media=picture))["state"] == "rejected"
    assert (await platform.get("/v1/quality"))["removal_requests"]["answered_in_time"] == 1

    statements = await platform.get("/v1/statements", "app")
    assert [one["category_specification"] for one in statements["items"]] == [
        ["KEYWORD_NON_CONSENSUAL_IMAGE_SHARING"]
    ] * 4
    assert not re.search(f"Smith|{item['id']}|{item['creator_id']}|None", str(statements["items"]))
    ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))
    await platform.settle()
    (request,) = (await platform.get("/v1/removal-requests", "senior"))["items"]
    assert (request["outcome"], request["signature"], request["contact"]) == ("removed", "", "")
    assert await differences(platform.services) == []


@WITH_THE_FORM
async def test_a_request_that_names_no_item_keeps_its_time_and_the_form_is_limited(platform):
    item = await platform.submit()
    for missing in FORM:
        assert (await send(platform, **FORM | {missing: " "}, location="Somewhere")).status_code == 422
    answers = [await send(platform, **FORM, location="On Ana's page") for _ in range(REQUESTS_FOR_AN_ADDRESS + 1)]
    assert [answer.status_code for answer in answers[-2:]] == [303, 429]
    await platform.skip(hours=47)
    first, second, *_ = (await platform.get("/v1/removal-requests", "senior", answered=False))["items"]
    for request, item_id in ((first, item["id"]), (second, None)):
        ok(await platform.call("senior", "PUT", f"/v1/removal-requests/{request['id']}/item", {"item_id": item_id}))
    assert await platform.events(item, "removal_request.overdue") == []
    await platform.skip(hours=2)
    assert [event["data"]["request_id"] for event in await platform.events(item, "removal_request.overdue")] == [
        first["id"]
    ]
    figures = (await platform.get("/v1/quality"))["removal_requests"]
    assert (figures["overdue"], figures["without_an_item"]) == (
        REQUESTS_FOR_AN_ADDRESS - 1,
        REQUESTS_FOR_AN_ADDRESS - 2,
    )


@WITH_THE_FORM
async def test_each_link_in_a_request_is_followed_up(platform):
    item = await platform.submit(media=None, caption="Hello")
    links = f"https://videos.example/watch?v={item['id']} and https://videos.example/unknown"
    page = await platform.http.get((await send(platform, **FORM, location=links)).headers["location"])
    assert "Still open: 2 of" in page.text
    requests = (await platform.get("/v1/removal-requests", "senior"))["items"]
    assert [request["item_id"] for request in requests] == [item["id"], None]


async def test_reporters_learn_the_outcome_and_contest_it_once(platform):
    assert (await platform.http.get("/removal-requests")).status_code == 404
    assert (await platform.http.post("/removal-requests", data=FORM)).status_code == 404
    item = await platform.submit(media=None, caption="Hello")
    report = ok(await platform.try_report(item, "bo", "scam"))
    path, why = f"/v1/items/{item['id']}/reports/{report['id']}/contest", {"message": "It asks for money"}
    assert (await platform.call("app", "POST", path, why)).status_code == 409
    await platform.report(item, "cy", reason="scam")
    await platform.decide(item, "approve")
    assert ok(await platform.try_report(item, "di", "scam"))["outcome"] == "no_action"
    ok(await platform.call("app", "POST", path, why))
    await platform.decide(item, "approve", "senior")
    assert (await platform.call("app", "POST", path, why)).status_code == 409
    first = [(reporter, "no_action", True) for reporter in ("bo", "cy", "di")]
    assert await told(platform, item) == [*first, ("bo", "no_action", False)]


async def test_reported_evidence_outlasts_deletion_by_a_year(platform):
    item = await platform.report(await platform.submit(), "bo", reason="minor_safety")
    path = f"/v1/items/{item['id']}"
    assert (await platform.call("admin", "POST", f"{path}/authority-reports", {"reference": "1"})).status_code == 403
    ok(await platform.call("senior", "POST", f"{path}/authority-reports", {"reference": "1"}))
    await platform.decide(item, "approve", "senior")
    assert ok(await platform.call("app", "DELETE", f"/v1/creators/{item['creator_id']}"))["items_on_legal_hold"] == 1
    for days, erased in ((364, False), (3, True)):
        await platform.skip(days=days, reconcile=True)
        assert bool(await platform.sql("SELECT 1 FROM items WHERE media_erased_at IS NOT NULL")) is erased


async def test_a_removed_caption_is_mended_by_an_edit_and_keeps_its_strike(platform):
    item = await platform.decide(await platform.submit(typed(Category.HATE)), "remove", category="hate")
    item = await platform.edit(item, "A day at the harbour")
    assert (item["state"], item["notice"], (await platform.creator(item))["confirmed_strikes"]) == ("active", None, 1)
    ok(
        await platform.call(
            "senior", "POST", f"/v1/creators/{item['creator_id']}/actions", {"action": "suspend", "reason": "Spam"}
        )
    )
    statements = (await platform.get("/v1/statements"))["items"]
    assert [one.get("decision_account") for one in statements] == [None, "DECISION_ACCOUNT_SUSPENDED"]
    assert await differences(platform.services) == []
