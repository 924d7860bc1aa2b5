"""Dynamic int8 quantization of a model's largest convolutions. It needs no calibration data."""

from pathlib import Path
from typing import Any

import numpy as np
import onnx
from numpy.typing import NDArray
from onnx import NodeProto, helper, numpy_helper

Constants = dict[str, NDArray[Any]]

# Smaller layers are quicker as they are.
_MIN_WEIGHTS, _MIN_CHANNELS = 8192, 96


def quantize(source: Path, target: Path) -> None:
    model = onnx.load(source)
    graph = model.graph
    constants = {tensor.name: numpy_helper.to_array(tensor) for tensor in graph.initializer}
    nodes = [new for node in graph.node for new in _rewritten(node, constants)]
    used = {name for node in nodes for name in node.input}
    tensors = [numpy_helper.from_array(array, name) for name, array in constants.items() if name in used]
    graph.CopyFrom(helper.make_graph(nodes, graph.name, graph.input, graph.output, tensors))
    model.opset_import.append(helper.make_opsetid("com.microsoft", 1))
    onnx.save(model, target)


def _rewritten(node: NodeProto, constants: Constants) -> list[NodeProto]:
    weights = constants.get(node.input[1]) if node.op_type == "Conv" else None
    if weights is None or weights.size < _MIN_WEIGHTS:
        return [node]
    given = {attribute.name: helper.get_attribute_value(attribute) for attribute in node.attribute}
    if given.get("group", 1) != 1 or set(given.get("strides", [1])) != {1}:
        return [node]
    if weights.shape[2:] == (1, 1) and not any(given.get("pads", [])):
        return _as_product(node, weights[:, :, 0, 0].T, constants)
    return _as_integers(node, weights, given, constants) if weights.shape[1] >= _MIN_CHANNELS else [node]


def _as_product(node: NodeProto, matrix: NDArray[Any], constants: Constants) -> list[NodeProto]:
    """A 1x1 convolution is a matrix product. onnxruntime drops the transposes that meet between two of them."""
    weights, scales, last, product = (f"{node.output[0]}.{part}" for part in ("weights", "scales", "last", "product"))
    # Seven bits, or the sums of pairs overflow on processors without VNNI.
    constants[scales] = np.maximum(np.abs(matrix).max(axis=0), 1e-12) / 63
    constants[weights] = np.round(matrix / constants[scales]).astype(np.int8)
    inputs = [last, weights, scales, "", *node.input[2:]]
    return [
        helper.make_node("Transpose", [node.input[0]], [last], perm=[0, 2, 3, 1]),
        helper.make_node("DynamicQuantizeMatMul", inputs, [product], domain="com.microsoft"),
        helper.make_node("Transpose", [product], node.output, perm=[0, 3, 1, 2]),
    ]


def _as_integers(node: NodeProto, kernel: NDArray[Any], given: dict[str, Any], constants: Constants) -> list[NodeProto]:
    """ConvInteger is quick only with unsigned weights."""
    parts = "weights", "middle", "scales", "bias", "bytes", "step", "zero", "sums", "floats", "steps", "scaled"
    weights, middle, scales, bias, inputs, step, zero, sums, floats, steps, scaled = (
        f"{node.output[0]}.{part}" for part in parts
    )
    constants[scales] = np.maximum(np.abs(kernel).max(axis=(1, 2, 3)), 1e-12).reshape(-1, 1, 1) / 127
    constants[weights] = (np.round(kernel / constants[scales][..., None]) + 128).astype(np.uint8)
    constants[middle] = np.array(128, np.uint8)
    constants[bias] = (constants[node.input[2]] if node.input[2:] else np.zeros(1, np.float32)).reshape(-1, 1, 1)
    return [
        helper.make_node("DynamicQuantizeLinear", [node.input[0]], [inputs, step, zero]),
        helper.make_node("ConvInteger", [inputs, weights, zero, middle], [sums], **given),
        helper.make_node("Cast", [sums], [floats], to=onnx.TensorProto.FLOAT),
        helper.make_node("Mul", [step, scales], [steps]),
        helper.make_node("Mul", [floats, steps], [scaled]),
        helper.make_node("Add", [scaled, bias], node.output),
    ]
