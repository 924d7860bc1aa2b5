"""Building the quantised ONNX graph of a small BERT from its safetensors, without PyTorch."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import TensorProto, helper

from reelgate.inference.convert.graph_builder import GraphBuilder

_HEADS = 12
_WIDTH = 384
# Seven bits, because sums of full eight-bit products overflow on x86 processors without VNNI.
_LARGEST_WEIGHT = 63


def write_graph(weights: dict[str, NDArray[np.float32]], layers_read: Sequence[int], graph: Path) -> None:
    """From the vectors of one text's `words` and their `positions` to the token vectors of each of `layers_read`."""
    onnx.save(_Builder(weights).build(layers_read), graph)


class _Builder(GraphBuilder):
    def build(self, layers_read: Sequence[int]) -> onnx.ModelProto:
        positions, segments = (
            self._weights[f"embeddings.{name}_embeddings.weight"] for name in ("position", "token_type")
        )
        places = self._node("Gather", self._constant(positions + segments[0]), "positions")
        flow = self._sum_normalised("words", places, "embeddings")
        layers = []
        for layer in range(max(layers_read) + 1):
            layers.append(flow := self._layer(flow, f"encoder.layer.{layer}"))
        graph = helper.make_graph(
            self._nodes,
            "bert",
            [
                helper.make_tensor_value_info("words", TensorProto.FLOAT, ["length", _WIDTH]),
                helper.make_tensor_value_info("positions", TensorProto.INT64, ["length"]),
            ],
            [helper.make_tensor_value_info(layers[at], TensorProto.FLOAT, ["length", _WIDTH]) for at in layers_read],
            self._constants,
        )
        opsets = [helper.make_opsetid("", 20), helper.make_opsetid("com.microsoft", 1)]
        return helper.make_model(graph, ir_version=9, opset_imports=opsets)

    def _layer(self, flow: str, name: str) -> str:
        attended = self._dense(self._attention(flow, f"{name}.attention.self"), f"{name}.attention.output.dense")
        flow = self._sum_normalised(flow, attended, f"{name}.attention.output")
        widened = self._node("Gelu", self._dense(flow, f"{name}.intermediate.dense"))
        return self._sum_normalised(flow, self._dense(widened, f"{name}.output.dense"), f"{name}.output")

    def _attention(self, flow: str, name: str) -> str:
        by_head = self._constant(np.array([-1, _HEADS, _WIDTH // _HEADS], dtype=np.int64))
        query, key, value = (
            self._node("Transpose", self._node("Reshape", self._dense(flow, f"{name}.{part}"), by_head), perm=order)
            for part, order in (("query", [1, 0, 2]), ("key", [1, 2, 0]), ("value", [1, 0, 2]))
        )
        damping = self._constant(np.array((_WIDTH // _HEADS) ** -0.5, dtype=np.float32))
        shares = self._node("Softmax", self._node("Mul", self._node("MatMul", query, key), damping))
        mixed = self._node("Transpose", self._node("MatMul", shares, value), perm=[1, 0, 2])
        return self._node("Reshape", mixed, self._constant(np.array([-1, _WIDTH], dtype=np.int64)))

    def _dense(self, flow: str, name: str) -> str:
        matrix = self._weights[f"{name}.weight"].T
        steps = np.abs(matrix).max(axis=0) / np.float32(_LARGEST_WEIGHT)
        parts = np.rint(matrix / steps).astype(np.int8), steps, np.zeros(len(steps), dtype=np.int8)
        constants = map(self._constant, (*parts, self._weights[f"{name}.bias"]))
        return self._node("DynamicQuantizeMatMul", flow, *constants, domain="com.microsoft")

    def _sum_normalised(self, one: str, other: str, name: str) -> str:
        constants = (self._constant(self._weights[f"{name}.LayerNorm.{part}"]) for part in ("weight", "bias"))
        return self._node("LayerNormalization", self._node("Add", one, other), *constants, epsilon=1e-12)
