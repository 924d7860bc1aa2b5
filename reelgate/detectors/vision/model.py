"""SigLIP 2: pictures and sentences as unit vectors, which lie close where the sentence describes the picture."""

import hashlib
import math
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reelgate.domain.findings import EMBEDDING_SIZE
from reelgate.inference.model_cache import built_once
from reelgate.inference.onnx import REVISIONS, RuntimeSettings, model_file, open_session
from reelgate.media.frame import Pixels

Vectors = NDArray[np.float32]

MODEL = "google/siglip2-base-patch16-224"
SIDE = 224
LOGIT_SCALE = 112.67
"""The model's own factor from a cosine to a logit."""
_FOLDER = f"siglip2-{REVISIONS[MODEL][:12]}"
_TOKENS = 64
_MAX_REMEMBERED = 4096


class VisionModel:
    """Cheap to construct. Each tower loads on first use."""

    version = f"{MODEL}@{REVISIONS[MODEL][:8]}"

    def __init__(self, *, drafting: bool = False) -> None:
        """While `drafting`, sentences come as they are typed, so the text tower stays loaded and none is stored."""
        self._drafting = drafting
        self._remembered: dict[str, Vectors] = {}
        self._lock = threading.Lock()

    def warm(self) -> None:
        _ = self._picture_tower

    def embed_picture(self, pixels: Pixels) -> Vectors:
        """The picture is squeezed into a square, as in the model's training."""
        from PIL import Image

        square = np.asarray(Image.fromarray(pixels).resize((SIDE, SIDE), Image.Resampling.BILINEAR))
        return np.asarray(self._picture_tower.run(None, {"pixels": square})[0][0])

    def embed_sentences(self, sentences: Sequence[str]) -> Vectors:
        """A row for each. They are kept on disk, so that the text tower is opened only for a new sentence."""
        tower = (lambda: self._query_tower) if self._drafting else cache(_TextTower)
        with self._lock:
            if len(self._remembered) > _MAX_REMEMBERED:
                self._remembered.clear()
            self._remembered |= {
                sentence: _kept(sentence, tower, not self._drafting)
                for sentence in sentences
                if sentence not in self._remembered
            }
            return np.array([self._remembered[sentence] for sentence in sentences])

    def embed_query(self, text: str) -> Vectors:
        """For a search. The text tower stays loaded, and the words are not kept."""
        with self._lock:
            tower = self._query_tower
        return tower.embed(text)

    @cached_property
    def _query_tower(self) -> "_TextTower":
        return _TextTower()

    @cached_property
    def _picture_tower(self) -> Any:
        return open_session(built_once(_FOLDER, _convert) / "picture.onnx", int8=True)


class _TextTower:
    def __init__(self) -> None:
        from sentencepiece import SentencePieceProcessor

        self._session = open_session(built_once(_FOLDER, _convert) / "text.onnx", int8=True)
        self._pieces = SentencePieceProcessor(model_file=str(model_file(MODEL, "tokenizer.model")))
        self._weights = model_file(MODEL, "model.safetensors")

    def embed(self, text: str) -> Vectors:
        """A text that is longer than the model reads is the mean of its parts, so that none of it is dropped."""
        tokens = self._pieces.encode(" ".join(text.lower().split())) or [self._pieces.unk_id()]
        parts = np.array_split(tokens, math.ceil(len(tokens) / (_TOKENS - 1)))
        total = np.sum([self._embed_tokens([*part.tolist(), self._pieces.eos_id()]) for part in parts], axis=0)
        return np.asarray(total / np.linalg.norm(total))

    def _embed_tokens(self, tokens: list[int]) -> Vectors:
        from safetensors import safe_open

        # The file is opened each time, or the pages that were read of its 786 MB table would stay resident.
        with safe_open(self._weights, "numpy") as tensors:
            table = tensors.get_slice("text_model.embeddings.token_embedding.weight")
            padded = tokens + [self._pieces.pad_id()] * (_TOKENS - len(tokens))
            words = np.concatenate([table[token : token + 1] for token in padded])
        return np.asarray(self._session.run(None, {"words": words})[0][0])


def _convert(folder: Path) -> None:
    from reelgate.inference.convert.siglip import save_towers

    model_file(MODEL, "tokenizer.model")
    save_towers(model_file(MODEL, "model.safetensors"), folder)


def _kept(sentence: str, tower: Callable[[], _TextTower], store: bool) -> Vectors:
    path = RuntimeSettings().model_dir / f"{_FOLDER}-sentences" / hashlib.sha256(sentence.encode()).hexdigest()
    with suppress(OSError, ValueError):
        vector = np.frombuffer(path.read_bytes(), "<f4").reshape(EMBEDDING_SIZE)
        # A power cut, or a process that is still writing, can leave a file that is short or holds zeros.
        if abs(np.linalg.norm(vector) - 1) < 0.001:
            return vector
    embedded = tower().embed(sentence)
    # The folder may be read-only.
    with suppress(OSError):
        if store:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(embedded.astype("<f4").tobytes())
    return embedded
