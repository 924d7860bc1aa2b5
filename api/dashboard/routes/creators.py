"""A creator's account, and the cases that are about accounts. A creator's id is in the query, as it may hold `/`."""

from typing import Annotated

from fastapi import Query, Response

from api.auth import Cursor, Id
from api.dashboard import labels
from api.dashboard.auth import Senior, Staff, StaffRequest
from api.dashboard.middleware import HOME, page_router
from api.dashboard.routes.search import item_rows
from api.dashboard.templating import address
from reelgate.domain.errors import NotFound
from reelgate.domain.submission import ShortText
from reelgate.moderation.account_review import actions, cases, views
from reelgate.moderation.review import claims
from reelgate.moderation.review.queues import CaseFilter
from reelgate.moderation.search.filters import ItemFilter

router = page_router()

_LATEST_ITEMS = 10
TypedId = Annotated[ShortText, Query(alias="id")]


async def _known_id(staff: StaffRequest, typed: str) -> str:
    """The pages act only on an account that exists, so that a slip in its id suspends nobody."""
    if creator_id := await views.known_id(staff.services, typed):
        return creator_id
    raise NotFound("No account has this id. Check it, or search for one of the creator's items.")


async def _back(staff: StaffRequest, creator_id: str, saying: str, *, decided: bool = False) -> Response:
    if staff.actor.is_confined and decided:
        return staff.go(f"{HOME}/account-cases", saying)
    if await views.known_id(staff.services, creator_id) is None:
        return staff.go(f"{HOME}/account-cases", f"{saying} The account is now deleted, as its creator had asked.")
    return staff.go(address(f"{HOME}/creator", id=creator_id), saying)


@router.get("/creator")
async def creator_page(staff: Staff, typed: TypedId) -> Response:
    creator_id = await _known_id(staff, typed)
    account = await views.account_view(staff.services, staff.actor, creator_id)
    listed = await item_rows(staff, ItemFilter(creator_id=creator_id), None, _LATEST_ITEMS)
    return await staff.page("creator.html", account=account, **listed)


@router.post("/creator/actions")
async def act(staff: Senior, typed: TypedId) -> Response:
    creator_id = await _known_id(staff, typed)
    new = await staff.form(actions.NewAction)
    async with staff.transaction() as tx:
        fact_id = await actions.act(tx, creator_id, new)
    counts = await actions.apply_to_items(staff.services, staff.actor, fact_id)
    changed = f": {labels.counted(counts.items_changed, 'item')}" if new.action in ("take_down", "restore") else ""
    refused = f" {counts.items_refused:,} stay down: erased, or for a senior." if counts.items_refused else ""
    return await _back(staff, creator_id, f"{labels.ACCOUNT_HISTORY[new.action]}{changed}.{refused}")


@router.post("/creator/notes")
async def add_note(staff: Staff, typed: TypedId) -> Response:
    creator_id = await _known_id(staff, typed)
    new = await staff.form(actions.NewNote)
    async with staff.transaction() as tx:
        await actions.add_note(tx, creator_id, new)
    return await _back(staff, creator_id, "The note is added.")


@router.get("/account-cases")
async def account_cases(staff: Staff, cursor: Cursor = None) -> Response:
    listed = await views.list_account_cases(staff.services, staff.actor, CaseFilter(), cursor)
    senior = staff.actor.is_unconfined_senior
    earlier = senior and await views.list_earlier_takedowns(staff.services, staff.actor)
    return await staff.page("account_cases.html", cases=listed, cursor=cursor, earlier=earlier)


@router.post("/account-cases/{case_id}/claim")
async def claim(staff: Staff, case_id: Id) -> Response:
    async with staff.transaction() as tx:
        case = await cases.claim_account_case(tx, case_id)
        await claims.release_others(tx, case)
    return await _back(staff, case.creator_id or "", "The case is yours.")


@router.post("/account-cases/{case_id}/release")
async def release(staff: Staff, case_id: Id) -> Response:
    async with staff.transaction() as tx:
        await claims.release(tx, case_id)
    return staff.go(f"{HOME}/account-cases", "The case is free for others.")


@router.post("/account-cases/{case_id}/decision")
async def decide(staff: Staff, case_id: Id) -> Response:
    decision = await staff.form(cases.AccountCaseDecision)
    async with staff.transaction() as tx:
        creator_id = await cases.decide_account_case(tx, case_id, decision)
    return await _back(staff, creator_id, f"{labels.ACCOUNT_DECISIONS[decision.action]}.", decided=True)
