"""Moving an item between states, and telling the platform and the creator."""

from reelgate.domain.enums import Queue, Restriction, State
from reelgate.domain.next_step import ScanScope
from reelgate.domain.verdict import Notice
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

_URGENCY = {Queue.A: 1, Queue.B: 2, Queue.APPEAL: 3, Queue.C: 4}


def rank(item: Item, case: Case) -> int:
    """Child safety comes first, then the more urgent queue, then items that are still live."""
    urgency = 0 if case.child_safety else _URGENCY[case.queue]
    return 2 * urgency + (item.state is not State.ACTIVE)


async def move(tx: Transaction, item: Item, state: State) -> None:
    """The one place where a state changes, so that none goes without its audit row and event."""
    if state is item.state:
        return
    previous, was_out = item.state, item.is_distributed
    item.state = state
    if state is State.ACTIVE:
        item.published_at = item.published_at or tx.now
    else:
        item.released_at = None
    item.taken_down_at = (item.taken_down_at or tx.now) if item.is_taken_down else None
    tx.record(item, "state_changed", previous=previous, state=state)
    restrictions = item.restrictions if state is State.ACTIVE else []
    tx.emit(item, EventType.STATE_CHANGED, previous=previous, state=state, restrictions=restrictions)
    if was_out and state is not State.ACTIVE:
        end_links(tx, item)
    elif item.is_final:
        item.link_epoch += 1
    if case := await tx.case_of(item):
        case.rank = rank(item, case)


async def take_down(tx: Transaction, item: Item) -> None:
    await move(tx, item, State.REMOVED if item.published_at else State.REJECTED)


def end_links(tx: Transaction, item: Item) -> None:
    item.link_epoch += 1
    tx.emit(item, EventType.PURGE, url_prefix=tx.links.media_prefix(item))


def notify(tx: Transaction, item: Item, notice: Notice | None) -> None:
    if notice == item.notice:
        return
    item.notice = notice
    if notice:
        tx.record(item, "notice_sent", {"message": notice.message}, kind=notice.kind)
        tx.emit(
            item,
            EventType.NOTICE,
            kind=notice.kind,
            message=notice.message,
            policy_url=tx.links.absolute(notice.policy_url),
            appeal_url=tx.links.notice_url(item.id),
        )


def refresh_restrictions(tx: Transaction, item: Item) -> None:
    wanted = {*(item.verdict.restrictions if item.verdict else ()), *item.limits}
    if item.limited_by_reports:
        wanted |= {Restriction.NO_RECOMMENDATION, Restriction.NO_TRENDING}
    restrictions = [restriction for restriction in Restriction if restriction in wanted]
    if restrictions != item.restrictions:
        item.restrictions = restrictions
        if item.state is State.ACTIVE:
            tx.record(item, "restrictions_changed", restrictions=restrictions)
            tx.emit(item, EventType.RESTRICTIONS_CHANGED, restrictions=restrictions)


def mark_child_safety(tx: Transaction, item: Item) -> None:
    """Withhold the item from all but seniors, and keep its evidence."""
    if not item.child_safety:
        item.child_safety = item.legal_hold = True
        # Links that moderators already hold must die too. Those of a live item die when it is hidden.
        if not item.is_distributed:
            item.link_epoch += 1
        tx.record(item, "child_safety_marked")


def clear_child_safety(tx: Transaction, item: Item) -> None:
    item.child_safety, item.legal_hold = False, item.held_by_person
    tx.record(item, "child_safety_cleared")


def want_scan(item: Item, scope: ScanScope) -> None:
    item.scan_scope = max(scope, item.scan_scope or scope, key=lambda wanted: wanted.rank)
    item.scan_requests += 1
    item.needs_policy = True
