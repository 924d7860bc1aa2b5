"""The database, the media store and the clock, opened once a process and passed to whatever needs them."""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from datetime import UTC, datetime

from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.next_step import ItemSignal
from reelgate.domain.review import SYSTEM, Actor
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies, default_policies, load_policies
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.database import open_engine
from reelgate.store.markers import POLICY, marker_number
from reelgate.store.media import open_media_store
from reelgate.system.settings import Settings


def system_clock() -> datetime:
    return datetime.now(UTC)


class Services:
    def __init__(self, settings: Settings, clock: Callable[[], datetime] = system_clock) -> None:
        self.settings = settings
        self.clock = clock
        self.engine = open_engine(settings.database_url.get_secret_value(), settings.database_connections)
        self.media = open_media_store(settings)
        self.links = Links(settings.secret_key.get_secret_value(), settings.public_url)
        self.on_signal: Callable[[ItemSignal], None] | None = None
        """Told after each commit. Where nothing listens, the reconciler wakes the item instead."""
        self._policies = default_policies()

    def session(self) -> AsyncSession:
        return AsyncSession(self.engine, expire_on_commit=False)

    async def policies(self, session: AsyncSession) -> Policies:
        """The version is looked up each time, so a new one needs no restart."""
        version, policies = await marker_number(session, POLICY), self._policies
        if version != policies.version:
            policies = self._policies = await load_policies(session, version)
        return policies

    async def policy(self, session: AsyncSession) -> tuple[int, Policy]:
        """The version in force, which judges new uploads."""
        policies = await self.policies(session)
        return policies.version, policies.current

    @asynccontextmanager
    async def transaction(self, actor: Actor = SYSTEM, at_least: datetime | None = None) -> AsyncIterator[Transaction]:
        """One transaction. `at_least` is a workflow's time, which may be ahead of this machine's."""
        now = max(self.clock(), at_least) if at_least else self.clock()
        async with self.session() as session:
            tx = Transaction(session, now, actor, await self.policies(session), self.links, self.settings)
            yield tx
            await tx.commit()
        if self.on_signal:
            for signal in tx.signals.values():
                self.on_signal(signal)

    async def close(self) -> None:
        await self.engine.dispose()


@asynccontextmanager
async def open_services(settings: Settings) -> AsyncIterator[Services]:
    services = Services(settings)
    try:
        yield services
    finally:
        await services.close()
