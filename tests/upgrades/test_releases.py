"""What each release stored still opens."""

import json
import shutil

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlmodel import SQLModel

from migrations.runner import upgrade
from reelgate import parse_policy
from reelgate.domain.errors import Unavailable
from reelgate.store import audit
from reelgate.store.database import connect, open_engine
from tests.support.databases import execute, fresh_database
from tests.support.platform import running_platform
from tests.upgrades import RELEASED
from tests.upgrades.test_stored_shapes import rewritten
from tests.upgrades.test_vision import without_object_classes

each_release = pytest.mark.parametrize("release", sorted(RELEASED.iterdir()), ids=lambda folder: folder.name)
LASTING = ("state", "outcome", "level", "caption", "findings", "reasons", "checks", "restrictions", "appeal")


def contains(now, then):
    """Later releases may add fields."""
    if isinstance(then, dict):
        return all(contains(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(contains, now, then))
    return now == then


@each_release
async def test_stored_data_migrates_to_head_and_its_open_cases_can_be_decided(release, postgres, tmp_path, probes):
    items = json.loads((release / "items.json").read_text())
    shutil.unpack_archive(release / "media.zip", tmp_path / "media")
    async with fresh_database(postgres.url, "template0") as url:
        connection = await connect(url)
        await connection.execute((release / "database.sql").read_text())
        await connection.close()
        await upgrade(url)
        async with running_platform(url, tmp_path, probes) as platform:
            for name, then in items.items():
                now = await platform.item(then)
                assert contains(now, {field: then[field] for field in LASTING}), name
                assert (now["media"].keys(), bool(now["case"])) == (then["media"].keys(), bool(then["case"])), name
                assert now["blocked_in"] == then.get("blocked_in", []), name
            erased = await platform.sql("SELECT erased_outcome FROM items WHERE erased_at IS NOT NULL")
            assert [row["erased_outcome"] for row in erased] == ["publish"]
            blurred = (await platform.item(items["blurred"]))["media"]["media"]["links"]["public"]
            assert (await platform.http.get(blurred)).content.startswith(b"\xff\xd8")
            await platform.add_key("vendor", queues=["B"])
            assert (await platform.item(items["held"], "vendor"))["case"]["queue"] == "B"
            counted = await platform.sql("SELECT count(*) FROM ledger WHERE kind = 'appeal' AND outcome IS NULL")
            assert counted == await platform.sql(
                "SELECT count(*) FROM cases WHERE queue = 'appeal' AND closed_at IS NULL"
            )
            for name in ("held", "appealed"):
                assert (await platform.try_decision(items[name], "approve", "senior")).is_success
                await platform.reaches(items[name], "active")
            async with platform.services.session() as session:
                assert (await audit.verify(session)).faults == []


@each_release
def test_stored_policy_with_every_setting_still_loads(release):
    text = (release / "policy.yaml").read_text()
    if release.name in ("0.1.0", "0.2.0"):
        text = rewritten(without_object_classes(text), "verbatim")
    assert parse_policy(text).reports.daily_cap == 20 and "rewrote" not in text


async def test_migrations_make_the_tables_that_the_code_declares(database_url):
    engine = open_engine(database_url, 1)
    async with engine.connect() as connection:
        differences = await connection.run_sync(
            lambda sync: compare_metadata(MigrationContext.configure(sync), SQLModel.metadata)
        )
    await engine.dispose()
    assert differences == []


async def test_database_from_a_newer_release_is_refused(database_url):
    await execute(database_url, "UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(Unavailable, match="newer Reelgate"):
        await upgrade(database_url)
