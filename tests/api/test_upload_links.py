import asyncio

from tests.support.client import jpeg, ok


async def link_for(platform, query="", **fields) -> str:
    return ok(await platform.call("app", "POST", f"/v1/upload-links{query}", {"creator_id": "ana"} | fields))["url"]


async def test_a_link_makes_one_item_with_the_backends_fields(platform, tmp_path):
    url = await link_for(platform, caption="Hills", surface="avatar", external_id="7", metadata={"album": 3})
    answers = await asyncio.gather(
        platform.http.put(url, content=jpeg()), platform.http.post(url, files={"media": jpeg()})
    )
    won, lost = sorted(answers, key=lambda answer: answer.status_code)
    assert (won.status_code, lost.status_code, lost.json()["item_id"]) == (201, 409, won.json()["id"])
    assert list(won.json()) == ["id"] and won.headers["access-control-allow-origin"] == "*"
    item = await platform.settled(won.json())
    assert [item[name] for name in ("state", "creator_id", "caption", "surface")] == [
        "active",
        "ana",
        "Hills",
        "avatar",
    ]
    assert item["metadata"] == {"album": 3}
    assert [path.name for path in (tmp_path / "media/items").iterdir()] == [item["id"]]
    assert "Hills" not in str(await platform.sql("SELECT l::text FROM upload_links l"))


async def test_a_phone_can_send_only_the_file_and_a_refusal_leaves_the_link_usable(platform):
    url = await link_for(platform)
    for options, status in [
        ({"files": {"media": jpeg()}, "data": {"creator_age": "30"}}, 422),
        ({"files": {"media": jpeg(), "overlays": jpeg()}}, 422),
        ({"content": b""}, 422),
        ({"content": b"plain words"}, 415),
        ({"content": jpeg() + bytes(11 * 2**20)}, 413),
    ]:
        answer = await platform.http.post(url, **options)
        assert (answer.status_code, answer.headers["access-control-allow-origin"]) == (status, "*"), answer.text
    item = await platform.settled(ok(await platform.http.put(f"{url}?surface=dm_attachment", content=jpeg())))
    assert item["surface"] == "reel"


async def test_a_link_ends_when_it_expires_or_its_creator_is_deleted(platform):
    expiring, theirs = await link_for(platform, "?expires_in=60"), await link_for(platform, creator_id="bo")
    await platform.skip(seconds=61)
    ok(await platform.call("app", "DELETE", "/v1/creators/bo"))
    statuses = [
        (await platform.http.put(url, content=jpeg())).status_code for url in (expiring, expiring + "0", theirs)
    ]
    assert statuses == [410, 404, 404]
    await platform.skip(days=2, reconcile=True)
    assert await platform.sql("SELECT id FROM upload_links") == []


async def test_a_repeat_with_the_same_key_gets_the_same_link_and_bad_fields_get_none(platform):
    def ask(**fields):
        body = {"creator_id": "ana"} | fields
        return platform.call("app", "POST", "/v1/upload-links", body, {"Idempotency-Key": str(fields)})

    assert ok(await ask()) == ok(await ask())
    assert [(await ask(**fields)).status_code for fields in ({"surface": "username"}, {"media_url": "x"})] == [422, 422]
