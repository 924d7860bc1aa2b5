"""Blind second reviews, tests, and the disagreements that seniors settle."""

from fastapi import APIRouter, Response
from fastapi.responses import StreamingResponse

from api.auth import Cursor, Id, Limit, Moderator, Senior
from api.routes.media import send_rendition
from reelgate.domain.review import Answer
from reelgate.domain.submission import Input
from reelgate.moderation.review import second_reviews
from reelgate.moderation.review.second_reviews import Disagreement, SecondReviewView
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page

router = APIRouter(prefix="/v1", tags=["Cases"])


class Answered(Input):
    answer: Answer


class RightAnswer(Input):
    answer: Answer | None = None


@router.post("/second-reviews/next")
async def take_second_review(caller: Moderator) -> SecondReviewView | None:
    """Another person's decided case, without their decision. Null when there is none."""
    review_id = await caller.once(None, second_reviews.take_next)
    return await second_reviews.view_of(caller.services, caller.actor, review_id) if review_id else None


@router.get(
    "/second-reviews/{review_id}/media/{asset}",
    response_class=StreamingResponse,
    responses={200: {"content": {"*/*": {}}}},
)
async def get_reviewed_file(caller: Moderator, review_id: Id, asset: Id) -> Response:
    in_part = "range" in caller.request.headers
    made = await second_reviews.open_file(caller.services, caller.actor, review_id, asset, in_part=in_part)
    return await send_rendition(caller.request, made)


@router.post("/second-reviews/{review_id}/answer", status_code=204)
async def answer_second_review(caller: Moderator, review_id: Id, given: Answered) -> None:
    """It changes nothing about the item. An answer that differs from the first goes to the seniors."""
    await caller.once(given, lambda tx: second_reviews.answer(tx, review_id, given.answer))


@router.get("/disagreements")
async def list_disagreements(caller: Senior, cursor: Cursor = None, limit: Limit = 50) -> Page[Disagreement]:
    async with caller.services.session() as session:
        return await second_reviews.list_disagreements(session, caller.actor, cursor, limit)


@router.post("/disagreements/{review_id}/settlement", status_code=204)
async def settle_disagreement(caller: Senior, review_id: Id, right: Answered) -> None:
    """Records the right answer for the figures. To change the item, reverse its decision afterwards."""

    async def settle(tx: Transaction) -> None:
        await second_reviews.settle(tx, review_id, right.answer)

    await caller.once(right, settle)


@router.put("/cases/{case_id}/test", status_code=204)
async def mark_test(caller: Senior, case_id: Id, right: RightAnswer) -> None:
    """Serves a decided case once to every other moderator. Its right answer is by default the decision."""
    await caller.once(right, lambda tx: second_reviews.set_test(tx, case_id, is_test=True, right_answer=right.answer))


@router.delete("/cases/{case_id}/test", status_code=204)
async def end_test(caller: Senior, case_id: Id) -> None:
    await caller.once(None, lambda tx: second_reviews.set_test(tx, case_id, is_test=False))
