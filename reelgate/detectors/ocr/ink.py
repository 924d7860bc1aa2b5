"""Separates a line's letters from the picture behind them, for Tesseract."""

from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.media.decode.raster import Raster, grey
from reelgate.media.frame import Pixels

_HEIGHT, _MAX_WIDTH = 64, 4000
_CORE = 75
"""A percentile of brightness."""
_EDGE = 0.4
"""The distance from the letters' colour at which a letter ends, as a share of their contrast."""


class Ink(NamedTuple):
    pixels: Raster
    left: int
    """Where it begins in the whole line, which is `whole_width` wide at its scale."""
    whole_width: int


def inks(line: Pixels) -> list[Ink]:
    """The light and the dark letters, each as black on white: Tesseract cannot read through a picture or an outline.

    The fuller comes first, and a much emptier one is left out.
    """
    width = min(max(line.shape[1] * _HEIGHT // line.shape[0], 1), _MAX_WIDTH)
    colour = np.asarray(cv2.resize(line, (width, _HEIGHT), interpolation=cv2.INTER_CUBIC), np.uint8)
    found = []
    for pixels in (colour, 255 - colour):
        shade = grey(pixels)
        middle = cv2.threshold(shade, 0, 255, cv2.THRESH_OTSU)[0]
        marks = _enclosed(shade > middle)
        if not marks.any():
            continue
        # The letters have one colour, which tells them from the patches of picture between them.
        fill = np.median(pixels[marks & (shade >= np.percentile(shade[marks], _CORE))], axis=0)
        distance = np.abs(pixels - fill).mean(axis=2) / max(fill.mean() - np.median(shade[shade <= middle]), 1)
        letters = _enclosed(distance < _EDGE, distance < _EDGE / 2)
        near = cv2.dilate(letters.view(np.uint8), np.ones((3, 3), np.uint8))
        ink = (np.clip(0.5 + (_EDGE - distance) * 2, 0, 1) * 255 * near).astype(np.uint8)
        left, top, across, down = cv2.boundingRect(ink)
        if min(across, down) > _HEIGHT // 4:
            framed = 255 - np.pad(ink[top : top + down, left : left + across], ((6, 6), (10, 10)))
            found.append((int(ink.sum()), Ink(framed, left - 10, width)))
    found.sort(key=lambda one: -one[0])
    return [ink for amount, ink in found if amount > 0.3 * found[0][0]]


def _enclosed(mask: NDArray[np.bool_], core: NDArray[np.bool_] | None = None) -> NDArray[np.bool_]:
    """The shapes that have some `core`, without those that reach the border or are a plate behind the words."""
    count, parts, stats, _ = cv2.connectedComponentsWithStats(mask.view(np.uint8), connectivity=4)
    labels, (_, _, width, height, area) = np.asarray(parts, np.intp), np.asarray(stats).T
    kept = np.bincount(labels[mask if core is None else core], minlength=count) > 0
    kept &= (width < 2 * _HEIGHT) | (area < 0.55 * width * height)
    kept[0] = kept[labels[[0, -1]]] = False
    return np.asarray(kept[labels], np.bool_)
