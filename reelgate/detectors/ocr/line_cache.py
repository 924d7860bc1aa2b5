"""A line that has been read, and whether a later frame still shows it. Reading costs far more than comparing."""

from dataclasses import dataclass, replace

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.detectors.ocr.models import Words
from reelgate.detectors.ocr.outline import Outline
from reelgate.domain.media import Box
from reelgate.media.decode.raster import Raster, grey, resized
from reelgate.media.frame import Pixels

_HEIGHT = 24
_LETTER = 12
_STROKES_KEPT = 0.65
_MOST_LETTERS, _SURE = 3.1, 0.98
_SLACK, _SAME_LINE = 4, 0.9


@dataclass(frozen=True, eq=False)
class Line:
    outline: Outline
    box: Box
    thumbnail: Raster
    words: Words

    @classmethod
    def of(cls, pixels: Pixels, outline: Outline, words: Words) -> "Line":
        return cls(outline, outline.box(pixels), _thumbnail(outline, pixels), words)

    @property
    def is_loose(self) -> bool:
        """Its outline is much higher than its letters, which were then too small to be read surely."""
        crowded = len(self.words.text) > _MOST_LETTERS * self.outline.length / self.outline.height
        return crowded and self.words.language is None and self.words.confidence < _SURE

    @property
    def is_sparse(self) -> bool:
        return len(self.words.text) < max(0.9 * self.outline.length / self.outline.height, 2)

    def still_shows(self, pixels: Pixels) -> bool:
        """Only the strokes are compared, as the footage behind them moves, and each letter's must be there."""
        slopes, now = _slopes(self.thumbnail), _slopes(_thumbnail(self.outline, pixels, self.thumbnail))
        strokes, window = np.where(np.abs(slopes) > np.abs(slopes).max() / 3, slopes, 0), np.ones(_LETTER)
        then, kept = (np.convolve((strokes * one).sum(axis=(0, 1)), window, "same") for one in (slopes, now))
        inked = then > then.max() / 4
        return bool(inked.any() and (kept[inked] > _STROKES_KEPT * then[inked]).all())

    def moved_to(self, found: Outline, pixels: Pixels) -> "Line | None":
        """This line in the place of one just found, if it has only scrolled there."""
        own = self.outline
        if abs(found.length - own.length) > own.height / 2 or abs(found.height - own.height) > own.height / 3:
            return None
        guess = own.moved(found.centre - own.centre)
        around = np.pad(_thumbnail(guess, pixels, self.thumbnail), _SLACK, mode="edge")
        _, likeness, _, at = cv2.minMaxLoc(cv2.matchTemplate(around, self.thumbnail, cv2.TM_CCOEFF_NORMED))
        outline = guess.moved((np.array(at) - _SLACK) * own.height / _HEIGHT @ own.axes)
        line = replace(self, outline=outline, box=outline.box(pixels))
        return line if likeness > _SAME_LINE and line.still_shows(pixels) else None


def _thumbnail(outline: Outline, pixels: Pixels, like: Raster | None = None) -> Raster:
    width = max(3, round(outline.length * _HEIGHT / outline.height)) if like is None else like.shape[1]
    return resized(grey(outline.cut_out(pixels)), (width, _HEIGHT))


def _slopes(thumbnail: Raster) -> NDArray[np.float32]:
    return np.array(cv2.spatialGradient(thumbnail), np.float32)
