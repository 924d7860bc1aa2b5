"""Sentence embeddings from MiniLM."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from reelgate.detectors.runtime import model_file, open_session
from reelgate.domain.errors import Unavailable
from reelgate.settings import EnvSettings

Vector = NDArray[np.float32]

_MOST_TOKENS = 256
# The last layer is tuned to say what a text is about. The fourth of the six keeps more of its tone.
_INNER_LAYER = "/encoder/layer.3/output/LayerNorm/Add_1_output_0"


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
        import onnx
        from tokenizers import Tokenizer

        tokenizer = Tokenizer.from_file(str(model_file(self.name, "tokenizer.json")))
        tokenizer.no_padding()
        tokenizer.enable_truncation(_MOST_TOKENS)
        model = onnx.load_from_string(model_file(self.name, "onnx/model_quantized.onnx").read_bytes())
        if not any(_INNER_LAYER in node.output for node in model.graph.node):
            raise Unavailable(f"REELGATE_TEXT_MODEL names {self.name}, which is no copy of Xenova/all-MiniLM-L6-v2.")
        model.graph.output.append(onnx.helper.make_tensor_value_info(_INNER_LAYER, onnx.TensorProto.FLOAT, None))
        return tokenizer, open_session(model.SerializeToString())

    def embed(self, text: str) -> Vector:
        """One text at a time: the model quantises by batch, which would make a score depend on its neighbours."""
        tokenizer, session = self._parts
        ids = np.array([tokenizer.encode(text).ids], dtype=np.int64)
        inputs = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        return np.concatenate([layer[0].mean(axis=0) for layer in session.run(None, inputs)], dtype=np.float32)
