"""Which task queues have a worker. Temporal's own list of pollers drops a busy worker and keeps a dead one."""

import asyncio
import time

import structlog
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.runtime.services import Services
from reelgate.store.markers import NOW_MS
from reelgate.store.tables.operations import Marker

log = structlog.get_logger()

_PREFIX = "worker:"
_BEAT_SECONDS = 2
_TIMEOUT_SECONDS = 15


async def send_heartbeats(services: Services, queue: str) -> None:
    beat = insert(Marker).values(name=_PREFIX + queue, number=NOW_MS, value="")
    beat = beat.on_conflict_do_update(index_elements=["name"], set_={"number": NOW_MS})
    while True:
        try:
            async with services.session() as session:
                await session.exec(beat)
                await session.commit()
        except Exception as error:
            log.warning("the database cannot be reached", queue=queue, error=type(error).__name__)
        await asyncio.sleep(_BEAT_SECONDS)


async def served_queues(session: AsyncSession, since: float = 0) -> set[str]:
    """`since` is a reading of `time.monotonic`; earlier heartbeats are ignored."""
    window_ms = int(min(_TIMEOUT_SECONDS, time.monotonic() - since) * 1000)
    query = select(Marker.name).where(col(Marker.name).startswith(_PREFIX), col(Marker.number) > NOW_MS - window_ms)
    return {name.removeprefix(_PREFIX) for name in await session.exec(query)}
