"""Uploads that go from a phone to Reelgate, without passing through the platform's backend."""

from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel

from api.auth import App, Caller, Id, runtime_of
from api.middleware import allow_any_origin
from api.multipart import read_single_file
from api.uploads import commit, scratch_folder, upload_limit
from reelgate.domain.enums import Role
from reelgate.domain.review import Actor
from reelgate.domain.submission import Submission
from reelgate.moderation.items import uploads
from reelgate.moderation.sources import upload_links
from reelgate.moderation.sources.upload_links import UploadLinkView
from reelgate.runtime.transaction import Transaction

router = APIRouter(tags=["Items"])

_PATH = "/uploads/{link_id}/{signature}"
_FILE = {"type": "string", "format": "binary"}
_FORM = {"type": "object", "properties": {"media": _FILE}, "required": ["media"]}
_CONTENT = {"application/octet-stream": {"schema": _FILE}, "multipart/form-data": {"schema": _FORM}}
_BODY: dict[str, Any] = {"requestBody": {"required": True, "content": _CONTENT}}


class Uploaded(BaseModel):
    """A phone learns nothing of the verdict, against which a creator could tune uploads."""

    id: str


@router.post("/v1/upload-links", status_code=201)
async def create_upload_link(
    caller: App, submission: Submission, expires_in: Annotated[int, Query(ge=1, le=3600, description="Seconds")] = 900
) -> UploadLinkView:
    """Takes an item's fields. The item is made when a file is sent to the link, which works once."""

    async def create(tx: Transaction) -> str:
        return (await upload_links.create_link(tx, submission, expires_in)).model_dump_json()

    content = [submission.model_dump(exclude_defaults=True), expires_in]
    return UploadLinkView.model_validate_json(await caller.once(content, create))


@router.options(_PATH, status_code=204, include_in_schema=False)
async def allow_upload_from_a_page(request: Request) -> Response:
    allow_any_origin(request.scope)
    allowed = {"Access-Control-Allow-Methods": "PUT, POST", "Access-Control-Allow-Headers": "*"}
    return Response(status_code=204, headers=allowed)


@router.post(_PATH, status_code=201, include_in_schema=False)
@router.put(_PATH, status_code=201, openapi_extra=_BODY)
async def upload_to_link(request: Request, link_id: Id, signature: Id) -> Uploaded:
    """PUT or POST the file to the link's `url`, as the body or as the form field `media`.

    A refused file does not use the link up. A used link is 409, with its `item_id`; an expired one is 410.
    """
    allow_any_origin(request.scope)
    runtime = runtime_of(request)
    services = runtime.services
    async with services.session() as session:
        submission, maker = await upload_links.open_link(session, services.links, link_id, signature, services.clock())
        await runtime.backlog.admit(session, submission.creator_id, services.settings.max_backlog, services.clock())
        _, policy = await services.policy(session)
    with scratch_folder(services.settings) as folder:
        file = await read_single_file(request, folder, partial(upload_limit, policy.for_item(submission)))
        item = await uploads.stage(services, runtime.probes, submission, [file], policy)
    caller = Caller(Actor(name=maker, role=Role.APP), request)
    return Uploaded(id=await commit(caller, None, item, lambda tx: upload_links.use_link(tx, link_id, item)))
