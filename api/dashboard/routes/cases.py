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
from reelgate.domain.enums import Action
from reelgate.domain.errors import Conflict
from reelgate.domain.facts import RecordedDecision
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.domain.review import Decision
from reelgate.domain.submission import Identifier
from reelgate.moderation.concerns.authority import why_not_their_case
from reelgate.moderation.concerns.commands.decide import NOTHING_TO_HIDE
from reelgate.moderation.concerns.hiding import EDITS, is_beside_the_point
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.privacy.access import Part, may_read
from reelgate.moderation.review import claims, decisions
from reelgate.moderation.review.case_detail import case_detail
from reelgate.moderation.review.queues import case_card
from reelgate.moderation.writer.records import record_of

router = page_router(f"{HOME}/cases")

_ZONES = TypeAdapter[list[BlurZone]](Annotated[list[BlurZone], Field(max_length=200)])
_SPANS = TypeAdapter[list[MutedSpan]](Annotated[list[MutedSpan], Field(max_length=200)])


class DecisionForm(Decision):
    zones: Annotated[list[BlurZone], BeforeValidator(lambda given: _ZONES.validate_json(given[0]))] = Field(
        default=[], max_length=200
    )
    mute: Annotated[list[MutedSpan], BeforeValidator(lambda given: _SPANS.validate_json(given[0]))] = Field(
        default=[], max_length=200
    )
    also: list[Identifier] = Field(default=[], description="Concerns to dismiss that the blur or mute does not hide")
    mute_from: FiniteFloat | None = None
    mute_to: FiniteFloat | None = None

    @model_validator(mode="after")
    def _with_typed_seconds(self) -> Self:
        if self.mute_from is not None and self.mute_to is not None:
            # Whoever types seconds does not mean the whole track, which the form offers first.
            self.mute = [
                *(span for span in self.mute if span.seconds),
                MutedSpan(seconds=(self.mute_from, self.mute_to)),
            ]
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
    warnings: list[str] = []
    if decision.action is Action.REMOVE and decision.concerns:
        detail = await case_detail(staff.services, card.item_id, staff.actor)
        decision.concerns = removal_answers(detail, decision.concerns, decision.category)
    elif decision.action in EDITS:
        previewer = (await case_detail(staff.services, card.item_id, staff.actor)).previewer
        if decision.concerns:
            decision.concerns = _edit_answers(previewer.record, decision)
        warnings = previewer.of(decision).untouched
    async with staff.transaction() as tx:
        case = await decisions.decide_case(tx, case_id, decision)
        item = await tx.item(case.its_item)
        rest, made = await tx.case_of(item), (await record_of(tx, item)).history.decisions[case.decision_id or ""]
    may_undo = staff.actor.handles_child_safety or not item.child_safety
    # The address travels in a cookie, which a browser drops if it is too long.
    undo = work.at(f"/items/{item.id}/undo", decision_id=made.id, skip=None, search=None) if may_undo else ""
    if decision.action is Action.ESCALATE:
        # A senior would otherwise be handed the same case straight back.
        return await go_to_next(staff, work.skipping(case.id), "Escalated to the seniors.", undo)
    answered = (*made.dismissed, *made.upheld, *made.appeals)
    waiting = [concern.name for concern in card.concerns if concern.can_decide and concern.id not in answered]
    stays = rest is not None and bool(waiting) and may_read(staff.actor, Part.CONTENT, rest)
    said = " ".join([_said(made, some=stays), *(f"{labels.sentence(text)}." for text in warnings)])
    if rest and stays:
        what = waiting[0] if len(waiting) == 1 and not made.removal else "rest"
        return staff.go(work.at(f"/cases/{rest.id}"), f"{said} The {what} is still open.", undo)
    return await go_to_next(staff, work, said, undo)


def _edit_answers(record: Record, form: DecisionForm) -> list[str]:
    """Of the concerns that the page showed, those that the blur or mute is for, and those that were ticked."""
    if keys := [key for key in form.concerns or () if key in form.also or not is_beside_the_point(record, key, form)]:
        return keys
    raise Conflict(NOTHING_TO_HIDE)


def _said(made: RecordedDecision, *, some: bool) -> str:
    if made.removal:
        anew = " This is a new decision, which the creator can appeal." if made.appeals else ""
        return f"Removed: {labels.label(made.category).lower()}.{anew}"
    if made.action is Action.REMOVE:
        return "The decision is upheld."
    if made.appeals:
        return "The decision is overturned." + (f" {labels.ACTIONS[made.action]}." if made.action in EDITS else "")
    if some:
        return "Dismissed." if made.action is Action.APPROVE else f"{labels.ACTIONS[made.action].split()[0]}."
    return f"{labels.ACTIONS[made.action]}."
