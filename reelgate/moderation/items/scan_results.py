"""The scan step: read what is wanted, scan with no lock held, and store the result."""

from datetime import datetime
from typing import Any

from reelgate.domain.banks import FrameHash
from reelgate.domain.enums import Check, CheckStatus, State
from reelgate.domain.findings import Scan
from reelgate.domain.next_step import ScanScope
from reelgate.moderation.items.apply_policy import lexicon_stamp
from reelgate.policy.intake import malware_only
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.scanning.request import ScanRequest
from reelgate.store.tables.items import Item, StoredScan

_OUTLINE_SECONDS = 10
_UNFINISHED = (CheckStatus.FAILED, CheckStatus.PARTIAL)


async def scan_request(services: Services, item_id: str) -> ScanRequest | None:
    async with services.session() as session:
        item = await session.get_one(Item, item_id)
        if item.scan_scope is None:
            return None
        policy = (await services.policy(session))[1].for_item(item.submission)
        stored = await session.get(StoredScan, item_id) if item.scan_scope is ScanScope.TEXT else None
    return ScanRequest(
        item_id=item.id,
        request=item.scan_requests,
        texts=item.submission.texts(),
        keys={} if stored else {asset.name: item.original_key(asset.name) for asset in item.assets},
        policy=policy,
        sponsored=item.submission.sponsored,
        dense=item.scan_scope is ScanScope.DENSE,
        malware_only=malware_only(policy, reported=bool(item.tallies)),
        earlier=stored.scan if stored else None,
    )


async def store_scan(services: Services, order: ScanRequest, scan: Scan, models_stamp: str, now: datetime) -> None:
    async with services.transaction(at_least=now) as tx:
        item = await tx.item(order.item_id)
        stored = await tx.session.get(StoredScan, item.id)
        if item.scan_scope is None or (stored and stored.request >= order.request):
            return
        tx.record(item, "scanned", dense=order.dense, checks=scan.checks, models=scan.models)
        # The earlier scan cannot stand in if the words were edited since, or if it looked only for malware.
        comparable = stored and stored.scan.checks.get(Check.TEXT) is CheckStatus.DONE
        if stored and comparable and not order.earlier and item.state is not State.PROCESSING:
            scan = _keeping_what_worked(stored.scan, scan)
        _keep(tx, item, stored, order, scan, models_stamp)
        # A request that came during the scan still stands.
        if item.scan_requests == order.request:
            item.scan_scope = None
        item.needs_policy, item.bank_revision = True, None
        item.assets = [
            asset.model_copy(update={"info": scan.media.get(asset.name, asset.info)}) for asset in item.assets
        ]


def _keep(
    tx: Transaction, item: Item, stored: StoredScan | None, order: ScanRequest, scan: Scan, models_stamp: str
) -> None:
    values: dict[str, Any] = {
        "scan": scan,
        "outline": _outline(scan),
        "scanned_at": tx.now,
        "request": order.request,
        "models_stamp": stored.models_stamp if stored and order.earlier else models_stamp,
        "lexicon_stamp": lexicon_stamp(order.policy),
    }
    tx.session.add(stored.sqlmodel_update(values) if stored else StoredScan(item_id=item.id, **values))


def _keeping_what_worked(earlier: Scan, later: Scan) -> Scan:
    """A re-scan that breaks off takes nothing down: the finished scan stands, with whatever the new one found."""
    finished = [check for check, status in earlier.checks.items() if status.rank <= CheckStatus.DONE.rank]
    regressed = [check for check in finished if later.checks.get(check) in _UNFINISHED]
    if not regressed and not (later.invalid and not earlier.invalid):
        return later
    both = earlier.model_copy(deep=True)
    both.absorb(later.model_copy(update={"invalid": None, "hashes": {}}))
    for check in regressed:
        both.checks[check] = earlier.checks[check]
        both.check_notes.pop(check, None)
    return both


def _outline(scan: Scan) -> list[FrameHash]:
    early = [frame for frame in scan.hashes.get("media", []) if (frame.second or 0) < _OUTLINE_SECONDS]
    return list({int(frame.second or 0): frame for frame in reversed(early)}.values())[::-1]
