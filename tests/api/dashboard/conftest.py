import pytest
from playwright.async_api import expect

from tests.api.dashboard.browsing import PATIENCE_MS, Tabs, serving
from tests.api.dashboard.staff import Staff
from tests.support.browser import running_chromium

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture
async def staff(platform):
    staff = Staff(platform)
    await staff.hire()
    return staff


@pytest.fixture(scope="package")
async def chromium():
    async with running_chromium() as browser:
        yield browser


@pytest.fixture
async def tabs(chromium, platform, staff):
    async with serving(platform.app) as url:
        tabs = Tabs(chromium, url, staff)
        yield tabs
        await tabs.close()
    assert tabs.complaints == []
