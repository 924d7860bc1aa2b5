"""A small video platform on Reelgate. docs/integration.md explains each step, and how to run it.

It keeps its posts in memory and believes whatever name a request gives. A real one has a database and a sign-in.
"""

import os
import uuid
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path
from typing import Any
from urllib.parse import quote

import httpx2
from fastapi import FastAPI, HTTPException, Request
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from pydantic import BaseModel
from standardwebhooks.webhooks import Webhook, WebhookVerificationError

HERE = Path(__file__).parent
URL = os.environ.get("URL", "http://127.0.0.1:8000")
APP_KEY, WEBHOOK_SECRET = os.environ["APP"], os.environ["WEBHOOK_SECRET"]
MODEL = os.environ.get("MODEL", "prefilter.onnx")
UNREACHABLE = "Moderation cannot be reached. Try again in a moment."

Json = dict[str, Any]
posts: dict[str, Json] = {}
"""By our own id, which Reelgate knows as `external_id`."""
http = httpx2.AsyncClient(base_url=URL, headers={"Authorization": f"Bearer {APP_KEY}"}, timeout=30, trust_env=False)


@asynccontextmanager
async def lifespan(_: FastAPI) -> AsyncIterator[None]:
    async with http:
        yield


app = FastAPI(lifespan=lifespan)
app.mount("/prefilter", StaticFiles(directory=HERE.parents[1] / "clients/web/dist"))


async def reelgate(method: str, path: str, body: Json | None = None) -> Json:
    try:
        response = await http.request(method, path, json=body)
    except httpx2.TransportError:
        raise HTTPException(503, UNREACHABLE) from None
    if response.is_server_error:
        raise HTTPException(503, UNREACHABLE)
    if response.is_error:
        raise HTTPException(response.status_code, response.json()["detail"])
    reply: Json = response.json()
    return reply


@app.get("/")
def page() -> FileResponse:
    return FileResponse(HERE / "index.html")


# 1. The pre-filter's model and rules. The browser has no key, so the rules pass through here.


@app.get("/prefilter.onnx")
def model() -> FileResponse:
    return FileResponse(MODEL)


@app.get("/api/prefilter")
async def prefilter_rules() -> Json:
    return await reelgate("GET", "/v1/prefilter")


# 2. A direct upload. We fix the fields, and the browser sends the file to Reelgate.


class Draft(BaseModel):
    user: str
    caption: str
    client_nsfw_score: float | None = None


@app.post("/api/posts")
async def start_post(draft: Draft) -> Json:
    post_id = uuid.uuid4().hex
    fields = {"creator_id": draft.user, "external_id": post_id} | draft.model_dump(exclude={"user"})
    link = await reelgate("POST", "/v1/upload-links", fields)
    posts[post_id] = {"post": post_id, "user": draft.user, "caption": draft.caption, "item": None}
    return {"post": post_id, "upload_url": link["url"]}


# 3. Events. They can come twice or out of order, so each only prompts us to read the item.


@app.post("/reelgate", status_code=204)
async def receive_event(request: Request) -> None:
    try:
        event = Webhook(WEBHOOK_SECRET).verify(await request.body(), dict(request.headers))
    except WebhookVerificationError:
        raise HTTPException(401, "The signature is wrong.") from None
    if post := posts.get(event["data"]["external_id"]):
        item = await reelgate("GET", f"/v1/items/{event['data']['item_id']}")
        if post["item"] is None or item["sequence"] >= post["item"]["sequence"]:
            post["item"] = item


# 4. The feed. Reelgate says, at this moment, which posts this viewer may see.


@app.get("/api/feed")
async def feed(age: int | None = None) -> list[Json]:
    candidates = [post for post in reversed(posts.values()) if post["item"] and post["item"]["state"] == "active"][:500]
    question = {"viewer": {"age": age}, "context": "feed", "item_ids": [post["item"]["id"] for post in candidates]}
    results = (await reelgate("POST", "/v1/visibility", question))["results"]
    return [shown(post) for post in candidates if results[post["item"]["id"]]["allowed"]]


def shown(post: Json) -> Json:
    """Reelgate's caption and copy, which are redacted and blurred where needed. Its links last 72 hours."""
    item = post["item"]
    media = item["media"].get("media")
    file = {"url": media["links"].get("public"), "kind": media["info"]["kind"]} if media else {}
    return {"post": post["post"], "user": post["user"], "caption": item["caption"]} | file


@app.get("/api/mine")
def own_posts(user: str) -> list[Json]:
    """A creator sees their own words, the state and the notice, and never the scores."""
    own = (post for post in reversed(posts.values()) if post["user"] == user and post["item"])
    return [
        shown(post) | {"caption": post["caption"]} | {name: post["item"][name] for name in ("state", "notice")}
        for post in own
    ]


@app.get("/api/account")
async def account(user: str) -> Json:
    """The notice of a warning, a restriction or a suspension."""
    creator = await reelgate("GET", f"/v1/creators/{quote(user, safe='')}") if user else {}
    return {"notice": creator.get("notice")}


# 5. Reports and appeals.


class Complaint(BaseModel):
    user: str
    text: str


def post_by_id(post_id: str) -> Json:
    if not posts.get(post_id, {}).get("item"):
        raise HTTPException(404, "There is no such post.")
    return posts[post_id]


@app.post("/api/posts/{post_id}/report", status_code=204)
async def report(post_id: str, complaint: Complaint) -> None:
    body = {"reporter_id": complaint.user, "reason": complaint.text}
    await reelgate("POST", f"/v1/items/{post_by_id(post_id)['item']['id']}/reports", body)


@app.post("/api/posts/{post_id}/appeal", status_code=204)
async def appeal(post_id: str, complaint: Complaint) -> None:
    post = post_by_id(post_id)
    if post["user"] != complaint.user:
        raise HTTPException(403, "Only its creator can appeal.")
    post["item"] = await reelgate("POST", f"/v1/items/{post['item']['id']}/appeal", {"message": complaint.text})
