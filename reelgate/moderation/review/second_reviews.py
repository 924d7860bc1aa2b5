"""Decided cases that are served again: blind to one other moderator, or as a test to each. None changes its item."""

from collections.abc import Sequence
from datetime import timedelta

from pydantic import BaseModel, Field
from sqlalchemy import ColumnElement
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Category, Queue, State, Surface
from reelgate.domain.errors import Conflict, Forbidden, NotFound
from reelgate.domain.media import MediaInfo, Rendition
from reelgate.domain.review import Actor, Answer, Origin, Recheck
from reelgate.domain.submission import Identifier
from reelgate.moderation.privacy.access import Part, check_read, readable
from reelgate.moderation.review.claims import is_past_the_cap
from reelgate.moderation.review.queues import case_by_id
from reelgate.moderation.search.excerpts import passages_of
from reelgate.moderation.serving.media_access import record_reveal
from reelgate.moderation.serving.renditions import plain_copy
from reelgate.moderation.writer.records import record_of
from reelgate.runtime.services import Services
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import DECIDED, Case, SecondReview

_BLIND_REVIEWS_WAIT = timedelta(days=7)
_AS_DECIDED = (
    col(Item.revision) == col(Case.recheck_revision),
    col(Item.state) != State.DELETED,
    col(Item.media_erased_at).is_(None),
    col(Item.confidential_at).is_(None),
    col(Case.reversed_at).is_(None),
)
"""The item still reads as it did, and any moderator may see it."""


class ReviewedFile(BaseModel):
    name: str
    info: MediaInfo


class SecondReviewView(BaseModel):
    """It has neither the item's id nor its state, and does not say whether it is a test."""

    id: str
    queue: Queue
    category: Category | None = Field(description="What the case was about")
    surface: Surface
    texts: dict[str, str]
    transcript: list[str]
    files: list[ReviewedFile] = Field(description="Each is at /v1/second-reviews/{id}/media/{name}")


class Disagreement(BaseModel):
    id: str
    item_id: str
    category: Category | None
    first_by: str | None
    first_answer: Answer
    second_by: str
    second_answer: Answer | None


def _offered_to(actor: Actor) -> list[ColumnElement[bool]]:
    others = func.lower(Case.decided_by) != func.lower(actor.name)
    return [col(Case.recheck).is_not(None), others, *_AS_DECIDED, *readable(actor, Part.CONTENT, Case)]


async def take_next(tx: Transaction) -> str | None:
    """Returns the review that this person has begun, or else begins one."""
    name, offered = tx.actor.name.lower(), _offered_to(tx.actor)
    begun = select(SecondReview.id).join(Case).join(Item, col(Item.id) == col(Case.item_id)).where(*offered)
    begun = begun.where(SecondReview.reviewer == name, col(SecondReview.answer).is_(None))
    if review_id := (await tx.session.exec(begun)).first():
        return review_id
    reviews, claim = select(SecondReview.id).where(SecondReview.case_id == Case.id), tx.policy.queues.claim_minutes
    taken = reviews.where(
        col(SecondReview.answer).is_not(None) | (col(SecondReview.taken_at) > tx.now - timedelta(minutes=claim))
    )
    wanted = (col(Case.recheck) == Recheck.TEST) | (
        (col(Case.closed_at) > tx.now - _BLIND_REVIEWS_WAIT) & ~taken.exists()
    )
    query = select(Case).join(Item).where(*offered, wanted, ~reviews.where(SecondReview.reviewer == name).exists())
    if await is_past_the_cap(tx, name):
        query = query.where(Case.queue != Queue.A)
    # In any other order, a moderator could tell the tests by their place.
    query = query.order_by(func.random()).limit(1).with_for_update(skip_locked=True, key_share=True, of=Case)
    if (case := (await tx.session.exec(query)).first()) is None:
        return None
    assert case.recheck and case.recheck_answer
    review = SecondReview(
        case_id=case.id,
        item_id=case.its_item,
        kind=case.recheck,
        expected=case.recheck_answer,
        reviewer=name,
        taken_at=tx.now,
    )
    tx.session.add(review)
    return review.id


async def _begun(session: AsyncSession, actor: Actor, review_id: str) -> tuple[SecondReview, Case, Item]:
    review = await session.get(SecondReview, review_id, with_for_update=True)
    if review is None or review.reviewer != actor.name.lower():
        raise NotFound("You have no second review with that id.")
    query = select(Case, Item).join(Item).where(Case.id == review.case_id, *_offered_to(actor))
    if review.answer or (row := (await session.exec(query)).first()) is None:
        raise Conflict("This second review is answered, or its item has changed. Take the next one.")
    return review, *row


async def view_of(services: Services, actor: Actor, review_id: str) -> SecondReviewView:
    async with services.session() as session:
        _, case, item = await _begun(session, actor, review_id)
        passages = (await passages_of(session, [item.id])).get(item.id, [])
    return SecondReviewView(
        id=review_id,
        queue=case.queue,
        category=case.category,
        surface=item.surface,
        texts=item.submission.texts(),
        transcript=list(dict.fromkeys(passage.text for passage in passages)),
        files=[ReviewedFile(name=asset.name, info=asset.info) for asset in item.assets],
    )


async def open_file(services: Services, actor: Actor, review_id: str, asset: str, *, in_part: bool) -> Rendition:
    """Returns the unblurred copy, since a blur would give the first decision away."""
    async with services.session() as session:
        item = (await _begun(session, actor, review_id))[2]
    if (made := plain_copy(item, asset)) is None:
        raise NotFound("There is no copy of this file for the browser.")
    await record_reveal(services, item.id, actor, asset, in_part=in_part)
    return made


async def answer(tx: Transaction, review_id: str, given: Answer) -> None:
    review, _, item = await _begun(tx.session, tx.actor, review_id)
    review.answer, review.answered_at = given, tx.now
    tx.record(item, "second_review", case=review.case_id, review=review.id, answer=given)


async def set_test(tx: Transaction, case_id: str, *, is_test: bool, right_answer: Answer | None = None) -> None:
    """By default a test's right answer is the decision that was made."""
    item = await tx.item((case := await case_by_id(tx.session, case_id)).its_item)
    check_read(tx.actor, Part.CONTENT if is_test else Part.STATUS, item)
    decision = (await record_of(tx, item)).history.standing.get(case.decision_id or "")
    if not is_test:
        case.recheck = None if case.recheck is Recheck.TEST else case.recheck
    elif not (decision and _can_be_a_test(case, item)):
        raise Conflict(
            "A test needs a decision that stands, on an item that is kept and was never confidential. An appeal or an "
            "order cannot be one."
        )
    else:
        case.recheck, case.recheck_revision = Recheck.TEST, item.revision
        case.recheck_answer = right_answer or decision.answer
    tx.record(item, "test_set" if is_test else "test_ended", case=case.id)


async def case_for_a_test(session: AsyncSession, item: Item) -> str | None:
    """The item's last decided case, if it can become a test."""
    query = select(Case).filter_by(item_id=item.id).where(DECIDED)
    case = (await session.exec(query.order_by(col(Case.closed_at).desc()))).first()
    return case.id if case and case.recheck is not Recheck.TEST and _can_be_a_test(case, item) else None


def _can_be_a_test(case: Case, item: Item) -> bool:
    kept = not (item.confidential_at or item.media_erased_at or item.state is State.DELETED)
    return kept and case.action is not None and case.origin not in (Origin.APPEAL, Origin.ORDER)


async def list_tests(session: AsyncSession, actor: Actor) -> Sequence[Case]:
    query = select(Case).join(Item).where(Case.recheck == Recheck.TEST, *_AS_DECIDED, *readable(actor, Part.CASE, Case))
    return (await session.exec(query.order_by(col(Case.closed_at).desc()))).all()


def _disagreements(actor: Actor) -> list[ColumnElement[bool]]:
    differs = col(SecondReview.kind) == Recheck.BLIND, col(SecondReview.answer) != col(SecondReview.expected)
    return [*differs, col(SecondReview.settled_by).is_(None), *_AS_DECIDED, *readable(actor, Part.CONTENT, Item)]


async def list_disagreements(session: AsyncSession, actor: Actor, cursor: str | None, limit: int) -> Page[Disagreement]:
    """Returns the oldest first. One whose decision has been reversed is settled by that."""
    query = (
        select(SecondReview, Case)
        .join(Case)
        .join(Item, col(Item.id) == col(Case.item_id))
        .where(*_disagreements(actor))
    )
    if cursor:
        query = query.where(SecondReview.id > read_cursor(cursor, Identifier))
    views = [
        Disagreement(
            id=review.id,
            item_id=review.item_id,
            category=case.decided_category or case.category,
            first_by=case.decided_by,
            first_answer=review.expected,
            second_by=review.reviewer,
            second_answer=review.answer,
        )
        for review, case in await session.exec(query.order_by(col(SecondReview.id)).limit(limit + 1))
    ]
    return page_of(views, limit, lambda view: view, lambda view: view.id)


async def settle(tx: Transaction, review_id: str, right_answer: Answer) -> tuple[str, bool]:
    """Returns the item's id, and whether the first answer was right. Changing the item is a step of its own."""
    review = await tx.session.get(SecondReview, review_id, with_for_update=True)
    if review is None or review.kind is not Recheck.BLIND or review.answer in (None, review.expected):
        raise NotFound("There is no disagreement with that id.")
    item, case = await tx.session.get_one(Item, review.item_id), await case_by_id(tx.session, review.case_id)
    check_read(tx.actor, Part.GROUNDS, item)
    if tx.actor.name.lower() in (review.reviewer, (case.decided_by or "").lower()):
        raise Forbidden("A disagreement is settled by a senior who had no part in it.")
    if review.settled_by:
        raise Conflict(f"{review.settled_by} has already settled this disagreement.")
    review.settled_by, review.right_answer = tx.actor.name, right_answer
    tx.record(item, "disagreement_settled", review=review.id, answer=right_answer)
    return item.id, right_answer is review.expected
