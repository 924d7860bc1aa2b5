"""A real clamd on loopback, which knows one harmless signature."""

import os
import shutil
import socket
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest

MARKER = b"reelgate harmless marker 5f1c for malware tests"
"""A file that contains these bytes is reported as `SIGNATURE`."""
SIGNATURE = "Reelgate.Test.Marker"


@contextmanager
def running_clamd(*, unix: bool = False, **options: str) -> Iterator[str]:
    """Yields the value for REELGATE_CLAMD_ADDRESS. `options` are lines of clamd.conf."""
    program = shutil.which("clamd", path=os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"]))
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("clamd is not installed (Debian: clamav-daemon)")
    # pytest's own folders can be too long for the path of a socket.
    with tempfile.TemporaryDirectory(prefix="clamd") as name, socket.socket() as spare:
        folder = Path(name)
        (folder / "test.ndb").write_text(f"{SIGNATURE}:0:*:{MARKER.hex()}\n")
        spare.bind(("127.0.0.1", 0))
        port = spare.getsockname()[1]
        spare.close()
        listen = {"LocalSocket": f"{name}/socket"} if unix else {"TCPAddr": "127.0.0.1", "TCPSocket": port}
        lines = {"Foreground": "yes", "DatabaseDirectory": name, "TemporaryDirectory": name} | listen | options
        (folder / "clamd.conf").write_text("".join(f"{key} {value}\n" for key, value in lines.items()))
        with (folder / "log").open("w") as log:
            daemon = subprocess.Popen([program, "-c", folder / "clamd.conf"], stdout=log, stderr=log)
        try:
            _await_answer(daemon, f"{name}/socket" if unix else ("127.0.0.1", port), folder / "log")
            yield f"{name}/socket" if unix else f"127.0.0.1:{port}"
        finally:
            daemon.kill()
            daemon.wait()


def _await_answer(daemon: subprocess.Popen[bytes], address: str | tuple[str, int], log: Path) -> None:
    deadline = time.monotonic() + 60
    while daemon.poll() is None and time.monotonic() < deadline:
        with socket.socket(socket.AF_UNIX if isinstance(address, str) else socket.AF_INET) as connection:
            if connection.connect_ex(address) == 0:
                connection.sendall(b"zPING\0")
                if connection.recv(16).startswith(b"PONG"):
                    return
        time.sleep(0.05)
    pytest.fail(f"clamd did not start:\n{log.read_text()}")
