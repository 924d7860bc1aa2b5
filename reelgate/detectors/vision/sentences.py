"""Matching a policy's sentences against embeddings. It needs no pixels, so it also serves stored items."""

from collections.abc import Mapping, Sequence

import numpy as np

from reelgate.detectors.vision.model import LOGIT_SCALE, Vectors, VisionModel
from reelgate.domain.findings import EMBEDDING_SIZE
from reelgate.policy.schema.vision import VisionLabel

_NO_MATCH = 7.0
"""The least logit that a sentence has to beat, so that a picture which no sentence describes matches none."""
_WRITTEN, _WRITTEN_LEAD = 'text that says "{}" on a plain background', 3.3
"""The model reads. Mere words fit this better than the sentence by 4 logits or more, and a captioned photo by less."""


def match(
    model: VisionModel, vectors: Vectors | Sequence[Vectors], labels: Mapping[str, VisionLabel], everyday: Sequence[str]
) -> list[dict[str, tuple[str, float]]]:
    """For each vector and each label that is on: its best sentence, and a probability that is 0.5 at its threshold."""
    pictures = np.asarray(vectors, np.float32).reshape(-1, EMBEDDING_SIZE)
    labels = {name: label for name, label in labels.items() if label.means}
    matches: list[dict[str, tuple[str, float]]] = [{} for _ in pictures]
    if not (matches and labels):
        return matches
    own = (sentence for label in labels.values() for sentence in (*label.shows, *_written(label), *label.does_not_show))
    column = {sentence: at for at, sentence in enumerate(dict.fromkeys([*everyday, *own]))}
    logits = LOGIT_SCALE * np.einsum("pd,sd->ps", pictures, model.embed_sentences(list(column)))
    for name, label in labels.items():
        shown = logits[:, [column[sentence] for sentence in label.shows]]
        # A label for something that `everyday` also names could otherwise never be found.
        rivals = [sentence for sentence in everyday if sentence not in label.shows] + label.does_not_show
        harmless = logits[:, [column[sentence] for sentence in rivals]].max(axis=1, initial=_NO_MATCH)
        written = logits[:, [column[sentence] for sentence in _written(label)]].max(axis=1)
        needed = np.maximum(harmless + label.threshold, written - _WRITTEN_LEAD)
        probabilities = (1 + np.tanh((shown.max(axis=1) - needed) / 2)) / 2
        for found, best, probability in zip(matches, shown.argmax(axis=1), probabilities, strict=True):
            found[name] = label.shows[best], float(probability)
    return matches


def _written(label: VisionLabel) -> list[str]:
    return [_WRITTEN.format(sentence) for sentence in label.shows]
