"""The audit trail, the evidence, deletion and the quality figures."""

import asyncio
import io
import json
import threading
import zipfile
from hashlib import sha256

import asyncpg
import pytest

from reelgate.domain.enums import Category
from reelgate.store import audit
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import explicit, typed, uncertain


async def verified(platform, anchor=None):
    async with platform.services.session() as session:
        return await audit.verify(session, anchor)


def stored_files(platform):
    return [path for path in platform.services.settings.media_dir.rglob("*") if path.is_file()]


async def whole_database(platform):
    tables = await platform.sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
    # No sender runs here, and an event is erased only once it has been sent.
    names = [name for (name,) in tables if name != "webhook_deliveries"]
    return str(await platform.sql(" UNION ALL ".join(f"SELECT t::text FROM {name} t" for name in names)))


async def test_trail_refuses_changes_and_verify_finds_those_made_around_that(platform):
    await platform.decide(await platform.submit(uncertain()), "remove")
    before = await verified(platform)
    assert (before.faults, before.rows > 10) == ([], True)
    for statement in ("UPDATE audit SET actor = 'x'", "DELETE FROM audit", "TRUNCATE audit"):
        with pytest.raises(asyncpg.PostgresError, match="append-only"):
            await platform.sql(statement)

    await platform.sql("ALTER TABLE audit DISABLE TRIGGER USER")
    await platform.sql("UPDATE audit SET actor = 'someone else' WHERE sequence = 8")
    await platform.sql("DELETE FROM audit WHERE sequence IN (10, $1)", before.rows)
    assert (await verified(platform)).faults == [
        "Row 8 was edited.",
        "Row 10 is missing.",
        f"Row {before.rows} is missing.",
    ]
    assert "anchor" in (await verified(platform, before.head)).faults[-1]


async def test_bundle_holds_the_file_the_decision_and_a_manifest_that_checks(platform):
    picture = jpeg()
    item = await platform.decide(await platform.submit(uncertain(), media=picture), "remove", reason="Too revealing")
    bundle = zipfile.ZipFile(
        io.BytesIO((await platform.call("senior", "GET", f"/v1/items/{item['id']}/evidence")).content)
    )
    digests = json.loads(bundle.read("manifest.json"))["sha256"]
    assert digests == {name: sha256(bundle.read(name)).hexdigest() for name in bundle.namelist()[:-1]}
    assert bundle.read("assets/media.jpeg") == picture
    (row,) = await platform.history(item, "decision")
    assert (row["actor"], row["detail"]["reason"], row["detail"]["policy_version"]) == ("moderator", "Too revealing", 0)
    assert row["detail"]["manifest"][0]["sha256"] == sha256(picture).hexdigest()
    assert row["hash"] in bundle.read("audit.json").decode()
    assert len(await platform.history(item, "evidence_exported")) == 1


async def test_deleting_a_creator_leaves_nothing_of_theirs_and_the_trail_verifies(platform):
    mine = {"creator_id": "quentin", "external_id": "ext-4711"}
    item = await platform.submit(explicit(), caption="Zebra lullaby", **mine)
    await platform.appeal(await platform.decide(item, "remove", reason="Private opinion"))
    await platform.report(await platform.submit(media=None, caption="Hello"), "quentin")
    words = ("quentin", "ext-4711", "Zebra", "Private opinion", "Please look again")
    before = await whole_database(platform)
    assert all(word in before for word in words)

    assert ok(await platform.call("app", "DELETE", "/v1/creators/quentin"))["items_deleted"] == 1
    assert (await platform.settled(item))["state"] == "deleted"
    after = await whole_database(platform)
    assert ([word for word in words if word in after], stored_files(platform)) == ([], [])
    assert (await verified(platform)).faults == []


async def test_deletion_hides_at_once_but_yields_to_a_legal_hold(platform):
    item = await platform.submit()
    hold = f"/v1/items/{item['id']}/legal-hold"
    ok(await platform.call("senior", "PUT", hold, {"held": True, "reason": "Court order"}))
    assert ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))["state"] == "deleted"
    await platform.settle()
    assert (await platform.is_visible(item), bool(stored_files(platform))) == (False, True)
    ok(await platform.call("senior", "PUT", hold, {"held": False, "reason": "Order lifted"}))
    await platform.settle()
    assert stored_files(platform) == []


async def test_rejected_media_is_erased_after_its_retention_unless_it_is_evidence(platform):
    item = await platform.decide(await platform.submit(explicit()), "remove")
    evidence = await platform.decide(await platform.submit(uncertain()), "remove", "senior", category="minor_safety")

    async def kept_after(days):
        await platform.skip(days=days, reconcile=True)
        return [any(one["id"] in str(path) for path in stored_files(platform)) for one in (item, evidence)]

    assert await kept_after(179) == [True, True]
    assert await kept_after(2) == [False, True]
    assert (await platform.try_appeal(item)).status_code == 409
    assert (await verified(platform)).faults == []


@pytest.mark.parametrize("settings", [{"review_sample": True}])
async def test_quality_counts_deadlines_appeals_overrules_and_the_random_sample(platform):
    await platform.apply_policy("queues: {sample_rate: 1}")
    await platform.decide(await platform.submit(uncertain()), "approve")
    late, sampled = await platform.submit(typed(Category.HATE)), [await platform.submit() for _ in range(2)]
    assert {(item["state"], item["case"]["queue"]) for item in sampled} == {("active", "C")}
    await platform.skip(hours=25)
    await platform.decide(late, "remove", "senior", category="hate")
    await platform.decide(sampled[0], "approve")
    await platform.decide(await platform.appeal(await platform.decide(sampled[1], "remove")), "approve", "senior")

    figures = await platform.get("/v1/quality")
    half = {"count": 1, "of": 2, "rate": 0.5}
    assert figures["queues"]["B"]["deadlines_met"] == figures["overruled"]["injected"] == half
    assert figures["sample_overruled"] == half
    assert figures["appeals_won"]["rate"] == 1
    assert figures["queues"]["B"]["median_seconds_to_decision"] == pytest.approx(12.5 * 3600, rel=0.02)
    assert sum(count for day in figures["volume"].values() for count in day.values()) == 4


async def test_item_deleted_during_its_scan_is_erased_without_waiting_for_it(platform):
    scanning, finish = threading.Event(), threading.Event()
    platform.scanner.before_scan = lambda: (scanning.set(), finish.wait(120))
    item = ok(await platform.post(jpeg(), wait=0))
    try:
        assert await asyncio.to_thread(scanning.wait, 60)
        ok(await platform.call("app", "DELETE", f"/v1/items/{item['id']}"))
        await eventually(lambda: platform.history(item, "erased"))
    finally:
        finish.set()
    assert (await platform.settled(item))["state"] == "deleted"
    assert await platform.sql("SELECT 1 FROM scans") == []
