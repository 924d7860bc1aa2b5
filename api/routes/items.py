"""Submitting, reading, editing and deleting items."""

from typing import Annotated, Any

from fastapi import APIRouter, Query, Response

from api.auth import AnyKey, App, Cursor, Id, Limit
from api.openapi import body_schema
from api.uploads import MAX_FILES, submit, view_after_verdict
from reelgate.domain.enums import Category, State, Surface
from reelgate.domain.submission import Edit, Identifier, Input, SubmissionWithUrl
from reelgate.moderation.items import edits, erasure
from reelgate.moderation.review.item_views import ItemView, item_view, page_of_hits, search_items
from reelgate.moderation.search.filters import ItemFilter
from reelgate.moderation.search.sight import Sight, find_by_sight
from reelgate.runtime.transaction import Transaction
from reelgate.store.paging import Page, TimeFilter

router = APIRouter(prefix="/v1/items", tags=["Items"])

_LONGEST_WAIT = 300
Wait = Annotated[float, Query(ge=0, allow_inf_nan=False, description="Seconds to wait for the verdict, up to 300")]


class Consent(Input):
    collaborator_id: Identifier
    accepted: bool


def _request_body() -> dict[str, Any]:
    """FastAPI cannot derive this, as the route reads its own body to stream the files."""
    fields, example = body_schema(SubmissionWithUrl), {"creator_id": "ana", "caption": "Morning at the harbour"}
    file = {"type": "string", "format": "binary"}
    files = {name: file if count == 1 else {"type": "array", "items": file} for name, count in MAX_FILES.items()}
    # Swagger UI fills a form field that has no example with a made-up value, and sends it.
    empty: dict[str | None, Any] = {"array": [], "object": {}}
    shown = {
        name: field | {"example": example.get(name, field.get("default") or empty.get(field.get("type"), ""))}
        for name, field in (fields["properties"] | files).items()
    }
    form = {"schema": fields | {"properties": shown}}
    content = {"multipart/form-data": form, "application/json": {"schema": fields, "example": example}}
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
    q: Annotated[
        Identifier | None, Query(description='Words typed, heard or shown. Also `"a phrase"`, `prefix*` and `-not`')
    ] = None,
    shows: Annotated[Identifier | None, Query(description="What a picture or frame shows. For staff only")] = None,
    like: Annotated[
        Identifier | None, Query(description="An item's id, for items that look alike. For staff only")
    ] = None,
    exact: Annotated[bool, Query(description="Compare every stored frame, however long that takes")] = False,
    creator_id: Identifier | None = None,
    external_id: Identifier | None = None,
    state: Annotated[list[State] | None, Query(description="Repeat it for several states")] = None,
    category: Category | None = None,
    surface: Surface | None = None,
    decided_by: Annotated[Identifier | None, Query(description="A moderator's name. For staff only")] = None,
    created_after: TimeFilter | None = None,
    created_before: TimeFilter | None = None,
    changed_after: Annotated[TimeFilter | None, Query(description="Items with an event after this")] = None,
    cursor: Cursor = None,
    limit: Limit = 50,
) -> Page[ItemView]:
    """Items in the order they were submitted, the latest first. An unknown filter is 422.

    With `shows` or `like`, the best match is first. With those, `q`, `category` or `decided_by`, only a senior
    gets child-safety items and intimate images.
    """
    wanted = ItemFilter(
        words=q,
        creator_id=creator_id,
        external_id=external_id,
        states=state or (),
        category=category,
        surface=surface,
        decided_by=decided_by,
        created_after=created_after,
        created_before=created_before,
        changed_after=changed_after,
    )
    services, actor = caller.services, caller.actor
    if shows is None and like is None:
        return await search_items(services, actor, wanted, cursor, limit)
    sight, embed = Sight(shows, like, exact), caller.runtime.query_model.embed
    found = await find_by_sight(services, actor, sight, wanted, cursor, limit, embed)
    return await page_of_hits(services, actor, found.hits, limit)


@router.get("/{item_id}")
async def get_item(caller: AnyKey, item_id: Id, wait: Wait = 0) -> ItemView:
    return await view_after_verdict(caller, item_id, min(wait, _LONGEST_WAIT))


@router.patch("/{item_id}")
async def edit_item(caller: App, item_id: Id, edit: Edit, wait: Wait = 0) -> ItemView:
    """The item is hidden until its new text has a verdict."""
    await caller.once(edit, lambda tx: edits.edit(tx, item_id, edit, caller.runtime.backlog))
    return await view_after_verdict(caller, item_id, min(wait, _LONGEST_WAIT))


@router.delete("/{item_id}")
async def delete_item(caller: App, item_id: Id) -> ItemView:
    """The item is hidden at once, then erased unless it is on legal hold."""

    async def delete(tx: Transaction) -> None:
        await erasure.delete_item(tx, item_id)

    await caller.once(None, delete)
    return await item_view(caller.services, item_id, caller.actor)


@router.post("/{item_id}/consent")
async def set_consent(caller: App, item_id: Id, consent: Consent) -> ItemView:
    """A collaborator accepts their tag, or withdraws their consent."""
    await caller.once(consent, lambda tx: edits.set_consent(tx, item_id, **consent.model_dump()))
    return await item_view(caller.services, item_id, caller.actor)
