"""The scan step: read what is wanted, scan with no lock held, and store the result."""

from typing import Any

from sqlmodel import select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.banks import FrameHash
from reelgate.domain.enums import Check, CheckStatus, State
from reelgate.domain.findings import Scan, Source
from reelgate.domain.next_step import ScanPart, ScanScope
from reelgate.moderation.items.failed_checks import retry_at
from reelgate.moderation.policies.assessment import lexicon_stamp, lexicons_for
from reelgate.moderation.search.embeddings import read_embeddings, store_embeddings
from reelgate.moderation.search.words import index_words
from reelgate.policy.intake import malware_only
from reelgate.runtime.policies import Policies
from reelgate.runtime.transaction import Transaction
from reelgate.scanning.request import ScanRequest, with_words_reread
from reelgate.scanning.rescans import with_earlier_checks, with_earlier_evidence, with_new_text_findings_for_review
from reelgate.store.tables.items import Item, StoredScan, StoredScanPart

_OUTLINE_SECONDS = 10


async def scan_request(
    session: AsyncSession, item: Item, policies: Policies, part: ScanPart | None
) -> ScanRequest | None:
    if item.scan_scope is None or item.media_url:
        return None
    (_, policy), *others = lexicons_for(item, policies).items()
    stored = await session.get(StoredScan, item.id) if item.scan_scope.rank < ScanScope.FULL.rank else None
    if stored and part is ScanPart.SOUND:
        return None
    earlier = stored.scan if stored else None
    if earlier and item.assets:
        earlier = earlier.model_copy(
            update={"embeddings": (await read_embeddings(session, [item.id])).get(item.id, [])}
        )
    undecoded = stored and item.scan_scope is ScanScope.TEXT
    return ScanRequest(
        item_id=item.id,
        request=item.scan_requests,
        texts={} if part is ScanPart.SOUND else item.submission.texts(),
        keys={} if undecoded else {asset.name: item.source_key(asset.name) for asset in item.assets},
        policy=policy,
        sponsored=item.submission.sponsored,
        dense=item.scan_scope is ScanScope.DENSE,
        malware_only=malware_only(policy, reported=bool(item.tallies)),
        earlier=earlier,
        part=None if stored else part,
        other_lexicons=dict(others) if stored else {},
    )


async def store_scan(tx: Transaction, request: ScanRequest, scan: Scan, models_stamp: str) -> StoredScan | None:
    """Returns None if the scan is no longer wanted, or its other part is still to come."""
    item = await tx.item(request.item_id)
    stored = await tx.session.get(StoredScan, item.id) if item.scan_requests > 1 else None
    if item.scan_scope is None or (stored and stored.request >= request.request):
        return None
    # A re-scan that broke off has fewer embeddings than the scan before it.
    seen = scan.checks.get(Check.VISION) in (CheckStatus.DONE, CheckStatus.PARTIAL) and not scan.invalid
    if request.keys and scan.embeddings and seen:
        await store_embeddings(tx, item, scan.embeddings)
    if request.part:
        if (whole := await _with_other_part(tx, request, scan)) is None:
            return None
        scan = whole
    tx.record(item, "scanned", dense=request.dense, checks=scan.checks, models=scan.models)
    if stored:
        scan = _with_earlier_scan(item, stored, request, scan, models_stamp)
    scan.invalid = item.fetch_error or scan.invalid
    stored = _keep(tx, item, stored, request, scan, models_stamp)
    await index_words(tx, item, scan.passages)
    item.transcript_erased_at = None if scan.passages else item.transcript_erased_at
    # A request that came during the scan still stands.
    if item.scan_requests == request.request:
        item.scan_scope = None
    item.needs_policy, item.bank_revision = True, None
    item.assets = [asset.model_copy(update={"info": scan.media.get(asset.name, asset.info)}) for asset in item.assets]
    return stored


async def _with_other_part(tx: Transaction, request: ScanRequest, scan: Scan) -> Scan | None:
    """Returns the whole scan if the other part has finished the same request. Otherwise it stores this part."""
    rows = (await tx.session.exec(select(StoredScanPart).filter_by(item_id=request.item_id))).all()
    own = next((row for row in rows if row.part == request.part), None)
    other = next((row for row in rows if row is not own and row.request == request.request), None)
    if other is None:
        if own is None or own.request <= request.request:
            values: dict[str, Any] = {"request": request.request, "scan": scan}
            row = own or StoredScanPart(item_id=request.item_id, part=str(request.part), **values)
            tx.session.add(row.sqlmodel_update(values))
        return None
    for row in rows:
        await tx.session.delete(row)
    whole = Scan()
    for part in (scan, other.scan) if request.part is ScanPart.SOUND else (other.scan, scan):
        whole.absorb(part)
    return whole


def _with_earlier_scan(item: Item, stored: StoredScan, request: ScanRequest, scan: Scan, models_stamp: str) -> Scan:
    """Only a person, an edit or a new policy ends what was once found. New models may lift a live item's limits."""
    earlier, same_text = stored.scan, item.assessed_revision == item.revision
    # The earlier scan's checks do not count if the text was edited since, or if it looked only for malware.
    read = earlier.checks.get(Check.TEXT) in (CheckStatus.DONE, CheckStatus.UNSUPPORTED_LANGUAGE)
    if item.published_at and read:
        # The latest edit counts even if a scan of the text before it was stored later.
        since = min([stored.scanned_at, max(item.edited_at.values(), default=stored.scanned_at)])
        edited = [name for name, at in item.edited_at.items() if at >= since and not same_text]
        scan = with_new_text_findings_for_review(earlier, scan, edited)
    if not request.earlier and same_text and read:
        scan = with_earlier_checks(earlier, scan)
    new_models = scan.models != earlier.models if request.earlier else models_stamp != stored.models_stamp
    if new_models and item.state is State.ACTIVE and not item.under_review:
        return scan
    if not new_models and stored.lexicon_stamp != lexicon_stamp(request.policy, item):
        earlier = with_words_reread(earlier, Scan())
    elif not same_text:
        in_files = [found for found in earlier.findings if found.source is not Source.TYPED]
        earlier = earlier.model_copy(update={"findings": in_files})
    return with_earlier_evidence(earlier, scan)


def _keep(
    tx: Transaction, item: Item, stored: StoredScan | None, request: ScanRequest, scan: Scan, models_stamp: str
) -> StoredScan:
    # A scan that crashed has no readings. Its failed text check holds the item.
    scan.readings = {stamp: scan.readings.get(stamp, []) for stamp in request.other_lexicons}
    values: dict[str, Any] = {
        "scan": scan,
        "outline": _outline(scan),
        "scanned_at": tx.now,
        "retry_at": retry_at(scan, item.judged_at, tx.now),
        "request": request.request,
        "models_stamp": stored.models_stamp if stored and request.earlier and not request.keys else models_stamp,
        "lexicon_stamp": lexicon_stamp(request.policy, item),
    }
    tx.session.add(stored := stored.sqlmodel_update(values) if stored else StoredScan(item_id=item.id, **values))
    return stored


def _outline(scan: Scan) -> list[FrameHash]:
    early = [
        frame.model_copy(update={"cuts": []})
        for frame in scan.hashes.get("media", [])
        if (frame.second or 0) < _OUTLINE_SECONDS
    ]
    return list({int(frame.second or 0): frame for frame in reversed(early)}.values())[::-1]
