"""Meta's PDQ perceptual hash. It is written here because `pdqhash` needs a compiler on Linux.

PDQ's blur, decimation and cosine transform are all linear, so each is a matrix for a side of a given length.
"""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Luma = NDArray[np.float32]
Codes = NDArray[np.uint64]
"""Hashes as rows of four words."""

GRID = 64
_COSINES = (np.sqrt(2 / GRID) * np.cos(np.pi / (2 * GRID) * np.outer(range(1, 17), range(1, 2 * GRID, 2)))).astype(
    np.float32
)
_LEAST_COEFFICIENT = 0.05


@lru_cache(maxsize=128)
def _shrinker(length: int) -> Luma:
    """Takes a side to 64 samples as PDQ's two box blurs do; then 64 more, of that side reversed."""
    window = -(-length // (2 * GRID))
    ahead = window // 2
    places = np.arange(length)
    offsets = places[None, :] - places[:, None]
    box = ((offsets <= ahead) & (offsets > ahead - window)).astype(np.float32)
    box /= box.sum(axis=1, keepdims=True)
    forwards = box[((np.arange(GRID) + 0.5) * length / GRID).astype(int)] @ box
    return np.vstack([forwards, forwards[:, ::-1]])


class Pdq:
    """One picture's quality, from 0 to 100, and its hash in each orientation."""

    def __init__(self, luma: Luma) -> None:
        height, width = luma.shape
        small = _shrinker(height) @ luma @ _shrinker(width).T
        grids = small.reshape(2, GRID, 2, GRID).swapaxes(1, 2).reshape(4, GRID, GRID)
        self._spectra = _COSINES @ grids @ _COSINES.T
        steps = sum(int((np.abs(np.diff(grids[0], axis=axis)) * 100 / 255).astype(int).sum()) for axis in (0, 1))
        self.quality = min(100, steps // 90)

    @property
    def degenerate(self) -> bool:
        """Plain bars and stripes have a high quality, yet their bits are only rounding error."""
        return float(np.median(np.abs(self._spectra[0]))) < _LEAST_COEFFICIENT

    def hashes(self, orientations: int = 1) -> list[str]:
        """Upright, then mirrored, then the six other turns and flips."""
        spectra = np.concatenate([self._spectra, self._spectra.swapaxes(1, 2)])[:orientations].reshape(-1, 256)
        bits = spectra > np.partition(spectra, 127, axis=1)[:, 127:128]
        return [row.tobytes().hex() for row in np.packbits(bits[:, ::-1], axis=1)]


def to_codes(hashes: Iterable[str]) -> Codes:
    return np.frombuffer(bytes.fromhex("".join(hashes)), dtype=np.uint64).reshape(-1, 4)


def distances(a: Codes, b: Codes) -> NDArray[np.uint16]:
    """The bits that differ, with numpy's broadcasting."""
    counts = np.bitwise_count(a ^ b)
    # Several times faster than a sum over so short an axis.
    total: NDArray[np.uint16] = (counts[..., 0] + counts[..., 1]).astype(np.uint16) + (counts[..., 2] + counts[..., 3])
    return total


def distance(a: str, b: str) -> int:
    return (int(a, 16) ^ int(b, 16)).bit_count()
