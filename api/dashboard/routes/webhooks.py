"""Webhook endpoints, and sending a delivery again."""

from fastapi import Response
from pydantic import BaseModel

from api.auth import Cursor, Id
from api.dashboard.auth import Admin, StaffRequest
from api.dashboard.labels import counted
from api.dashboard.middleware import HOME, page_router
from reelgate.domain.submission import Identifier
from reelgate.moderation.webhooks import endpoints as webhooks
from reelgate.store.outbox import EventType
from reelgate.store.tables.operations import DeliveryStatus

router = page_router(f"{HOME}/webhooks")


class Resend(BaseModel):
    delivery: Identifier | None = None
    """Without one, every delivery whose last attempt failed."""


async def _page(staff: StaffRequest, status: DeliveryStatus, cursor: str | None = None, secret: str = "") -> Response:
    async with staff.services.session() as session:
        endpoints = {endpoint.id: endpoint for endpoint in await webhooks.list_endpoints(session)}
        failing = status is DeliveryStatus.FAILED
        deliveries = await webhooks.list_deliveries(session, None if failing else status, cursor, failing=failing)
    return await staff.page(
        "webhooks.html",
        endpoints=endpoints,
        deliveries=deliveries,
        status=status,
        cursor=cursor,
        secret=secret,
        types=list(EventType),
    )


@router.get("")
async def webhooks_page(
    staff: Admin, status: DeliveryStatus = DeliveryStatus.FAILED, cursor: Cursor = None
) -> Response:
    return await _page(staff, status, cursor)


@router.post("")
async def add_endpoint(staff: Admin) -> Response:
    new = await staff.form(webhooks.NewEndpoint)
    async with staff.transaction() as tx:
        endpoint = await webhooks.add_endpoint(tx, new)
    return await _page(staff, DeliveryStatus.FAILED, secret=endpoint.secret)


@router.post("/resend")
async def resend(staff: Admin) -> Response:
    which = await staff.form(Resend)
    async with staff.transaction() as tx:
        count = await webhooks.resend(tx, which.delivery)
    return staff.go(f"{HOME}/webhooks", f"{counted(count, 'webhook')} will be sent again.")


@router.post("/{endpoint_id}/remove")
async def remove_endpoint(staff: Admin, endpoint_id: Id) -> Response:
    async with staff.transaction() as tx:
        await webhooks.remove_endpoint(tx, endpoint_id)
    return staff.go(f"{HOME}/webhooks", "The endpoint is removed.")
