"""Locate Whisper's weights, and convert them from safetensors to CTranslate2 without PyTorch."""

import json
import shutil
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from numpy.typing import NDArray
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from reelgate.domain.errors import Unavailable
from reelgate.inference.model_cache import built_once, fingerprint
from reelgate.inference.onnx import model_file

Weights = dict[str, NDArray[np.float32]]


def whisper_folder(model: str) -> Path:
    """A CTranslate2 folder with its tokenizer, from a hub name or folder in either format."""
    config = json.loads(model_file(model, "config.json").read_text())
    if "suppress_ids" in config:
        return _ctranslate2_folder(model)
    if config.get("model_type") != "whisper":
        raise Unavailable(f"REELGATE_WHISPER_MODEL names {model}, which is not a Whisper model.")
    weights, tokenizer = model_file(model, "model.safetensors"), model_file(model, "tokenizer.json")
    return built_once(
        f"whisper-aligning-{fingerprint(weights)}",
        lambda folder: _convert(config, _alignment_heads(model, config), weights, tokenizer, folder),
    )


def _alignment_heads(model: str, config: dict[str, Any]) -> list[tuple[int, int]]:
    """The attention heads that follow the words in time. If the model lists none, those of its later layers."""
    with suppress(Unavailable, KeyError):
        listed = json.loads(model_file(model, "generation_config.json").read_text())["alignment_heads"]
        return [(layer, head) for layer, head in listed]
    layers = config["decoder_layers"]
    return list(product(range(layers // 2, layers), range(config["decoder_attention_heads"])))


def _ctranslate2_folder(model: str) -> Path:
    folder = model_file(model, "model.bin").parent
    model_file(model, "tokenizer.json")
    if not any(folder.glob("vocabulary.*")):
        try:
            model_file(model, "vocabulary.json")
        except Unavailable:
            model_file(model, "vocabulary.txt")
    return folder


def _convert(
    config: dict[str, Any], heads: list[tuple[int, int]], weights_file: Path, tokenizer_file: Path, folder: Path
) -> None:
    weights = {
        name.removeprefix("model."): tensor.astype(np.float32, copy=False)
        for name, tensor in load_file(weights_file).items()
    }
    spec = WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    _fill_encoder(spec.encoder, weights)
    _fill_decoder(spec.decoder, weights)

    ids = Tokenizer.from_file(str(tokenizer_file)).get_vocab()
    tokens = sorted(ids, key=ids.__getitem__)
    tokens += [f"<|{step * 0.02:.2f}|>" for step in range(config["vocab_size"] - len(tokens))]
    spec.register_vocabulary(tokens)
    spec.config.suppress_ids = config.get("suppress_tokens") or []
    spec.config.suppress_ids_begin = config["begin_suppress_tokens"]
    spec.config.lang_ids = list(range(ids["<|startoftranscript|>"] + 1, ids["<|translate|>"]))
    spec.config.alignment_heads = heads
    spec.validate()
    spec.optimize(quantization="int8")
    spec.save(str(folder))
    shutil.copyfile(tokenizer_file, folder / "tokenizer.json")


def _fill_encoder(encoder: Any, weights: Weights) -> None:
    _linear(encoder.conv1, weights, "encoder.conv1")
    _linear(encoder.conv2, weights, "encoder.conv2")
    _fill_stack(encoder, weights, "encoder")


def _fill_decoder(decoder: Any, weights: Weights) -> None:
    decoder.embeddings.weight = decoder.projection.weight = weights["decoder.embed_tokens.weight"]
    _fill_stack(decoder, weights, "decoder")
    for index, layer in enumerate(decoder.layer):
        name = f"decoder.layers.{index}.encoder_attn"
        _norm(layer.attention.layer_norm, weights, f"{name}_layer_norm")
        _linear(layer.attention.linear[0], weights, f"{name}.q_proj")
        _linear(layer.attention.linear[1], weights, f"{name}.k_proj", f"{name}.v_proj")
        _linear(layer.attention.linear[2], weights, f"{name}.out_proj")


def _fill_stack(stack: Any, weights: Weights, side: str) -> None:
    stack.position_encodings.encodings = weights[f"{side}.embed_positions.weight"]
    _norm(stack.layer_norm, weights, f"{side}.layer_norm")
    for index, layer in enumerate(stack.layer):
        name = f"{side}.layers.{index}"
        _norm(layer.self_attention.layer_norm, weights, f"{name}.self_attn_layer_norm")
        _linear(layer.self_attention.linear[0], weights, *(f"{name}.self_attn.{part}_proj" for part in "qkv"))
        _linear(layer.self_attention.linear[1], weights, f"{name}.self_attn.out_proj")
        _norm(layer.ffn.layer_norm, weights, f"{name}.final_layer_norm")
        _linear(layer.ffn.linear_0, weights, f"{name}.fc1")
        _linear(layer.ffn.linear_1, weights, f"{name}.fc2")


def _linear(spec: Any, weights: Weights, *names: str) -> None:
    """CTranslate2 fuses projections of one input. Whisper's key projection has no bias."""
    matrices = [weights[f"{name}.weight"] for name in names]
    spec.weight = np.concatenate(matrices)
    spec.bias = np.concatenate(
        [
            weights.get(f"{name}.bias", np.zeros(len(matrix), np.float32))
            for name, matrix in zip(names, matrices, strict=True)
        ]
    )


def _norm(spec: Any, weights: Weights, name: str) -> None:
    spec.gamma, spec.beta = weights[f"{name}.weight"], weights[f"{name}.bias"]
