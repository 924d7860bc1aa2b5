"""What a viewer's report or a removal request raises, what came of it, and how it is contested or withdrawn."""

from dataclasses import dataclass, replace
from datetime import datetime

from reelgate.domain.enums import Category, Level, Outcome, Queue, ReportOutcome, ReportReason
from reelgate.domain.errors import Conflict
from reelgate.domain.facts import (
    ALL_TEXT,
    AutomaticAction,
    Concern,
    Reassessment,
    RecordedDecision,
    RemovalWithdrawn,
    Reporter,
    Reversal,
    Tally,
)
from reelgate.domain.review import Origin
from reelgate.domain.subject import About, Subject
from reelgate.domain.verdict import NoticeReason
from reelgate.moderation.concerns.history import ConcernState, History, Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy

_WAITING = (Status.OPEN, Status.APPEALED, Status.SET_ASIDE)
_OUTCOMES = {
    Status.UPHELD: ReportOutcome.REMOVED,
    Status.SET_ASIDE: ReportOutcome.REMOVED,
    Status.AUTOMATIC: ReportOutcome.DELETED,
}
_RIGHT: dict[ReportOutcome | None, bool] = {
    ReportOutcome.REMOVED: True,
    ReportOutcome.RESTRICTED: True,
    ReportOutcome.NO_ACTION: False,
}
_REASON = ReportReason.INTIMATE_IMAGE


@dataclass(frozen=True)
class ViewerReport:
    reason: ReportReason
    reporter: str
    """A key that is the same for all of one person's reports of the item. It is not their id."""
    trusted: bool
    repeated: bool = False
    """This person has already been counted for this reason, when the text read differently."""


def report(record: Record, new: ViewerReport, policy: Policy, now: datetime) -> tuple[Record, str | None]:
    """Also returns the concern that the report joins, or None while a dismissed reason has too few new reporters."""
    history, tally = record.history, record.tallies.get(new.reason, Tally())
    reporters = tally.reporters + (not new.repeated)
    unattached = max(1, reporters - sum(tally.by_concern.values()))
    same = [state for state in history.concerns.values() if state.concern.report_reason is new.reason]
    same = [state for state in same if state.covers_its_target]
    # A contested report is kept from whoever answered it first, which must not keep new reports from them.
    key = next((state.id for state in same if state.status in _WAITING and not state.concern.contested), None)
    judged = sum(tally.by_concern.get(state.id, 0) for state in same if state.status not in _WAITING)
    # A person who says that they are shown gets an answer of their own, however often others were refused.
    always = new.reason is ReportReason.INTIMATE_IMAGE
    if key is None and (always or judged + unattached >= judged * policy.reports.reopen_factor):
        key, record = record.next_id, _raised(record, new.reason, policy, now)
    counts = dict(tally.by_concern)
    if key:
        counts[key] = counts.get(key, 0) + unattached
        record = _with_reporter(record, record.history.concerns[key], new, policy, now)
    return replace(record, tallies={**record.tallies, new.reason: Tally(reporters=reporters, by_concern=counts)}), key


def outcome_of(state: ConcernState, history: History) -> ReportOutcome | None:
    """Returns the outcome of the reports that joined this concern, or None while it waits for an answer."""
    if state.status is Status.DISMISSED and (answer := state.answer):
        limited = answer.blur or answer.mute or answer.limits or answer.level not in (None, Level.SAFE)
        limited = (limited and answer.id in history.standing) or _rescan_agreed(state, answer.at, history)
        return ReportOutcome.RESTRICTED if limited else ReportOutcome.NO_ACTION
    blocked = state.status is Status.UPHELD and state.answer and state.answer.blocked_in
    return ReportOutcome.RESTRICTED if blocked else _OUTCOMES.get(state.status)


def _rescan_agreed(reported: ConcernState, answered_at: datetime, history: History) -> bool:
    """Whether a limit is in force for what the report's re-scan found in the files."""
    return any(
        reported.concern.at < state.concern.at <= answered_at
        and state.concern.field is None
        and reported.concern.category in (None, state.concern.category)
        and state.effective.outcome is Outcome.RESTRICT
        for state in history.with_status(Status.AUTOMATIC, Status.CONFIRMED)
    )


def was_right(state: ConcernState, history: History) -> bool | None:
    """A report that led to any action was right. One of an item that was already down led to nothing."""
    if state.status is Status.SET_ASIDE:
        return any(decision.at > state.concern.at for decision, _ in history.removals) or None
    return _RIGHT.get(outcome_of(state, history))


def contest(
    record: Record, reason: ReportReason, concern_id: str | None, policy: Policy, now: datetime
) -> tuple[Record, str]:
    """Also returns the concern that the report moves to. A senior who had no part in the first answer decides it."""
    history = record.history
    if history.deleted_at or record.media_erased:
        raise Conflict("This item is no longer kept, so there is nothing to contest.")
    first = history.concerns.get(concern_id or "")
    if first and not ((outcome := outcome_of(first, history)) and outcome.can_be_contested):
        raise Conflict("Only a report that was decided, and did not take the item down, can be contested.")
    same = [state for state in history.concerns.values() if state.concern.report_reason is reason]
    # A report that joined no concern was refused on the strength of the last answer to its reason.
    answers = [state.answer for state in ([first] if first else same) if state.answer]
    excluded = [answer.by.lower() for answer in answers[-1:]]
    waiting = (state for state in same if state.status in _WAITING and state.current and state.concern.contested)
    key = next((state.id for state in waiting if state.concern.excluded == excluded), None)
    if key is None:
        key, record = record.next_id, _raised(record, reason, policy, now, excluded)
    tally = record.tallies[reason]
    counts = tally.by_concern | {key: tally.by_concern.get(key, 0) + 1}
    if first:
        counts[first.id] = max(0, counts.get(first.id, 0) - 1)
    return replace(record, tallies={**record.tallies, reason: Tally(reporters=tally.reporters, by_concern=counts)}), key


def _cleared_on_appeal(record: Record, category: Category | None) -> bool:
    return category is not None and any(appeal.category is category for appeal in record.history.won_appeals())


def _raised(
    record: Record, reason: ReportReason, policy: Policy, now: datetime, excluded: list[str] | None = None
) -> Record:
    """`excluded` is given for a contested report."""
    # A report can be contested after its reason has been taken out of the policy.
    route = policy.report_routes.get(reason, policy.report_routes[ReportReason.OTHER])
    action = AutomaticAction(
        queue=route.queue,
        child_safety=reason is ReportReason.MINOR_SAFETY,
        seniors_only=excluded is not None or _cleared_on_appeal(record, route.category),
        notice_reason=NoticeReason.GENERIC,
    )
    about: dict[str, object] = {"origin": Origin.REPORT, "category": route.category}
    about |= {"subject": Subject(About.REPORT, reason), "contested": excluded is not None, "excluded": excluded or []}
    return record.add(Concern, now, **about, **record.about(ALL_TEXT), report_reason=reason, action=action)


def _with_reporter(record: Record, state: ConcernState, new: ViewerReport, policy: Policy, now: datetime) -> Record:
    """Reports of what an appeal has cleared reach a senior, and do nothing to the item."""
    rules, action = policy.reports, state.effective
    if _cleared_on_appeal(record, state.concern.category) or new.reporter in state.reporters:
        return record
    short_of_trusted = new.trusted and sum(state.reporters.values()) < rules.reporters_to_stop_recommending
    if short_of_trusted or len(state.reporters) < rules.sexual_reporters_for_queue_a:
        record = record.add(Reporter, now, concern=state.id, reporter=new.reporter, trusted=new.trusted)
    if (action.child_safety or new.reason is ReportReason.INTIMATE_IMAGE) and new.trusted:
        action = action.model_copy(update={"outcome": Outcome.HOLD})
    if new.reason is ReportReason.SEXUAL_CONTENT and len(state.reporters) + 1 >= rules.sexual_reporters_for_queue_a:
        action = action.model_copy(update={"queue": Queue.A})
    return record if action == state.effective else record.add(Reassessment, now, concern=state.id, action=action)


def withdraw_request(record: Record, request_id: str, concern_id: str, now: datetime) -> Record:
    """Takes a removal request off an item that it was not about. Its concern lapses if it holds no other request."""
    concerns, tally = record.history.concerns, record.tallies[_REASON]
    if concerns[concern_id].status is Status.UPHELD:
        raise Conflict("The item was removed on this request. Reverse that decision first, or add the other post.")
    counts = tally.by_concern | {concern_id: tally.by_concern.get(concern_id, 0) - 1}
    record = record.add(RemovalWithdrawn, now, request=request_id)
    for key in (key for key, count in counts.items() if count <= 0):
        record = record.add(Reassessment, now, concern=key, action=None)
    tallies = {reason: counted for reason, counted in record.tallies.items() if reason is not _REASON}
    if left := {key: count for key, count in counts.items() if count > 0}:
        tallies[_REASON] = Tally(reporters=tally.reporters - 1, by_concern=left)
    return replace(record, tallies=tallies)


def removal_ended_since(record: Record, moment: datetime) -> bool:
    """Whether a removal that upheld a request was overturned or reversed after this moment."""
    requests = {key for key, state in record.history.concerns.items() if state.concern.report_reason is _REASON}
    decisions = [fact for fact in record.facts if isinstance(fact, RecordedDecision)]
    ended = {fact.decision for fact in record.facts if isinstance(fact, Reversal) and fact.at >= moment}
    ended |= {
        key for decision in record.history.decisions.values() if decision.at >= moment for key in decision.replaces
    }
    return any(
        decision.id in ended and decision.removal and requests.intersection(decision.upheld) for decision in decisions
    )
