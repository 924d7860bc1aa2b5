"""The media store as a folder on this machine, or on a share that every process mounts."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import BinaryIO

from reelgate.domain.errors import NotFound, Unavailable
from reelgate.store.media.keys import CHUNK_BYTES, checked_key, checked_prefix, disk_errors

_ABANDONED_AFTER = timedelta(days=1)


class FolderStore:
    def __init__(self, root: Path) -> None:
        self._root = root.absolute()
        self._unfinished = self._root / ".unfinished"
        with disk_errors():
            self._root.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._unfinished.mkdir(exist_ok=True)
            self._drop_abandoned()

    def put(self, key: str, source: Path) -> None:
        target = self._root / checked_key(key)
        with source.open("rb") as content, disk_errors():
            descriptor, draft = tempfile.mkstemp(dir=self._unfinished)
            try:
                with os.fdopen(descriptor, "wb") as copy:
                    shutil.copyfileobj(content, copy, CHUNK_BYTES)
                    copy.flush()
                    os.fsync(descriptor)
                target.parent.mkdir(parents=True, exist_ok=True)
                Path(draft).replace(target)
            finally:
                Path(draft).unlink(missing_ok=True)
            for folder in Path(key).parents:
                _sync_folder(self._root / folder)

    @contextmanager
    def local(self, key: str) -> Iterator[Path]:
        self.size(key)
        yield self._root / key

    def size(self, key: str) -> int:
        with self._open(key) as file:
            return os.fstat(file.fileno()).st_size

    def read(self, key: str, start: int, end: int) -> Iterator[bytes]:
        self.size(key)
        return self._chunks(key, start, end)

    def delete_prefix(self, prefix: str) -> None:
        with disk_errors():
            for path in self._matches(checked_prefix(prefix)):
                _remove(path)

    def list(self, prefix: str) -> Iterator[tuple[str, datetime]]:
        with disk_errors():
            for match in self._matches(prefix and checked_prefix(prefix)):
                for path, stored_at in _files(match):
                    yield path.relative_to(self._root).as_posix(), stored_at

    def check(self) -> None:
        # A share that is not mounted looks like an empty folder, which must not read as "every file is gone".
        if not os.access(self._unfinished, os.W_OK):
            raise Unavailable("The media folder is missing or cannot be written.")

    def _open(self, key: str) -> BinaryIO:
        with disk_errors():
            try:
                return (self._root / checked_key(key)).open("rb")
            except (FileNotFoundError, IsADirectoryError, NotADirectoryError):
                self.check()
                raise NotFound(f"The media store has no {key}.") from None

    def _chunks(self, key: str, start: int, end: int) -> Iterator[bytes]:
        with self._open(key) as file, disk_errors():
            file.seek(start)
            while start < end and (chunk := file.read(min(CHUNK_BYTES, end - start))):
                start += len(chunk)
                yield chunk

    def _matches(self, prefix: str) -> Iterator[Path]:
        """The files and folders whose keys all start with the prefix."""
        self.check()
        parent, _, stem = prefix.rpartition("/")
        folder = self._root / parent
        if not folder.is_dir():
            return
        if parent and not stem:
            yield folder
        else:
            yield from (path for path in folder.iterdir() if path.name.startswith(stem) and path != self._unfinished)

    def _drop_abandoned(self) -> None:
        for path, stored_at in _files(self._unfinished):
            if datetime.now(UTC) - stored_at > _ABANDONED_AFTER:
                path.unlink(missing_ok=True)


def _files(path: Path) -> Iterator[tuple[Path, datetime]]:
    with suppress(FileNotFoundError):
        if path.is_dir():
            for child in path.iterdir():
                yield from _files(child)
        else:
            yield path, datetime.fromtimestamp(path.stat().st_mtime, UTC)


def _remove(path: Path) -> None:
    with suppress(FileNotFoundError):
        if path.is_dir() and not path.is_symlink():
            for child in path.iterdir():
                _remove(child)
            path.rmdir()
        else:
            path.unlink()


def _sync_folder(folder: Path) -> None:
    """A new name survives a power cut only once the folder that holds it has been written out."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
