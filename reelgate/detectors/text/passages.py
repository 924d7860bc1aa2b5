"""Joins adjacent speech segments and OCR lines, so that a phrase can match across them."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise

from reelgate.detectors.text.normalize.unicode import Span
from reelgate.domain.findings import Passage, Source

_LONGEST_SILENCE = 3.0
_LINE_SPACING = 1.5
_RECENT_BLOCKS = 8
_WORD_SPACING = 0.5
_EDGES_IN_A_TABLE = 3


@dataclass
class Block:
    """Passages that are read as one text, under their indices in the scan."""

    indices: list[int] = field(default_factory=list)
    passages: list[Passage] = field(default_factory=list)
    table: bool = False

    def add(self, index: int, passage: Passage) -> None:
        self.indices.append(index)
        self.passages.append(passage)

    @cached_property
    def _pieces(self) -> list[str]:
        """Each passage with what follows it. A comma keeps a table's figures from reading as one number."""
        pairs = pairwise(self.passages)
        pieces = [one.text + (", " if self.table and _are_cells(one, other) else " ") for one, other in pairs]
        return [*pieces, self.passages[-1].text]

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *accumulate(map(len, self._pieces[:-1]))]

    @property
    def text(self) -> str:
        return "".join(self._pieces)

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


def _are_cells(last: Passage, passage: Passage) -> bool:
    """Whether two figures meet across a line break, or across a gap that is wider than a space."""
    one, other = last.box, passage.box
    if not (one and other and last.text[-1].isdigit() and passage.text[0].isdigit()):
        return False
    return not 0 <= other.x - (one.x + one.width / 2) <= one.width / 2 + _WORD_SPACING * one.height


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
    edges = [sum(_are_cells(*pair) for pair in pairwise(block.passages)) for block in blocks]
    for at, block in enumerate(blocks):
        # A phone number may wrap twice. A column of three figures is a table if a column of as many lines is beside it.
        beside = (*blocks[max(0, at - 1) : at], *blocks[at + 1 : at + 2])
        columns = any(len(other.passages) >= _EDGES_IN_A_TABLE for other in beside)
        block.table = edges[at] + columns >= _EDGES_IN_A_TABLE
    return blocks
