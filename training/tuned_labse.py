"""LaBSE in PyTorch, with a low-rank adapter (LoRA) on its upper layers and a linear head."""

from pathlib import Path

import numpy as np
import torch
from safetensors import safe_open
from torch import Tensor, nn
from torch.nn import functional

from reelgate.detectors.text.classifier.encoder import LABSE
from reelgate.detectors.text.classifier.model import MULTILINGUAL_CATEGORIES

# The lower layers map each language's words to shared meanings. They stay as they are, which also saves time.
_FIRST_TUNED, _LAYERS = 6, max(LABSE.layers) + 1
_WIDTH, _HEADS = 768, 12
_RANK = 16
_DENSE = (
    "attention.self.query", "attention.self.key", "attention.self.value", "attention.output.dense",
    "intermediate.dense", "output.dense",
)  # fmt: skip
_SPREAD = 0.15
torch.backends.quantized.engine = "onednn"


def _packed(weight: Tensor) -> object:
    steps = weight.abs().amax(1).double() / 63
    quantised = torch.quantize_per_channel(weight, steps, torch.zeros(len(steps), dtype=torch.long), 0, torch.qint8)
    return torch.ops.quantized.linear_prepack(quantised, None)


def _product(rows: Tensor, packed: object) -> Tensor:
    """Each row is scaled first, or the small gradients of most tokens would be rounded to zero."""
    largest = rows.abs().amax(-1, keepdim=True).clamp_min(1e-12)
    return torch.ops.quantized.linear_dynamic(rows / largest, packed, False).mul_(largest)


class _Frozen(torch.autograd.Function):
    """A product with fixed weights in 8 bits, both ways. On a CPU it takes half the time of one in floats."""

    @staticmethod
    def forward(context, rows: Tensor, packed: object, transposed: object) -> Tensor:
        context.transposed = transposed
        return _product(rows, packed)

    @staticmethod
    def backward(context, gradient: Tensor) -> tuple[Tensor, None, None]:
        return _product(gradient, context.transposed), None, None


class TunedLabse(nn.Module):
    def __init__(self, path: Path) -> None:
        super().__init__()
        with safe_open(path, "pt") as file:
            self._weights = {name: file.get_tensor(name) for name in file.offset_keys()}
        dense = [f"encoder.layer.{at}.{name}" for at in range(_LAYERS) for name in _DENSE]
        matrices = {name: self._weights[f"{name}.weight"] for name in dense}
        self._packed = {name: (_packed(one), _packed(one.T.contiguous())) for name, one in matrices.items()}
        self._tuned = dense[_FIRST_TUNED * len(_DENSE) :]
        shapes = [matrices[name].shape for name in self._tuned]
        self.down = nn.ParameterList(torch.randn(_RANK, inputs) * inputs**-0.5 for _, inputs in shapes)
        self.up = nn.ParameterList(torch.zeros(outputs, _RANK) for outputs, _ in shapes)
        # The last output says whether a text only talks about a harm.
        self.head = nn.Linear(2 * _WIDTH, len(MULTILINGUAL_CATEGORIES) + 1)
        nn.init.constant_(self.head.bias, -2.5)
        self._centre, self._scale = torch.zeros(2 * _WIDTH), torch.ones(2 * _WIDTH)

    def _dense(self, flow: Tensor, name: str) -> Tensor:
        result = _Frozen.apply(flow, *self._packed[name]) + self._weights[f"{name}.bias"]
        if name not in self._tuned:
            return result
        at = self._tuned.index(name)
        return result + functional.linear(functional.linear(flow, self.down[at]), self.up[at])

    def _normalised(self, flow: Tensor, name: str) -> Tensor:
        norm = (self._weights[f"{name}.LayerNorm.{part}"] for part in ("weight", "bias"))
        return functional.layer_norm(flow, (_WIDTH,), *norm, eps=1e-12)

    def embed(self, texts: list[list[int]]) -> Tensor:
        """As `Encoder.embed` gives them: the mean of the tokens, then their highest values."""
        tokens = nn.utils.rnn.pad_sequence([torch.tensor(text) for text in texts], batch_first=True)
        mask = tokens != 0
        words, places, segments = (
            self._weights[f"embeddings.{name}_embeddings.weight"] for name in ("word", "position", "token_type")
        )
        flow = self._normalised(words[tokens] + places[: tokens.shape[1]] + segments[0], "embeddings")
        for layer in (f"encoder.layer.{at}" for at in range(_LAYERS)):
            parts = (self._dense(flow, f"{layer}.{name}") for name in _DENSE[:3])
            by_head = (part.unflatten(2, (_HEADS, -1)).transpose(1, 2) for part in parts)
            mixed = functional.scaled_dot_product_attention(*by_head, attn_mask=mask[:, None, None])
            attended = self._dense(mixed.transpose(1, 2).flatten(2), f"{layer}.attention.output.dense")
            flow = self._normalised(flow + attended, f"{layer}.attention.output")
            widened = functional.gelu(self._dense(flow, f"{layer}.intermediate.dense"))
            flow = self._normalised(flow + self._dense(widened, f"{layer}.output.dense"), f"{layer}.output")
        mean = (flow * mask[..., None]).sum(1) / mask.sum(1, keepdim=True)
        return torch.cat([mean, flow.masked_fill(~mask[..., None], -1e4).amax(1)], 1)

    @torch.no_grad()
    def standardise(self, batches: list[list[list[int]]]) -> None:
        rows = torch.cat([self.embed(texts) for texts in batches])
        self._centre, self._scale = rows.mean(0), _SPREAD / (rows.std(0) + 0.05)

    def forward(self, texts: list[list[int]]) -> Tensor:
        return self.head(functional.dropout((self.embed(texts) - self._centre) * self._scale, 0.1))

    @torch.no_grad()
    def save(self, path: Path) -> None:
        head = self.head.weight * self._scale
        parts = {"head": head.numpy(), "head_bias": (self.head.bias - head @ self._centre).numpy()}
        for name, up, down in zip(self._tuned, self.up, self.down, strict=True):
            parts |= {f"{name}.up": up.half().numpy(), f"{name}.down": down.half().numpy()}
        np.savez_compressed(path, **parts)
