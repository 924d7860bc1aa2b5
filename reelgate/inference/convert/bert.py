"""Building the quantised ONNX graph of a BERT from its safetensors, without PyTorch."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import TensorProto, helper

from reelgate.inference.convert.transformer import TransformerBuilder


def write_graph(
    weights: dict[str, NDArray[np.float32]], layers_read: Sequence[int], graph: Path, *, by_token: bool
) -> None:
    """From the vectors of one text's `words` and their `positions` to the token vectors of each of `layers_read`."""
    onnx.save((_ByToken if by_token else _Builder)(weights).build(layers_read), graph)


class _Builder(TransformerBuilder):
    epsilon = 1e-12

    def __init__(self, weights: dict[str, NDArray[np.float32]]) -> None:
        super().__init__(weights)
        self.width = len(weights["embeddings.LayerNorm.bias"])

    def build(self, layers_read: Sequence[int]) -> onnx.ModelProto:
        positions, segments = (
            self._weights[f"embeddings.{name}_embeddings.weight"] for name in ("position", "token_type")
        )
        places = self._node("Gather", self._constant(positions + segments[0]), "positions")
        flow = self._sum_normalised("words", places, "embeddings")
        layers = []
        for layer in range(max(layers_read) + 1):
            layers.append(flow := self._layer(flow, f"encoder.layer.{layer}"))
        return self._model(
            "bert",
            [
                helper.make_tensor_value_info("words", TensorProto.FLOAT, ["length", self.width]),
                helper.make_tensor_value_info("positions", TensorProto.INT64, ["length"]),
            ],
            [
                helper.make_tensor_value_info(layers[at], TensorProto.FLOAT, ["length", self.width])
                for at in layers_read
            ],
        )

    def _layer(self, flow: str, name: str) -> str:
        parts = (self._dense(flow, f"{name}.attention.self.{part}") for part in ("query", "key", "value"))
        attended = self._dense(self._attention(*parts), f"{name}.attention.output.dense")
        flow = self._sum_normalised(flow, attended, f"{name}.attention.output")
        widened = self._node("Gelu", self._dense(flow, f"{name}.intermediate.dense"))
        return self._sum_normalised(flow, self._dense(widened, f"{name}.output.dense"), f"{name}.output")

    def _sum_normalised(self, one: str, other: str, name: str) -> str:
        return self._normalised(self._node("Add", one, other), f"{name}.LayerNorm")


class _ByToken(_Builder):
    """For a model in which a few tokens are many times larger than the rest, which one scale would round to nothing."""

    def _dense(self, flow: str, name: str) -> str:
        peaks = self._node("ReduceMax", self._node("Abs", flow), self._constant(np.array([-1])))
        product = self._product(self._node("Div", flow, peaks), self._weights[f"{name}.weight"].T)
        return self._node("Add", self._node("Mul", product, peaks), self._constant(self._weights[f"{name}.bias"]))
