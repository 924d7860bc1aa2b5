"""Stores a change to an item: its new facts, and all that differs because of them.

That is the item's state, verdict, restrictions, notice, case, strike and bans, with their audit rows and events.
Other code writes what does not follow from the facts, such as a case's claim, a scan, a rendition or an erasure.
"""

from dataclasses import replace

from reelgate.domain.facts import RecordedDecision
from reelgate.moderation.concerns.change import change_of
from reelgate.moderation.concerns.notices import notice_for
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.writer.audit_rows import record_facts
from reelgate.moderation.writer.bans import write_bans
from reelgate.moderation.writer.case import with_missed_deadlines, write_case
from reelgate.moderation.writer.item import write_item, write_notice
from reelgate.moderation.writer.ledger import write_ledger
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.reports import write_reports
from reelgate.moderation.writer.statements import write_statement
from reelgate.moderation.writer.strike import write_first_review, write_strike
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredFact


async def write(tx: Transaction, item: Item, record: Record) -> None:
    """`record` is the locked item's record with the change made. Forbidden is raised before anything is stored."""
    policy = tx.policy_for(item)
    record = await with_missed_deadlines(tx, item, record)
    change = change_of(await record_of(tx, item), record, tx.actor, policy, tx.now)
    case = await tx.case_of(item)
    for fact in change.added:
        item.fact_count += 1
        tx.session.add(StoredFact(item_id=item.id, position=item.fact_count, fact=fact))
    tx.facts[item.id] = change.record.facts
    record_facts(tx, item, change, case)
    write_item(tx, item, change)
    await write_case(tx, item, change, case)
    await write_reports(tx, item, change)
    await write_bans(tx, item, change)
    await write_first_review(tx, item, change)
    after, notice = change.after, change.after.notice
    if await write_strike(tx, item, change) and item.sanction:
        # The notice says what the strike did to the account, which is known only now.
        sanctioned = replace(change.record, sanction=item.sanction)
        notice = notice_for(sanctioned, after.actions, after.level, after.strike, policy)
    told_before = any(
        isinstance(fact, RecordedDecision) and fact.imported and not fact.dismissed for fact in change.added
    )
    write_notice(tx, item, change.before.notice, notice, send=not told_before)
    await write_ledger(tx, item, change)
    if not told_before:
        await write_statement(tx, item, change)
