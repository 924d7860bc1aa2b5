"""From received files to an item that is ready to be accepted."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sqlmodel import col, delete

from reelgate.domain.banks import FrameHash
from reelgate.domain.errors import BadMedia, Invalid
from reelgate.domain.media import Asset, MediaInfo, MediaKind
from reelgate.domain.progress import Progress, unwatched
from reelgate.domain.submission import Submission
from reelgate.hashing.file_hashes import hash_file
from reelgate.media.fetch import check_source
from reelgate.media.probe.probe import probe
from reelgate.moderation.items.submit import new_item
from reelgate.policy.intake import check_intake
from reelgate.policy.schema import Policy
from reelgate.runtime.services import Services
from reelgate.scanning.process_pool import Crashed, ProcessPool, importing
from reelgate.store.tables.items import Item, OrphanedUpload

_PROBE_SECONDS = 20


@dataclass(frozen=True)
class Upload:
    """A file on local disk. Its name is ours (`media`, `overlays.0`); the sender's file name is never a path."""

    name: str
    path: Path
    sha256: str
    sent_as: str = ""


def probing_processes(count: int) -> ProcessPool:
    return ProcessPool(count, _PROBE_SECONDS, initializer=importing(__name__))


def hash_upload(path: Path, policy: Policy, progress: Progress = unwatched) -> list[FrameHash]:
    """Hashes a file for a bank. Raises BadMedia for a file that would not be accepted as an upload."""
    probe(path, policy)
    return hash_file(path, policy, progress=progress)


async def stage(
    services: Services,
    probes: ProcessPool,
    submission: Submission,
    uploads: Sequence[Upload],
    policy: Policy,
    media_url: str | None = None,
) -> Item:
    """Check the files and put them in the media store. The item is not saved yet."""
    names = [upload.name for upload in uploads]
    if media_url:
        _check_media_url(media_url, names, services)
    check_intake(submission, [*names, "media"] if media_url else names, policy)
    policy = policy.for_item(submission)
    ordered = sorted(uploads, key=lambda upload: upload.name != "media")
    assets = [await asyncio.to_thread(probed, probes, upload, submission, policy) for upload in ordered]
    item = new_item(submission, assets, services.clock())
    item.media_url = media_url
    if uploads:
        async with services.session() as session:
            session.add(OrphanedUpload(folder=item.folder, created_at=item.created_at))
            await session.commit()
        for upload in uploads:
            await asyncio.to_thread(services.media.put, item.original_key(upload.name), upload.path)
    return item


async def discard(services: Services, folder: str) -> None:
    """Delete the files of an item that was not accepted. An accepted item has no such row, so this is always safe."""
    async with services.session() as session:
        if (await session.exec(delete(OrphanedUpload).where(col(OrphanedUpload.folder) == folder))).rowcount:
            await asyncio.to_thread(services.media.delete_prefix, folder)
            await session.commit()


def _check_media_url(url: str, uploaded: Sequence[str], services: Services) -> None:
    try:
        if "media" in uploaded:
            raise Invalid("Send media or media_url, not both.")
        check_source(url, services.settings)
    except Invalid as error:
        raise Invalid(f"media_url: {error}", {"errors": [{"field": "media_url", "message": str(error)}]}) from None


def probed(probes: ProcessPool, upload: Upload, submission: Submission, policy: Policy) -> Asset:
    options = {"sponsored": submission.sponsored, "main": upload.name == "media"}
    try:
        info = probes.call(probe, upload.path, policy, any_type=policy.surface.malware_only, progress=None, **options)
    except BadMedia as error:
        raise type(error)(f"{upload.name}: {error}", {"field": upload.name}) from None
    except Crashed:
        # Not proof that the file is bad. The scan meets it again, and holds the item with the cause.
        size = upload.path.stat().st_size
        info = MediaInfo(kind=MediaKind.OTHER, format="unknown", content_type="application/octet-stream", size=size)
    return Asset(name=upload.name, sha256=upload.sha256, info=info)
