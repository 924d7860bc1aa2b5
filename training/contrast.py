"""The model-written sentences in `examples/contrast/`, which set doing a thing beside talking about it."""

import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from reelgate.domain.enums import Category
from training.corpus import HARMLESS, SPAM, Example
from training.written import labels_of

_FOLDER = Path(__file__).parent / "examples" / "contrast"
_WEIGHT = 2


@dataclass(frozen=True)
class Sentence:
    text: str
    category: Category
    kind: str
    language: str
    harmful: bool

    @property
    def kept_for_measuring(self) -> bool:
        """About a sixth of each entry."""
        return zlib.crc32(self.text.encode()) % 6 == 0


def sentences(*paths: Path) -> Iterator[Sentence]:
    for path in paths or sorted(_FOLDER.glob("*.yaml")):
        for entry in yaml.load(path.read_bytes(), yaml.CBaseLoader):
            about = Category(entry["category"]), entry["kind"], entry["language"]
            for side in ("harmful", "harmless"):
                yield from (Sentence(text, *about, side == "harmful") for text in entry.get(side) or ())


def examples() -> Iterator[Example]:
    """Those to train on."""
    for one in sentences():
        if not one.kept_for_measuring:
            labels = labels_of([one.category]) if one.harmful else dict(HARMLESS)
            if one.category is SPAM and not one.harmful:
                # Whether promoting oneself is spam depends on where it is posted.
                del labels[SPAM]
            elif one.category is SPAM:
                del labels[Category.MISLEADING]
            yield Example(
                one.text, labels, _WEIGHT, one.language == "en", talk=not one.harmful and one.category is not SPAM
            )
