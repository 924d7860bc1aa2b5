"""Fits one small network. A text's score is that of its highest window, so labels need not say where the harm is."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reelgate.detectors.text.classifier.encoder import Vector

_WIDTH = 64
_EPOCHS = 6
_BATCH = 128
_DROPOUT = 0.2
_RATE = 3e-3
_DECAY = 0.05


@dataclass(frozen=True)
class Table:
    rows: Vector
    """The windows of every text, one text after another."""
    counts: NDArray[np.int64]
    """How many windows each text has."""
    labels: Vector
    """NaN where a text's label for a category is unknown."""
    weights: Vector


class Network(NamedTuple):
    hidden: Vector
    hidden_bias: Vector
    output: Vector
    output_bias: Vector


def _gradients(network: Network, table: Table, batch: NDArray[np.int64], rng: np.random.Generator) -> Network:
    counts = table.counts[batch]
    owners = np.repeat(np.arange(len(batch)), counts)
    starts = np.cumsum(counts) - counts
    firsts = (np.cumsum(table.counts) - table.counts)[batch]
    rows = table.rows[(firsts - starts)[owners] + np.arange(len(owners))]
    rows *= (rng.random(rows.shape, dtype=np.float32) > _DROPOUT) / np.float32(1 - _DROPOUT)

    hidden = np.maximum(rows @ network.hidden + network.hidden_bias, 0)
    logits = hidden @ network.output + network.output_bias
    highest = np.maximum.reduceat(logits, starts)
    errors = np.nan_to_num(0.5 + 0.5 * np.tanh(highest / 2) - table.labels[batch])
    # Windows that come close to the highest share its error, or the first lucky one would be all that learns.
    shares = np.exp(logits - highest[owners])
    shares /= np.add.reduceat(shares, starts)[owners]
    at_output = (errors * table.weights[batch, None] / len(batch))[owners] * shares
    at_hidden = (at_output @ network.output.T) * (hidden > 0)
    return Network(rows.T @ at_hidden, at_hidden.sum(axis=0), hidden.T @ at_output, at_output.sum(axis=0))


def fit_network(table: Table, rng: np.random.Generator) -> Network:
    """AdamW on the cross-entropy of the known labels, with a learning rate that decays to zero."""
    categories = table.labels.shape[1]
    network = Network(
        0.03 * rng.standard_normal((table.rows.shape[1], _WIDTH), dtype=np.float32),
        np.zeros(_WIDTH, dtype=np.float32),
        0.1 * rng.standard_normal((_WIDTH, categories), dtype=np.float32),
        np.full(categories, -2, dtype=np.float32),
    )
    means, squares = [np.zeros_like(part) for part in network], [np.zeros_like(part) for part in network]
    texts = len(table.counts)
    batches = [batch for _ in range(_EPOCHS) for batch in np.array_split(rng.permutation(texts), texts // _BATCH + 1)]
    for step, batch in enumerate(batches, start=1):
        gradients = _gradients(network, table, batch, rng)
        for part, gradient, mean, square in zip(network, gradients, means, squares, strict=True):
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient**2 - square)
            direction = mean / (1 - 0.9**step) / (np.sqrt(square / (1 - 0.99**step)) + 1e-8)
            part -= _RATE * (1 - step / len(batches)) * (direction + _DECAY * part * (part.ndim > 1))
    return network
