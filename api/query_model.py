"""The vision model's text half, which turns a searched sentence into a vector."""

import asyncio
from functools import cache
from typing import TYPE_CHECKING

from reelgate.domain.errors import Invalid, ReelgateError, TooMany, Unavailable
from reelgate.moderation.search.nearest import Vector
from reelgate.scanning.process_pool import ProcessPool

if TYPE_CHECKING:
    from reelgate.detectors.vision.model import VisionModel

_MAX_WAITING = 20
_STALL_SECONDS = 120
_SENTENCES_KEPT = 256


class QueryModel:
    """Its process starts with the first search. It is not the screenings' process, where a video would hold it up."""

    def __init__(self) -> None:
        self._pool: ProcessPool | None = None
        self._turn = asyncio.Lock()
        self._waiting = 0
        self._recent: dict[str, Vector] = {}

    async def embed(self, sentence: str) -> Vector:
        if sentence in self._recent:
            return self._recent[sentence]
        if self._waiting >= _MAX_WAITING:
            raise TooMany(f"{_MAX_WAITING} searches are waiting for the vision model. Try again shortly.")
        self._waiting += 1
        try:
            async with self._turn:
                self._pool = self._pool or ProcessPool(1, _STALL_SECONDS)
                vector = await asyncio.to_thread(self._pool.call, _embed, sentence)
        except Invalid:
            raise
        except ReelgateError as error:
            cause = (
                f"Search by sight cannot load the vision model. Run `reelgate models fetch` where the API runs. {error}"
            )
            raise Unavailable(cause) from error
        finally:
            self._waiting -= 1
        self._recent = dict(list(self._recent.items())[1 - _SENTENCES_KEPT :]) | {sentence: vector}
        return vector

    def close(self) -> None:
        if self._pool:
            self._pool.close()


# These run in the child process, which keeps the model out of the API's own memory.


@cache
def _model() -> "VisionModel":
    from reelgate.detectors.vision.model import VisionModel

    return VisionModel()


def _embed(sentence: str) -> Vector:
    return _model().embed_query(sentence)
