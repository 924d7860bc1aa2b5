"""Filing an item's one appeal."""

from pydantic import BaseModel, ConfigDict

from reelgate.domain.enums import Outcome, Queue, State
from reelgate.domain.errors import Conflict, Invalid
from reelgate.domain.next_step import Cause
from reelgate.domain.review import Origin
from reelgate.domain.submission import Note
from reelgate.moderation.review.cases import ensure_case
from reelgate.policy.rules.process import BROKEN_FILE
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Appeal


class NewAppeal(BaseModel):
    model_config = ConfigDict(extra="forbid")

    message: Note


def why_no_appeal(item: Item, earlier: Appeal | None) -> str | None:
    """None if the item can be appealed."""
    if earlier:
        return "This item has already been appealed. There is one appeal for each item, and its result is final."
    if item.state in (State.DELETED, State.EXPIRED) or item.media_erased_at:
        return "This item is no longer kept, so it cannot be appealed."
    if item.verdict is None or item.state is State.PROCESSING:
        return "This item is being scanned, so there is nothing to appeal yet."
    if any(reason.rule == BROKEN_FILE for reason in item.verdict.reasons):
        return "The file could not be read, which an appeal cannot change. Upload it again."
    if item.verdict.outcome is Outcome.PUBLISH and not item.hidden_by_report and not item.limits:
        return "This item was published with no limits, so there is nothing to appeal."
    return None


async def appeal(tx: Transaction, item_id: str, new: NewAppeal) -> Appeal:
    if not new.message.strip():
        raise Invalid("The appeal's message is empty. Say why the decision should change.")
    item = await tx.item(item_id)
    if refusal := why_no_appeal(item, await tx.session.get(Appeal, item.id)):
        raise Conflict(refusal)
    case = await ensure_case(tx, item, Queue.APPEAL, Origin.APPEAL, item.verdict.category if item.verdict else None)
    row = Appeal(item_id=item.id, case_id=case.id, message=new.message, created_at=tx.now)
    tx.session.add(row)
    tx.record(item, "appealed", {"message": new.message}, case=case.id)
    tx.signal(item, Cause.APPEALED, case_id=case.id)
    return row
