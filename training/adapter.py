"""Fine-tunes LaBSE's upper layers and its head, and writes the changes into the package. Needs PyTorch.

python -m training.adapter DATA [--seed N] [--output FILE]
"""

import random
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import torch
from torch.nn import functional

from reelgate.detectors.text.classifier.encoder import ADAPTER_FILE, LABSE, Encoder
from reelgate.detectors.text.classifier.model import MULTILINGUAL_CATEGORIES
from reelgate.detectors.text.normalize.sentence import plain_sentence
from reelgate.inference.onnx import model_file
from training import contrast, corpus, terms, written
from training.corpus import HARMLESS, Example
from training.tuned_labse import TunedLabse

_BATCH_TOKENS = 448
_BATCH_TEXTS = 28
"""About so many fit in a batch. A fixed divisor gives a long text the same weight as a short one."""
_RATE = 1e-3
_WARM_UP = 60
_LONGEST, _LONGEST_OF_WEIGHT = 48, LABSE.max_tokens - 1
"""In tokens. Time goes by the token, so only the texts that count most may be long."""
_MISSPELT_SHARE = 0.12
_PADDED_SHARE = 0.15
# For each pass: the shares of the public and of the templated examples, and the first and last learning rate.
_PASSES = ((1.0, 0.9, (1.0, 0.7)), (0.45, 0.55, (0.7, 0.25)), (0.18, 0.3, (0.25, 0.0)), (0.14, 0.2, (0.25, 0.0)))

Batch = list[tuple[list[int], Example]]


def _misspelt(text: str, rng: random.Random) -> str:
    """With two characters swapped, one left out, or a space left out. Applied whatever the label."""
    if len(text) < 12:
        return text
    at = rng.randrange(1, len(text) - 2)
    swapped, dropped = text[:at] + text[at + 1] + text[at] + text[at + 2 :], text[:at] + text[at + 1 :]
    return rng.choice((swapped, dropped, text[:at] + text[at:].replace(" ", "", 1)))


def _padded(examples: Sequence[Example], others: Sequence[Example], rng: random.Random) -> Iterator[Example]:
    """Some have a harmless sentence put beside them, so that small talk does not hide a threat."""
    fillers = [other.text for other in others if other.labels == HARMLESS and other.english and len(other.text) < 90]
    for example in examples:
        if example.english and rng.random() < _PADDED_SHARE:
            yield replace(example, text=". ".join(rng.sample([example.text, rng.choice(fillers)], 2)))
        else:
            yield example


def _openings(harmless: Iterable[Example], rng: random.Random) -> Iterator[Example]:
    """Their first few words. The other very short examples are listed terms, so shortness would pass for harm."""
    return (replace(one, text=" ".join(one.text.split()[: rng.randint(2, 4)]), talk=np.nan) for one in harmless)


def _examples(data: Path, public: float, templated: float, seed: int) -> list[Example]:
    rng = random.Random(seed)
    moderation = (one for one in corpus.moderation(data) if not corpus.is_kept_for_measuring(one.text))
    shares = (
        *((examples, share * public) for examples, share in corpus.public_sets(data, seed)),
        (moderation, 2 * public),
        (written.in_english(seed), templated),
        (written.in_other_languages(seed), templated),
        (terms.examples(seed), 1.5 * templated),
        (_openings(corpus.everyday(data), rng), public),
    )
    others = [example for examples, share in shares for example in examples if rng.random() < share]
    return [*others, *_padded(list(contrast.examples()), others, rng)]


def _batches(examples: Sequence[Example], encoder: Encoder, rng: random.Random) -> list[Batch]:
    """Texts of like length go together, so that little of a batch is padding."""
    rows = []
    for example in rng.sample(examples, len(examples)):
        text = plain_sentence(example.text)
        # Were final stops kept, the model would learn which sets have them.
        text = text.rstrip(".") if rng.random() < 0.5 else text
        tokens = encoder.tokens(_misspelt(text, rng) if rng.random() < _MISSPELT_SHARE else text)
        if 2 < len(tokens) <= (_LONGEST_OF_WEIGHT if example.weight > 1 else _LONGEST):
            rows.append((tokens, example))
    batches: list[Batch] = [[]]
    for row in sorted(rows, key=lambda row: len(row[0])):
        if len(row[0]) * len(batches[-1]) >= _BATCH_TOKENS:
            batches.append([])
        batches[-1].append(row)
    return rng.sample(batches, len(batches))


def _labels(example: Example) -> list[float]:
    talk = 0 if max(example.labels.values()) > 0.5 else example.talk
    return [*(example.labels.get(category, np.nan) for category in MULTILINGUAL_CATEGORIES), talk]


def _train(network: TunedLabse, batches: Sequence[Batch], rates: Sequence[float]) -> None:
    optimizer = torch.optim.AdamW(network.parameters(), _RATE, betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    losses = []
    for step, batch in enumerate(batches, start=1):
        optimizer.param_groups[0]["lr"] = _RATE * min(step / _WARM_UP, np.interp(step, (0, len(batches)), rates))
        labels = torch.tensor([_labels(example) for _, example in batch])
        weights = torch.tensor([example.weight for _, example in batch])[:, None] * ~labels.isnan()
        logits = network([tokens for tokens, _ in batch])
        errors = functional.binary_cross_entropy_with_logits(logits, labels.nan_to_num(), reduction="none")
        loss = (errors * weights).sum() / _BATCH_TEXTS
        optimizer.zero_grad()
        loss.backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0)
        optimizer.step()
        losses.append(loss.item())
        if step % 50 == 0:
            print(
                f"{step} of {len(batches)}: loss {np.mean(losses[-50:]):.3f}, {time.process_time():.0f} s", flush=True
            )


def main() -> None:
    parser = corpus.corpus_arguments(__doc__)
    parser.add_argument("--output", type=Path, default=ADAPTER_FILE)
    arguments = parser.parse_args()
    torch.manual_seed(arguments.seed)
    encoder = Encoder(LABSE)
    network = TunedLabse(model_file(encoder.name, "model.safetensors"))
    for seed, (public, templated, rates) in enumerate(_PASSES, start=arguments.seed):
        batches = _batches(_examples(arguments.data, public, templated, seed), encoder, random.Random(seed))
        if seed == arguments.seed:
            network.standardise([[tokens for tokens, _ in batch] for batch in batches[:20]])
        _train(network, batches, rates)
        network.save(arguments.output)


if __name__ == "__main__":
    main()
