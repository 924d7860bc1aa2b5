"""Reads a submission from a request, stores its files and commits the item."""

import asyncio
import json
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from urllib.parse import parse_qs

import structlog
from fastapi import Request
from pydantic import ValidationError

from api.auth import Caller
from api.multipart import MAX_PARTS, Fields, read_multipart
from api.problems import invalid
from reelgate.domain.errors import Invalid, TooLarge, UnsupportedMedia
from reelgate.domain.submission import FILE_FIELDS, Submission, SubmissionWithUrl
from reelgate.media.fetch import size_limit
from reelgate.moderation.items import submit as intake
from reelgate.moderation.items import uploads
from reelgate.moderation.items.publishing import result_is_pending
from reelgate.moderation.items.uploads import Upload
from reelgate.moderation.review.item_views import ItemView, item_view
from reelgate.policy.schema import Policy
from reelgate.runtime import idempotency
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item
from reelgate.system.settings import Settings

log = structlog.get_logger()

MAX_FILES = {name: 1 if name == "media" else 20 for name in FILE_FIELDS}
_POLL_SECONDS = 3
_LISTS = ("hashtags", "badges", "collaborators", "documents", "manifest", "messages")
_OF_OBJECTS = ("documents", "manifest", "messages")


@contextmanager
def scratch_folder(settings: Settings) -> Iterator[Path]:
    with TemporaryDirectory(prefix="upload-", dir=settings.scratch_dir) as name:
        yield Path(name)


async def submit(caller: Caller) -> str:
    """The id of the new item, or of the one that an earlier request with the same key made."""
    services = caller.services
    async with services.reader() as session:
        _, policy = await services.policy(session)
    with scratch_folder(services.settings) as folder:
        submission, files = await read_submission(caller.request, folder, policy)
        content = [submission.model_dump(exclude_defaults=True), {file.name: file.sha256 for file in files}]
        async with services.reader() as session:
            if (key := caller.scoped_key(content)) and (earlier := await idempotency.earlier_result(session, key)):
                return earlier
            await caller.runtime.backlog.admit(
                session, submission.creator_id, services.settings.max_backlog, services.clock()
            )
        probes = caller.runtime.probes
        item = await uploads.stage(services, probes, submission.fields(), files, policy, submission.media_url)
    return await commit(caller, content, item, lambda tx: intake.accept(tx, item))


async def commit(caller: Caller, content: Any, item: Item, accept: Callable[[Transaction], Awaitable[None]]) -> str:
    """Commit a staged item, or delete its files if it is refused or repeats an earlier request."""

    async def accepted(tx: Transaction) -> str:
        await accept(tx)
        return item.id

    item_id = None
    try:
        item_id = await caller.once(content, accepted)
    finally:
        if item_id != item.id and item.assets:
            with suppress(Exception):
                await uploads.discard(caller.services, item.folder)
    log.info("item accepted", item_id=item_id, surface=item.surface.value)
    return item_id


async def view_after_verdict(caller: Caller, item_id: str, wait: float) -> ItemView:
    """The item as soon as it has a verdict, and is live if nothing delays that, or as it is after `wait` seconds."""
    loop, services = asyncio.get_running_loop(), caller.services
    deadline = loop.time() + wait
    with caller.runtime.verdicts.of(item_id) as stored:
        while loop.time() < deadline:
            stored.clear()
            async with services.reader() as session:
                item, policies = await services.item_and_policies(session, item_id)
            if not result_is_pending(item, policies.for_item(item), services.clock()):
                break
            with suppress(TimeoutError):
                await asyncio.wait_for(stored.wait(), min(_POLL_SECONDS, deadline - loop.time()))
    return await item_view(services, item_id, caller.actor)


async def read_submission(request: Request, folder: Path, policy: Policy) -> tuple[SubmissionWithUrl, list[Upload]]:
    content_type = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    files: list[Upload] = []
    if content_type == "multipart/form-data":
        fields, files = await read_multipart(request, folder, MAX_FILES, partial(upload_limit, policy))
        values = _from_form(fields)
    elif content_type not in ("", "application/json", "application/x-www-form-urlencoded"):
        raise UnsupportedMedia("Send multipart/form-data, with the file in the field `media`, or application/json.")
    elif content_type == "application/json" or (await request.body()).lstrip().startswith(b"{"):
        values = from_json(await request.body(), "The body")
    else:
        values = _from_form(_url_encoded(await request.body()))
    if not isinstance(values, dict):
        raise Invalid("The body must be a JSON object.")
    if named := [name for name in FILE_FIELDS if values.get(name)]:
        raise Invalid(f"{named[0]}: send a file in a multipart/form-data request, or an address as media_url.")
    try:
        given = {key: value for key, value in values.items() if value is not None}
        return SubmissionWithUrl.model_validate(given), files
    except ValidationError as error:
        raise invalid(error.errors()) from None


def upload_limit(policy: Policy, head: Path, fields: Fields) -> tuple[int, str]:
    """A file that comes before the fields gets the limits of a reel. The probe then applies the exact ones."""
    with suppress(ValidationError):
        so_far = {name: fields[name][0] for name in ("surface", "city", "creator_role") if fields.get(name, [""])[0]}
        policy = policy.for_item(Submission.model_validate({"creator_id": "unknown"} | so_far))
    return size_limit(head, policy)


def from_json(text: str | bytes, what: str) -> Any:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        raise Invalid(f"{what} is not valid JSON.") from None


def _url_encoded(body: bytes) -> Fields:
    try:
        return parse_qs(body.decode(errors="replace"), max_num_fields=MAX_PARTS)
    except ValueError:
        raise TooLarge(f"The form has more than {MAX_PARTS} fields.") from None


def _from_form(fields: Fields) -> dict[str, Any]:
    """A list is a repeated field, or one field holding a JSON array."""
    values: dict[str, Any] = {}
    for name, given in fields.items():
        if name in _LISTS:
            values[name] = [entry for text in given if text.strip() for entry in _entries(name, text)]
        elif len(given) > 1:
            raise Invalid(f"{name[:60]}: given more than once.")
        elif given[0]:
            values[name] = from_json(given[0], "The field metadata") if name == "metadata" else given[0]
    return values


def _entries(name: str, text: str) -> list[Any]:
    if name in _OF_OBJECTS or text.lstrip().startswith("["):
        parsed = from_json(text, f"The field {name}")
        return parsed if isinstance(parsed, list) else [parsed]
    return text.replace(",", " ").split() if name == "hashtags" else [part.strip() for part in text.split(",")]
