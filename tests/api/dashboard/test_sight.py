"""From a sentence to a bulk decision, and from a vision finding to its second, in Chromium."""

from playwright.async_api import expect

from reelgate.domain.enums import Category
from reelgate.domain.findings import VISION
from tests.api.dashboard.browsing import faults, press
from tests.api.dashboard.staff import case_path
from tests.support.drawing import clip
from tests.support.injection import seen
from tests.support.sight import showing, vector_of


async def test_a_moderator_finds_live_items_by_sight_removes_them_together_and_undoes_it(platform, tabs, tmp_path):
    cat, rocket = vector_of("chelsea"), vector_of("rocket")
    finding = seen(Category.VIOLENCE, 0.8, detector=VISION, label="a <b>wound</b>", seconds=(1.0, 1.5))
    video = await platform.submit(finding, media=clip(tmp_path / "a.mp4", 3, size=(96, 160)))
    await showing(platform, video, rocket, rocket, cat)
    photos = [await showing(platform, await platform.submit(), cat) for _ in range(2)]

    page = await tabs.open("mo", case_path(video))
    await expect(page.locator(".finding")).to_contain_text("Looks like “a <b>wound</b>”")
    await expect(page.locator("[data-position]")).to_have_text("0:01.0")
    await page.get_by_role("link", name="More like this").click()
    await expect(page.locator(".grid li")).to_have_count(2)

    await page.get_by_label("What a picture or video shows").fill("a cat")
    await press(page, "Enter")
    await page.get_by_role("link", name="At 0:02.0").click()
    await expect(page.locator("[data-position]")).to_have_text("0:02.0")
    assert await platform.history(video, "media_revealed") == []
    await press(page, "v")
    await page.locator("video").evaluate("video => video.readyState > 1 || new Promise(r => video.onloadeddata = r)")
    await expect(page.locator("[data-position]")).to_have_text("0:02.0")
    await page.go_back()

    await page.get_by_label("Select all").check()
    assert await faults(page) == []
    await page.get_by_role("button", name="Decide together").click()
    await expect(page.locator("#if-removed")).to_contain_text("2 × is removed")
    await page.get_by_role("button", name="Remove the selected").click()
    await expect(page.locator(".toast")).to_contain_text("Removed 3 items.")
    assert [(await platform.settled(item))["state"] for item in photos] == ["removed"] * 2
    await page.get_by_role("button", name="Undo").click()
    await expect(page.locator(".toast")).to_contain_text("Reopened 3 cases.")
    assert [(await platform.settled(item))["state"] for item in photos] == ["active"] * 2
    assert page.url.endswith("/dashboard/search?shows=a+cat")
