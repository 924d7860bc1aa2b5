"""Building the quantised ONNX graphs of SigLIP's two towers from its safetensors, without PyTorch."""

from functools import reduce
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from onnx import ModelProto, TensorProto, helper, save
from safetensors import safe_open

from reelgate.inference.convert.transformer import TransformerBuilder

_WIDTH, _LAYERS = 768, 12
_SIDE, _PATCH = 224, 16
_ROTATION = reduce(np.kron, [np.array([[1, 1], [1, -1]]) / np.sqrt(2)] * 5).astype(np.float32)
"""A Hadamard matrix for 32 channels, which is its own inverse."""


def save_towers(weights: Path, folder: Path) -> None:
    save(TowerBuilder(tower_weights(weights, "vision_model")).picture_tower(), folder / "picture.onnx")
    save(TowerBuilder(tower_weights(weights, "text_model")).text_tower(), folder / "text.onnx")


def tower_weights(file: Path, tower: str) -> dict[str, NDArray[np.float32]]:
    """Of `vision_model` or `text_model`, without the table of tokens, which is half of the file."""
    with safe_open(file, "numpy") as tensors:
        names = [name for name in list(tensors.keys()) if name.startswith(tower) and "token_embedding" not in name]
        return {name.removeprefix(f"{tower}."): tensors.get_tensor(name) for name in names}


class TowerBuilder(TransformerBuilder):
    width, epsilon = _WIDTH, 1e-6

    def picture_tower(self) -> ModelProto:
        """From `pixels`, 224 x 224 x 3 bytes, to one vector."""
        across = _SIDE // _PATCH
        grid = self._node("Reshape", "pixels", self._constant(np.array([across, _PATCH, across, _PATCH * 3])))
        grid = self._node("Transpose", self._node("Cast", grid, to=TensorProto.FLOAT), perm=[0, 2, 1, 3])
        patches = self._node("Reshape", grid, self._constant(np.array([across**2, -1])))
        # The kernel takes in the scaling of bytes to the range from -1 to 1.
        kernel = self._weights["embeddings.patch_embedding.weight"].transpose(2, 3, 1, 0).reshape(-1, _WIDTH)
        bias = self._weights["embeddings.patch_embedding.bias"] - kernel.sum(axis=0)
        flow = self._normalised(self._encoder(self._exact(patches, kernel / 127.5, bias)), "post_layernorm")

        matrices, biases = (np.split(self._weights[f"head.attention.in_proj_{part}"], 3) for part in ("weight", "bias"))
        query = self._constant(self._weights["head.probe"][0] @ matrices[0].T + biases[0])
        flow = self._rotated(flow, _WIDTH)
        key, value = (self._product(flow, _for_rotated(matrices[at]), biases[at]) for at in (1, 2))
        pooled = self._dense(self._rotated(self._attention(query, key, value), _WIDTH), "head.attention.out_proj")
        vector = self._node("Add", pooled, self._perceptron(self._normalised(pooled, "head.layernorm"), "head.mlp"))
        return self._tower("pixels", TensorProto.UINT8, [_SIDE, _SIDE, 3], vector)

    def text_tower(self) -> ModelProto:
        """From `words`, the table's rows for 64 tokens, to one vector."""
        last = self._node("Gather", self._encoder("words"), self._constant(np.array([-1])))
        head = self._weights["head.weight"].T, self._weights["head.bias"]
        vector = self._exact(self._normalised(last, "final_layer_norm"), *head)
        return self._tower("words", TensorProto.FLOAT, ["length", _WIDTH], vector)

    def _tower(self, name: str, kind: int, shape: list[int | str], vector: str) -> ModelProto:
        unit = helper.make_tensor_value_info(self._node("LpNormalization", vector), TensorProto.FLOAT, [1, _WIDTH])
        return self._model("siglip", [helper.make_tensor_value_info(name, kind, shape)], [unit])

    def _encoder(self, flow: str) -> str:
        flow = self._node("Add", flow, self._constant(self._weights["embeddings.position_embedding.weight"]))
        for layer in range(_LAYERS):
            name = f"encoder.layers.{layer}"
            normal = self._rotated(self._normalised(flow, f"{name}.layer_norm1"), _WIDTH)
            mixed = self._attention(*(self._dense(normal, f"{name}.self_attn.{part}_proj") for part in "qkv"))
            flow = self._node("Add", flow, self._dense(self._rotated(mixed, _WIDTH), f"{name}.self_attn.out_proj"))
            normal = self._normalised(flow, f"{name}.layer_norm2")
            flow = self._node("Add", flow, self._perceptron(normal, f"{name}.mlp"))
        return flow

    def _perceptron(self, flow: str, name: str) -> str:
        wide = self._node("FastGelu", self._dense(self._rotated(flow, _WIDTH), f"{name}.fc1"), domain="com.microsoft")
        wide = self._rotated(wide, 4 * _WIDTH)
        # A few tokens are many times larger here than the rest, which one scale for all would round to nothing.
        peaks = self._node("ReduceMax", wide, self._constant(np.array([1])))
        peaks = self._node("Max", peaks, self._constant(np.array(0.01, np.float32)))
        narrow = self._product(self._node("Div", wide, peaks), _for_rotated(self._weights[f"{name}.fc2.weight"]))
        return self._node("Add", self._node("Mul", narrow, peaks), self._constant(self._weights[f"{name}.fc2.bias"]))

    def _rotated(self, flow: str, width: int) -> str:
        """Spreads each outlier channel over its neighbours, so that eight bits keep the others too."""
        groups = self._node("Reshape", flow, self._constant(np.array([-1, len(_ROTATION)])))
        turned = self._node("MatMul", groups, self._constant(_ROTATION))
        return self._node("Reshape", turned, self._constant(np.array([-1, width])))

    def _dense(self, flow: str, name: str) -> str:
        """Takes a rotated flow, and gives a plain one."""
        return self._product(flow, _for_rotated(self._weights[f"{name}.weight"]), self._weights[f"{name}.bias"])

    def _exact(self, flow: str, matrix: NDArray[np.float32], *bias: NDArray[np.float32]) -> str:
        return self._node("Gemm", flow, *map(self._constant, (matrix, *bias)))


def _for_rotated(weight: NDArray[np.float32]) -> NDArray[np.float32]:
    """The matrix that gives from a rotated flow what a layer's weight gives from the plain one."""
    return np.asarray(weight.reshape(-1, len(_ROTATION)) @ _ROTATION, np.float32).reshape(weight.shape).T
