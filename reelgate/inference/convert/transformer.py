"""The parts that transformer encoders share, for one sequence at a time and with quantised weights."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from onnx import ModelProto, ValueInfoProto, helper

from reelgate.inference.convert.graph_builder import GraphBuilder

HEADS = 12
# Seven bits, because sums of full eight-bit products overflow on x86 processors without VNNI.
_LARGEST_WEIGHT = 63


class TransformerBuilder(GraphBuilder):
    width: int
    epsilon: float

    def _model(self, name: str, inputs: Sequence[ValueInfoProto], outputs: Sequence[ValueInfoProto]) -> ModelProto:
        graph = helper.make_graph(self._nodes, name, inputs, outputs, self._constants)
        opsets = [helper.make_opsetid("", 20), helper.make_opsetid("com.microsoft", 1)]
        return helper.make_model(graph, ir_version=9, opset_imports=opsets)

    def _attention(self, query: str, key: str, value: str) -> str:
        by_head = self._constant(np.array([-1, HEADS, self.width // HEADS], dtype=np.int64))
        query, key, value = (
            self._node("Transpose", self._node("Reshape", part, by_head), perm=order)
            for part, order in ((query, [1, 0, 2]), (key, [1, 2, 0]), (value, [1, 0, 2]))
        )
        damping = self._constant(np.array((self.width // HEADS) ** -0.5, dtype=np.float32))
        shares = self._node("Softmax", self._node("Mul", self._node("MatMul", query, key), damping))
        mixed = self._node("Transpose", self._node("MatMul", shares, value), perm=[1, 0, 2])
        return self._node("Reshape", mixed, self._constant(np.array([-1, self.width], dtype=np.int64)))

    def _dense(self, flow: str, name: str) -> str:
        return self._product(flow, self._weights[f"{name}.weight"].T, self._weights[f"{name}.bias"])

    def _product(self, flow: str, matrix: NDArray[np.float32], *bias: NDArray[np.float32]) -> str:
        steps = np.abs(matrix).max(axis=0) / np.float32(_LARGEST_WEIGHT)
        parts = np.rint(matrix / steps).astype(np.int8), steps, np.zeros(len(steps), dtype=np.int8)
        return self._node("DynamicQuantizeMatMul", flow, *map(self._constant, (*parts, *bias)), domain="com.microsoft")

    def _normalised(self, flow: str, name: str) -> str:
        constants = (self._constant(self._weights[f"{name}.{part}"]) for part in ("weight", "bias"))
        return self._node("LayerNormalization", flow, *constants, epsilon=self.epsilon)
