"""Waiting for an item on a cluster, and pausing the cluster's scans."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

import psutil
from temporalio.api.workflow.v1 import PendingActivityInfo

from activities.signals import workflow_id
from tests.support.client import eventually
from tests.support.cluster import PATIENCE, WORKERS, Cluster


async def in_state(cluster: Cluster, item: dict, state: str) -> dict:
    return await eventually(lambda: cluster.apis[0].item(item, "senior"), lambda now: now["state"] == state, PATIENCE)


async def pending_step(cluster: Cluster, item: dict, step: str, attempt: int = 1) -> PendingActivityInfo:
    """As the Temporal UI shows it, once it has got to that attempt."""

    async def look():
        described = await cluster.temporal.get_workflow_handle(workflow_id(item["id"])).describe()
        steps = described.raw_description.pending_activities
        return [each for each in steps if each.activity_type.name == step and each.attempt >= attempt]

    await eventually(lambda: cluster.apis[0].item(item), lambda now: now["state"] != "uploaded", PATIENCE)
    return (await eventually(look, seconds=PATIENCE))[0]


@contextmanager
def scans_paused(cluster: Cluster) -> Iterator[None]:
    """Each slot blocks on one scan, so the rest queue up in Temporal."""
    decoders = [process for name in WORKERS for process in cluster.programs[name].decoders()]
    for process in decoders:
        process.suspend()
    try:
        yield
    finally:
        for process in decoders:
            with suppress(psutil.NoSuchProcess):
                process.resume()
