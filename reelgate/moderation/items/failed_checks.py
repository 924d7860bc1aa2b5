"""What an outage of clamd or a verifier does: a new upload's scan waits, and an item held for it is scanned again."""

import asyncio
from datetime import datetime, timedelta

from sqlalchemy import cast
from sqlalchemy.dialects.postgresql import JSONB
from sqlmodel import col, select

from reelgate.detectors.breaker import Breaker
from reelgate.detectors.malware.clamd import Clamd
from reelgate.detectors.malware.detector import MalwareSettings
from reelgate.domain.enums import Check, CheckStatus, State
from reelgate.domain.errors import ReelgateError
from reelgate.domain.findings import Scan
from reelgate.domain.next_step import Cause, ScanScope
from reelgate.runtime.services import Services
from reelgate.store.tables.items import StoredScan

OUTSIDE_CHECKS = frozenset({Check.MALWARE, Check.SECOND_OPINION, Check.JUDGE})
_MAX_PAUSE_SECONDS = 20
_PROBE_SECONDS = 5
_MIN_BACKOFF, _MAX_BACKOFF = timedelta(seconds=20), timedelta(minutes=30)
_WITHOUT_CLAMD_AFTER = timedelta(hours=1)
"""A control worker may have no route to a clamd that the scan workers reach, so its probe only delays a re-scan."""
_MALWARE_FAILED = cast({"checks": {Check.MALWARE: CheckStatus.FAILED}}, JSONB)
_PAGE = 200


def outage_pause(attempt: int, wait_seconds: float) -> int | None:
    """Seconds until a scan's next attempt, or None once its pauses add up to `wait_seconds`."""
    *earlier, pause = (min(2 ** min(number, 8), _MAX_PAUSE_SECONDS) for number in range(attempt))
    return pause if sum(earlier) < wait_seconds else None


def clamd_probe() -> Breaker:
    return Breaker("clamd", _PROBE_SECONDS)


async def clamd_is_down(probe: Breaker, patient: bool = True) -> bool:
    """Asks clamd for its version, which costs far less than a scan whose malware check would fail."""
    if address := MalwareSettings().clamd_address:
        try:
            await asyncio.to_thread(probe.call, Clamd(address, _PROBE_SECONDS).version, lambda: None, patient)
        except ReelgateError:
            return True
    return False


def retry_at(scan: Scan, first_judged_at: datetime | None, now: datetime) -> datetime | None:
    """The wait is half of the time that the item has been held, within bounds."""
    failed = {check for check, status in scan.checks.items() if status is CheckStatus.FAILED}
    if failed <= set(scan.failed_on_input) or scan.crashed or scan.invalid:
        return None
    return now + min(max((now - (first_judged_at or now)) / 2, _MIN_BACKOFF), _MAX_BACKOFF)


async def rescan_held_items(services: Services) -> None:
    """When the check then passes, its concern lapses, and an item with no other leaves the queue."""
    now = services.clock()
    due = select(StoredScan.item_id).where(col(StoredScan.retry_at) <= now).order_by(col(StoredScan.retry_at))
    async with services.session() as session:
        if (await session.exec(due.limit(1))).first() and await clamd_is_down(clamd_probe()):
            other = ~col(StoredScan.scan).op("@>", is_comparison=True)(_MALWARE_FAILED)
            due = due.where(other | (col(StoredScan.retry_at) <= now - _WITHOUT_CLAMD_AFTER))
        item_ids = (await session.exec(due.limit(_PAGE))).all()
    for item_id in item_ids:
        async with services.transaction() as tx:
            item, stored = await tx.item(item_id), await tx.session.get(StoredScan, item_id)
            # An item whose verdict is still to come keeps its turn.
            if stored is None or not stored.retry_at or stored.retry_at > now or item.needs_policy:
                continue
            stored.retry_at = None
            if item.state is State.PENDING_APPROVAL:
                item.want_scan(ScanScope.FULL)
                tx.record(item, "rescan_requested", why="a check had failed")
                tx.signal(item, Cause.RESCAN_REQUESTED)
