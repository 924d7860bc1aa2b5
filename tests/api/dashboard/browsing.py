"""The API on a loopback port, and Chromium's tabs on it."""

import asyncio
import socket
from contextlib import asynccontextmanager, nullcontext

import uvicorn
from axe_playwright_python.async_playwright import Axe
from playwright.async_api import Browser, Page

from api.dashboard.auth import SESSION_COOKIE
from tests.api.dashboard.staff import Staff

LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 375, "height": 740}
_USUAL = {"locale": "en-US", "viewport": LAPTOP, "reduced_motion": "reduce"}
PATIENCE_MS = 90_000


@asynccontextmanager
async def serving(app):
    server = uvicorn.Server(uvicorn.Config(app, lifespan="off", log_config=None, timeout_graceful_shutdown=5))
    server.capture_signals = nullcontext
    with socket.create_server(("127.0.0.1", 0)) as listener:
        running = asyncio.create_task(server.serve([listener]))
        try:
            yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        finally:
            server.should_exit = True
            await running


class Tabs:
    """`complaints` gathers console errors, uncaught exceptions and requests to any other host."""

    def __init__(self, browser: Browser, url: str, staff: Staff):
        self.browser, self.url, self.staff = browser, url, staff
        self.complaints: list[str] = []
        self._contexts = []

    async def open(self, name: str | None, path: str, **options) -> Page:
        context = await self.browser.new_context(base_url=self.url, **_USUAL | options)
        context.set_default_timeout(PATIENCE_MS)
        self._contexts.append(context)
        if name:
            cookie = {"name": SESSION_COOKIE, "value": await self.staff.token(name), "path": "/dashboard"}
            await context.add_cookies([cookie | {"domain": "127.0.0.1"}])
        page = await context.new_page()
        page.on("console", lambda message: message.type == "error" and self.complaints.append(message.text))
        page.on("pageerror", lambda error: self.complaints.append(str(error)))
        page.on("request", self._note_if_foreign)
        await page.goto(path)
        return page

    def _note_if_foreign(self, request) -> None:
        if not request.url.startswith((self.url, "data:")):
            self.complaints.append(f"asked for {request.url}")

    def forgive(self, status: int) -> None:
        """Chromium logs each refusal, also one that the test asked for."""
        self.complaints = [text for text in self.complaints if f"responded with a status of {status}" not in text]

    async def close(self) -> None:
        for context in self._contexts:
            await context.close()


async def press(page: Page, *keys: str) -> None:
    for key in keys:
        await page.keyboard.press(key)


async def press_and_load(page: Page, *keys: str) -> None:
    async with page.expect_navigation():
        await press(page, *keys)


async def faults(page: Page) -> list[str]:
    """What axe finds, at any severity, and whether the page is wider than its window."""
    violations = (await Axe().run(page)).response["violations"]
    found = [f"{one['id']} ({one['impact']}): {node['html'][:120]}" for one in violations for node in one["nodes"]]
    if await page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth"):
        found.append("the page scrolls sideways")
    return [f"{page.url}: {fault}" for fault in found]
