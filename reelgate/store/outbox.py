"""Events for the platform, written in the transaction that causes them."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import Any

from pydantic_core import to_jsonable_python
from sqlmodel import select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.store.tables.columns import new_id
from reelgate.store.tables.operations import Delivery, Endpoint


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


@dataclass(frozen=True)
class Event:
    type: EventType
    at: datetime
    item_id: str | None
    data: dict[str, Any]


async def post(session: AsyncSession, events: Sequence[Event]) -> None:
    # The share lock keeps an endpoint from being deleted under its new deliveries.
    endpoints = (await session.exec(select(Endpoint).with_for_update(read=True, key_share=True))).all()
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
            if not endpoint.types or event.type in endpoint.types
        )
