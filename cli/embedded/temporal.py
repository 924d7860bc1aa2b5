"""The embedded Temporal server and its UI, kept in SQLite."""

import json
import subprocess
from pathlib import Path

from cli.embedded.ports import LOOPBACK
from cli.embedded.process import Child, environment_without
from cli.embedded.programs import output_of, temporal_program

_RETENTION = "720h"
_NO_NEWS = "--ui-disable-news-fetch"
"""Older programs refuse this flag, and fetch no news."""
DYNAMIC_CONFIG = {
    # At the default rate of 20, each step of a workflow waits some 30 ms for the next poll.
    "history.transferProcessorMaxPollRPS": 500,
    "history.timerProcessorMaxPollRPS": 500,
    "history.visibilityProcessorMaxPollRPS": 500,
    "matching.enableFairness": True,
    # Priority and fairness hold only within a partition.
    "matching.numTaskqueueReadPartitions": 1,
    "matching.numTaskqueueWritePartitions": 1,
    "frontend.enableServerVersionCheck": False,
}
# A power cut can lose the last steps but not corrupt the file. Postgres has the record, and the reconciler redoes them.
_PRAGMAS = ("journal_mode=WAL", "synchronous=NORMAL")


class TemporalServer(Child):
    stop_seconds = 5.0

    def __init__(self, folder: Path, port: int, ui_port: int) -> None:
        super().__init__("temporal", folder)
        self.port, self.ui_port = port, ui_port
        self._program = temporal_program()
        self._environment = environment_without("TEMPORAL_") | {"TEMPORAL_VERSION_CHECK_DISABLED": "1"}

    @property
    def address(self) -> str:
        return f"{LOOPBACK}:{self.port}"

    @property
    def ui_url(self) -> str:
        return f"http://{LOOPBACK}:{self.ui_port}"

    def _launch(self) -> None:
        # Temporal takes any existing file for a finished one, so an interrupted first start must begin again.
        unfinished = self.folder / "unfinished"
        if unfinished.exists() or not (self.folder / "temporal.db").exists():
            unfinished.touch()
            for file in self.folder.glob("temporal.db*"):
                file.unlink()
        self._spawn(self._command(), cwd=self.folder, env=self._environment)
        self._wait_until(lambda: self._listens_on(self.port, self.ui_port))
        if unfinished.exists():
            self._wait_until(lambda: self._operate("namespace", "update", "-n", "default", "--retention", _RETENTION))
            unfinished.unlink()
        else:
            self._wait_until(lambda: self._operate("cluster", "health"))

    def _command(self) -> list[str]:
        return [
            *(str(self._program), "server", "start-dev", "--disable-config-file", "--log-level=warn"),
            *(f"--ip={LOOPBACK}", f"--port={self.port}", f"--ui-port={self.ui_port}"),
            *([_NO_NEWS] if _NO_NEWS in output_of(self._program, "server", "start-dev", "--help") else []),
            # Relative, because the name becomes part of a URL, in which a folder's "?" or "#" would be misread.
            "--db-filename=temporal.db",
            *(f"--sqlite-pragma={pragma}" for pragma in _PRAGMAS),
            *(f"--dynamic-config-value={name}={json.dumps(value)}" for name, value in DYNAMIC_CONFIG.items()),
        ]

    def _operate(self, *arguments: str) -> bool:
        options = ["--address", self.address, "--disable-config-file", "--command-timeout=10s"]
        command = [str(self._program), "operator", *arguments, *options]
        return subprocess.run(command, env=self._environment, capture_output=True).returncode == 0
