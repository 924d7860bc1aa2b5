"""`reelgate up` as a user runs it."""

import os
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import httpx2
import psutil

from cli.embedded.ports import free_port
from tests.e2e.stack.waiting import until

REELGATE = Path(sys.executable).with_name("reelgate")


def clean_environment(**variables: str) -> dict[str, str]:
    """With none of the developer's own services in it."""
    kept = {
        name: value for name, value in os.environ.items() if not re.match("REELGATE_(?!MODEL_DIR)|PYTHONPATH", name)
    }
    return kept | variables


def reelgate(*arguments: object, cwd: Path | None = None, **variables: str) -> subprocess.CompletedProcess[str]:
    command = [REELGATE, *map(str, arguments)]
    environment = clean_environment(**variables)
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, timeout=300)


class Up:
    """Started in `cwd`, on a data folder given by a relative path with a space."""

    def __init__(self, cwd: Path, program: Path = REELGATE) -> None:
        self.cwd, self._program = cwd, program
        self.data = cwd / "my data"
        self.port, self.temporal_port = free_port(), free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.process: subprocess.Popen[bytes] | None = None
        self.output = self.key = ""

    def __enter__(self) -> "Up":
        return self

    def __exit__(self, *_: object) -> None:
        if self.process:
            self.process.terminate()
            self.process.wait(120)

    def start(self, *options: str) -> None:
        ports = ["--port", str(self.port), "--temporal-port", str(self.temporal_port)]
        command = [self._program, "up", "--data-dir", self.data.name, *ports, *options]
        with (self.cwd / "stdout").open("w") as stdout, (self.cwd / "stderr").open("w") as stderr:
            self.process = subprocess.Popen(
                command, cwd=self.cwd, env=clean_environment(), stdout=stdout, stderr=stderr
            )
        until(self._has_announced_itself, seconds=600)
        self.key = self.key or re.findall(r"App key +(\S+)", self.output)[0]

    def descendants(self) -> list[psutil.Process]:
        return psutil.Process(self.process.pid).children(recursive=True)

    def child(self, word: str) -> psutil.Process | None:
        for child in psutil.Process(self.process.pid).children():
            with suppress(psutil.NoSuchProcess):
                if word in [child.name(), *child.cmdline()]:
                    return child
        return None

    def request(self, method: str, path: str, **options: object) -> httpx2.Response:
        headers = {"Authorization": f"Bearer {self.key}"}
        return httpx2.request(method, self.url + path, headers=headers, trust_env=False, timeout=90, **options)

    def is_ready(self) -> bool:
        with suppress(httpx2.TransportError):
            return self.request("GET", "/readyz").is_success
        return False

    def submit(self, media: bytes | None = None, **fields: str) -> dict:
        body = {"data": fields, "files": {"media": media}} if media else {"json": fields}
        return self.request("POST", "/v1/items?wait=60", **body).raise_for_status().json()

    def item(self, item_id: str) -> dict:
        return self.request("GET", f"/v1/items/{item_id}").raise_for_status().json()

    def sample_outcomes(self) -> list[str]:
        return re.findall(r" {2}(\w+)(?: \(.*\))?, item \S+$", self.output, re.MULTILINE)

    def _has_announced_itself(self) -> bool:
        assert self.process.poll() is None, (self.cwd / "stderr").read_text()
        self.output = (self.cwd / "stdout").read_text()
        return "curl" in self.output
