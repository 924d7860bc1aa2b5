"""Who takes a case. A claim keeps two people off the same one, and some cases need a senior who had no part in it."""

from collections.abc import Iterable
from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, and_, any_, false, literal
from sqlmodel import col, func, or_, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.accounts.api_keys import KEY_WORKS
from reelgate.accounts.users import actor_of
from reelgate.domain.enums import Queue, Role
from reelgate.domain.errors import Conflict, Forbidden, NotFound
from reelgate.domain.review import Actor
from reelgate.moderation.concerns.authority import why_not_their_case
from reelgate.moderation.concerns.derive import derive
from reelgate.moderation.privacy.access import Part, readable
from reelgate.moderation.review.queues import ABOUT_AN_ITEM, CaseFilter, case_by_id
from reelgate.moderation.writer.records import record_of
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.access import ApiKey
from reelgate.store.tables.people import Person
from reelgate.store.tables.review import Case, SecondReview


def refuse_if_claimed(case: Case, actor: Actor, now: datetime) -> None:
    if case.claimed_by not in (None, actor.name) and case.claimed_until and case.claimed_until > now:
        raise Conflict(f"{case.claimed_by} has claimed this case until {case.claimed_until:%H:%M} UTC.")


async def claim(tx: Transaction, case_id: str) -> Case:
    """Claims the case, or renews the person's own claim."""
    item_id = (await tx.session.exec(select(Case.item_id).where(Case.id == case_id))).first()
    if item_id is None:
        raise NotFound("There is no case with that id.")
    item = await tx.item(item_id)
    case, result = await tx.case_of(item), derive(await record_of(tx, item), tx.policy_for(item), tx.now)
    if case is None or case.id != case_id or result.case is None:
        raise Conflict("This case is already closed.")
    if refusal := why_not_their_case(tx.actor, result.case, result):
        raise Forbidden(refusal)
    refuse_if_claimed(case, tx.actor, tx.now)
    await refuse_past_the_cap(tx, case)
    return claimed(tx, case)


async def release(tx: Transaction, case_id: str) -> None:
    case = await case_by_id(tx.session, case_id, with_for_update={"key_share": True})
    if case.claimed_by == tx.actor.name:
        case.claimed_by = case.claimed_until = None


async def release_others(tx: Transaction, kept: Case) -> None:
    """A person at the dashboard looks at one case at a time, so browsing a queue keeps nobody waiting."""
    mine = select(Case).where(Case.claimed_by == tx.actor.name, col(Case.closed_at).is_(None), Case.id != kept.id)
    for case in await tx.session.exec(mine.with_for_update(skip_locked=True, key_share=True)):
        case.claimed_by = case.claimed_until = None


async def claim_next(
    tx: Transaction, wanted: CaseFilter, skip: tuple[str, ...] = (), *, accounts: bool = False
) -> Case | None:
    """Claims the case that this person already holds, or else the first free one that they may decide."""
    mine = (col(Case.claimed_by) == tx.actor.name) & (col(Case.claimed_until) > tx.now)
    free = or_(col(Case.claimed_by).is_(None), col(Case.claimed_until) <= tx.now)
    query = select(Case).where(*wanted.conditions(tx.actor), *decidable(tx.actor), col(Case.id).not_in(skip))
    query = query if accounts else query.where(ABOUT_AN_ITEM)
    query = query.order_by(*wanted.ordering()).limit(1).with_for_update(skip_locked=True, key_share=True)
    for condition in (mine, free & ~await _spared(tx)):
        if case := (await tx.session.exec(query.where(condition))).first():
            return claimed(tx, case)
    return None


def decidable(actor: Actor) -> list[ColumnElement[bool]]:
    conditions = readable(actor, Part.CONTENT, Case)
    if not actor.can(Role.SENIOR):
        return [*conditions, ~col(Case.seniors_only)]
    return [*conditions, ~(literal(actor.name.lower()) == any_(col(Case.excluded)))]


def claimed(tx: Transaction, case: Case) -> Case:
    if not _is_theirs(case, tx):
        case.claimed_by, case.claimed_at = tx.actor.name, tx.now
    case.claimed_until = tx.now + timedelta(minutes=tx.policy.queues.claim_minutes)
    return case


def _is_theirs(case: Case, tx: Transaction) -> bool:
    return case.claimed_by == tx.actor.name and (case.claimed_until or tx.now) > tx.now


async def refuse_past_the_cap(tx: Transaction, case: Case) -> None:
    """Whoever has begun a case may finish it."""
    if case.queue is Queue.A and tx.policy.queues.daily_cap_a and not _is_theirs(case, tx):
        spared = select(Case.id).where(Case.id == case.id, await _spared(tx))
        if (await tx.session.exec(spared)).first():
            cap = tx.policy.queues.daily_cap_a
            raise Conflict(f"You have reached the cap of {cap} queue A cases a day, and a colleague can take this one.")


async def is_past_the_cap(tx: Transaction, name: str) -> bool:
    if (cap := tx.policy.queues.daily_cap_a) is None:
        return False
    since, urgent = tx.now - timedelta(days=1), select(func.count()).select_from(Case).where(Case.queue == Queue.A)
    decided = urgent.where(func.lower(Case.decided_by) == func.lower(name), col(Case.closed_at) > since)
    reviewed = urgent.join(SecondReview).where(SecondReview.reviewer == name.lower(), SecondReview.taken_at > since)
    return sum([(await tx.session.exec(query)).one() for query in (decided, reviewed)]) >= cap


async def _spared(tx: Transaction) -> ColumnElement[bool]:
    """The cases that the daily cap keeps from this person: those that a colleague at work can still take in time."""
    if not await is_past_the_cap(tx, tx.actor.name):
        return false()
    allowed = timedelta(minutes=tx.policy.queues.deadlines[Queue.A].minutes)
    lately = (col(Case.closed_at) > tx.now - allowed) | (
        col(Case.closed_at).is_(None) & (col(Case.claimed_until) > tx.now)
    )
    at_work = select(func.lower(func.coalesce(col(Case.decided_by), col(Case.claimed_by)))).where(lately)
    keys = await tx.session.exec(select(ApiKey).where(func.lower(ApiKey.name).in_(at_work), KEY_WORKS))
    people = await tx.session.exec(select(Person).where(func.lower(Person.name).in_(at_work), ~col(Person.disabled)))
    colleagues = [*map(actor_of, keys), *map(actor_of, people)]
    free = [one for one in colleagues if not await is_past_the_cap(tx, one.name)]
    early = col(Case.due_at) > tx.now + allowed * (1 - tx.policy.queues.warn_at)
    return and_(col(Case.queue) == Queue.A, early, _decidable_by_any(free)).is_(True)


def _decidable_by_any(actors: Iterable[Actor]) -> ColumnElement[bool]:
    # A case with no language or country makes a confined person's condition null.
    return or_(false(), *(and_(*decidable(actor)) for actor in actors)).is_(True)


async def cases_without_a_senior(session: AsyncSession, only: Case | None = None) -> int:
    """Counts the open appeals and urgent confidential cases that no senior may decide. `only` asks about one case."""
    keys = await session.exec(select(ApiKey).where(ApiKey.role == Role.SENIOR, KEY_WORKS))
    is_senior = (col(Person.role) == Role.SENIOR) | col(Person.also_senior)
    people = await session.exec(select(Person).where(is_senior, ~col(Person.disabled)))
    staffed = _decidable_by_any([*map(actor_of, keys), *map(actor_of, people)])
    needs_one = (col(Case.queue) == Queue.APPEAL) | ((col(Case.queue) == Queue.A) & col(Case.confidential))
    asked = col(Case.id) == only.id if only else col(Case.closed_at).is_(None) & needs_one
    return (await session.exec(select(func.count()).where(asked, ~staffed))).one()
