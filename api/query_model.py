"""The vision model's text half, which turns a searched sentence into a vector."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from api.model_process import ModelProcess
from reelgate.domain.errors import Invalid, ReelgateError, Unavailable
from reelgate.moderation.search.nearest import Vector
from reelgate.policy.schema.vision import VisionLabel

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
        vector = await self._call(_embed, sentence)
        self._recent = dict(list(self._recent.items())[1 - _SENTENCES_KEPT :]) | {sentence: vector}
        return vector

    async def leads(self, label: VisionLabel, everyday: Sequence[str], pictures: Vector) -> Vector:
        """How far each picture is above the label's threshold, in logits."""
        return await self._call(_leads, label, everyday, pictures)

    async def _call(self, function: Callable[..., Vector], *args: Any) -> Vector:
        with self._process.place_in_line(_MAX_WAITING, "searches are waiting for the vision model"):
            try:
                result: Vector = await self._process.call(function, *args)
            except Invalid:
                raise
            except ReelgateError as error:
                remedy = "Run `reelgate models fetch` where the API runs."
                raise Unavailable(f"Search by sight cannot load the vision model. {remedy} {error}") from error
        return result

    def close(self) -> None:
        self._process.close()


# These run in the child process, which keeps the model out of the API's own memory.


@cache
def _model() -> "VisionModel":
    from reelgate.detectors.vision.model import VisionModel

    return VisionModel(drafting=True)


def _embed(sentence: str) -> Vector:
    return np.asarray(_model().embed_sentences([sentence])[0])


def _leads(label: VisionLabel, everyday: Sequence[str], pictures: Vector) -> Vector:
    from reelgate.detectors.frame_models.embeddings import match

    found = [one["label"][1] for one in match(_model(), pictures, {"label": label}, everyday)]
    probabilities = np.clip(found, 1e-12, 1 - 1e-12)
    return np.asarray(np.log(probabilities / (1 - probabilities)), np.float32)
