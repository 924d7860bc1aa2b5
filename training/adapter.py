"""Trains the multilingual encoder's low-rank adapter (LoRA) and its head, into the package. Needs PyTorch.

python -m training.adapter DATA [--seed N] [--last-pass] [--output FILE]
"""

import random
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch
from safetensors import safe_open
from torch import Tensor, nn
from torch.nn import functional

from reelgate.detectors.text.classifier.encoder import ADAPTER_FILE, MULTILINGUAL, Encoder
from reelgate.detectors.text.classifier.model import MULTILINGUAL_CATEGORIES
from reelgate.detectors.text.normalize.sentence import plain_sentence
from reelgate.inference.onnx import model_file
from training import written
from training.corpus import Example, adversarial, corpus_arguments, everyday, promotion, public_examples

# The lower layers map each language's words to shared meanings. They stay as they are, which also halves the cost.
_FIRST_LAYER, _LAYERS = 6, 12
_WIDTH, _HEADS = 384, 12
_RANK = 24
_DENSE = (
    "attention.self.query", "attention.self.key", "attention.self.value", "attention.output.dense",
    "intermediate.dense", "output.dense",
)  # fmt: skip
_BATCH = 32
_RATE = 1.5e-3
_WARM_UP = 40
_LONGEST = 56
_MISSPELT_SHARE = 0.12
# Without the instructions for it, bfloat16 is slower than float32.
_HAS_BFLOAT16 = torch.cpu.get_capabilities().get("avx512_bf16", False)


class _UpperLayers(nn.Module):
    def __init__(self, weights: Path) -> None:
        super().__init__()
        with safe_open(weights, "pt") as file:
            names = [name for name in file.keys() if name.startswith("encoder.")]  # noqa: SIM118
            self._frozen = {name: file.get_tensor(name) for name in names}
        self.names = [f"encoder.layer.{at}.{name}" for at in range(_FIRST_LAYER, _LAYERS) for name in _DENSE]
        shapes = [self._frozen[f"{name}.weight"].shape for name in self.names]
        self.down = nn.ParameterList(torch.randn(_RANK, inputs) * inputs**-0.5 for _, inputs in shapes)
        self.up = nn.ParameterList(torch.zeros(outputs, _RANK) for outputs, _ in shapes)
        self.head = nn.Linear(_WIDTH, len(MULTILINGUAL_CATEGORIES))
        nn.init.constant_(self.head.bias, -2.5)

    def _dense(self, flow: Tensor, name: str) -> Tensor:
        at = self.names.index(name)
        change = functional.linear(functional.linear(flow, self.down[at]), self.up[at])
        return functional.linear(flow, self._frozen[f"{name}.weight"], self._frozen[f"{name}.bias"]) + change

    def _output(self, flow: Tensor, inner: Tensor, name: str) -> Tensor:
        norm = (self._frozen[f"{name}.LayerNorm.{part}"] for part in ("weight", "bias"))
        return functional.layer_norm(flow + self._dense(inner, f"{name}.dense"), (_WIDTH,), *norm, eps=1e-12)

    def forward(self, flow: Tensor, mask: Tensor) -> Tensor:
        for layer in (f"encoder.layer.{at}" for at in range(_FIRST_LAYER, _LAYERS)):
            parts = (self._dense(flow, f"{layer}.{name}") for name in _DENSE[:3])
            by_head = (part.unflatten(2, (_HEADS, -1)).transpose(1, 2) for part in parts)
            mixed = functional.scaled_dot_product_attention(*by_head, attn_mask=mask[:, None, None])
            flow = self._output(flow, mixed.transpose(1, 2).flatten(2), f"{layer}.attention.output")
            widened = functional.gelu(self._dense(flow, f"{layer}.intermediate.dense"))
            flow = self._output(flow, widened, f"{layer}.output")
        mean = (flow * mask[..., None]).sum(1) / mask.sum(1, keepdim=True)
        return self.head(functional.dropout(mean, 0.1, self.training))

    def _by_name(self) -> dict[str, Tensor]:
        ups = {f"{name}.up": up for name, up in zip(self.names, self.up, strict=True)}
        downs = {f"{name}.down": down for name, down in zip(self.names, self.down, strict=True)}
        return ups | downs | {"head": self.head.weight, "head_bias": self.head.bias}

    def save(self, path: Path) -> None:
        np.savez_compressed(path, **{name: one.detach().half().numpy() for name, one in self._by_name().items()})

    def load(self, path: Path) -> None:
        with np.load(path) as file, torch.no_grad():
            for name, parameter in self._by_name().items():
                parameter.copy_(torch.from_numpy(file[name]))


def _misspelt(text: str, rng: random.Random) -> str:
    """With two characters swapped, one left out, or a space left out. Applied whatever the label."""
    if len(text) < 12:
        return text
    at = rng.randrange(1, len(text) - 2)
    swapped, dropped = text[:at] + text[at + 1] + text[at] + text[at + 2 :], text[:at] + text[at + 1 :]
    return rng.choice((swapped, dropped, text[:at] + text[at:].replace(" ", "", 1)))


def _batches(
    examples: Sequence[Example], encoder: Encoder, rng: random.Random
) -> list[list[tuple[list[int], Example]]]:
    """Texts of like length go together, so that little of a batch is padding."""
    rows = []
    for example in rng.sample(examples, len(examples)):
        text = plain_sentence(example.text)
        tokens = encoder.tokens(_misspelt(text, rng) if rng.random() < _MISSPELT_SHARE else text)
        if 2 < len(tokens) <= _LONGEST:
            rows.append((tokens, example))
    rows.sort(key=lambda row: len(row[0]))
    batches = [rows[at : at + _BATCH] for at in range(0, len(rows), _BATCH)]
    return rng.sample(batches, len(batches))


def _train(
    network: _UpperLayers, lower: Encoder, examples: Sequence[Example], rates: Sequence[float], seed: int
) -> None:
    batches = _batches(examples, lower, random.Random(seed))
    optimizer = torch.optim.AdamW(network.parameters(), _RATE, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    losses = []
    for step, batch in enumerate(batches, start=1):
        optimizer.param_groups[0]["lr"] = _RATE * min(step / _WARM_UP, np.interp(step, (0, len(batches)), rates))
        vectors = [torch.from_numpy(lower.token_vectors(tokens)[0]) for tokens, _ in batch]
        flow = nn.utils.rnn.pad_sequence(vectors, batch_first=True)
        mask = torch.arange(flow.shape[1]) < torch.tensor([len(tokens) for tokens, _ in batch])[:, None]
        labels = torch.tensor(
            [[example.labels.get(name, np.nan) for name in MULTILINGUAL_CATEGORIES] for _, example in batch]
        )
        weights = torch.tensor([example.weight for _, example in batch])[:, None] * ~labels.isnan()
        with torch.autocast("cpu", torch.bfloat16, enabled=_HAS_BFLOAT16):
            logits = network(flow, mask).float()
        errors = functional.binary_cross_entropy_with_logits(logits, labels.nan_to_num(), reduction="none")
        loss = (errors * weights).sum() / len(batch)
        optimizer.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(network.parameters(), 1.0)
        optimizer.step()
        losses.append(loss.item())
        if step % 50 == 0:
            print(
                f"{step} of {len(batches)}: loss {np.mean(losses[-50:]):.3f}, {time.process_time():.0f} s", flush=True
            )


def _passes(data: Path, seed: int) -> Iterator[tuple[list[Example], float, float]]:
    """The examples of each pass, and its first and last learning rate as shares of the highest.

    The later passes are mostly written examples. A part of the public sets keeps the adapter from fitting their
    templates alone, and the everyday sentences in the last keep false alarms down.
    """
    rng, public = random.Random(seed), public_examples(data, seed)
    yield [*public, *written.in_english(seed)], 1.0, 0.5
    some = [example for example in public if rng.random() < (0.3 if example.weight >= 0.7 else 0.15)]
    other_languages = [*written.in_other_languages(seed + 1), *written.in_other_languages(seed + 2)]
    yield [*some, *written.in_english(seed + 1), *other_languages], 1.0, 0.0
    shares = (
        ([*public, *written.in_english(seed + 3)], 0.12),
        (adversarial(data), 0.8),
        ([example for example in everyday(data) if not example.english], 0.8),
        ([*written.in_other_languages(seed + 3), *written.in_other_languages(seed + 4)], 0.8),
        (list(written.in_english(seed + 4)), 0.9),
        (list(written.in_english(seed + 5, "implied.yaml", "emoji.yaml", "adapter/*.yaml")), 0.9),
        (list(promotion(data)) * 2, 0.9),
    )
    yield [example for examples, share in shares for example in examples if rng.random() < share], 0.8, 0.0


def main() -> None:
    parser = corpus_arguments(__doc__)
    parser.add_argument("--last-pass", action="store_true", help="repeat only that, starting from the shipped adapter")
    parser.add_argument("--output", type=Path, default=ADAPTER_FILE)
    arguments = parser.parse_args()
    torch.manual_seed(arguments.seed)
    lower = Encoder(replace(MULTILINGUAL, layers=(_FIRST_LAYER - 1,), adapter=None))
    network = _UpperLayers(model_file(lower.name, "model.safetensors"))
    passes = list(_passes(arguments.data, arguments.seed))
    if arguments.last_pass:
        network.load(ADAPTER_FILE)
    for number, (examples, *rates) in enumerate(passes):
        if not arguments.last_pass or number == len(passes) - 1:
            _train(network, lower, examples, rates, arguments.seed + number)
    network.save(arguments.output)


if __name__ == "__main__":
    main()
