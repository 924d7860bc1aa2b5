"""The built web client on a page in Chromium, with the exported model."""

import base64
from contextlib import asynccontextmanager
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from fastapi import FastAPI
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles
from playwright.async_api import Page

from cli.commands.models import export
from reelgate import Screener, Submission, parse_policy
from reelgate.detectors.nudity.detector import NudityDetector
from reelgate.domain.enums import Surface
from reelgate.policy.prefilter import Prefilter, prefilter
from reelgate.scanning.registry import default_registry
from reelgate.scanning.scanner import Scanner
from tests.api.dashboard.browsing import serving
from tests.support.browser import built_web_client, running_chromium

_PAGE = """<!doctype html><title>Pre-filter</title><script type="module">
import { Prefilter } from "/dist/index.js";
Object.assign(window, { Prefilter, filter: new Prefilter({ modelUrl: "files/model.onnx", rulesUrl: "/rules" }) });
</script>"""
_CHECK = """async (data) => {
    const file = new Blob([Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0))]);
    const began = performance.now();
    return { ...(await filter.check(file)), ms: performance.now() - began };
}"""


@cache
def _scanner() -> Scanner:
    return Scanner(replace(default_registry(), frames=[NudityDetector()], files=[]))


def server_score(path: Path, policy: str = "") -> float:
    verdict = Screener(parse_policy(policy), _scanner()).screen(Submission(creator_id="ana"), {"media": path})
    return verdict.signals.sexual_score


@dataclass
class Device:
    folder: Path
    page: Page = field(init=False)
    rules: Prefilter = field(init=False)

    def use(self, policy: str = "", surface: Surface = Surface.REEL) -> None:
        self.rules = prefilter(parse_policy(policy), 0, surface)

    async def check(self, path: Path) -> dict:
        return await self.page.evaluate(_CHECK, base64.b64encode(path.read_bytes()).decode())


@asynccontextmanager
async def running_device(folder: Path):
    export(folder / "model.onnx")
    device, site = Device(folder), FastAPI()
    device.use()
    site.get("/")(lambda: HTMLResponse(_PAGE))
    site.get("/rules")(lambda: device.rules)
    site.mount("/dist", StaticFiles(directory=built_web_client()))
    site.mount("/files", StaticFiles(directory=folder))
    async with serving(site) as url, running_chromium() as browser:
        device.page = await browser.new_page()
        await device.page.goto(url)
        yield device
