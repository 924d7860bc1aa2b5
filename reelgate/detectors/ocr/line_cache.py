"""A line that has been read, and whether a later frame still shows it. Reading costs far more than comparing."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.detectors.ocr.models import Corners, Words, cut_out
from reelgate.domain.media import Box
from reelgate.media.decode.raster import grey, resized
from reelgate.media.frame import Pixels

_HEIGHT = 24
_LETTER = 12
_STROKES_KEPT = 0.65


@dataclass(frozen=True)
class Line:
    corners: Corners
    box: Box
    slopes: NDArray[np.float32]
    words: Words

    def still_shows(self, pixels: Pixels) -> bool:
        """Only the strokes are compared, as the footage behind them moves, and each letter's must be there."""
        strokes = np.where(np.abs(self.slopes) > np.abs(self.slopes).max() / 3, self.slopes, 0)
        now = slopes_of(cut_out(pixels, self.corners))
        window = np.ones(_LETTER)
        then, kept = (np.convolve((strokes * one).sum(axis=(0, 1)), window, "same") for one in (self.slopes, now))
        inked = then > then.max() / 4
        return bool(inked.any() and (kept[inked] > _STROKES_KEPT * then[inked]).all())

    def takes_in(self, corners: Corners) -> bool:
        """Whether these corners are this line or a piece of it. A line that has grown by a letter is another."""
        along, down = self.corners[1] - self.corners[0], self.corners[3] - self.corners[0]
        length, height = float(np.linalg.norm(along)), float(np.linalg.norm(down))
        xs, ys = (corners - self.corners[0]) @ along / length, (corners - self.corners[0]) @ down / height
        slack = 0.35 * height
        return bool(
            -slack < xs.min()
            and xs.max() < length + slack
            and -slack < ys.min()
            and ys.max() < height + slack
            and np.linalg.norm(corners[3] - corners[0]) > height / 3
        )


def slopes_of(line: Pixels) -> NDArray[np.float32]:
    small = resized(grey(line), (max(3, line.shape[1] * _HEIGHT // line.shape[0]), _HEIGHT))
    return np.array(cv2.spatialGradient(small), np.float32)
