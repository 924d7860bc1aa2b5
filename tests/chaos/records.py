"""All that a run leaves behind: what callers were told, and what the database, the bucket and the receiver hold."""

import asyncio
import json
from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from hashlib import sha256

from reelgate.domain.facts import Fact
from reelgate.store import audit
from reelgate.store.database import connect
from reelgate.store.media import MediaStore
from tests.chaos.callers import Accepted, Ledger
from tests.support.cluster import Cluster
from tests.support.consistency import differences

_TABLES = {
    "cases": "opened_at",
    "reports": "created_at",
    "facts": "position",
    "strikes": "created_at",
    "scans": "scanned_at",
    "audit": "sequence",
    "webhook_deliveries": "id",
}


@dataclass(frozen=True)
class Outage:
    victims: list[str]
    began: datetime
    ended: datetime
    """When all were ready again."""


@dataclass
class Records:
    at: datetime
    ledger: Ledger
    outages: list[Outage]
    items: dict[str, dict]
    tables: dict[str, defaultdict[str, list[dict]]]
    """By table, then by item."""
    files: dict[str, str]
    """The hash of each file in the bucket, by key."""
    received: list[dict]
    trail: audit.Verification
    differences: list[str]
    """Between what is stored about each item and what the pure function derives from its facts."""

    def accepted(self, act: str, item_id: str | None = None) -> list[Accepted]:
        return [each for each in (self._by_item[item_id] if item_id else self.ledger.accepted) if each.act == act]

    @cached_property
    def _by_item(self) -> dict[str, list[Accepted]]:
        by_item = defaultdict(list)
        for each in self.ledger.accepted:
            by_item[each.item_id].append(each)
        return by_item

    def facts(self, item_id: str, kind: type[Fact]) -> list:
        name, rows = kind.model_fields["kind"].default, self.tables["facts"][item_id]
        return [kind(**row["fact"]) for row in rows if row["fact"]["kind"] == name]

    def history(self, item_id: str, *events: str) -> list[dict]:
        return [row for row in self.tables["audit"][item_id] if row["event"] in events]

    def rows(self, table: str) -> list[dict]:
        return [row for item_id in self.items for row in self.tables[table][item_id]]


async def read_records(cluster: Cluster, ledger: Ledger, outages: list[Outage], *, files: bool = True) -> Records:
    """Of the items that a run's stories made, from one snapshot. Without `files`, it skips the slow parts."""
    connection = await connect(cluster.postgres.url)
    await connection.set_type_codec("jsonb", encoder=json.dumps, decoder=json.loads, schema="pg_catalog")
    tables = {name: defaultdict(list) for name in _TABLES}
    async with connection.transaction(isolation="repeatable_read"):
        at = await connection.fetchval("SELECT now()")
        names = [*ledger.unfinished, *(each.story.name for each in ledger.accepted)]
        items = await connection.fetch("SELECT * FROM items WHERE external_id = any($1)", names)
        for name, order in _TABLES.items():
            for row in map(dict, await connection.fetch(f"SELECT * FROM {name} ORDER BY {order}")):
                tables[name][row["item_id"]].append(row | json.loads(row.get("detail", "{}")))
    await connection.close()
    async with cluster.services.session() as session:
        trail = await audit.verify(session)
    stored = await asyncio.to_thread(_hashes, cluster.services.media) if files else {}
    by_id = {item["id"]: dict(item) for item in items}
    received = [request for request in cluster.received() if request["event"]["data"]["item_id"] in by_id]
    different = await differences(cluster.services, list(by_id)) if files else []
    return Records(at, ledger, outages, by_id, tables, stored, received, trail, different)


def _hashes(media: MediaStore) -> dict[str, str]:
    return {key: sha256(b"".join(media.read(key, 0, 2**30))).hexdigest() for key, _ in media.list("items/")}
