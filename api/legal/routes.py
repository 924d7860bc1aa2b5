"""Removal requests, statements of reasons, and reports to the authorities."""

from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import Field

from api.auth import App, Cursor, Id, Limit, OnlySenior, Senior
from reelgate.domain.submission import Identifier, Input
from reelgate.moderation.legal import removal_requests
from reelgate.moderation.legal.removal_requests import RemovalRequestView
from reelgate.moderation.review.item_actions import AuthorityReportView, NewAuthorityReport, record_authority_report
from reelgate.moderation.writer.statement_format import Statement
from reelgate.moderation.writer.statements import list_statements
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, TimeFilter

router = APIRouter(prefix="/v1", tags=["Legal duties"])


class RequestedItem(Input):
    item_id: Identifier | None = Field(
        description="An item's id or external id. Null closes the request as not found, and erases its text"
    )
    add: bool = Field(default=False, description="The request keeps its item, and this one gets a further request")


@router.get("/removal-requests")
async def list_removal_requests(
    caller: OnlySenior, answered: bool | None = None, cursor: Cursor = None, limit: Limit = 50
) -> Page[RemovalRequestView]:
    """Requests to remove an intimate image, the oldest first, each with its 48-hour deadline."""
    async with caller.services.session() as session:
        return await removal_requests.list_requests(
            session, caller.actor, caller.services.clock(), answered, cursor, limit
        )


@router.put("/removal-requests/{request_id}/item", status_code=204)
async def locate_removal_request(caller: OnlySenior, request_id: Id, found: RequestedItem) -> None:
    """For a request from the public form that named no known item, or the wrong one. A case opens in queue A."""
    await caller.once(found, lambda tx: removal_requests.locate(tx, request_id, found.item_id, add=found.add))


@router.get("/statements", response_model_exclude_none=True)
async def list_statements_of_reasons(
    caller: App,
    item_id: Identifier | None = None,
    created_after: TimeFilter | None = None,
    created_before: TimeFilter | None = None,
    cursor: Cursor = None,
    limit: Annotated[int, Query(ge=1, le=100)] = 100,
) -> Page[Statement]:
    """The oldest first. A page's `items` are one batch for the DSA Transparency Database."""
    async with caller.services.session() as session:
        return await list_statements(session, item_id, created_after, created_before, cursor, limit)


@router.post("/items/{item_id}/authority-reports", status_code=201)
async def record_report_to_authority(caller: Senior, item_id: Id, new: NewAuthorityReport) -> AuthorityReportView:
    """Records a report that you have filed, and keeps the evidence for a year. An admin gets 403."""

    async def record(tx: Transaction) -> str:
        return (await record_authority_report(tx, item_id, new)).model_dump_json()

    return AuthorityReportView.model_validate_json(await caller.once(new, record))
