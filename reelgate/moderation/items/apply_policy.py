"""The policy step. It runs after each scan, and again before an approval takes effect."""

from reelgate.domain.enums import Category, Outcome, Queue, State
from reelgate.domain.facts import AutomaticAction, Concern
from reelgate.domain.next_step import NextStep, ScanScope
from reelgate.domain.review import Origin
from reelgate.moderation.banks.matching import Banks, own_duplicate, standing_matches
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.items.next_step import next_step, policy_is_due
from reelgate.moderation.items.publishing import publish_if_due
from reelgate.moderation.items.repeats import REPEATS, repeated_text
from reelgate.moderation.policies.assessment import assessed, words_are_outdated
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredScan


async def apply_policy(tx: Transaction, item_id: str, banks: Banks) -> NextStep:
    """It also runs on an item that is down, whose new concerns matter if it comes back or they are urgent."""
    item = await tx.item(item_id)
    if not item.scan_scope and (policy_is_due(item, tx.now) or item.state is State.APPROVED):
        stored = await tx.session.get(StoredScan, item.id)
        if stored is None:
            item.needs_policy = item.in_sweep = False
        elif words_are_outdated(item, stored, tx.policies):
            item.want_scan(ScanScope.TEXT)
        else:
            await _assess(tx, item, stored, banks)
            item.needs_policy, item.in_sweep, item.checked_at = False, False, tx.now
            await publish_if_due(tx, item)
    return await next_step(tx, item)


async def _assess(tx: Transaction, item: Item, stored: StoredScan, banks: Banks) -> None:
    await _refresh_matches(tx, item, stored, banks)
    # A rule that came after the upload gives no automatic strike.
    old = item.policy_version != tx.version_for(item) or item.in_sweep
    record = await with_verdict(tx, item, stored, may_strike=item.assessed_revision != item.revision or not old)
    if item.judged_at is None and not item.imported_at and _sampled(tx, item):
        result = derive(record, tx.policy_for(item), tx.now)
        if result.case is None and result.outcome.rank < Outcome.HOLD.rank:
            sample = AutomaticAction(queue=Queue.C)
            record = record.add(Concern, tx.now, origin=Origin.SAMPLE, subject="sample", action=sample)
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
    revision = await banks.refresh(tx.session)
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
    """By a keyed hash, so that a retry gives the same answer and nobody outside can predict it."""
    policy = tx.policy_for(item)
    draw = int(tx.links.sign("sample", item.id)[:8], 16) / 16**8
    return tx.settings.review_sample and not policy.surface.malware_only and draw < policy.queues.sample_rate
