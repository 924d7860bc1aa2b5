"""Exact search by Hamming distance, with multi-index hashing (Norouzi, Punjani and Fleet, 2012).

A hash is cut into 16 pieces. Two hashes at most 31 bits apart have a piece that differs by at most one bit, so only
the rows that share such a piece with the query are compared: about 1 in 240.
"""

from collections.abc import Iterator
from functools import cache

import numpy as np
from numpy.typing import NDArray

from reelgate.banks.pdq import Codes, distances

_PIECES = 16
_VALUES = 1 << 16
_BATCH = 16_384

Rows = NDArray[np.intp]


@cache
def _flips(bits: int) -> Rows:
    return np.flatnonzero(np.bitwise_count(np.arange(_VALUES)) <= bits)


class HammingTable:
    """Never changed once built, so any number of threads can search it."""

    def __init__(self, codes: Codes) -> None:
        self.codes = codes
        self._rows = np.empty((_PIECES, len(codes)), dtype=np.uint32)
        self._starts = np.zeros(_PIECES * _VALUES + 1, dtype=np.uint32)
        for piece, column in enumerate(codes.view(np.uint16).T):
            values = np.ascontiguousarray(column)
            self._rows[piece] = np.argsort(values, kind="stable")
            ends = np.bincount(values, minlength=_VALUES).cumsum() + piece * len(codes)
            self._starts[1 + piece * _VALUES : 1 + (piece + 1) * _VALUES] = ends

    def within(self, queries: Codes, limit: int) -> tuple[Rows, NDArray[np.uint16]]:
        """The rows at most `limit` bits from any of the queries, with that distance. A row may come more than once."""
        rows, gaps = [], []
        for query in queries:
            for candidates in self._candidates(query, limit // _PIECES):
                apart = distances(self.codes.take(candidates, axis=0), np.tile(query, (len(candidates), 1)))
                near = apart <= limit
                rows.append(candidates[near])
                gaps.append(apart[near])
        return np.concatenate([np.empty(0, np.intp), *rows]), np.concatenate([np.empty(0, np.uint16), *gaps])

    def _candidates(self, query: Codes, bits: int) -> Iterator[Rows]:
        buckets = ((query.view(np.uint16)[:, None] ^ _flips(bits)) + np.arange(_PIECES)[:, None] * _VALUES).ravel()
        starts = self._starts.take(buckets).astype(np.intp)
        sizes = self._starts.take(buckets + 1) - starts
        ends = sizes.cumsum()
        places = np.repeat(starts - (ends - sizes), sizes) + np.arange(ends[-1])
        for start in range(0, len(places), _BATCH):
            yield self._rows.take(places[start : start + _BATCH]).astype(np.intp)
