"""Trains the heads that read LaBSE's layers, and writes them into the package.

python -m training.labse DATA [--seed N] [--cache FOLDER] [--without LANGUAGE...] [--output FILE]
"""

import random
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from reelgate.detectors.text.classifier.encoder import LABSE, Encoder
from reelgate.detectors.text.classifier.model import LABSE_HEADS_FILE, MULTILINGUAL_CATEGORIES, Heads
from reelgate.detectors.text.classifier.windows import windows_of
from reelgate.detectors.text.lexicon.matcher import Lexicon
from reelgate.detectors.text.normalize.sentence import plain_sentence
from reelgate.policy.loading.loader import parse_policy
from training import contrast, terms, written
from training.corpus import HARMLESS, Example, corpus_arguments, moderation, public_sample, sampled
from training.embeddings import CachedEncoder
from training.heads import Encoded, fitted

_NETWORKS = 3
_SPREAD = 0.2
_ONE_WINDOW = 200
"""In characters."""
_PADDED_WEIGHT = 0.5
_PAIR_REPEATS = 3


@cache
def _lexicon() -> Lexicon:
    return Lexicon(parse_policy().lexicon)


def _sentences(text: str) -> list[str]:
    if len(text) <= _ONE_WINDOW:
        return [plain_sentence(text)]
    return [window.sentence for window in windows_of(_lexicon().tokenizer.read(text), [], set(), set())]


def encoded(examples: Iterable[Example], encoder: Encoder) -> list[Encoded]:
    return [
        Encoded(example, np.array([encoder.embed(sentence) for sentence in sentences]))
        for example in examples
        if (sentences := _sentences(example.text))
    ]


def _padded(texts: Sequence[Encoded], others: Sequence[Encoded], seed: int) -> Iterator[Encoded]:
    """Each text as if a harmless sentence stood beside it, so that small talk does not hide a threat."""
    rng = random.Random(seed)
    fillers = [other.rows[0] for other in others if other.example.labels == HARMLESS]
    means = len(fillers[0]) * len(LABSE.layers) // (len(LABSE.layers) + len(LABSE.peaks))
    for text in texts:
        own, filler, share = text.rows[0], rng.choice(fillers), rng.uniform(0.45, 0.8)
        row = np.concatenate([(share * own + (1 - share) * filler)[:means], np.maximum(own, filler)[means:]])
        yield Encoded(replace(text.example, weight=text.example.weight * _PADDED_WEIGHT), row[None])


def supporting(data: Path, encoder: Encoder, seed: int, without: Collection[str] = ()) -> list[Encoded]:
    """Everything but the moderation set."""
    templated = [*sampled(written.in_english(seed), 0.6), *sampled(written.in_other_languages(seed), 0.48)]
    others = encoded([*public_sample(data, seed), *templated, *terms.examples(seed)], encoder)
    pairs = encoded(contrast.examples(without), encoder)
    return [*others, *pairs * _PAIR_REPEATS, *_padded(pairs, others, seed)]


def _labels(example: Example) -> list[float]:
    talk = 0 if max(example.labels.values()) > 0.5 else example.talk
    return [*(example.labels.get(category, np.nan) for category in MULTILINGUAL_CATEGORIES), talk]


def fit_heads(texts: Sequence[Encoded], seed: int) -> Heads:
    rows = np.vstack([text.rows for text in texts])
    centre, scale = rows.mean(axis=0), _SPREAD / (rows.std(axis=0) + 0.01)
    labels = [_labels(text.example) for text in texts]
    return Heads((), centre, scale, *fitted(texts, (rows - centre) * scale, labels, _NETWORKS, seed))


def main() -> None:
    parser = corpus_arguments(__doc__)
    parser.add_argument("--cache", type=Path, help="a folder that keeps the embeddings between runs")
    parser.add_argument("--without", nargs="+", default=(), help="leave out these languages' contrast sentences")
    parser.add_argument("--output", type=Path, default=LABSE_HEADS_FILE)
    arguments = parser.parse_args()
    encoder = CachedEncoder(LABSE, arguments.cache)
    texts = supporting(arguments.data, encoder, arguments.seed, arguments.without)
    texts += encoded(moderation(arguments.data), encoder)
    encoder.save()
    fit_heads(texts, arguments.seed).save(arguments.output)
    print(f"Trained on {len(texts)} texts. {arguments.output} has {arguments.output.stat().st_size} bytes.")


if __name__ == "__main__":
    main()
