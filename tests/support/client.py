"""The API as a platform's backend and its moderators use it."""

import asyncio
import io
import itertools
import json
import time
from pathlib import Path

import httpx2
from PIL import Image

from tests.support.drawing import photo

_seeds = itertools.count(1000)
ADULT = {"age": 30, "show_restricted": True}


def jpeg(picture: Image.Image | None = None, quality: int = 85) -> bytes:
    """By default, a picture unlike any other."""
    out = io.BytesIO()
    (picture or photo((320, 240), seed=next(_seeds))).save(out, "JPEG", quality=quality)
    return out.getvalue()


def ok(response: httpx2.Response):
    assert response.is_success, f"{response.status_code} {response.text}"
    return response.json() if response.content else None


async def eventually(look, good=bool, seconds: float = 60):
    """The first result of `look` that is good."""
    deadline = time.monotonic() + seconds
    while not good(result := await look()):
        assert time.monotonic() < deadline, f"still {result!r}"
        await asyncio.sleep(0.05)
    return result


class Client:
    """`keys` has the names app, moderator, other moderator, senior, other senior and admin."""

    def __init__(self, http: httpx2.AsyncClient, keys: dict[str, str]):
        self.http, self.keys = http, keys

    async def call(self, who: str, method: str, path: str, body=None, headers=None, **options) -> httpx2.Response:
        headers = {"Authorization": f"Bearer {self.keys[who]}"} | (headers or {})
        return await self.http.request(method, path, json=body, headers=headers, **options)

    async def get(self, path: str, who: str = "admin", **params):
        return ok(await self.call(who, "GET", path, params=params))

    async def post(
        self, media: bytes | Path | None = None, wait: float = 60, headers=None, **fields
    ) -> httpx2.Response:
        fields = {"creator_id": f"creator-{next(_seeds)}"} | fields
        options = {"params": {"wait": wait}, "headers": headers}
        if media is None:
            return await self.call("app", "POST", "/v1/items", fields, **options)
        form = {name: value if isinstance(value, str) else json.dumps(value) for name, value in fields.items()}
        files = {"media": ("upload", media.read_bytes() if isinstance(media, Path) else media)}
        return await self.call("app", "POST", "/v1/items", data=form, files=files, **options)

    async def item(self, item, who: str = "app"):
        return await self.get(f"/v1/items/{item['id']}", who)

    async def reaches(self, item, state: str):
        return await eventually(lambda: self.item(item), lambda now: now["state"] == state)

    async def try_decision(self, item, action: str, who: str = "moderator", **fields) -> httpx2.Response:
        case = item["case"] or (await self.item(item))["case"]
        if action == "remove":
            fields = {"category": "sexual", "reason": "Against the rules"} | fields
        return await self.call(who, "POST", f"/v1/cases/{case['id']}/decision", {"action": action} | fields)

    async def try_report(self, item, reporter: str, reason: str = "inappropriate") -> httpx2.Response:
        body = {"reporter_id": reporter, "reason": reason}
        return await self.call("app", "POST", f"/v1/items/{item['id']}/reports", body)

    async def try_appeal(self, item) -> httpx2.Response:
        return await self.call("app", "POST", f"/v1/items/{item['id']}/appeal", {"message": "Please look again"})

    async def try_reversal(self, item, who: str = "moderator", **fields) -> httpx2.Response:
        return await self.call(who, "POST", f"/v1/items/{item['id']}/reversal", {"reason": "A slip"} | fields)

    async def preview(self, item, action: str, who: str = "moderator", **fields):
        return ok(await self.call(who, "POST", f"/v1/cases/{item['case']['id']}/preview", {"action": action} | fields))

    async def concerns(self, item) -> list[tuple[str | None, str]]:
        """The category and queue of each open one."""
        card = await self.get(f"/v1/cases/{item['case']['id']}", "senior")
        return [(concern["category"], concern["queue"]) for concern in card["concerns"]]

    async def bank(self, picture: bytes, category: str) -> str:
        options = {"params": {"category": category}, "files": {"media": ("banned", picture)}}
        return ok(await self.call("admin", "POST", "/v1/banks/ban/entries", **options))["ids"][0]

    async def visibility(self, item, context: str = "direct", viewer=ADULT):
        body = {"viewer": viewer, "context": context, "item_ids": [item["id"]]}
        return ok(await self.call("app", "POST", "/v1/visibility", body))["results"][item["id"]]

    async def is_visible(self, item, context: str = "direct", viewer=ADULT) -> bool:
        return (await self.visibility(item, context, viewer))["allowed"]

    async def creator(self, item):
        return await self.get(f"/v1/creators/{item['creator_id']}")

    async def history(self, item, event: str | None = None):
        rows = (await self.get(f"/v1/items/{item['id']}/history", "senior"))["items"]
        return [row for row in rows if event in (None, row["event"])]
