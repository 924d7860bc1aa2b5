"""Back-filling items that the platform published before it used Reelgate."""

import asyncio
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from hashlib import file_digest
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlmodel import func, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import State
from reelgate.domain.errors import Invalid
from reelgate.domain.facts import RecordedDecision
from reelgate.domain.media import Asset
from reelgate.domain.review import Actor
from reelgate.domain.submission import Submission
from reelgate.media.fetch import check_source, download
from reelgate.moderation.concerns.commands.past_decision import PastDecision
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.creators.admission import is_a_post
from reelgate.moderation.items import submit, uploads
from reelgate.moderation.items.uploads import Upload
from reelgate.moderation.writer.records import read_records
from reelgate.runtime.services import Services
from reelgate.runtime.signed_links import Links
from reelgate.scanning.process_pool import ProcessPool
from reelgate.store.tables.items import Item


@dataclass(frozen=True)
class OldItem:
    submission: Submission
    files: Mapping[str, Path]
    media_url: str | None = None
    created_at: datetime | None = None
    past: PastDecision | None = None


async def import_key(old: OldItem) -> str:
    """The key is the same on every run. An item with no `external_id` is known by its fields and its files' bytes."""
    fields = old.submission
    if fields.external_id:
        return submit.import_key_of(fields)
    hashes = {name: await asyncio.to_thread(_hash, path) for name, path in old.files.items()}
    given = fields.model_dump(mode="json", exclude_defaults=True)
    return submit.import_key_of(fields, given, hashes, old.media_url, str(old.created_at))


async def known_item(
    session: AsyncSession, links: Links, old: OldItem, key: str, assets: Sequence[Asset] = ()
) -> str | None:
    """Returns the id of the same post if it was imported or uploaded before, even if it has since been erased.

    An upload that failed does not count, unless it was an import of these very `assets`, which would fail again.
    """
    items = await submit.same_post(session, links, old.submission, key)
    records, files = await read_records(session, items), [asset.sha256 for asset in assets]
    for item in items:
        same_files = files and item.imported_at and files == [asset.sha256 for asset in item.assets]
        if same_files or is_a_post(records[item.id]):
            _refuse_to_drop_the_decision(old.past, item, records[item.id])
            return item.id
    return next((post.item_id for post in await submit.expired_posts(session, links, old.submission, key)), None)


def _refuse_to_drop_the_decision(past: PastDecision | None, item: Item, record: Record) -> None:
    decided = any(isinstance(fact, RecordedDecision) for fact in record.facts)
    if past and past.made != "approved" and not (decided or item.state is State.DELETED):
        raise Invalid(f"This post is already there as {item.id}, so its decision was not stored. Make it on that item.")


async def import_item(
    services: Services, probes: ProcessPool, actor: Actor, old: OldItem, key: str, *, notices: bool = True
) -> tuple[str, bool]:
    """Returns the item's id, and whether it is new. A failure stores nothing, so the next run tries it again."""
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
            if earlier := await known_item(tx.session, tx.links, old, key, item.assets):
                return earlier, False
            await tx.session.exec(update(Item).filter_by(import_key=key).values(import_key=None))
            item.import_key, item.imported_at, item.imported_silently = key, tx.now, not notices
            item.created_at = item.published_at = old.created_at or tx.now
            await submit.accept(tx, item, old.past)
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
