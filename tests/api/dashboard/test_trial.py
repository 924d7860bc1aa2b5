"""The "try it" page, on the real models."""

from playwright.async_api import expect

from tests.api.dashboard.browsing import faults
from tests.support.client import jpeg
from tests.support.drawing import portrait

_TABLES = ("items", "cases", "creators", "webhook_deliveries", "statements", "audit")


async def test_a_trial_shows_its_verdict_and_stores_nothing(platform, tabs):
    async def stored():
        rows = [(await platform.sql(f"SELECT count(*) FROM {table}"))[0][0] for table in _TABLES]
        return rows, list(platform.services.settings.media_dir.rglob("*"))

    page = await tabs.open("mo", "/dashboard/try")
    before, chooser, scan = await stored(), page.locator("[type=file]"), page.get_by_role("button", name="Scan it")
    await page.get_by_label("Caption").fill("Write to ada@example.com")
    await chooser.set_input_files({"name": "notes.jpg", "mimeType": "image/jpeg", "buffer": b"not a picture"})
    await scan.click()
    await expect(page.get_by_role("alert")).to_contain_text("media")
    tabs.forgive(415)

    await chooser.set_input_files({"name": "hills.jpg", "mimeType": "image/jpeg", "buffer": jpeg(portrait())})
    await expect(page.get_by_text("hills.jpg")).to_be_visible()
    await scan.click()
    await expect(page.get_by_role("heading", level=1)).to_have_text("Published with limits")
    await expect(page.get_by_text("Write to [removed]")).to_be_visible()
    assert await stored() == before
    assert await faults(page) == []
