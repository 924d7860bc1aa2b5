"""The meaning model: small heads over a sentence embedding and the lexicon's evidence."""

import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import numpy as np

from reelgate.domain.vocabulary import Category
from reelgate.policy.schema.text import Strength
from reelgate.text.encoder import Vector
from reelgate.text.evidence import Evidence, Stance
from reelgate.text.windows import Window

CATEGORIES = (
    Category.SEXUAL,
    Category.SOLICITATION,
    Category.HATE,
    Category.VIOLENCE,
    Category.HARASSMENT,
    Category.SELF_HARM,
    Category.ILLEGAL_GOODS,
    Category.MISLEADING,
)
HEADS_FILE = Path(__file__).parent / "data" / "heads.npz"


def signal_of(evidence: Evidence) -> str:
    """The name of the input that a piece of evidence feeds."""
    if evidence.strength is Strength.CUE:
        return evidence.label if evidence.stance is Stance.MEANT else f"{evidence.label}.excused"
    if evidence.stance is not Stance.MEANT:
        return f"{evidence.category}.excused"
    return f"{evidence.category}.{'strong' if evidence.strength.unambiguous else 'weak'}"


def features(embedding: Vector, window: Window, signals: Sequence[str]) -> Vector:
    found = [signal_of(evidence) for evidence in window.evidence]
    counts = np.log1p([min(found.count(signal), 4) for signal in signals])
    # A unit vector's 384 values are tiny beside the counts.
    return np.concatenate([embedding * 8, counts, [len(window.words) / 60]]).astype(np.float32)


@dataclass(frozen=True)
class Heads:
    """One hidden layer, shared by all categories."""

    signals: tuple[str, ...]
    hidden: Vector
    hidden_bias: Vector
    output: Vector
    output_bias: Vector

    def logits(self, inputs: Vector) -> Vector:
        return np.maximum(inputs @ self.hidden + self.hidden_bias, 0) @ self.output + self.output_bias

    @property
    def version(self) -> str:
        return f"{zlib.crc32(self.hidden.tobytes() + self.output.tobytes()):08x}"

    def save(self, path: Path) -> None:
        weights = {name: value.astype(np.float16) for name, value in vars(self).items() if name != "signals"}
        np.savez_compressed(path, signals=np.array(self.signals), **weights)

    @classmethod
    def load(cls, path: Path = HEADS_FILE) -> Self:
        with np.load(path) as file:
            weights = {name: file[name].astype(np.float32) for name in file.files if name != "signals"}
            return cls(tuple(map(str, file["signals"])), **weights)
