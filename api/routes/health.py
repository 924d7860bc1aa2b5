"""Liveness, readiness and metrics."""

import asyncio
import os
from collections.abc import Awaitable
from pathlib import Path
from tempfile import TemporaryFile

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from pydantic import BaseModel

from activities.client import check_namespace
from activities.messages import TASK_QUEUES
from api.auth import AnyKey, runtime_of
from api.runtime import Runtime
from reelgate.domain.errors import Unavailable, is_disk_full
from reelgate.moderation.maintenance.gauges import backlog_gauges
from reelgate.moderation.maintenance.worker_heartbeat import served_queues

router = APIRouter(tags=["Health"])

_TIMEOUT_SECONDS = 3
_PROBE_BYTES = 256 * 1024


class Health(BaseModel):
    status: str = "ok"


@router.get("/healthz")
async def healthz() -> Health:
    """200 while this process runs. Point a load balancer here, as the API takes uploads even while workers are down."""
    return Health()


@router.get("/readyz")
async def readyz(request: Request) -> Health:
    """200 once an upload would be scanned; otherwise 503, naming what is missing."""
    runtime = runtime_of(request)
    store = asyncio.to_thread(runtime.services.media.check)
    parts = {"Postgres": _workers(runtime), "Temporal": _temporal(runtime), "the media store": store}
    settings = runtime.services.settings
    disks = {"the disk for files in progress": settings.scratch_dir}
    disks |= {} if settings.s3_bucket else {"the disk for media": settings.media_dir}
    parts |= {name: asyncio.to_thread(_room, name, folder) for name, folder in disks.items()}
    faults = await asyncio.gather(*(_fault(name, check) for name, check in parts.items()))
    if any(faults):
        raise Unavailable("Not ready: " + "; ".join(filter(None, faults)) + ".")
    return Health()


async def _fault(name: str, check: Awaitable[str | None]) -> str | None:
    try:
        return await asyncio.wait_for(check, _TIMEOUT_SECONDS)
    except Exception:
        return f"{name} cannot be reached"


def _room(name: str, folder: Path | None) -> str | None:
    """It writes, as the count of free blocks ignores quotas. Random bytes take room on a disk that compresses."""
    try:
        with TemporaryFile(dir=folder) as file:
            file.write(os.urandom(_PROBE_BYTES))
    except OSError as error:
        return f"{name} is full" if is_disk_full(error) else f"{name} cannot be written"
    return None


async def _workers(runtime: Runtime) -> str | None:
    async with runtime.services.session() as session:
        absent = TASK_QUEUES - await served_queues(session, runtime.started)
    return f"no worker is ready on the queues {', '.join(sorted(absent))}" if absent else None


async def _temporal(runtime: Runtime) -> None:
    await check_namespace(await runtime.temporal())


@router.get("/metrics", response_class=PlainTextResponse)
async def get_metrics(caller: AnyKey) -> Response:
    """For Prometheus: this process's counters, and the backlog from the database."""
    async with caller.services.session() as session:
        gauges = await backlog_gauges(session, caller.services.clock())
    return Response(generate_latest() + generate_latest(gauges), media_type=CONTENT_TYPE_LATEST)
