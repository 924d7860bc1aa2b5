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
_FAINTER, _EMPTIER, _DEBRIS, _SYMMETRIC = 0.6, 0.3, 0.75, 0.8
_SOLID, _WIDE = 0.3, 1.8
"""In heights of the ink."""
_FILLED = 0.3
"""The share of a shape that the widest circle in it covers. That of a five-pointed star is 0.41."""
_MARGIN = 6, 10


class Ink(NamedTuple):
    pixels: Raster
    left: int
    """Where it begins in the whole line, which is `whole_width` wide at its scale."""
    whole_width: int
    contrast: float
    """In grey levels, between the letters and what borders most of them."""
    is_solid: bool
    """Its strokes are too thick for letters."""

    @property
    def letters(self) -> NDArray[np.bool_]:
        """Its shapes that are made of strokes, which leaves out dots, stars, hearts and other filled ornaments."""
        inked = (self.pixels < 128).view(np.uint8)
        count, parts, stats, _ = cv2.connectedComponentsWithStats(inked)
        labels, radii = np.asarray(parts, np.intp), np.zeros(count)
        np.maximum.at(radii, labels, cv2.distanceTransform(inked, cv2.DIST_L2, cv2.DIST_MASK_PRECISE))
        kept = np.pi * radii**2 < _FILLED * np.asarray(stats)[:, cv2.CC_STAT_AREA]
        kept[0] = False
        return np.asarray(kept[labels], np.bool_)

    @property
    def is_word(self) -> bool:
        """Its letters are wide, or are two shapes side by side."""
        inked = np.trim_zeros(self.letters.max(axis=0))
        return len(inked) >= (_WIDE if inked.all() else 1) * (len(self.pixels) - 2 * _MARGIN[0])

    @property
    def is_symmetric(self) -> bool:
        """As most icons are, such as a play button or a heart, and few syllables."""
        inked = self.pixels < 128
        return any((inked & np.flip(inked, axis)).sum() > _SYMMETRIC * inked.sum() for axis in (0, 1))

    def with_margin(self, rows: int) -> "Ink":
        return self._replace(pixels=np.pad(self.pixels, ((rows, rows), (0, 0)), constant_values=255))


def inks(line: Pixels) -> list[Ink]:
    """The light and the dark letters, each as black on white: Tesseract cannot read through a picture or an outline.

    The fuller comes first, and a much fainter or emptier one is left out.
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
        letters, contrast = _bordered(_enclosed(distance < _EDGE, distance < _EDGE / 2), shade)
        near = cv2.dilate(letters.view(np.uint8), np.ones((3, 3), np.uint8))
        ink = (np.clip(0.5 + (_EDGE - distance) * 2, 0, 1) * 255 * near).astype(np.uint8)
        left, top, across, down = cv2.boundingRect(ink)
        if min(across, down) > _HEIGHT // 6:
            framed = 255 - np.pad(ink[top : top + down, left : left + across], np.c_[_MARGIN, _MARGIN])
            amount, edge = int(letters.sum()), int(_edge(letters).sum())
            solid = 2 * amount / edge >= _SOLID * down
            found.append((amount, edge, Ink(framed, left - _MARGIN[1], width, contrast, solid)))
    clear = [one for one in found if one[2].contrast >= _FAINTER * max(ink.contrast for *_, ink in found)]
    clear.sort(key=lambda one: -one[0])
    return [ink for _, edge, ink in clear if edge > _EMPTIER * clear[0][1]]


def _bordered(letters: NDArray[np.bool_], shade: Raster) -> tuple[NDArray[np.bool_], float]:
    """The shapes that have much darker pixels all round, as a patch of the picture has not, and how much darker."""
    if not (edge := _edge(letters)).any():
        return letters, 0.0
    steps = cv2.morphologyEx(shade, cv2.MORPH_GRADIENT, np.ones((7, 7), np.uint8))[edge]
    labels = np.asarray(cv2.connectedComponents(letters.view(np.uint8))[1], np.intp)
    shapes = labels[edge]
    means = np.bincount(shapes, steps) / np.maximum(np.bincount(shapes), 1)
    kept = means >= _DEBRIS * np.median(means[shapes])
    kept[0] = False
    return kept[labels], float(np.percentile(steps[kept[shapes]], 20))


def _edge(mask: NDArray[np.bool_]) -> NDArray[np.bool_]:
    return np.asarray(mask & (cv2.erode(mask.view(np.uint8), np.ones((3, 3), np.uint8), borderValue=0) == 0))


def _enclosed(mask: NDArray[np.bool_], core: NDArray[np.bool_] | None = None) -> NDArray[np.bool_]:
    """The shapes that have some `core`, without those that reach the border or are a plate behind the words."""
    count, parts, stats, _ = cv2.connectedComponentsWithStats(mask.view(np.uint8), connectivity=4)
    labels, (_, _, width, height, area) = np.asarray(parts, np.intp), np.asarray(stats).T
    kept = np.bincount(labels[mask if core is None else core], minlength=count) > 0
    kept &= (width < 2 * _HEIGHT) | (area < 0.55 * width * height)
    kept[0] = kept[labels[[0, -1]]] = False
    return np.asarray(kept[labels], np.bool_)
