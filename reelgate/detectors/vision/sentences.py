"""Matching a policy's sentences against embeddings. It needs no pixels, so it also serves stored items."""

from collections.abc import Mapping, Sequence

import numpy as np

from reelgate.detectors.vision.model import LOGIT_SCALE, Vectors, VisionModel
from reelgate.policy.schema.vision import VisionLabel

_NO_MATCH = 7.0
"""The least logit that a sentence has to beat, so that a picture which no sentence describes matches none."""
_WRITTEN, _WRITTEN_LEAD = 'text that says "{}" on a plain background', 3.3
"""The model reads. Mere words fit this better than the sentence by 4 logits or more, and a captioned photo by less."""


def match(
    model: VisionModel, pictures: Vectors, labels: Mapping[str, VisionLabel], everyday: Sequence[str]
) -> list[dict[str, tuple[str, float]]]:
    """For each picture and each label: its best sentence, and a probability that is 0.5 at its threshold."""
    written = {one: _WRITTEN.format(one) for label in labels.values() for one in label.shows}
    harmless = (one for label in labels.values() for one in label.does_not_show)
    column = {one: at for at, one in enumerate(dict.fromkeys([*everyday, *written, *written.values(), *harmless]))}
    logits = LOGIT_SCALE * np.einsum("pd,sd->ps", pictures, model.embed_sentences(list(column)))
    matches: list[dict[str, tuple[str, float]]] = [{} for _ in pictures]
    for name, label in labels.items():
        shown = logits[:, [column[one] for one in label.shows]]
        # The everyday sentences that fit best may say the same more broadly, as "a cat" does of a tabby.
        ordinary = -np.sort(-logits[:, [column[one] for one in everyday if one not in label.shows]])
        alike = logits[:, [column[one] for one in label.does_not_show]]
        rival = np.hstack([ordinary[:, label.everyday_ahead :], alike]).max(axis=1, initial=_NO_MATCH)
        as_words = logits[:, [column[written[one]] for one in label.shows]].max(axis=1)
        needed = np.maximum(rival + label.threshold, as_words - _WRITTEN_LEAD)
        probabilities = (1 + np.tanh((shown.max(axis=1) - needed) / 2)) / 2
        for found, best, probability in zip(matches, shown.argmax(axis=1), probabilities, strict=True):
            found[name] = label.shows[best], float(probability)
    return matches
