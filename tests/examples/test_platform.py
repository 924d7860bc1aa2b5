"""The example platform, driven in Chromium from the pre-filter to a won appeal."""

import asyncio
import re
import runpy
from contextlib import AsyncExitStack
from pathlib import Path

import pytest
from fastapi import FastAPI
from playwright.async_api import expect

from cli.commands.models import export
from reelgate.moderation.webhooks.sender import WebhookSender
from reelgate.runtime.signed_links import Links
from tests.api.dashboard.browsing import PATIENCE_MS, PHONE, serving
from tests.support import drawing
from tests.support.browser import built_web_client, running_chromium
from tests.support.client import jpeg, ok

BACKEND = Path(__file__).parents[2] / "examples" / "platform" / "backend.py"

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture
async def reelgate_server():
    async with AsyncExitStack() as stack:
        yield stack


@pytest.fixture
async def page(platform, reelgate_server, tmp_path, monkeypatch):
    built_web_client()
    export(tmp_path / "prefilter.onnx")
    async with AsyncExitStack() as stack:
        # The backend needs the secret of an endpoint, whose address is known only once something listens.
        site = FastAPI()
        url = await stack.enter_async_context(serving(site))
        reelgate = await reelgate_server.enter_async_context(serving(platform.app))
        platform.services.links = Links("only for tests", reelgate)
        await platform.sql("DELETE FROM webhook_endpoints")
        endpoint = ok(await platform.call("admin", "POST", "/v1/webhooks", {"url": f"{url}/reelgate"}))
        variables = {"URL": reelgate, "APP": platform.keys["app"], "WEBHOOK_SECRET": endpoint["secret"]}
        for name, value in (variables | {"MODEL": str(tmp_path / "prefilter.onnx")}).items():
            monkeypatch.setenv(name, value)
        backend = runpy.run_path(str(BACKEND))["app"]
        await stack.enter_async_context(backend.router.lifespan_context(backend))
        site.mount("/", backend)
        stack.callback(asyncio.create_task(WebhookSender(platform.services).run()).cancel)
        page = await (await stack.enter_async_context(running_chromium())).new_page()
        page.set_default_timeout(PATIENCE_MS)
        await page.goto(url)
        yield page


async def post(page, content: bytes, caption: str) -> None:
    await page.get_by_label("Photo or video").set_input_files(
        {"name": "a", "mimeType": "image/jpeg", "buffer": content}
    )
    await page.get_by_label("Caption").fill(caption)
    await page.get_by_role("button", name="Post").dblclick()


async def test_a_post_is_filtered_uploaded_shown_reported_removed_and_restored(platform, page, reelgate_server):
    status, feed, mine = page.get_by_role("status"), page.locator("#feed article"), page.locator("#mine article")
    await platform.get("/v1/prefilter")
    await platform.apply_policy("nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE]}")
    await post(page, jpeg(drawing.portrait()), "Me")
    await expect(status).to_contain_text("not uploaded")
    assert (await platform.get("/v1/items"))["items"] == []

    async with page.expect_request(lambda request: request.method == "PUT") as upload:
        await post(page, jpeg(), "<b>Hills</b>, by ana@example.com")
    assert (await upload.value).url.startswith(platform.services.links.absolute("/uploads/"))
    await expect(feed).to_contain_text("ana: <b>Hills</b>, by [removed]")
    await expect(feed.locator("img")).to_have_js_property("naturalWidth", 320)
    [row] = await platform.sql("SELECT id, submission ->> 'client_nsfw_score' AS score FROM items")
    item = {"id": row["id"]}
    assert float(row["score"]) < 0.2

    await page.get_by_label("You are").fill("bo")
    await page.set_viewport_size(PHONE | {"height": 400})
    await feed.get_by_label("Reason").select_option("hate")
    await feed.get_by_role("button", name="Report").click()
    await expect(status).to_contain_text("Thank you")
    await expect(status).to_be_in_viewport()
    await platform.decide(await platform.settled(item), "remove", category="hate", reason="Mocks a group")
    await expect(feed).to_have_count(0)

    await page.get_by_label("You are").fill("ana")
    await expect(mine).to_contain_text("Mocks a group")
    await expect(mine).to_contain_text("<b>Hills</b>")
    await expect(mine.locator("img")).to_have_js_property("naturalWidth", 320)
    await expect(mine.get_by_role("link", name="appeal")).to_have_attribute("href", re.compile("/notices/"))
    await mine.get_by_label("Why is this wrong?").fill("These are only hills")
    await post(page, jpeg(), "More hills")
    await expect(mine).to_have_count(2)
    await expect(mine.last.get_by_label("Why is this wrong?")).to_have_value("These are only hills")
    await mine.get_by_role("button", name="Appeal").click()
    await expect(status).to_contain_text("appeal was sent")
    await platform.decide(item, "approve", "senior", level="mild")
    await expect(feed).to_have_count(2)
    await page.get_by_label("Age", exact=True).fill("15")
    await expect(feed).to_have_count(1)
    warning = {"action": "warn", "category": "spam", "reason": "Too many hills"}
    ok(await platform.call("senior", "POST", "/v1/creators/ana/actions", warning))
    await expect(page.locator("#account")).to_contain_text("Too many hills")
    assert (await page.request.post(f"{page.url}reelgate", data="{}")).status == 401

    await reelgate_server.aclose()
    await expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
