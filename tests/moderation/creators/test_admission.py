"""An upload, an upload link, an import and an edit meet the same checks."""

from reelgate.domain.enums import Category
from tests.moderation.creators.steps import act, delete, held, imported, try_action
from tests.support.client import jpeg, ok
from tests.support.injection import racy, typed
from tests.support.origin import Origin, Reply


async def test_a_removed_post_does_not_come_back_by_import_or_upload(platform, probes):
    item = await platform.decide(await held(platform, external_id="1"), "remove", category="spam")
    await delete(platform, f"/v1/items/{item['id']}")
    assert await imported(platform, probes, "1") is None
    again = [await platform.submit(creator_id="ana", external_id="1") for _ in range(2)]
    assert [one["state"] for one in again] == ["pending_approval"] * 2
    assert (await platform.decide(again[1], "approve"))["state"] == "active"
    for creator_id in ("ana", "bo"):
        assert (await platform.submit(creator_id=creator_id, external_id="1"))["state"] == "active"


async def test_an_import_into_a_suspended_or_taken_down_account_waits_for_that_to_end(platform, probes):
    for action, end in (("suspend", "lift"), ("take_down", "restore")):
        await act(platform, action)
        item = await imported(platform, probes, action, caption=f"Before the {action}")
        assert item["state"] != "active" and not await platform.is_visible(item)
        await act(platform, end)
        assert await platform.is_visible(item)


async def test_an_upload_that_failed_is_not_a_post(platform, probes, tmp_path):
    await platform.apply_policy("text_scoring: {repeats: {max_posts: 2}}")
    fields = {"caption": "A long walk over the hills and along the river before the rain came in"}
    with Origin() as origin:
        await platform.allow_sources(origin.host)
        for _ in range(2):
            url = origin.serve(Reply(status=404))
            failed = await platform.submit(media=None, media_url=url, creator_id="ana", external_id="1", **fields)
            assert failed["state"] == "rejected"
    retried = await platform.submit(creator_id="ana", **fields)
    assert (retried["state"], retried["restrictions"]) == ("active", [])
    (tmp_path / "a.jpg").write_bytes(jpeg())
    assert (await imported(platform, probes, "1", tmp_path / "a.jpg"))["state"] == "active"
    assert await imported(platform, probes, "1", tmp_path / "a.jpg") is None


async def test_an_import_tells_the_creator_and_gives_no_strike(platform, probes):
    platform.scanner.findings["Rude"] = [typed(Category.HATE)]
    item = await imported(platform, probes, "1", caption="Rude")
    (notice,) = await platform.events(item, "item.notice")
    assert (notice["data"]["kind"], "strike" in notice["data"]["message"]) == ("removed", False)


async def test_the_account_remembers_that_its_creator_is_under_18(platform):
    async def for_seniors(item=None, **fields) -> bool:
        item = await platform.item(item) if item else await platform.submit(racy(0.6), creator_id="ana", **fields)
        return bool(item["case"]) and (await platform.get(f"/v1/cases/{item['case']['id']}", "senior"))["child_safety"]

    earlier = await platform.submit(racy(0.6), creator_id="ana")
    await platform.submit(creator_id="ana", creator_age=15)
    assert [await for_seniors(), await for_seniors(creator_age=25), await for_seniors(earlier)] == [True] * 3
    link = ok(await platform.call("app", "POST", "/v1/upload-links", {"creator_id": "ana", "caption": "Linked"}))
    platform.scanner.findings["Linked"] = [racy(0.6)]
    assert await for_seniors(await platform.settled(ok(await platform.http.put(link["url"], content=jpeg()))))

    assert (await try_action(platform, "lift", "admin", action_id="under_18")).status_code == 403
    await act(platform, "lift", action_id="under_18")
    assert not await for_seniors()
