"""An item's words, cut into the pieces that were flagged and those that were not."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from reelgate.domain.findings import FOUND, Finding, Passage, Source
from reelgate.domain.submission import Message
from reelgate.moderation.review.case_detail import Contents


@dataclass(frozen=True)
class Piece:
    text: str
    finding: Finding | None
    """The strongest that covers it."""


@dataclass(frozen=True)
class Marked:
    name: str
    pieces: list[Piece]
    as_a_whole: list[Finding]
    """Those that judge the meaning and point at no word."""
    passage: Passage | None = None
    message: Message | None = None

    @property
    def is_hashtag(self) -> bool:
        return self.name.startswith("hashtags.")


def typed_texts(contents: Contents) -> list[Marked]:
    typed = [found for found in contents.scan.findings if found.source is Source.TYPED]
    texts = contents.submission.texts()
    # A conversation is shown whole and in order, with the messages that were not scanned.
    messages = {f"messages.{index}": message for index, message in enumerate(contents.submission.messages)}
    texts = {name: text for name, text in texts.items() if name not in messages}
    texts |= {name: message.text for name, message in messages.items()}
    return [
        replace(_marked(name, text, [found for found in typed if found.asset == name]), message=messages.get(name))
        for name, text in texts.items()
    ]


def passages(contents: Contents) -> list[Marked]:
    """By the scan's own findings: a held item keeps its first verdict, whose offsets fit no later scan."""
    findings: dict[int | None, list[Finding]] = {}
    for found in contents.scan.findings:
        findings.setdefault(found.passage, []).append(found)
    in_order = sorted(enumerate(contents.scan.passages), key=lambda pair: (pair[1].asset, pair[1].seconds or (0, 0)))
    return [
        _marked(passage.asset, passage.text, findings.get(index, []), passage)
        for index, passage in in_order
        if index in findings or not _is_speck(passage)
    ]


def _is_speck(passage: Passage) -> bool:
    """OCR reads the rim of a cup as a nought."""
    return passage.source is Source.OCR and passage.text.isascii() and sum(map(str.isalnum, passage.text)) < 2


def _marked(name: str, text: str, findings: Sequence[Finding], passage: Passage | None = None) -> Marked:
    strongest_first = sorted(findings, key=lambda found: -found.score)
    spans = [(found.span, found) for found in strongest_first if found.span]
    cuts = sorted({0, len(text), *(min(max(0, edge), len(text)) for span, _ in spans for edge in span)})
    pieces = [
        Piece(text[start:end], next((found for span, found in spans if span[0] <= start < span[1]), None))
        for start, end in pairwise(cuts)
    ]
    return Marked(
        name, pieces, [found for found in strongest_first if not found.span and found.score >= FOUND], passage
    )
