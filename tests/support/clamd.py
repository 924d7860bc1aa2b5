"""A real clamd on loopback, which knows one harmless signature."""

import os
import shutil
import signal
import socket
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

from cli.embedded.ports import LOOPBACK, free_port
from cli.embedded.process import Child

MARKER = b"reelgate harmless marker 5f1c for malware tests"
"""A file that contains these bytes is reported as `SIGNATURE`."""
SIGNATURE = "Reelgate.Test.Marker"


class ClamdServer(Child):
    """It keeps its `address`, the value for REELGATE_CLAMD_ADDRESS, across a restart. `options` go in clamd.conf."""

    stop_signal = signal.SIGKILL

    def __init__(self, folder: Path, *, unix: bool = False, **options: str) -> None:
        super().__init__("clamd", folder / "clamd")
        self._program = shutil.which("clamd", path=os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"]))
        if self._program is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)("clamd is not installed (Debian: clamav-daemon)")
        port, path = free_port(), str(self.folder / "socket")
        self.address, self._peer = (path, path) if unix else (f"{LOOPBACK}:{port}", (LOOPBACK, port))
        self._options = ({"LocalSocket": path} if unix else {"TCPAddr": LOOPBACK, "TCPSocket": port}) | options

    def _launch(self) -> None:
        (self.folder / "test.ndb").write_text(f"{SIGNATURE}:0:*:{MARKER.hex()}\n")
        lines = {"Foreground": "yes", "DatabaseDirectory": self.folder, "TemporaryDirectory": self.folder}
        config = self.folder / "clamd.conf"
        config.write_text("".join(f"{key} {value}\n" for key, value in (lines | self._options).items()))
        self._spawn([self._program, "-c", config])
        self._wait_until(self._answers)

    def _answers(self) -> bool:
        with socket.socket(socket.AF_UNIX if isinstance(self._peer, str) else socket.AF_INET) as connection:
            if connection.connect_ex(self._peer) != 0:
                return False
            connection.sendall(b"zPING\0")
            return connection.recv(16).startswith(b"PONG")


@contextmanager
def running_clamd(**options) -> Iterator[str]:
    # pytest's own folders can be too long for the path of a socket.
    with tempfile.TemporaryDirectory(prefix="clamd") as name, ClamdServer(Path(name), **options) as server:
        yield server.address
