"""Submitting, reading, editing and deleting items."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, ConfigDict

from api.auth import AnyKey, App, Cursor, Id, Limit
from api.uploads import MOST_FILES, submit, view_after_verdict
from reelgate.domain.submission import Edit, Identifier, Submission
from reelgate.moderation.items import edits, erasure
from reelgate.moderation.items.queries import ItemView, item_view, search_items
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page

router = APIRouter(prefix="/v1/items", tags=["Items"])

_LONGEST_WAIT = 300
Wait = Annotated[float, Query(ge=0, allow_inf_nan=False, description="Seconds to wait for the verdict, up to 300")]


class Consent(BaseModel):
    model_config = ConfigDict(extra="forbid")

    collaborator_id: Identifier
    accepted: bool


def _request_body() -> dict[str, Any]:
    """The body is read by hand, so its schema is given by hand."""
    fields = Submission.model_json_schema(ref_template="#/components/schemas/{model}")
    del fields["$defs"]
    file = {"type": "string", "format": "binary"}
    files = {name: file if most == 1 else {"type": "array", "items": file} for name, most in MOST_FILES.items()}
    form = fields | {"properties": fields["properties"] | files}
    content = {"multipart/form-data": {"schema": form}, "application/json": {"schema": fields}}
    return {"requestBody": {"required": True, "content": content}}


@router.post("", status_code=201, openapi_extra=_request_body())
async def submit_item(caller: App, response: Response, wait: Wait = 0) -> ItemView:
    """Send the fields before the files, so that a file is cut off at its surface's own size limit."""
    item_id = await submit(caller)
    response.headers["Location"] = f"/v1/items/{item_id}"
    return await view_after_verdict(caller, item_id, min(wait, _LONGEST_WAIT))


@router.get("")
async def list_items(
    caller: AnyKey,
    creator_id: Identifier | None = None,
    external_id: Identifier | None = None,
    cursor: Cursor = None,
    limit: Limit = 50,
) -> Page[ItemView]:
    """The newest first."""
    return await search_items(
        caller.services, caller.actor, creator_id=creator_id, external_id=external_id, cursor=cursor, limit=limit
    )


@router.get("/{item_id}")
async def get_item(caller: AnyKey, item_id: Id, wait: Wait = 0) -> ItemView:
    return await view_after_verdict(caller, item_id, min(wait, _LONGEST_WAIT))


@router.patch("/{item_id}")
async def edit_item(caller: App, item_id: Id, edit: Edit, wait: Wait = 0) -> ItemView:
    """The item is hidden until its new text has a verdict."""
    await caller.once(edit, lambda tx: edits.edit(tx, item_id, edit))
    return await view_after_verdict(caller, item_id, min(wait, _LONGEST_WAIT))


@router.delete("/{item_id}")
async def delete_item(caller: App, item_id: Id) -> ItemView:
    """Hidden at once, then erased unless it is on legal hold."""

    async def delete(tx: Transaction) -> None:
        await erasure.delete_item(tx, item_id)

    await caller.once(None, delete)
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/{item_id}/consent")
async def set_consent(caller: App, item_id: Id, consent: Consent) -> ItemView:
    """A collaborator accepts their tag, or takes that back."""
    await caller.once(consent, lambda tx: edits.set_consent(tx, item_id, **consent.model_dump()))
    return await item_view(caller.services, item_id, caller.actor)
