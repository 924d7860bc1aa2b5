"""Viewers' reports, and the guards against their abuse."""

from datetime import timedelta

from pydantic import BaseModel, ConfigDict
from sqlalchemy import ColumnElement
from sqlmodel import col, func, select, update

from reelgate.domain.enums import Category, Queue, ReportReason, State
from reelgate.domain.errors import Conflict, TooMany
from reelgate.domain.next_step import Cause, ScanScope
from reelgate.domain.review import Origin
from reelgate.domain.submission import Identifier, Note
from reelgate.moderation.items import states
from reelgate.moderation.review.cases import ensure_case
from reelgate.policy.notices import hidden_notice
from reelgate.policy.schema.lifecycle import ReportRules
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import BANKS, marker_number
from reelgate.store.tables.items import Item, Tally
from reelgate.store.tables.review import Case, Report

_DAY = timedelta(days=1)


class NewReport(BaseModel):
    model_config = ConfigDict(extra="forbid")

    reporter_id: Identifier
    reason: ReportReason
    message: Note = ""


async def report(tx: Transaction, item_id: str, new: NewReport) -> Report:
    """A report that changes nothing but a count leaves no audit row and wakes no workflow."""
    item = await tx.item(item_id)
    if item.erased_at or (item.state is State.DELETED and not item.legal_hold):
        raise Conflict("This item was deleted, so it cannot be reported.")
    same = select(Report).filter_by(item_id=item.id, reporter_id=new.reporter_id, reason=new.reason)
    if earlier := (await tx.session.exec(same)).first():
        return earlier
    rules = tx.policy_for(item).reports
    before = item.tallies.get(new.reason, Tally())
    must_open = new.reason is ReportReason.MINOR_SAFETY and not before.reporters
    trusted = await _weigh_reporter(tx, new.reporter_id, rules, must_open=must_open)

    tally = Tally(reporters=before.reporters + 1, cleared_at=before.cleared_at)
    first, item.tallies = not item.tallies, item.tallies | {new.reason: tally}
    row = Report(item_id=item.id, created_at=tx.now, trusted=trusted, **new.model_dump())
    tx.session.add(row)

    case = await tx.case_of(item)
    was = _summary(item, case)
    if must_open or (not item.is_final and tally.reporters >= tally.cleared_at * rules.reopen_factor):
        case = await _add_to_case(tx, item, row, rules)
    if _summary(item, case) != was:
        tx.record(item, "reported", report=row.id, reason=new.reason, reporters=tally.reporters)
        tx.signal(item, Cause.REPORTED)
    new_case = case is not None and case.report_count == 1 and row.case_id is not None
    if not item.is_final and (first or new_case or await _rules_have_changed(tx, item)):
        # Only one re-scan is ever waiting, as a second would see the same.
        if item.scan_scope is not ScanScope.DENSE:
            states.want_scan(item, ScanScope.DENSE)
            tx.signal(item, Cause.REPORTED)
        item.in_sweep = False
    return row


def _summary(item: Item, case: Case | None) -> tuple[object, ...]:
    return item.hidden_by_report, item.limited_by_reports, case and (case.id, case.queue, case.report_reasons)


async def _rules_have_changed(tx: Transaction, item: Item) -> bool:
    if item.needs_policy:
        return False
    return (item.policy_version, item.bank_revision) != (
        tx.policy_version,
        await marker_number(tx.session, BANKS),
    )


async def _weigh_reporter(tx: Transaction, reporter_id: str, rules: ReportRules, *, must_open: bool) -> bool:
    """Whether this reporter can hide or limit an item. Raises past the daily cap."""
    await tx.session.exec(select(func.pg_advisory_xact_lock(func.hashtextextended(reporter_id, 0))))
    recent = col(Report.created_at) > tx.now - _DAY
    counts = select(
        func.count().filter(recent),
        func.min(Report.created_at).filter(recent),
        func.count().filter(col(Report.upheld).is_(False)),
        func.count(col(Report.upheld)),
    ).where(Report.reporter_id == reporter_id)
    today, oldest, dismissed, judged = (await tx.session.exec(counts)).one()
    if today >= rules.daily_cap:
        if must_open:
            return False
        wait = max(1, int((oldest + _DAY - tx.now).total_seconds()))
        raise TooMany(f"This reporter has reached the cap of {rules.daily_cap} reports a day.", {"retry_after": wait})
    return not (dismissed >= rules.distrust_after_dismissals and dismissed >= judged * rules.distrust_dismissed_share)


async def _add_to_case(tx: Transaction, item: Item, row: Report, rules: ReportRules) -> Case:
    route = rules.reasons[row.reason]
    about_a_minor = row.reason is ReportReason.MINOR_SAFETY
    if about_a_minor:
        states.mark_child_safety(tx, item)
    case = await ensure_case(tx, item, route.queue, Origin.REPORT, route.category)
    row.case_id = case.id
    case.report_count += 1
    case.report_reasons = sorted({*case.report_reasons, row.reason.value})

    if about_a_minor and row.trusted and not item.is_final and not item.hidden_by_report:
        item.hidden_by_report = True
        if item.state in (State.APPROVED, State.ACTIVE):
            await states.move(tx, item, State.PENDING_APPROVAL)
            states.notify(tx, item, hidden_notice(tx.policy_for(item)))
    if row.reason is ReportReason.SEXUAL_CONTENT and case.queue is not Queue.A:
        sexual = col(Report.reason) == row.reason
        if await _enough_reporters(tx, case, sexual, rules.sexual_reporters_for_queue_a):
            await ensure_case(tx, item, Queue.A, Origin.REPORT, Category.SEXUAL)
    if not item.limited_by_reports:
        await _limit_if_many(tx, item, case, rules)
    return case


async def _limit_if_many(tx: Transaction, item: Item, case: Case, rules: ReportRules) -> None:
    needed = rules.reporters_to_stop_recommending
    item.limited_by_reports = await _enough_reporters(tx, case, col(Report.trusted).is_(True), needed)
    states.refresh_restrictions(tx, item)


async def _enough_reporters(tx: Transaction, case: Case, condition: ColumnElement[bool], needed: int) -> bool:
    query = select(Report.reporter_id).where(Report.case_id == case.id, condition).distinct().limit(needed)
    return len((await tx.session.exec(query)).all()) >= needed


async def uphold_reports(tx: Transaction, item: Item, case: Case, category: Category) -> None:
    """A removal for something else says nothing about a child-safety report, either way."""
    query = update(Report).where(col(Report.case_id) == case.id)
    if category is not Category.MINOR_SAFETY:
        query = query.where(col(Report.reason) != ReportReason.MINOR_SAFETY)
    await tx.session.exec(query.values(upheld=True))
    item.hidden_by_report = item.limited_by_reports = False


async def dismiss_reports(tx: Transaction, item: Item, case: Case, judged: Category | None) -> None:
    """Clear the reasons that the person judged: all on the case, unless they named the category of some."""
    routes = tx.policy_for(item).reports.reasons
    reasons = [ReportReason(reason) for reason in case.report_reasons]
    if judged and any(routes[reason].category is judged for reason in reasons):
        reasons = [reason for reason in reasons if routes[reason].category in (judged, None)]
    cleared = {reason: Tally(reporters=(n := item.tallies[reason].reporters), cleared_at=n) for reason in reasons}
    item.tallies = item.tallies | cleared
    dismissed = update(Report).where(col(Report.case_id) == case.id, col(Report.reason).in_(reasons))
    await tx.session.exec(dismissed.values(upheld=False))
    if ReportReason.MINOR_SAFETY in reasons:
        item.hidden_by_report = False
    await carry_reports_over(tx, item, case, [r for r in map(ReportReason, case.report_reasons) if r not in reasons])


async def carry_reports_over(tx: Transaction, item: Item, closed: Case, reasons: list[ReportReason]) -> None:
    """Reports that a decision did not judge get a case of their own."""
    rules = tx.policy_for(item).reports
    item.limited_by_reports = False
    for reason in reasons:
        route = rules.reasons[reason]
        if reason is ReportReason.MINOR_SAFETY:
            states.mark_child_safety(tx, item)
        case = await ensure_case(tx, item, route.queue, Origin.REPORT, route.category)
        moved = update(Report).where(col(Report.case_id) == closed.id, col(Report.reason) == reason)
        case.report_count += (await tx.session.exec(moved.values(case_id=case.id))).rowcount
        case.report_reasons = sorted({*case.report_reasons, reason.value})
        await _limit_if_many(tx, item, case, rules)
    states.refresh_restrictions(tx, item)
