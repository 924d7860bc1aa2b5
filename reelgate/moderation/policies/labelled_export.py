"""Decided items as a ZIP file that holds input for `reelgate evaluate`."""

import asyncio
import json
import mimetypes
import zipfile
from collections.abc import Sequence
from datetime import timedelta
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field

from reelgate.domain.enums import Category, Level, State
from reelgate.domain.errors import NotFound
from reelgate.domain.media import MediaKind, RenditionKind
from reelgate.domain.review import Actor
from reelgate.domain.submission import Identifier
from reelgate.moderation.concerns.history import was_ever_intimate
from reelgate.moderation.policies.labels import decided_items, label_of
from reelgate.moderation.privacy.access import Part, Sensitivity, check_read
from reelgate.moderation.serving.renditions import rendition_of
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies
from reelgate.runtime.services import Services
from reelgate.store.media import MediaStore
from reelgate.store.paging import cursor_at, read_cursor
from reelgate.store.tables.items import Item

MAX_BYTES = 2 * 2**30
_PERSONAL = {"creator_id", "external_id", "collaborators", "metadata"}


class ExportRequest(BaseModel):
    days: int = Field(default=30, ge=1, le=366)
    limit: int = Field(default=1000, ge=1, le=10_000)
    cursor: str | None = Field(default=None, max_length=1000)
    child_safety: bool = Field(default=False, description="Include child-safety items. Only a senior may")


async def export_labelled(services: Services, actor: Actor, wanted: ExportRequest, target: Path) -> None:
    """The newest items first. `export.json` has the cursor that goes on with older ones."""
    check_read(actor, Part.CONTENT, Sensitivity(confidential=wanted.child_safety))
    since = services.clock() - timedelta(days=wanted.days)
    before = read_cursor(wanted.cursor, Identifier) if wanted.cursor else None
    rows: list[tuple[Item, frozenset[Category]]] = []
    size, next_cursor = 0, None
    async with services.session() as session:
        policies = await services.policies(session)
        async for item, record in decided_items(session, actor, since, before):
            if (item.child_safety and not wanted.child_safety) or was_ever_intimate(record.history):
                continue
            gone = item.state is State.DELETED or (item.assets and item.media_erased_at)
            if gone or (label := label_of(item, record)) is None:
                continue
            size += sum(asset.info.size for asset in item.assets)
            if len(rows) == wanted.limit or (rows and size > MAX_BYTES):
                next_cursor = cursor_at(rows[-1][0].id)
                break
            rows.append((item, label))
    async with services.transaction(actor) as tx:
        ids = [item.id for item, _ in rows]
        tx.record(None, "decisions_exported", items=ids, days=wanted.days, child_safety=wanted.child_safety)
    await asyncio.to_thread(_write, services.media, policies, rows, next_cursor, target)


def _write(
    media: MediaStore,
    policies: Policies,
    rows: Sequence[tuple[Item, frozenset[Category]]],
    next_cursor: str | None,
    target: Path,
) -> None:
    lines, missing = [], []
    with zipfile.ZipFile(target, "w") as bundle:
        for item, label in rows:
            try:
                files = _with_files(media, item, policies.for_item(item), bundle)
            except NotFound:
                missing.append(item.id)
            else:
                lines.append(
                    json.dumps(_fields(item) | files | {"labels": sorted(map(str, label)) or [Level.SAFE.value]}) + "\n"
                )
        bundle.writestr("labels.jsonl", "".join(lines), zipfile.ZIP_DEFLATED)
        about = {"items": len(lines), "files_missing": missing, "next_cursor": next_cursor}
        bundle.writestr("export.json", json.dumps(about, indent=1))


def _fields(item: Item) -> dict[str, Any]:
    fields = item.submission.model_dump(mode="json", exclude_defaults=True, exclude=_PERSONAL)
    for message in fields.get("messages", ()):
        message["sender_id"] = "creator" if message["sender_id"] == item.creator_id else "other"
    return {"external_id": item.id, "creator_id": "creator"} | fields


def _with_files(media: MediaStore, item: Item, policy: Policy, bundle: zipfile.ZipFile) -> dict[str, Any]:
    """Adds renditions and not originals, because an upload's own metadata can say where it was taken."""
    files: dict[str, Any] = {}
    for asset in item.assets:
        copies = (rendition_of(item, asset.name, kind, policy) for kind in (RenditionKind.REVIEW, RenditionKind.PUBLIC))
        made = next((copy for copy in copies if copy and copy.key), None)
        if not (made and made.key) or asset.info.kind is MediaKind.OTHER:
            raise NotFound("There is no copy without metadata.")
        name = f"files/{item.id}/{asset.name}{mimetypes.guess_extension(made.content_type) or ''}"
        with media.local(made.key) as path:
            bundle.write(path, name)
        field, numbered, _ = asset.name.partition(".")
        files[field] = [*files.get(field, ()), name] if numbered else name
    return files
