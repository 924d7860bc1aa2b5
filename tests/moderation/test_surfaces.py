from reelgate.domain.enums import Category, ViewContext
from tests.support.client import ADULT, jpeg, ok
from tests.support.injection import explicit, racy, typed, uncertain


async def edit(platform, item, **fields):
    return await platform.call("app", "PATCH", f"/v1/items/{item['id']}", fields)


async def test_visibility_answers_for_500_ids_at_once_by_viewer_and_context(platform):
    safe, mild, sexualized = [(await platform.submit(racy(score)))["id"] for score in (0.1, 0.3, 0.6)]
    ids = [safe, mild, sexualized, *(f"unknown-{number}" for number in range(497))]

    async def allowed(viewer, context):
        question = {"viewer": viewer, "context": context, "item_ids": ids}
        results = ok(await platform.call("app", "POST", "/v1/visibility", question))["results"]
        assert list(results) == ids
        return [item_id for item_id in ids if results[item_id]["allowed"]]

    for context in ViewContext:
        assert await allowed({"age": 17, "show_restricted": True}, context) == [safe]
    assert await allowed({"show_restricted": True}, "profile") == [safe]
    assert await allowed({"age": 18}, "profile") == [safe, mild]
    assert await allowed(ADULT, "profile") == [safe, mild, sexualized]
    assert await allowed(ADULT, "feed") == [safe, mild]
    assert await allowed(ADULT, "trending") == [safe]
    too_many = {"context": "feed", "item_ids": [*ids, "one more"]}
    assert (await platform.call("app", "POST", "/v1/visibility", too_many)).status_code == 422


async def test_typed_email_is_cut_out_and_the_creator_is_told(platform):
    item = await platform.submit(caption="Bookings: ada@example.com, thanks")
    assert (item["state"], item["caption"]) == ("active", "Bookings: [removed], thanks")
    assert item["notice"]["kind"] == "redacted"


async def test_edit_hides_the_item_until_its_words_are_scanned_and_does_not_rescan_its_files(platform):
    item = await platform.submit(caption="Sunday at the lake")
    edited = ok(await edit(platform, item, caption="Pay me on PayPal and skip the fees"))
    assert edited["state"] != "active"
    assert (await platform.settled(item))["state"] == "removed"
    assert platform.scanner.orders[-1].keys == {}
    assert (await edit(platform, item, title="Sorry")).status_code == 409
    assert (await platform.edit(item, "Sorry"))["state"] == "active"


async def test_harmless_edit_goes_live_again_and_keeps_what_a_moderator_settled(platform):
    item = await platform.decide(await platform.submit(uncertain()), "blur_and_publish")
    ok(await edit(platform, item, caption="A better caption"))
    item = await platform.settled(item)
    assert (item["state"], item["caption"], item["revision"]) == ("active", "A better caption", 2)
    assert "blurred" in item["restrictions"]


async def test_edit_does_not_release_a_picture_that_is_held_nor_slip_under_a_decision(platform):
    item = await platform.submit(uncertain())
    ok(await edit(platform, item, caption="Nothing to see"))
    assert (await platform.settled(item))["state"] == "pending_approval"
    assert (await platform.try_decision(item, "approve", revision=item["revision"])).status_code == 409


async def test_approval_of_one_caption_does_not_cover_the_next(platform):
    item = await platform.decide(await platform.submit(typed(Category.HATE)), "approve")
    platform.scanner.findings["Other words"] = [typed(Category.HATE)]
    ok(await edit(platform, item, caption="Other words"))
    assert (await platform.settled(item))["state"] == "removed"


async def test_collaborators_tag_shows_only_while_they_accept_it(platform):
    item = await platform.submit(surface="feed_post", collaborators=["bo", "cy"])

    async def consent(who, accepted):
        body = {"collaborator_id": who, "accepted": accepted}
        return await platform.call("app", "POST", f"/v1/items/{item['id']}/consent", body)

    assert item["collaborators"] == []
    assert ok(await consent("bo", True))["collaborators"] == ["bo"]
    assert ok(await consent("bo", False))["collaborators"] == []
    assert (await consent("stranger", True)).status_code == 404


async def test_doubt_on_a_feed_post_is_published_blurred_until_a_person_clears_it(platform):
    item = await platform.submit(uncertain(), surface="feed_post")
    assert (item["state"], item["case"]["queue"]) == ("active", "B")
    assert {"blurred", "sensitive_overlay"} <= set(item["restrictions"])
    blurred = (await platform.http.get(item["media"]["media"]["links"]["public"])).content
    item = await platform.decide(item, "approve")
    assert (item["state"], item["restrictions"]) == ("active", [])
    assert (await platform.http.get(item["media"]["media"]["links"]["public"])).content != blurred


async def test_private_attachment_is_scanned_for_malware_only_until_it_is_reported(platform):
    page = await platform.submit(media=b"<html><script>alert(1)</script></html>", surface="dm_attachment")
    served = await platform.http.get(page["media"]["media"]["links"]["public"])
    assert (served.headers["Content-Type"], served.headers["Content-Disposition"]) == (
        "application/octet-stream",
        "attachment",
    )
    item = await platform.submit(surface="dm_attachment")
    platform.scanner.findings[item["id"]] = [explicit()]
    assert (await platform.report(item, "ann"))["state"] == "removed"
    assert [order.malware_only for order in platform.scanner.orders] == [True, True, False]


async def test_manifest_takes_names_and_hashes_but_no_files(platform):
    listing = [{"name": "final.mov", "size": 10, "sha256": "a" * 64}]
    assert (await platform.submit(media=None, surface="deliverable_manifest", manifest=listing))["state"] == "active"
    assert (await platform.post(jpeg(), surface="deliverable_manifest")).status_code == 422


async def test_moderator_limits_remix_silently_and_lifts_it(platform):
    item = await platform.submit()
    path = f"/v1/items/{item['id']}/limits"
    assert ok(await platform.call("moderator", "PUT", path, {"limits": ["no_remix"]}))["notice"] is None
    assert (await platform.is_visible(item, "remix"), await platform.is_visible(item, "feed")) == (False, True)
    assert (await platform.call("moderator", "PUT", path, {"limits": ["adults_only"]})).status_code == 422
    ok(await platform.call("moderator", "PUT", path, {"limits": []}))
    assert await platform.is_visible(item, "remix")
