"""A deleted person leaves every table and the media store, once no hold or urgent case needs them."""

from reelgate.store import audit
from tests.support.client import jpeg, ok
from tests.support.consistency import differences
from tests.support.injection import explicit

QUENTIN = "/v1/creators/quentin"


async def traces(platform, *words: str) -> set[str]:
    """The tables that hold any of the words, after every event was sent and the reconciler has had its turn."""
    await platform.reconcile()
    await platform.settle()
    await platform.sql("UPDATE webhook_deliveries SET status = 'delivered'")
    await platform.reconcile()
    tables = await platform.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
    holding = (f"SELECT '{name}' FROM {name} t WHERE t::text ~* $1" for (name,) in tables)
    return {name for (name,) in await platform.sql(" UNION ".join(holding), "|".join(words))}


def files_of(platform, item) -> list:
    return [path for path in platform.services.settings.media_dir.rglob("*") if item["id"] in str(path)]


async def report(platform, path: str, reason: str, reporter: str = "quentin"):
    body = {"reporter_id": reporter, "reason": reason, "message": f"Words of {reporter}"}
    return ok(await platform.call("app", "POST", f"{path}/reports", body, {"Idempotency-Key": reason + reporter}))


async def dismiss_account_case(platform, creator_id: str) -> None:
    (case,) = (await platform.get(f"/v1/creators/{creator_id}", "senior"))["cases"]
    path = f"/v1/account-cases/{case['id']}/decision"
    ok(await platform.call("senior", "POST", path, {"action": "dismiss"}, {"Idempotency-Key": "once"}))


def thread(**fields):
    messages = [{"sender_id": "quentin", "text": "Zebra crossing"}, {"sender_id": "bo", "text": "See you there"}]
    return {"media": None, "creator_id": "bo", "surface": "dm_thread", "messages": messages} | fields


async def test_a_deleted_person_leaves_their_own_items_and_other_peoples(platform):
    mine = {"creator_id": "quentin", "external_id": "zebra-1", "metadata": {"title": "Zebra"}}
    own = await platform.submit(explicit(), caption="Zebra lullaby in the long grass of the plains", **mine)
    await platform.appeal(await platform.decide(own, "remove", reason="No zebras"))
    await platform.edit(await platform.submit(media=None, caption="Zebra one", **mine), "Zebra two")
    ok(await platform.call("senior", "POST", f"{QUENTIN}/actions", {"action": "warn", "reason": "Zebras again"}))
    await report(platform, QUENTIN, "spam", "cy")
    await dismiss_account_case(platform, "quentin")

    naming = {"collaborators": ["quentin", "cy"], "metadata": {"with": ["quentin", "cy"], "take": 7}}
    tagged, talk = await platform.submit(**naming), await platform.submit(**thread())
    for who in naming["collaborators"]:
        consent = {"collaborator_id": who, "accepted": True}
        ok(await platform.call("app", "POST", f"/v1/items/{tagged['id']}/consent", consent))
    links = [
        ok(await platform.call("app", "POST", "/v1/upload-links", fields))
        for fields in ({"creator_id": "bo"} | naming, mine)
    ]
    made = await report(platform, f"/v1/items/{tagged['id']}", "scam")
    await platform.decide(tagged, "approve")
    contest = f"/v1/items/{tagged['id']}/reports/{made['id']}/contest"
    ok(await platform.call("app", "POST", contest, {"message": "Zebra again"}))
    await report(platform, "/v1/creators/bo", "spam")
    before = await traces(platform, "quentin", "zebra")
    assert before >= {"items", "audit", "reports", "account_reports", "webhook_deliveries", "upload_links", "facts"}

    ok(await platform.call("app", "DELETE", QUENTIN))
    await platform.settle()
    assert (await platform.events(own, "item.state_changed"))[-1]["data"]["external_id"] == "zebra-1"
    assert (await traces(platform, "quentin", "zebra"), files_of(platform, own)) == (set(), [])

    tagged, talk = await platform.item(tagged), await platform.item(talk, "moderator")
    assert (tagged["collaborators"], tagged["metadata"]) == (["cy"], {"with": [None, "cy"], "take": 7})
    assert [row["detail"].get("collaborator_id") for row in await platform.history(tagged, "consent")] == [None, "cy"]
    assert ([one["text"] for one in talk["messages"]], talk["revision"]) == (["", "See you there"], 1)
    assert (await platform.http.put(links[0]["url"], content=jpeg())).is_success
    await platform.settle()
    async with platform.services.session() as session:
        assert (await audit.verify(session)).faults == []
    assert await differences(platform.services) == []


async def test_an_urgent_report_of_an_account_keeps_its_items_until_it_is_decided(platform):
    for reason in ("minor_safety", "violent_threat"):
        first, second = [await platform.submit(creator_id="quentin", caption="Zebra") for _ in range(2)]
        await report(platform, QUENTIN, reason, "cy")
        ok(await platform.call("app", "DELETE", f"/v1/items/{first['id']}"))
        ok(await platform.call("app", "DELETE", QUENTIN))
        assert "items" in await traces(platform, "zebra")
        for item in (first, second):
            kept = await platform.item(item, "senior")
            assert (kept["state"], kept["caption"], (await platform.item(item))["caption"]) == (
                "deleted",
                "Zebra",
                None,
            )
            assert (await platform.http.get(kept["media"]["media"]["links"]["review"])).status_code == 200
        await dismiss_account_case(platform, "quentin")
        assert (await traces(platform, "quentin", "zebra"), files_of(platform, first)) == (set(), [])


async def test_a_reporter_stays_while_a_hold_or_an_urgent_case_needs_them_and_then_goes_unasked(platform):
    child, threat = await platform.submit(), await platform.submit(**thread())
    await report(platform, f"/v1/items/{child['id']}", "minor_safety")
    await platform.decide(child, "remove", "senior", category="minor_safety")
    await report(platform, f"/v1/items/{threat['id']}", "violent_threat")
    await report(platform, "/v1/creators/di", "violent_threat")
    ok(await platform.call("app", "DELETE", QUENTIN))
    assert await traces(platform, "Words of quentin") == {"reports", "account_reports"}
    assert await traces(platform, "zebra") == {"items"}

    await platform.decide(threat, "approve")
    await dismiss_account_case(platform, "di")
    assert await traces(platform, "Words of quentin", "zebra") == {"reports"}
    ok(await platform.call("senior", "PUT", f"/v1/items/{child['id']}/legal-hold", {"held": False, "reason": "Done"}))
    assert await traces(platform, "quentin") == set()
