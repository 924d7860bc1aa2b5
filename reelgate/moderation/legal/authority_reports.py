"""A senior's record that a child-safety item was reported to the authorities. Reelgate files no report itself."""

from datetime import datetime

from pydantic import Field

from reelgate.domain.errors import Conflict
from reelgate.domain.next_step import Cause
from reelgate.domain.submission import Identifier, Input
from reelgate.moderation.concerns.commands.staff_actions import report_to_authority
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction


class NewAuthorityReport(Input):
    authority: Identifier = Field(default="NCMEC", description="The organisation's name")
    reference: Identifier = Field(description="The number that it gave the report", examples=["123456789"])


class AuthorityReportView(NewAuthorityReport):
    recorded_by: str
    recorded_at: datetime
    preserve_until: datetime


async def record_authority_report(tx: Transaction, item_id: str, new: NewAuthorityReport) -> AuthorityReportView:
    """A repeat gets the first record back."""
    item = await tx.item(item_id)
    previous = await record_of(tx, item)
    record = report_to_authority(previous, new.authority, new.reference, tx.actor, tx.policy_for(item), tx.now)
    if item.erased_at:
        raise Conflict("This item is already erased, so there is nothing to preserve.")
    await write(tx, item, record)
    tx.signal(item, Cause.CHANGED)
    made = next(
        one for one in record.history.authority_reports if (one.authority, one.note) == (new.authority, new.reference)
    )
    return AuthorityReportView(
        **dict(new), recorded_by=made.by, recorded_at=made.at, preserve_until=made.preserve_until
    )
