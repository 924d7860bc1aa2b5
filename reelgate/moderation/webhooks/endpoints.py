"""Webhook endpoints, and their deliveries as an admin sees them."""

import base64
import ipaddress
import secrets
from contextlib import suppress
from datetime import datetime

from pydantic import BaseModel, Field, HttpUrl
from sqlmodel import col, func, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import Conflict, Invalid, NotFound
from reelgate.domain.submission import Identifier, Input
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import ENDPOINTS, lock_marker
from reelgate.store.outbox import EventType, locked_in_order
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.operations import Delivery, DeliveryStatus, Endpoint

_FAILING = (col(Delivery.status) == DeliveryStatus.FAILED) | (
    (col(Delivery.status) == DeliveryStatus.PENDING) & col(Delivery.last_error).is_not(None)
)
"""Its last attempt failed, whether or not another will follow."""


class NewEndpoint(Input):
    url: HttpUrl
    types: list[EventType] = Field(default=[], max_length=100)
    """Empty for every type but `report.decided`, which names reporters."""


class EndpointView(BaseModel):
    id: str
    url: str
    types: list[str]
    created_at: datetime
    gone_at: datetime | None
    failing: int = Field(default=0, description="Its deliveries whose last attempt failed")


class CreatedEndpoint(EndpointView):
    secret: str


class DeliveryView(BaseModel):
    id: str
    endpoint_id: str
    event_id: str
    type: str
    item_id: str | None
    status: DeliveryStatus
    attempts: int
    created_at: datetime
    next_attempt_at: datetime
    last_error: str | None


async def add_endpoint(tx: Transaction, new: NewEndpoint) -> Endpoint:
    if new.url.username or new.url.password:
        raise Invalid("The URL must not hold a password. Verify the signature instead.")
    # A receiver on a private network is the usual case. Link-local addresses are never one.
    with suppress(ValueError):
        if ipaddress.ip_address((new.url.host or "").strip("[]")).is_link_local:
            raise Invalid("The URL must not be a link-local address.")
    await lock_marker(tx.session, ENDPOINTS)
    if (await tx.session.exec(select(Endpoint.id).where(Endpoint.url == str(new.url)))).first():
        raise Conflict(
            "That URL is already an endpoint, and would get events twice. To change its secret or its events, "
            "add it with another query, such as ?v=2, and then remove the old one."
        )
    secret = "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()
    endpoint = Endpoint(url=str(new.url), secret=secret, types=sorted(map(str, set(new.types))), created_at=tx.now)
    tx.session.add(endpoint)
    tx.record(None, "endpoint_added", endpoint=endpoint.id, host=new.url.host)
    return endpoint


async def endpoint_by_id(session: AsyncSession, endpoint_id: str) -> Endpoint:
    if endpoint := await session.get(Endpoint, endpoint_id):
        return endpoint
    raise NotFound("There is no webhook endpoint with that id.")


async def remove_endpoint(tx: Transaction, endpoint_id: str) -> None:
    """Its deliveries are no longer sent or listed, and the reconciler deletes them."""
    await tx.session.delete(await endpoint_by_id(tx.session, endpoint_id))
    tx.record(None, "endpoint_removed", endpoint=endpoint_id)


async def list_endpoints(session: AsyncSession) -> list[EndpointView]:
    counts = select(Delivery.endpoint_id, func.count()).where(_FAILING).group_by(col(Delivery.endpoint_id))
    failing = dict((await session.exec(counts)).all())
    rows = await session.exec(select(Endpoint).order_by(col(Endpoint.id)))
    return [EndpointView(**row.model_dump(), failing=failing.get(row.id, 0)) for row in rows]


async def list_deliveries(
    session: AsyncSession,
    status: DeliveryStatus | None,
    cursor: str | None = None,
    limit: int = 50,
    *,
    failing: bool = False,
) -> Page[DeliveryView]:
    """Returns the newest first."""
    query = select(Delivery, Endpoint).where(Delivery.endpoint_id == Endpoint.id)
    query = query.order_by(col(Delivery.id).desc()).limit(limit + 1)
    if failing:
        query = query.where(_FAILING)
    if status:
        query = query.where(Delivery.status == status)
    if cursor:
        query = query.where(Delivery.id < read_cursor(cursor, Identifier))
    rows = (await session.exec(query)).all()
    return page_of(rows, limit, lambda row: _delivery_view(*row), lambda row: row[0].id)


def _delivery_view(delivery: Delivery, endpoint: Endpoint) -> DeliveryView:
    view = DeliveryView(**delivery.model_dump())
    if endpoint.paused_until and delivery.status is DeliveryStatus.PENDING:
        view.next_attempt_at = max(view.next_attempt_at, endpoint.paused_until)
    return view


async def resend(tx: Transaction, delivery_id: str | None = None) -> int:
    """Resends one delivery or, with no id, every failing one. Each keeps its `webhook-id` and gets all its retries."""
    which = col(Delivery.id) == delivery_id if delivery_id else _FAILING
    wanted_again = col(Endpoint.id).in_(select(Delivery.endpoint_id).where(which))
    await tx.session.exec(update(Endpoint).where(wanted_again).values(gone_at=None, paused_until=None))
    again = update(Delivery).where(locked_in_order(which & col(Delivery.endpoint_id).in_(select(Endpoint.id))))
    again = again.values(status=DeliveryStatus.PENDING, attempts=0, next_attempt_at=tx.now, last_error=None)
    count = (await tx.session.exec(again)).rowcount
    if delivery_id and not count:
        raise NotFound("There is no delivery with that id.")
    tx.record(None, "webhooks_resent", delivery=delivery_id, count=count)
    return count
