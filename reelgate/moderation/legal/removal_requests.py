"""Requests to remove an intimate image, under the US TAKE IT DOWN Act."""

from collections.abc import Sequence
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, Field
from sqlmodel import col, delete, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import ReportOutcome, ReportReason, State
from reelgate.domain.errors import Conflict, NotFound
from reelgate.domain.next_step import Cause
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier, Note, ShortText, not_blank
from reelgate.moderation.concerns.commands.report import removal_ended_since, withdraw_request
from reelgate.moderation.legal.locations import Link, read_location
from reelgate.moderation.privacy.access import REMOVAL_REQUESTS, Part, check_read
from reelgate.moderation.review.reports import NewReport, file_report
from reelgate.moderation.search.filters import has_id
from reelgate.moderation.writer.records import read_records, record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import ERASED_REQUEST, REMOVAL_PERIOD, RemovalRequest
from reelgate.store.tables.review import Report

_MAX_LINKS, _MAX_ITEMS_A_LINK = 10, 3
_MAX_MESSAGE = 5000
_UNANSWERED: dict[str, Any] = dict.fromkeys(("item_id", "report_id", "answered_at", "outcome"))
_CONTESTED = col(Report.contested_at).is_not(None) & col(Report.outcome).is_(None)


class NewRemovalRequest(BaseModel):
    """What section 3(a)(1)(B) of the Act lists."""

    signature: Annotated[ShortText, AfterValidator(not_blank)]
    contact: Annotated[ShortText, AfterValidator(not_blank)]
    location: Annotated[Note, AfterValidator(not_blank)]
    good_faith: Literal["yes"]
    statement: Note = ""
    representative: bool = False


class RemovalRequestView(BaseModel):
    id: str
    item_id: str | None = Field(description="Null until the item is found")
    report_id: str | None
    received_at: datetime
    due_at: datetime
    answered_at: datetime | None
    overdue: bool = Field(description="It was not answered within 48 hours")
    outcome: ReportOutcome | None
    contested: bool = Field(description="Its sender has contested the first answer, and waits for the second")
    put_back: bool = Field(description="The item was removed, and an appeal or a reversal has brought it back")
    representative: bool
    signature: str
    contact: str
    location: str
    statement: str


class RemovalFigures(BaseModel):
    received: int
    answered_in_time: int
    answered_late: int
    open: int
    """This and the next two count all that wait, however old."""
    overdue: int
    without_an_item: int


async def receive(tx: Transaction, new: NewRemovalRequest) -> RemovalRequest:
    """Each item that it names gets a request. Whatever else it says waits for a senior, with its time running."""
    links, described = read_location(new.location)
    found = [await _items_at(tx.session, link) for link in links[:_MAX_LINKS]]
    # All the items are locked first, as their locks come before any other.
    items = [await tx.item(item_id) for item_id in sorted({item_id for ids in found for item_id in ids})]
    # An item that is down may get no case, in which someone would read the statement.
    unread = bool(new.statement.strip()) and all(item.is_taken_down or item.is_final for item in items)
    more = described or unread or not items or not all(found) or len(links) > _MAX_LINKS
    fields = new.model_dump(exclude={"good_faith"})
    requests = [RemovalRequest(received_at=tx.now, **fields) for _ in range(len(items) + more)]
    for request in requests:
        request.first_id = requests[0].id if len(requests) > 1 else None
        tx.session.add(request)
        tx.record(None, "removal_request_received", request=request.id, due_at=request.due_at)
    for request, item in zip(requests, items, strict=False):
        await _attach(tx, request, item)
    return requests[0]


async def _items_at(session: AsyncSession, link: Link) -> Sequence[str]:
    named = col(Item.id).in_(link.item_ids) | col(Item.external_id).in_(link.external_ids)
    query = select(Item.id).where(named).order_by(col(Item.id).desc()).limit(_MAX_ITEMS_A_LINK)
    return (await session.exec(query)).all()


async def _item_named(session: AsyncSession, key: str) -> str:
    for named in (col(Item.id) == key, col(Item.external_id) == key, has_id(key)):
        ids = (await session.exec(select(Item.id).where(named).limit(_MAX_ITEMS_A_LINK))).all()
        if len(ids) > 1:
            raise Conflict(f"Several items have that id, such as {' and '.join(ids)}. Give the whole id of one.")
        if ids:
            return ids[0]
    raise NotFound("No item has that id or external id.")


async def _attach(tx: Transaction, request: RemovalRequest, item: Item) -> None:
    if item.state is State.DELETED and not item.keeps_evidence:
        done = {"item_id": item.id, "outcome": ReportOutcome.DELETED, "answered_at": tx.now}
        request.sqlmodel_update(done | ERASED_REQUEST)
        return
    sender = "a representative of the person shown" if request.representative else "the person shown"
    message = f"Signed request from {sender}. {request.statement}\n\nWhere: {request.location}"[:_MAX_MESSAGE]
    new = NewReport(reporter_id=request.id, reason=ReportReason.INTIMATE_IMAGE, message=message)
    await file_report(tx, item.id, new, request)


async def locate(tx: Transaction, request_id: str, key: str | None, *, add: bool = False) -> None:
    """Points a request at the item with this id or external id, or with `add` makes a further request for that.

    With no item, it is closed as not found, and what the person wrote is erased.
    """
    check_read(tx.actor, Part.NOTES, REMOVAL_REQUESTS)
    request = await tx.session.get(RemovalRequest, request_id)
    if request is None:
        raise NotFound("There is no removal request with that id.")
    old_id, new_id = request.item_id, None if key is None else await _item_named(tx.session, key.strip())
    items = {item_id: await tx.item(item_id) for item_id in sorted(filter(None, {old_id, new_id}))}
    await tx.session.refresh(request, with_for_update=True)
    if request.item_id != old_id:
        raise Conflict("Someone else has just changed this request. Look at it again.")
    if new_id and new_id == old_id:
        return
    if not request.location:
        raise Conflict("This request was closed or erased, or came as a report of its item, so it cannot be moved.")
    if old_id and add and new_id:
        request.first_id = request.first_id or request.id
        request = RemovalRequest(**request.model_dump(exclude={"id"}) | _UNANSWERED)
        tx.session.add(request)
    elif old_id:
        await _detach(tx, request, items[old_id])
    item = items[new_id] if new_id else None
    tx.record(item, "removal_request_located" if item else "removal_request_closed", request=request.id)
    if item:
        await _attach(tx, request, item)
    else:
        request.sqlmodel_update({"outcome": ReportOutcome.NO_ACTION, "answered_at": tx.now} | ERASED_REQUEST)


async def _detach(tx: Transaction, request: RemovalRequest, item: Item) -> None:
    """The report goes too, as it holds the person's words."""
    report = await tx.session.get_one(Report, request.report_id)
    record = withdraw_request(await record_of(tx, item), request.id, report.concern_id or "", tx.now)
    await tx.session.exec(delete(Report).filter_by(id=report.id))
    request.sqlmodel_update(_UNANSWERED)
    await write(tx, item, record)
    tx.signal(item, Cause.CHANGED)


async def list_requests(
    session: AsyncSession,
    actor: Actor,
    now: datetime,
    answered: bool | None,
    cursor: str | None,
    limit: int,
    item_id: str | None = None,
) -> Page[RemovalRequestView]:
    """Returns the oldest first. One that is contested counts as unanswered."""
    check_read(actor, Part.NOTES, REMOVAL_REQUESTS)
    query = select(RemovalRequest).order_by(col(RemovalRequest.id)).limit(limit + 1)
    if answered is not None:
        contested = select(Report.id).where(Report.id == RemovalRequest.report_id, _CONTESTED).exists()
        waiting = col(RemovalRequest.answered_at).is_(None) | contested
        query = query.where(~waiting if answered else waiting)
    if item_id:
        query = query.where(RemovalRequest.item_id == item_id)
    if cursor:
        query = query.where(RemovalRequest.id > read_cursor(cursor, Identifier))
    views = await views_of(session, (await session.exec(query)).all(), now)
    return page_of(views, limit, lambda view: view, lambda view: view.id)


async def views_of(
    session: AsyncSession, requests: Sequence[RemovalRequest], now: datetime
) -> list[RemovalRequestView]:
    reports = select(Report.id).where(col(Report.id).in_([request.report_id for request in requests]), _CONTESTED)
    contested = set(await session.exec(reports))
    items = (await session.exec(select(Item).where(col(Item.id).in_([request.item_id for request in requests])))).all()
    records = await read_records(session, (item for item in items if not item.is_taken_down))
    return [
        RemovalRequestView(
            **request.model_dump() | ({"outcome": None} if request.report_id in contested else {}),
            due_at=request.due_at,
            overdue=(request.answered_at or now) > request.due_at,
            contested=request.report_id in contested,
            put_back=request.item_id in records and removal_ended_since(records[request.item_id], request.received_at),
        )
        for request in requests
    ]


async def removal_figures(session: AsyncSession, since: datetime, until: datetime, now: datetime) -> RemovalFigures:
    received_at, answered_at = col(RemovalRequest.received_at), col(RemovalRequest.answered_at)
    recent, waiting, due_at = received_at.between(since, until), answered_at.is_(None), received_at + REMOVAL_PERIOD
    counted = {
        "received": recent,
        "answered_in_time": recent & (answered_at <= due_at),
        "answered_late": recent & (answered_at > due_at),
        "open": waiting,
        "overdue": waiting & (received_at < now - REMOVAL_PERIOD),
        "without_an_item": waiting & col(RemovalRequest.item_id).is_(None),
    }
    query = select(*(func.count().filter(which).label(name) for name, which in counted.items())).where(recent | waiting)
    return RemovalFigures(**(await (await session.connection()).execute(query)).one()._asdict())
