"""Playing a plan against a cluster."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from pathlib import Path

from reelgate.runtime.services import system_clock
from tests.chaos.callers import Callers, Ledger
from tests.chaos.checks import SETTLING
from tests.chaos.plan import Round, Story
from tests.chaos.records import Outage, Records, read_records
from tests.support.cluster import Cluster

_SECONDS_BETWEEN_UPLOADS = 0.25
_BACKLOG_FOR_NEXT_ROUND = 15
_MAX_AWAITING_VERDICT = 40
"""In a long round, uploads would otherwise outrun the scans."""
_STILL_SECONDS = 180
"""With no progress for this long, no more is coming. A webhook's third retry is the longest honest silence."""
_PROGRESS = "SELECT (SELECT count(*) FROM audit) AS rows, (SELECT sum(attempts) FROM webhook_deliveries) AS attempts"


async def play(cluster: Cluster, rounds: list[Round], folder: Path, say: Callable[[str], None] = print) -> Records:
    callers, outages, stories = Callers(cluster, folder), [], []

    async def upload(planned: list[Story]) -> None:
        for story in planned:
            if story.arrives_by == "import":
                continue
            with suppress(TimeoutError):
                async with asyncio.timeout(_STILL_SECONDS):
                    while callers.awaiting_verdict > _MAX_AWAITING_VERDICT:
                        await asyncio.sleep(_SECONDS_BETWEEN_UPLOADS)
            stories.append(asyncio.create_task(callers.tell(story)))
            await asyncio.sleep(_SECONDS_BETWEEN_UPLOADS)

    async def has_room() -> bool:
        return (
            len(await cluster.sql("SELECT FROM items WHERE scan_scope IS NOT NULL AND media_url IS NULL"))
            <= _BACKLOG_FOR_NEXT_ROUND
        )

    try:
        for number, round in enumerate(rounds, 1):
            await _until(cluster, has_room)
            enough = len(callers.ledger.accepted) + round.strike_after
            if imported := [story for story in (*round.before, *round.during) if story.arrives_by == "import"]:
                stories.append(asyncio.create_task(callers.tell_imported(imported)))
            await upload(round.before)
            with suppress(TimeoutError):
                async with asyncio.timeout(_STILL_SECONDS):
                    while len(callers.ledger.accepted) < enough:
                        await asyncio.sleep(0.05)
            _, outage = await asyncio.gather(upload(round.during), _strike(cluster, round))
            outages.append(outage)
            seconds = (outage.ended - outage.began).total_seconds()
            say(f"Round {number} of {len(rounds)}: killed {', '.join(outage.victims)}; back after {seconds:.0f} s")
        return await settled_records(cluster, callers.ledger, outages)
    finally:
        for story in stories:
            if story.done():
                story.result()
            story.cancel()


async def _strike(cluster: Cluster, round: Round) -> Outage:
    began, victims = None, [name for _, name in round.kills]
    for seconds, name in round.kills:
        await asyncio.sleep(seconds)
        ended = [part.name for part in cluster.parts.values() if not part.running]
        assert len(ended) == victims.index(name), f"One of {ended} ended by itself."
        began = began or system_clock()
        await cluster.kill(name)
    await asyncio.sleep(round.seconds_down)
    await cluster.start(*victims)
    return Outage(victims, began, system_clock())


async def settled_records(
    cluster: Cluster, ledger: Ledger, outages: list[Outage], still_seconds: float = _STILL_SECONDS
) -> Records:
    """Once nothing more is owed, or nothing more is happening."""

    async def is_settled() -> bool:
        if ledger.unfinished or await cluster.sql("SELECT FROM items WHERE check_run_at IS NOT NULL LIMIT 1"):
            return False
        records = await read_records(cluster, ledger, outages, files=False)
        return not any(any(check(records)) for check in SETTLING)

    await _until(cluster, is_settled, still_seconds)
    return await read_records(cluster, ledger, outages)


async def _until(cluster: Cluster, done: Callable[[], Awaitable[bool]], still_seconds: float = _STILL_SECONDS) -> None:
    progress, give_up_at = None, 0.0
    while not await done():
        if progress != (progress := await cluster.sql(_PROGRESS)):
            give_up_at = time.monotonic() + still_seconds
        if time.monotonic() > give_up_at:
            return
        await asyncio.sleep(1)
