"""Keeping an item from some viewers, by country or by age, and an authority's order, which a block can answer."""

from collections.abc import Sequence
from datetime import datetime

from reelgate.domain.enums import Action, Category, Outcome, Queue, Role, State
from reelgate.domain.errors import Conflict, Forbidden, Invalid
from reelgate.domain.facts import AutomaticAction, Concern, Deadline, Order, RecordedDecision
from reelgate.domain.review import Actor, Origin
from reelgate.domain.subject import About, Subject
from reelgate.domain.verdict import Reason
from reelgate.moderation.concerns.authority import APPEAL_IS_FINAL, why_not_theirs
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy

NOT_GROUNDS = (Category.MINOR_SAFETY, Category.INTIMATE_IMAGE)


def _open_to(record: Record, actor: Actor, category: Category | None, policy: Policy, now: datetime) -> DerivedState:
    result = derive(record, policy, now)
    policy.check_has(category)
    if category in NOT_GROUNDS:
        raise Invalid(f"An item is removed for {category}, and not merely kept from some viewers.")
    if result.state in (State.DELETED, State.EXPIRED) or record.media_erased:
        raise Conflict(f"This item is {result.state} and no longer kept, so it cannot be changed.")
    if result.confidential and not actor.handles_child_safety:
        raise Forbidden("Only a senior changes a child-safety item or an intimate image.")
    return result


def block(
    record: Record,
    countries: Sequence[str],
    reason: str,
    actor: Actor,
    policy: Policy,
    now: datetime,
    category: Category | None = None,
    concerns: Sequence[str] = (),
) -> Record:
    """It answers each open order whose countries are all blocked by people then, and the reports in `concerns`."""
    if not actor.can(Role.SENIOR):
        raise Forbidden("Only a senior blocks an item in a country.")
    result = _open_to(record, actor, category, policy, now)
    waiting = {concern.id: concern for concern in (result.case.concerns if result.case else ())}
    for key in concerns:
        if key not in waiting or waiting[key].origin is not Origin.REPORT or waiting[key].queue is Queue.A:
            raise Conflict(f"{key!r} is no open report that a block can answer. Look at the case again.")
        if refusal := why_not_theirs(actor, waiting[key], result):
            raise Forbidden(refusal)
    already = {country for action in result.actions if action.by_a_person for country in action.blocked_in}
    orders = [
        order.concern
        for order in record.history.orders
        if order.concern in waiting and order.countries and {*order.countries} <= {*countries, *already}
    ]
    answered = list(dict.fromkeys([*orders, *concerns]))
    if not answered and {*countries} <= already:
        return record
    reported = (waiting[key].category for key in concerns)
    category = category or (Category.ILLEGAL_CONTENT if orders else next(filter(None, reported), None))
    who = {"by": actor.name, "role": actor.role, "note": reason, "category": category}
    action = Action.BLOCK if answered else None
    return record.add(RecordedDecision, now, action=action, blocked_in=countries, upheld=answered, **who)


def age_gate(
    record: Record, category: Category | None, reason: str, actor: Actor, policy: Policy, now: datetime
) -> Record:
    result = _open_to(record, actor, category, policy, now)
    if any(action.by_a_person and action.is_age_gate and action.category is category for action in result.actions):
        return record
    won = (appeal for appeal in record.history.won_appeals() if appeal.outcome is Outcome.RESTRICT)
    if not actor.can(Role.SENIOR) and any(won):
        raise Forbidden(APPEAL_IS_FINAL)
    who = {"by": actor.name, "role": actor.role, "note": reason, "category": category}
    return record.add(RecordedDecision, now, action=None, age_gate=True, **who)


def lift(record: Record, action_id: str, reason: str, actor: Actor, policy: Policy, now: datetime) -> Record:
    """Ends one block or age gate, whether a person or the policy made it. An order that it answered stays answered."""
    if not actor.can(Role.SENIOR):
        raise Forbidden("Only a senior lifts a block or an age gate.")
    result = _open_to(record, actor, None, policy, now)
    action = next((action for action in result.actions if action.id == action_id), None)
    if action is None or action.outcome is not Outcome.RESTRICT or not (action.blocked_in or action.is_age_gate):
        raise Conflict("No block or age gate with that id is in force on this item.")
    made = record.history.standing.get(action_id)
    ended = {"replaces": [action_id], "dismissed": made.upheld} if made else {"dismissed": [action_id]}
    return record.add(RecordedDecision, now, action=None, by=actor.name, role=actor.role, note=reason, **ended)


def receive_order(
    record: Record,
    authority: str,
    reference: str,
    countries: Sequence[str],
    due_at: datetime,
    policy: Policy,
    now: datetime,
) -> Record:
    """It hides nothing by itself, as a senior must first judge whether it is real and binding."""
    if any((order.authority, order.note) == (authority, reference) for order in record.history.orders):
        return record
    if record.media_erased or record.history.deleted_at:
        raise Conflict("This item was deleted or erased, so nobody is shown it.")
    if due_at <= now:
        raise Invalid("due_at is in the past. If the order's time has run out, give a time in the next minutes.")
    key, where = record.next_id, f"in {', '.join(countries)}" if countries else "everywhere"
    reason = Reason(rule="order", outcome=Outcome.PUBLISH, explanation=f"{authority} orders it taken down {where}.")
    action = AutomaticAction(queue=Queue.A, seniors_only=True, reasons=[reason])
    record = record.add(Concern, now, origin=Origin.ORDER, subject=Subject(About.MODERATOR, "order"), action=action)
    record = record.add(Order, now, concern=key, authority=authority, countries=countries, note=reference)
    warn_at = now + (due_at - now) * policy.queues.warn_at
    return record.add(Deadline, now, concerns=[key], queue=Queue.A, warn_at=warn_at, due_at=due_at)
