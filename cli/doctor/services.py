"""Checks each service with the calls that Reelgate makes. Each function describes what it found, or raises."""

import asyncio
import tempfile
from pathlib import Path
from typing import Any
from uuid import uuid4

import asyncpg
import httpx2
from alembic.script import ScriptDirectory
from temporalio.api.workflowservice.v1 import GetSystemInfoRequest

import migrations
from activities.client import check_namespace, connect
from cli.commands.serve import TaskQueue
from cli.doctor.report import Note
from reelgate.domain.errors import Conflict, Unavailable
from reelgate.moderation.maintenance.worker_heartbeat import served_queues
from reelgate.moderation.policies.versions import show_policy
from reelgate.runtime.services import open_services
from reelgate.store import database, vector_index
from reelgate.store.media import open_media_store
from reelgate.system.settings import Settings

_TIMEOUT_SECONDS = 15
_FIRST_WITH_PRIORITY = (1, 31)


async def postgres(settings: Settings) -> str:
    return f"version {await _query(settings, 'SHOW server_version')}"


async def schema(settings: Settings) -> str:
    scripts = ScriptDirectory(str(Path(migrations.__file__).parent))
    try:
        current = await _query(settings, "SELECT version_num FROM alembic_version")
    except asyncpg.UndefinedTableError:
        current = None
    if current and current not in {script.revision for script in scripts.walk_revisions()}:
        raise Conflict(f"A newer Reelgate migrated this database, to {current}. Install that version.")
    if current != scripts.get_current_head():
        raise Conflict("The database lacks this version's tables. Run `reelgate migrate`.")
    return f"up to date, at {current}"


async def policy(settings: Settings) -> str:
    async with open_services(settings) as services, services.session() as session:
        shown = await show_policy(session)
    return f"version {shown.version}"


async def sight(settings: Settings) -> str:
    try:
        async with open_services(settings) as services, services.session() as session:
            index = await vector_index.index_status(session)
    except Unavailable as missing:
        raise Note(str(missing)) from None
    if index.rows > vector_index.EXACT_ROWS and not index.clusters:
        raise Note("Search by sight is slow until a control worker has built its index, which it starts by itself.")
    return f"search by sight over about {index.rows:,} frames, {'indexed' if index.clusters else 'too few to index'}"


def media_store(settings: Settings) -> str:
    store, prefix = open_media_store(settings), f"doctor/{uuid4().hex}/"
    with tempfile.NamedTemporaryFile(buffering=0) as file:
        file.write(b"probe")
        store.put(f"{prefix}probe", Path(file.name))
    content = b"".join(store.read(f"{prefix}probe", 0, 100))
    store.delete_prefix(prefix)
    if content != b"probe":
        raise Unavailable("A file did not come back as it was stored.")
    return f"wrote, read and deleted a file in {settings.s3_bucket or settings.media_dir}"


async def temporal(settings: Settings) -> str:
    async with asyncio.timeout(_TIMEOUT_SECONDS):
        client = await connect(settings)
        version = (await client.workflow_service.get_system_info(GetSystemInfoRequest())).server_version
        await check_namespace(client)
    where = f"at {settings.temporal_address}, namespace {settings.temporal_namespace}"
    # Temporal Cloud gives no version.
    if not version:
        raise Note(f"Reached {where}. On Temporal Cloud, check that fairness is on: this command cannot see it.")
    if tuple(map(int, version.split(".")[:2])) < _FIRST_WITH_PRIORITY:
        raise Conflict(f"Temporal {version} has no task priorities, so reports would wait behind uploads.")
    return f"server {version} {where}"


async def workers(settings: Settings) -> str:
    """From the workers' heartbeats, which `/readyz` reads too."""
    async with open_services(settings) as services, services.session() as session:
        served = await served_queues(session)
    if unserved := [queue for queue in TaskQueue if queue not in served]:
        options = " ".join(f"--queue {queue}" for queue in unserved)
        raise Unavailable(f"No worker serves {', '.join(unserved)}. Run `reelgate worker {options}`.")
    return f"ready on {', '.join(TaskQueue)}"


def api(port: int) -> str:
    url = f"http://127.0.0.1:{port}"
    reply = httpx2.get(f"{url}/readyz", trust_env=False, timeout=_TIMEOUT_SECONDS)
    if not reply.is_success:
        raise Unavailable(f"{url} is not ready: {reply.text}")
    return f"ready at {url}"


async def _query(settings: Settings, statement: str) -> Any:
    connection = await database.connect(settings.database_url.get_secret_value())
    try:
        return await connection.fetchval(statement)
    finally:
        await connection.close()
