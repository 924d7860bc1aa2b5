"""One transaction: a change of state, its audit rows and its events commit together or not at all."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, and_, or_
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import NotFound
from reelgate.domain.facts import Fact
from reelgate.domain.next_step import Cause, ItemSignal
from reelgate.domain.review import Actor
from reelgate.policy.schema import Policy
from reelgate.runtime.policies import Policies
from reelgate.runtime.signed_links import Links
from reelgate.store import audit, outbox
from reelgate.store.outbox import Event, EventType
from reelgate.store.tables.items import Item
from reelgate.store.tables.operations import Delivery
from reelgate.store.tables.review import Case, Creator
from reelgate.system import metrics
from reelgate.system.settings import Settings

VERDICT_CHANNEL = "reelgate_verdicts"


@dataclass
class Transaction:
    """Locks are taken in one order: item, bank marker and entries, creator, deliveries, audit chains."""

    session: AsyncSession
    now: datetime
    actor: Actor
    policies: Policies
    links: Links
    settings: Settings
    signals: dict[str, ItemSignal] = field(default_factory=dict)
    facts: dict[str, tuple[Fact, ...]] = field(default_factory=dict)
    """Of the locked items, once they have been read."""
    afterwards: list[Callable[[Any], Awaitable[None]]] = field(default_factory=list)
    """Work on other items, whose locks must not be taken under this one's. Each is called with the services."""
    _entries: list[audit.Entry] = field(default_factory=list)
    _events: list[Event] = field(default_factory=list)
    _erased_events: list[ColumnElement[bool]] = field(default_factory=list)
    _verdicts: list[str] = field(default_factory=list)
    _locked: dict[str, Item] = field(default_factory=dict)
    _cases: dict[str, Case | None] = field(default_factory=dict)

    async def item(self, item_id: str) -> Item:
        """The item, locked until the commit."""
        if item_id not in self._locked:
            lock = {"key_share": True}
            item = await self.session.get(Item, item_id, with_for_update=lock, populate_existing=True)
            if item is None:
                raise NotFound("There is no item with that id.")
            self._locked[item_id] = item
        return self._locked[item_id]

    async def case_of(self, item: Item) -> Case | None:
        """The open case of a locked item."""
        if item.under_review and item.id not in self._cases:
            query = select(Case).where(Case.item_id == item.id, col(Case.closed_at).is_(None))
            query = query.with_for_update(key_share=True).execution_options(populate_existing=True)
            self._cases[item.id] = (await self.session.exec(query)).first()
        case = self._cases.get(item.id)
        return case if case and not case.closed_at else None

    async def add_case(self, case: Case) -> None:
        # The case that this one follows must be closed in the table first, or the two would collide.
        if self._cases.get(case.its_item):
            await self.session.flush()
        self.session.add(case)
        self._cases[case.its_item] = case

    @property
    def policy(self) -> Policy:
        """The one in force. An older item may be under an earlier one, which `policy_for` gives."""
        return self.policies.current

    def policy_for(self, item: Item) -> Policy:
        return self.policies.for_item(item)

    def version_for(self, item: Item) -> int:
        return self.policies.version_at(item.received_at)

    def record(self, item: Item | None, event: str, private: dict[str, Any] | None = None, **detail: Any) -> None:
        """Add an audit row. Whatever a person wrote, or says who they are, goes in `private`."""
        kept = {} if item and item.erased_at else {key: value for key, value in (private or {}).items() if value}
        self._entries.append(audit.Entry(self.now, item.id if item else None, self.actor.name, event, detail, kept))

    def emit(self, item: Item, event: EventType, **data: Any) -> None:
        item.event_sequence, item.changed_at = item.event_sequence + 1, self.now
        about: dict[str, Any] = {"item_id": item.id, "external_id": item.external_id, "creator_id": item.creator_id}
        about |= {"metadata": item.submission.metadata, "sequence": item.event_sequence}
        self._events.append(Event(event, self.now, item.id, about | data))
        if item.erased_at:
            self.erase_events(col(Delivery.item_id) == item.id)

    def erase_events(self, *which: ColumnElement[bool]) -> None:
        """It covers this transaction's own events too."""
        self._erased_events.append(and_(*which))

    def erase_account_events(self, person: str) -> None:
        self.erase_events(col(Delivery.item_id).is_(None), outbox.naming(person))

    def record_account(
        self, creator: Creator, event: str, private: dict[str, Any] | None = None, **detail: Any
    ) -> None:
        """An account's rows are a chain of their own, like an item's, so that its private parts can be erased."""
        kept = {key: value for key, value in (private or {}).items() if value}
        self._entries.append(audit.Entry(self.now, _chain_of(creator), self.actor.name, event, detail, kept))

    async def erase_account_trail(self, creator: Creator) -> None:
        chain = _chain_of(creator)
        await audit.erase_private(self.session, chain)
        self._entries = [replace(entry, private={}) if entry.item_id == chain else entry for entry in self._entries]
        self.record_account(creator, audit.ERASED)

    def emit_account(self, creator: Creator, event: EventType, **data: Any) -> None:
        """It has the fields of an item's events, so that a receiver which reads those from every event still works."""
        creator.event_sequence += 1
        about: dict[str, Any] = {"item_id": None, "external_id": None, "creator_id": creator.id}
        about |= {"metadata": {}, "sequence": creator.event_sequence}
        self._events.append(Event(event, self.now, None, about | data))

    def signal(self, item: Item, cause: Cause, **about: Any) -> None:
        """Signal the item's workflow after the commit. If that is lost, the reconciler sends another."""
        item.wake_at = self.now
        self.signals[item.id] = ItemSignal(item_id=item.id, cause=cause, fairness_key=self.fairness_key(item), **about)

    def fairness_key(self, item: Item) -> str:
        """Creators take turns on each task queue. It is a keyed hash, because histories hold no personal id."""
        return self.links.sign("fairness", item.creator_id)[:12]

    def announce_verdict(self, item: Item) -> None:
        self._verdicts.append(item.id)

    async def commit(self) -> None:
        for item_id in self._verdicts:
            await self.session.exec(select(func.pg_notify(VERDICT_CHANNEL, item_id)))
        if self._events:
            await outbox.post(self.session, self._events)
        if self._erased_events:
            await outbox.erase(self.session, or_(*self._erased_events))
        if self._entries:
            await audit.append(self.session, self._entries)
        await self.session.commit()
        for entry in self._entries:
            metrics.observe_event(entry.event, entry.item_id, entry.detail)


def _chain_of(creator: Creator) -> str:
    return f"account-{creator.reference}"
