"""Functions that the pool tests run in children. Separate from the tests, so that a child need not import pytest."""

import ctypes
import os
import time

from reelgate.domain.errors import CorruptMedia, Unavailable

loaded = []


def load():
    loaded.append("model")


def fail_to_load():
    raise Unavailable("No model.")


def state():
    return os.getpid(), loaded


def refuse():
    raise CorruptMedia("Cut short.", {"at": 3})


def segfault():
    ctypes.string_at(0)


def hang_in_c(marker=None, progress=None):
    """Holds the interpreter's lock, as a stuck decoder may."""
    if marker:
        marker.write_text(str(os.getpid()))
    ctypes.PyDLL(None).sleep(600)


def report_slowly(steps, *, progress):
    for step in range(1, steps + 1):
        time.sleep(0.2)
        progress(step / steps)
    return "done"


def wait_for(marker):
    while not marker.exists():
        time.sleep(0.02)
    return "unharmed"
