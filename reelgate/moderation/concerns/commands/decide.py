"""Turns a moderator's request into a decision: which concerns it answers, and how, alone or as one of many."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any

from reelgate.domain.enums import Action, Category, Outcome, Queue
from reelgate.domain.errors import Conflict, Forbidden, Invalid
from reelgate.domain.facts import AutomaticAction, Concern, RecordedDecision
from reelgate.domain.review import Actor, Decision, Origin
from reelgate.domain.subject import About, Subject
from reelgate.moderation.concerns.assess import with_level_ceiling
from reelgate.moderation.concerns.authority import why_not_their_case, why_not_theirs
from reelgate.moderation.concerns.case import OpenCase, OpenConcern
from reelgate.moderation.concerns.commands.approval import approval
from reelgate.moderation.concerns.commands.removal import removal
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.hiding import EDITS, is_beside_the_point
from reelgate.moderation.concerns.imported import reviews_the_import
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy

_CHILD_SAFETY = Subject(About.MODERATOR, Category.MINOR_SAFETY)
_FOR_CHILD_SAFETY = AutomaticAction(outcome=Outcome.HOLD, queue=Queue.A, child_safety=True)
NOTHING_TO_HIDE = (
    "This blur or mute hides nothing that is open. It dismisses a concern in queue A, or a finding that it leaves"
    " as it is, only if you name that concern."
)
NEVER_IN_BULK = "Child safety is never decided in bulk. Open the case."


def decide(
    record: Record, request: Decision, actor: Actor, whole_policy: Policy, now: datetime, batch: str | None = None
) -> Record:
    policy = whole_policy.for_item(record.submission)
    result = derive(record, policy, now)
    if result.case is None:
        raise Conflict("This case is already closed.")
    if all(state.concern.category is not request.category for state in record.history.concerns.values()):
        policy.check_has(request.category)
    answered = _answered(record, result.case, result, request, actor)
    if request.concerns is None:
        answered = [
            concern
            for concern in answered
            if not is_beside_the_point(
                record, concern.id, request, named=matches_category(record, concern, request.category)
            )
        ]
    fields: dict[str, Any]
    if request.action is Action.ESCALATE:
        fields, for_seniors = _escalation(answered, result, request)
    elif request.action is Action.REMOVE:
        fields, for_seniors = removal(record, result.case, result, answered, request, actor, whole_policy)
    else:
        fields, for_seniors = approval(record, answered, request, actor, policy), False
        if request.action in EDITS and not answered:
            raise Conflict(NOTHING_TO_HIDE)
    named = [key for name in ("dismissed", "upheld") for key in fields.get(name, ())]
    outdated = [key for key in named if not record.history.concerns[key].current]
    decision_id, fields["about_import"] = record.next_id, reviews_the_import(record)
    who = {"by": actor.name, "role": actor.role, "note": request.reason, "category": request.category}
    record = record.add(RecordedDecision, now, action=request.action, outdated=outdated, batch=batch, **who, **fields)
    if for_seniors:
        about = {"origin": Origin.MODERATOR, "category": Category.MINOR_SAFETY, "subject": _CHILD_SAFETY}
        record = record.add(Concern, now, **about, raised_by=decision_id, action=_FOR_CHILD_SAFETY)
    return with_level_ceiling(record, policy, now)


def matches_category(record: Record, concern: OpenConcern, category: Category | None) -> bool:
    state = record.history.concerns.get(concern.id)
    banned = category is Category.BANNED_MEDIA and state is not None and state.concern.bank_entry is not None
    return category is not None and (concern.category is category or (banned and not concern.child_safety))


def _answered(
    record: Record, case: OpenCase, result: DerivedState, request: Decision, actor: Actor
) -> list[OpenConcern]:
    """Returns the open concerns that the request answers. A removal may answer none, as it has its own category."""
    theirs = [concern for concern in case.concerns if why_not_theirs(actor, concern, result) is None]
    if request.concerns is not None:
        return _named(case, result, request, actor)
    same = [concern for concern in case.concerns if matches_category(record, concern, request.category)]
    removing, escalating = request.action is Action.REMOVE, request.action is Action.ESCALATE
    if (
        removing
        and case.queue is Queue.APPEAL
        and (appeals := [concern for concern in case.leading if concern in theirs])
    ):
        # `remove` upholds the contested action. Only another category is a new decision, which can answer others.
        if request.category in (None, *(appeal.category for appeal in appeals)):
            return [appeal for appeal in appeals if request.category in (None, appeal.category)]
        return [*appeals, *(concern for concern in same if concern in theirs)]
    if same and not escalating:
        if permitted := [concern for concern in same if concern in theirs]:
            return permitted
        raise Forbidden(why_not_theirs(actor, same[0], result) or "")
    if refusal := why_not_their_case(actor, case, result):
        raise Forbidden(refusal)
    if removing:
        return []
    if request.category is None or escalating:
        return theirs
    if ordinary := [concern for concern in theirs if concern.queue is not Queue.A and not concern.child_safety]:
        return ordinary
    raise Conflict(f"No open concern has the category {request.category}, and those in queue A must be named.")


def _named(case: OpenCase, result: DerivedState, request: Decision, actor: Actor) -> list[OpenConcern]:
    by_id = {concern.id: concern for concern in case.concerns}
    keys = list(dict.fromkeys(request.concerns or ()))
    if not keys and request.action is not Action.REMOVE:
        raise Invalid("`concerns` is empty. Name at least one, or leave it out to answer all.")
    for key in keys:
        if key not in by_id:
            raise Conflict(f"The concern {key!r} is not open on this item. Look at the case again.")
        if refusal := why_not_theirs(actor, by_id[key], result):
            raise Forbidden(refusal)
    if not keys and (refusal := why_not_their_case(actor, case, result)):
        raise Forbidden(refusal)
    return [by_id[key] for key in keys]


def _escalation(
    answered: Sequence[OpenConcern], result: DerivedState, request: Decision
) -> tuple[dict[str, Any], bool]:
    child_safety = request.category is Category.MINOR_SAFETY and not any(
        action.id in result.child_safety for action in result.actions
    )
    escalated = [concern.id for concern in answered if not concern.escalated and concern.queue is not Queue.APPEAL]
    if not escalated and not child_safety:
        raise Conflict("This case is already with the seniors.")
    return {"escalated": escalated}, child_safety


def decide_in_bulk(
    record: Record, request: Decision, actor: Actor, whole_policy: Policy, now: datetime, batch: str | None = None
) -> Record:
    """It is an ordinary decision, but is refused where the item needs a look of its own."""
    policy = whole_policy.for_item(record.submission)
    before = derive(record, policy, now)
    if before.child_safety:
        raise Forbidden(NEVER_IN_BULK)
    concerns = before.case.concerns if before.case else ()
    if any(concern.queue is Queue.APPEAL for concern in concerns):
        raise Conflict("An appeal is never decided in bulk. Open the case.")
    if any(concern.origin is Origin.ORDER for concern in concerns):
        raise Conflict("An authority's order is never decided in bulk. Open the case.")
    approving = request.action not in (Action.REMOVE, Action.ESCALATE)
    if approving and any(concern.category is Category.INTIMATE_IMAGE for concern in concerns):
        raise Conflict("A request to remove an intimate image is never dismissed in bulk. Open the case.")
    if (
        approving
        and request.category
        and not any(matches_category(record, concern, request.category) for concern in concerns)
    ):
        raise Conflict(f"No open concern has the category {request.category}.")
    decided = decide(record, request, actor, whole_policy, now, batch)
    if derive(decided, policy, now).child_safety:
        raise Forbidden(f"This would be a child-safety removal. {NEVER_IN_BULK}")
    return decided
