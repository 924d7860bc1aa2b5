"""Webhook endpoints, and their deliveries as an admin sees them."""

import base64
import ipaddress
import secrets
from contextlib import suppress
from datetime import datetime

from pydantic import BaseModel, ConfigDict, HttpUrl
from sqlmodel import col, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import Invalid, NotFound
from reelgate.domain.submission import Identifier
from reelgate.runtime.transaction import Transaction
from reelgate.store.outbox import EventType
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.operations import Delivery, DeliveryStatus, Endpoint


class NewEndpoint(BaseModel):
    model_config = ConfigDict(extra="forbid")

    url: HttpUrl
    types: list[EventType] = []
    """Empty for every type but `report.decided`, which names reporters."""


class EndpointView(BaseModel):
    id: str
    url: str
    types: list[str]
    created_at: datetime
    gone_at: datetime | None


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
    """Its deliveries go with it."""
    await tx.session.delete(await endpoint_by_id(tx.session, endpoint_id))
    tx.record(None, "endpoint_removed", endpoint=endpoint_id)


async def list_endpoints(session: AsyncSession) -> list[EndpointView]:
    return [EndpointView(**row.model_dump()) for row in await session.exec(select(Endpoint).order_by(col(Endpoint.id)))]


async def list_deliveries(
    session: AsyncSession, status: DeliveryStatus | None, cursor: str | None = None, limit: int = 50
) -> Page[DeliveryView]:
    """The newest first."""
    query = select(Delivery).order_by(col(Delivery.id).desc()).limit(limit + 1)
    if status:
        query = query.where(Delivery.status == status)
    if cursor:
        query = query.where(Delivery.id < read_cursor(cursor, Identifier))
    rows = (await session.exec(query)).all()
    return page_of(rows, limit, lambda row: DeliveryView(**row.model_dump()), lambda row: row.id)


async def resend(tx: Transaction, delivery_id: str | None = None) -> int:
    """One delivery, or with no id every failed one. Each keeps its `webhook-id` and gets the full retries again."""
    which = col(Delivery.id) == delivery_id if delivery_id else col(Delivery.status) == DeliveryStatus.FAILED
    wanted_again = col(Endpoint.id).in_(select(Delivery.endpoint_id).where(which)) & col(Endpoint.gone_at).is_not(None)
    await tx.session.exec(update(Endpoint).where(wanted_again).values(gone_at=None))
    again = update(Delivery).where(which).values(status=DeliveryStatus.PENDING, attempts=0, next_attempt_at=tx.now)
    count = (await tx.session.exec(again)).rowcount
    if delivery_id and not count:
        raise NotFound("There is no delivery with that id.")
    tx.record(None, "webhooks_resent", delivery=delivery_id, count=count)
    return count
