"""What an erasure waits for: a legal hold, an urgent case on the item, or an urgent report of its creator's account."""

from datetime import datetime, timedelta

from sqlalchemy import ColumnElement
from sqlmodel import col, select

from reelgate.domain.enums import Action, Queue, State
from reelgate.domain.review import Origin
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

TIME_TO_TAKE_DOWN = timedelta(days=1)
"""Erasure waits this long after a child-safety report of an account is upheld, so a senior can take the items down."""


def erasure_waits(*, legal_hold: bool, queue: Queue | None, confidential: bool, account_case: bool) -> bool:
    """`queue` is that of the item's open case. An appeal moves a confidential one out of queue A, still unanswered."""
    return legal_hold or account_case or queue is Queue.A or (queue is not None and confidential)


def needs_evidence(now: datetime) -> ColumnElement[bool]:
    """Returns the condition under which a case about an account keeps that account's items from being erased."""
    child_safety, closed_at = col(Case.child_safety), col(Case.closed_at)
    urgent = closed_at.is_(None) & (child_safety | (col(Case.queue) == Queue.A))
    upheld = (col(Case.action) == Action.REMOVE) & (col(Case.origin) == Origin.REPORT)
    return urgent | (child_safety & upheld & (closed_at > now - TIME_TO_TAKE_DOWN))


async def note_account_case(tx: Transaction, item: Item) -> None:
    """Sets `kept_for_account`, which matters only on an item that has something to erase."""
    kept = False
    if not item.erased_at and (item.state is State.DELETED or item.is_taken_down or item.people_to_erase):
        cases = select(Case.id).where(Case.creator_id == item.creator_id, needs_evidence(tx.now))
        kept = bool((await tx.session.exec(cases.limit(1))).first())
    item.kept_for_account = kept
