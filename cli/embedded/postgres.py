"""The embedded Postgres: on loopback, behind a password."""

import shutil
import signal
import subprocess
import tempfile
from contextlib import suppress
from pathlib import Path

import psutil

from cli.embedded.ports import LOOPBACK
from cli.embedded.postgres_account import Account
from cli.embedded.process import Child
from cli.embedded.programs import postgres_major
from reelgate.domain.errors import Conflict, Unavailable

_USER = "reelgate"
_BUILTIN_LOCALE = ("--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8")
"""It keeps the folder independent of the build and of the system's locales. Postgres has had it since 17."""


class PostgresServer(Child):
    # On SIGTERM Postgres would wait for every client to leave.
    stop_signal = signal.SIGINT
    stop_seconds = 30.0

    def __init__(self, folder: Path, port: int, password: str) -> None:
        super().__init__("postgres", folder)
        self.port = port
        self._password = password
        self._data = self.folder / "data"
        self._account = Account()

    @property
    def url(self) -> str:
        return f"postgresql://{_USER}:{self._password}@{LOOPBACK}:{self.port}/postgres"

    def _launch(self) -> None:
        if not self._data.exists():
            self._initialise()
        self.refuse_other_version()
        self._account.chown_folder(self._data)
        # No server is left on this folder, but Postgres would take a zombie or a reused id for one.
        (self._data / "postmaster.pid").unlink(missing_ok=True)
        options = {
            "listen_addresses": LOOPBACK,
            "port": self.port,
            "unix_socket_directories": "",
            "max_connections": 200,
            "timezone": "UTC",
            "jit": "off",
            # The detail of an error quotes the row, which holds users' text.
            "log_error_verbosity": "terse",
            "log_min_error_statement": "panic",
            "log_checkpoints": "off",
        }
        command = [self._account.programs() / "postgres", *(f"--{name}={value}" for name, value in options.items())]
        with self._account.options(self._data) as as_account:
            self._spawn([str(part) for part in command], **as_account)
        self._wait_until(self._accepts_connections)

    def _accepts_connections(self) -> bool:
        with suppress(FileNotFoundError):
            return (self._data / "postmaster.pid").read_text().split()[-1:] == ["ready"]
        return False

    def _initialise(self) -> None:
        """Run initdb in a temporary folder and rename it, so that an interrupted start leaves no partial database."""
        for abandoned in self.folder.glob("unfinished-*"):
            shutil.rmtree(abandoned, ignore_errors=True)
        draft = Path(tempfile.mkdtemp(prefix="unfinished-", dir=self.folder))
        self._account.chown_folder(draft)
        command = [
            str(self._account.programs() / "initdb"),
            *(f"--username={_USER}", "--auth=scram-sha-256", "--pwfile=/dev/stdin", "--encoding=UTF8"),
            "--no-instructions",
            *(_BUILTIN_LOCALE if postgres_major() >= 17 else ["--lc-collate=C", "--lc-ctype=C.UTF-8"]),
        ]
        with tempfile.TemporaryFile("w+", dir=self.folder) as password, self._account.options(draft) as as_account:
            password.write(self._password)
            password.seek(0)
            self._account.chown_file(password.fileno())
            run = subprocess.run(command, stdin=password, capture_output=True, **as_account)
        if run.returncode:
            cause = run.stderr.decode(errors="replace").strip()
            raise Unavailable(f"Could not create the database in {self.folder}: {cause}")
        draft.rename(self._data)

    def refuse_other_version(self) -> None:
        ours = str(postgres_major())
        try:
            theirs = (self._data / "PG_VERSION").read_text().strip()
        except FileNotFoundError:
            raise Conflict(f"{self._data} is not a whole Postgres folder. Restore it from a backup.") from None
        if theirs != ours:
            raise Conflict(
                f"{self._data} was written by Postgres {theirs}, and this Reelgate runs Postgres {ours}. "
                f"Nothing in it was changed. Set REELGATE_POSTGRES_BIN to the programs of Postgres {theirs}, "
                'or dump and restore it as "Upgrade" in docs/operations.md describes.'
            )

    def _process_tree(self) -> list[psutil.Process]:
        """Backends outlive a killed server for a while. They are found by their working directory."""
        processes = super()._process_tree()
        for process in psutil.process_iter(["name"]):
            with suppress(psutil.Error):
                if process.info["name"] == "postgres" and Path(process.cwd()) == self._data:
                    processes.append(process)
        return processes
