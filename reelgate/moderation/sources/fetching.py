"""The fetch step: copy an item's `media_url` into the media store. Only that copy is ever scanned or served."""

import asyncio
from datetime import timedelta
from pathlib import Path
from tempfile import TemporaryDirectory

import structlog

from reelgate.domain.errors import BadMedia, Invalid
from reelgate.domain.media import Asset
from reelgate.media.fetch import SourceUnavailable, check_source, download
from reelgate.moderation.items.uploads import Upload, probed
from reelgate.runtime.services import Services
from reelgate.scanning.process_pool import ProcessPool
from reelgate.store.tables.items import Item

log = structlog.get_logger()

_RETRIED_FOR = timedelta(days=1)


async def fetch_media(services: Services, probes: ProcessPool, storing: asyncio.Semaphore, item_id: str) -> None:
    """Raises to be retried: for a day if the source is at fault, and without end if Postgres or the store is."""
    async with services.session() as session:
        item = await session.get_one(Item, item_id)
        policy = (await services.policy(session))[1].for_item(item.submission)
    if item.media_url is None:
        return
    with TemporaryDirectory(prefix="fetch-", dir=services.settings.scratch_dir) as folder:
        path = Path(folder) / "media"
        result: Asset | str
        try:
            _require_listed(item.media_url, services)
            upload = Upload("media", path, await download(item.media_url, path, policy, services.settings))
            result = await asyncio.to_thread(probed, probes, upload, item.submission, policy)
        except (BadMedia, SourceUnavailable) as error:
            if isinstance(error, SourceUnavailable) and services.clock() < item.received_at + _RETRIED_FOR:
                raise
            result = str(error)
        # It holds a database connection while it waits for the media store, and other steps need the rest.
        async with storing:
            await _store(services, item_id, path, result)


def _require_listed(url: str, services: Services) -> None:
    """The API accepted the address, so if this worker does not, the fault is in its settings."""
    try:
        check_source(url, services.settings)
    except Invalid:
        raise SourceUnavailable("The address is not allowed by the worker's REELGATE_MEDIA_URL_* settings.") from None


async def _store(services: Services, item_id: str, path: Path, result: Asset | str) -> None:
    """It runs under the item's lock, so that a late repeat of this step cannot replace a file that has been scanned."""
    async with services.transaction() as tx:
        item = await tx.item(item_id)
        if item.media_url is None:
            return
        # A signed address is a credential, so it is kept no longer than it is needed.
        item.media_url = None
        if isinstance(result, str):
            item.fetch_error = result
            tx.record(item, "fetch_failed", {"cause": result})
            log.warning("media not fetched")
            return
        await asyncio.to_thread(services.media.put, item.original_key(result.name), path)
        item.assets = [result, *item.assets]
        tx.record(item, "fetched", sha256=result.sha256, size=result.info.size)
