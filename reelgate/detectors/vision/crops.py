"""Choosing the parts of a file's frames that the vision model embeds."""

from reelgate.detectors.protocol import Job
from reelgate.detectors.vision.model import VisionModel
from reelgate.domain.findings import Embedding
from reelgate.media.frame import Frame


class Crops:
    """One for each file."""

    def __init__(self, model: VisionModel, job: Job) -> None:
        self._model, self._job = model, job
        self.embeddings: list[Embedding] = []
        self.exhausted_at: float | None = None

    def see(self, frame: Frame) -> list[Embedding]:
        seconds = None if frame.second is None else (frame.second, frame.second)
        vector = self._model.embed_picture(frame.pixels(640)).astype("<f2").tobytes()
        self.embeddings.append(Embedding(asset=self._job.asset, vector=vector, seconds=seconds))
        return self.embeddings[-1:]
