"""Sentence embeddings from E5-small, a MiniLM of twelve layers."""

from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from reelgate.domain.errors import Unavailable
from reelgate.inference.model_cache import built_once, fingerprint
from reelgate.inference.onnx import model_file, open_session
from reelgate.system.settings import EnvSettings

Vector = NDArray[np.float32]

_MODEL = "intfloat/e5-small-v2"
_FINGERPRINT = "ab89e622f46a"
_MAX_TOKENS = 256
# The model was trained with this before every text that is not a search result.
_PREFIX = "query: "


class TextSettings(EnvSettings):
    text_model: str = Field(
        default=_MODEL,
        description="Hub name or folder of the text encoder. The shipped heads fit only this model or a copy of it",
    )


class Encoder:
    def __init__(self) -> None:
        self.name = TextSettings().text_model

    @cached_property
    def _parts(self) -> tuple[Any, Any]:
        from tokenizers import Tokenizer

        weights = model_file(self.name, "model.safetensors")
        # Other weights of the same shape would load, and give scores that mean nothing.
        if fingerprint(weights) != _FINGERPRINT:
            raise Unavailable(f"The weights of {self.name} are not those of {_MODEL} that the heads were trained on.")
        tokenizer = Tokenizer.from_file(str(model_file(self.name, "tokenizer.json")))
        tokenizer.no_padding()
        tokenizer.enable_truncation(_MAX_TOKENS)
        folder = built_once(f"text-{_FINGERPRINT}", lambda folder: _convert(weights, folder))
        return tokenizer, open_session(folder / "model.onnx")

    def embed(self, text: str) -> Vector:
        """One text at a time: the model quantises by batch, which would make a score depend on its neighbours."""
        tokenizer, session = self._parts
        tokens = np.array(tokenizer.encode(_PREFIX + text).ids, dtype=np.int64)
        layers = session.run(None, {"tokens": tokens, "positions": np.arange(len(tokens), dtype=np.int64)})
        return np.concatenate([layer.mean(axis=0) for layer in layers], dtype=np.float32)


def _convert(weights: Path, folder: Path) -> None:
    from reelgate.inference.convert.bert import write_graph

    write_graph(weights, folder / "model.onnx")
