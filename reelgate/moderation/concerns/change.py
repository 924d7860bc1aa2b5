"""One change to an item: its new facts, completed with their deadlines, and checked against the actor's authority."""

from dataclasses import dataclass
from datetime import datetime

from reelgate.domain.facts import AppealEnded, Deadline, DeadlineReached, Fact, RemovalOverdue, Stage
from reelgate.domain.review import Actor
from reelgate.moderation.concerns.authority import check_effect
from reelgate.moderation.concerns.case import URGENCY, OpenConcern, new_deadline, open_case
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.history import History, Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy


@dataclass(frozen=True)
class Change:
    previous: Record
    record: Record
    before: DerivedState
    after: DerivedState

    @property
    def added(self) -> tuple[Fact, ...]:
        return self.record.facts[len(self.previous.facts) :]


def change_of(previous: Record, record: Record, actor: Actor, policy: Policy, now: datetime) -> Change:
    """`record` is `previous` with facts added. Raises Forbidden if the actor may not cause what would follow."""
    before = derive(previous, policy, now)
    if record is previous:
        return Change(previous, record, before, before)
    record = _with_deadlines(previous.history, _with_appeals_ended(record, now), policy, now)
    after = before if record == previous else derive(record, policy, now)
    check_effect(actor, previous, before, record, after)
    return Change(previous, record, before, after)


def with_deadlines_reached(record: Record, policy: Policy, now: datetime) -> Record:
    case = open_case(record.history, policy, now)
    for timer in case.timers if case else ():
        if timer.at <= now:
            record = record.add(DeadlineReached, now, due_at=timer.due_at, queue=timer.queue, stage=timer.stage)
    for request in record.history.running_requests():
        if request.due_at <= now:
            record = record.add(RemovalOverdue, now, request=request.request, due_at=request.due_at)
    return record


def _with_appeals_ended(record: Record, now: datetime) -> Record:
    history = record.history
    for key, appeal in history.appeals.items():
        if appeal.result is None and not appeal.open:
            record = record.add(AppealEnded, now, appeal=key)
    return record


def _with_deadlines(previous: History, record: Record, policy: Policy, now: datetime) -> Record:
    case = open_case(record.history, policy, now)
    waiting = {state.id for state in previous.waiting if state.effective.queue}
    waiting |= {key for key, appeal in previous.appeals.items() if appeal.open}
    wanted: dict[str, tuple[Deadline, list[str]]] = {}
    for concern in case.concerns if case else ():
        if deadline := _deadline_for(concern, record.history, waiting, policy, now):
            wanted.setdefault(deadline.model_dump_json(), (deadline, []))[1].append(concern.id)
    for deadline, concerns in wanted.values():
        record = record.add(Deadline, now, **deadline.model_dump(exclude={"id", "at", "concerns"}), concerns=concerns)
    return record


def _deadline_for(
    concern: OpenConcern, history: History, waiting: set[str], policy: Policy, now: datetime
) -> Deadline | None:
    """Returns None if the concern keeps the deadline that it has. While it waits, its deadline never moves later."""
    fresh, own = new_deadline(concern.queue, policy, now), history.deadlines.get(concern.id)
    # Nobody is late for a concern whose deadline passed while it was answered or set aside.
    if own and (concern.id in waiting or own.due_at > now or (own.due_at, Stage.MISSED) in history.reached):
        moved_up = URGENCY[concern.queue] < URGENCY[own.queue] and fresh.due_at < own.due_at
        return fresh if moved_up else None
    if appeal := history.appeals.get(concern.id):
        continued = appeal.contests
    else:
        subject = history.concerns[concern.id].concern.subject
        continued = [state.id for state in history.with_status(Status.LAPSED) if state.concern.subject == subject]
    earlier = [history.deadlines[key] for key in continued if key in waiting and key in history.deadlines]
    return min([fresh, *earlier], key=lambda deadline: deadline.due_at).model_copy(update={"queue": concern.queue})
