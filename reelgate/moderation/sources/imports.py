"""Back-filling items that the platform published before it used Reelgate."""

import asyncio
import json
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from hashlib import file_digest, sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import Invalid
from reelgate.domain.review import Actor
from reelgate.domain.submission import Submission
from reelgate.media.fetch import check_source, download
from reelgate.moderation.items import submit, uploads
from reelgate.moderation.items.uploads import Upload
from reelgate.runtime.services import Services
from reelgate.scanning.process_pool import ProcessPool
from reelgate.store.tables.items import Item


@dataclass(frozen=True)
class OldItem:
    submission: Submission
    files: Mapping[str, Path]
    media_url: str | None = None
    created_at: datetime | None = None


async def import_key(old: OldItem) -> str:
    """The same on every run. An item with no `external_id` is known by its fields and its files' bytes."""
    fields = old.submission
    parts: list[object] = [fields.creator_id, fields.surface, fields.external_id]
    if fields.external_id is None:
        hashes = {name: await asyncio.to_thread(_hash, path) for name, path in old.files.items()}
        parts += [fields.model_dump(mode="json", exclude_defaults=True), hashes, old.media_url, str(old.created_at)]
    return sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


async def known_item(session: AsyncSession, old: OldItem, key: str) -> str | None:
    """One that was imported before, even if it has since been erased, or that was submitted through the API."""
    fields, same = old.submission, col(Item.import_key) == key
    if fields.external_id:
        same |= (
            (col(Item.external_id) == fields.external_id)
            & (col(Item.creator_id) == fields.creator_id)
            & (col(Item.surface) == fields.surface)
        )
    return (await session.exec(select(Item.id).where(same).limit(1))).first()


async def import_item(
    services: Services, probes: ProcessPool, actor: Actor, old: OldItem, key: str
) -> tuple[str, bool]:
    """The item's id, and whether it is new. A failure stores nothing, so the next run tries the item again."""
    if old.created_at and old.created_at > services.clock():
        raise Invalid("created_at is in the future.")
    async with services.session() as session:
        _, policy = await services.policy(session)
    files = [Upload(name, path, await asyncio.to_thread(_hash, path)) for name, path in old.files.items()]
    with TemporaryDirectory(prefix="import-", dir=services.settings.scratch_dir) as folder:
        if old.media_url:
            check_source(old.media_url, services.settings)
            path, resolved = Path(folder) / "media", policy.for_item(old.submission)
            files.append(Upload("media", path, await download(old.media_url, path, resolved, services.settings)))
        item = await uploads.stage(services, probes, old.submission, files, policy)
    try:
        async with services.transaction(actor) as tx:
            # Two runs at once would otherwise both find the item missing.
            await tx.session.exec(select(func.pg_advisory_xact_lock(func.hashtextextended(key, 0))))
            if earlier := await known_item(tx.session, old, key):
                return earlier, False
            item.import_key, item.imported_at = key, tx.now
            item.created_at = item.published_at = old.created_at or tx.now
            await submit.accept_import(tx, item)
        return item.id, True
    finally:
        if files:
            with suppress(Exception):
                await uploads.discard(services, item.folder)


def _hash(path: Path) -> str:
    try:
        # Opening a pipe or a device could wait for ever.
        if not path.is_file():
            raise Invalid(f"{path}: {'not a regular file' if path.exists() else 'no such file'}.")
        with path.open("rb") as file:
            return file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise Invalid(f"{path}: {error.strerror}.") from None
