"""The outcome of each of an item's reports and removal requests, and the event that tells the reporters."""

from sqlalchemy import ColumnElement
from sqlmodel import col, func, select, update

from reelgate.domain.enums import ReportOutcome, ReportReason
from reelgate.moderation.concerns.change import Change
from reelgate.moderation.concerns.commands.report import outcome_of, was_right
from reelgate.moderation.concerns.history import ConcernState, History
from reelgate.moderation.writer import ledger
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import RemovalRequest
from reelgate.store.tables.review import Report

_PER_EVENT = 500


async def write_reports(tx: Transaction, item: Item, change: Change) -> None:
    """A reporter's record counts only the reports that a person judged."""
    before, history = change.previous.history, change.record.history
    for key, state in history.concerns.items():
        if not state.concern.report_reason:
            continue
        joined = (col(Report.item_id) == item.id) & (col(Report.concern_id) == key)
        earlier, right = before.concerns.get(key), was_right(state, history)
        if right != (earlier and was_right(earlier, before)):
            await tx.session.exec(update(Report).where(joined).values(upheld=right))
        if outcome_of(state, history) != (earlier and outcome_of(earlier, before)):
            await write_outcome(tx, item, history, state.concern.report_reason, state, joined)


async def write_outcome(
    tx: Transaction,
    item: Item,
    history: History,
    reason: ReportReason,
    state: ConcernState | None,
    reports: ColumnElement[bool],
) -> None:
    """`state` is the concern that these reports joined. With none, an earlier dismissal of their reason stands."""
    outcome = outcome_of(state, history) if state else ReportOutcome.NO_ACTION
    changed = reports & col(Report.outcome).is_distinct_from(outcome)
    if reason is ReportReason.INTIMATE_IMAGE:
        theirs = (
            col(RemovalRequest.item_id) == item.id,
            col(RemovalRequest.report_id).in_(select(Report.id).where(changed)),
        )
        answered_at = func.coalesce(col(RemovalRequest.answered_at), tx.now) if outcome else None
        await tx.session.exec(update(RemovalRequest).where(*theirs).values(outcome=outcome, answered_at=answered_at))
    columns = col(Report.id), col(Report.reporter_id), col(Report.contested_at)
    rows = (await tx.session.exec(update(Report).where(changed).values(outcome=outcome).returning(*columns))).all()
    automated = not (state and (state.answer or history.removals))
    keys = [ledger.CONTEST + key if contested_at else key for key, _, contested_at in rows]
    await ledger.answer(tx, keys, outcome, automated=automated)
    if outcome is None:
        return
    contestable = outcome.can_be_contested and not history.deleted_at
    told = [{"id": key, "reporter_id": who, "can_contest": contestable and not at} for key, who, at in sorted(rows)]
    for start in range(0, len(told), _PER_EVENT):
        some = told[start : start + _PER_EVENT]
        tx.emit(item, EventType.REPORT_DECIDED, reason=reason, outcome=outcome, automated=automated, reports=some)
