"""Reads an item's facts in order, to find where each concern, decision and appeal stands. It needs no policy."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from reelgate.domain import facts
from reelgate.domain.enums import Action, Category, Outcome, Queue, ReportReason
from reelgate.domain.facts import AutomaticAction, Concern, Fact, RecordedDecision
from reelgate.domain.review import Origin
from reelgate.domain.subject import About
from reelgate.policy.rules.conditions import RULE


class Status(StrEnum):
    OPEN = "open"
    """Its automatic action is in force, and a person must answer it."""
    AUTOMATIC = "automatic"
    """Its automatic action is in force, and no person has to answer it."""
    APPEALED = "appealed"
    CONFIRMED = "confirmed"
    """A lost appeal confirmed its automatic action."""
    SET_ASIDE = "set_aside"
    """Nobody has to judge it, because the item is down for something else."""
    UPHELD = "upheld"
    DISMISSED = "dismissed"
    LAPSED = "lapsed"


IN_FORCE = (Status.OPEN, Status.AUTOMATIC, Status.APPEALED, Status.CONFIRMED)


@dataclass
class ConcernState:
    concern: Concern
    action: AutomaticAction | None
    outcome_since: datetime
    current: bool
    """It is false while the text that the concern is about differs from the text that raised it."""
    status: Status = Status.OPEN
    answer: RecordedDecision | None = None
    judged: AutomaticAction | None = None
    """The automatic action as it stood when a person answered the concern."""
    escalation: RecordedDecision | None = None
    appeal_lost_at: Outcome | None = None
    ban_lifted: bool = False
    reporters: dict[str, bool] = field(default_factory=dict)
    """For each of its first reporters, whether that reporter is trusted."""

    @property
    def id(self) -> str:
        return self.concern.id

    @property
    def effective(self) -> AutomaticAction:
        """A confirmed action never gets milder, whatever the policy becomes."""
        action = self.action or self.judged or AutomaticAction()
        if self.status is Status.CONFIRMED and self.judged:
            return max(self.judged, action, key=lambda action: (action.outcome.rank, action.level.rank))
        return action

    @property
    def urgent(self) -> bool:
        return self.effective.queue is Queue.A or self.effective.child_safety

    @property
    def is_condition(self) -> bool:
        """It asks for something that the item lacks, such as its first review, a finished check or its documents."""
        subject = self.concern.subject
        about_the_item = subject.about in (About.ITEM, About.STEP) and subject.name != RULE
        return about_the_item and (self.concern.category is None or self.effective.outcome is Outcome.HOLD)

    @property
    def covers_its_target(self) -> bool:
        return self.current and not (self.answer and self.id in self.answer.outdated)


@dataclass
class AppealState:
    appeal: facts.Appeal
    contests: list[str]
    result: RecordedDecision | facts.AppealEnded | None = None
    open: bool = False

    @property
    def won(self) -> bool | None:
        return self.result.action is not Action.REMOVE if isinstance(self.result, RecordedDecision) else None


class History:
    """A reversed decision is skipped, so that nothing that followed from it needs undoing."""

    def __init__(self, all_facts: Sequence[Fact], targets: Mapping[str, str]) -> None:
        self.concerns: dict[str, ConcernState] = {}
        self.appeals: dict[str, AppealState] = {}
        self.decisions: dict[str, RecordedDecision] = {}
        """Every decision that has not been reversed, the oldest first."""
        self.deadlines: dict[str, facts.Deadline] = {}
        self.reached: dict[tuple[datetime, facts.Stage], datetime] = {}
        self.pardoned: dict[Category, set[str]] = {}
        """The concerns and decisions from before each category's latest pardon."""
        self.corrected: set[str] = set()
        """The ids of the removals whose text the creator has since edited away."""
        self.holds: list[facts.LegalHold] = []
        self.removal_requests: list[facts.RemovalRequested] = []
        self.overdue_requests: set[str] = set()
        self.authority_reports: list[facts.AuthorityReport] = []
        self.orders: list[facts.Order] = []
        self.deleted_at: datetime | None = None
        self.reversed = {fact.decision for fact in all_facts if isinstance(fact, facts.Reversal)}
        self._targets = targets
        for fact in all_facts:
            self._read(fact)
        ended = {earlier for decision in self.decisions.values() for earlier in decision.replaces}
        self.standing = {key: decision for key, decision in self.decisions.items() if key not in ended}
        self.violations = [(decision, decision.removal) for decision in self.standing.values() if decision.removal]
        self.removals = [
            (decision, removal) for decision, removal in self.violations if decision.id not in self.corrected
        ]
        self._set_statuses()

    def with_status(self, *statuses: Status) -> Iterator[ConcernState]:
        return (state for state in self.concerns.values() if state.status in statuses)

    @property
    def waiting(self) -> list[ConcernState]:
        """The concerns that a person has yet to answer, in their own queue or on appeal."""
        return list(self.with_status(Status.OPEN, Status.APPEALED))

    @property
    def preserved_until(self) -> datetime | None:
        return max((report.preserve_until for report in self.authority_reports), default=None)

    def running_requests(self) -> list[facts.RemovalRequested]:
        """The removal requests that wait for an answer, and have not been announced as overdue."""
        waiting = {state.id for state in self.waiting}
        return [
            request
            for request in self.removal_requests
            if request.concern in waiting and request.request not in self.overdue_requests
        ]

    def decisions_after(self, decision: RecordedDecision) -> list[RecordedDecision]:
        return list(self.decisions.values())[list(self.decisions).index(decision.id) + 1 :]

    def won_appeals(self) -> Iterator[facts.Appeal]:
        """Yields the appeals that the creator won, as long as the text that they judged still reads the same."""
        for state in self.appeals.values():
            judged_this_text = state.appeal.target in ("", self._targets[facts.ALL_TEXT])
            if isinstance(state.result, RecordedDecision) and state.won and judged_this_text:
                yield state.appeal

    def behind(self, overturned: RecordedDecision) -> list[str]:
        """Returns the concerns that end with an overturned removal: those it upheld, and matches of its ban.

        A condition, such as a first review, is left out, because the item has still to meet it.
        """
        category = overturned.removal.category if overturned.removal else None
        aside = (state.concern for state in self.with_status(Status.SET_ASIDE))
        copies = [concern.id for concern in aside if concern.bank_entry and concern.category is category]
        return [*(key for key in overturned.upheld if not self.concerns[key].is_condition), *copies]

    def cleared_at(self, category: Category) -> datetime | None:
        """When a senior last overturned an action in this category on appeal."""
        wins = (self.appeals[appeal.id].result for appeal in self.won_appeals() if appeal.category is category)
        return max((win.at for win in wins if win), default=None)

    def _read(self, fact: Fact) -> None:
        match fact:
            case Concern():
                current = fact.field is None or self._targets.get(fact.field) == fact.target
                self.concerns[fact.id] = ConcernState(fact, fact.action, fact.at, current)
            case facts.Reassessment():
                state = self.concerns[fact.concern]
                if (state.action and state.action.outcome) != (fact.action and fact.action.outcome):
                    state.outcome_since = fact.at
                state.action = fact.action
            case facts.BanLifted():
                for key in fact.concerns:
                    self.concerns[key].action, self.concerns[key].ban_lifted = None, True
            case facts.Reporter():
                self.concerns[fact.concern].reporters[fact.reporter] = fact.trusted
            case facts.Deadline():
                self.deadlines |= dict.fromkeys(fact.concerns, fact)
            case facts.DeadlineReached():
                self.reached[fact.due_at, fact.stage] = fact.at
            case RecordedDecision() if fact.id not in self.reversed:
                self._read_decision(fact)
            case facts.Appeal():
                self.appeals[fact.id] = AppealState(fact, list(fact.contests))
            case facts.AppealEnded():
                self.appeals[fact.appeal].result = fact
            case facts.Pardon():
                self.pardoned |= {category: {*self.concerns, *self.decisions} for category in fact.categories}
            case facts.Correction():
                self.corrected.update(fact.decisions)
            case facts.LegalHold():
                self.holds.append(fact)
            case facts.RemovalRequested():
                self.removal_requests.append(fact)
            case facts.RemovalWithdrawn():
                self.removal_requests = [
                    request for request in self.removal_requests if request.request != fact.request
                ]
            case facts.RemovalOverdue():
                self.overdue_requests.add(fact.request)
            case facts.AuthorityReport():
                self.authority_reports.append(fact)
            case facts.Order():
                self.orders.append(fact)
            case facts.Deletion():
                self.deleted_at = fact.at

    def _read_decision(self, decision: RecordedDecision) -> None:
        self.decisions[decision.id] = decision
        for key in (*decision.dismissed, *decision.upheld, *decision.confirmed):
            state = self.concerns[key]
            state.answer, state.judged = decision, state.action
        for key in decision.escalated:
            self.concerns[key].escalation = decision
        for key in decision.appeals:
            self.appeals[key].result = decision
            for contested in self.appeals[key].contests if decision.action is Action.REMOVE else ():
                if (lost := self.concerns.get(contested)) and lost.action:
                    lost.appeal_lost_at = lost.action.outcome
        for appeal in self.appeals.values():
            if appeal.result is None and decision.removal and {*appeal.contests} & {*decision.replaces}:
                appeal.contests = [decision.id]

    def _set_statuses(self) -> None:
        for state in self.concerns.values():
            state.status = self._answered(state) or self._unanswered(state)
        for appeal in self.appeals.values():
            self._open_if_contested(appeal)
        rejected_since = [
            state.outcome_since
            for state in self.with_status(*IN_FORCE)
            if state.current
            and state.effective.outcome is Outcome.REJECT
            and (state.status is Status.CONFIRMED or not state.effective.queue)
        ]
        for state in self.with_status(Status.OPEN):
            if state.urgent:
                continue
            if state.effective.outcome is not Outcome.REJECT and any(at <= state.concern.at for at in rejected_since):
                state.status = Status.SET_ASIDE
            elif self.deleted_at:
                state.status = Status.AUTOMATIC

    def _answered(self, state: ConcernState) -> Status | None:
        answer = state.answer
        if answer and state.id in answer.dismissed:
            return Status.DISMISSED
        if answer and state.id in answer.confirmed and not state.ban_lifted:
            return Status.CONFIRMED
        removed = answer and answer.id in self.standing and not (state.is_condition and answer.id in self.corrected)
        if answer and state.id in answer.upheld and removed:
            return Status.UPHELD
        state.answer = state.judged = None
        return None

    def _unanswered(self, state: ConcernState) -> Status:
        concern = state.concern
        if state.action is None or (concern.raised_by and concern.raised_by not in self.standing):
            return Status.LAPSED
        if any(self._sets_aside(removal, state) for _, removal in self.removals):
            return Status.SET_ASIDE
        return Status.OPEN if state.action.queue else Status.AUTOMATIC

    def _sets_aside(self, removal: facts.Removal, state: ConcernState) -> bool:
        concern = state.concern
        if concern.id in removal.left_open:
            return False
        if state.effective.child_safety:
            return removal.child_safety and concern.origin is Origin.VERDICT
        return not state.urgent or concern.category is removal.category

    def _open_if_contested(self, appeal: AppealState) -> None:
        """Deletion ends an appeal, which sends a contested concern from queue A back there."""
        if appeal.result or self.deleted_at:
            return
        concerns = [self.concerns[key] for key in appeal.contests if key in self.concerns]
        waiting = [
            state
            for state in concerns
            if state.status in (Status.OPEN, Status.AUTOMATIC, Status.SET_ASIDE)
            and state.effective.outcome is not Outcome.PUBLISH
            and (state.current or state.effective.child_safety)
        ]
        appeal.open = bool(waiting) or any(key in self.standing for key in appeal.contests)
        for state in waiting:
            if state.status is not Status.SET_ASIDE:
                state.status = Status.APPEALED


def is_intimate(history: History) -> bool:
    """An item is an intimate image from its report or bank match until a senior dismisses that or ends the removal."""
    standing = (state for state in history.concerns.values() if state.status not in (Status.DISMISSED, Status.LAPSED))
    removals = (decision for decision, _ in history.violations)
    return any(_asks(state.concern) for state in standing) or any(
        removes_intimate(decision, history) for decision in removals
    )


def was_ever_intimate(history: History) -> bool:
    asked = any(_asks(state.concern) for state in history.concerns.values())
    return asked or any(removes_intimate(decision, history) for decision in history.decisions.values())


def removes_intimate(decision: RecordedDecision, history: History) -> bool:
    upheld = any(_asks(history.concerns[key].concern) for key in decision.upheld)
    return decision.removal is not None and (upheld or decision.removal.category is Category.INTIMATE_IMAGE)


def _asks(concern: Concern) -> bool:
    return concern.category is Category.INTIMATE_IMAGE or concern.report_reason is ReportReason.INTIMATE_IMAGE
