"""Second reviews, the team's figures and the transparency report, in the browser."""

from playwright.async_api import expect

from tests.api.dashboard.browsing import faults
from tests.support.injection import uncertain


async def test_a_blind_review_goes_to_a_senior_who_settles_it_and_reads_the_report(platform, tabs):
    await platform.apply_policy("queues: {second_review_rate: 1}")
    item = await platform.decide(await platform.report(await platform.submit(uncertain(), locale="en"), "bo"), "remove")

    page = await tabs.open("ada", "/dashboard/people")
    await page.get_by_role("row", name="mo Moderator").get_by_role("button", name="Change…").click()
    await page.locator("dialog[open]").get_by_label("Only these languages").fill("EN, pt-BR")
    await page.get_by_role("button", name="Save").click()
    await expect(page.locator("table")).to_contain_text("only en, pt")

    page = await tabs.open("mo", "/dashboard/second-reviews")
    await expect(page.get_by_role("link", name="Overview")).to_have_count(0)
    await page.get_by_role("button", name="Next review").click()
    await page.get_by_role("button", name="Reveal").click()
    await expect(page.get_by_alt_text("The uploaded picture")).to_be_visible()
    assert item["id"] not in await page.content() and await faults(page) == []
    await page.get_by_role("button", name="Approve").click()
    await expect(page.locator(".toast")).to_contain_text("No second review is waiting")

    page = await tabs.open("sam", "/dashboard/team")
    assert await faults(page) == []
    await page.get_by_role("button", name="Approve").click()
    await expect(page.locator(".toast")).to_contain_text("only if you reverse")
    await page.get_by_role("button", name="Use as a test").click()
    await expect(page.locator("section", has_text="Disagreements lost")).to_contain_text("1 of 1")
    await page.get_by_role("button", name="End the test").click()
    await expect(page.locator(".toast")).to_contain_text("The test has ended")

    await page.get_by_role("link", name="Transparency").click()
    await expect(page.get_by_role("row", name="Received: other reports")).to_contain_text("1")
    assert await faults(page) == []
    async with page.expect_download() as download:
        await page.get_by_role("link", name="Download CSV").click()
    assert "sexual,sexual,STATEMENT_CATEGORY_OTHER_VIOLATION_TC" in (await (await download.value).path()).read_text()
