"""Requests that the tests of a team share."""

import io
import zipfile

from tests.support.client import ok


async def take(platform, who: str):
    return ok(await platform.call(who, "POST", "/v1/second-reviews/next"))


async def answer(platform, who: str, review, given: str):
    return await platform.call(who, "POST", f"/v1/second-reviews/{review['id']}/answer", {"answer": given})


async def figures(platform, **period) -> dict[str, dict]:
    return {one["name"]: one for one in (await platform.get("/v1/quality/moderators", "senior", **period))["items"]}


def share(figure) -> tuple[int, int]:
    return figure["count"], figure["of"]


async def export(platform, creator_id: str) -> dict[str, bytes]:
    response = await platform.call("app", "GET", f"/v1/creators/{creator_id}/export")
    assert response.status_code == 200 and "content-length" not in response.headers
    with zipfile.ZipFile(io.BytesIO(response.content)) as bundle:
        return {name: bundle.read(name) for name in bundle.namelist()}
