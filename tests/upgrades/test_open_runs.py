"""Runs that a release left open on a real Temporal server. Its code is taken from the repository's history."""

import asyncio
import json
import os
import subprocess
import sys
from datetime import timedelta
from pathlib import Path

import pytest
from temporalio.client import Client, Schedule, ScheduleActionStartWorkflow, ScheduleSpec, WorkflowExecutionStatus
from temporalio.contrib.pydantic import pydantic_data_converter
from temporalio.service import RPCError
from temporalio.testing import WorkflowEnvironment

from migrations.runner import upgrade
from tests.support.client import eventually, ok
from tests.support.databases import fresh_database
from tests.support.platform import running_platform
from tests.support.servers import Temporal
from tests.upgrades.history import checked_out
from workers.upgrade import replace_older_runs

COMMITS = {"0.1.0": "f35f623", "0.2.0": "7794bff"}
HERE = Path(__file__).parent


def leave_work_open(commit: str, database_url: str, address: str, folder: Path) -> dict[str, dict]:
    if not (code := checked_out(commit, folder)):
        pytest.skip(f"This checkout lacks the commit {commit}.")
    command = [sys.executable, "-P", HERE / "leave_work_open.py", database_url, address, folder]
    subprocess.run(command, cwd=code, env=os.environ | {"PYTHONPATH": str(code)}, check=True, timeout=300)
    return json.loads((folder / "items.json").read_text())


@pytest.mark.slow
@pytest.mark.parametrize("release", COMMITS)
async def test_open_cases_an_appeal_and_a_scan_are_finished_with_their_deadlines(
    release, postgres, tmp_path, probes, monkeypatch
):
    async def real_server(**_):
        return WorkflowEnvironment.from_client(client)

    monkeypatch.setattr(WorkflowEnvironment, "start_time_skipping", real_server)
    with Temporal(tmp_path) as server:
        client = await Client.connect(server.address, data_converter=pydantic_data_converter)
        action = ScheduleActionStartWorkflow("Reconcile", id="reconcile", task_queue="control")
        schedule = await client.create_schedule("reconcile", Schedule(action, ScheduleSpec()))
        async with fresh_database(postgres.url, "template0") as url:
            items = leave_work_open(COMMITS[release], url, server.address, tmp_path)
            await upgrade(url)
            async with running_platform(url, tmp_path, probes) as platform:
                await old_run_that_is_signalled_gives_way(platform, items.pop("held"))
                await the_rest_are_replaced_once(platform, items)
                await deadlines_are_kept(platform, items["urgent"], items["appealed"])
        with pytest.raises(RPCError):
            await schedule.describe()


async def old_run_that_is_signalled_gives_way(platform, item):
    ok(await platform.try_decision(item, "approve"))
    await eventually(platform.workflow_of(item).describe, lambda run: run.status is WorkflowExecutionStatus.FAILED)
    platform.services.clock.skipped += timedelta(seconds=10)
    await platform.reconcile()
    await platform.reaches(item, "active")


async def the_rest_are_replaced_once(platform, items):
    client, services = platform.temporal.client, platform.services

    async def runs():
        return [(await platform.workflow_of(items[name]).describe()).run_id for name in ("urgent", "appealed")]

    old = await runs()
    await asyncio.gather(replace_older_runs(client, services), replace_older_runs(client, services))
    new = await runs()
    assert not set(old) & set(new)
    # As after a crash just before the marker was written.
    await platform.sql("DELETE FROM markers WHERE name = 'workflows'")
    await replace_older_runs(client, services)
    assert await runs() == new
    # If the dead worker's heartbeat timed out before the listing, that run has given way and is left to the reconciler.
    if (await platform.workflow_of(items["scanning"]).describe()).status is WorkflowExecutionStatus.FAILED:
        services.clock.skipped += timedelta(minutes=3)
        await platform.reconcile()
    await platform.reaches(items["scanning"], "active")


async def deadlines_are_kept(platform, *items):
    for item in items:
        run = platform.workflow_of(item)
        status = await eventually(lambda run=run: run.query("status"), lambda status: status["state"])
        assert status["next_deadline"] == item["case"]["due_at"] == (await platform.item(item))["case"]["due_at"]
        timers = [event.HasField("timer_started_event_attributes") for event in (await run.fetch_history()).events]
        assert any(timers)
        ok(await platform.try_decision(item, "approve", "senior"))
        await platform.reaches(item, "active")
