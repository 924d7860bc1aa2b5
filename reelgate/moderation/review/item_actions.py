"""What staff do to an item or a bank entry outside a case."""

from datetime import datetime
from functools import partial

from pydantic import BaseModel, Field

from reelgate.domain.banks import BankKind
from reelgate.domain.enums import Category, Restriction
from reelgate.domain.errors import Conflict, Forbidden, Invalid
from reelgate.domain.next_step import Cause
from reelgate.domain.submission import Identifier, Input
from reelgate.moderation.banks.entries import entry_by_id, remove_entries
from reelgate.moderation.concerns.commands import staff_actions
from reelgate.moderation.concerns.commands.staff_actions import report_to_authority
from reelgate.moderation.items.copies import update_copies
from reelgate.moderation.items.edits import changeable
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.review import Case


async def reverse(tx: Transaction, item_id: str, reason: str, decision_id: str | None = None) -> None:
    if not reason.strip():
        raise Invalid("A reversal needs a reason.")
    item = await tx.item(item_id)
    record = await record_of(tx, item)
    await write(tx, item, staff_actions.reverse(record, decision_id, reason, tx.actor, tx.policy_for(item), tx.now))
    item.needs_policy = True
    tx.signal(item, Cause.REVERSED)
    tx.afterwards.append(partial(update_copies, item_id=item.id))


async def request_review(tx: Transaction, item_id: str) -> Case:
    """Puts an item that nobody has flagged in a queue. An open case stays as it is."""
    item = await changeable(tx, item_id)
    await write(tx, item, staff_actions.request_review(await record_of(tx, item), tx.policy_for(item), tx.now))
    tx.signal(item, Cause.CHANGED)
    case = await tx.case_of(item)
    assert case
    return case


async def set_limits(tx: Transaction, item_id: str, limits: list[Restriction]) -> None:
    """Replaces every limit that moderators have set."""
    item = await changeable(tx, item_id)
    await write(tx, item, staff_actions.set_limits(await record_of(tx, item), limits, tx.actor, tx.now))
    tx.signal(item, Cause.CHANGED)


async def withdraw_strike_by_hand(tx: Transaction, item_id: str, reason: str) -> None:
    """Withdraws the item's strike. The item itself stays as it is."""
    item = await tx.item(item_id)
    await write(tx, item, staff_actions.withdraw_strike_by_hand(await record_of(tx, item), reason, tx.actor, tx.now))


async def set_legal_hold(tx: Transaction, item_id: str, held: bool, reason: str) -> None:
    item = await tx.item(item_id)
    if held and item.erased_at:
        raise Conflict("This item is already erased, so there is nothing to hold.")
    record = await record_of(tx, item)
    await write(tx, item, staff_actions.set_legal_hold(record, held, reason, tx.actor, tx.policy_for(item), tx.now))
    tx.signal(item, Cause.CHANGED)


async def remove_bank_entry(tx: Transaction, entry_id: str, bank: BankKind | None = None) -> None:
    entry = await entry_by_id(tx.session, entry_id, bank)
    if entry.item_id and entry.category is Category.MINOR_SAFETY and not tx.actor.handles_child_safety:
        raise Forbidden("This entry is part of a child-safety removal, which only a senior can reverse.")
    await remove_entries(tx, [entry])
    tx.afterwards.append(partial(update_copies, id=entry.id))


class NewAuthorityReport(Input):
    authority: Identifier = Field(default="NCMEC", description="The organisation's name")
    reference: Identifier = Field(description="The number that it gave the report", examples=["123456789"])


class AuthorityReportView(BaseModel):
    authority: str
    reference: str
    recorded_by: str
    recorded_at: datetime
    preserve_until: datetime


async def record_authority_report(tx: Transaction, item_id: str, new: NewAuthorityReport) -> AuthorityReportView:
    """Records that a senior reported the item; Reelgate files no report itself. A repeat returns the first record."""
    item = await tx.item(item_id)
    previous = await record_of(tx, item)
    record = report_to_authority(previous, new.authority, new.reference, tx.actor, tx.policy_for(item), tx.now)
    if item.erased_at:
        raise Conflict("This item is already erased, so there is nothing to preserve.")
    await write(tx, item, record)
    tx.signal(item, Cause.CHANGED)
    made = next(
        report
        for report in record.history.authority_reports
        if (report.authority, report.note) == (new.authority, new.reference)
    )
    return AuthorityReportView(
        **dict(new), recorded_by=made.by, recorded_at=made.at, preserve_until=made.preserve_until
    )
