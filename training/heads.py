"""Trains the classifier's English heads, and writes them into the package.

python -m training.heads DATA [--seed N] [--cache FOLDER] [--output FILE]
"""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from reelgate.detectors.text.analysis import analyse
from reelgate.detectors.text.classifier.encoder import ENGLISH, Encoder, Vector
from reelgate.detectors.text.classifier.model import CATEGORIES, HEADS_FILE, Heads, features, signal_of
from reelgate.detectors.text.lexicon.matcher import Lexicon, shipped
from reelgate.detectors.text.matches import Match, Stance
from reelgate.detectors.text.normalize.tokenizer import Form
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema.text import Strength
from training import written
from training.corpus import Example, corpus_arguments, emoji_hate, english_abuse, moderation
from training.embeddings import CachedEncoder
from training.network import Table, fit_network

_NETWORKS = 4
_EMBEDDING_SPREAD = 0.28
_SIGNAL_SCALE = 3.0


class Encoded(NamedTuple):
    example: Example
    rows: Vector


def signals() -> tuple[str, ...]:
    """Every input that the lexicon's entries for the model's categories can feed."""
    names = {
        signal_of(Match(rule.entry.category, rule.label, rule.entry.strength, (0, 0), stance=stance))
        for rule in shipped().rules
        if rule.entry.category in CATEGORIES or rule.entry.strength is Strength.CUE
        for stance in Stance
    }
    return tuple(sorted(names))


def encoded(examples: Iterable[Example], encoder: Encoder) -> list[Encoded]:
    """Each example as the detector reads it. One that has no words is left out."""
    policy, names = parse_policy(), signals()
    lexicon = Lexicon(policy.lexicon)
    return [
        Encoded(example, features(windows, encoder, names))
        for example in examples
        if (windows := analyse(example.text, Form.PROSE, lexicon, policy.text_scoring).windows)
    ]


def fit_heads(texts: Sequence[Encoded], seed: int) -> Heads:
    names = signals()
    rows = np.vstack([text.rows for text in texts])
    centre, scale = rows.mean(axis=0), _EMBEDDING_SPREAD / (rows.std(axis=0) + 0.01)
    centre[-len(names) - 1 :], scale[-len(names) - 1 :] = 0, _SIGNAL_SCALE
    labels = [[text.example.labels.get(category, np.nan) for category in CATEGORIES] for text in texts]
    table = Table(
        rows=(rows - centre) * scale,
        counts=np.array([len(text.rows) for text in texts]),
        labels=np.array(labels, dtype=np.float32),
        weights=np.array([text.example.weight for text in texts], dtype=np.float32),
    )
    # Several networks stand side by side in one layer, and their logits are averaged.
    networks = [fit_network(table, rng) for rng in np.random.default_rng(seed).spawn(_NETWORKS)]
    hidden, hidden_bias, output, output_bias = zip(*networks, strict=True)
    network = np.hstack(hidden), np.hstack(hidden_bias), np.vstack(output) / _NETWORKS, np.mean(output_bias, axis=0)
    # An input that no example feeds still has its random starting weights.
    scale[~rows.any(axis=0)] = 0
    return Heads(names, centre, scale, *network)


def supporting(data: Path, seed: int) -> list[Example]:
    """The English examples, but for the moderation set."""
    return [*english_abuse(data, seed), *emoji_hate(data), *written.in_english(seed, "*.yaml")]


def main() -> None:
    parser = corpus_arguments(__doc__)
    parser.add_argument("--cache", type=Path, help="a folder that keeps the embeddings between runs")
    parser.add_argument("--output", type=Path, default=HEADS_FILE)
    arguments = parser.parse_args()
    encoder = CachedEncoder(ENGLISH, arguments.cache)
    texts = encoded([*supporting(arguments.data, arguments.seed), *moderation(arguments.data)], encoder)
    encoder.save()
    fit_heads(texts, arguments.seed).save(arguments.output)
    print(f"Trained on {len(texts)} texts. {arguments.output} has {arguments.output.stat().st_size} bytes.")


if __name__ == "__main__":
    main()
