"""Giving items embeddings, as a scan would."""

from functools import cache

import numpy as np
import skimage.data

from reelgate.detectors.vision.model import VisionModel
from reelgate.domain.findings import Embedding
from reelgate.moderation.search.embeddings import store_embeddings


@cache
def _model() -> VisionModel:
    return VisionModel()


@cache
def vector_of(photo: str) -> np.ndarray:
    """Of one of scikit-image's photos, by the real model."""
    return _model().embed_picture(getattr(skimage.data, photo)())


def frames(*vectors) -> list[Embedding]:
    """One for each second."""
    return [
        Embedding(asset="media", vector=(one / np.linalg.norm(one)).astype("<f2").tobytes(), seconds=(at, at + 1))
        for at, one in enumerate(vectors)
    ]


async def showing(platform, item, *vectors):
    async with platform.services.transaction() as tx:
        await store_embeddings(tx, await tx.item(item["id"]), frames(*vectors))
    return item
