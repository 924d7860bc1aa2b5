"""Building the ONNX graph of a timm ResNet from its safetensors, without PyTorch."""

from pathlib import Path

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import TensorProto, helper
from safetensors.numpy import load_file

from reelgate.domain.errors import Unavailable
from reelgate.inference.convert.graph_builder import GraphBuilder
from reelgate.inference.model_cache import built_once, fingerprint
from reelgate.inference.onnx import model_file

_BATCH_NORM_EPSILON = 1e-5


def resnet_graph(model: str) -> Path:
    """A model from 1 x 3 x height x width to 1 x classes x rows x columns: the logits of each 32-pixel cell."""
    weights = model_file(model, "model.safetensors")
    folder = built_once(f"resnet-{fingerprint(weights)}", lambda folder: _convert(model, weights, folder))
    return folder / "model.onnx"


def _convert(model: str, weights: Path, folder: Path) -> None:
    try:
        onnx.save(_Builder(load_file(weights)).build(), folder / "model.onnx")
    except KeyError as error:
        raise Unavailable(f"{model} is not a plain timm ResNet: it has no {error}.") from None


class _Builder(GraphBuilder):
    def build(self) -> onnx.ModelProto:
        flow = self._node("Relu", self._convolve("pixels", "conv1", "bn1", stride=2))
        flow = self._node("MaxPool", flow, kernel_shape=[3, 3], strides=[2, 2], pads=[1] * 4)
        for stage in range(1, 5):
            block = 0
            while f"layer{stage}.{block}.conv1.weight" in self._weights:
                flow = self._block(flow, f"layer{stage}.{block}", stride=2 if stage > 1 and block == 0 else 1)
                block += 1
        # The classifier is linear, so the mean of the cells' logits is what the original gives after pooling.
        head = self._constant(self._weights["fc.weight"][..., None, None]), self._constant(self._weights["fc.bias"])
        logits = self._node("Conv", flow, *head)
        graph = helper.make_graph(
            self._nodes,
            "resnet",
            [helper.make_tensor_value_info("pixels", TensorProto.FLOAT, [1, 3, "height", "width"])],
            [helper.make_tensor_value_info(logits, TensorProto.FLOAT, [1, "classes", "rows", "columns"])],
            self._constants,
        )
        return helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 17)])

    def _block(self, source: str, name: str, stride: int) -> str:
        depth = 3 if f"{name}.conv3.weight" in self._weights else 2
        flow = source
        for step in range(1, depth + 1):
            flow = self._convolve(flow, f"{name}.conv{step}", f"{name}.bn{step}", stride if step == depth - 1 else 1)
            if step < depth:
                flow = self._node("Relu", flow)
        if f"{name}.downsample.0.weight" in self._weights:
            source = self._convolve(source, f"{name}.downsample.0", f"{name}.downsample.1", stride)
        return self._node("Relu", self._node("Add", flow, source))

    def _convolve(self, source: str, convolution: str, norm: str, stride: int) -> str:
        """A convolution with its batch normalization folded in."""
        weights = self._weights
        scale = weights[f"{norm}.weight"] / np.sqrt(weights[f"{norm}.running_var"] + _BATCH_NORM_EPSILON)
        kernel = weights[f"{convolution}.weight"] * scale[:, None, None, None]
        bias = weights[f"{norm}.bias"] - weights[f"{norm}.running_mean"] * scale
        constants = self._constant(kernel), self._constant(bias)
        return self._node("Conv", source, *constants, strides=[stride] * 2, pads=[kernel.shape[-1] // 2] * 4)

    def _constant(self, values: NDArray[np.floating]) -> str:
        """An operator's own model may come in half precision."""
        return super()._constant(values.astype(np.float32))
