"""The queues, claims and decisions."""

from typing import Annotated

from fastapi import APIRouter, Depends

from api.auth import Caller, Cursor, Id, Limit, Moderator
from api.filters import refuse_unknown_filters
from reelgate.domain.review import Decision
from reelgate.moderation.review import claims, decisions, queues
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
