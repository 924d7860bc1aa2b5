"""The policy step. It runs after each scan, and again before an approval takes effect."""

from datetime import datetime
from hashlib import sha256

from reelgate.domain.enums import Category, Check, CheckStatus, Outcome, Queue
from reelgate.domain.facts import AutomaticAction, Concern
from reelgate.domain.findings import Finding, Scan
from reelgate.domain.next_step import NextStep, ScanScope
from reelgate.domain.review import Origin
from reelgate.domain.verdict import Circumstances
from reelgate.moderation.banks.matching import Banks, own_duplicate, standing_matches
from reelgate.moderation.concerns.assess import assess
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.items.next_step import next_step
from reelgate.moderation.items.publishing import publish_if_due
from reelgate.moderation.items.repeats import REPEATS, repeated_text
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.policy.evidence import weigh
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredScan


def lexicon_stamp(policy: Policy) -> str:
    """Changes when stored text findings are out of date under the policy."""
    return sha256(policy.lexicon.model_dump_json().encode()).hexdigest()[:16]


async def apply_policy(tx: Transaction, item_id: str, banks: Banks) -> NextStep:
    """It also runs on an item that is down, whose new concerns matter if it comes back or they are urgent."""
    item = await tx.item(item_id)
    if not item.scan_scope:
        stored = await tx.session.get(StoredScan, item.id)
        if stored is None:
            item.needs_policy = item.in_sweep = False
        elif stored.lexicon_stamp != lexicon_stamp(tx.policy_for(item)):
            item.want_scan(ScanScope.TEXT)
        else:
            await _assess(tx, item, stored, banks)
            item.needs_policy, item.in_sweep, item.checked_at = False, False, tx.now
            await publish_if_due(tx, item)
    return await next_step(tx, item)


def assessed(
    item: Item, record: Record, scan: Scan, matches: list[Finding], policy: Policy, now: datetime, *, may_strike: bool
) -> Record:
    """The record with the policy applied to the scan. It stores nothing, so sweeps and replays use it too."""
    checks = dict(scan.checks)
    if item.assets and checks.get(Check.BANKS) not in (CheckStatus.FAILED, CheckStatus.PARTIAL):
        checks[Check.BANKS] = CheckStatus.DONE
    whole = scan.model_copy(update={"findings": [*scan.findings, *matches], "checks": checks})
    earlier = item.earlier_portfolio_items
    circumstances = Circumstances(now=now, earlier_portfolio_items=earlier, reported=bool(item.tallies))
    policy = policy.for_item(item.submission)
    return assess(record, weigh(item.submission, whole, policy, circumstances), policy, now, may_strike=may_strike)


async def _assess(tx: Transaction, item: Item, stored: StoredScan, banks: Banks) -> None:
    await _refresh_matches(tx, item, stored, banks)
    matches = await standing_matches(tx.session, item, lock=True)
    item.matched_entries = sorted({found.label for found in matches if found.label and found.is_bank_match})
    previous = await record_of(tx, item)
    # A rule that came after the upload gives no automatic strike.
    may_strike = not previous.assessed or (item.policy_version == tx.policy_version and not item.in_sweep)
    record = assessed(item, previous, stored.scan, matches, tx.policy, tx.now, may_strike=may_strike)
    if item.judged_at is None and not item.imported_at and _sampled(tx, item):
        result = derive(record, tx.policy_for(item), tx.now)
        if result.case is None and result.outcome.rank < Outcome.HOLD.rank:
            sample = AutomaticAction(queue=Queue.C)
            record = record.add(Concern, tx.now, origin=Origin.SAMPLE, subject="sample", action=sample)
    item.policy_version = tx.policy_version
    await write(tx, item, record)


async def _refresh_matches(tx: Transaction, item: Item, stored: StoredScan, banks: Banks) -> None:
    policy = tx.policy_for(item)
    revision = await banks.refresh(tx.session)
    if revision == item.bank_revision and item.policy_version == tx.policy_version:
        return
    if item.judged_at is None:
        duplicates = await own_duplicate(tx.session, item, stored, policy)
    else:
        duplicates = [found for found in item.matches if found.category is Category.DUPLICATE]
    if item.assessed_revision == item.revision:
        repeats = [found for found in item.matches if found.detector == REPEATS]
    else:
        repeats = await repeated_text(tx, item, policy)
    item.matches = [*await banks.match(item, stored, policy), *duplicates, *repeats]
    item.bank_revision = revision


def _sampled(tx: Transaction, item: Item) -> bool:
    """By a keyed hash, so that a retry gives the same answer and nobody outside can predict it."""
    policy = tx.policy_for(item)
    draw = int(tx.links.sign("sample", item.id)[:8], 16) / 16**8
    return tx.settings.review_sample and not policy.surface.malware_only and draw < policy.queues.sample_rate
