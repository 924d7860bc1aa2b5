"""The review page, and what is done on it."""

from typing import Annotated, Self

from fastapi import Response
from pydantic import BeforeValidator, Field, FiniteFloat, TypeAdapter, model_validator

from api.auth import Id
from api.dashboard import labels
from api.dashboard.auth import Staff
from api.dashboard.case_context import shown
from api.dashboard.decision_options import decision_options, removal_answers
from api.dashboard.middleware import HOME, page_router
from api.dashboard.queue_filter import Working
from api.dashboard.routes.queues import go_to_next
from api.dashboard.templating import address
from reelgate.domain.enums import Action
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.domain.review import Decision
from reelgate.moderation.concerns.authority import why_not_their_case
from reelgate.moderation.privacy.access import Part, may_read
from reelgate.moderation.review import claims, decisions
from reelgate.moderation.review.case_detail import case_detail
from reelgate.moderation.review.queues import case_card
from reelgate.store.tables.review import Case

router = page_router(f"{HOME}/cases")

_ZONES = TypeAdapter(list[BlurZone])
_SPANS = TypeAdapter(list[MutedSpan])


class DecisionForm(Decision):
    zones: Annotated[list[BlurZone], BeforeValidator(lambda given: _ZONES.validate_json(given[0]))] = Field(
        default=[], max_length=200
    )
    mute: Annotated[list[MutedSpan], BeforeValidator(lambda given: _SPANS.validate_json(given[0]))] = Field(
        default=[], max_length=200
    )
    mute_from: FiniteFloat | None = None
    mute_to: FiniteFloat | None = None

    @model_validator(mode="after")
    def _with_typed_seconds(self) -> Self:
        if self.mute_from is not None and self.mute_to is not None:
            self.mute = [*self.mute, MutedSpan(seconds=(self.mute_from, self.mute_to))]
        elif self.mute_from is not None or self.mute_to is not None:
            raise ValueError("give both the second at which to mute and the one at which to stop")
        return self


@router.get("/{case_id}")
async def case_page(staff: Staff, case_id: Id, work: Working) -> Response:
    """Looking changes nothing: the page's script claims the case."""
    card = await case_card(staff.services, staff.actor, case_id)
    detail = await case_detail(staff.services, card.item_id, staff.actor)
    if detail.case is None or detail.case.id != case_id or detail.result.case is None:
        return staff.go(f"{HOME}/items/{card.item_id}", "That case is closed. This is its item.")
    refusal = why_not_their_case(staff.actor, detail.result.case, detail.result)
    if refusal is None and card.claimed_by not in (None, staff.actor.name):
        refusal = f"{card.claimed_by} is working on this case."
    options = {} if refusal else decision_options(detail, card)
    work = work.defaulting_to(card.queue)
    return await staff.page("case.html", **shown(detail), **options, card=card, work=work, refusal=refusal)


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
    card = await case_card(staff.services, staff.actor, case_id)
    if decision.action is Action.REMOVE and decision.concerns:
        detail = await case_detail(staff.services, card.item_id, staff.actor)
        decision.concerns = removal_answers(detail, decision.concerns, decision.category)
    async with staff.transaction() as tx:
        case = await decisions.decide_case(tx, case_id, decision)
        item = await tx.item(case.item_id)
        rest = await tx.case_of(item)
    may_undo = staff.actor.handles_child_safety or not item.child_safety
    undo = address(f"{HOME}/items/{item.id}/undo", decision_id=case.decision_id) if may_undo else ""
    if decision.action is Action.ESCALATE:
        # A senior would otherwise be handed the same case straight back.
        return await go_to_next(staff, work.skipping(case.id), "Escalated to the seniors.", undo)
    if (
        rest
        and any(concern.can_decide and concern.id not in (decision.concerns or ()) for concern in card.concerns)
        and may_read(staff.actor, Part.CONTENT, rest)
    ):
        return staff.go(
            work.at(f"/cases/{rest.id}"), f"{_said(case, decision, some=True)} The rest is still open.", undo
        )
    return await go_to_next(staff, work, _said(case, decision, some=False), undo)


def _said(case: Case, decision: Decision, *, some: bool) -> str:
    if case.appeal_won is not None:
        return "The decision is overturned." if case.appeal_won else "The decision is upheld."
    if decision.action is Action.REMOVE:
        return f"Removed: {labels.label(decision.category).lower()}."
    return "Dismissed." if some and decision.action is Action.APPROVE else f"{labels.ACTIONS[decision.action]}."
