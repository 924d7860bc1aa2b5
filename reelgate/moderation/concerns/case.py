"""A case: the view of an item's open concerns and appeals, and the deadlines that they have."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from reelgate.domain.enums import Category, Queue
from reelgate.domain.facts import Deadline, Stage
from reelgate.domain.review import Origin
from reelgate.moderation.concerns.history import AppealState, History, Status
from reelgate.policy.schema import Policy

URGENCY = {Queue.A: 0, Queue.APPEAL: 1, Queue.B: 2, Queue.C: 3}
"""A case is in the first of these queues that one of its concerns is in."""


@dataclass(frozen=True)
class OpenConcern:
    """A concern that waits for a person. An open appeal counts as one, in place of the concerns that it contests."""

    id: str
    origin: Origin
    category: Category | None
    queue: Queue
    deadline: Deadline
    child_safety: bool
    escalated: bool
    """A moderator, the policy or a missed deadline has sent it to the seniors."""
    excluded: frozenset[str] = frozenset()
    """The lower-case names of those who had a part in the decision under appeal, and so may not decide it."""

    @property
    def for_seniors(self) -> bool:
        return self.child_safety or self.escalated or self.queue is Queue.APPEAL


@dataclass(frozen=True)
class DeadlineTimer:
    at: datetime
    stage: Stage
    queue: Queue
    due_at: datetime


@dataclass(frozen=True)
class OpenCase:
    concerns: Sequence[OpenConcern]
    """The most urgent comes first."""
    timers: Sequence[DeadlineTimer]
    """The warnings and deadlines that have not been announced yet, the earliest first."""

    @property
    def queue(self) -> Queue:
        return self.concerns[0].queue

    @property
    def due_at(self) -> datetime:
        return min(concern.deadline.due_at for concern in self.concerns)

    @property
    def leading(self) -> list[OpenConcern]:
        return [concern for concern in self.concerns if concern.queue is self.queue]


def new_deadline(queue: Queue, policy: Policy, now: datetime) -> Deadline:
    """The deadline has no id until it is added to a record."""
    rules = policy.queues.deadlines[queue]
    allowed, again = timedelta(minutes=rules.minutes), rules.escalate_again_minutes
    return Deadline(
        id="",
        at=now,
        concerns=[],
        queue=queue,
        warn_at=now + allowed * policy.queues.warn_at,
        due_at=now + allowed,
        escalate_again_at=now + timedelta(minutes=again) if again else None,
    )


def open_case(history: History, policy: Policy, now: datetime) -> OpenCase | None:
    concerns = sorted(_open_concerns(history, policy, now), key=_order)
    return OpenCase(concerns, _timers(concerns, history)) if concerns else None


def _order(concern: OpenConcern) -> tuple[object, ...]:
    general = concern.category is None, concern.origin is Origin.SAMPLE
    return URGENCY[concern.queue], not concern.child_safety, *general, concern.deadline.due_at


def _open_concerns(history: History, policy: Policy, now: datetime) -> Iterator[OpenConcern]:
    for state in history.with_status(Status.OPEN):
        action, concern = state.effective, state.concern
        queue = action.queue or Queue.B
        deadline = history.deadlines.get(state.id) or new_deadline(queue, policy, now)
        escalated = bool(state.escalation) or action.seniors_only or deadline.due_at <= now
        about = concern.origin, concern.category, queue
        yield OpenConcern(state.id, *about, deadline, action.child_safety, escalated, frozenset(concern.excluded))
    for key, appeal in history.appeals.items():
        if appeal.open:
            deadline = history.deadlines.get(key) or new_deadline(Queue.APPEAL, policy, now)
            about = Origin.APPEAL, appeal.appeal.category, Queue.APPEAL
            child_safety = contests_child_safety(appeal, history)
            yield OpenConcern(key, *about, deadline, child_safety, deadline.due_at <= now, _had_a_part(appeal, history))


def contests_child_safety(appeal: AppealState, history: History) -> bool:
    concerns = (history.concerns[key].effective for key in appeal.contests if key in history.concerns)
    removals = (removal for decision, removal in history.removals if decision.id in appeal.contests)
    return any(action.child_safety for action in concerns) or any(removal.child_safety for removal in removals)


def _had_a_part(appeal: AppealState, history: History) -> frozenset[str]:
    decisions = [history.decisions[key] for key in appeal.contests if key in history.decisions]
    decisions += [
        history.decisions[key] for decision in decisions for key in decision.replaces if key in history.decisions
    ]
    judged = [*appeal.contests, *(key for decision in decisions for key in (*decision.upheld, *decision.dismissed))]
    for state in (history.concerns[key] for key in judged if key in history.concerns):
        raised_by = history.decisions.get(state.concern.raised_by or "")
        decisions += [decision for decision in (state.escalation, raised_by) if decision]
    return frozenset(decision.by.lower() for decision in decisions)


def _timers(concerns: Sequence[OpenConcern], history: History) -> list[DeadlineTimer]:
    """Each queue's earliest deadline is announced. A later one in that queue takes its turn when that is answered."""
    timers: dict[tuple[datetime, Stage], DeadlineTimer] = {}
    for queue in dict.fromkeys(concern.queue for concern in concerns):
        deadline = min(
            (concern.deadline for concern in concerns if concern.queue is queue), key=lambda deadline: deadline.due_at
        )
        due_at = deadline.due_at
        missed = (due_at, Stage.MISSED) in history.reached
        moments = (None if missed else deadline.warn_at, due_at, deadline.escalate_again_at)
        for stage, at in zip(Stage, moments, strict=True):
            if at and (due_at, stage) not in history.reached:
                timers.setdefault((due_at, stage), DeadlineTimer(at, stage, queue, due_at))
    return sorted(timers.values(), key=lambda timer: timer.at)
