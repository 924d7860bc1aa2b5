"""A real PgBouncer on loopback, in front of a test's Postgres."""

import os
import shutil
from pathlib import Path

import pytest
from sqlalchemy import make_url

from cli.embedded.ports import LOOPBACK, free_port
from cli.embedded.postgres_account import Account
from cli.embedded.process import Child


class PgBouncer(Child):
    def __init__(self, folder: Path, database_url: str, mode: str, server_connections: int) -> None:
        super().__init__("pgbouncer", folder / "pgbouncer")
        self._server, self._port = make_url(database_url), free_port()
        self._options = {"pool_mode": mode, "default_pool_size": server_connections, "server_round_robin": 1}
        self.url = self._server.set(port=self._port).render_as_string(hide_password=False)

    def _launch(self) -> None:
        program = shutil.which("pgbouncer", path=os.pathsep.join([os.environ.get("PATH", ""), "/usr/sbin"]))
        if program is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)("pgbouncer is not installed (Debian: pgbouncer)")
        listen = {"listen_addr": LOOPBACK, "listen_port": self._port, "unix_socket_dir": ""}
        options = listen | {"auth_type": "scram-sha-256", "auth_file": "users"} | self._options
        lines = ["[databases]", f"* = host={LOOPBACK} port={self._server.port}", "[pgbouncer]"]
        (config := self.folder / "config").mkdir(exist_ok=True)
        (config / "pgbouncer.ini").write_text("\n".join([*lines, *(f"{k} = {v}" for k, v in options.items()), ""]))
        (config / "users").write_text(f'"{self._server.username}" "{self._server.password}"\n')
        # Like Postgres, it refuses to run as root.
        (account := Account()).chown_folder(config)
        with account.options(config) as as_account:
            self._spawn([program, "pgbouncer.ini"], **as_account)
        self._wait_until(lambda: "process up" in self.log.read_text())
