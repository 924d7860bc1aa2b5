"""Ending a child process when its parent ends, even by SIGKILL."""

import ctypes
import sys

_PR_SET_PDEATHSIG = 1
_prctl = ctypes.CDLL(None).prctl if sys.platform == "linux" else None


def signal_when_orphaned(number: int) -> None:
    """Called in the child. Linux sends the signal when the *thread* that started it ends; other systems never do."""
    if _prctl:
        _prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(number))
