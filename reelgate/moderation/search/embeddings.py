"""Storing and reading the embeddings of items' pictures. Neither needs pgvector."""

from collections.abc import Collection, Sequence

import numpy as np
from sqlalchemy import text
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.findings import EMBEDDING_SIZE, Embedding
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, StoredEmbedding

_REPLACE = text(f"""
    WITH surplus AS (DELETE FROM embeddings WHERE item_id = :item_id AND position > :count)
    INSERT INTO embeddings (item_id, position, asset, start_second, end_second, vector)
    SELECT :item_id, n, asset, start_second, end_second,
        (CAST(:vectors AS real[]))[(n - 1) * {EMBEDDING_SIZE} + 1 : n * {EMBEDDING_SIZE}]
    FROM unnest(CAST(:assets AS text[]), CAST(:starts AS float[]), CAST(:ends AS float[]))
        WITH ORDINALITY AS given (asset, start_second, end_second, n)
    ON CONFLICT (item_id, position) DO UPDATE SET (asset, start_second, end_second, vector) =
        (excluded.asset, excluded.start_second, excluded.end_second, excluded.vector)
""")


async def store_embeddings(tx: Transaction, item: Item, embeddings: Sequence[Embedding]) -> None:
    """Replaces the item's embeddings in one statement. The caller holds the item's lock."""
    if item.media_erased_at:
        return
    vectors = np.frombuffer(b"".join(embedding.vector for embedding in embeddings), "<f2").reshape(
        len(embeddings), EMBEDDING_SIZE
    )
    values = {
        "item_id": item.id,
        "count": len(embeddings),
        "assets": [embedding.asset for embedding in embeddings],
        "starts": [embedding.seconds and embedding.seconds[0] for embedding in embeddings],
        "ends": [embedding.seconds and embedding.seconds[1] for embedding in embeddings],
        "vectors": vectors.ravel().tolist(),
    }
    await (await tx.session.connection()).execute(_REPLACE, values)


async def read_embeddings(session: AsyncSession, item_ids: Collection[str]) -> dict[str, list[Embedding]]:
    """Returns each item's embeddings in the order in which they were stored. An item that has none is left out."""
    query = select(StoredEmbedding).where(col(StoredEmbedding.item_id).in_(item_ids))
    query = query.order_by(col(StoredEmbedding.item_id), col(StoredEmbedding.position))
    found: dict[str, list[Embedding]] = {}
    # Plain rows, because the session would go on holding objects that `store_embeddings` has since replaced.
    for row in await (await session.connection()).execute(query) if item_ids else ():
        seconds = None if row.start_second is None else (row.start_second, row.end_second)
        vector = np.array(row.vector, "<f2").tobytes()
        found.setdefault(row.item_id, []).append(Embedding(asset=row.asset, vector=vector, seconds=seconds))
    return found
