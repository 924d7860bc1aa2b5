"""The concerns that a removal upholds, and its strike and bans. On an appeal, `remove` confirms what was contested."""

from collections.abc import Sequence
from typing import Any

from reelgate.domain.enums import Category, Level, Outcome, Queue, Role
from reelgate.domain.errors import Forbidden, Invalid
from reelgate.domain.facts import RecordedDecision, Removal
from reelgate.domain.review import Actor, Decision, Origin
from reelgate.moderation.concerns.authority import APPEAL_IS_FINAL, why_not_theirs
from reelgate.moderation.concerns.case import OpenCase, OpenConcern
from reelgate.moderation.concerns.commands.bans import bans_for
from reelgate.moderation.concerns.derive import DerivedState
from reelgate.moderation.concerns.history import AppealState, ConcernState, History, Status
from reelgate.moderation.concerns.imported import reviews_the_import
from reelgate.moderation.concerns.record import Record
from reelgate.policy.rules.sexual import by_a_minor
from reelgate.policy.schema import Policy


def removal(
    record: Record,
    case: OpenCase,
    result: DerivedState,
    answered: Sequence[OpenConcern],
    request: Decision,
    actor: Actor,
    whole_policy: Policy,
) -> tuple[dict[str, Any], bool]:
    """Returns the fields of the decision, and whether a senior has yet to confirm it as a child-safety removal."""
    history, category = record.history, request.category
    appeals = [history.appeals[concern.id] for concern in answered if concern.origin is Origin.APPEAL]
    named = [history.concerns[concern.id] for concern in answered if concern.origin is not Origin.APPEAL]
    if not request.reason.strip() or not (category or (appeals and not named)):
        raise Invalid("A removal needs a category and a reason.")
    contested = [
        history.concerns[key]
        for appeal in appeals
        for key in appeal.contests
        if key in history.concerns and history.concerns[key].status in (Status.APPEALED, Status.SET_ASIDE)
    ]
    # A lost appeal adds no removal. The contested action stays in force, and its automatic strike counts as confirmed.
    lost = {"appeals": [appeal.appeal.id for appeal in appeals]}
    if category is None or (not named and _only_upholds(appeals, contested, category)):
        return lost | {"confirmed": [state.id for state in contested if _is_settled_by_losing(state)]}, False

    if not actor.can(Role.SENIOR) and _was_cleared_on_appeal(history, named, category):
        raise Forbidden(APPEAL_IS_FINAL)
    # Upholding a removal request has its effects under whichever category the person names.
    intimate = any(state.concern.category is Category.INTIMATE_IMAGE for state in named)
    shown = Category.INTIMATE_IMAGE if intimate and category is not Category.MINOR_SAFETY else category
    child_safety = is_child_safety(record, request.level, shown)
    # A senior who names only `sexual` on an ordinary case has not yet judged it as child safety.
    senior_judged = actor.handles_child_safety and (category is Category.MINOR_SAFETY or bool(result.child_safety))
    replaced = _replaced(history, appeals, actor)
    confirmed_limits = [state for state in contested if state.effective.outcome is Outcome.RESTRICT]
    upheld = _upheld(history, case, result, [*named, *contested], confirmed_limits, replaced, request, actor)
    if child_safety and senior_judged:
        upheld += [
            concern.id
            for concern in case.concerns
            if concern.child_safety and concern.id in history.concerns and request.concerns is None
        ]
    corrected = [state.id for state in history.with_status(Status.OPEN) if state.concern.raised_by in replaced]
    upheld = list(dict.fromkeys([*upheld, *(corrected if child_safety else ())]))
    dismissed = [key for key in corrected if key not in upheld]
    policy = whole_policy.for_item(record.submission)
    strikes = (senior_judged or not child_safety) and _strikes(history, upheld, request, category, policy)
    strikes = strikes and (child_safety or not reviews_the_import(record))
    made = Removal(
        category=category,
        strike=category if strikes else None,
        bans=bans_for(record, request, Category.MINOR_SAFETY if child_safety else shown, actor, whole_policy),
        child_safety=child_safety,
        left_open=[concern.id for concern in case.concerns if concern.id not in upheld and _stays_open(concern, actor)],
    )
    fields = {"upheld": upheld, "dismissed": dismissed, "confirmed": [state.id for state in confirmed_limits]}
    fields |= {"replaces": list(replaced)}
    return lost | fields | {"removal": made, "level": request.level}, child_safety and not senior_judged


def _only_upholds(appeals: Sequence[AppealState], contested: Sequence[ConcernState], category: Category) -> bool:
    """Naming child safety on the appeal of an automatic child-safety action is the senior's confirmation of it."""
    confirms = any(state.effective.child_safety for state in contested)
    return any(appeal.appeal.category is category for appeal in appeals) and not confirms


def _is_settled_by_losing(state: ConcernState) -> bool:
    """A hold still needs an answer, and child safety needs a senior's own decision: both stay open."""
    return state.effective.outcome is not Outcome.HOLD and not state.effective.child_safety


def _was_cleared_on_appeal(history: History, named: Sequence[ConcernState], category: Category) -> bool:
    new_finding = any(state.concern.origin is Origin.VERDICT and state.concern.category is category for state in named)
    return not new_finding and any(appeal.category is category for appeal in history.won_appeals())


def is_child_safety(record: Record, level: Level | None, category: Category) -> bool:
    sexualized = category is Category.SEXUAL and level in (None, Level.SEXUALIZED, Level.EXPLICIT)
    sexual = sexualized or category in (Category.SOLICITATION, Category.INTIMATE_IMAGE)
    return category is Category.MINOR_SAFETY or (sexual and by_a_minor(record.submission))


def _replaced(history: History, appeals: Sequence[AppealState], actor: Actor) -> dict[str, RecordedDecision]:
    """A removal replaces the one under appeal. A senior's also replaces a child-safety removal that awaits a senior."""
    keys = {key for appeal in appeals for key in appeal.contests}
    if actor.handles_child_safety:
        keys |= {state.concern.raised_by or "" for state in history.with_status(Status.OPEN)}
    return {decision.id: decision for decision, _ in history.removals if decision.id in keys}


def _upheld(
    history: History,
    case: OpenCase,
    result: DerivedState,
    named: Sequence[ConcernState],
    confirmed: Sequence[ConcernState],
    replaced: dict[str, RecordedDecision],
    request: Decision,
    actor: Actor,
) -> list[str]:
    """A removal upholds the concerns named, those with no category, and those of a like removal that it replaces."""
    keys = [state.id for state in named if state not in confirmed and _is_judged(state, request)]
    for decision in replaced.values():
        same = decision.removal is not None and decision.removal.category is request.category
        keys += [key for key in decision.upheld if same or history.concerns[key].concern.category is None]
    # A concern with no category asks only whether anything is wrong with the item, which any removal answers.
    uncategorized = (
        concern for concern in case.concerns if concern.category is None and concern.id in history.concerns
    )
    return [*keys, *(concern.id for concern in uncategorized if why_not_theirs(actor, concern, result) is None)]


def _is_judged(state: ConcernState, request: Decision) -> bool:
    """A hold under appeal is not judged by a removal for something else."""
    held_on_appeal = state.status is not Status.OPEN and state.effective.outcome is Outcome.HOLD
    return not held_on_appeal or state.concern.category in (None, request.category)


def _stays_open(concern: OpenConcern, actor: Actor) -> bool:
    urgent = concern.queue is Queue.A or concern.child_safety
    return urgent or (concern.for_seniors and not actor.can(Role.SENIOR))


def _strikes(history: History, upheld: Sequence[str], request: Decision, category: Category, policy: Policy) -> bool:
    if category is Category.SEXUAL and request.level not in (None, Level.EXPLICIT):
        return False
    states = (history.concerns[key] for key in upheld)
    automatic = any(state.effective.strike and state.concern.category is category for state in states)
    return policy.rule_of(category).strike or automatic
