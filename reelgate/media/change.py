"""Telling something that appears from something that moves, block by block on a small grey copy of each frame."""

import math
from collections import deque
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, between
from reelgate.media.raster import DecodedFrame, Raster

Grid = NDArray[np.float32]

_PIXELS = 320 * 180
_BLOCK = 8
_AROUND = np.ones((3, 3), np.uint8)
# Repeated frames make steady motion look like a series of jumps, unless the memory spans two of them.
_SHORT_MEMORY, _LONG_MEMORY = 0.18, 0.35
_AFTER_A_CUT = 0.09

# In grey levels, averaged over a block.
_SURE_JUMP, _SLIGHT_JUMP = 14, 6
_SURE_EDGES, _SLIGHT_EDGES, _SETTLED_EDGES = 26, 12, 30
_REPLACED = 20
_CUT_SHARE = 0.1


@dataclass(frozen=True)
class Change:
    boxes: list[Box]
    sure: bool = False
    """Too abrupt for motion."""
    gradual: bool = False
    """It slid or faded in, some time after the last frame that was looked at."""


@dataclass(frozen=True)
class _Blocks:
    luma: Raster
    brightness: Grid
    edges: Grid

    @classmethod
    def of(cls, frame: DecodedFrame) -> "_Blocks":
        luma = frame.luma(round(math.sqrt(_PIXELS * max(frame.size) / min(frame.size))))
        return cls(luma, _means(luma), _means(cv2.morphologyEx(luma, cv2.MORPH_GRADIENT, _AROUND)))


def _means(image: cv2.typing.MatLike) -> Grid:
    padded = cv2.copyMakeBorder(image, 0, -image.shape[0] % _BLOCK, 0, -image.shape[1] % _BLOCK, cv2.BORDER_REFLECT)
    return np.asarray(cv2.resize(padded, None, fx=1 / _BLOCK, fy=1 / _BLOCK, interpolation=cv2.INTER_AREA), np.float32)


def _highest_near(grid: Grid) -> Grid:
    return np.asarray(cv2.dilate(grid, _AROUND), np.float32)


class ChangeWatcher:
    """Follows one track. It must be shown every frame, in order."""

    def __init__(self) -> None:
        self._last: _Blocks | None = None
        self._looked_at: _Blocks | None = None
        self._motion: deque[tuple[float, Grid]] = deque(maxlen=48)
        self._cut_at = -math.inf

    def looked(self) -> None:
        """The latest frame went to the models."""
        self._looked_at = self._last

    def watch(self, frame: DecodedFrame) -> Change:
        before, now, second = self._last, _Blocks.of(frame), frame.second or 0.0
        self._last = now
        if before is None or before.luma.shape != now.luma.shape:
            self._motion.clear()
            self._cut_at, self._looked_at = second, now
            return Change([WHOLE], sure=True)
        moved = _means(cv2.absdiff(now.luma, before.luma))
        change = self._compare(before, now, moved, second)
        self._motion.append((second, _highest_near(moved)))
        return change

    def _compare(self, before: _Blocks, now: _Blocks, moved: Grid, second: float) -> Change:
        if moved.max() > _SLIGHT_JUMP:
            if _is_cut(before, now):
                self._cut_at = second
                return Change([WHOLE], sure=True)
            new_edges = now.edges - _highest_near(before.edges)
            sure = new_edges > _SURE_EDGES
            if second - self._cut_at > _AFTER_A_CUT:
                sure |= moved - 2 * self._usual_motion(second - _LONG_MEMORY) > _SURE_JUMP
            jump = moved - 1.5 * self._usual_motion(second - _SHORT_MEMORY)
            if boxes := _regions(sure | (jump > _SLIGHT_JUMP) | (new_edges > _SLIGHT_EDGES), now.luma):
                return Change(boxes, sure=bool(_regions(sure, now.luma)))
        settled = (now.edges - _highest_near((self._looked_at or before).edges) > _SETTLED_EDGES) & (
            moved < now.edges / 8
        )
        return Change(_regions(settled, now.luma), gradual=True)

    def _usual_motion(self, since: float) -> Grid | float:
        """The second highest of late, so that one thing's arrival does not hide the next."""
        recent = [grid for second, grid in self._motion if second >= since]
        if len(recent) < 2:
            return 0.0
        highest, runner_up = recent[0], np.zeros_like(recent[0])
        for grid in recent[1:]:
            runner_up = np.maximum(runner_up, np.minimum(highest, grid))
            highest = np.maximum(highest, grid)
        return runner_up


def _is_cut(before: _Blocks, now: _Blocks) -> bool:
    """Many blocks have a brightness that no neighbour could have brought with it."""
    brighter = now.brightness - _highest_near(before.brightness)
    darker = -_highest_near(-before.brightness) - now.brightness
    return bool(np.mean(np.maximum(brighter, darker) > _REPLACED) > _CUT_SHARE)


def _regions(changed: NDArray[np.bool_], luma: Raster, fewest: int = 3) -> list[Box]:
    """Boxes around the groups of changed blocks."""
    if np.count_nonzero(changed) < fewest:
        return []
    count, labels, stats, _ = cv2.connectedComponentsWithStats(cv2.dilate(changed.view(np.uint8), _AROUND))
    members = np.bincount(np.asarray(labels, np.intp)[changed], minlength=count)
    across, down = _BLOCK / luma.shape[1], _BLOCK / luma.shape[0]
    return [
        between(left * across, top * down, (left + width) * across, (top + height) * down)
        for left, top, width, height, _ in np.asarray(stats)[members >= fewest].tolist()
    ]
