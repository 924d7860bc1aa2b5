"""Re-checking every item that is not erased, a page at a time. The position is stored, so any run can resume."""

import asyncio
from collections.abc import Mapping
from datetime import datetime

from pydantic import BaseModel, Field
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Check
from reelgate.domain.findings import Finding
from reelgate.domain.next_step import Cause, ScanScope
from reelgate.moderation.backlog import scan_backlog
from reelgate.moderation.banks.matching import Banks, standing_matches
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.policies.assessment import assessed, lexicon_stamp, lexicons_for, words_are_outdated
from reelgate.moderation.writer.item import rule_marks
from reelgate.moderation.writer.records import read_records
from reelgate.policy.intake import malware_only
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies, load_policies
from reelgate.runtime.services import Services
from reelgate.store.markers import MODELS, SWEEPS, lock_marker
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.operations import Marker, Sweep

PAGE = 100
_MAX_WAITING = 200
"""A sweep adds no work while this many items wait for a scan, so uploads never queue behind much of it."""
_LONGEST_READ_HERE = 10_000
"""Characters. A longer text goes to a scan worker, as it would hold up this worker's other steps."""


class SweepProgress(BaseModel):
    checked: int
    flagged: int
    finished: bool = False
    paused: bool = False


class SweepView(BaseModel):
    id: str
    cause: str
    start_at: datetime
    started_at: datetime | None
    finished_at: datetime | None
    checked: int
    flagged: int
    paused: bool = Field(default=False, description="It waits for the backlog of scans to shrink")


async def recent_sweeps(session: AsyncSession) -> list[SweepView]:
    rows = await session.exec(select(Sweep).order_by(col(Sweep.id).desc()).limit(20))
    return [SweepView(**row.model_dump()) for row in rows]


async def sweep_to_run(services: Services) -> str | None:
    """Returns the sweep under way, or else the one that is due, which is then marked as started."""
    async with services.transaction() as tx:
        query = select(Sweep).where(col(Sweep.finished_at).is_(None), Sweep.start_at <= tx.now)
        sweep = (await tx.session.exec(query.order_by(col(Sweep.id)))).first()
        if sweep and not sweep.started_at:
            await lock_marker(tx.session, SWEEPS)
            sweep.started_at = tx.now
            tx.record(None, "sweep_started", sweep=sweep.id, cause=sweep.cause)
        return sweep.id if sweep else None


async def sweep_page(services: Services, banks: Banks, sweep_id: str) -> SweepProgress:
    async with services.session() as session:
        sweep = await session.get_one(Sweep, sweep_id)
        if not sweep.started_at or sweep.finished_at:
            return SweepProgress(checked=sweep.checked, flagged=sweep.flagged, finished=True)
        sweep.paused = await scan_backlog(session, _MAX_WAITING) >= _MAX_WAITING
        await session.commit()
        if sweep.paused:
            return SweepProgress(checked=sweep.checked, flagged=sweep.flagged, paused=True)
        policies = await services.policies(session)
        models = await session.get(Marker, MODELS)
        revision = await banks.refresh(session)
        query = select(Item, StoredScan).join(StoredScan).where(Item.id > sweep.cursor)
        rows = (await session.exec(query.order_by(col(Item.id)).limit(PAGE))).all()
        records = await read_records(session, (item for item, _ in rows))
        versions = {item.policy_version or 0 for item, stored in rows if words_are_outdated(item, stored, policies)}
        judged_by = {version: (await load_policies(session, version)).current for version in versions}
        matches = {item.id: await standing_matches(session, item, records[item.id].history) for item, _ in rows}

    flagged, now = 0, services.clock()
    for item, stored in rows:
        scope = _scan_wanted(item, stored, policies.for_item(item), models)
        if (
            scope
            or await _matches_changed(item, stored, policies.for_item(item), banks, revision)
            or await asyncio.to_thread(_words_changed, item, stored, policies, judged_by)
            or await asyncio.to_thread(_policy_changed, item, records[item.id], stored, matches[item.id], policies, now)
        ):
            flagged += await _flag(services, item.id, scope)

    async with services.transaction() as tx:
        current = await tx.session.get_one(Sweep, sweep_id, with_for_update=True)
        if current.cursor == sweep.cursor and not current.finished_at:
            current.cursor = rows[-1][0].id if rows else sweep.cursor
            current.checked, current.flagged = current.checked + len(rows), current.flagged + flagged
            if len(rows) < PAGE:
                current.finished_at = tx.now
                tx.record(None, "sweep_finished", sweep=sweep_id, checked=current.checked, flagged=current.flagged)
        return SweepProgress(checked=current.checked, flagged=current.flagged, finished=bool(current.finished_at))


def _scan_wanted(item: Item, stored: StoredScan, policy: Policy, models: Marker | None) -> ScanScope | None:
    """New models cannot bring back an item that is down, so it is not decoded again."""
    if item.is_final:
        return None
    if item.assets and Check.VISION not in stored.scan.checks and not malware_only(policy, bool(item.tallies)):
        return ScanScope.VISION
    return ScanScope.FULL if models and models.value != stored.models_stamp else None


async def _matches_changed(item: Item, stored: StoredScan, policy: Policy, banks: Banks, revision: int) -> bool:
    if revision == item.bank_revision:
        return False
    matched = {found.label for found in await banks.match(item, stored, policy)}
    return matched != {found.label for found in item.matches if found.is_bank_match}


def _words_changed(item: Item, stored: StoredScan, policies: Policies, judged_by: Mapping[int, Policy]) -> bool:
    """A change of terms that touches none of the item's words needs neither a model nor a workflow."""
    if not words_are_outdated(item, stored, policies):
        return False
    # The API imports this module too, and needs no word lists.
    from reelgate.detectors.text.texts import reads_alike

    texts, passages = item.submission.texts(), stored.scan.passages
    if sum(map(len, (*texts.values(), *(passage.text for passage in passages)))) > _LONGEST_READ_HERE:
        return True
    earlier = judged_by[item.policy_version or 0].for_item(item.submission).lexicon
    return bool(stored.scan.readings) or not all(
        lexicon_stamp(policy.model_copy(update={"lexicon": earlier}), item) == stored.lexicon_stamp
        and reads_alike(texts, passages, policy, earlier)
        for policy in lexicons_for(item, policies).values()
    )


def _policy_changed(
    item: Item, record: Record, stored: StoredScan, matches: list[Finding], policies: Policies, now: datetime
) -> bool:
    if item.verdict is None:
        return True
    fresh = assessed(item, record, stored.scan, matches, policies, now, may_strike=False)
    result, verdict = derive(fresh, policies.for_item(item), now), fresh.verdict or item.verdict
    then = item.restrictions, item.verdict.preview_blur, item.verdict.redacted, item.rule_marks
    present = result.restrictions, verdict.preview_blur, verdict.redacted, rule_marks(verdict)
    return len(fresh.facts) > len(record.facts) or then != present


async def _flag(services: Services, item_id: str, scope: ScanScope | None) -> bool:
    async with services.transaction() as tx:
        item = await tx.item(item_id)
        if item.media_erased_at or item.needs_policy:
            return False
        item.in_sweep = item.needs_policy = True
        if scope:
            item.want_scan(scope)
        tx.signal(item, Cause.RESCAN_REQUESTED)
        return True
