"""The English heads: a small network over a sentence embedding and the lexicon's evidence."""

import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path
from typing import Self

import numpy as np

from reelgate.detectors.text.classifier.encoder import DATA_FOLDER, Encoder, Vector
from reelgate.detectors.text.classifier.windows import LONGEST_WINDOW, Window
from reelgate.detectors.text.matches import JUDGED, Match, Stance
from reelgate.domain.enums import Category
from reelgate.policy.schema.text import Strength

CATEGORIES = JUDGED
MULTILINGUAL_CATEGORIES = (*CATEGORIES, Category.SPAM)
HEADS_FILE = DATA_FOLDER / "heads.npz"

_MAX_COUNT = 4
_CONTEXT = 0.3


def signal_of(match: Match) -> str:
    """The name of the input that a match feeds."""
    if match.strength is Strength.CUE:
        return match.label if match.stance is Stance.MEANT else f"{match.label}.excused"
    if match.stance is not Stance.MEANT:
        return f"{match.category}.excused"
    return f"{match.category}.{'strong' if match.strength.unambiguous else 'weak'}"


def features(windows: Sequence[Window], encoder: Encoder, signals: Sequence[str]) -> Vector:
    """A row for each window of one text, blended with the whole so that a passage is read in its context."""
    rows = []
    for window in windows:
        found = Counter(map(signal_of, window.matches))
        counts = np.log1p([min(found[signal], _MAX_COUNT) for signal in signals])
        # The English encoder has no tokens for emoji, so it gets their names.
        embedding = encoder.embed(window.sentence if window.emoji else window.text)
        rows.append(np.concatenate([embedding, counts, [len(window.words) / LONGEST_WINDOW]]))
    own = np.array(rows)
    return np.asarray((1 - _CONTEXT) * own + _CONTEXT * own.mean(axis=0), dtype=np.float32)


@dataclass(frozen=True)
class Heads:
    """One hidden layer, shared by all categories."""

    signals: tuple[str, ...]
    centre: Vector
    scale: Vector
    hidden: Vector
    hidden_bias: Vector
    output: Vector
    output_bias: Vector

    def logits(self, rows: Vector) -> Vector:
        """A column for each of CATEGORIES."""
        # Not a matrix product, for which BLAS would wake a thread on every core.
        hidden = np.einsum("ri,ih->rh", (rows - self.centre) * self.scale, self.hidden) + self.hidden_bias
        return np.asarray(np.einsum("rh,hc->rc", np.maximum(hidden, 0), self.output) + self.output_bias)

    @cached_property
    def version(self) -> str:
        return f"{zlib.crc32(self.hidden.tobytes() + self.output.tobytes()):08x}"

    def save(self, path: Path) -> None:
        weights = {field.name: getattr(self, field.name).astype(np.float16) for field in fields(self)[1:]}
        np.savez_compressed(path, signals=np.array(self.signals), **weights)

    @classmethod
    def load(cls, path: Path = HEADS_FILE) -> Self:
        with np.load(path) as file:
            weights = {name: file[name].astype(np.float32) for name in file.files if name != "signals"}
            return cls(tuple(map(str, file["signals"])), **weights)
