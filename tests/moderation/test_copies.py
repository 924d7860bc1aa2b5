"""What a removal does to other posts of the same media or words, through the real API."""

import asyncio
from datetime import UTC, datetime
from importlib import import_module
from pathlib import Path

import pytest

from migrations import versions
from reelgate.domain.enums import Category
from reelgate.domain.review import SYSTEM
from reelgate.domain.submission import Submission
from reelgate.moderation.items.copies import update_copies
from reelgate.moderation.sources.imports import OldItem, import_item, import_key
from tests.support.client import jpeg, ok
from tests.support.injection import seen, uncertain

pytestmark = pytest.mark.parametrize("settings", [{"sweep_delay_seconds": 0}])


async def removed(platform, item, reason, category, **fields):
    item = await platform.report(item, f"reporter-{item['id']}", reason=reason)
    return await platform.decide(item, "remove", "senior", category=category, **fields)


async def with_files(platform, creator, **files):
    parts = {name: ("upload", content) for name, content in files.items()}
    return await platform.settled(
        ok(await platform.call("app", "POST", "/v1/items", data={"creator_id": creator}, files=parts))
    )


async def test_a_won_appeal_ends_no_removal_but_its_own(platform):
    picture = jpeg()
    first, second, third = [await platform.submit(media=picture) for _ in range(3)]
    for item in (first, second):
        await platform.report(item, "ann", reason="intimate_image")
    for item in (first, second):
        await platform.decide(item, "remove", "senior", category="intimate_image")
    await platform.decide(await platform.appeal(first), "approve", "other senior")
    await platform.swept(first)
    assert [(await platform.item(item))["state"] for item in (first, second, third)] == ["active", "removed", "removed"]


async def test_a_ban_follows_the_removals_category(platform):
    child, threat, asked = jpeg(), jpeg(), jpeg()
    item = await platform.submit(media=child, caption="Write to maria.lopez@example.com")
    await removed(platform, item, "minor_safety", "minor_safety")
    await removed(platform, await platform.submit(media=threat, caption="You know"), "violent_threat", "violence")
    await removed(platform, await platform.submit(media=asked, caption="Look"), "violent_threat", "violence", bank=True)
    copies = [await platform.submit(media=picture) for picture in (child, threat, asked)]
    assert [copy["state"] for copy in copies] == ["rejected", "active", "rejected"]


async def test_an_intimate_image_is_banned_in_every_file_and_its_exact_copies_go_with_the_decision(platform):
    main, other, sticker, spared = jpeg(), jpeg(), jpeg(), jpeg()
    users = [await with_files(platform, f"user-{n}", media=jpeg(), overlays=sticker) for n in range(3)]
    copy = await platform.submit(media=other)
    item = await with_files(platform, "eve", media=main, product_images=other, overlays=sticker)
    item = await platform.report(item, "ann", reason="intimate_image")
    with platform.signals_lost():
        ok(await platform.try_decision(item, "remove", "senior", category="intimate_image"))
        assert [await platform.is_visible(one) for one in (copy, users[0])] == [False, True]
    await platform.sql("UPDATE items SET wake_at = now() - interval '1 minute' WHERE wake_at IS NOT NULL")
    await platform.reconcile()

    item = await with_files(platform, "eve", media=spared, product_images=(picked := jpeg()))
    await removed(platform, item, "intimate_image", "intimate_image", bank_files=["product_images.0"])
    assert [(await platform.submit(media=one))["state"] for one in (spared, picked)] == ["active", "rejected"]


async def test_copies_follow_a_lifted_ban_after_a_crash(platform, monkeypatch):
    picture = jpeg()
    item = await platform.decide(await platform.submit(uncertain(), media=picture), "remove")
    copy = await platform.submit(media=picture)
    monkeypatch.setattr("reelgate.moderation.review.item_actions.update_copies", lambda *_, **__: asyncio.sleep(0))
    ok(await platform.try_reversal(item))
    assert (await platform.settled(copy))["state"] == "rejected"
    await update_copies(platform.services)
    assert (await platform.settled(copy))["state"] == "active"


async def test_the_earlier_post_is_the_original(platform, probes, tmp_path):
    caption = "The light over the harbour this morning was the best of the whole year"
    original = await platform.submit(media=None, caption=caption)
    for _ in range(4):
        await platform.submit(media=None, caption=caption)
    for change in ({"hashtags": ["sea"]}, {"caption": f"{caption}!"}):
        ok(await platform.call("app", "PATCH", f"/v1/items/{original['id']}", change))
        assert (await platform.settled(original))["restrictions"] == []

    (path := tmp_path / "old.jpg").write_bytes(jpeg())
    repost = await platform.submit(media=path)
    old = OldItem(Submission(creator_id="author"), {"media": path}, created_at=datetime(2021, 5, 1, tzinfo=UTC))
    item_id, _ = await import_item(platform.services, probes, SYSTEM, old, await import_key(old))
    await removed(platform, repost, "copyright", "copyright")
    assert (await platform.swept({"id": item_id}))["state"] == "active"
    assert (await platform.submit(media=path))["state"] == "pending_approval"


@pytest.mark.parametrize("tries", [2, pytest.param(20, marks=pytest.mark.slow)])
async def test_a_bulk_undo_finishes_beside_a_sweep(platform, tries):
    for number in range(tries):
        picture = jpeg()
        copies = [await platform.submit(media=picture, creator_id=f"bot-{number}-{n % 3}") for n in range(6)]
        body = {"item_ids": [copy["id"] for copy in copies], "action": "remove", "category": "sexual", "reason": "No"}
        batch = ok(await platform.call("senior", "POST", "/v1/cases/decisions", body))["batch_id"]
        undo = platform.call("senior", "POST", f"/v1/cases/decisions/{batch}/reversal", {"reason": "A slip"})
        await platform.reconcile()
        answer, _ = await asyncio.gather(undo, platform.swept(copies[0]))
        assert ok(answer)["succeeded"] == len(copies)
        await platform.swept(copies[0])
        assert {(await platform.item(copy))["state"] for copy in copies} == {"active"}


async def test_the_upgrade_keeps_a_removal_ended_that_a_lifted_ban_had_ended(platform):
    entry = await platform.bank(picture := jpeg(), "hate")
    ended, kept = [await platform.submit(*found, media=picture) for found in ([], [seen(Category.HATE, 0.99)])]
    for item in (ended, kept):
        await platform.decide(item, "remove", category="hate", bank=False)
    ok(await platform.call("admin", "DELETE", f"/v1/banks/ban/entries/{entry}"))
    assert (await platform.settled(ended))["actions"]
    (migration,) = Path(versions.__path__[0]).glob("*_copies.py")
    await platform.sql(import_module(f"migrations.versions.{migration.stem}")._REVERSE_ENDED_REMOVALS)
    assert [bool((await platform.item(item))["actions"]) for item in (ended, kept)] == [False, True]
