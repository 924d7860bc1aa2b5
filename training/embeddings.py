"""An encoder that remembers its results on disk, as embedding is most of the cost of training."""

from pathlib import Path

import numpy as np

from reelgate.detectors.text.classifier.encoder import Encoder, Vector


class CachedEncoder(Encoder):
    def __init__(self, path: Path | None) -> None:
        super().__init__()
        self._path = path
        self._known: dict[str, Vector] = {}
        if path and path.exists():
            with np.load(path) as file:
                self._known = dict(zip(file["texts"].tobytes().decode().split("\n"), file["vectors"], strict=True))

    def embed(self, text: str) -> Vector:
        if text not in self._known:
            self._known[text] = super().embed(text)
        return self._known[text]

    def save(self) -> None:
        if self._path:
            texts = np.frombuffer("\n".join(self._known).encode(), dtype=np.uint8)
            with self._path.open("wb") as file:
                np.savez(file, texts=texts, vectors=np.stack(list(self._known.values())))
