"""The queues, claims and decisions."""

from typing import Annotated

from fastapi import APIRouter, Depends

from api.auth import Caller, Cursor, Id, Limit, Moderator
from api.filters import refuse_unknown_filters
from api.routes.item_actions import ReasonBody
from reelgate.domain.review import Decision
from reelgate.moderation.review import bulk, claims, decisions, queues
from reelgate.moderation.review.bulk import BulkDecision, BulkResult
from reelgate.moderation.review.groups import CaseGroups, Likeness, case_groups
from reelgate.moderation.review.preview import Preview, preview_decision
from reelgate.moderation.review.queues import CaseCard, CaseFilter
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page

router = APIRouter(prefix="/v1/cases", tags=["Cases"])

Wanted = Annotated[CaseFilter, Depends()]


async def _card(caller: Caller, case_id: str) -> CaseCard:
    return await queues.case_card(caller.services, caller.actor, case_id)


@router.get("")
async def list_cases(caller: Moderator, wanted: Wanted, cursor: Cursor = None, limit: Limit = 50) -> Page[CaseCard]:
    """Open cases: child safety first, then live items, then by deadline."""
    return await queues.list_cases(caller.services, caller.actor, wanted, cursor, limit)


@router.post("/next")
async def claim_next_case(caller: Moderator, wanted: Wanted) -> CaseCard | None:
    """Claims the first case that this person may decide. Null when there is none."""

    refuse_unknown_filters(caller.request)

    async def claim(tx: Transaction) -> str | None:
        case = await claims.claim_next(tx, wanted)
        return case.id if case else None

    case_id = await caller.once(wanted, claim)
    return await _card(caller, case_id) if case_id else None


@router.get("/groups")
async def list_case_groups(caller: Moderator, wanted: Wanted, by: Likeness = Likeness.TEXT) -> CaseGroups:
    """Open cases that are alike, and that the caller may decide in bulk. Never child safety or appeals."""
    refuse_unknown_filters(caller.request)
    return await case_groups(caller.services, caller.actor, wanted, by)


@router.post("/decisions")
async def decide_cases(caller: Moderator, request: BulkDecision) -> BulkResult:
    """Makes one decision on each case, and answers for each. A refused case does not stop the others.

    Child safety and appeals are refused, and so is an approval with a `category` that no open concern has.
    """
    batch_id = await caller.once(request, lambda tx: bulk.open_batch(tx, request))
    return await bulk.decide_cases(caller.services, caller.actor, request, batch_id)


@router.post("/decisions/preview")
async def preview_cases_decision(caller: Moderator, request: BulkDecision) -> BulkResult:
    """What that decision would do to each case. It changes nothing."""
    return await bulk.preview_cases(caller.services, caller.actor, request)


@router.post("/decisions/{batch_id}/reversal")
async def reverse_cases_decision(caller: Moderator, batch_id: Id, why: ReasonBody) -> BulkResult:
    """Reverses each decision of the batch, under the rules for one item's reversal, and answers for each."""
    return await bulk.reverse_cases(caller.services, caller.actor, batch_id, why.reason)


@router.get("/{case_id}")
async def get_case(caller: Moderator, case_id: Id) -> CaseCard:
    return await _card(caller, case_id)


@router.post("/{case_id}/claim")
async def claim_case(caller: Moderator, case_id: Id) -> CaseCard:
    """Claims the case, or renews this person's claim."""

    async def claim(tx: Transaction) -> None:
        await claims.claim(tx, case_id)

    await caller.once(None, claim)
    return await _card(caller, case_id)


@router.delete("/{case_id}/claim")
async def release_case(caller: Moderator, case_id: Id) -> CaseCard:
    await caller.once(None, lambda tx: claims.release(tx, case_id))
    return await _card(caller, case_id)


@router.post("/{case_id}/decision")
async def decide_case(caller: Moderator, case_id: Id, decision: Decision) -> CaseCard:
    """Answers the `concerns` that it names, or else those of its `category`, or else all that the caller may answer.

    It closes the case, and concerns that stay open get a new one. On an appeal, `approve` overturns and `remove`
    upholds. A case that someone else has just decided is 409.
    """

    async def decide(tx: Transaction) -> str:
        return (await decisions.decide_case(tx, case_id, decision)).id

    decided = await caller.once(decision, decide) or case_id
    return await queues.case_card(caller.services, caller.actor, decided, just_decided=True)


@router.post("/{case_id}/preview")
async def preview_case_decision(caller: Moderator, case_id: Id, decision: Decision) -> Preview:
    """What this decision would do. It changes nothing, and is refused if the decision would be."""
    return await preview_decision(caller.services, caller.actor, case_id, decision)
