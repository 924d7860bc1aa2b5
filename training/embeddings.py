"""An encoder that remembers its results on disk, as embedding is most of the cost of training."""

import json
from pathlib import Path

import numpy as np

from reelgate.detectors.text.classifier.encoder import Encoder, Pretrained, Vector


class CachedEncoder(Encoder):
    def __init__(self, model: Pretrained, folder: Path | None) -> None:
        super().__init__(model)
        self._path = folder / f"{self.version}.npz" if folder else None
        self._known: dict[str, Vector] = {}
        if self._path and self._path.exists():
            with np.load(self._path) as file:
                self._known = dict(zip(json.loads(file["texts"].tobytes()), file["vectors"], strict=True))

    def embed(self, text: str) -> Vector:
        if text not in self._known:
            self._known[text] = super().embed(text)
        return self._known[text]

    def save(self) -> None:
        if self._path and self._known:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            texts = np.frombuffer(json.dumps(list(self._known)).encode(), dtype=np.uint8)
            np.savez(self._path, texts=texts, vectors=np.stack(list(self._known.values())))
