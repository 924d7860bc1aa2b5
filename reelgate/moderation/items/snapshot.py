"""What an item needs and waits for, worked out from the database alone, so that any run can replace any other."""

from datetime import datetime, timedelta

from reelgate.domain.enums import Queue, State
from reelgate.domain.facts import Stage
from reelgate.domain.media import MediaKind
from reelgate.domain.next_step import ItemSnapshot, Timer, Urgency
from reelgate.media.fetch import listed_source
from reelgate.moderation.concerns.case import DeadlineTimer, OpenCase, open_case
from reelgate.moderation.concerns.change import with_deadlines_reached
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.items import publishing
from reelgate.moderation.items.workload import file_workload, scan_workload
from reelgate.moderation.privacy.evidence import note_account_case
from reelgate.moderation.privacy.traces import erase_traces_if_due
from reelgate.moderation.serving.renditions import missing_renditions
from reelgate.moderation.writer.item import write_state
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item

_FIRST_RUN_CHECK = timedelta(minutes=2)
_STAGES = {
    Stage.WARNING: "warning before the {} deadline",
    Stage.MISSED: "{} deadline",
    Stage.MISSED_AGAIN: "second {} deadline",
}


async def refresh(tx: Transaction, item_id: str) -> ItemSnapshot:
    """Marks a new upload as `processing`, and a campaign that is over as `expired`."""
    item = await tx.item(item_id)
    if item.state is State.UPLOADED:
        # Nothing else follows from this change, so it needs no full write.
        write_state(tx, item, State.PROCESSING)
    elif item.state in (State.APPROVED, State.ACTIVE) and item.campaign_end and item.campaign_end <= tx.now:
        await write(tx, item, await record_of(tx, item))
    return await snapshot(tx, item)


async def escalate(tx: Transaction, item_id: str) -> ItemSnapshot:
    """Announce each stage of a review deadline that has passed, once. None of them publishes anything."""
    item = await tx.item(item_id)
    if item.under_review:
        record = await record_of(tx, item)
        if (reached := with_deadlines_reached(record, tx.policy_for(item), tx.now)) is not record:
            await write(tx, item, reached)
    return await refresh(tx, item_id)


async def snapshot(tx: Transaction, item: Item) -> ItemSnapshot:
    """It also stores when the reconciler must look at the item, in case its run is lost."""
    preserved_until = await _preservation(tx, item) if item.legal_hold else None
    await note_account_case(tx, item)
    await erase_traces_if_due(tx, item)
    if publishing.is_cleared(item, tx.policy_for(item), tx.now):
        await publishing.hold_if_unrenderable(tx, item)
    policy, erasing = tx.policy_for(item), needs_erasing(tx, item)
    needs_policy = publishing.verdict_is_due(item, tx.now)
    cleared = publishing.is_cleared(item, policy, tx.now)
    starts = await publishing.waits_until(tx, item) if cleared else None
    history = (await record_of(tx, item)).history if item.under_review else None
    case = open_case(history, policy, tx.now) if history else None
    deadlines = [*map(_timer, case.timers if case else ())]
    for request in history.running_requests() if history else ():
        deadlines.append(Timer(at=request.due_at, label="48-hour removal deadline"))
    taken = ItemSnapshot(
        state=item.state,
        surface=item.surface,
        outcome=item.verdict.outcome if item.verdict else None,
        safety_score=item.verdict.safety_score if item.verdict else None,
        needs_fetch=bool(item.scan_scope and item.media_url) and not erasing,
        fetch_source=listed_source(item.media_url, tx.settings) if item.media_url else None,
        scan_scope=None if erasing else item.scan_scope,
        needs_policy=needs_policy and not erasing,
        needs_renditions=not (needs_policy or erasing) and bool(missing_renditions(item, policy)),
        ready_to_publish=cleared and starts is None,
        needs_banking=item.needs_banking,
        needs_erasing=erasing,
        queue=case.queue if case else None,
        due_at=case.due_at if case else None,
        concerns=[concern.category or concern.origin for concern in case.concerns] if case else [],
        deadline=publishing.earliest(deadlines),
        starts=starts if starts and starts.at != publishing.NEVER else None,
        ends=publishing.campaign_end(item, tx.now),
        scan_workload=scan_workload(
            item.submission.texts().values() if item.scan_scope else (), item.assets, item.scan_scope
        ),
        file_workload=file_workload(item.assets),
        has_pictures_and_sound=any(
            asset.info.kind is MediaKind.VIDEO and asset.info.has_audio for asset in item.assets
        ),
        urgency=_urgency(item, case),
        fairness_key=tx.fairness_key(item),
        external_id=item.external_id if tx.settings.temporal_external_ids else None,
    )
    # Retention is months away, so the reconciler keeps that date and no run stays open for it.
    later = [moment for moment in (_erasure_date(tx, item), preserved_until) if moment and moment > tx.now]
    later += [timer.at for timer in (taken.deadline, taken.starts, taken.ends) if timer]
    item.wake_at = min(later, default=None)
    item.check_run_at = tx.now + _FIRST_RUN_CHECK if taken.has_work else None
    return taken


async def _preservation(tx: Transaction, item: Item) -> datetime | None:
    """When the year after a report to the authorities ends. Once it has, a hold that rested on it alone is lifted."""
    record = await record_of(tx, item)
    until = record.history.preserved_until
    if until is None or until > tx.now:
        return until
    if not derive(record, tx.policy_for(item), tx.now).legal_hold:
        tx.record(item, "preservation_ended")
        await write(tx, item, record)
    return None


def needs_erasing(tx: Transaction, item: Item) -> bool:
    """Banned files are hashed before they go."""
    date = _erasure_date(tx, item)
    return date is not None and date <= tx.now and not item.needs_banking


def _erasure_date(tx: Transaction, item: Item) -> datetime | None:
    if item.keeps_evidence or item.erased_at:
        return None
    if item.state is State.DELETED:
        return tx.now
    if item.taken_down_at and item.assets and not item.media_erased_at:
        return item.taken_down_at + timedelta(days=tx.policy_for(item).retention.rejected_media_days)
    return None


def _timer(timer: DeadlineTimer) -> Timer:
    queue = "appeal" if timer.queue is Queue.APPEAL else f"queue {timer.queue}"
    return Timer(at=timer.at, label=_STAGES[timer.stage].format(queue))


def _urgency(item: Item, case: OpenCase | None) -> Urgency:
    if item.needs_banking or (case and (case.queue is Queue.A or item.tallies)):
        return Urgency.URGENT
    if item.in_sweep or (item.imported_at and item.revision == 1 and not item.tallies):
        return Urgency.BACKGROUND
    return Urgency.NORMAL
