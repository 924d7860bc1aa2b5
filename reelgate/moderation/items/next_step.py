"""What an item is owed next, worked out from its record alone, so that any run can take over from any other."""

from datetime import datetime, timedelta

from reelgate.domain.enums import Queue, State
from reelgate.domain.media import MediaKind
from reelgate.domain.next_step import NextStep, ScanScope, Step, Urgency
from reelgate.moderation.items import publishing, states
from reelgate.moderation.items.renditions import missing_renditions
from reelgate.moderation.review import cases
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

_STEP_PATIENCE = timedelta(minutes=2)
"""How long a step may be under way before the reconciler makes sure that the workflow still runs."""


async def look(tx: Transaction, item_id: str) -> NextStep:
    """Act on every moment that has passed, and say what comes next."""
    item = await tx.item(item_id)
    if item.state is State.UPLOADED:
        await states.move(tx, item, State.PROCESSING)
    return await owed_to(tx, item)


async def owed_to(tx: Transaction, item: Item) -> NextStep:
    await publishing.expire_if_over(tx, item)
    if case := await tx.case_of(item):
        cases.keep_deadlines(tx, item, case)
    timers = publishing.campaign_timers(item, tx.now)
    if case and (deadline := cases.next_deadline(case)):
        timers.append(deadline)
    step = _next_step(tx, item, case)
    if step is None and item.state is State.APPROVED:
        moment = await publishing.publishable_from(tx, item)
        if moment.at <= tx.now:
            step = Step.PUBLISH
        elif moment.at != publishing.NEVER:
            timers.append(moment)
    timer = min(timers, key=lambda timer: timer.at, default=None)
    # Retention is months away, so the reconciler keeps that date and no run stays open for it.
    moments = (timer and timer.at, step and tx.now + _STEP_PATIENCE, erasure_due(tx, item, case))
    item.step = step
    item.wake_at = min((moment for moment in moments if isinstance(moment, datetime)), default=None)
    return NextStep(
        state=item.state,
        surface=item.surface,
        outcome=item.verdict.outcome if item.verdict else None,
        safety_score=item.verdict.safety_score if item.verdict else None,
        step=step,
        timer=timer,
        queue=case.queue if case else None,
        due_at=case.due_at if case else None,
        long=_is_long(item) and not (step is Step.SCAN and item.scan_scope is ScanScope.TEXT),
        urgency=_urgency(item, case, step),
        fairness_key=tx.links.sign("fairness", item.creator_id)[:12],
    )


def erasure_due(tx: Transaction, item: Item, case: Case | None) -> datetime | None:
    if item.legal_hold or item.erased_at:
        return None
    if item.state is State.DELETED:
        return tx.now
    if not case and item.taken_down_at and item.assets and not item.media_erased_at:
        return item.taken_down_at + timedelta(days=tx.policy_for(item).retention.rejected_media_days)
    return None


def _next_step(tx: Transaction, item: Item, case: Case | None) -> Step | None:
    if item.needs_banking:
        return Step.BANK
    if (due := erasure_due(tx, item, case)) and due <= tx.now:
        return Step.ERASE
    if item.scan_scope:
        return Step.SCAN
    if not item.is_final and (item.needs_policy or _a_paper_has_lapsed(item, tx.now)):
        return Step.POLICY
    if missing_renditions(item, tx.policy_for(item), under_review=case is not None):
        return Step.RENDER
    return None


def _a_paper_has_lapsed(item: Item, now: datetime) -> bool:
    checked = item.checked_at or now
    return item.is_distributed and any(checked < lapse <= now for lapse in publishing.paper_lapses(item))


def _is_long(item: Item) -> bool:
    return any(asset.info.kind is not MediaKind.IMAGE or asset.info.animated for asset in item.assets)


def _urgency(item: Item, case: Case | None, step: Step | None) -> Urgency:
    if step is Step.BANK or (case and (case.queue is Queue.A or case.report_count)):
        return Urgency.URGENT
    if item.in_sweep:
        return Urgency.BACKGROUND
    return Urgency.FINISHING if step is Step.RENDER else Urgency.NORMAL
