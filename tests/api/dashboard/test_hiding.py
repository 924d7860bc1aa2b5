"""A blur or mute hides what it answers, through the API and from the review page."""

from playwright.async_api import expect

from reelgate.domain.enums import Category
from reelgate.domain.findings import Kind, Source
from tests.api.dashboard.browsing import faults, press, press_and_load
from tests.api.dashboard.staff import case_path
from tests.api.dashboard.test_muting import reel, silent_seconds, submit_spoken_number
from tests.support.injection import ZONE, seen, uncertain

SHOWN = seen(Category.PII, 0.95, kind=Kind.PHONE, source=Source.OCR, box=ZONE, seconds=(2, 4))
BOX, CORNER = ZONE.model_dump(), {"x": 0, "y": 0, "width": 0.1, "height": 0.1}


async def test_a_blur_or_mute_that_misses_its_finding_does_not_publish_it(platform, tmp_path):
    item = await submit_spoken_number(platform, tmp_path, SHOWN)
    for action, fields, cause in (
        ("blur_and_publish", {"zones": [{"box": BOX, "seconds": [11, 31]}]}, "ends at 6"),
        ("blur_and_publish", {"zones": [{"box": CORNER}]}, "in the picture at 2 to 4 s"),
        ("blur_and_publish", {"zones": [{"box": BOX, "seconds": [0, 3]}]}, "in the picture at 2 to 4 s"),
        ("mute_and_publish", {"mute": [{"seconds": [50, 60]}]}, "ends at 6"),
        ("mute_and_publish", {"mute": [{"seconds": [4, 5]}]}, "in the sound at 1 to 2 s"),
    ):
        response = await platform.try_decision(item, action, **fields)
        assert (response.status_code, cause in response.text) == (422, True), response.text

    item = await platform.decide(item, "blur_and_publish")
    assert (item["state"], await platform.concerns(item)) == ("pending_approval", [("pii", "B")])
    item = await platform.report(item, "ann", reason="violent_threat")
    item = await platform.decide(item, "mute_and_publish")
    assert (item["restrictions"], await platform.concerns(item)) == (["blurred", "muted"], [("violence", "A")])
    assert (await platform.try_decision(item, "mute_and_publish", mute=[{}])).status_code == 409
    assert (await platform.decide(item, "mute_and_publish", mute=[{}], category="violence"))["case"] is None


async def test_a_number_both_spoken_and_shown_is_two_concerns_that_say_where(platform, staff, tmp_path):
    item = await submit_spoken_number(platform, tmp_path, SHOWN)
    concerns = {one["name"]: one["id"] for one in (await platform.get(f"/v1/cases/{item['case']['id']}"))["concerns"]}
    shown = "personal data finding in the picture at 2 to 4 s"
    assert set(concerns) == {shown, "personal data finding in the sound at 1 to 2 s"}
    assert "loses its blur" in (await platform.preview(item, "approve", concerns=[concerns[shown]]))["consequences"]

    item, warning = await platform.decide(item, "approve", concerns=[concerns[shown]]), "in the picture is not blurred"
    assert (await platform.preview(item, "mute_and_publish"))["untouched"] == [f"the personal data {warning}"]
    visitor = await staff.visitor("mo")
    await visitor.submit(f"{case_path(item)}/decision", action="mute_and_publish")
    assert warning in await visitor.read("/dashboard")


async def test_the_page_leaves_an_urgent_report_open_and_mutes_only_the_seconds_typed(platform, tabs, tmp_path):
    reported = await platform.report(await platform.submit(uncertain()), "ann", reason="violent_threat")
    page = await tabs.open("mo", case_path(reported))
    await press(page, "b")
    await press_and_load(page, "Enter")
    await expect(page.locator(".toast")).to_contain_text("The violent threat report is still open.")
    assert await platform.concerns(await platform.settled(reported)) == [("violence", "A")]

    item = await platform.submit(uncertain(), media=reel(tmp_path))
    await page.goto(case_path(item))
    await press(page, "t")
    await page.locator("[name=mute_from]").fill("0")
    await page.locator("[name=mute_to]").fill("1")
    await expect(page.get_by_label("Only the seconds below")).to_be_checked()
    assert await faults(page) == []
    await press_and_load(page, "Enter")
    assert await silent_seconds(platform, item, tmp_path) == [0]
