"""The policy step. It runs after each scan, and again before an approval takes effect."""

from hashlib import sha256

from sqlmodel import col, select

from reelgate.domain.enums import Category
from reelgate.domain.findings import Finding, Source
from reelgate.domain.next_step import NextStep, ScanScope
from reelgate.moderation.banks.matching import Banks, own_duplicate
from reelgate.moderation.items import states
from reelgate.moderation.items.next_step import owed_to
from reelgate.moderation.items.publishing import expire_if_over, publish_if_due
from reelgate.moderation.items.verdicts import apply_verdict, verdict_for
from reelgate.policy.schema import Policy
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.operations import StoredEntry

_WEAK_MATCH = 0.9


def lexicon_stamp(policy: Policy) -> str:
    """Changes when stored text findings no longer answer to the policy."""
    return sha256(policy.lexicon.model_dump_json().encode()).hexdigest()[:16]


async def judge(tx: Transaction, item_id: str, banks: Banks) -> NextStep:
    item = await tx.item(item_id)
    await expire_if_over(tx, item)
    if not item.is_final and not item.scan_scope:
        stored = await tx.session.get_one(StoredScan, item.id)
        if stored.lexicon_stamp != lexicon_stamp(tx.policy_for(item)):
            states.want_scan(item, ScanScope.TEXT)
        else:
            await _refresh_matches(tx, item, stored, banks)
            verdict = verdict_for(item, stored.scan, tx.policy, tx.now, await standing_matches(tx, item))
            # A sweep applies today's rules to yesterday's upload, which is no ground for an automatic strike.
            await apply_verdict(tx, item, verdict, may_strike=not item.in_sweep)
            item.needs_policy, item.in_sweep, item.checked_at = False, False, tx.now
            await publish_if_due(tx, item)
    return await owed_to(tx, item)


async def _refresh_matches(tx: Transaction, item: Item, stored: StoredScan, banks: Banks) -> None:
    policy = tx.policy_for(item)
    revision = await banks.refresh(tx.session)
    if revision == item.bank_revision and item.policy_version == tx.policy_version:
        return
    if item.verdict is None:
        duplicates = await own_duplicate(tx.session, item, stored, policy)
    else:
        duplicates = [found for found in item.matches if found.category is Category.DUPLICATE]
    item.matches = [*await banks.match(item, stored, policy), *duplicates]
    item.bank_revision = revision


async def standing_matches(tx: Transaction, item: Item) -> list[Finding]:
    """The matches whose entries still stand. The share lock keeps an appeal from lifting one unnoticed meanwhile."""
    ids = [found.label for found in item.matches if found.source is Source.BANK]
    added = {}
    if ids:
        query = select(StoredEntry.id, StoredEntry.created_at).where(col(StoredEntry.id).in_(ids))
        query = query.where(col(StoredEntry.removed_at).is_(None)).with_for_update(read=True)
        added = dict((await tx.session.exec(query)).all())
    item.matched_entries = sorted(added)
    case = await tx.case_of(item)
    # What was live before its match was banked goes to a person, unless someone has also reported it.
    live_since = item.published_at if not (case and case.report_count) else None
    return [
        weakened(found) if live_since and found.label in added and added[found.label] > live_since else found
        for found in item.matches
        if found.source is not Source.BANK or found.label in added
    ]


def weakened(match: Finding) -> Finding:
    return match.model_copy(update={"strong": False, "score": min(match.score, _WEAK_MATCH)})
