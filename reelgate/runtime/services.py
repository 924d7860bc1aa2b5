"""The database, the media store and the clock, opened once a process and passed to whatever needs them."""

from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from datetime import UTC, datetime

from sqlalchemy import bindparam
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import NotFound
from reelgate.domain.next_step import ItemSignal
from reelgate.domain.review import SYSTEM, Actor
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies, default_policies, load_policies
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.database import open_engine
from reelgate.store.markers import POLICY, POLICY_VERSION, marker_number
from reelgate.store.media import open_media_store
from reelgate.store.tables.items import Item
from reelgate.system.settings import Settings

_ITEM = select(Item, POLICY_VERSION).where(col(Item.id) == bindparam("item_id"))
_LOCKED_ITEM = _ITEM.with_for_update(key_share=True, of=Item)


def system_clock() -> datetime:
    return datetime.now(UTC)


class Services:
    def __init__(self, settings: Settings, clock: Callable[[], datetime] = system_clock) -> None:
        self.settings = settings
        self.clock = clock
        self.engine = open_engine(settings.database_url.get_secret_value(), settings.database_connections)
        self._autocommit = self.engine.execution_options(isolation_level="AUTOCOMMIT")
        self.media = open_media_store(settings)
        self.links = Links(settings.secret_key.get_secret_value(), settings.public_url)
        self.on_signal: Callable[[ItemSignal], None] | None = None
        """Told after each commit. Where nothing listens, the reconciler wakes the item instead."""
        self._policies = default_policies()

    def session(self) -> AsyncSession:
        return AsyncSession(self.engine, expire_on_commit=False)

    def reader(self) -> AsyncSession:
        """For reads that need no common snapshot. It saves the round trips of BEGIN and ROLLBACK."""
        return AsyncSession(self._autocommit, expire_on_commit=False)

    async def policies(self, session: AsyncSession, version: int | None = None) -> Policies:
        """The version is looked up each time, unless the caller has just read it, so a new one needs no restart."""
        version, policies = await marker_number(session, POLICY) if version is None else version, self._policies
        if version != policies.version:
            policies = self._policies = await load_policies(session, version)
        return policies

    async def policy(self, session: AsyncSession) -> tuple[int, Policy]:
        """The version in force, which judges new uploads."""
        policies = await self.policies(session)
        return policies.version, policies.current

    async def item_and_policies(
        self, session: AsyncSession, item_id: str, *, lock: bool = False
    ) -> tuple[Item, Policies]:
        """In one statement, as each step of a workflow needs both."""
        row = (await session.exec(_LOCKED_ITEM if lock else _ITEM, params={"item_id": item_id})).first()
        if row is None:
            raise NotFound("There is no item with that id.")
        return row[0], await self.policies(session, row[1])

    @asynccontextmanager
    async def transaction(self, actor: Actor = SYSTEM, item_id: str | None = None) -> AsyncIterator[Transaction]:
        """`item_id` is locked at the start."""
        now = self.clock()
        async with self.session() as session:
            locked = {}
            if item_id:
                locked[item_id], policies = await self.item_and_policies(session, item_id, lock=True)
            else:
                policies = await self.policies(session)
            tx = Transaction(session, now, actor, policies, self.links, self.settings, _locked=locked)
            yield tx
            await tx.commit()
        if self.on_signal:
            for signal in tx.signals.values():
                self.on_signal(signal)
        for work in tx.afterwards:
            await work(self)

    async def close(self) -> None:
        await self.engine.dispose()


@asynccontextmanager
async def open_services(settings: Settings) -> AsyncIterator[Services]:
    services = Services(settings)
    try:
        yield services
    finally:
        await services.close()
