"""Motion estimation: whether a patch or a whole frame is an earlier one moved, and how far the picture has scrolled."""

import math
from typing import NamedTuple

import cv2
import numpy as np

from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, between, merged, rows_and_columns
from reelgate.media.decode.raster import Raster, resized
from reelgate.media.sampling.blocks import BLOCK, Blocks, Grid

_PATCH = 2 * BLOCK, 3 * BLOCK
_REACH = 44
"""Pixels of the small copy: a quarter of its shorter side."""
_SAME_SHOT, _SAME_STRIP = 0.7, 0.6
"""Correlations."""
_SCROLL_INTERVAL = 0.09
_SCROLLED_COLUMNS = 0.3
_SCROLLED_ACROSS, _SCROLLED_DOWN = 0.55, 0.7
"""Shares of the frame. Samples must overlap by several letters for the pieces of a moving line to be joined."""


def _patch(
    shape: tuple[int, ...], block: tuple[int, int], patch: tuple[int, int], margin: int = 0
) -> tuple[slice, slice]:
    rows, columns = (
        min(max(at * BLOCK + (BLOCK - size) // 2, 0), max(side - size, 0))
        for at, size, side in zip(block, patch, shape, strict=True)
    )
    return (
        slice(max(rows - margin, 0), rows + patch[0] + margin),
        slice(max(columns - margin, 0), columns + patch[1] + margin),
    )


class Match(NamedTuple):
    levels: float
    """What is left of the patch once the match is subtracted, in grey levels."""
    share: float
    """The same, as a share of the patch's contrast."""
    shift: tuple[int, int]


def best_match(now: Blocks, other: Blocks, block: tuple[int, int], size: tuple[int, int] = _PATCH) -> Match:
    """Searches the other frame for the patch around a block."""
    own, window = _patch(now.luma.shape, block, size), _patch(now.luma.shape, block, size, _REACH)
    patch, around = now.luma[own], other.luma[window]
    contrast = float(cv2.meanStdDev(patch)[1][0, 0])
    if contrast < 2:
        return Match(0.0, 0.0, (0, 0))
    _, _, (x, y), _ = cv2.minMaxLoc(cv2.matchTemplate(around, patch, cv2.TM_SQDIFF))
    match = around[y : y + patch.shape[0], x : x + patch.shape[1]]
    left = min(float(cv2.meanStdDev(cv2.subtract(patch, match, dtype=cv2.CV_16S))[1][0, 0]), contrast)
    return Match(left, left / contrast, (window[1].start + x - own[1].start, window[0].start + y - own[0].start))


def unrelated(before: Blocks, now: Blocks) -> bool:
    """No shift of the camera turns one into the other."""
    rows, columns = (side // 12 for side in now.luma.shape)
    if min(rows, columns) < BLOCK // 2:
        return True
    whole, following = (resized(frame.luma, (4 * columns, 4 * rows)) for frame in (before, now))
    middle = following[rows * 3 // 4 : -rows * 3 // 4, columns * 3 // 4 : -columns * 3 // 4]
    return bool(cv2.matchTemplate(whole, middle, cv2.TM_CCOEFF_NORMED).max() < _SAME_SHOT)


class Scrolling:
    """How far each row and column of blocks has slid along itself: a ticker, a feed, or a turning camera."""

    def __init__(self, first: Blocks) -> None:
        self._last, self._spectra = first, _spectra(first)
        self._across, self._down = (np.zeros(side, np.float32) for side in first.brightness.shape)

    def reset(self, sampled: list[Box]) -> None:
        for window in sampled:
            if window.width == 1:
                self._across[rows_and_columns(window, (len(self._across), 1))[0]] = 0
        if WHOLE in sampled:
            self._down[:] = 0

    def advance(self, now: Blocks) -> list[Box]:
        """The bands whose content would soon leave the picture without having been sampled."""
        if now.second - self._last.second >= _SCROLL_INTERVAL:
            spectra = _spectra(now)
            self._across += _shifts(self._spectra[0], spectra[0]) / now.luma.shape[1]
            self._down += _shifts(self._spectra[1], spectra[1]) / now.luma.shape[0]
            self._last, self._spectra = now, spectra
        rows = np.flatnonzero(np.abs(self._across) > _SCROLLED_ACROSS) / len(self._across)
        if np.mean(np.abs(self._down) > _SCROLLED_DOWN) > _SCROLLED_COLUMNS:
            return [WHOLE]
        margin = 2 / len(self._across)
        return merged([between(0, top - margin, 1, top + 1.5 * margin) for top in rows])


def _spectra(frame: Blocks) -> tuple[Grid, Grid]:
    """Of the slopes along each row of blocks and each column, scaled so that their products are correlations."""
    rows, columns = frame.brightness.shape
    height, width = frame.luma.shape

    def spectrum(profiles: Raster) -> Grid:
        slopes = np.asarray(cv2.Sobel(profiles, cv2.CV_32F, 1, 0, ksize=1), np.float32)
        slopes /= np.sqrt(np.einsum("ij,ij->i", slopes, slopes) + 4 * slopes.shape[1])[:, None]
        length = cv2.getOptimalDFTSize(math.ceil(1.3 * slopes.shape[1]))
        padded = cv2.copyMakeBorder(slopes, 0, 0, 0, length - slopes.shape[1], cv2.BORDER_CONSTANT)
        return np.asarray(cv2.dft(padded, flags=cv2.DFT_ROWS), np.float32)

    return spectrum(resized(frame.luma, (width, rows))), spectrum(resized(frame.luma, (columns, height)).T.copy())


def _shifts(before: Grid, now: Grid) -> Grid:
    product = cv2.mulSpectrums(now, before, cv2.DFT_ROWS, conjB=True)
    correlation = cv2.idft(product, flags=cv2.DFT_ROWS | cv2.DFT_SCALE | cv2.DFT_REAL_OUTPUT)
    length = correlation.shape[1]
    shifts = (correlation.argmax(axis=1) + length // 2) % length - length // 2
    return np.asarray(shifts * (correlation.max(axis=1) > _SAME_STRIP), np.float32)
