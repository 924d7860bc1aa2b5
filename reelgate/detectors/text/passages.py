"""Joins adjacent speech segments and OCR lines, so that a phrase can match across them."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.domain.findings import Passage, Source

_LONGEST_SILENCE = 3.0
_LINE_SPACING = 1.5
_RECENT_BLOCKS = 8


@dataclass
class Block:
    """Passages that are read as one text, under their indices in the scan."""

    indices: list[int] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    _starts: list[int] = field(default_factory=list)

    def add(self, index: int, passage: Passage) -> None:
        self._starts.append(self._starts[-1] + len(self.passages[-1].text) + 1 if self.passages else 0)
        self.indices.append(index)
        self.passages.append(passage)

    @property
    def text(self) -> str:
        return " ".join(passage.text for passage in self.passages)

    def locate(self, span: Span) -> Iterator[tuple[int, Passage, Span]]:
        """The part of a span that lies in each passage."""
        for at in range(bisect_right(self._starts, span[0]) - 1, bisect_right(self._starts, span[1] - 1)):
            start, passage = self._starts[at], self.passages[at]
            inside = max(span[0] - start, 0), min(span[1] - start, len(passage.text))
            if inside[0] < inside[1]:
                yield self.indices[at], passage, inside


def _gap(one: tuple[float, float], other: tuple[float, float]) -> float:
    """Negative where the two ranges overlap."""
    return max(one[0], other[0]) - min(one[1], other[1])


def _continues(last: Passage, passage: Passage) -> bool:
    if (last.asset, last.source) != (passage.asset, passage.source) or passage.source is Source.QR:
        return False
    pause = _gap(last.seconds, passage.seconds) if last.seconds and passage.seconds else 0.0
    if passage.source is not Source.OCR:
        return pause <= _LONGEST_SILENCE
    if not (last.box and passage.box):
        return pause <= 0
    one, other = last.box, passage.box
    reach = _LINE_SPACING * max(one.height, other.height)
    down = _gap((one.y, one.y + one.height), (other.y, other.y + other.height))
    across = _gap((one.x, one.x + one.width), (other.x, other.x + other.width))
    return pause <= 0 and down <= reach and across <= reach


def blocks_of(passages: Sequence[Passage]) -> list[Block]:
    """Groups adjacent lines shown together, and speech with no long silence. Skips sound captions."""
    blocks: list[Block] = []
    for index, passage in enumerate(passages):
        if passage.source is Source.SOUND or not passage.text:
            continue
        recent = reversed(blocks[-_RECENT_BLOCKS:])
        block = next((block for block in recent if _continues(block.passages[-1], passage)), None)
        if block is None:
            blocks.append(block := Block())
        block.add(index, passage)
    return blocks
