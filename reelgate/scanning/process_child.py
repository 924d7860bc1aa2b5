"""A child process of `ProcessPool`: runs one request at a time until its parent exits."""

import os
import pickle
import resource
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from enum import Enum, auto
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any, NamedTuple

import structlog

from reelgate.domain.errors import ReelgateError, StorageFull, is_disk_full
from reelgate.system.logs import configure_logging
from reelgate.system.parent_watch import signal_when_orphaned

_RELAY_SECONDS = 0.05


class Request(NamedTuple):
    function: Callable[..., object] | None
    args: tuple[Any, ...]
    kwargs: dict[str, Any]
    relay_progress: bool


class Reply(Enum):
    PROGRESS = auto()
    RESULT = auto()
    KNOWN_ERROR = auto()
    UNEXPECTED_ERROR = auto()


class _Relay:
    """The progress callback of one call. Several threads may use it, and one may outlive the call."""

    def __init__(self, pipe: Connection) -> None:
        self._pipe = pipe
        self._lock = threading.Lock()
        self._muted_until = 0.0

    def __call__(self, fraction: float) -> None:
        with self._lock:
            if (now := time.monotonic()) >= self._muted_until:
                self._muted_until = now + _RELAY_SECONDS
                self._pipe.send((Reply.PROGRESS, float(fraction)))

    def finish(self, outcome: bytes) -> None:
        with self._lock:
            self._muted_until = float("inf")
            self._pipe.send_bytes(outcome)


def _outcome(message: bytes, relay: _Relay) -> bytes:
    try:
        function, args, kwargs, relay_progress = pickle.loads(message)
        if relay_progress:
            kwargs["progress"] = relay
        return pickle.dumps((Reply.RESULT, function(*args, **kwargs) if function else None))
    except Exception as error:
        if is_disk_full(error):
            return pickle.dumps((Reply.KNOWN_ERROR, StorageFull("The disk for files in progress is full.")))
        if isinstance(error, ReelgateError):
            return pickle.dumps((Reply.KNOWN_ERROR, error))
        structlog.get_logger(__name__).exception("isolated_call_failed")
        # The message may quote the file, and this cause ends up in workflow histories.
        return pickle.dumps((Reply.UNEXPECTED_ERROR, type(error).__name__))


def _exit_when_orphaned(parent: int) -> None:
    """For systems that cannot signal an orphan."""
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(1)


def serve(descriptor: int, nice: int) -> None:
    signal_when_orphaned(signal.SIGKILL)
    os.nice(nice)
    threading.Thread(target=_exit_when_orphaned, args=[os.getppid()], daemon=True).start()
    # A signal to the whole group is for the parent, which decides whether a call may finish.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    # A core file would be a copy of someone's upload.
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # The OOM killer should choose this process over its parent, so that only one file's scan fails.
    with suppress(OSError):
        Path("/proc/self/oom_score_adj").write_text("1000")
    configure_logging()
    pipe = Connection(descriptor)
    try:
        while True:
            relay = _Relay(pipe)
            relay.finish(_outcome(pipe.recv_bytes(), relay))
    except (EOFError, OSError):
        os._exit(0)


if __name__ == "__main__":
    # Replies are pickled by name, and the parent knows this module by its real one.
    from reelgate.scanning import process_child

    process_child.serve(int(sys.argv[1]), int(sys.argv[2]))
