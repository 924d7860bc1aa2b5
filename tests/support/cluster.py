"""The compose topology as separate processes on loopback. Each can be killed, and started again on its own data."""

import asyncio
import json
import os
import sys
from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from pathlib import Path

import httpx2
import psutil

from activities.client import connect
from cli.embedded.ports import LOOPBACK, free_port
from cli.embedded.process import Child, environment_without
from migrations.runner import upgrade
from reelgate.moderation.policies.versions import apply_policy
from reelgate.moderation.webhooks.endpoints import NewEndpoint, add_endpoint
from reelgate.runtime.services import Services
from reelgate.store.outbox import EventType
from reelgate.system.settings import Settings
from tests.support.clamd import ClamdServer
from tests.support.client import Client, eventually
from tests.support.databases import execute
from tests.support.platform import make_keys
from tests.support.servers import Postgres, Seaweed, Temporal

WORKERS = {"worker-1": ("control", "quick"), "worker-2": ("control", "quick", "long")}
APIS = ("api-1", "api-2")
PATIENCE = 600
"""Seconds. Only a test that is about to fail waits this long."""
_SUPPORT = Path(__file__).parent


class Program(Child):
    """A Python process that works in a folder of its own. It is ready once it has logged `ready` so many `times`."""

    def __init__(self, name: str, folder: Path, arguments: Sequence[str], ready: str, times: int = 1) -> None:
        super().__init__(name, folder / name)
        self.scratch = self.folder / "scratch"
        self.port, self.metrics_port = free_port(), free_port()
        self.variables: Mapping[str, str] = {}
        self._arguments, self._ready, self._times, self._log_start = arguments, ready.encode(), times, 0

    @property
    def url(self) -> str:
        return f"http://{LOOPBACK}:{self.port}"

    async def is_ready(self) -> bool:
        assert self.running, f"{self.name} ended by itself:\n{self.log.read_text()[-3000:]}"
        return self.log.read_bytes().count(self._ready, self._log_start) >= self._times

    def decoders(self) -> list[psutil.Process]:
        return self._process_tree()[1:]

    def _launch(self) -> None:
        self.scratch.mkdir(exist_ok=True)
        self._log_start = self.log.stat().st_size if self.log.exists() else 0
        own = {
            "REELGATE_PORT": str(self.port),
            "REELGATE_METRICS_PORT": str(self.metrics_port),
            "REELGATE_SCRATCH_DIR": str(self.scratch),
            "TMPDIR": str(self.scratch),
            "PYTHONPATH": os.pathsep.join(map(str, [_SUPPORT / "poison", _SUPPORT.parent.parent])),
        }
        models = {name: value for name, value in os.environ.items() if name == "REELGATE_MODEL_DIR"}
        environment = environment_without("REELGATE_", "AWS_") | models | own | dict(self.variables)
        self._spawn([sys.executable, "-P", "-m", *self._arguments], cwd=self.folder, env=environment)


def _variables(settings: Mapping[str, object]) -> dict[str, str]:
    return {f"REELGATE_{name.upper()}": str(value) for name, value in settings.items()}


class Cluster:
    """`services` and `temporal` are the test's own connections, for looking behind the API."""

    def __init__(
        self,
        folder: Path,
        settings: Mapping[str, object],
        apis: Sequence[str] = APIS,
        workers: Mapping[str, Sequence[str]] = WORKERS,
    ) -> None:
        self._api_names, self._worker_names = apis, list(workers)
        self.postgres, self.temporal_server = Postgres(folder), Temporal(folder)
        self.s3 = Seaweed(folder, os.environ.get("TEST_WEED_BIN"))
        self.servers: dict[str, Child] = {"postgres": self.postgres, "temporal": self.temporal_server, "s3": self.s3}
        self.servers["clamd"] = clamd = ClamdServer(folder)
        self.programs = {name: Program(name, folder, ["cli", "api"], "Uvicorn running") for name in apis}
        for name, queues in workers.items():
            command = ["cli", "worker", *(f"--queue={queue}" for queue in queues)]
            self.programs[name] = Program(name, folder, command, "worker ready", len(queues))
        for name in ("receiver", "origin"):
            self.programs[name] = Program(name, folder, ["tests.support.receiver_process"], "listening")
        shared = {
            "database_url": self.postgres.url,
            "temporal_address": self.temporal_server.address,
            "secret_key": "only for tests " * 3,
            "review_sample": False,
            "media_url_hosts": f"{LOOPBACK}:{self.programs['origin'].port}",
            "clamd_address": clamd.address,
            **settings,
        }
        variables = self.s3.env | _variables(shared)
        for program in self.programs.values():
            program.variables = variables
        ours = {name.removeprefix("REELGATE_").lower(): value for name, value in variables.items()}
        self.services = Services(Settings(**ours))
        self.parts: dict[str, Child] = self.servers | self.programs
        self.apis: list[Client] = []

    async def kill(self, *names: str) -> None:
        """SIGKILL, for the process and all of its children."""
        await asyncio.gather(*(asyncio.to_thread(self.parts[name].kill) for name in names))

    async def start(self, *names: str) -> None:
        """All at once, so a program may find the servers that it needs still down. Returns when they are ready."""
        programs = [self.programs[name] for name in names if name in self.programs]
        for program in programs:
            program.start()
        await asyncio.gather(*(asyncio.to_thread(self.servers[name].start) for name in names if name in self.servers))
        for program in programs:
            await eventually(program.is_ready, seconds=PATIENCE)

    @asynccontextmanager
    async def restarted(self, *names: str, **settings: object) -> AsyncIterator[None]:
        """These programs run with other settings for a while."""
        usual = self.programs[names[0]].variables

        async def restart(variables: Mapping[str, str]) -> None:
            await self.kill(*names)
            for name in names:
                self.programs[name].variables = variables
            await self.start(*names)

        try:
            await restart({**usual, **_variables(settings)})
            yield
        finally:
            await restart(usual)

    async def sql(self, statement: str, *args) -> list[dict]:
        return [dict(row) for row in await execute(self.postgres.url, statement, *args)]

    def received(self) -> list[dict]:
        """Each webhook request, with its `id`, its `event` and whether its signature was `verified`."""
        requests = []
        with suppress(FileNotFoundError):
            for line in (self.programs["receiver"].folder / "received.jsonl").read_text().splitlines():
                # A line that a kill cut short was never answered.
                with suppress(ValueError):
                    requests.append(json.loads(line))
        return requests

    async def open(self, stack: AsyncExitStack, policy: str) -> None:
        stack.push_async_callback(self.kill, *self.parts)
        stack.push_async_callback(self.services.close)
        await self.start(*self.servers, "receiver", "origin")
        await upgrade(self.postgres.url)
        keys, receiver = await make_keys(self.services), self.programs["receiver"]
        async with self.services.transaction() as tx:
            await apply_policy(tx, policy)
            endpoint = await add_endpoint(tx, NewEndpoint(url=receiver.url, types=list(EventType)))
            (receiver.folder / "secret").write_text(endpoint.secret)
        for name in self._api_names:
            http = httpx2.AsyncClient(base_url=self.programs[name].url, timeout=PATIENCE, trust_env=False)
            self.apis.append(Client(await stack.enter_async_context(http), keys))
        self.temporal = await connect(self.services.settings)
        await self.start(*self._api_names, *self._worker_names)


@asynccontextmanager
async def running_cluster(folder: Path, policy: str, **settings: object) -> AsyncIterator[Cluster]:
    async with AsyncExitStack() as stack:
        cluster = Cluster(folder, settings)
        await cluster.open(stack, policy)
        yield cluster
