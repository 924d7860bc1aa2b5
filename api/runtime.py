"""The state of one API process: its connections and process pools."""

import asyncio
import time
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, closing, contextmanager, suppress
from dataclasses import dataclass, field
from typing import Any

from temporalio.client import Client

from activities.client import connect
from activities.signals import SignalSender
from api.moderations.screening import Screening
from api.query_model import QueryModel
from reelgate.domain.enums import Surface
from reelgate.moderation.backlog import Backlog
from reelgate.moderation.items.uploads import probing_processes
from reelgate.policy.prefilter import Prefilter
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import VERDICT_CHANNEL
from reelgate.scanning.process_pool import ProcessPool
from reelgate.store import database

_PROBE_PROCESSES = 2


class Verdicts:
    """Wakes requests that wait for a verdict, through Postgres's LISTEN and NOTIFY."""

    def __init__(self, database_url: str) -> None:
        self._url = database_url
        self._waiting: dict[str, set[asyncio.Event]] = {}

    async def listen(self) -> None:
        """Reconnects for ever. While the connection is down, waiting requests poll every few seconds."""
        while True:
            with suppress(Exception):
                connection = await database.connect(self._url)
                try:
                    await connection.add_listener(VERDICT_CHANNEL, self._notified)
                    while not connection.is_closed():
                        await asyncio.sleep(1)
                finally:
                    connection.terminate()
            await asyncio.sleep(1)

    def _notified(self, _connection: Any, _pid: int, _channel: str, item_id: str) -> None:
        for event in self._waiting.get(item_id, ()):
            event.set()

    @contextmanager
    def of(self, item_id: str) -> Iterator[asyncio.Event]:
        event = asyncio.Event()
        self._waiting.setdefault(item_id, set()).add(event)
        try:
            yield event
        finally:
            self._waiting[item_id].discard(event)
            if not self._waiting[item_id]:
                del self._waiting[item_id]


@dataclass
class Runtime:
    services: Services
    probes: ProcessPool
    verdicts: Verdicts
    client: Client | None = None
    started: float = field(default_factory=time.monotonic)
    backlog: Backlog = field(default_factory=Backlog)
    screening: Screening = field(default_factory=Screening)
    query_model: QueryModel = field(default_factory=QueryModel)
    prefilters: dict[Surface, Prefilter] = field(default_factory=dict)
    """The latest for each surface. Every upload asks for one, and it takes tens of milliseconds to compute."""
    _connecting: asyncio.Lock = field(default_factory=asyncio.Lock)

    async def temporal(self) -> Client:
        """Connects on first use, so the API starts, and takes uploads, while Temporal is down."""
        async with self._connecting:
            self.client = self.client or await connect(self.services.settings)
        return self.client


@asynccontextmanager
async def running(services: Services) -> AsyncIterator[Runtime]:
    with closing(probing_processes(_PROBE_PROCESSES)) as probes:
        runtime = Runtime(services, probes, Verdicts(services.settings.database_url.get_secret_value()))
        signals = services.on_signal = SignalSender(runtime.temporal)
        listening = asyncio.create_task(runtime.verdicts.listen())
        try:
            yield runtime
        finally:
            listening.cancel()
            runtime.screening.close()
            runtime.query_model.close()
            with suppress(TimeoutError):
                await asyncio.wait_for(signals.drain(), 2)
