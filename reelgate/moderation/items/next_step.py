"""An item's next step, worked out from the database alone, so that any run can take over from any other."""

from dataclasses import replace
from datetime import datetime, timedelta

from reelgate.domain.enums import Queue, State
from reelgate.domain.facts import Stage
from reelgate.domain.media import MediaKind
from reelgate.domain.next_step import NextStep, ScanScope, Step, Timer, Urgency
from reelgate.moderation.concerns.case import DeadlineTimer, OpenCase, open_case
from reelgate.moderation.concerns.change import with_deadlines_reached
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.items import publishing
from reelgate.moderation.privacy.evidence import note_account_case
from reelgate.moderation.privacy.traces import erase_traces_if_due
from reelgate.moderation.serving.renditions import missing_renditions
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item

_STEP_TIMEOUT = timedelta(minutes=2)
"""How long a step may be under way before the reconciler makes sure that the workflow still runs."""
_STAGES = {
    Stage.WARNING: "warning before the {} deadline",
    Stage.MISSED: "{} deadline",
    Stage.MISSED_AGAIN: "second {} deadline",
}


async def advance(tx: Transaction, item_id: str) -> NextStep:
    """Start a new upload's processing or end a campaign that is over, then return the next step."""
    item = await tx.item(item_id)
    if item.state is State.UPLOADED:
        await write(tx, item, replace(await record_of(tx, item), state=State.PROCESSING))
    elif item.state in (State.APPROVED, State.ACTIVE) and item.campaign_end and item.campaign_end <= tx.now:
        await write(tx, item, await record_of(tx, item))
    return await next_step(tx, item)


async def escalate(tx: Transaction, item_id: str) -> NextStep:
    """Announce each stage of a review deadline that has passed, once. None of them publishes anything."""
    item = await tx.item(item_id)
    if item.under_review:
        record = await record_of(tx, item)
        if (reached := with_deadlines_reached(record, tx.policy_for(item), tx.now)) is not record:
            await write(tx, item, reached)
    return await advance(tx, item_id)


async def next_step(tx: Transaction, item: Item) -> NextStep:
    preserved_until = await _preservation(tx, item) if item.legal_hold else None
    await note_account_case(tx, item)
    await erase_traces_if_due(tx, item)
    history = (await record_of(tx, item)).history if item.under_review else None
    case = open_case(history, tx.policy_for(item), tx.now) if history else None
    timers = [*publishing.campaign_timers(item, tx.now), *map(_timer, case.timers if case else ())]
    for request in history.running_requests() if history else ():
        timers.append(Timer(at=request.due_at, label="48-hour removal deadline", deadline=True))
    step = _step(tx, item)
    if step is None and item.state is State.APPROVED:
        moment = await publishing.publishable_from(tx, item)
        if moment.at <= tx.now:
            step = Step.PUBLISH
        elif moment.at != publishing.NEVER:
            timers.append(moment)
    timer = min(timers, key=lambda timer: timer.at, default=None)
    # Retention is months away, so the reconciler keeps that date and no run stays open for it.
    moments = (timer and timer.at, step and tx.now + _STEP_TIMEOUT, erasure_due(tx, item), preserved_until)
    item.step = step
    item.wake_at = min((moment for moment in moments if isinstance(moment, datetime)), default=None)
    text_only = step is Step.SCAN and item.scan_scope is ScanScope.TEXT
    in_full = step is Step.SCAN and item.scan_scope in (ScanScope.FULL, ScanScope.DENSE)
    return NextStep(
        state=item.state,
        surface=item.surface,
        outcome=item.verdict.outcome if item.verdict else None,
        safety_score=item.verdict.safety_score if item.verdict else None,
        step=step,
        timer=timer,
        queue=case.queue if case else None,
        due_at=case.due_at if case else None,
        concerns=[concern.category or concern.origin for concern in case.concerns] if case else [],
        long=_is_long(item) and not text_only,
        scan_in_parts=in_full and _has_pictures_and_sound(item),
        urgency=_urgency(item, case, step),
        fairness_key=tx.links.sign("fairness", item.creator_id)[:12],
    )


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


def erasure_due(tx: Transaction, item: Item) -> datetime | None:
    if item.keeps_evidence or item.erased_at:
        return None
    if item.state is State.DELETED:
        return tx.now
    if item.taken_down_at and item.assets and not item.media_erased_at:
        return item.taken_down_at + timedelta(days=tx.policy_for(item).retention.rejected_media_days)
    return None


def _timer(timer: DeadlineTimer) -> Timer:
    queue = "appeal" if timer.queue is Queue.APPEAL else f"queue {timer.queue}"
    return Timer(at=timer.at, label=_STAGES[timer.stage].format(queue), deadline=True)


def _step(tx: Transaction, item: Item) -> Step | None:
    if item.needs_banking:
        return Step.BANK
    if (due := erasure_due(tx, item)) and due <= tx.now:
        return Step.ERASE
    if item.scan_scope:
        return Step.FETCH if item.media_url else Step.SCAN
    if policy_is_due(item, tx.now):
        return Step.POLICY
    if missing_renditions(item, tx.policy_for(item)):
        return Step.RENDER
    return None


def policy_is_due(item: Item, now: datetime) -> bool:
    return item.needs_policy or _a_document_has_expired(item, now)


def _a_document_has_expired(item: Item, now: datetime) -> bool:
    checked = item.checked_at or now
    return item.is_distributed and any(checked < expiry <= now for expiry in publishing.document_expiries(item))


def _is_long(item: Item) -> bool:
    return any(asset.info.kind is not MediaKind.IMAGE or asset.info.animated for asset in item.assets)


def _has_pictures_and_sound(item: Item) -> bool:
    return any(asset.info.kind is MediaKind.VIDEO and asset.info.has_audio for asset in item.assets)


def _urgency(item: Item, case: OpenCase | None, step: Step | None) -> Urgency:
    if step is Step.BANK or (case and (case.queue is Queue.A or item.tallies)):
        return Urgency.URGENT
    if item.in_sweep or (item.imported_at and item.revision == 1 and not item.tallies):
        return Urgency.BACKGROUND
    return Urgency.FINISHING if step is Step.RENDER else Urgency.NORMAL
