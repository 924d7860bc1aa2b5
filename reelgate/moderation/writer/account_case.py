"""A case about an account, in the table of all cases: opening and closing it, its deadline, and its events."""

from typing import Any

from sqlmodel import col, select

from reelgate.domain.enums import Queue, ReportOutcome
from reelgate.moderation.concerns.case import new_deadline
from reelgate.moderation.creators.account import Account
from reelgate.moderation.writer.case import case_rank
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.accounts import AccountReport
from reelgate.store.tables.review import Case, Creator

_PER_EVENT = 500


async def open_case(tx: Transaction, account: Account, queue: Queue, **fields: Any) -> Case:
    times = new_deadline(queue, account.policy, tx.now).model_dump(include={"warn_at", "due_at", "escalate_again_at"})
    case = Case(creator_id=account.creator.id, queue=queue, opened_at=tx.now, **times, **fields)
    case.seniors_only = case.confidential or queue is Queue.APPEAL
    case.rank = case_rank(queue, case.child_safety, live=not account.creator.suspended, fight=False)
    tx.session.add(case)
    await tx.session.flush()
    return case


def escalate(tx: Transaction, creator: Creator, case: Case, why: str) -> None:
    if not case.seniors_only:
        case.claimed_by = case.claimed_until = None
    case.escalated = case.seniors_only = True
    about: dict[str, Any] = {"queue": case.queue, "due_at": case.due_at, "why": why}
    tx.record_account(creator, "account_case_escalated", case=case.id, **about)
    tx.emit_account(creator, EventType.ACCOUNT_CASE_ESCALATED, case_id=case.id, **about)


def announce_deadlines(tx: Transaction, creator: Creator, case: Case) -> None:
    """Each stage that has passed, once."""

    def announce(event: EventType, **more: int) -> None:
        about: dict[str, Any] = {"queue": case.queue, "due_at": case.due_at, **more}
        tx.record_account(creator, event.removeprefix("case."), case=case.id, **about)
        tx.emit_account(creator, event, case_id=case.id, **about)

    if case.warn_at and case.warn_at <= tx.now:
        case.warn_at = None
        announce(EventType.DEADLINE_WARNING)
    if case.missed_at is None and case.due_at <= tx.now:
        case.missed_at = tx.now
        announce(EventType.DEADLINE_MISSED, escalation=1)
        escalate(tx, creator, case, "deadline_missed")
    if case.escalate_again_at and case.escalate_again_at <= tx.now:
        case.escalate_again_at = None
        announce(EventType.DEADLINE_MISSED, escalation=2)


async def tell_reporters(tx: Transaction, creator: Creator, case: Case, outcome: ReportOutcome) -> None:
    query = select(AccountReport.id, AccountReport.reporter_id).filter_by(case_id=case.id)
    rows = await tx.session.exec(query.order_by(col(AccountReport.id)))
    told = [{"id": key, "reporter_id": who, "can_contest": False} for key, who in rows]
    about: dict[str, Any] = {"outcome": outcome, "automated": outcome is ReportOutcome.DELETED}
    for start in range(0, len(told), _PER_EVENT):
        some = told[start : start + _PER_EVENT]
        tx.emit_account(creator, EventType.REPORT_DECIDED, reason=case.report_reasons[0], reports=some, **about)
