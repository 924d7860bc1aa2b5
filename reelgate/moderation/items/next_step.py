"""What an item is owed next, worked out from its record alone, so that any run can take over from any other."""

from datetime import datetime, timedelta

from reelgate.domain.enums import Queue, State
from reelgate.domain.media import MediaKind
from reelgate.domain.next_step import Owed, ScanScope, Step, Urgency
from reelgate.moderation.items import publishing, states
from reelgate.moderation.items.renditions import missing_recipes
from reelgate.moderation.review import cases
from reelgate.runtime.transaction import Change
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

_STEP_PATIENCE = timedelta(minutes=2)
"""How long a step may be under way before the reconciler makes sure that the workflow still runs."""


async def look(change: Change, item_id: str) -> Owed:
    """Act on every moment that has passed, and say what comes next."""
    item = await change.item(item_id)
    if item.state is State.UPLOADED:
        await states.move(change, item, State.PROCESSING)
    return await owed_to(change, item)


async def owed_to(change: Change, item: Item) -> Owed:
    await publishing.expire_if_over(change, item)
    if case := await change.case_of(item):
        cases.keep_deadlines(change, item, case)
    timers = publishing.campaign_timers(item, change.now)
    if case and (deadline := cases.next_deadline(case)):
        timers.append(deadline)
    step = _next_step(change, item, case)
    if step is None and item.state is State.APPROVED:
        moment = await publishing.publishable_from(change, item)
        if moment.at <= change.now:
            step = Step.PUBLISH
        elif moment.at != publishing.NEVER:
            timers.append(moment)
    timer = min(timers, key=lambda timer: timer.at, default=None)
    # Retention is months away, so the reconciler keeps that date and no run stays open for it.
    moments = (timer and timer.at, step and change.now + _STEP_PATIENCE, erasure_due(change, item, case))
    item.step = step
    item.wake_at = min((moment for moment in moments if isinstance(moment, datetime)), default=None)
    return Owed(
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
        fairness_key=change.links.sign("fairness", item.creator_id)[:12],
    )


def erasure_due(change: Change, item: Item, case: Case | None) -> datetime | None:
    if item.legal_hold or item.erased_at:
        return None
    if item.state is State.DELETED:
        return change.now
    if not case and item.taken_down_at and item.assets and not item.media_erased_at:
        return item.taken_down_at + timedelta(days=change.policy_for(item).retention.rejected_media_days)
    return None


def _next_step(change: Change, item: Item, case: Case | None) -> Step | None:
    if item.needs_banking:
        return Step.BANK
    if (due := erasure_due(change, item, case)) and due <= change.now:
        return Step.ERASE
    if item.scan_scope:
        return Step.SCAN
    if not item.is_over and (item.needs_policy or _a_paper_has_lapsed(item, change.now)):
        return Step.POLICY
    if missing_recipes(item, change.policy_for(item), under_review=case is not None):
        return Step.RENDER
    return None


def _a_paper_has_lapsed(item: Item, now: datetime) -> bool:
    checked = item.checked_at or now
    return item.is_out and any(checked < lapse <= now for lapse in publishing.paper_lapses(item))


def _is_long(item: Item) -> bool:
    return any(asset.info.kind is not MediaKind.IMAGE or asset.info.animated for asset in item.assets)


def _urgency(item: Item, case: Case | None, step: Step | None) -> Urgency:
    if step is Step.BANK or (case and (case.queue is Queue.A or case.report_count)):
        return Urgency.URGENT
    if item.in_sweep:
        return Urgency.BACKGROUND
    return Urgency.FINISHING if step is Step.RENDER else Urgency.NORMAL
