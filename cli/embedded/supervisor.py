"""Keeps the children of `reelgate up` running."""

import os
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import structlog

from cli.embedded.process import Child
from reelgate.domain.errors import ReelgateError, Unavailable

log = structlog.get_logger(__name__)

_MAX_BACKOFF_SECONDS = 30.0
_STEADY_SECONDS = 60.0
_MAX_EXITS_AT_START = 3


class Subcommand(Child):
    """Another `reelgate` command, which writes to the same terminal."""

    def __init__(self, name: str, folder: Path, arguments: Sequence[str]) -> None:
        super().__init__(name, folder)
        self._arguments = arguments
        self.variables: Mapping[str, str] = {}

    def _launch(self) -> None:
        # Without -P, a folder named `api` or `cli` in the working directory would be imported in place of ours.
        command = [sys.executable, "-P", "-m", "cli", *self._arguments]
        self._spawn(command, to_log=False, env={**os.environ, **self.variables})


@dataclass
class _Watched:
    child: Child
    started_at: float
    exits: int = 0
    restart_at: float | None = None


class Supervisor:
    def __init__(self, children: Sequence[Child]) -> None:
        self._watched = [_Watched(child, time.monotonic()) for child in children]

    def watch_until(self, done: Callable[[], bool]) -> None:
        """For start-up: raise if a child keeps exiting, instead of restarting it for ever."""
        while not done():
            self._poll()
            for watched in self._watched:
                if watched.exits >= _MAX_EXITS_AT_START:
                    raise Unavailable(f"{watched.child.name} keeps stopping as it starts. Its messages are above.")

    def watch(self) -> None:
        while True:
            self._poll()

    def _poll(self) -> None:
        time.sleep(0.2)
        for watched in self._watched:
            if watched.restart_at is None and not watched.child.running:
                self._plan_restart(watched)
            if watched.restart_at is not None and watched.restart_at <= time.monotonic():
                self._restart(watched)

    def _plan_restart(self, watched: _Watched) -> None:
        if time.monotonic() - watched.started_at > _STEADY_SECONDS:
            watched.exits = 0
        pause = min(2 ** min(watched.exits, 10) - 1, _MAX_BACKOFF_SECONDS)
        watched.exits += 1
        watched.restart_at = time.monotonic() + pause
        log.warning("child_died", child=watched.child.name, status=watched.child.exit_status, restart_in=pause)

    def _restart(self, watched: _Watched) -> None:
        try:
            watched.child.start()
        except (ReelgateError, OSError) as error:
            log.error("child_did_not_start", child=watched.child.name, cause=str(error))
        watched.started_at, watched.restart_at = time.monotonic(), None
