"""Letting Whisper's encoder reuse its memory. This does nothing outside glibc.

Each layer takes and frees a block of 70 MB or more. glibc maps such a block afresh every time, and the page faults
can cost almost as much as the arithmetic.
"""

import ctypes
import platform
from collections.abc import Iterator
from contextlib import contextmanager

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_MMAP_MAX, _M_ARENA_MAX = -1, -3, -4, -8
_USUAL_MMAP_MAX = 65_536
_LARGEST_UNMAPPED = 32 * 2**20
_KEPT_FREE = 192 * 2**20

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None


def share_one_heap() -> None:
    """For threads that start later. A thread's own heap is too small for the block."""
    _set(_M_ARENA_MAX, 1)


@contextmanager
def reusing_memory() -> Iterator[None]:
    # Setting any of these stops glibc from raising its threshold by itself, so it is put where that would end.
    _set(_M_MMAP_THRESHOLD, _LARGEST_UNMAPPED)
    _set(_M_TRIM_THRESHOLD, _KEPT_FREE)
    _set(_M_MMAP_MAX, 0)
    try:
        yield
    finally:
        _set(_M_MMAP_MAX, _USUAL_MMAP_MAX)


def _set(option: int, value: int) -> None:
    if _GLIBC:
        _GLIBC.mallopt(option, value)
