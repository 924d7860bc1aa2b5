"""An item's case row, which the queues list."""

from typing import Any

from sqlmodel import col, update

from reelgate.domain.enums import Action, Category, Level, Outcome, Queue, State
from reelgate.domain.facts import DeadlineReached, RecordedDecision, Reversal, Stage
from reelgate.domain.findings import Kind
from reelgate.domain.review import Origin, Recheck
from reelgate.moderation.concerns.case import OpenCase, open_case
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.writer.records import record_of
from reelgate.policy.rules.conditions import main_language
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case

_RANK = {Queue.A: 1, Queue.B: 2, Queue.APPEAL: 3, Queue.C: 4}


async def with_missed_deadlines(tx: Transaction, item: Item, record: Record) -> Record:
    """A change that closes or moves a late case before its timer has fired must not hide the miss or its warning."""
    case = await tx.case_of(item)
    if case is None or case.due_at > tx.now:
        return record
    waiting = open_case((await record_of(tx, item)).history, tx.policy_for(item), tx.now)
    for timer in waiting.timers if waiting else ():
        unannounced = (timer.due_at, timer.stage) not in record.history.reached
        if timer.at <= tx.now and unannounced:
            record = record.add(DeadlineReached, tx.now, due_at=timer.due_at, queue=timer.queue, stage=timer.stage)
    return record


async def write_case(tx: Transaction, item: Item, change: Change, case: Case | None) -> None:
    for fact in change.added:
        if isinstance(fact, Reversal):
            decided = (col(Case.item_id) == item.id) & (col(Case.decision_id) == fact.decision)
            await tx.session.exec(update(Case).where(decided, col(Case.action).is_not(None)).values(reversed_at=tx.now))
        elif case and isinstance(fact, RecordedDecision) and fact.action and not (fact.takedown or fact.imported):
            case.decision_id, case.batch_id = fact.id, fact.batch
            if fact.action is Action.ESCALATE:
                case.claimed_by = case.claimed_until = None
            else:
                _close(tx, case, fact, change)
                _draw_for_second_review(tx, item, case, fact, change)
    wanted, case = change.after.case, None if case is None or case.closed_at else case
    item.under_review, item.case_queue = wanted is not None, wanted.queue if wanted else None
    if wanted is None:
        if case:
            case.closed_at = tx.now
            why = "the item was deleted" if item.state is State.DELETED else "no concern is left"
            tx.record(item, "case_lapsed", case=case.id, why=why)
        return
    lead = wanted.concerns[0]
    about: dict[str, Any] = {"queue": wanted.queue, "origin": lead.origin, "due_at": wanted.due_at}
    if case is None:
        opened_at = min(concern.deadline.at for concern in wanted.concerns)
        case = Case(item_id=item.id, surface=item.surface, opened_at=opened_at, **about)
        await tx.add_case(case)
        tx.record(item, "case_opened", case=case.id, **about)
    elif (case.queue, case.due_at) != (wanted.queue, wanted.due_at):
        tx.record(item, "case_moved", case=case.id, **about)
    if case.queue is not wanted.queue or (item.confidential and not case.confidential):
        case.claimed_by = case.claimed_until = None
    case.sqlmodel_update(about)
    _describe(case, item, wanted, change.record)


def _describe(case: Case, item: Item, wanted: OpenCase, record: Record) -> None:
    history = record.history
    case.category, case.child_safety = wanted.concerns[0].category, item.child_safety
    case.confidential, case.country = item.confidential, item.submission.country
    case.language = main_language(item.submission, record.verdict.languages if record.verdict else ())
    item.case_language = case.language
    case.escalated = any(concern.escalated for concern in wanted.concerns)
    case.seniors_only = all(concern.for_seniors for concern in wanted.leading)
    case.excluded = sorted(frozenset.intersection(*(concern.excluded for concern in wanted.leading)))
    case.missed_at = history.reached.get((wanted.due_at, Stage.MISSED))
    reported = [(state.id, reason) for state in history.waiting if (reason := state.concern.report_reason)]
    case.report_reasons = sorted({reason.value for _, reason in reported})
    case.report_count = sum(record.tallies[reason].by_concern.get(key, 0) for key, reason in reported)
    fight = bool(reported) and any(found.kind is Kind.FIGHT for found in record.findings)
    case.rank = case_rank(case.queue, case.child_safety, live=item.state is State.ACTIVE, fight=fight)


def case_rank(queue: Queue, child_safety: bool, *, live: bool, fight: bool) -> int:
    """Child safety comes first, then the more urgent queue, then what is still live, then reported fights."""
    return 4 * (0 if child_safety else _RANK[queue]) + 2 * (not live) + (not fight)


def _close(tx: Transaction, case: Case, decision: RecordedDecision, change: Change) -> None:
    """It also notes whether the person agreed with the detectors, for the quality figures."""
    case.closed_at, case.action, case.decided_by, case.reason = tx.now, decision.action, decision.by, decision.note
    case.decided_category = decision.category or (case.category if decision.action is Action.REMOVE else None)
    case.appeal_won = decision.action is not Action.REMOVE if decision.appeals else None
    previous = change.previous
    if previous.verdict and not previous.history.removals:
        keys = (*decision.dismissed, *decision.upheld, *decision.confirmed)
        judged = [previous.history.concerns[key] for key in keys]
        found = [
            state for state in judged if state.concern.origin is Origin.VERDICT and state.status is not Status.AUTOMATIC
        ]
        case.machine_outcome = change.before.outcome
        case.detectors = sorted({detector for state in found for detector in state.effective.detectors})
        missed = decision.action is Action.REMOVE and change.before.outcome.rank < Outcome.HOLD.rank
        sexual = any(state.concern.category is Category.SEXUAL for state in found)
        limited = decision.limits or (sexual and decision.level not in (None, Level.SAFE))
        case.overruled = (decision.action is Action.APPROVE and not limited) if case.detectors else missed


def _draw_for_second_review(
    tx: Transaction, item: Item, case: Case, decision: RecordedDecision, change: Change
) -> None:
    """A decision that leaves concerns open is not about the whole item, so it cannot be compared with another."""
    comparable = not (change.after.case or case.seniors_only or item.confidential or decision.blocked_in)
    if comparable and tx.links.draw("second review", case.id) < tx.policy_for(item).queues.second_review_rate:
        case.recheck, case.recheck_answer, case.recheck_revision = Recheck.BLIND, decision.answer, item.revision
