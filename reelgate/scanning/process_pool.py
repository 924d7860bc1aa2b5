"""Runs decoders and models in child processes, so that a file that crashes or hangs one fails only its own call.

`concurrent.futures` and `pebble` have no channel for progress, so they cannot tell a long scan from a hung one.
"""

import os
import queue
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from importlib import import_module
from multiprocessing.connection import Pipe
from typing import Any, TypeVar, cast

from reelgate.domain.errors import ReelgateError, Unavailable
from reelgate.scanning.process_child import Reply, Request

T = TypeVar("T")
_Progress = Callable[[float], None]
_HEARTBEAT_SECONDS = 1.0


class Crashed(ReelgateError):
    """The call died, hung, or raised something that is not a ReelgateError."""

    status, code = 500, "crashed"


class _Child:
    def __init__(self, nice: int, initializer: Callable[[], object] | None) -> None:
        self._pipe, theirs = Pipe()
        with theirs:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", "reelgate.scanning.process_child", str(theirs.fileno()), str(nice)],
                stdin=subprocess.DEVNULL,
                pass_fds=[theirs.fileno()],
                env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
            )
        self._ready = False
        self._busy = True
        self.initializer_error: ReelgateError | None = None
        self._pipe.send(Request(initializer, (), {}, relay_progress=False))

    @property
    def usable(self) -> bool:
        return self._process.poll() is None and not (self._ready and self._busy)

    def wait_ready(self, progress: _Progress | None) -> None:
        """The initializer has no time limit, as it may be fetching models."""
        if not self._ready:
            reply, value = self._await_outcome(progress, stall_seconds=float("inf"))
            self._ready = True
            self.initializer_error = None if reply is Reply.RESULT else _error(reply, value)

    def run(self, request: Request, progress: _Progress | None, stall_seconds: float) -> Any:
        try:
            self._pipe.send(request)
        except OSError:
            raise self._crash_error() from None
        self._busy = True
        reply, value = self._await_outcome(progress, stall_seconds)
        if reply is not Reply.RESULT:
            raise _error(reply, value)
        return value

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()

    def _await_outcome(self, progress: _Progress | None, stall_seconds: float) -> tuple[Reply, Any]:
        fraction, progress_at = 0.0, time.monotonic()
        while True:
            if self._pipe.poll(min(_HEARTBEAT_SECONDS, stall_seconds)):
                try:
                    reply, value = self._pipe.recv()
                except (EOFError, OSError):
                    raise self._crash_error() from None
                if reply is not Reply.PROGRESS:
                    self._busy = False
                    return reply, value
                fraction, progress_at = value, time.monotonic()
            elif time.monotonic() - progress_at >= stall_seconds:
                raise Crashed(f"The scan made no progress for {stall_seconds:g} seconds and was stopped.")
            if progress:
                progress(fraction)

    def _crash_error(self) -> Crashed:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(timeout=2)
        self.kill()
        status = self._process.returncode
        cause = f"signal {-status} ({signal.strsignal(-status)})" if status < 0 else f"exit status {status}"
        return Crashed(f"The scanning process ended with {cause}.")


def _error(reply: Reply, value: Any) -> ReelgateError:
    return cast(ReelgateError, value) if reply is Reply.KNOWN_ERROR else Crashed(f"The scan failed with {value}.")


def _import(module: str) -> None:
    import_module(module)


def importing(module: str) -> Callable[[], object]:
    """An initializer that spares a child's first call the import."""
    return partial(_import, module)


class ProcessPool:
    """A pool of long-lived children. Any thread may call it; a call waits while every child is busy."""

    def __init__(
        self, size: int, stall_seconds: float, *, nice: int = 0, initializer: Callable[[], object] | None = None
    ) -> None:
        self._size, self._stall_seconds, self._nice, self._initializer = size, stall_seconds, nice, initializer
        # A child is killed when the thread that started it ends, so one long-lived thread starts them all.
        self._starter = ThreadPoolExecutor(1, thread_name_prefix="process-starter")
        self._lock = threading.Lock()
        self._waiting_for_all = threading.Lock()
        self._closed = False
        self._children: set[_Child] = set()
        self._idle: queue.SimpleQueue[_Child] = queue.SimpleQueue()
        for _ in range(size):
            self._idle.put(self._start())

    def call(self, function: Callable[..., T], /, *args: Any, progress: _Progress | None = None, **kwargs: Any) -> T:
        """Runs a function of an importable module. Without `progress`, it must return within `stall_seconds`."""
        child = self._acquire(progress)
        try:
            child = self._replaced_if_dead(child)
            child.wait_ready(progress)
            request = Request(function, args, kwargs, relay_progress=progress is not None)
            return cast(T, child.run(request, progress, self._stall_seconds))
        except Crashed:
            # A child that close() killed must not count as a crash caused by the file.
            self._raise_if_closed()
            raise
        finally:
            self._release(child)

    def wait_ready(self) -> None:
        """Raises what an initializer raised. Such a child still takes calls."""
        with self._waiting_for_all:
            taken: list[_Child] = []
            try:
                for _ in range(self._size):
                    taken.append(self._acquire(None))
                    taken[-1].wait_ready(None)
            finally:
                for child in taken:
                    self._release(child)
        if error := next((child.initializer_error for child in taken if child.initializer_error), None):
            raise error

    def close(self) -> None:
        """Calls that are under way raise Unavailable."""
        with self._lock:
            self._closed = True
            for child in self._children:
                child.kill()
        self._starter.shutdown()

    def _acquire(self, progress: _Progress | None) -> _Child:
        while True:
            self._raise_if_closed()
            with suppress(queue.Empty):
                return self._idle.get(timeout=_HEARTBEAT_SECONDS)
            if progress:
                progress(0.0)

    def _release(self, child: _Child) -> None:
        # Where no process can be started now, the dead child keeps its place and the next call tries again.
        with suppress(Unavailable):
            child = self._replaced_if_dead(child)
        self._idle.put(child)

    def _replaced_if_dead(self, child: _Child) -> _Child:
        if child.usable:
            return child
        child.kill()
        with self._lock:
            self._children.discard(child)
        return self._start()

    def _start(self) -> _Child:
        with self._lock:
            self._raise_if_closed()
            try:
                child = self._starter.submit(_Child, self._nice, self._initializer).result()
            except OSError as error:
                raise Unavailable(f"Could not start a scanning process: {error}.") from error
            self._children.add(child)
            return child

    def _raise_if_closed(self) -> None:
        if self._closed:
            raise Unavailable("The scanning processes are shutting down.")
