"""Events for the platform, written in the transaction that causes them."""

import json
from collections.abc import AsyncIterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any

from pydantic_core import to_jsonable_python
from sqlalchemy import ColumnElement
from sqlmodel import col, delete, func, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.store.tables.columns import new_id
from reelgate.store.tables.operations import Delivery, DeliveryStatus, Endpoint


class EventType(StrEnum):
    STATE_CHANGED = "item.state_changed"
    RESTRICTIONS_CHANGED = "item.restrictions_changed"
    NOTICE = "item.notice"
    PRE_DISTRIBUTION = "item.pre_distribution"
    PURGE = "item.purge"
    DEADLINE_WARNING = "case.deadline_warning"
    DEADLINE_MISSED = "case.deadline_missed"
    ESCALATED = "case.escalated"
    REPORT_DECIDED = "report.decided"
    REMOVAL_OVERDUE = "removal_request.overdue"
    STRIKE_ADDED = "strike.added"
    STRIKE_CONFIRMED = "strike.confirmed"
    STRIKE_WITHDRAWN = "strike.withdrawn"
    ACCOUNT_ACTION = "account.action"
    ACCOUNT_CASE_ESCALATED = "account.case_escalated"


_BY_DEFAULT = frozenset(EventType) - {EventType.REPORT_DECIDED}
"""An endpoint must ask for reporters' ids, as one that takes everything may pass its events on to creators."""
_ENDPOINTS = select(Endpoint)


@dataclass(frozen=True)
class Event:
    type: EventType
    at: datetime
    item_id: str | None
    data: dict[str, Any]


async def post(session: AsyncSession, events: Sequence[Event]) -> None:
    endpoints = (await session.exec(_ENDPOINTS)).all()
    for event in events if endpoints else ():
        body = json.dumps(to_jsonable_python({"type": event.type, "timestamp": event.at, "data": event.data}))
        event_id = f"msg_{new_id()}"
        session.add_all(
            Delivery(
                endpoint_id=endpoint.id,
                event_id=event_id,
                type=event.type,
                item_id=event.item_id,
                body=body,
                created_at=event.at,
                next_attempt_at=event.at,
            )
            for endpoint in endpoints
            if event.type in (endpoint.types or _BY_DEFAULT)
        )


async def removed_endpoints(session: AsyncSession) -> AsyncIterator[str]:
    """Those that still have deliveries. It steps through the index, as DISTINCT would read every delivery."""
    first, found = select(func.min(Delivery.endpoint_id)), ""
    while found := (await session.exec(first.where(Delivery.endpoint_id > found))).one():
        if not await session.get(Endpoint, found):
            yield found


def naming(person: str) -> ColumnElement[bool]:
    return col(Delivery.body).contains(json.dumps(person), autoescape=True)


def locked_in_order(which: ColumnElement[bool]) -> ColumnElement[bool]:
    """The same condition, for a change to several deliveries. Two that took their locks in any order could deadlock."""
    in_order = select(Delivery.id).where(which).order_by(col(Delivery.id).collate("C"))
    return col(Delivery.id).in_(in_order.with_for_update())


async def erase(session: AsyncSession, which: ColumnElement[bool]) -> None:
    """The platform has yet to hear of those that wait, so they are only marked, for the reconciler to delete."""
    await session.exec(update(Delivery).where(locked_in_order(which)).values(to_erase=True))
    await session.exec(
        delete(Delivery).where(which, col(Delivery.to_erase), col(Delivery.status) != DeliveryStatus.PENDING)
    )
