"""The upgrade changes no account's standing, and earlier takedowns keep their effect."""

import json
import shutil

import pytest

from migrations.runner import upgrade
from reelgate.moderation.creators.account import lock_account
from reelgate.moderation.writer.account import write_standing
from reelgate.store.database import connect
from tests.moderation.creators.steps import act, cases, imported, pardon, standing, try_decision
from tests.support.client import ok
from tests.support.databases import fresh_database
from tests.support.platform import running_platform
from tests.upgrades import RELEASED

# Each has one confirmed strike. One was suspended under rules that the policy no longer shows, and the other was not.
STRIKES = """
UPDATE public.policies SET text = 'strikes: {restrict_at: 1, suspend_at: 1}', created_at = (
    SELECT confirmed_at + interval '1 second' FROM public.strikes WHERE creator_id = 'removed'
);
UPDATE public.creators SET suspended = true WHERE id = 'removed';
"""
TAKEN_DOWN = """
INSERT INTO public.creators (id, suspended, portfolio_items, uploads_this_minute, deletion_requested)
    VALUES ('ana', false, 0, 0, false);
UPDATE public.items SET creator_id = 'ana', submission = submission || '{"creator_id": "ana", "creator_age": 15}'
    WHERE creator_id = 'taken-down';
UPDATE public.account_facts SET creator_id = 'ana', child_safety = true, category = 'minor_safety';
UPDATE public.webhook_deliveries
    SET body = replace(body, 'null, "creator_id": "deleted"', '"gone", "creator_id": "ana"');
"""


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
async def test_standings_and_takedowns_stay_as_they_were(release, postgres, tmp_path, probes):
    items = json.loads((RELEASED / release / "items.json").read_text())
    shutil.unpack_archive(RELEASED / release / "media.zip", tmp_path / "media")
    async with fresh_database(postgres.url, "template0") as url:
        connection = await connect(url)
        await connection.execute((RELEASED / release / "database.sql").read_text())
        await connection.execute(STRIKES + (TAKEN_DOWN if release == "0.2.0" else ""))
        stored = "SELECT id, suspended, restricted_until FROM public.creators ORDER BY id"
        before = await connection.fetch(stored)
        await connection.close()
        await upgrade(url)
        async with running_platform(url, tmp_path, probes) as platform:
            # The recorded items have no workflow here, so waiting for their overdue steps would never end.
            await platform.sql("UPDATE items SET wake_at = NULL, check_run_at = NULL")
            async with platform.services.transaction() as tx:
                for row in before:
                    await write_standing(tx, await lock_account(tx, row["id"]))
            assert await platform.sql(stored) == before
            await pardon(platform, items["removed"])
            assert (await platform.get("/v1/creators/removed"))["standing"] == "good"
            if release == "0.2.0":
                await earlier_takedown_is_listed_and_keeps_its_effect(platform, probes)


async def earlier_takedown_is_listed_and_keeps_its_effect(platform, probes):
    async def listed(who: str = "senior"):
        return [one["creator_id"] for one in (await platform.get("/v1/earlier-takedowns", who))["items"]]

    assert (await listed(), await listed("admin"), await standing(platform)) == (["ana"], [], "good")
    assert (await platform.get("/v1/creators/ana"))["under_18_until"]
    assert await imported(platform, probes, "gone") is None
    assert (await imported(platform, probes, "new"))["state"] == "active"
    (report,) = await cases(platform)
    assert (report["report_reason"], report["report_count"], report["creator_id"]) == ("spam", 1, "taken-down")
    ok(await try_decision(platform, report, "dismiss", "senior"))
    assert (await act(platform, "take_down", category="minor_safety"))["standing"] == "suspended"
    assert await listed() == []
