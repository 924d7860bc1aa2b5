"""Viewers' reports, and the guards against their abuse."""

from datetime import timedelta

from pydantic import Field
from sqlmodel import col, func, select, update

from reelgate.domain.enums import ReportReason, State
from reelgate.domain.errors import Conflict, Invalid, NotFound, TooMany
from reelgate.domain.facts import Concern, RemovalRequested
from reelgate.domain.next_step import Cause, ScanScope
from reelgate.domain.submission import Identifier, Input, Note
from reelgate.moderation.concerns.commands.report import ViewerReport, contest, outcome_of, report
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.writer import ledger
from reelgate.moderation.writer.records import record_of
from reelgate.moderation.writer.reports import write_outcome
from reelgate.moderation.writer.write import write
from reelgate.policy.schema.lifecycle import ReportRules
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import BANKS, marker_number
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import Ask, RemovalRequest
from reelgate.store.tables.review import Report

_DAY = timedelta(days=1)
_NEVER_CAPPED = (ReportReason.MINOR_SAFETY, ReportReason.INTIMATE_IMAGE)
"""An item's first report for one of these is taken even past the daily cap."""


class NewReport(Input):
    reporter_id: Identifier
    reason: ReportReason
    message: Note = ""
    legal_notice: bool = Field(
        default=False,
        description="It is a notice of illegal content under Article 16 of the Digital Services Act. This changes only "
        "the source that a statement of reasons gives. An `illegal_content` report always is one",
    )


class NewContest(Input):
    message: Note


async def file_report(tx: Transaction, item_id: str, new: NewReport, request: RemovalRequest | None = None) -> Report:
    """A report that changes nothing but a count leaves no audit row and sends no signal.

    `request` is from the public form, whose senders have no account and so cannot limit an item by their number.
    """
    item = await tx.item(item_id)
    if item.state is State.DELETED and not item.keeps_evidence:
        raise Conflict("This item was deleted, so it cannot be reported.")
    previous, policy = await record_of(tx, item), tx.policy_for(item)
    policy.check_has(new.reason)
    new.legal_notice |= new.reason is ReportReason.ILLEGAL_CONTENT
    about = policy.report_routes[new.reason].category, item.submission.country
    query = select(Report).filter_by(item_id=item.id, reporter_id=new.reporter_id).order_by(col(Report.id))
    theirs = (await tx.session.exec(query)).all()
    earlier = next((report_row for report_row in theirs if report_row.reason is new.reason), None)
    if earlier and new.legal_notice:
        earlier.legal_notice = True
        await ledger.enter(tx, earlier.id, Ask.NOTICE, *about)
    if earlier and _about_the_same_text(earlier, item, previous):
        return earlier
    must_open = new.reason in _NEVER_CAPPED and new.reason not in item.tallies
    trusted = await _weigh_reporter(tx, new.reporter_id, policy.reports, must_open=must_open)
    row = earlier or Report(item_id=item.id, created_at=tx.now, **new.model_dump())
    viewer = ViewerReport(
        new.reason, theirs[0].id if theirs else row.id, trusted and not request, repeated=earlier is not None
    )
    record, concern_id = report(previous, viewer, policy, tx.now)
    values = {"concern_id": concern_id, "revision": item.revision, "trusted": trusted, "upheld": None}
    values |= {"outcome": None, "contested_at": None, "message": new.message or row.message}
    tx.session.add(row.sqlmodel_update(values))
    await ledger.enter(tx, row.id, Ask.NOTICE if row.legal_notice else Ask.REPORT, *about)
    if new.reason is ReportReason.INTIMATE_IMAGE:
        request = request or RemovalRequest(received_at=tx.now)
        tx.session.add(request.sqlmodel_update({"item_id": item.id, "report_id": row.id}))
        record = record.add(RemovalRequested, tx.now, request=request.id, concern=concern_id, due_at=request.due_at)

    added = record.facts[len(previous.facts) :]
    raised = any(isinstance(fact, Concern) for fact in added)
    if raised and new.reason in previous.tallies:
        waiting = update(Report).filter_by(item_id=item.id, reason=new.reason, concern_id=None)
        await tx.session.exec(waiting.values(concern_id=concern_id, outcome=None))
    if added:
        reporters = record.tallies[new.reason].reporters
        tx.record(item, "reported", report=row.id, reason=new.reason, reporters=reporters, concern=concern_id)
        tx.signal(item, Cause.REPORTED)
    await write(tx, item, record)
    await _tell_if_settled(tx, item, record, row)
    item.reported_at = tx.now
    if not item.is_final and (raised or await _rules_have_changed(tx, item)):
        # Only one re-scan is ever waiting, as a second would see the same.
        if item.scan_scope is not ScanScope.DENSE:
            item.want_scan(ScanScope.DENSE)
            tx.signal(item, Cause.REPORTED)
        item.in_sweep = False
    return row


async def contest_outcome(tx: Transaction, item_id: str, report_id: str, new: NewContest) -> Report:
    if not new.message.strip():
        raise Invalid("The message is empty. Say why the outcome should change.")
    item = await tx.item(item_id)
    row = await tx.session.get(Report, report_id, populate_existing=True)
    if row is None or row.item_id != item.id:
        raise NotFound("This item has no report with that id.")
    if row.contested_at:
        raise Conflict("This report's outcome has already been contested, which can be done once.")
    record, row.concern_id = contest(await record_of(tx, item), row.reason, row.concern_id, tx.policy_for(item), tx.now)
    row.contested_at, row.outcome, row.upheld = tx.now, None, None
    # Kept with the report and not in the audit trail, so that deleting the reporter's data erases it.
    row.message = f"{row.message}\n\nContested: {new.message}".strip()
    category = record.history.concerns[row.concern_id].concern.category
    await ledger.enter(tx, ledger.CONTEST + row.id, Ask.CONTEST, category, item.submission.country)
    tx.record(item, "report_contested", report=row.id, reason=row.reason, concern=row.concern_id)
    await write(tx, item, record)
    await _tell_if_settled(tx, item, record, row)
    tx.signal(item, Cause.REPORTED)
    return row


async def _tell_if_settled(tx: Transaction, item: Item, record: Record, row: Report) -> None:
    """Answers at once a report that no person will see, because its reason stays dismissed or the item is down."""
    state = record.history.concerns.get(row.concern_id or "")
    if state is None or outcome_of(state, record.history):
        await write_outcome(tx, item, record.history, row.reason, state, col(Report.id) == row.id)


def _about_the_same_text(earlier: Report, item: Item, record: Record) -> bool:
    joined = record.history.concerns.get(earlier.concern_id or "")
    return joined.covers_its_target if joined else earlier.revision == item.revision


async def _rules_have_changed(tx: Transaction, item: Item) -> bool:
    if item.needs_policy:
        return False
    return (item.policy_version, item.bank_revision) != (
        tx.version_for(item),
        await marker_number(tx.session, BANKS),
    )


async def _weigh_reporter(tx: Transaction, reporter_id: str, rules: ReportRules, *, must_open: bool) -> bool:
    """Returns whether this reporter is trusted to hide or limit an item. Raises TooMany past the daily cap."""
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
