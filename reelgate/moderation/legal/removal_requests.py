"""Requests to remove an intimate image, under the US TAKE IT DOWN Act."""

import re
from collections.abc import Sequence
from datetime import datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import ReportOutcome, ReportReason, State
from reelgate.domain.errors import Conflict, NotFound
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier, Note, ShortText
from reelgate.moderation.privacy.access import REMOVAL_REQUESTS, Part, check_read
from reelgate.moderation.review.reports import NewReport, file_report
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.items import Item
from reelgate.store.tables.legal import ERASED_REQUEST, REMOVAL_PERIOD, RemovalRequest

_MAX_LINKS, _MAX_ITEMS_A_LINK = 10, 3
_MAX_MESSAGE = 5000


def _not_blank(value: str) -> str:
    if not value.strip():
        raise ValueError("must not be blank")
    return value


class NewRemovalRequest(BaseModel):
    """What section 3(a)(1)(B) of the Act lists."""

    signature: Annotated[ShortText, AfterValidator(_not_blank)]
    contact: Annotated[ShortText, AfterValidator(_not_blank)]
    location: Annotated[Note, AfterValidator(_not_blank)]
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
    representative: bool
    signature: str
    contact: str
    location: str
    statement: str

    @classmethod
    def of(cls, request: RemovalRequest, now: datetime) -> "RemovalRequestView":
        return cls(**request.model_dump(), due_at=request.due_at, overdue=(request.answered_at or now) > request.due_at)


class RemovalFigures(BaseModel):
    received: int
    answered_in_time: int
    answered_late: int
    open: int
    """This and the next two count all that wait, however old."""
    overdue: int
    without_an_item: int


async def receive(tx: Transaction, new: NewRemovalRequest) -> RemovalRequest:
    """Each item that it names gets a request. What names no item waits for a senior, with its time running."""
    item_ids, complete = await _items_named(tx.session, new.location)
    fields = new.model_dump(exclude={"good_faith"})
    requests = [RemovalRequest(received_at=tx.now, **fields) for _ in range(len(item_ids) + (not complete))]
    # All the items are locked first, as their locks come before any other.
    items = [await tx.item(item_id) for item_id in item_ids]
    for request in requests:
        request.first_id = requests[0].id if len(requests) > 1 else None
        tx.session.add(request)
        tx.record(None, "removal_request_received", request=request.id, due_at=request.due_at)
    for request, item in zip(requests, items, strict=False):
        await _attach(tx, request, item)
    return requests[0]


async def _items_named(session: AsyncSession, location: str) -> tuple[list[str], bool]:
    """Also whether every link in the text led to an item. A text with no link is read as one."""
    links = list(dict.fromkeys(re.findall(r"https?://\S+", location))) or [location.strip()]
    found: list[Sequence[str]] = []
    for link in links[:_MAX_LINKS]:
        path = re.split(r"[?#]", link)[0].rstrip("/.,;)")
        by_id = col(Item.id).in_(re.findall(r"\b[0-9a-f]{32}\b", link))
        named = by_id | col(Item.external_id).in_([link, path.rpartition("/")[2]])
        query = select(Item.id).where(named).order_by(col(Item.id).desc()).limit(_MAX_ITEMS_A_LINK)
        found.append((await session.exec(query)).all())
    return sorted({item_id for ids in found for item_id in ids}), all(found) and len(links) <= _MAX_LINKS


async def _attach(tx: Transaction, request: RemovalRequest, item: Item) -> None:
    if item.state is State.DELETED and not item.keeps_evidence:
        done = {"item_id": item.id, "outcome": ReportOutcome.DELETED, "answered_at": tx.now}
        request.sqlmodel_update(done | ERASED_REQUEST)
        return
    sender = "a representative of the person shown" if request.representative else "the person shown"
    message = f"Signed request from {sender}. {request.statement}\n\nWhere: {request.location}"[:_MAX_MESSAGE]
    new = NewReport(reporter_id=request.id, reason=ReportReason.INTIMATE_IMAGE, message=message)
    await file_report(tx, item.id, new, request)


async def locate(tx: Transaction, request_id: str, item_id: str | None) -> None:
    """With no item, it is closed as not found, and what the person wrote is erased."""
    check_read(tx.actor, Part.NOTES, REMOVAL_REQUESTS)
    item = await tx.item(item_id) if item_id else None
    request = await tx.session.get(RemovalRequest, request_id, with_for_update=True)
    if request is None:
        raise NotFound("There is no removal request with that id.")
    if request.item_id or request.answered_at:
        raise Conflict("This request already has its item, or was closed.")
    tx.record(item, "removal_request_located" if item else "removal_request_closed", request=request.id)
    if item:
        await _attach(tx, request, item)
    else:
        request.sqlmodel_update({"outcome": ReportOutcome.NO_ACTION, "answered_at": tx.now} | ERASED_REQUEST)


async def list_requests(
    session: AsyncSession, actor: Actor, now: datetime, answered: bool | None, cursor: str | None, limit: int
) -> Page[RemovalRequestView]:
    """The oldest first."""
    check_read(actor, Part.NOTES, REMOVAL_REQUESTS)
    query = select(RemovalRequest).order_by(col(RemovalRequest.id)).limit(limit + 1)
    if answered is not None:
        query = query.where(col(RemovalRequest.answered_at).is_not(None) == answered)
    if cursor:
        query = query.where(RemovalRequest.id > read_cursor(cursor, Identifier))
    rows = (await session.exec(query)).all()
    return page_of(rows, limit, lambda row: RemovalRequestView.of(row, now), lambda row: row.id)


async def removal_figures(session: AsyncSession, since: datetime, now: datetime) -> RemovalFigures:
    received_at, answered_at = col(RemovalRequest.received_at), col(RemovalRequest.answered_at)
    recent, waiting, due_at = received_at >= since, answered_at.is_(None), received_at + REMOVAL_PERIOD
    counted = {
        "received": recent,
        "answered_in_time": recent & (answered_at <= due_at),
        "answered_late": recent & (answered_at > due_at),
        "open": waiting,
        "overdue": waiting & (received_at < now - REMOVAL_PERIOD),
        "without_an_item": waiting & col(RemovalRequest.item_id).is_(None),
    }
    query = select(*(func.count().filter(one).label(name) for name, one in counted.items())).where(recent | waiting)
    return RemovalFigures(**(await (await session.connection()).execute(query)).one()._asdict())
