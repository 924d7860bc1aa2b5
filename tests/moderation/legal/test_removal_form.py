"""Nothing that a person writes in the removal form is dropped, and its status page says what happened."""

from tests.moderation.legal.test_through_the_api import FORM, WITH_THE_FORM, send
from tests.support.client import ok
from tests.support.consistency import differences


async def ask(platform, location: str, **fields) -> tuple[str, list[dict]]:
    """The status page's path, and the requests that the form made."""
    known = len((await platform.get("/v1/removal-requests", "senior"))["items"])
    status = (await send(platform, **FORM, location=location, **fields)).headers["location"]
    return status, (await platform.get("/v1/removal-requests", "senior"))["items"][known:]


async def post(platform, external_id: str):
    return await platform.submit(media=None, caption=f"Post {external_id}", external_id=external_id)


@WITH_THE_FORM
async def test_every_link_and_description_gets_a_request(platform):
    one, other, gone = [await post(platform, key) for key in ("1", "1042", "gone")]
    ok(await platform.call("app", "DELETE", f"/v1/items/{gone['id']}"))
    await platform.settle()
    got = {}
    wanted = {
        f"{one['id']}\nhttps://videos.example/post/1042": [one, other],
        "videos.example/post/1 videos.example/post/1042": [one, other],
        "https://videos.example/post/1,https://videos.example/post/1042": [one, other],
        "https://videos.example/post/1042/photo/1": [other],
        "https://videos.example/users/1042": [None],
        f"{gone['id']} was posted again by Ana": [gone, None],
        "https://videos.example/post/1 and a copy on Ana's page": [one, None],
    }
    for location in wanted:
        status, requests = await ask(platform, location)
        got[location] = [request["item_id"] for request in requests]
    assert got == {location: [item and item["id"] for item in items] for location, items in wanted.items()}
    await platform.decide(one, "remove", "senior", category="intimate_image")
    page = (await platform.http.get(status)).text
    assert "Still open: 1 of 2." in page

    _, (_, repost) = await ask(platform, gone["id"], statement="Ana has posted it again")
    assert (repost["outcome"], repost["statement"]) == (None, "Ana has posted it again")


@WITH_THE_FORM
async def test_a_senior_moves_a_request_and_its_sender_learns_of_a_won_appeal(platform):
    wrong, right, copy = [await post(platform, key) for key in ("7", "8", "9")]
    status, (request,) = await ask(platform, "https://videos.example/post/7")
    path = f"/v1/removal-requests/{request['id']}/item"
    assert (await platform.call("senior", "PUT", path, {"item_id": "nothing"})).status_code == 404
    ok(await platform.call("senior", "PUT", path, {"item_id": " 8 "}))
    wrong, right = await platform.settled(wrong), await platform.settled(right)
    assert (wrong["case"], wrong["state"], wrong["restrictions"], right["case"]["queue"]) == (None, "active", [], "A")
    assert await platform.sql("SELECT 1 FROM reports WHERE item_id = $1", wrong["id"]) == []

    await platform.decide(right, "remove", "senior", category="intimate_image")
    assert (await platform.call("senior", "PUT", path, {"item_id": "7"})).status_code == 409
    await platform.decide(await platform.appeal(right), "approve", "other senior")
    page = (await platform.http.get(status)).text
    assert "put back" in page and "did not remove it" not in page

    assert (await send(platform, status, message="That is me")).status_code == 303
    (waiting,) = (await platform.get("/v1/removal-requests", "senior", answered=False))["items"]
    assert (waiting["id"], waiting["contested"], waiting["outcome"]) == (request["id"], True, None)

    ok(await platform.call("senior", "PUT", path, {"item_id": copy["id"], "add": True}))
    both = (await platform.get("/v1/removal-requests", "senior", answered=False))["items"]
    assert [(one["item_id"], one["due_at"]) for one in both] == [
        (one["id"], request["due_at"]) for one in (right, copy)
    ]
    await platform.skip(hours=49)
    assert await platform.events(wrong, "removal_request.overdue") == []
    assert await differences(platform.services) == []
