"""What both media stores accept as a key, and how they report a failing disk."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from reelgate.domain.errors import Invalid, StorageFull, Unavailable, is_disk_full

CHUNK_BYTES = 256 * 1024
_NAME = re.compile(r"[^./\\\x00-\x1f][^/\\\x00-\x1f]*")


def checked_key(key: str) -> str:
    """No name starts with a dot, so that a key can neither escape the media folder nor name an unfinished file."""
    if not all(_NAME.fullmatch(name) for name in key.split("/")):
        raise Invalid(f"{key!r} is not a media key.")
    return key


def checked_prefix(prefix: str) -> str:
    checked_key(prefix.removesuffix("/"))
    return prefix


@contextmanager
def disk_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if is_disk_full(error):
            raise StorageFull("The disk that holds media is full.") from error
        raise Unavailable(f"The disk that holds media cannot be used: {error.strerror or error}.") from error
