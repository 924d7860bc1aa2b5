import os
import shutil

import pytest
from playwright.async_api import async_playwright, expect

from tests.api.dashboard.browsing import PATIENCE_MS, Tabs, serving
from tests.api.dashboard.staff import Staff

expect.set_options(timeout=PATIENCE_MS)

# Each new window would render an address bar that nobody sees, which costs more than the page.
_UNSEEN = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI"
_SPARE_PROCESSES = "SpareRendererForSitePerProcess,RenderDocument"
# This switch replaces Playwright's own, so it must also keep Chromium off the network and from holding input.
_QUIET = "MediaRouter,DialMediaRouteProvider,Translate,OptimizationHints,AutofillServerCommunication,PaintHolding"
_SWITCHES = ["--disable-gpu", f"--disable-features={_UNSEEN},{_SPARE_PROCESSES},{_QUIET}"]


@pytest.fixture
async def staff(platform):
    staff = Staff(platform)
    await staff.hire()
    return staff


@pytest.fixture(scope="package")
async def chromium():
    if not (program := shutil.which("chromium")):
        message = "Chromium is not on the PATH. On Debian: apt-get install chromium"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=program, args=_SWITCHES)
        yield browser
        await browser.close()


@pytest.fixture
async def tabs(chromium, platform, staff):
    async with serving(platform.app) as url:
        tabs = Tabs(chromium, url, staff)
        yield tabs
        await tabs.close()
    assert tabs.complaints == []
