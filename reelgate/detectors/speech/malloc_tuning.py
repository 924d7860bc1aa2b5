"""Tune glibc's malloc so that Whisper's encoder reuses its buffers. This does nothing on other C libraries.

Each layer allocates and frees a block of 70 MB or more. glibc maps such a block afresh every time, and the page faults
can cost almost as much as the arithmetic.
"""

import ctypes
import platform
from collections.abc import Iterator
from contextlib import contextmanager

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_MMAP_MAX, _M_ARENA_MAX = -1, -3, -4, -8
_DEFAULT_MMAP_MAX = 65_536
_MMAP_THRESHOLD = 32 * 2**20
_TRIM_THRESHOLD = 192 * 2**20

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def use_one_arena() -> None:
    """Make threads that start later use the main arena. A per-thread arena is too small for the encoder's blocks."""
    _set(_M_ARENA_MAX, 1)


@contextmanager
def reusing_memory() -> Iterator[None]:
    # Setting any of these turns off glibc's dynamic mmap threshold, so fix the threshold at its dynamic maximum.
    _set(_M_MMAP_THRESHOLD, _MMAP_THRESHOLD)
    _set(_M_TRIM_THRESHOLD, _TRIM_THRESHOLD)
    _set(_M_MMAP_MAX, 0)
    try:
        yield
    finally:
        _set(_M_MMAP_MAX, _DEFAULT_MMAP_MAX)


def _set(option: int, value: int) -> None:
    if _GLIBC:
        _GLIBC.mallopt(option, value)
