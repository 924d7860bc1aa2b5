"""Second reviews, and the seniors' page of figures, disagreements and tests."""

from fastapi import Response

from api.auth import Cursor, Id
from api.dashboard.auth import Senior, Staff
from api.dashboard.case_context import evidence_of
from api.dashboard.middleware import HOME, page_router
from api.routes.second_reviews import Answered, RightAnswer, get_reviewed_file
from api.routes.stats import Dates, Days
from reelgate.domain.errors import Conflict
from reelgate.moderation.figures.moderators import moderator_figures
from reelgate.moderation.review import second_reviews

router = page_router()
_REVIEWS = f"{HOME}/second-reviews"


@router.get("/second-reviews")
async def start_page(staff: Staff) -> Response:
    return await staff.page("second_review.html", review=None)


@router.post("/second-reviews/next")
async def take_next(staff: Staff) -> Response:
    return await _go_to_next(staff, "")


async def _go_to_next(staff: Staff, saying: str) -> Response:
    async with staff.transaction() as tx:
        review_id = await second_reviews.take_next(tx)
    if review_id:
        return staff.go(f"{_REVIEWS}/{review_id}", saying)
    return staff.go(_REVIEWS, f"{saying} No second review is waiting for you.".strip())


@router.get("/second-reviews/{review_id}")
async def review_page(staff: Staff, review_id: Id) -> Response:
    try:
        review = await second_reviews.view_of(staff.services, staff.actor, review_id)
    except Conflict as refusal:
        return staff.go(_REVIEWS, str(refusal))
    previews = [{"asset": file, "cover": None, "missing": None} for file in review.files]
    stage = {"contents": {"previews": previews}, "player": evidence_of(None, None)["player"]}
    return await staff.page("second_review.html", review=review, files_at=f"{_REVIEWS}/{review_id}", **stage)


@router.get("/second-reviews/{review_id}/media/{asset}")
async def open_media(staff: Staff, review_id: Id, asset: Id) -> Response:
    return await get_reviewed_file(staff, review_id, asset)


@router.post("/second-reviews/{review_id}/answer")
async def answer(staff: Staff, review_id: Id) -> Response:
    given = await staff.form(Answered)
    async with staff.transaction() as tx:
        await second_reviews.answer(tx, review_id, given.answer)
    return await _go_to_next(staff, "Your answer is recorded.")


@router.get("/team")
async def team_page(staff: Senior, period: Dates, days: Days = 30, cursor: Cursor = None) -> Response:
    async with staff.services.session() as session:
        people = await moderator_figures(session, period)
        disagreements = await second_reviews.list_disagreements(session, staff.actor, cursor, 20)
        tests = await second_reviews.list_tests(session, staff.actor)
    return await staff.page(
        "team.html", days=days, people=people, disagreements=disagreements, cursor=cursor, tests=tests
    )


@router.post("/disagreements/{review_id}/settlement")
async def settle(staff: Senior, review_id: Id) -> Response:
    right = await staff.form(Answered)
    async with staff.transaction() as tx:
        item_id, stands = await second_reviews.settle(tx, review_id, right.answer)
    if stands:
        return staff.go(f"{HOME}/team", "It is settled, and the first decision stands.")
    return staff.go(f"{HOME}/items/{item_id}", "It is settled. The item changes only if you reverse its decision.")


@router.post("/cases/{case_id}/test")
async def set_test(staff: Senior, case_id: Id, end: bool = False) -> Response:
    right = await staff.form(RightAnswer)
    async with staff.transaction() as tx:
        await second_reviews.set_test(tx, case_id, is_test=not end, right_answer=right.answer)
    return staff.go(f"{HOME}/team", "The test has ended." if end else "The case is now a test.")
