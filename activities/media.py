"""The steps that download or decode files, which run on the fetch and scan queues."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from dataclasses import dataclass

from temporalio import activity

from activities.messages import ItemMoment
from reelgate.domain.next_step import ItemSnapshot, ScanPart, ScanSummary
from reelgate.domain.progress import Progress
from reelgate.moderation.items.media_jobs import MediaJobs
from reelgate.moderation.sources.fetching import fetch_media
from reelgate.runtime.services import Services
from reelgate.scanning.process_pool import ProcessPool

_HEARTBEAT_SECONDS = 2


class _Abandoned(Exception):
    """Stops the scanning process of an activity that was cancelled."""


@asynccontextmanager
async def heartbeats() -> AsyncIterator[Progress]:
    """They show that this worker lives. A decoder that hangs is caught by its own process's silence."""
    fraction, over = 0.0, False

    def progress(done: float) -> None:
        nonlocal fraction
        if over:
            raise _Abandoned
        fraction = done

    async def beat() -> None:
        while True:
            await asyncio.sleep(_HEARTBEAT_SECONDS)
            activity.heartbeat(round(fraction, 2))

    beating = asyncio.create_task(beat())
    try:
        yield progress
    finally:
        over = True
        beating.cancel()


@dataclass
class MediaActivities:
    steps: MediaJobs

    @activity.defn
    async def scan(self, at: ItemMoment) -> ScanSummary:
        return await self._scan(at, None)

    @activity.defn
    async def scan_pictures(self, at: ItemMoment) -> ScanSummary:
        return await self._scan(at, ScanPart.PICTURES)

    @activity.defn
    async def scan_sound(self, at: ItemMoment) -> ScanSummary:
        return await self._scan(at, ScanPart.SOUND)

    async def _scan(self, at: ItemMoment, part: ScanPart | None) -> ScanSummary:
        async with heartbeats() as progress:
            return await self.steps.scan(at.item_id, part, activity.info().attempt, progress)

    @activity.defn
    async def screen_text(self, at: ItemMoment) -> ItemSnapshot:
        """A local activity, so it has no heartbeats. Its workflow task times out if this worker dies."""
        return await self.steps.screen_text(at.item_id, activity.info().attempt)

    @activity.defn
    async def render(self, at: ItemMoment) -> None:
        async with heartbeats() as progress:
            await self.steps.render(at.item_id, activity.info().attempt, progress)

    @activity.defn
    async def bank(self, at: ItemMoment) -> None:
        async with heartbeats() as progress:
            await self.steps.bank(at.item_id, progress)


@dataclass
class FetchActivities:
    services: Services
    probes: Callable[[], ProcessPool]
    storing: asyncio.Semaphore

    @activity.defn
    async def fetch(self, at: ItemMoment) -> None:
        async with heartbeats():
            await fetch_media(self.services, self.probes(), self.storing, at.item_id)
