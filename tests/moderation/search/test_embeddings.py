import numpy as np

from reelgate.domain.findings import EMBEDDING_SIZE, Embedding
from reelgate.moderation.search.embeddings import read_embeddings, store_embeddings


async def test_storing_replaces_an_items_embeddings_and_they_read_back_unchanged(platform):
    vectors = np.random.default_rng(0).normal(0, 0.04, (3, EMBEDDING_SIZE)).astype("<f2")
    first, second, third = (
        Embedding(asset=asset, vector=vector.tobytes(), seconds=seconds)
        for asset, vector, seconds in zip(("media", "media", "cover"), vectors, ((0, 0.1), (7.3, 9), None), strict=True)
    )
    key = (await platform.submit())["id"]
    for embeddings in ([first, second, third], [third, first], []):
        async with platform.services.transaction() as tx:
            await store_embeddings(tx, await tx.item(key), embeddings)
            assert await read_embeddings(tx.session, [key, "unknown"]) == ({key: embeddings} if embeddings else {})
