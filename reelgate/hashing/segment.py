"""A batch of bank entries stored in arrays. As Python objects, a million would take over a gigabyte."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from reelgate.domain.banks import BankEntry, BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.hashing.hamming import HammingTable
from reelgate.hashing.pdq import Codes, distances, to_codes

FAR = 256

_CONCLUSIVE, _WIDE, _WITH_BARS = range(3)
_KINDS = list(BankKind)
_KIND_NUMBERS = {kind: number for number, kind in enumerate(_KINDS)}


class EntryRef(NamedTuple):
    """What a finding needs to know of an entry."""

    id: str
    kind: BankKind
    category: Category


class Distances(NamedTuple):
    """From one frame of an upload to an entry's nearest hashes, in bits. FAR where none is within the limit."""

    conclusive: int
    """To a picture, or to the middle of a clip's frame."""
    wide: int
    """To a clip's whole frame, which is mostly its setting."""


def _roles(frame: FrameHash) -> list[int]:
    """For each of an entry's hashes of one frame, in the order that `hash_frame` gives them."""
    if frame.second is None or not frame.variants:
        return [_CONCLUSIVE] * (1 + len(frame.variants))
    # A copy's bars are cut differently, which moves the middle, so a frame with bars cannot rule out a copy.
    wide = _WIDE if len(frame.variants) == 1 else _WITH_BARS
    return [*[wide] * len(frame.variants), _CONCLUSIVE]


@dataclass(frozen=True)
class Columns:
    ids: NDArray[np.bytes_]
    kinds: NDArray[np.uint8]
    categories: NDArray[np.bytes_]
    codes: Codes
    owners: NDArray[np.int32]
    """For each hash, the number of its entry."""
    qualities: NDArray[np.uint8]
    roles: NDArray[np.uint8]
    digests: NDArray[np.bytes_]
    digest_owners: NDArray[np.int32]

    @classmethod
    def of(cls, entries: Sequence[BankEntry]) -> Self:
        hashes: list[str] = []
        rows: list[int] = []
        for number, entry in enumerate(entries):
            for frame in entry.hashes:
                hashes += (frame.pdq, *frame.variants)
                for role in _roles(frame):
                    rows += (number, frame.quality, role)
        owners, qualities, roles = np.array(rows, dtype=np.int32).reshape(-1, 3).T
        if set(map(len, hashes)) - {64}:
            wrong = next(entries[owner] for owner, code in zip(owners, hashes, strict=True) if len(code) != 64)
            raise Invalid(f"Bank entry {wrong.id} has a hash that is not 64 hex digits.")
        digests = {number: entry.sha256.lower() for number, entry in enumerate(entries) if entry.sha256}
        return cls(
            ids=np.array([entry.id.encode() for entry in entries], dtype=np.bytes_),
            kinds=np.array([_KIND_NUMBERS[entry.kind] for entry in entries], dtype=np.uint8),
            categories=np.array([entry.category.encode() for entry in entries], dtype=np.bytes_),
            codes=to_codes(hashes),
            owners=owners.copy(),
            qualities=qualities.astype(np.uint8),
            roles=roles.astype(np.uint8),
            digests=np.array(list(digests.values()), dtype=np.bytes_),
            digest_owners=np.array(list(digests), dtype=np.int32),
        )

    @classmethod
    def joined(cls, parts: Sequence[Self]) -> Self:
        shifts = np.cumsum([0, *(len(part.ids) for part in parts[:-1])], dtype=np.int32)
        shifted = list(zip(parts, shifts, strict=True))
        return cls(
            ids=np.concatenate([part.ids for part in parts]),
            kinds=np.concatenate([part.kinds for part in parts]),
            categories=np.concatenate([part.categories for part in parts]),
            codes=np.concatenate([part.codes for part in parts]),
            owners=np.concatenate([part.owners + shift for part, shift in shifted]),
            qualities=np.concatenate([part.qualities for part in parts]),
            roles=np.concatenate([part.roles for part in parts]),
            digests=np.concatenate([part.digests for part in parts]),
            digest_owners=np.concatenate([part.digest_owners + shift for part, shift in shifted]),
        )

    def only(self, kept: NDArray[np.bool_]) -> Self:
        if kept.all():
            return self
        numbers = kept.cumsum(dtype=np.int32) - 1
        hashes, digests = kept[self.owners], kept[self.digest_owners]
        return type(self)(
            ids=self.ids[kept],
            kinds=self.kinds[kept],
            categories=self.categories[kept],
            codes=self.codes[hashes],
            owners=numbers[self.owners[hashes]],
            qualities=self.qualities[hashes],
            roles=self.roles[hashes],
            digests=self.digests[digests],
            digest_owners=numbers[self.digest_owners[digests]],
        )

    @cached_property
    def id_order(self) -> NDArray[np.intp]:
        return np.argsort(self.ids, kind="stable")

    @cached_property
    def digest_order(self) -> NDArray[np.intp]:
        return np.argsort(self.digests)


@dataclass(frozen=True)
class Segment:
    """Immutable: removing entries gives a new segment that shares the arrays."""

    columns: Columns
    table: HammingTable
    alive: NDArray[np.bool_]

    @classmethod
    def of(cls, columns: Columns) -> Self:
        """Where an id comes more than once, the last entry wins."""
        order = columns.id_order
        ordered = columns.ids[order]
        alive = np.ones(len(order), dtype=np.bool_)
        alive[order[:-1][ordered[:-1] == ordered[1:]]] = False
        return cls(columns, HammingTable(columns.codes), alive)

    def without(self, ids: NDArray[np.bytes_]) -> Self:
        stored, order = self.columns.ids, self.columns.id_order
        # The cast stops numpy from widening the whole column; the comparison below is of the ids in full.
        last = order[np.searchsorted(stored, ids.astype(stored.dtype), side="right", sorter=order) - 1]
        alive = self.alive.copy()
        alive[last[stored[last] == ids]] = False
        return replace(self, alive=alive)

    def near(self, queries: Codes, limit: int, min_quality: int) -> dict[EntryRef, Distances]:
        """Each entry with a hash within `limit` bits of one of the queries."""
        columns, rows = self.columns, np.unique(self.table.within(queries, limit))
        rows = rows[self.alive[columns.owners[rows]] & (columns.qualities[rows] >= min_quality)]
        bits = distances(columns.codes[rows][:, None], queries[None]).min(axis=1)
        owners, roles = columns.owners[rows], columns.roles[rows]
        return {
            self._entry(owner): Distances(
                *(int(bits[(owners == owner) & (roles == role)].min(initial=FAR)) for role in (_CONCLUSIVE, _WIDE))
            )
            for owner in set(owners.tolist())
        }

    def identical(self, digest: str) -> Iterator[EntryRef]:
        digests, order = self.columns.digests, self.columns.digest_order
        wanted = digest.lower().encode()
        first, last = (np.searchsorted(digests, wanted, side=side, sorter=order) for side in ("left", "right"))
        return (self._entry(owner) for owner in self.columns.digest_owners[order[first:last]] if self.alive[owner])

    def _entry(self, number: int) -> EntryRef:
        columns = self.columns
        return EntryRef(
            columns.ids[number].decode(), _KINDS[columns.kinds[number]], Category(columns.categories[number].decode())
        )
