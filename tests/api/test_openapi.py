"""The OpenAPI document, and its page as a newcomer uses it."""

import json
import re

import jsonschema
from playwright.async_api import expect

from reelgate.domain.enums import Category
from tests.api.dashboard.browsing import PATIENCE_MS, serving
from tests.api.test_access import ALLOWED, ROLES
from tests.support.browser import running_chromium
from tests.support.client import jpeg
from tests.support.injection import typed


def operations(document):
    return [(method.upper(), path, one) for path, ones in document["paths"].items() for method, one in ones.items()]


async def test_each_route_names_the_roles_that_it_lets_in(platform):
    allowed = {route.replace(":path", ""): roles for route, roles in ALLOWED.items()}
    for method, path, operation in operations(platform.app.openapi()):
        named = set(re.findall(r"`(\w+)`", operation["description"].rpartition("Role: ")[2]))
        roles = allowed[f"{method} {path}"]
        assert named == (set() if None in roles else roles & set(ROLES)), path


async def test_no_example_body_is_refused_as_invalid(platform):
    document, tried = platform.app.openapi(), 0
    item = await platform.submit(typed(Category.MISLEADING), media=None)
    for method, path, operation in operations(document):
        body = operation.get("requestBody", {}).get("content", {}).get("application/json", {})
        schema = document["components"]["schemas"].get(body.get("schema", {}).get("$ref", "").rpartition("/")[2], {})
        if (example := body.get("example") or schema.get("examples", [None])[0]) and "moderations" not in path:
            ids = {"item_id": item["id"], "case_id": "none", "creator_id": "ana", "batch_id": "none"}
            answer = await platform.call("admin", method, path.format(**ids), example)
            assert answer.status_code not in (400, 422, 500), (path, answer.text)
            tried += 1
    assert tried >= 10


async def test_events_have_exactly_the_fields_of_their_schemas(platform):
    document = platform.app.openapi()
    item = await platform.report(await platform.submit(media=None, caption="Hello"), "bo", reason="violent_threat")
    await platform.skip(minutes=16)
    item = await platform.decide(item, "remove", "senior", category="violence")
    await platform.decide(await platform.appeal(item), "approve", "other senior")
    events = await platform.events(item)
    assert len({event["type"] for event in events}) >= 6
    schemas = document["components"]["schemas"]
    for event in events:
        schema = document["webhooks"][event["type"]]["post"]["requestBody"]["content"]["application/json"]["schema"]
        jsonschema.validate(event, schema | {"components": document["components"]})
        data = schemas[schema["$ref"].rpartition("/")[2]]["properties"]["data"]["$ref"].rpartition("/")[2]
        assert set(event["data"]) <= set(schemas[data]["properties"]), event["type"]


async def test_the_first_try_it_out_uploads_a_photo(platform):
    async with serving(platform.app) as url, running_chromium() as browser:
        page = await browser.new_page()
        page.set_default_timeout(PATIENCE_MS)
        await page.goto(f"{url}/docs")
        await page.get_by_role("button", name="Authorize").first.click()
        await page.locator(".modal-ux input").fill(platform.keys["app"])
        await page.locator(".modal-ux button.authorize").click()
        await page.locator(".modal-ux button.btn-done").click()
        route = page.locator("#operations-Items-submit_item")
        await route.locator(".opblock-summary-control").click()
        await route.get_by_role("button", name="Try it out").click()
        photo = {"name": "photo.jpg", "mimeType": "image/jpeg", "buffer": jpeg()}
        await route.locator('[data-property-name="media"] input[type=file]').set_input_files(photo)
        await expect(route.locator('[data-property-name="creator_id"] input').first).to_have_value("ana")
        async with page.expect_response(lambda response: "/v1/items" in response.url) as answer:
            await route.get_by_role("button", name="Execute").click()
        item = json.loads(await (await answer.value).text())
    assert "id" in item, item
    item = await platform.settled(item)
    assert (item["state"], list(item["media"]), item["title"], item["sponsored"]) == ("active", ["media"], "", False)
