"""Who may answer a concern, and who may cause an effect."""

from collections.abc import Iterator

from reelgate.domain.enums import Category, Outcome, Queue, Role
from reelgate.domain.errors import Forbidden
from reelgate.domain.review import Actor
from reelgate.moderation.concerns.case import OpenCase, OpenConcern
from reelgate.moderation.concerns.derive import DerivedState
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.concerns.strike import is_pardoned

APPEAL_IS_FINAL = "An appeal has settled this, so only a senior can change it."


def why_not_theirs(actor: Actor, concern: OpenConcern, result: DerivedState) -> str | None:
    """Returns the reason to refuse, or None if this person may answer the concern."""
    if not actor.can(Role.MODERATOR):
        return "Only moderators decide cases."
    if result.confidential and not actor.handles_child_safety:
        return f"Only a senior decides {'a child-safety' if result.child_safety else 'an intimate-image'} case."
    if concern.queue is Queue.APPEAL and not actor.can(Role.SENIOR):
        return "Only a senior decides an appeal."
    if concern.escalated and not actor.can(Role.SENIOR):
        return "This case is escalated, so only a senior decides it."
    if concern.queue not in actor.queues:
        return f"You have no access to queue {concern.queue}."
    if actor.name.lower() in concern.excluded:
        return "An appeal or a contested report is decided by a senior who had no part in the first decision."
    return None


def why_not_their_case(actor: Actor, case: OpenCase, result: DerivedState) -> str | None:
    """Returns None if this person may answer a concern in the queue that the case is in."""
    refusals = [why_not_theirs(actor, concern, result) for concern in case.leading]
    return None if None in refusals else refusals[0]


def check_effect(actor: Actor, previous: Record, before: DerivedState, record: Record, after: DerivedState) -> None:
    """Raises Forbidden if the actor may not cause this difference. Every write passes here, whatever its route."""
    if not actor.handles_child_safety and not {*_protections(previous, before)} <= {*_protections(record, after)}:
        raise Forbidden("This would end or weaken a child-safety outcome, which only a senior may do.")
    if actor.role is Role.MODERATOR and after.outcome is not Outcome.REJECT:
        for action in before.actions:
            kept = action.level.rank <= after.level.rank and action.restrictions <= set(after.restrictions)
            # A hold that survives its appeal still needs an answer, which any moderator may give.
            if action.final and action.outcome is Outcome.RESTRICT and not kept:
                raise Forbidden(APPEAL_IS_FINAL)


def _protections(record: Record, result: DerivedState) -> Iterator[object]:
    """Yields each outcome, ban, hold and strike that the item has because of child safety."""
    if not result.child_safety:
        return
    yield from result.child_safety
    for action in result.actions:
        if action.id in result.child_safety:
            yield from ((action.id, outcome) for outcome in Outcome if outcome.rank <= action.outcome.rank)
    yield from (repr(ban) for ban in result.bans if ban.category is Category.MINOR_SAFETY)
    if result.legal_hold:
        yield "legal hold"
    for decision, removal in record.history.removals:
        if removal.child_safety and removal.strike and not is_pardoned(decision, removal.strike, record.history):
            yield decision.id, "strike"
