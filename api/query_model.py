"""The vision model's text half, which turns a searched sentence into a vector."""

from functools import cache
from typing import TYPE_CHECKING

from api.model_process import ModelProcess
from reelgate.domain.errors import Invalid, ReelgateError, Unavailable
from reelgate.moderation.search.nearest import Vector

if TYPE_CHECKING:
    from reelgate.detectors.vision.model import VisionModel

_MAX_WAITING = 20
_STALL_SECONDS = 120
_SENTENCES_KEPT = 256


class QueryModel:
    """Its process starts with the first search. It is not the screenings' process, where a video would hold it up."""

    def __init__(self) -> None:
        self._process = ModelProcess(_STALL_SECONDS)
        self._recent: dict[str, Vector] = {}

    async def embed(self, sentence: str) -> Vector:
        if sentence in self._recent:
            return self._recent[sentence]
        with self._process.place_in_line(_MAX_WAITING, "searches are waiting for the vision model"):
            try:
                vector: Vector = await self._process.call(_embed, sentence)
            except Invalid:
                raise
            except ReelgateError as error:
                remedy = "Run `reelgate models fetch` where the API runs."
                raise Unavailable(f"Search by sight cannot load the vision model. {remedy} {error}") from error
        self._recent = dict(list(self._recent.items())[1 - _SENTENCES_KEPT :]) | {sentence: vector}
        return vector

    def close(self) -> None:
        self._process.close()


# These run in the child process, which keeps the model out of the API's own memory.


@cache
def _model() -> "VisionModel":
    from reelgate.detectors.vision.model import VisionModel

    return VisionModel()


def _embed(sentence: str) -> Vector:
    return _model().embed_query(sentence)
