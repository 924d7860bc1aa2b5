"""Finding and deciding many cases at once, in Chromium."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.async_api import expect

from reelgate.domain.enums import Category
from tests.api.dashboard.browsing import faults, press
from tests.support.client import eventually, ok
from tests.support.consistency import differences
from tests.support.injection import typed, uncertain

# The spam is injected. The real classifier takes a prize for a scam, which would move some cases to queue B.
WAVE = "Our new album is out today, and this is our favourite track number {}"
_STANDING = """SELECT id, state, notice::text, under_review,
    (SELECT due_at FROM cases WHERE item_id = items.id AND closed_at IS NULL),
    (SELECT count(*) FROM strikes WHERE item_id = items.id AND withdrawn_at IS NULL) AS strikes,
    (SELECT suspended OR restricted_until IS NOT NULL FROM creators WHERE id = creator_id) AS barred
    FROM items ORDER BY id"""


@pytest.mark.slow
async def test_fifty_alike_spam_cases_are_cleared_in_three_clicks_and_one_more_puts_them_back(platform, tabs):
    await platform.apply_policy("categories: {spam: {action: hold, queue: C, strike: true}}")
    captions = [WAVE.format(number) + "!" * (number % 3) for number in range(50)] + ["Follow my other account for more"]
    platform.scanner.findings |= {caption: [typed(Category.SPAM)] for caption in captions}
    for number, caption in enumerate(captions):
        other = ok(await platform.post(caption=caption, creator_id=f"bot-{number % 11}", wait=0))
    await platform.settle()
    before = await platform.sql(_STANDING)
    assert {(row["state"], row["strikes"], row["barred"]) for row in before} == {("pending_approval", 0, False)}

    page = await tabs.open("mo", "/dashboard?queue=C")
    await page.get_by_role("link", name="Alike text").click()
    await page.get_by_role("button", name="Decide 50").click()
    for effect in ("50 × is rejected", "11 × gives a first strike", "6 × suspends the account"):
        await expect(page.locator("#if-removed")).to_contain_text(effect)
    await page.get_by_role("button", name="Remove the selected").click()
    await expect(page.locator(".toast")).to_contain_text("Removed 50 cases.")
    removed = [row for row in await platform.sql(_STANDING) if row["id"] != other["id"]]
    assert {(row["state"], row["strikes"], row["barred"], row["under_review"]) for row in removed} == {
        ("rejected", 1, True, False)
    }
    assert all("A strike was added" in row["notice"] for row in removed)

    await page.get_by_role("button", name="Undo").click()
    await expect(page.locator(".toast")).to_contain_text("Reopened 50 cases.")
    await platform.settle()
    assert await platform.sql(_STANDING) == before
    assert await differences(platform.services) == []


async def test_a_selection_in_the_grid_outlasts_a_refresh_and_one_case_can_be_left_out(platform, tabs):
    items = [await platform.submit(uncertain()) for _ in range(3)]
    page = await tabs.open("mo", "/dashboard?queue=B&view=grid")
    await press(page, "d")
    await expect(page.get_by_role("alert")).to_have_text("Select at least one case.")
    tabs.forgive(422)
    await press(page, "j", "x")
    await page.locator("[name=cases]").last.click(modifiers=["Shift"])
    await platform.submit(uncertain())
    await page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    await expect(page.locator("#count-B")).to_have_text("4")
    await expect(page.locator("[data-selected]")).to_have_text("3 selected")

    assert await platform.history(items[0], "media_revealed") == []
    await press(page, "v")
    await eventually(lambda: platform.history(items[0], "media_revealed"))
    await press(page, "d")
    await expect(page.locator("#if-approved")).to_contain_text("3 × goes live")
    assert await faults(page) == []
    await page.locator("[name=cases]").first.uncheck()
    await page.get_by_role("button", name="Approve the selected").click()
    await expect(page.locator(".toast")).to_contain_text("Approved 2 cases.")
    assert [(await platform.settled(item))["state"] for item in items] == ["pending_approval", "active", "active"]


async def test_lists_keep_markup_as_text_and_show_no_child_safety_content(platform, staff):
    for caption in ("<b>Lantern</b> festival tonight", "<b>Lantern</b> festival tonight!"):
        await platform.submit(typed(Category.MISLEADING), media=None, caption=caption)
    child = await platform.report(await platform.submit(caption="Lantern secret"), "ann", reason="minor_safety")
    for name in ("mo", "ada", "sam"):
        visitor = await staff.visitor(name)
        for path in (
            "?queue=B",
            "?queue=B&view=grid",
            "?queue=B&view=text",
            "/search?q=lantern&state=&since=2020-01-01",
        ):
            assert "&lt;b&gt;Lantern" in await visitor.read(f"/dashboard{path}"), path
        assert (child["id"] in await visitor.read("/dashboard/search?q=lantern")) == (name == "sam")
        pages = [await visitor.read(f"/dashboard{path}") for path in ("?queue=A", "?queue=A&view=grid", "/search")]
        pages.append((await visitor.submit("/dashboard/bulk/preview", cases=child["case"]["id"])).text)
        assert not any("secret" in page or f"/media/{child['id']}" in page for page in pages), name
    assert "Nothing matches" in await visitor.read("/dashboard/search?q=lantern&until=2020-01-01")
    assert "cannot be searched for" in await visitor.read("/dashboard/search?q=%21")


async def test_a_preview_stays_current_and_a_batch_names_its_refusals_and_is_undone_later(platform, tabs):
    items = [await platform.submit(typed(Category.MISLEADING), media=None) for _ in range(3)]
    page = await tabs.open("mo", "/dashboard?queue=B")
    await press(page, "*", "d")
    await expect(page.locator("#if-approved")).to_contain_text("3 × goes live")
    await page.locator("[name=cases]").first.uncheck()
    await expect(page.locator("#if-approved")).to_contain_text("2 × goes live", timeout=10_000)
    await page.get_by_role("link", name="Overview").click()
    await page.wait_for_url("**/overview")
    await page.go_back()
    await expect(page.locator("#if-approved")).to_contain_text("2 × goes live")

    ok(await platform.call("other moderator", "POST", f"/v1/cases/{items[1]['case']['id']}/claim"))
    await page.get_by_role("button", name="Approve the selected").click()
    refused = page.get_by_role("group", name="Refused")
    await expect(refused).to_contain_text(items[1]["id"][-8:])
    await expect(refused).to_contain_text(re.compile(r"other moderator.* \d\d:\d\d UTC"))
    assert await faults(page) == []
    assert (await platform.settled(items[2]))["state"] == "active"
    assert (await (await tabs.staff.visitor("mia")).get(urlsplit(page.url).path)).status_code == 404

    await page.get_by_role("link", name="Batches", exact=True).click()
    await page.get_by_role("button", name="Undo").click()
    await expect(page.locator(".toast")).to_contain_text("Reopened 1 case.")
    assert (await platform.settled(items[2]))["state"] == "pending_approval"
