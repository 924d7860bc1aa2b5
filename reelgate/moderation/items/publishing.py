"""The last step of an approval: going live, at once or by a campaign's dates."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import UTC, datetime, time, timedelta

from reelgate.domain.enums import Outcome, State
from reelgate.domain.next_step import Timer
from reelgate.domain.verdict import Reason
from reelgate.moderation.creators.account import lock_creator
from reelgate.moderation.serving.renditions import missing_renditions, public_renditions
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item

RENDITION_FAILED = "rendition_failed"
NEVER = datetime.max.replace(tzinfo=UTC)


def verdict_is_due(item: Item, now: datetime) -> bool:
    """The item has no verdict, or one that is out of date."""
    checked = item.checked_at or now
    lapsed = item.is_distributed and any(checked < expiry <= now for expiry in _document_expiries(item))
    return item.scan_scope is not None or item.needs_policy or lapsed


def is_cleared(item: Item, policy: Policy, now: datetime) -> bool:
    """Only a date or its creator's standing can still keep it from being published."""
    return item.state is State.APPROVED and not verdict_is_due(item, now) and not missing_renditions(item, policy)


def result_is_pending(item: Item, policy: Policy, now: datetime) -> bool:
    """What `?wait=` waits for: the verdict, and publishing if that comes next. It does not wait for renditions."""
    publishing = item.check_run_at is not None and is_cleared(item, policy, now)
    return publishing or item.state in (State.UPLOADED, State.PROCESSING)


def campaign_start(tx: Transaction, item: Item) -> Timer | None:
    """An advert is released ahead of its campaign, and goes live at its start. None once that time has come."""
    if (start := item.submission.campaign_start) is None:
        return None
    if item.released_at:
        timer = Timer(at=start, label="campaign starts")
    else:
        lead = timedelta(hours=tx.policy_for(item).campaigns.pre_distribution_hours)
        timer = Timer(at=start - lead, label="campaign: check again and pre-distribute")
    return timer if timer.at > tx.now else None


async def waits_until(tx: Transaction, item: Item) -> Timer | None:
    """None if a cleared item can be published now. A suspended creator's never can."""
    # Flushing here would update the item's row twice.
    with tx.session.no_autoflush:
        creator = await lock_creator(tx, item.creator_id)
    timers = [campaign_start(tx, item)]
    if creator.restricted_until and creator.restricted_until > tx.now and not item.published_at:
        timers.append(Timer(at=creator.restricted_until, label="the creator's posting restriction ends"))
    if creator.suspended:
        timers.append(Timer(at=NEVER, label="the creator is suspended"))
    return max(filter(None, timers), key=lambda timer: timer.at, default=None)


async def publish_if_due(tx: Transaction, item: Item) -> None:
    """Called only right after the policy and the banks were checked, in the same transaction."""
    if not is_cleared(item, tx.policy_for(item), tx.now):
        return
    if await hold_if_unrenderable(tx, item) or await waits_until(tx, item):
        return
    start = item.submission.campaign_start
    if start and not item.released_at:
        item.released_at = tx.now
        tx.record(item, "pre_distributed", campaign_start=start)
        tx.emit(item, EventType.PRE_DISTRIBUTION, campaign_start=start, cache_until=item.campaign_end)
    if not start or start <= tx.now:
        await write(tx, item, replace(await record_of(tx, item), state=State.ACTIVE))


def campaign_end(item: Item, now: datetime) -> Timer | None:
    """Or the next day on which a document is no longer valid, if that comes first."""
    if item.state not in (State.APPROVED, State.ACTIVE) or not item.submission.sponsored:
        return None
    timers = [Timer(at=item.campaign_end, label="campaign ends")] if item.campaign_end else []
    timers += [Timer(at=expiry, label="a document expires") for expiry in _document_expiries(item) if expiry > now]
    return earliest(timers)


def earliest(timers: Iterable[Timer]) -> Timer | None:
    return min(timers, key=lambda timer: timer.at, default=None)


def _document_expiries(item: Item) -> list[datetime]:
    days = (document.expires_on for document in item.submission.documents)
    return [datetime.combine(day + timedelta(days=1), time(), UTC) for day in days if day and day.year < 2200]


async def hold_if_unrenderable(tx: Transaction, item: Item) -> bool:
    cause = next((made.error for made in public_renditions(item, tx.policy_for(item)) if made and made.error), None)
    if cause is None:
        return False
    reason = Reason(rule=RENDITION_FAILED, outcome=Outcome.HOLD, explanation=f"No copy for viewers was made. {cause}")
    queue = tx.policy_for(item).evidence.hold_queue
    await write(tx, item, (await record_of(tx, item)).add_step_concern(reason, tx.now, queue=queue))
    return True
