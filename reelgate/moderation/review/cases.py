"""Opening, moving up and closing an item's one case, and keeping its deadlines."""

from datetime import datetime, timedelta

from reelgate.domain.enums import Category, Queue
from reelgate.domain.next_step import Timer
from reelgate.domain.review import Origin
from reelgate.moderation.items.states import rank
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case


async def ensure_case(
    tx: Transaction, item: Item, queue: Queue, origin: Origin, category: Category | None, *, escalated: bool = False
) -> Case:
    """Open a case, or move the open one up. A deadline never moves later."""
    warn_at, due_at, again_at = _deadlines(tx, item, queue)
    case = await tx.case_of(item)
    if case is None:
        case = Case(
            item_id=item.id,
            queue=queue,
            origin=origin,
            surface=item.surface,
            category=category,
            opened_at=tx.now,
            warn_at=warn_at,
            due_at=due_at,
            escalate_again_at=again_at,
        )
        await tx.add_case(case)
        tx.record(item, "case_opened", case=case.id, queue=queue, origin=origin, due_at=due_at)
    elif queue.rank > case.queue.rank or (case.queue is Queue.APPEAL and due_at < case.due_at):
        if queue.rank > case.queue.rank:
            case.queue, case.origin, case.category = queue, origin, category or case.category
            case.claimed_by = case.claimed_until = None
        if due_at < case.due_at:
            case.warn_at, case.due_at, case.escalate_again_at = warn_at, due_at, again_at
            case.warned_at = None
        tx.record(item, "case_moved", case=case.id, queue=case.queue, origin=origin, due_at=case.due_at)
    elif case.origin is Origin.SAMPLE:
        case.origin, case.category = origin, category
    if item.child_safety and not case.child_safety:
        case.child_safety, case.category = True, Category.MINOR_SAFETY
        case.claimed_by = case.claimed_until = None
    case.escalated = case.escalated or escalated
    case.rank = rank(item, case)
    return case


def _deadlines(tx: Transaction, item: Item, queue: Queue) -> tuple[datetime, datetime, datetime | None]:
    rules = tx.policy_for(item).queues
    deadline = rules.deadlines[queue]
    allowed, again = timedelta(minutes=deadline.minutes), deadline.escalate_again_minutes
    return (
        tx.now + allowed * rules.warn_at,
        tx.now + allowed,
        tx.now + timedelta(minutes=again) if again else None,
    )


def escalate(tx: Transaction, item: Item, case: Case, why: str, note: str = "") -> None:
    case.escalated = True
    case.claimed_by = case.claimed_until = None
    tx.record(item, "escalated", {"reason": note}, case=case.id, why=why)
    tx.emit(item, EventType.ESCALATED, case_id=case.id, queue=case.queue, why=why)


def lapse(tx: Transaction, item: Item, case: Case, why: str) -> None:
    """Close a case that has nothing left to decide."""
    case.closed_at = tx.now
    tx.record(item, "case_lapsed", case=case.id, why=why)


def next_deadline(case: Case) -> Timer | None:
    queue = "appeal" if case.queue is Queue.APPEAL else f"queue {case.queue}"
    if not case.warned_at and not case.missed_at:
        return Timer(at=case.warn_at, label=f"review: warning before the {queue} deadline")
    if not case.missed_at:
        return Timer(at=case.due_at, label=f"review: {queue} deadline")
    if case.escalate_again_at and not case.escalated_again_at:
        return Timer(at=case.escalate_again_at, label=f"review: second escalation, {queue}")
    return None


def keep_deadlines(tx: Transaction, item: Item, case: Case) -> None:
    """Act on each deadline that has passed, once. None of them changes the item."""
    about = {"case_id": case.id, "queue": case.queue, "due_at": case.due_at}
    while (timer := next_deadline(case)) and timer.at <= tx.now:
        if not case.warned_at and not case.missed_at:
            case.warned_at = tx.now
            tx.record(item, "deadline_warning", case=case.id, due_at=case.due_at)
            tx.emit(item, EventType.DEADLINE_WARNING, **about)
            continue
        if case.missed_at:
            case.escalated_again_at = tx.now
        else:
            case.missed_at = tx.now
        case.escalated = True
        escalation = 2 if case.escalated_again_at else 1
        tx.record(item, "deadline_missed", case=case.id, due_at=timer.at, escalation=escalation)
        tx.emit(item, EventType.DEADLINE_MISSED, **about, escalation=escalation)
