"""Who may decide a case, and the claims that keep two people off the same one."""

from datetime import timedelta

from sqlalchemy import ColumnElement, any_, literal
from sqlmodel import col, func, or_, select

from reelgate.domain.enums import Queue, Role
from reelgate.domain.errors import Conflict, Forbidden, NotFound
from reelgate.domain.review import Actor
from reelgate.moderation.review.queues import CaseFilter
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case


def why_not_theirs(actor: Actor, item: Item, case: Case) -> str | None:
    """None if this person may decide the case."""
    if not actor.can(Role.MODERATOR):
        return "Only moderators decide cases."
    if case.child_safety and not actor.handles_child_safety:
        return "Only a senior decides a child-safety case."
    if case.queue is Queue.APPEAL and not actor.can(Role.SENIOR):
        return "Only a senior decides an appeal."
    if case.escalated and not actor.can(Role.SENIOR):
        return "This case is escalated, so only a senior decides it."
    if case.queue not in actor.queues:
        return f"You have no access to queue {case.queue}."
    if case.queue is Queue.APPEAL and actor.name.lower() in item.deciders:
        return "An appeal is decided by a senior who had no part in the first decision."
    return None


async def open_case_for(tx: Transaction, case_id: str) -> tuple[Item, Case]:
    """The case and its item, locked, if it is open and this person may decide it now."""
    item_id = (await tx.session.exec(select(Case.item_id).where(Case.id == case_id))).first()
    if item_id is None:
        raise NotFound("There is no case with that id.")
    item = await tx.item(item_id)
    case = await tx.case_of(item)
    if case is None or case.id != case_id:
        raise Conflict("This case is already closed.")
    if refusal := why_not_theirs(tx.actor, item, case):
        raise Forbidden(refusal)
    if case.claimed_by not in (None, tx.actor.name) and case.claimed_until and case.claimed_until > tx.now:
        raise Conflict(f"{case.claimed_by} has claimed this case until {case.claimed_until.isoformat()}.")
    return item, case


async def claim(tx: Transaction, case_id: str) -> Case:
    """Also renews the person's own claim."""
    _, case = await open_case_for(tx, case_id)
    return _claimed(tx, case)


async def release(tx: Transaction, case_id: str) -> None:
    case = await tx.session.get(Case, case_id, with_for_update={"key_share": True})
    if case is None:
        raise NotFound("There is no case with that id.")
    if case.claimed_by == tx.actor.name:
        case.claimed_by = case.claimed_until = None


async def release_others(tx: Transaction, kept: Case) -> None:
    """A person at the dashboard looks at one case at a time, so leafing through a queue keeps nobody waiting."""
    mine = select(Case).where(Case.claimed_by == tx.actor.name, col(Case.closed_at).is_(None), Case.id != kept.id)
    for case in await tx.session.exec(mine.with_for_update(skip_locked=True, key_share=True)):
        case.claimed_by = case.claimed_until = None


async def claim_next(tx: Transaction, wanted: CaseFilter, skip: tuple[str, ...] = ()) -> Case | None:
    """The case that this person already holds, or else the first free one that they may decide."""
    mine = (col(Case.claimed_by) == tx.actor.name) & (col(Case.claimed_until) > tx.now)
    free = or_(col(Case.claimed_by).is_(None), col(Case.claimed_until) <= tx.now)
    query = select(Case).where(*wanted.conditions(tx.actor), *_decidable(tx.actor), col(Case.id).not_in(skip))
    query = query.order_by(*wanted.ordering()).limit(1).with_for_update(skip_locked=True, key_share=True)
    for condition in (mine, free):
        if case := (await tx.session.exec(query.where(condition))).first():
            return _claimed(tx, case)
    return None


def _decidable(actor: Actor) -> list[ColumnElement[bool]]:
    conditions: list[ColumnElement[bool]] = []
    if not actor.handles_child_safety:
        conditions.append(col(Case.child_safety).is_(False))
    if not actor.can(Role.SENIOR):
        return [*conditions, col(Case.escalated).is_(False), col(Case.queue) != Queue.APPEAL]
    had_a_part = select(func.count()).where(
        Item.id == Case.item_id, literal(actor.name.lower()) == any_(col(Item.deciders))
    )
    return [*conditions, or_(col(Case.queue) != Queue.APPEAL, had_a_part.scalar_subquery() == 0)]


def _claimed(tx: Transaction, case: Case) -> Case:
    case.claimed_by = tx.actor.name
    case.claimed_until = tx.now + timedelta(minutes=tx.policy.queues.claim_minutes)
    return case
