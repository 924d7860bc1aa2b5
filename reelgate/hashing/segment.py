"""A batch of bank entries stored in arrays. As Python objects, a million would take over a gigabyte."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from reelgate.domain.banks import BankEntry, BankKind
from reelgate.domain.enums import Category
from reelgate.domain.errors import Invalid
from reelgate.hashing.hamming import HammingTable
from reelgate.hashing.pdq import Codes, to_codes
from reelgate.policy.schema.banks import BankRules

_KINDS = list(BankKind)
_CATEGORIES = list(Category)
_KIND_NUMBERS = {kind: number for number, kind in enumerate(_KINDS)}
_CATEGORY_NUMBERS = {category: number for number, category in enumerate(_CATEGORIES)}


class EntryRef(NamedTuple):
    """What a finding needs to know of an entry."""

    id: str
    kind: BankKind
    category: Category


@dataclass(frozen=True)
class Columns:
    ids: NDArray[np.bytes_]
    kinds: NDArray[np.uint8]
    categories: NDArray[np.uint8]
    codes: Codes
    owners: NDArray[np.int32]
    """For each hash, the number of its entry."""
    qualities: NDArray[np.uint8]
    conclusive: NDArray[np.bool_]
    """False for the wide crops of a clip's frame, which another take in the same room can match."""
    digests: NDArray[np.bytes_]
    digest_owners: NDArray[np.int32]

    @classmethod
    def of(cls, entries: Sequence[BankEntry]) -> Self:
        hashes: list[str] = []
        rows: list[int] = []
        for number, entry in enumerate(entries):
            for frame in entry.hashes:
                hashes.append(frame.pdq)
                if frame.variants:
                    hashes += frame.variants
                    rows += (number, frame.quality, frame.second is None) * len(frame.variants)
                rows += (number, frame.quality, True)
        owners, qualities, conclusive = np.array(rows, dtype=np.int32).reshape(-1, 3).T
        if set(map(len, hashes)) - {64}:
            wrong = next(entries[owner] for owner, code in zip(owners, hashes, strict=True) if len(code) != 64)
            raise Invalid(f"Bank entry {wrong.id} has a hash that is not 64 hex digits.")
        digests = {number: entry.sha256.lower() for number, entry in enumerate(entries) if entry.sha256}
        return cls(
            ids=np.array([entry.id.encode() for entry in entries], dtype=np.bytes_),
            kinds=np.array([_KIND_NUMBERS[entry.kind] for entry in entries], dtype=np.uint8),
            categories=np.array([_CATEGORY_NUMBERS[entry.category] for entry in entries], dtype=np.uint8),
            codes=to_codes(hashes),
            owners=owners.copy(),
            qualities=qualities.astype(np.uint8),
            conclusive=conclusive.astype(np.bool_),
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
            conclusive=np.concatenate([part.conclusive for part in parts]),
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
            conclusive=self.conclusive[hashes],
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

    def near(self, queries: Codes, rules: BankRules) -> dict[EntryRef, bool]:
        """Each entry with a hash near one of the queries, and whether the match is conclusive."""
        columns, rows = self.columns, self.table.within(queries, rules.max_distance)
        rows = rows[self.alive[columns.owners[rows]] & (columns.qualities[rows] >= rules.min_quality)]
        owners = columns.owners[rows]
        confirmed = set(owners[columns.conclusive[rows]].tolist())
        return {self._entry(owner): owner in confirmed for owner in set(owners.tolist())}

    def identical(self, digest: str) -> Iterator[EntryRef]:
        digests, order = self.columns.digests, self.columns.digest_order
        wanted = digest.lower().encode()
        first, last = (np.searchsorted(digests, wanted, side=side, sorter=order) for side in ("left", "right"))
        return (self._entry(owner) for owner in self.columns.digest_owners[order[first:last]] if self.alive[owner])

    def _entry(self, number: int) -> EntryRef:
        columns = self.columns
        return EntryRef(
            columns.ids[number].decode(), _KINDS[columns.kinds[number]], _CATEGORIES[columns.categories[number]]
        )
