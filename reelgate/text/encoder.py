"""Sentence embeddings from MiniLM."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from reelgate.detectors.runtime import model_file, open_session
from reelgate.settings import EnvSettings

Vector = NDArray[np.float32]

_MOST_TOKENS = 256


class TextSettings(EnvSettings):
    text_model: str = Field(
        default="Xenova/all-MiniLM-L6-v2",
        description="Hub name or folder of the text encoder. The shipped heads fit only this model or a copy of it",
    )


class Encoder:
    def __init__(self) -> None:
        self.name = TextSettings().text_model

    @cached_property
    def _parts(self) -> tuple[Any, Any]:
        from tokenizers import Tokenizer

        tokenizer = Tokenizer.from_file(str(model_file(self.name, "tokenizer.json")))
        tokenizer.no_padding()
        tokenizer.enable_truncation(_MOST_TOKENS)
        return tokenizer, open_session(model_file(self.name, "onnx/model_quantized.onnx"))

    def embed(self, text: str) -> Vector:
        """One text at a time: the model quantises per batch, so a batch would make scores depend on their neighbours."""
        tokenizer, session = self._parts
        ids = np.array([tokenizer.encode(text).ids], dtype=np.int64)
        inputs = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        mean = session.run(None, inputs)[0][0].mean(axis=0)
        return np.asarray(mean / np.linalg.norm(mean), dtype=np.float32)
