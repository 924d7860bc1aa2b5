"""The review page, and what is done on it."""

from typing import Annotated, Any

from fastapi import Response
from pydantic import BeforeValidator, Field, TypeAdapter

from api.auth import Id
from api.dashboard import labels
from api.dashboard.auth import Staff
from api.dashboard.case_context import shown
from api.dashboard.middleware import HOME, page_router
from api.dashboard.queue_filter import Working
from api.dashboard.routes.queues import go_to_next
from reelgate.domain.enums import Action, Category, Queue
from reelgate.domain.media import BlurZone
from reelgate.domain.review import Decision
from reelgate.moderation.review import claims, decisions
from reelgate.moderation.review.case_detail import CaseDetail, case_detail
from reelgate.moderation.review.queues import case_card
from reelgate.policy.categories import gives_strike
from reelgate.policy.ruling import zones_of
from reelgate.policy.schema.notices import NoticeReason

router = page_router(f"{HOME}/cases")

# A removal for child safety suspends an account, so no single key makes one.
_NUMBERED = (
    *(Category.SEXUAL, Category.VIOLENCE, Category.HATE, Category.HARASSMENT, Category.ILLEGAL_GOODS),
    *(Category.PII, Category.OFF_PLATFORM_PAYMENT, Category.SPAM, Category.COPYRIGHT),
)
_ZONES = TypeAdapter(list[BlurZone])


class DecisionForm(Decision):
    zones: Annotated[list[BlurZone], BeforeValidator(lambda given: _ZONES.validate_json(given[0]))] = Field(
        default=[], max_length=200
    )


@router.get("/{case_id}")
async def case_page(staff: Staff, case_id: Id, work: Working) -> Response:
    """Looking changes nothing: the page's script claims the case."""
    async with staff.services.session() as session:
        card = await case_card(session, staff.actor, case_id, staff.services.clock())
    detail = await case_detail(staff.services, card.item_id, staff.actor)
    if detail.case is None or detail.case.id != case_id:
        return staff.go(f"{HOME}/items/{card.item_id}", "That case is closed. This is its item.")
    refusal = claims.why_not_theirs(staff.actor, detail.item, detail.case)
    if refusal is None and card.claimed_by not in (None, staff.actor.name):
        refusal = f"{card.claimed_by} is working on this case."
    return await staff.page(
        "case.html",
        **shown(detail),
        card=card,
        work=work.defaulting_to(card.queue),
        refusal=refusal,
        removal_reasons=_removal_reasons(detail),
        zones=[zone.model_dump(mode="json") for zone in _suggested_zones(detail)],
    )


def _removal_reasons(detail: CaseDetail) -> list[dict[str, Any]]:
    """Each category that an item can be removed for, with the policy's own sentence as the reason to start from."""
    notices = detail.policy.notices
    return [
        {
            "category": category,
            "key": _NUMBERED.index(category) + 1 if category in _NUMBERED else None,
            "reason": notices.categories.get(category, notices.reasons[NoticeReason.GENERIC]),
            "strike": gives_strike(category, detail.policy),
        }
        for category in dict.fromkeys((*_NUMBERED, *Category))
    ]


def _suggested_zones(detail: CaseDetail) -> list[BlurZone]:
    if (verdict := detail.verdict) is None:
        return []
    cited = (verdict.findings[index] for reason in verdict.reasons for index in reason.findings)
    return list(dict.fromkeys([*verdict.blur, *zones_of(found for found in cited if found.box)]))


@router.post("/{case_id}/claim")
async def claim(staff: Staff, case_id: Id, work: Working) -> Response:
    async with staff.transaction() as tx:
        await claims.release_others(tx, await claims.claim(tx, case_id))
    return staff.go(work.at(f"/cases/{case_id}"))


@router.post("/{case_id}/release")
async def release(staff: Staff, case_id: Id, work: Working) -> Response:
    async with staff.transaction() as tx:
        await claims.release(tx, case_id)
    return staff.go(work.at(skip=None))


@router.post("/{case_id}/skip")
async def skip(staff: Staff, case_id: Id, work: Working) -> Response:
    async with staff.transaction() as tx:
        await claims.release(tx, case_id)
    return await go_to_next(staff, work.skipping(case_id))


@router.post("/{case_id}/decision")
async def decide(staff: Staff, case_id: Id, work: Working) -> Response:
    decision = await staff.form(DecisionForm)
    async with staff.transaction() as tx:
        case = await decisions.decide_case(tx, case_id, decision)
    if decision.action is Action.ESCALATE:
        # A senior would otherwise be handed the same case straight back.
        return await go_to_next(staff, work.skipping(case_id), "Escalated to the seniors.")
    if case.queue is Queue.APPEAL:
        said = "The decision is upheld." if decision.action is Action.REMOVE else "The decision is overturned."
    elif decision.action is Action.REMOVE:
        said = f"Removed: {labels.label(decision.category).lower()}."
    else:
        said = f"{labels.ACTIONS[decision.action]}."
    return await go_to_next(staff, work, said)
