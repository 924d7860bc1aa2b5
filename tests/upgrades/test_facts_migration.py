"""Items that release 0.1.0 took through random histories become facts from which the same state follows."""

import json
import os
import shutil
from datetime import timedelta
from pathlib import Path

from activities.signals import signal
from migrations.runner import upgrade
from reelgate.domain.next_step import Cause, ItemSignal
from reelgate.store import audit
from reelgate.store.database import connect
from tests.support.consistency import differences
from tests.support.databases import fresh_database
from tests.support.platform import running_platform

RECORDING = os.environ.get("TEST_BUSY_RECORDING", Path(__file__).with_name("busy_0_1_0.zip"))
SAME = ("state", "level", "restrictions", "legal_hold", "appeal", "caption")


def audience(item):
    return item["state"], item["restrictions"] if item["state"] == "active" else None


async def test_nothing_changes_by_itself_and_every_case_can_be_decided(postgres, tmp_path, probes):
    shutil.unpack_archive(RECORDING, tmp_path)
    then = json.loads((tmp_path / "views.json").read_text())
    async with fresh_database(postgres.url, "template0") as url:
        connection = await connect(url)
        await connection.execute((tmp_path / "database.sql").read_text())
        await connection.close()
        await upgrade(url)
        async with running_platform(url, tmp_path, probes, sweep_delay_seconds=0) as platform:
            # The recording's clock, so that no deadline has passed since.
            (last,) = await platform.sql("SELECT max(at) - now() AS offset FROM audit")
            platform.services.clock.skipped = last["offset"]
            for item in then["items"]:
                now = await platform.item(item)
                assert [now[name] for name in SAME] == [item[name] for name in SAME] or item["state"] == "deleted"
                assert now["case"] == item["case"]
            for creator in then["creators"]:
                assert creator.items() <= (await platform.get(f"/v1/creators/{creator['user_id']}")).items()
            # That release kept an appeal's case out of queue A. It moves there at its next change.
            assert [line for line in await differences(platform.services) if "case is (<Queue.APPEAL" not in line] == []

            # Whatever the date, all recorded deadlines pass before the sweep. Temporal's test server stops a workflow
            # for good if a timer fires while a signal cancels it: https://github.com/temporalio/sdk-java/issues/2606
            platform.services.clock.skipped = timedelta(days=7)
            await platform.temporal.sleep(platform.services.clock.skipped)
            for item in then["items"]:
                await signal(platform.temporal.client, ItemSignal(item_id=item["id"], cause=Cause.RECONCILED))
            await platform.settle()
            await platform.apply_policy("{}")
            await platform.swept(then["items"][0])
            for item in then["items"]:
                assert audience(await platform.item(item)) == audience(item), item["id"]
            for item in then["items"]:
                now = await platform.item(item)
                for who in ("senior", "other senior", "admin") * 2:
                    if now["case"]:
                        await platform.try_decision(now, "approve", who)
                        now = await platform.settled(item)
                assert now["case"] is None
            assert await differences(platform.services) == []
            async with platform.services.session() as session:
                assert (await audit.verify(session)).faults == []
