"""The steps that apply the policy and the banks: the one after each scan, and publishing."""

from reelgate.domain.enums import Category, Outcome, Queue
from reelgate.domain.facts import AutomaticAction, Concern
from reelgate.domain.next_step import ItemSnapshot, ScanScope
from reelgate.domain.review import Origin
from reelgate.domain.subject import About, Subject
from reelgate.moderation.banks.matching import Banks, own_duplicate, standing_matches
from reelgate.moderation.concerns.commands.past_decision import with_past_approval_applied
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.items.publishing import campaign_start, is_cleared, publish_if_due, verdict_is_due
from reelgate.moderation.items.repeats import REPEATS, repeated_text
from reelgate.moderation.items.snapshot import snapshot
from reelgate.moderation.policies.assessment import assessed, words_are_outdated
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import BANKS, marker_number
from reelgate.store.tables.items import Item, StoredScan


async def apply_policy(tx: Transaction, item_id: str, banks: Banks) -> ItemSnapshot:
    """It also runs on an item that is down, whose new concerns matter if it comes back or they are urgent."""
    item = await tx.item(item_id)
    if not item.scan_scope and verdict_is_due(item, tx.now):
        await _judge(tx, item, await tx.session.get(StoredScan, item.id), banks)
    return await snapshot(tx, item)


async def check_and_publish(tx: Transaction, item_id: str, banks: Banks) -> ItemSnapshot:
    """An approval takes effect only in a transaction that has checked it against the current policy and banks."""
    item = await tx.item(item_id)
    if is_cleared(item, tx.policy_for(item), tx.now) and not campaign_start(tx, item):
        if not await _verdict_still_stands(tx, item):
            await _judge(tx, item, await tx.session.get(StoredScan, item.id), banks)
        await publish_if_due(tx, item)
        tx.announce_verdict(item)
    return await snapshot(tx, item)


async def judge_text_and_publish(tx: Transaction, item: Item, stored: StoredScan | None) -> None:
    """Both steps at once, for an item with no file. It can match nothing in the banks, so they are not loaded."""
    if stored and not item.scan_scope:
        await _judge(tx, item, stored, Banks())
        await publish_if_due(tx, item)


async def _verdict_still_stands(tx: Transaction, item: Item) -> bool:
    """True for the common case, in which judging again would have the same inputs. An advert's include the date."""
    untouched = not (item.fact_count or item.tallies or item.submission.sponsored)
    same_policy = item.policy_version == tx.version_for(item) == tx.policies.version
    return untouched and same_policy and item.bank_revision == await marker_number(tx.session, BANKS)


async def _judge(tx: Transaction, item: Item, stored: StoredScan | None, banks: Banks) -> None:
    if stored is None:
        item.needs_policy = item.in_sweep = False
    elif words_are_outdated(item, stored, tx.policies):
        item.want_scan(ScanScope.TEXT)
    else:
        await _assess(tx, item, stored, banks)
        item.needs_policy, item.in_sweep, item.checked_at = False, False, tx.now


async def _assess(tx: Transaction, item: Item, stored: StoredScan, banks: Banks) -> None:
    await _refresh_matches(tx, item, stored, banks)
    # A rule that came after the upload gives no automatic strike.
    old = item.policy_version != tx.version_for(item) or item.in_sweep
    record = await with_verdict(tx, item, stored, may_strike=item.assessed_revision != item.revision or not old)
    if item.judged_at is None and item.imported_at:
        record = with_past_approval_applied(record, tx.now)
    elif item.judged_at is None and _sampled(tx, item):
        result = derive(record, tx.policy_for(item), tx.now)
        if result.case is None and result.outcome.rank < Outcome.HOLD.rank:
            sample = AutomaticAction(queue=Queue.C)
            record = record.add(Concern, tx.now, origin=Origin.SAMPLE, subject=Subject(About.SAMPLE), action=sample)
    item.policy_version = tx.version_for(item)
    await write(tx, item, record)


async def with_verdict(tx: Transaction, item: Item, stored: StoredScan, *, may_strike: bool) -> Record:
    """The item's record, with the policy applied to its scan and to those of its matches that still stand."""
    record = await record_of(tx, item)
    matches = await standing_matches(tx.session, item, record.history, lock=True)
    item.matched_entries = sorted({found.label for found in matches if found.label and found.is_bank_match})
    return assessed(item, record, stored.scan, matches, tx.policies, tx.now, may_strike=may_strike)


async def _refresh_matches(tx: Transaction, item: Item, stored: StoredScan, banks: Banks) -> None:
    policy = tx.policy_for(item)
    revision = await (banks.refresh(tx.session) if item.assets else marker_number(tx.session, BANKS))
    if revision == item.bank_revision and item.policy_version == tx.version_for(item):
        return
    if item.judged_at is None:
        duplicates = await own_duplicate(tx.session, item, stored, policy)
    else:
        duplicates = [found for found in item.matches if found.category is Category.DUPLICATE]
    if item.assessed_revision == item.revision:
        repeats = [found for found in item.matches if found.detector == REPEATS]
    else:
        repeats = [] if stored.scan.invalid else await repeated_text(tx, item, policy)
    item.matches = [*await banks.match(item, stored, policy), *duplicates, *repeats]
    item.bank_revision = revision


def _sampled(tx: Transaction, item: Item) -> bool:
    policy, draw = tx.policy_for(item), tx.links.draw("sample", item.id)
    return tx.settings.review_sample and not policy.surface.malware_only and draw < policy.queues.sample_rate
