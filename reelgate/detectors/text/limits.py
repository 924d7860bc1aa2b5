"""Cuts an item's words to what the detector reads. Their cost follows their length after normalizing."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from reelgate.domain.findings import Passage, Source
from reelgate.domain.submission import MAX_TEXT, ROOM_TO_NORMALIZE, normalized_length
from reelgate.policy.schema import Policy

_MAX_FROM_A_SOURCE = 500_000
"""Characters heard, or read from pictures or codes, in all of an item's files."""


class Readable(NamedTuple):
    texts: dict[str, str]
    passages: list[Passage]
    """In their places. One that is past the limit has no text."""
    cut: list[str]
    """The fields and files whose words were not all kept."""


def readable(texts: Mapping[str, str], passages: Sequence[Passage], policy: Policy) -> Readable:
    """A typed text is cut only if it was stored without the limit on input."""
    typed = {name: _start_of(text, round(MAX_TEXT * ROOM_TO_NORMALIZE)) for name, text in texts.items()}
    cut = [name for name, text in texts.items() if typed[name] != text]
    kept, used = [], Counter[tuple[Source, str]]()
    for passage in passages:
        subtitle = passage.source is Source.SUBTITLE
        budget = passage.source, passage.asset if subtitle else ""
        room = (policy.formats.max_subtitle_characters if subtitle else _MAX_FROM_A_SOURCE) - used[budget]
        text = _start_of(passage.text, max(room, 0))
        used[budget] += normalized_length(passage.text)
        cut += [passage.asset] if text != passage.text else []
        kept.append(passage if text == passage.text else passage.model_copy(update={"text": text}))
    return Readable(typed, kept, list(dict.fromkeys(cut)))


def _start_of(text: str, room: int) -> str:
    if normalized_length(text := text[:room]) <= room:
        return text
    return text[: bisect_right(range(len(text)), room, key=lambda end: normalized_length(text[:end])) - 1]
