"""Where assets and renditions are kept: a folder, or any S3."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from datetime import datetime
from pathlib import Path
from typing import Protocol

from reelgate.domain.errors import Invalid
from reelgate.system.settings import Settings


class MediaStore(Protocol):
    """Every method blocks. A missing key raises NotFound, an outage Unavailable and a full disk StorageFull.

    Keys are names joined by slashes, and no key may be the folder of another. A prefix is matched as text.
    """

    def put(self, key: str, source: Path) -> None:
        """Stores a copy, durably. A reader sees the old content or the new, never a part."""

    def local(self, key: str) -> AbstractContextManager[Path]:
        """A file to read, not to change, while the context is open."""

    def size(self, key: str) -> int: ...

    def read(self, key: str, start: int, end: int) -> Iterator[bytes]:
        """The bytes from `start` up to but not including `end`. A missing key raises before the first is asked for."""

    def delete_prefix(self, prefix: str) -> None: ...

    def list(self, prefix: str) -> Iterator[tuple[str, datetime]]:
        """Each key with the time at which it was stored, in no promised order."""

    def check(self) -> None:
        """Raises if the store cannot be reached."""


def open_media_store(settings: Settings) -> MediaStore:
    if settings.s3_bucket:
        from reelgate.store.media.s3 import S3Store

        return S3Store(settings)
    if settings.media_dir:
        from reelgate.store.media.folder import FolderStore

        return FolderStore(settings.media_dir)
    raise Invalid("No media store is set. Set REELGATE_S3_BUCKET, or REELGATE_MEDIA_DIR for a folder.")
