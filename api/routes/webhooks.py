"""Webhook endpoints and deliveries."""

from fastapi import APIRouter, Response
from pydantic import BaseModel

from api.auth import Admin, Caller, Cursor, Id, Limit
from reelgate.moderation.webhooks import endpoints
from reelgate.moderation.webhooks.endpoints import CreatedEndpoint, DeliveryView, EndpointView, NewEndpoint
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page
from reelgate.store.tables.operations import DeliveryStatus

router = APIRouter(prefix="/v1/webhooks", tags=["Webhooks"])


class Resent(BaseModel):
    resent: int


@router.post("", status_code=201)
async def add_endpoint(caller: Admin, new: NewEndpoint) -> CreatedEndpoint:
    """The signing secret is shown only here."""

    async def add(tx: Transaction) -> str:
        return (await endpoints.add_endpoint(tx, new)).id

    endpoint_id = await caller.once(new, add)
    async with caller.services.session() as session:
        return CreatedEndpoint(**dict(await endpoints.endpoint_by_id(session, endpoint_id)))


@router.get("")
async def list_endpoints(caller: Admin) -> Page[EndpointView]:
    async with caller.services.session() as session:
        return Page(items=await endpoints.list_endpoints(session))


@router.delete("/{endpoint_id}", status_code=204)
async def remove_endpoint(caller: Admin, endpoint_id: Id) -> Response:
    await caller.once(None, lambda tx: endpoints.remove_endpoint(tx, endpoint_id))
    return Response(status_code=204)


@router.get("/deliveries")
async def list_deliveries(
    caller: Admin, status: DeliveryStatus | None = None, failing: bool = False, cursor: Cursor = None, limit: Limit = 50
) -> Page[DeliveryView]:
    """`failing` keeps those whose last attempt failed: the `failed` ones, and those that will be tried again."""
    async with caller.services.session() as session:
        return await endpoints.list_deliveries(session, status, cursor, limit, failing=failing)


async def _resend(caller: Caller, delivery_id: str | None) -> Resent:
    async def resend(tx: Transaction) -> str:
        return str(await endpoints.resend(tx, delivery_id))

    return Resent(resent=int(await caller.once(None, resend)))


@router.post("/deliveries/resend", status_code=202)
async def resend_failed_deliveries(caller: Admin) -> Resent:
    return await _resend(caller, None)


@router.post("/deliveries/{delivery_id}/resend", status_code=202)
async def resend_delivery(caller: Admin, delivery_id: Id) -> Resent:
    return await _resend(caller, delivery_id)
