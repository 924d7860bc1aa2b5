"""The end of what an erasure leaves, and what outlasts it."""

from datetime import timedelta
from pathlib import Path

import asyncpg
import pytest

from migrations.runner import upgrade
from reelgate.moderation.maintenance.expiry import expire_records
from reelgate.store import audit
from reelgate.store.database import connect
from tests.moderation.creators.steps import ANA, act, delete, held, imported, pardon, standing, struck
from tests.moderation.privacy.test_erasure import traces
from tests.support.client import eventually, ok
from tests.support.databases import execute, fresh_database
from tests.support.injection import explicit
from tests.support.platform import running_platform

RELEASED = Path(__file__).parents[2] / "upgrades/released/0.1.0/database.sql"


async def verify(platform, anchor=None):
    async with platform.services.session() as session:
        return await audit.verify(session, anchor)


async def stored(platform) -> set[str]:
    return {row["id"] for row in await platform.sql("SELECT id FROM items")}


async def test_a_deleted_items_rows_end_and_what_rests_on_them_stays(platform, probes):
    plain = await platform.submit(media=None, caption="Hello", creator_id="ana")
    old = await imported(platform, probes, "old")
    removed = await platform.decide(await held(platform, external_id="removed"), "remove", category="hate")
    banned = await platform.decide(await platform.submit(explicit(), creator_id="bo"), "remove")
    on_hold = await platform.submit(media=None, caption="Evidence", creator_id="bo")
    ok(await platform.call("senior", "PUT", f"/v1/items/{on_hold['id']}/legal-hold", {"held": True, "reason": "Court"}))
    ok(await platform.call("senior", "POST", "/v1/creators/bo/actions", {"action": "warn", "reason": "Spam"}))
    live = await platform.submit(media=None, caption="Still here", creator_id="cy")
    ok(await platform.call("senior", "POST", "/v1/creators/cy/actions", {"action": "warn", "reason": "Spam"}))
    await act(platform, "warn")
    first = await verify(platform)
    for path in (ANA, f"/v1/items/{banned['id']}", f"/v1/items/{on_hold['id']}"):
        await delete(platform, path)
    statements, second = await platform.get("/v1/statements"), await verify(platform)
    for table in ("audit", "facts"):
        with pytest.raises(asyncpg.RaiseError):
            await platform.sql(f"DELETE FROM {table} WHERE item_id = $1", removed["id"])

    await platform.skip(days=449, reconcile=True)
    assert len(await stored(platform)) == 6
    await platform.skip(days=2, reconcile=True)
    assert await stored(platform) == {banned["id"], on_hold["id"], live["id"]}
    gone = [one["id"] for one in (plain, old, removed)]
    assert await platform.sql("SELECT FROM audit WHERE item_id = any($1)", gone) == []
    assert await traces(platform, plain["id"]) == {"audit"}, "The seals still list its id."
    assert len(await platform.sql("SELECT FROM audit_heads WHERE chain LIKE 'account-%'")) == 2
    for anchor in (first.head, second.head):
        result = await verify(platform, anchor)
        assert (result.faults, result.expired) == ([], 4)
    assert await platform.get("/v1/statements") == statements
    assert not await platform.is_visible(plain)
    assert [await imported(platform, probes, key) for key in ("old", "removed")] == [None, None]

    async def upload(key):
        return await platform.submit(media=None, caption="Again", creator_id="ana", external_id=key)

    assert (await upload("old"))["state"] == "active"
    again = await upload("removed")
    assert again["state"] == "pending_approval"
    await platform.decide(again, "approve")
    assert (await upload("removed"))["state"] == "active"


async def test_the_strikes_behind_a_suspension_stay_until_it_ends(platform):
    await platform.apply_policy("strikes: {restrict_at: 2, suspend_at: 2}")
    items = await struck(platform, 2)
    for item in items:
        await delete(platform, f"/v1/items/{item['id']}")
    await platform.skip(days=1000, reconcile=True)
    assert (len(await stored(platform)), await standing(platform)) == (2, "suspended")
    await pardon(platform, items[0])
    await platform.skip(days=1, reconcile=True)
    assert (await stored(platform), await standing(platform)) == ({items[0]["id"]}, "good")


async def test_an_upgrade_starts_the_period_and_an_old_trail_still_verifies(postgres, tmp_path, probes):
    async with fresh_database(postgres.url, "template0") as url:
        connection = await connect(url)
        await connection.execute(RELEASED.read_text())
        await connection.close()
        await execute(url, "UPDATE items SET erased_at = erased_at - interval '9 years'")
        ((anchor,),) = await execute(url, "SELECT number || ':' || value FROM markers WHERE name = 'audit'")
        await upgrade(url)
        async with running_platform(url, tmp_path, probes, sweep_delay_seconds=10**9) as platform:
            # Its private rows are in the main chain, and the row that accounts for their erasure is in its own.
            ((item_id,),) = await platform.sql("""SELECT min(item_id) FROM audit WHERE private IS NOT NULL
                AND item_id NOT IN (SELECT id FROM items WHERE legal_hold OR under_review)
                AND item_id NOT IN (SELECT item_id FROM bank_entries WHERE item_id IS NOT NULL)""")
            ok(await platform.call("app", "DELETE", f"/v1/items/{item_id}"))
            await eventually(
                lambda: platform.sql("SELECT FROM audit WHERE event = 'erased' AND item_id = $1", item_id), bool
            )
            before = await stored(platform)
            for days, expired in ((0, 0), (449, 0), (1000, 2)):
                await expire_records(platform.services, platform.services.clock() + timedelta(days=days))
                assert len(before - await stored(platform)) == expired
            assert (await verify(platform, anchor)).faults == []
