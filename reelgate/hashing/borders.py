"""Finding the picture inside a frame that has bars, a backdrop or logos around it."""

from itertools import combinations
from typing import cast

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.media.decode.raster import Raster

SMALLEST_SIDE = 24
_BAR_NOISE = 24
_MIDDLE = 0.6
_SMALLEST_INSET = 0.2
_LINES_TRIED = 6
_MIN_GRADIENT = 1
_EDGE_SHARE = 0.42


def middle(grey: Raster, kept: float = 1.0) -> Raster:
    """The centre crop, which is free of most logos and subtitles. `kept` is the share of each side left by a zoom."""
    top, left = (round(side * (1 - _MIDDLE / kept) / 2) for side in grey.shape)
    return grey[top : grey.shape[0] - top, left : grey.shape[1] - left]


def middle_before_cut(length: int, cut: float) -> slice:
    """Along one side, where `middle` of the original lies once the share `cut` is gone from the far end."""
    start, end = ((1 + sign * _MIDDLE) / 2 / (1 - cut) for sign in (-1, 1))
    return slice(round(length * start), round(length * end))


def without_bars(grey: Raster) -> Raster:
    # Two passes, as a border of one colour may sit inside bars of another.
    for _ in range(2):
        if grey.size:
            grey = grey[_rows_inside_bars(grey)]
        if grey.size:
            grey = grey[:, _rows_inside_bars(grey.T)]
    return grey


def _rows_inside_bars(grey: Raster) -> slice:
    if min(np.ptp(grey[0]), np.ptp(grey[-1])) > _BAR_NOISE:
        return slice(None)
    low, high = grey.min(axis=1), grey.max(axis=1)

    def depth(direction: int) -> int:
        flat = np.maximum.accumulate(high[::direction]) - np.minimum.accumulate(low[::direction]) <= _BAR_NOISE
        return 0 if flat.all() else int(flat.sum())

    return slice(depth(1), len(grey) - depth(-1))


def inset(grey: Raster) -> Raster:
    """The best outlined rectangle: a picture over a blurred backdrop, over other footage or under a caption."""
    row_spans, across = _parallel_lines(grey)
    column_spans, down = _parallel_lines(cast(Raster, cv2.transpose(grey)))
    horizontal, horizontal_share = _outline(across, column_spans)
    vertical, vertical_share = _outline(down, row_spans)
    score = np.where((horizontal_share >= _EDGE_SHARE) & (vertical_share.T >= _EDGE_SHARE), horizontal + vertical.T, -1)
    rows, columns = np.unravel_index(score.argmax(), score.shape)
    return grey[slice(*row_spans[rows]), slice(*column_spans[columns])]


def _parallel_lines(grey: Raster) -> tuple[NDArray[np.intp], NDArray[np.int32]]:
    """Pairs of rows that may bound an inset, the frame's own first, with running counts of their edge pixels."""
    height, width = grey.shape
    gradients = cv2.absdiff(grey[1:], grey[:-1])
    # A border's gradient exceeds the gradients two rows above and below it. That of texture or blur does not.
    edges = cv2.subtract(gradients[2:-2], cv2.max(gradients[:-4], gradients[4:])) > _MIN_GRADIENT
    strength = cv2.reduce(edges.view(np.uint8), 1, cv2.REDUCE_SUM, dtype=cv2.CV_32S).ravel()
    peaks = np.flatnonzero(strength >= np.maximum(np.roll(strength, 1), np.roll(strength, -1)))
    lines = np.sort(peaks[np.argsort(strength[peaks])[-_LINES_TRIED:]])
    counts = np.zeros((len(lines) + 1, width + 1), dtype=np.int32)
    counts[:-1, 1:] = edges[lines].cumsum(axis=1)
    counts[-1] = np.arange(width + 1)
    min_size = max(SMALLEST_SIDE, height * _SMALLEST_INSET)
    pairs = [(a, b) for a, b in combinations(range(len(lines)), 2) if lines[b] - lines[a] >= min_size]
    spans = np.array([(0, height), *((lines[a] + 3, lines[b] + 3) for a, b in pairs)])
    return spans, counts[np.array([(-1, -1), *pairs])]


def _outline(counts: NDArray[np.int32], spans: NDArray[np.intp]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """For each pair of lines and each span along them: the edge found beyond chance, and the weaker line's share."""
    lengths = spans[:, 1] - spans[:, 0]
    found = counts[:, :, spans[:, 1]] - counts[:, :, spans[:, 0]]
    evidence = (found - _EDGE_SHARE * lengths).sum(axis=1)
    evidence[0] = 0
    return evidence, found.min(axis=1) / lengths
