"""The last step of an approval: going live, at once or by a campaign's dates."""

from dataclasses import replace
from datetime import UTC, datetime, time, timedelta

from reelgate.domain.enums import Outcome, State
from reelgate.domain.facts import AutomaticAction, Concern
from reelgate.domain.next_step import Timer
from reelgate.domain.review import Origin
from reelgate.domain.verdict import NoticeReason, Reason
from reelgate.moderation.concerns.assess import OTHER_STEPS
from reelgate.moderation.creators.account import lock_creator
from reelgate.moderation.serving.renditions import missing_renditions, public_renditions
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item

RENDITION_FAILED = "rendition_failed"
NEVER = datetime.max.replace(tzinfo=UTC)


async def publishable_from(tx: Transaction, item: Item) -> Timer:
    """When an approved item takes its next step. A suspended creator's never does."""
    # Flushing here would update the item's row twice.
    with tx.session.no_autoflush:
        creator = await lock_creator(tx, item.creator_id)
    moments = [Timer(at=tx.now, label="publish")]
    if start := item.submission.campaign_start:
        lead = timedelta(hours=tx.policy_for(item).campaigns.pre_distribution_hours)
        if item.released_at:
            moments.append(Timer(at=start, label="campaign starts"))
        else:
            moments.append(Timer(at=start - lead, label="campaign: check again and pre-distribute"))
    if creator.restricted_until and not item.published_at:
        moments.append(Timer(at=creator.restricted_until, label="the creator's posting restriction ends"))
    if creator.suspended:
        moments.append(Timer(at=NEVER, label="the creator is suspended"))
    return max(moments, key=lambda timer: timer.at)


async def publish_if_due(tx: Transaction, item: Item) -> None:
    """Called only right after the policy and the banks were applied, in the same transaction."""
    policy = tx.policy_for(item)
    if item.state is not State.APPROVED or missing_renditions(item, policy):
        return
    for rendition in public_renditions(item, policy):
        if rendition and rendition.error:
            await _hold_unrenderable(tx, item, rendition.error)
            return
    if (await publishable_from(tx, item)).at > tx.now:
        return
    start = item.submission.campaign_start
    if start and not item.released_at:
        item.released_at = tx.now
        tx.record(item, "pre_distributed", campaign_start=start)
        tx.emit(item, EventType.PRE_DISTRIBUTION, campaign_start=start, cache_until=item.campaign_end)
    if not start or start <= tx.now:
        await write(tx, item, replace(await record_of(tx, item), state=State.ACTIVE))


def campaign_timers(item: Item, now: datetime) -> list[Timer]:
    """The end of the campaign, and the next day on which a document is no longer valid."""
    if item.state not in (State.APPROVED, State.ACTIVE) or not item.submission.sponsored:
        return []
    timers = [Timer(at=item.campaign_end, label="campaign ends")] if item.campaign_end else []
    return timers + [Timer(at=expiry, label="a document expires") for expiry in document_expiries(item) if expiry > now]


def document_expiries(item: Item) -> list[datetime]:
    days = (document.expires_on for document in item.submission.documents)
    return [datetime.combine(day + timedelta(days=1), time(), UTC) for day in days if day and day.year < 2200]


async def _hold_unrenderable(tx: Transaction, item: Item, cause: str) -> None:
    reason = Reason(rule=RENDITION_FAILED, outcome=Outcome.HOLD, explanation=f"No copy for viewers was made. {cause}")
    queue = tx.policy_for(item).evidence.hold_queue
    action = AutomaticAction(outcome=Outcome.HOLD, queue=queue, reasons=[reason], notice_reason=NoticeReason.GENERIC)
    about = {"origin": Origin.VERDICT, "subject": OTHER_STEPS + RENDITION_FAILED}
    await write(tx, item, (await record_of(tx, item)).add(Concern, tx.now, **about, action=action))
