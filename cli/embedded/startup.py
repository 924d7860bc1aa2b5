"""The order in which `reelgate up` starts and stops everything."""

import os
import shutil
import signal
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

import httpx2

from cli.commands.policy_file import read_policy_file
from cli.commands.serve import TaskQueue
from cli.embedded import banner
from cli.embedded.folder import Addresses, DataFolder, try_lock
from cli.embedded.ports import free_port, is_free
from cli.embedded.process import Child
from cli.embedded.samples import submit_samples
from cli.embedded.supervisor import Subcommand, Supervisor
from cli.embedded.temporal import TemporalServer
from migrations.runner import migrate
from reelgate.bootstrap import Credentials, apply_policy_file, first_credentials
from reelgate.domain.errors import Conflict, Invalid, Unavailable

Server = TypeVar("Server", bound=Child)
_STOP_SIGNALS = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)


@dataclass(frozen=True)
class Options:
    port: int | None
    temporal_port: int | None
    policy: Path | None
    samples: bool


def run_stack(folder: DataFolder, options: Options) -> None:
    if options.policy:
        read_policy_file(options.policy)
    if options.port and options.port == options.temporal_port:
        raise Invalid("--port and --temporal-port must differ.")
    if not try_lock(folder.up_lock):
        where = f", at http://127.0.0.1:{addresses.port}" if (addresses := folder.addresses) else ""
        raise Conflict(f"Reelgate is already running on {folder.path}{where}. Stop it, or name another --data-dir.")
    os.umask(0o077)
    _interrupt_on_signals()
    with suppress(KeyboardInterrupt), ExitStack() as running:
        try:
            _Stack(folder, options, running).run()
        finally:
            _ignore_signals()
    banner.step("Stopped.")


class _Stack:
    def __init__(self, folder: DataFolder, options: Options, running: ExitStack) -> None:
        self._folder, self._options, self._running = folder, options, running
        self._fetch = Subcommand("models", folder.run, ["models", "fetch"])
        self._api = Subcommand("api", folder.run, ["api"])
        workers = {
            queue: Subcommand(f"worker-{queue}", folder.run, ["worker", "--queue", queue]) for queue in TaskQueue
        }
        self._parts = [self._api, *workers.values()]
        self._without_models = [self._api, workers.pop(TaskQueue.CONTROL)]
        self._with_models = list(workers.values())

    def run(self) -> None:
        self._take_over()
        banner.step("Loading the models")
        self._running.enter_context(self._fetch)
        banner.step(f"Starting Postgres and Temporal in {self._folder.path}")
        postgres = self._start_server(lambda: self._folder.postgres(self._spare_port(5432)))
        temporal = self._start_server(self._temporal)
        migrate(postgres.url)
        addresses = Addresses(
            postgres_port=postgres.port,
            temporal_address=temporal.address,
            temporal_ui_url=temporal.ui_url,
            port=self._options.port or self._spare_port(8000),
        )
        if self._options.policy:
            apply_policy_file(self._folder.settings(addresses), self._options.policy)
        self._publish(addresses)
        self._start(self._without_models, "Starting the API")
        Supervisor([postgres, temporal, *self._without_models]).watch_until(lambda: not self._fetch.running)
        if self._fetch.exit_status:
            raise Unavailable("The models could not be loaded. `reelgate doctor` says how to fix that.")

        self._start(self._with_models, "Starting the scan workers")
        supervisor = Supervisor([postgres, temporal, *self._parts])
        credentials = first_credentials(self._folder.settings(addresses))
        try:
            self._await_service(supervisor, f"http://127.0.0.1:{addresses.port}", credentials)
        except BaseException:
            # Only their hashes are stored, so they cannot be shown later.
            banner.show_credentials(credentials)
            raise
        banner.show_ready(self._folder, addresses, credentials)
        supervisor.watch()

    def _take_over(self) -> None:
        """Stop the processes and delete the scratch files that a killed run left, then check the ports."""
        if not try_lock(self._folder.postgres_lock):
            banner.step("Waiting for another reelgate command to finish with this folder")
            self._folder.postgres_lock.acquire()
        self._folder.clear_addresses()
        for child in (*self._parts, self._fetch, self._temporal(), self._folder.postgres(0)):
            child.kill()
        shutil.rmtree(self._folder.scratch, ignore_errors=True)
        self._folder.scratch.mkdir(exist_ok=True)
        for option, port in (("--port", self._options.port), ("--temporal-port", self._options.temporal_port)):
            if port and not is_free(port):
                raise Conflict(f"Port {port} is in use or not allowed. Choose another with {option}.")

    def _spare_port(self, usual: int) -> int:
        return free_port(None if usual in (self._options.port, self._options.temporal_port) else usual)

    def _temporal(self) -> TemporalServer:
        port = self._options.temporal_port or self._spare_port(7233)
        return TemporalServer(self._folder.path / "temporal", port, self._spare_port(8233))

    def _start_server(self, on_free_ports: Callable[[], Server]) -> Server:
        try:
            self._running.enter_context(server := on_free_ports())
        except Unavailable:
            # Another program, such as a second `up`, can take a port between the check and the start.
            self._running.enter_context(server := on_free_ports())
        return server

    def _publish(self, addresses: Addresses) -> None:
        """Pass the servers' addresses to the child commands, and write them to the folder for other commands."""
        self._running.callback(_stop_together, self._parts)
        self._running.callback(self._folder.clear_addresses)
        self._folder.write_addresses(addresses)
        first_metrics_port = self._folder.settings(addresses).metrics_port
        for index, part in enumerate(self._parts):
            metrics = {"REELGATE_METRICS_PORT": str(first_metrics_port + index)} if first_metrics_port else {}
            part.variables = self._folder.environment(addresses) | metrics

    def _start(self, parts: Sequence[Subcommand], step: str) -> None:
        banner.step(step)
        for part in parts:
            part.start()

    def _await_service(self, supervisor: Supervisor, url: str, credentials: Credentials | None) -> None:
        with httpx2.Client(base_url=url, trust_env=False, timeout=5) as client:
            supervisor.watch_until(lambda: _is_ready(client))
        if credentials and self._options.samples:
            samples = threading.Thread(target=submit_samples, args=[url, credentials.app_key], daemon=True)
            samples.start()
            supervisor.watch_until(lambda: not samples.is_alive())


def _is_ready(client: httpx2.Client) -> bool:
    try:
        return client.get("/readyz").is_success
    except httpx2.TransportError:
        return False


def _stop_together(parts: Sequence[Subcommand]) -> None:
    banner.step("Stopping")
    with ThreadPoolExecutor(len(parts)) as threads:
        list(threads.map(Subcommand.stop, parts))


def _interrupt_on_signals() -> None:
    def interrupt(*_: object) -> None:
        _ignore_signals()
        raise KeyboardInterrupt

    for number in _STOP_SIGNALS:
        # Under nohup a closed terminal must not stop it.
        if (number, signal.getsignal(number)) != (signal.SIGHUP, signal.SIG_IGN):
            signal.signal(number, interrupt)


def _ignore_signals() -> None:
    """A second Ctrl-C must not cut the stop short and leave children behind. Each stop has its own time limit."""
    for number in _STOP_SIGNALS:
        signal.signal(number, signal.SIG_IGN)
