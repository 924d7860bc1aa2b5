"""Meta's PDQ perceptual hash. It is written here because `pdqhash` needs a compiler on Linux."""

from collections.abc import Iterable, Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

Codes = NDArray[np.uint64]
"""Hashes as rows of four words."""

GRID = 64
_COSINES = (np.sqrt(2 / GRID) * np.cos(np.pi / (2 * GRID) * np.outer(range(1, 17), range(1, 2 * GRID, 2)))).astype(
    np.float32
)
_MIN_COEFFICIENT = 0.05


def _sampling(length: int) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
    """For one side: PDQ's two box blurs as one kernel, and where it is sampled, forwards and then in reverse."""
    window = -(-length // (2 * GRID))
    box = np.full(window, 1 / window)
    # A box of even width is off centre by half a pixel, and PDQ applies it twice.
    places = ((np.arange(GRID) + 0.5) * length / GRID).astype(np.intp) + 1 - window % 2
    return np.convolve(box, box), np.concatenate([places, length - 1 - places])


class Pdq:
    """One picture's quality, from 0 to 100, and its hash in each orientation."""

    def __init__(self, luma: NDArray[np.uint8 | np.float32]) -> None:
        (down, rows), (across, columns) = _sampling(luma.shape[0]), _sampling(luma.shape[1])
        blurred = np.asarray(cv2.sepFilter2D(luma, cv2.CV_32F, across, down, borderType=cv2.BORDER_REFLECT))
        small = blurred.take(rows, axis=0).take(columns, axis=1)
        grids = small.reshape(2, GRID, 2, GRID).swapaxes(1, 2).reshape(4, GRID, GRID)
        self._spectra = _COSINES @ grids @ _COSINES.T
        steps = sum(int((np.abs(np.diff(grids[0], axis=axis)) * 100 / 255).astype(int).sum()) for axis in (0, 1))
        self.quality = min(100, steps // 90)

    def is_distinctive(self, min_quality: int) -> bool:
        # Plain bars and stripes have a high quality, yet most of their bits are only rounding error.
        return self.quality >= min_quality and int((np.abs(self._spectra[0]) < _MIN_COEFFICIENT).sum()) < 128

    def hashes(self, orientations: int = 1) -> list[str]:
        """Upright, then mirrored, then the six other turns and flips."""
        return _to_hex(np.concatenate([self._spectra, self._spectra.swapaxes(1, 2)])[:orientations])


def grid_hashes(grids: Sequence[NDArray[np.uint8]]) -> list[str]:
    """The upright hashes of pictures that are already the size of the grid. Much quicker than a Pdq for each."""
    return _to_hex(_COSINES @ np.array(grids, np.float32) @ _COSINES.T)


def _to_hex(spectra: NDArray[np.floating]) -> list[str]:
    spectra = spectra.reshape(-1, 256)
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
