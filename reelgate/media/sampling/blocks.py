"""A small grey copy of a frame, and statistics of its blocks."""

import math
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.domain.media import Box
from reelgate.media.boxes import between
from reelgate.media.decode.raster import DecodedFrame, Raster

Grid = NDArray[np.float32]
Mask = NDArray[np.bool_]

BLOCK = 8
MIN_BLOCKS = 3
_PIXELS = 320 * 180
_AROUND = np.ones((3, 3), np.uint8)


@dataclass(frozen=True)
class Blocks:
    second: float
    luma: Raster

    @classmethod
    def of(cls, frame: DecodedFrame) -> "Blocks":
        return cls(frame.second or 0.0, frame.luma(round(math.sqrt(_PIXELS * max(frame.size) / min(frame.size)))))

    @cached_property
    def brightness(self) -> Grid:
        return means(self.luma)

    @cached_property
    def edges(self) -> Grid:
        return means(cv2.morphologyEx(self.luma, cv2.MORPH_GRADIENT, _AROUND))

    @cached_property
    def detail(self) -> Grid:
        """Each pixel less its surroundings."""
        return np.asarray(cv2.subtract(self.luma, cv2.blur(self.luma, (3, 3)), dtype=cv2.CV_32F), np.float32)

    @cached_property
    def energy(self) -> Grid:
        return means(cv2.multiply(self.detail, self.detail))

    @cached_property
    def contrast(self) -> float:
        return float(cv2.meanStdDev(self.brightness)[1][0, 0]) + 1

    def difference(self, other: "Blocks") -> Grid:
        return means(cv2.absdiff(self.luma, other.luma))

    def lit_like(self, other: "Blocks") -> "Blocks":
        """This frame under the other's lighting, if most of the picture has become brighter or darker."""
        change = other.brightness - self.brightness
        if max(np.count_nonzero(change > 2), np.count_nonzero(change < -2)) < 0.7 * change.size:
            return self
        gain = other.contrast / self.contrast
        offset = float(np.median(other.brightness - gain * self.brightness))
        return Blocks(self.second, np.asarray(cv2.addWeighted(self.luma, gain, self.luma, 0, offset), np.uint8))

    def box(self, group: Mask) -> Box:
        """Around the blocks, with a margin of one."""
        left, top, width, height = cv2.boundingRect(group.view(np.uint8))
        across, down = BLOCK / self.luma.shape[1], BLOCK / self.luma.shape[0]
        return between((left - 1) * across, (top - 1) * down, (left + width + 1) * across, (top + height + 1) * down)


def means(image: cv2.typing.MatLike) -> Grid:
    image = cv2.copyMakeBorder(image, 0, -image.shape[0] % BLOCK, 0, -image.shape[1] % BLOCK, cv2.BORDER_REFLECT)
    # Halving has a vectorised path in OpenCV, and larger factors do not.
    for _ in range(BLOCK.bit_length() - 1):
        image = cv2.resize(image, None, fx=0.5, fy=0.5, interpolation=cv2.INTER_AREA)
    return np.asarray(image, np.float32)


def highest_near(grid: Grid) -> Grid:
    return np.asarray(cv2.dilate(grid, _AROUND), np.float32)


def in_rows(mask: Mask) -> Mask:
    """The blocks that are part of a horizontal run, as words and pictures are and specks are not."""
    run = np.ones((1, MIN_BLOCKS), np.uint8)
    return np.asarray(cv2.morphologyEx(mask.view(np.uint8), cv2.MORPH_OPEN, run, borderValue=0), np.bool_)


def groups(mask: Mask, weight: Grid, most: int) -> list[Mask]:
    """The heaviest sets of blocks that lie together."""
    if np.count_nonzero(mask) < MIN_BLOCKS:
        return []
    labels = np.asarray(cv2.connectedComponents(cv2.dilate(mask.view(np.uint8), _AROUND))[1], np.intp)
    totals = np.bincount(labels[mask], weight[mask]) * (np.bincount(labels[mask]) >= MIN_BLOCKS)
    return [mask & (labels == label) for label in np.argsort(-totals)[:most] if totals[label] > 0]
