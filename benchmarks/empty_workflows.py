"""What Temporal alone allows: workflows with as many activities as a photo's, all of which do nothing."""

import asyncio
import time
import uuid
from datetime import timedelta

from temporalio import activity, workflow
from temporalio.client import Client
from temporalio.worker import Worker

STEPS = ("load", "scan", "policy", "render", "publish")
ON_A_QUEUE = ("scan", "render")
"""Reelgate runs the other steps as local activities."""


@activity.defn
async def nothing() -> None:
    pass


@workflow.defn
class Empty:
    @workflow.run
    async def run(self, queued: list[str]) -> None:
        for step in STEPS:
            execute = workflow.execute_activity if step in queued else workflow.execute_local_activity
            await execute(nothing, start_to_close_timeout=timedelta(minutes=1))


async def empty_rate(address: str, queued: tuple[str, ...], how_many: int, at_once: int) -> float:
    """Workflows a second."""
    client, slots = await Client.connect(address), asyncio.Semaphore(at_once)

    async def one() -> None:
        async with slots:
            await client.execute_workflow(Empty.run, list(queued), id=f"empty-{uuid.uuid4()}", task_queue="empty")

    async with Worker(client, task_queue="empty", workflows=[Empty], activities=[nothing]):
        await one()
        began = time.perf_counter()
        await asyncio.gather(*(one() for _ in range(how_many)))
        return how_many / (time.perf_counter() - began)
