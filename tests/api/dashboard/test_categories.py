"""A new rule in the browser, from a sentence to a swept library and back."""

import pytest
import skimage.data
from PIL import Image
from playwright.async_api import expect

from tests.api.dashboard.browsing import faults
from tests.support.client import jpeg, ok


def photo(name):
    return jpeg(Image.fromarray(getattr(skimage.data, name)()))


@pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])
async def test_an_admin_writes_a_rule_marks_its_matches_sweeps_and_rolls_back(platform, tabs):
    platform.scanner.embeds = True
    cat, coffee, rocket = [await platform.submit(media=photo(name)) for name in ("chelsea", "coffee", "rocket")]
    page = await tabs.open("ada", "/dashboard/policy")
    await page.get_by_role("link", name="Write a new category").click()
    await page.get_by_label("Pictures that show").fill("a cat\na cup of coffee")
    await expect(page.locator("#matches")).to_contain_text("It finds 2 of")
    await page.locator(f"[data-item='{coffee['id']}'] select").select_option("wrong")
    await expect(page.locator("#matches")).to_contain_text("It finds 1 of")
    async with page.expect_response("**/matches"):
        await page.locator(f"[data-item='{cat['id']}'] select").select_option("right")
    await expect(page.locator("#matches[aria-busy]")).to_have_count(0)
    await page.get_by_label("Name", exact=True).fill("No <b>cats")
    await page.get_by_label("What the creator is told").fill("This is a site for dogs.")
    assert await faults(page) == []
    await page.get_by_role("button", name="Preview changes").click()
    await expect(page.locator("#replay h2")).to_contain_text("1 of the newest 3 items")
    await page.get_by_label("Enforce").check()
    await page.get_by_role("button", name="Apply this draft").click()
    await expect(page.locator(".toast")).to_contain_text("Version 1 is in force")
    held = await platform.swept(cat)
    assert (held["state"], held["category"]) == ("pending_approval", "no_b_cats")
    assert "This is a site for dogs." in held["notice"]["message"]
    assert [(await platform.item(item))["state"] for item in (coffee, rocket)] == ["active"] * 2

    await page.get_by_role("link", name="No <b>cats").click()
    await expect(page.locator(f"[data-item='{coffee['id']}'] select")).to_have_value("wrong")
    await page.goto(page.url.split("/policy")[0] + "?queue=B")
    await expect(page.locator(".cases")).to_contain_text("No <b>cats")
    await page.get_by_role("link", name="Policy").click()
    await page.get_by_role("button", name="Roll back…").click()
    await page.get_by_role("button", name="Roll back to version 0").click()
    await expect(page.locator(".toast")).to_contain_text("Version 2 is in force")
    assert (await platform.swept(cat))["state"] == "active"

    by_example = {"right": [rocket["id"]]}
    found = ok(await platform.call("admin", "POST", "/v1/policy/categories/rockets/matches", by_example))
    assert [match["item_id"] for match in found["items"] if match["found"]] == [rocket["id"]]


async def test_a_senior_records_an_order_blocks_the_item_and_lifts_the_block(platform, tabs):
    item = await platform.submit(locale="ar")
    page = await tabs.open("sam", f"/dashboard/items/{item['id']}")
    await page.get_by_role("button", name="Authority's order…").click()
    for name, value in (("authority", "A ministry"), ("reference", "7"), ("countries", "in, de"), ("hours", "3")):
        await page.locator(f"#order [name={name}]").fill(value)
    await page.get_by_role("button", name="Record the order").click()
    await expect(page.locator(".toast")).to_contain_text("queue A")
    await page.get_by_role("button", name="Block in countries…").click()
    await page.locator("#block [name=countries]").fill("DE IN")
    await page.locator("#block [name=reason]").fill("It appears to be against the law.")
    await page.get_by_role("button", name="Block it").click()
    await expect(page.locator("main")).to_contain_text("Blocked in Germany and India")
    item = await platform.settled(item)
    assert (item["case"], item["blocked_in"]) == (None, ["DE", "IN"])
    here = page.url
    await page.goto(here.split("/dashboard")[0] + item["notice"]["appeal_url"].removeprefix("http://reelgate"))
    assert await page.evaluate("getComputedStyle(document.body).direction") == "rtl" and await faults(page) == []
    await page.goto(here)
    page.once("dialog", lambda asked: asked.accept())
    await page.get_by_role("button", name="Lift", exact=True).click()
    await expect(page.locator(".toast")).to_contain_text("It is lifted.")
    assert (await platform.settled(item))["blocked_in"] == []
