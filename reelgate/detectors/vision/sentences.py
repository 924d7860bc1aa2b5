"""Matching a policy's sentences against embeddings. It needs no pixels, so it also serves stored items."""

from collections.abc import Mapping, Sequence

import numpy as np

from reelgate.detectors.vision.model import LOGIT_SCALE, Vectors, VisionModel
from reelgate.domain.findings import EMBEDDING_SIZE
from reelgate.policy.schema.vision import VisionLabel

_NO_MATCH = 7.0
"""The least logit that a sentence has to beat, so that a picture which no sentence describes matches none."""


def match(
    model: VisionModel, vectors: Vectors | Sequence[Vectors], labels: Mapping[str, VisionLabel], everyday: Sequence[str]
) -> list[dict[str, tuple[str, float]]]:
    """For each vector and each label that is on: its best sentence, and a probability that is 0.5 at its threshold."""
    pictures = np.asarray(vectors, np.float32).reshape(-1, EMBEDDING_SIZE)
    labels = {name: label for name, label in labels.items() if label.means}
    matches: list[dict[str, tuple[str, float]]] = [{} for _ in pictures]
    if not (matches and labels):
        return matches
    own = (sentence for label in labels.values() for sentence in (*label.shows, *label.does_not_show))
    column = {sentence: at for at, sentence in enumerate(dict.fromkeys([*everyday, *own]))}
    logits = LOGIT_SCALE * np.einsum("pd,sd->ps", pictures, model.embed_sentences(list(column)))
    for name, label in labels.items():
        shown = logits[:, [column[sentence] for sentence in label.shows]]
        # A label for something that `everyday` also names could otherwise never be found.
        rivals = [sentence for sentence in everyday if sentence not in label.shows] + label.does_not_show
        harmless = logits[:, [column[sentence] for sentence in rivals]].max(axis=1, initial=_NO_MATCH)
        probabilities = (1 + np.tanh((shown.max(axis=1) - harmless - label.threshold) / 2)) / 2
        for found, best, probability in zip(matches, shown.argmax(axis=1), probabilities, strict=True):
            found[name] = label.shows[best], float(probability)
    return matches
