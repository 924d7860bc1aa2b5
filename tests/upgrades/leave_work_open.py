"""Leaves two open cases, an appeal and a scan under way, then dies.

It runs in a checkout of an older release, on that release's code: `python THIS_FILE DATABASE_URL TEMPORAL FOLDER`.
"""

import asyncio
import json
import os
import sys
import threading
from pathlib import Path

from temporalio.client import Client
from temporalio.contrib.pydantic import pydantic_data_converter
from temporalio.testing import WorkflowEnvironment

from migrations.runner import upgrade
from tests.support import platform as support
from tests.support.client import jpeg, ok
from tests.support.injection import typed, uncertain


async def leave_work_open(database_url: str, address: str, folder: str) -> None:
    async def real_server(**_):
        return WorkflowEnvironment.from_client(await Client.connect(address, data_converter=pydantic_data_converter))

    WorkflowEnvironment.start_time_skipping = real_server
    await upgrade(database_url)
    processes = getattr(support, "ProcessPool", None) or support.Isolated
    async with support.running_platform(database_url, Path(folder), processes(1, 60)) as platform:
        items = {"held": await platform.submit(uncertain()), "urgent": await platform.submit(typed("self_harm"))}
        items["appealed"] = await platform.appeal(await platform.decide(await platform.submit(uncertain()), "remove"))
        scanning = threading.Event()
        platform.scanner.before_scan = lambda: (scanning.set(), threading.Event().wait())
        items["scanning"] = ok(await platform.post(jpeg(), wait=0))
        assert await asyncio.to_thread(scanning.wait, 60)
        (Path(folder) / "items.json").write_text(json.dumps(items))
        os._exit(0)


if __name__ == "__main__":
    asyncio.run(leave_work_open(*sys.argv[1:]))
