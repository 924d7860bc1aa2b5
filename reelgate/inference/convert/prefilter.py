"""The nudity model with its preprocessing inside, so that every device feeds it as the server does."""

from pathlib import Path

import numpy as np
import onnx
from onnx import TensorProto, helper

from reelgate.inference.convert.graph_builder import GraphBuilder

_STRIDE = 32
_HALVINGS = 6
"""Enough for a picture 64 times the model's side. Any further reduction happens in the last step."""
_BOX_ROWS = 4


def prefilter_model(source: Path, side: int) -> onnx.ModelProto:
    """Takes `pixels`, upright RGB or RGBA bytes of any size. Gives `confidences`, the highest of each class."""
    model = onnx.load(source)
    _Wrapper({}).wrap(model.graph, side)
    onnx.checker.check_model(model)
    return model


class _Wrapper(GraphBuilder):
    def wrap(self, graph: onnx.GraphProto, side: int) -> None:
        self._nodes.append(helper.make_node("Identity", [self._batch(side)], [graph.input[0].name]))
        self._nodes += graph.node
        rows = self._slice(graph.output[0].name, axis=1, start=_BOX_ROWS, end=2**31)
        self._nodes.append(helper.make_node("ReduceMax", [rows], ["confidences"], axes=[0, 2], keepdims=0))
        for field in ("node", "input", "output", "value_info"):
            graph.ClearField(field)
        graph.node.extend(self._nodes)
        graph.initializer.extend(self._constants)
        graph.input.append(helper.make_tensor_value_info("pixels", TensorProto.UINT8, ["height", "width", "channels"]))
        graph.output.append(helper.make_tensor_value_info("confidences", TensorProto.FLOAT, ["classes"]))

    def _batch(self, side: int) -> str:
        """The steps of `media.decode.raster.resized` and `detectors.nudity.model.model_input`."""
        planes = self._node("Transpose", self._slice("pixels", axis=2, start=0, end=3), perm=[2, 0, 1])
        image = self._node("Cast", self._node("Unsqueeze", planes, self._whole(0)), to=TensorProto.FLOAT)
        size = self._node("Cast", self._node("Shape", "pixels", end=2), to=TensorProto.FLOAT)
        scaled = self._node("Div", self._node("Mul", size, self._real(side)), self._node("ReduceMax", size))
        target = self._node("Max", self._node("Round", scaled), self._real(1))
        for _ in range(_HALVINGS - 1):
            size = self._node("Max", target, self._node("Ceil", self._node("Mul", size, self._real(0.5))))
            image = self._resized(image, size)
        image = self._resized(image, target)
        strides = self._node("Ceil", self._node("Div", target, self._real(_STRIDE)))
        padding = self._node("Sub", self._node("Mul", strides, self._real(_STRIDE)), target)
        padded = self._node("Pad", image, self._after((0, 0, 0, 0, 0, 0), padding))
        return self._node("Div", padded, self._real(255))

    def _resized(self, image: str, size: str) -> str:
        resized = self._node("Resize", image, "", "", self._after((1, 3), size), mode="linear")
        # The server rounds to bytes after each step.
        return self._node("Floor", self._node("Add", resized, self._real(0.5)))

    def _after(self, first: tuple[int, ...], rest: str) -> str:
        return self._node("Concat", self._whole(*first), self._node("Cast", rest, to=TensorProto.INT64), axis=0)

    def _slice(self, tensor: str, *, axis: int, start: int, end: int) -> str:
        return self._node("Slice", tensor, self._whole(start), self._whole(end), self._whole(axis))

    def _whole(self, *values: int) -> str:
        return self._constant(np.array(values, np.int64))

    def _real(self, value: float) -> str:
        return self._constant(np.array(value, np.float32))
