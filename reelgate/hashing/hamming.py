"""Exact search by Hamming distance, with multi-index hashing (Norouzi, Punjani and Fleet, 2012).

A hash is cut into 16 pieces. Two hashes at most 31 bits apart have a piece that differs by at most one bit, so only
the rows that share such a piece with the query are compared: about 1 in 240.
"""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from reelgate.hashing.pdq import Codes, distances

_PIECES = 16
_VALUES = 1 << 16

Rows = NDArray[np.intp]


@cache
def _flips(bits: int) -> Rows:
    return np.flatnonzero(np.bitwise_count(np.arange(_VALUES)) <= bits)


class HammingTable:
    """Immutable, so any number of threads can search it."""

    def __init__(self, codes: Codes) -> None:
        self.codes = codes
        self._rows = np.empty((_PIECES, len(codes)), dtype=np.uint32)
        self._starts = np.zeros(_PIECES * _VALUES + 1, dtype=np.uint32)
        for piece, column in enumerate(codes.view(np.uint16).T):
            values = np.ascontiguousarray(column)
            self._rows[piece] = np.argsort(values, kind="stable")
            ends = np.bincount(values, minlength=_VALUES).cumsum() + piece * len(codes)
            self._starts[1 + piece * _VALUES : 1 + (piece + 1) * _VALUES] = ends

    def within(self, queries: Codes, limit: int) -> Rows:
        """The rows at most `limit` bits from any of the queries. A row may come more than once."""
        pieces = queries.view(np.uint16)[:, :, None] ^ _flips(limit // _PIECES)
        buckets = (pieces + np.arange(_PIECES)[:, None] * _VALUES).reshape(len(queries), -1)
        starts = self._starts.take(buckets).astype(np.intp)
        sizes = self._starts.take(buckets + 1) - starts
        counts, sizes = sizes.sum(axis=1), sizes.ravel()
        places = np.repeat(starts.ravel() - (sizes.cumsum() - sizes), sizes) + np.arange(counts.sum())
        rows = self._rows.take(places).astype(np.intp)
        # Each query's candidates fit in the processor's cache; those of all the queries together do not.
        near = [
            part[distances(self.codes.take(part, axis=0), query[None].repeat(len(part), axis=0)) <= limit]
            for query, part in zip(queries, np.split(rows, counts.cumsum()[:-1]), strict=True)
        ]
        return np.concatenate(near)
