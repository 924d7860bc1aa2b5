"""The database, the media store and the clock, opened once a process and passed to whatever needs them."""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from datetime import UTC, datetime
from functools import lru_cache

from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.next_step import ItemSignal
from reelgate.domain.review import SYSTEM, Actor
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy
from reelgate.policy.schema.text import TermFormat
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.database import open_engine
from reelgate.store.markers import POLICY, marker_number
from reelgate.store.media import open_media_store
from reelgate.store.tables.operations import PolicyVersion
from reelgate.system.settings import Settings


def system_clock() -> datetime:
    return datetime.now(UTC)


@lru_cache(maxsize=8)
def _parsed(text: str, term_format: str = TermFormat.LISTS) -> Policy:
    return parse_policy(text, term_format=term_format)


class Services:
    def __init__(self, settings: Settings, clock: Callable[[], datetime] = system_clock) -> None:
        self.settings = settings
        self.clock = clock
        self.engine = open_engine(settings.database_url.get_secret_value(), settings.database_connections)
        self.media = open_media_store(settings)
        self.links = Links(settings.secret_key.get_secret_value(), settings.public_url)
        self.on_signal: Callable[[ItemSignal], None] | None = None
        """Told after each commit. Where nothing listens, the reconciler wakes the item instead."""
        self._policy = (0, _parsed(""))

    def session(self) -> AsyncSession:
        return AsyncSession(self.engine, expire_on_commit=False)

    async def policy(self, session: AsyncSession) -> tuple[int, Policy]:
        """The version in force. It is looked up each time, so a new one needs no restart."""
        version = await marker_number(session, POLICY)
        current = self._policy
        if version != current[0]:
            row = await session.get_one(PolicyVersion, version)
            current = self._policy = (version, _parsed(row.text, row.term_format))
        return current

    @asynccontextmanager
    async def transaction(self, actor: Actor = SYSTEM, at_least: datetime | None = None) -> AsyncIterator[Transaction]:
        """One transaction. `at_least` is a workflow's time, which may be ahead of this machine's."""
        now = max(self.clock(), at_least) if at_least else self.clock()
        async with self.session() as session:
            version, policy = await self.policy(session)
            tx = Transaction(session, now, actor, policy, version, self.links, self.settings)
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
