"""The items whose embeddings are nearest to some vectors. An item counts by its nearest frame."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from sqlalchemy import ColumnElement, Float, func, literal_column, select, text, tuple_
from sqlalchemy.dialects.postgresql import distinct_on
from sqlalchemy.ext.asyncio import AsyncConnection
from sqlmodel import col

from reelgate.store import vector_index
from reelgate.store.tables.items import Item, StoredEmbedding
from reelgate.store.vector_index import INDEXED, IndexStatus

Vector = NDArray[np.float32]
_FRAME = ("item_id", "asset", "start_second", "end_second")
_FIRST_FETCH, _LARGEST_FETCH = 200, 5000


class Hit(NamedTuple):
    distance: float
    """The cosine, negated."""
    item_id: str
    asset: str
    start_second: float | None
    end_second: float | None

    @property
    def position(self) -> tuple[float, str]:
        return self.distance, self.item_id


@dataclass(frozen=True)
class Nearest:
    vectors: Sequence[Vector]
    min_similarity: float
    conditions: Sequence[ColumnElement[bool]]
    """These are conditions on the `Item` table."""
    after: tuple[float, str] | None
    limit: int

    async def exactly(self, connection: AsyncConnection) -> list[Hit]:
        # The cast differs from the index's, so Postgres cannot answer from the index.
        distances = ", ".join(f"CAST(vector AS vector) <#> {_literal(vector)}" for vector in self.vectors)
        distance = literal_column(f"least({distances})", Float).label("distance")
        frames = select(distance, *(getattr(StoredEmbedding, name) for name in _FRAME))
        # OFFSET keeps Postgres from computing the distance again for each place that uses it.
        every = frames.join(Item).where(*self.conditions).offset(0).subquery()
        near = select(every).where(every.c.distance <= -self.min_similarity).ext(distinct_on(every.c.item_id))
        best = near.order_by(every.c.item_id, every.c.distance, every.c.start_second).subquery()
        # Ids are compared as Python compares them, so that a cursor holds for both kinds of search.
        position = best.c.distance, best.c.item_id.collate("C")
        query = select(best).where(*([tuple_(*position) > self.after] if self.after else []))
        return [Hit(*row) for row in await connection.execute(query.order_by(*position).limit(self.limit))]

    async def few_enough_to_compare(self, connection: AsyncConnection) -> bool:
        some = select(col(StoredEmbedding.position)).join(Item).where(*self.conditions)
        count = select(func.count()).select_from(some.limit(vector_index.EXACT_ROWS + 1).subquery())
        return (await connection.execute(count)).scalar_one() <= vector_index.EXACT_ROWS

    async def by_index(self, connection: AsyncConnection, index: IndexStatus, share: float) -> list[Hit]:
        """Reads that share of the clusters for each vector, and in them as many frames as it takes to fill the page."""
        settings = {"ivfflat.probes": max(1, round(share * index.clusters)), "work_mem": "32MB"}
        settings |= {"enable_seqscan": "off", "enable_sort": "off"}
        setting = (func.set_config(name, str(value), True) for name, value in settings.items())
        await connection.execute(select(*setting))
        scans = " UNION ALL ".join(
            f"SELECT {INDEXED} <#> {_literal(vector)} AS distance, {', '.join(_FRAME)} FROM embeddings"
            for vector in self.vectors
        )
        await connection.execute(text(f"DECLARE nearest NO SCROLL CURSOR FOR {scans} ORDER BY distance"))
        await connection.execute(text("SET LOCAL enable_sort = on"))
        hits: list[Hit] = []
        seen: set[str] = set()
        size = _FIRST_FETCH
        while frames := [Hit(*row) for row in await connection.execute(text(f"FETCH {size} FROM nearest"))]:
            firsts = {hit.item_id: hit for hit in reversed(frames) if hit.item_id not in seen}
            seen.update(firsts)
            hits = sorted([*hits, *await self._wanted(connection, firsts)], key=lambda hit: hit.position)[: self.limit]
            # Copies of one picture tie, and all of them must be read before they can be put in order.
            end = hits[-1].distance if len(hits) == self.limit else -self.min_similarity
            if frames[-1].distance > end:
                break
            size = min(2 * size, _LARGEST_FETCH)
        await connection.execute(text("CLOSE nearest"))
        return hits

    async def _wanted(self, connection: AsyncConnection, hits: dict[str, Hit]) -> list[Hit]:
        near = (hit for hit in hits.values() if hit.distance <= -self.min_similarity)
        ids = [hit.item_id for hit in near if self.after is None or hit.position > self.after]
        query: Any = select(col(Item.id)).where(col(Item.id).in_(ids), *self.conditions)
        return [hits[key] for key in await connection.scalars(query)] if ids else []


def _literal(vector: Vector) -> str:
    """Rounded as the index rounds it, so that both kinds of search give the same distances."""
    return f"'{vector.astype(np.float16).tolist()}'"
