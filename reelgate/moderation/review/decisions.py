"""A moderator's decision. It takes effect in the transaction that accepts it, except that publishing comes later."""

from functools import partial

from reelgate.domain.enums import Action
from reelgate.domain.errors import Conflict
from reelgate.domain.next_step import Cause
from reelgate.domain.review import Decision
from reelgate.moderation.concerns.change import with_deadlines_reached
from reelgate.moderation.concerns.commands.decide import decide, decide_in_bulk, matches_category
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.items.copies import update_copies
from reelgate.moderation.review.claims import refuse_if_claimed, refuse_past_the_cap
from reelgate.moderation.review.queues import case_by_id, check_visible
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case


async def decide_case(tx: Transaction, case_id: str, decision: Decision, batch_id: str | None = None) -> Case:
    """Returns the case that the decision was made on."""
    named = await case_by_id(tx.session, case_id)
    item = await tx.item(named.its_item)
    case, record = await tx.case_of(item), await record_of(tx, item)
    if case is None or (case.id != case_id and not await _still_unanswered(tx, item, record, named, decision)):
        raise Conflict("This case is already closed.")
    # A deadline that has passed counts as missed, whether or not its timer has fired.
    if (overdue := with_deadlines_reached(record, tx.policy_for(item), tx.now)) is not record:
        await write(tx, item, overdue)
    command = decide_in_bulk if batch_id else decide
    decided = command(overdue, decision, tx.actor, tx.policies.whole(item), tx.now, batch_id)
    if tx.actor.is_confined:
        check_visible(case, tx.actor)
    refuse_if_claimed(case, tx.actor, tx.now)
    await refuse_past_the_cap(tx, case)
    if decision.revision not in (None, item.revision):
        raise Conflict("The item was edited after you opened it. Look at it again.")
    await write(tx, item, decided)
    if item.assets:
        tx.afterwards.append(partial(update_copies, item_id=item.id))
    item.needs_policy = item.needs_policy or decision.action not in (Action.REMOVE, Action.ESCALATE)
    tx.signal(item, Cause.REVIEW_DECIDED, case_id=case.id, action=decision.action)
    return case


async def _still_unanswered(tx: Transaction, item: Item, record: Record, closed: Case, decision: Decision) -> bool:
    """Whether a decision sent to a closed case names concerns that the case had, and that are still open."""
    await tx.session.refresh(closed)
    case = derive(record, tx.policy_for(item), tx.now).case
    concerns = case.concerns if case else ()
    left = [concern for concern in concerns if closed.closed_at and concern.deadline.at < closed.closed_at]
    if decision.concerns is not None:
        return bool(decision.concerns) and {*decision.concerns} <= {concern.id for concern in left}
    return any(matches_category(record, concern, decision.category) for concern in left)
