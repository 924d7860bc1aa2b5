"""Chromium, and the web client built for it."""

import os
import shutil
import subprocess
from contextlib import asynccontextmanager
from functools import cache
from pathlib import Path

import pytest
from filelock import FileLock
from playwright.async_api import async_playwright

WEB_CLIENT = Path(__file__).parents[2] / "clients" / "web"

# Each new window would render an address bar that nobody sees, which costs more than the page.
_UNSEEN = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI"
_SPARE_PROCESSES = "SpareRendererForSitePerProcess,RenderDocument"
# This switch replaces Playwright's own, so it must also keep Chromium off the network and from holding input.
_QUIET = "MediaRouter,DialMediaRouteProvider,Translate,OptimizationHints,AutofillServerCommunication,PaintHolding"
_SWITCHES = ["--disable-gpu", f"--disable-features={_UNSEEN},{_SPARE_PROCESSES},{_QUIET}"]


def required_program(name: str) -> str:
    if not (program := shutil.which(name)):
        message = f"{name} is not on the PATH. On Debian: apt-get install {name}"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(message)
    return program


@asynccontextmanager
async def running_chromium():
    program = required_program("chromium")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=program, args=_SWITCHES)
        yield browser
        await browser.close()


@cache
def built_web_client() -> Path:
    """The `dist` folder. Only a step whose inputs have changed runs, as another test process may be serving it."""
    npm = required_program("npm")
    sources = [*WEB_CLIENT.glob("src/*"), *WEB_CLIENT.glob("*.js*")]
    steps = (
        (["ci", "--no-audit", "--no-fund"], "node_modules/.package-lock.json", [WEB_CLIENT / "package-lock.json"]),
        (["run", "build"], "dist/worker.js", sources),
    )
    with FileLock(WEB_CLIENT / ".build.lock"):
        for command, output, inputs in steps:
            made = WEB_CLIENT / output
            if not made.exists() or any(path.stat().st_mtime > made.stat().st_mtime for path in inputs):
                subprocess.run([npm, *command], cwd=WEB_CLIENT, check=True, timeout=600)
    return WEB_CLIENT / "dist"
