"""Every bank's entries in memory, and the findings of an upload that matches them."""

import threading
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from reelgate.domain.banks import BankEntry, BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.domain.findings import Finding, Source
from reelgate.hashing.pdq import to_codes
from reelgate.hashing.segment import FAR, Columns, EntryRef, Segment
from reelgate.policy.schema import Policy
from reelgate.policy.schema.banks import MAX_BITS, BankRules

_BATCH = 200
"""Few enough entries that they are freed before the garbage collector starts to revisit them."""
_GROWTH = 4
_WEAK_SCORE = 0.8
"""For a clip whose frames mostly differ in their centre. It holds the item instead of rejecting it."""


class _Hit(NamedTuple):
    second: float | None
    conclusive: int
    wide: int
    """As in `Distances`."""


class BankIndex:
    """Writers hold a lock and swap in a new tuple of segments, so matching needs no lock."""

    def __init__(self) -> None:
        self._segments: tuple[Segment, ...] = ()
        self._writing = threading.Lock()

    def __len__(self) -> int:
        return sum(int(segment.alive.sum()) for segment in self._segments)

    def add(self, entries: Iterable[BankEntry]) -> None:
        """An entry replaces any other with its id. Given a generator, it holds only a batch of them at a time."""
        stream = iter(entries)
        parts = [Columns.of(batch) for batch in iter(lambda: list(islice(stream, _BATCH)), [])]
        if not parts:
            return
        columns = Columns.joined(parts)
        parts.clear()
        with self._writing:
            older = [segment.without(columns.ids) for segment in self._segments]
            # Each segment is several times the size of the next, so there are few to search and rebuilds are rare.
            while older and _size(older[-1].columns) <= _GROWTH * _size(columns):
                last = older.pop()
                columns = Columns.joined([last.columns.only(last.alive), columns])
            self._segments = (*older, Segment.of(columns))

    def remove(self, entry_ids: Iterable[str]) -> None:
        ids = np.array([entry_id.encode() for entry_id in entry_ids], dtype=np.bytes_)
        with self._writing:
            left = (segment.without(ids) for segment in self._segments)
            self._segments = tuple(segment for segment in left if segment.alive.any())

    def match(
        self, hashes: Mapping[str, Sequence[FrameHash]], digests: Mapping[str, str], policy: Policy
    ) -> list[Finding]:
        """Both mappings are keyed by asset. Digests are SHA-256, in hex."""
        segments, rules = self._segments, policy.banks
        findings: list[Finding] = []
        for asset in dict.fromkeys([*hashes, *digests]):
            frames = [frame for frame in hashes.get(asset, ()) if frame.quality >= rules.min_quality]
            hits = _hits(segments, frames, rules.max_distance, rules)
            for segment in segments if asset in digests else ():
                for entry in segment.identical(digests[asset]):
                    hits[entry].append(_Hit(None, conclusive=0, wide=0))
            doubtful = {entry for entry in hits if not any(_is_close(hit, rules) for hit in hits[entry])}
            # Most frames of another take are just too far to match, so a wider search finds them.
            wider = _hits(segments, frames, MAX_BITS, rules) if doubtful else {}
            for entry in sorted(hits):
                if entry not in doubtful or not _is_another_take(wider[entry], rules):
                    findings += _findings(asset, entry, hits[entry], rules)
        return findings


def _hits(
    segments: Sequence[Segment], frames: Sequence[FrameHash], limit: int, rules: BankRules
) -> dict[EntryRef, list[_Hit]]:
    hits: dict[EntryRef, list[_Hit]] = defaultdict(list)
    for frame in frames:
        queries = to_codes([frame.pdq, *frame.variants, *frame.cuts])
        for segment in segments:
            for entry, bits in segment.near(queries, limit, rules.min_quality).items():
                # A frame with no variants has no centre crop to compare, so its whole-frame match counts.
                hits[entry].append(_Hit(frame.second, bits.conclusive if frame.variants else 0, bits.wide))
    return hits


def _is_close(hit: _Hit, rules: BankRules) -> bool:
    return hit.second is None or hit.conclusive <= rules.other_takes.close_distance


def _is_another_take(hits: Sequence[_Hit], rules: BankRules) -> bool:
    """Whether many frames show the entry's setting with something else happening in the middle."""
    other = sum(
        rules.other_takes.close_distance < hit.wide < FAR and hit.conclusive > rules.max_distance for hit in hits
    )
    return other > rules.other_takes.share * len(hits)


def _size(columns: Columns) -> int:
    return len(columns.ids) + len(columns.codes)


def _findings(asset: str, entry: EntryRef, hits: list[_Hit], rules: BankRules) -> Iterator[Finding]:
    seconds = [hit.second for hit in hits if hit.second is not None]
    in_the_middle = sum(hit.conclusive <= rules.max_distance for hit in hits)
    strong = len(seconds) < len(hits) or in_the_middle > len(hits) / 2
    banned = entry.kind is BankKind.BAN
    for category in dict.fromkeys([Category.BANNED_MEDIA, entry.category] if banned else [Category.COPYRIGHT]):
        yield Finding(
            category=category,
            score=1.0 if strong else _WEAK_SCORE,
            detector="banks",
            asset=asset,
            source=Source.BANK,
            label=entry.id,
            strong=strong,
            seconds=(min(seconds), max(seconds)) if seconds else None,
        )
