"""Detects new content, as opposed to motion, per block of a small grey copy of each frame."""

import math
from collections import deque
from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, between
from reelgate.media.decode.raster import DecodedFrame, Raster, resized

Grid = NDArray[np.float32]
Mask = NDArray[np.bool_]

_PIXELS = 320 * 180
_BLOCK = 8
_AROUND, _ALONG = np.ones((3, 3), np.uint8), np.ones((1, 3), np.uint8)
# Repeated frames make steady motion look like a series of jumps, unless the memory spans two of them.
_SHORT_MEMORY, _LONG_MEMORY = 0.18, 0.35
_BRIEF = 0.09
"""Seconds: just under three frames."""
_SLIDE = 0.15
"""A frame that shows for this long is a picture in its own right."""

# In grey levels, averaged over a block.
_HIGH_JUMP, _LOW_JUMP = 14, 6
_HIGH_EDGES, _LOW_EDGES, _SETTLED_EDGES = 26, 12, 30
_STATIC_DETAIL = 3
_REPLACED = 20
_CUT_SHARE, _MOVING_SHARE = 0.1, 0.4
_SAME_SHOT = 0.7
"""A correlation."""
_MIN_BLOCKS = 3


@dataclass(frozen=True)
class SceneChange:
    boxes: list[Box]
    confident: bool = False
    """Too abrupt for motion."""
    gradual: bool = False
    """It slid or faded in, some time after the last frame that was mark_sampled at."""


@dataclass(frozen=True)
class _Blocks:
    second: float
    luma: Raster
    brightness: Grid
    edges: Grid
    detail: Grid
    """Each pixel less its surroundings."""

    @classmethod
    def of(cls, frame: DecodedFrame) -> "_Blocks":
        luma = frame.luma(round(math.sqrt(_PIXELS * max(frame.size) / min(frame.size))))
        edges = _means(cv2.morphologyEx(luma, cv2.MORPH_GRADIENT, _AROUND))
        detail = np.asarray(cv2.subtract(luma, cv2.blur(luma, (3, 3)), dtype=cv2.CV_32F), np.float32)
        return cls(frame.second or 0.0, luma, _means(luma), edges, detail)


def _means(image: cv2.typing.MatLike) -> Grid:
    padded = cv2.copyMakeBorder(image, 0, -image.shape[0] % _BLOCK, 0, -image.shape[1] % _BLOCK, cv2.BORDER_REFLECT)
    return np.asarray(cv2.resize(padded, None, fx=1 / _BLOCK, fy=1 / _BLOCK, interpolation=cv2.INTER_AREA), np.float32)


def _highest_near(grid: Grid) -> Grid:
    return np.asarray(cv2.dilate(grid, _AROUND), np.float32)


def _difference(one: _Blocks, other: _Blocks) -> Grid:
    return _means(cv2.absdiff(one.luma, other.luma))


class SceneChangeDetector:
    """Follows one track. It must be shown every frame, in order."""

    def __init__(self, first: DecodedFrame) -> None:
        self._before: _Blocks | None = None
        self._now = self._last_sampled = _Blocks.of(first)
        self._moved: Grid | None = None
        self._motion: deque[tuple[float, Grid]] = deque(maxlen=48)
        self._stillness: deque[tuple[float, Grid]] = deque(maxlen=48)
        self._cut_at = -math.inf

    def mark_sampled(self) -> None:
        """The frame that was just judged went to the models."""
        self._last_sampled = self._before or self._now

    def advance(self, following: DecodedFrame | None) -> SceneChange:
        """Judges the frame before `following`, which is None at the end of the track."""
        now, after = self._now, _Blocks.of(following) if following else self._now
        moves = _difference(now, after) if after.luma.shape == now.luma.shape else None
        if self._before is None or self._moved is None:
            self._motion.clear()
            self._stillness.clear()
            self._cut_at, self._last_sampled, change = now.second, now, SceneChange([WHOLE], confident=True)
        else:
            static = self._static_detail(self._moved, after, moves)
            change = self._abrupt(self._before, self._moved, after, moves, static) or self._settled(self._moved)
            self._motion.append((now.second, _highest_near(self._moved)))
        self._before, self._now, self._moved = now, after, moves
        return change

    def _static_detail(self, moved: Grid, after: _Blocks, moves: Grid | None) -> Mask:
        """Rows of fine detail that have just become static, such as thin text over fast footage."""
        now, static = self._now, np.zeros(moved.shape, np.bool_)
        # A repeated frame holds still all over.
        if moves is None or moves.mean() < moved.mean() / 4:
            return static
        still = _means(now.detail * after.detail)
        recent = [grid for second, grid in self._stillness if second >= now.second - _SHORT_MEMORY]
        self._stillness.append((now.second, still))
        if not recent:
            return static
        gain = np.sqrt(np.maximum(still, 0)) - 1.5 * np.sqrt(np.maximum(_highest_near(np.max(recent, axis=0)), 0))
        if gain.max() <= _STATIC_DETAIL:
            return static
        static = (gain > _STATIC_DETAIL) & (2 * still > _means(now.detail**2))
        return np.asarray(cv2.morphologyEx(static.view(np.uint8), cv2.MORPH_OPEN, _ALONG, borderValue=0), np.bool_)

    def _abrupt(
        self, before: _Blocks, moved: Grid, after: _Blocks, moves: Grid | None, static: Mask
    ) -> SceneChange | None:
        now = self._now
        if moved.max() <= _LOW_JUMP:
            return None
        if _is_cut(before, now) or (np.mean(moved > _HIGH_JUMP) > _MOVING_SHARE and _unrelated(before, now)):
            self._cut_at = now.second
            return SceneChange([WHOLE], confident=True)
        new_edges = now.edges - _highest_near(before.edges)
        jump = moved - 1.5 * self._baseline_motion(now.second - _SHORT_MEMORY)
        slight = (jump > _LOW_JUMP) | (new_edges > _LOW_EDGES)
        if np.count_nonzero(slight | static) < _MIN_BLOCKS:
            return None
        confident = new_edges > _HIGH_EDGES
        if now.second - self._cut_at > _BRIEF:
            confident |= moved - 2 * self._baseline_motion(now.second - _LONG_MEMORY) > _HIGH_JUMP
        shows_for = after.second - now.second
        if moves is not None and shows_for < _SLIDE:
            # What is laid over the footage holds still in the next frame, or is gone from it. Motion goes on.
            onward = np.minimum(_highest_near(moves), _highest_near(_difference(before, after)))
            confident &= moved > 2 * onward
            if shows_for < _BRIEF:
                slight &= (moved > 1.2 * onward) | (new_edges > _HIGH_EDGES)
        confident |= static
        boxes = _regions(slight | confident, now.luma)
        return SceneChange(boxes, confident=bool(_regions(confident, now.luma))) if boxes else None

    def _settled(self, moved: Grid) -> SceneChange:
        now = self._now
        new_edges = now.edges - _highest_near(self._last_sampled.edges)
        return SceneChange(_regions((new_edges > _SETTLED_EDGES) & (moved < now.edges / 8), now.luma), gradual=True)

    def _baseline_motion(self, since: float) -> Grid | float:
        """Baseline motion per block. The second-highest recent value, so that one spike does not mask the next."""
        recent = [grid for second, grid in self._motion if second >= since]
        if len(recent) < 2:
            return 0.0
        highest, runner_up = recent[0], np.zeros_like(recent[0])
        for grid in recent[1:]:
            runner_up = np.maximum(runner_up, np.minimum(highest, grid))
            highest = np.maximum(highest, grid)
        return runner_up


def _is_cut(before: _Blocks, now: _Blocks) -> bool:
    """Many blocks are outside the brightness range of their neighbours in the previous frame."""
    brighter = now.brightness - _highest_near(before.brightness)
    darker = -_highest_near(-before.brightness) - now.brightness
    return bool(np.mean(np.maximum(brighter, darker) > _REPLACED) > _CUT_SHARE)


def _unrelated(before: _Blocks, now: _Blocks) -> bool:
    """No shift of the camera turns one into the other. It tells a cut between two shots of like brightness."""
    rows, columns = (side // 6 for side in now.luma.shape)
    if min(rows, columns) < _BLOCK:
        return False
    whole, following = (resized(one.luma, (3 * columns, 3 * rows)) for one in (before, now))
    middle = following[rows // 2 : -rows // 2, columns // 2 : -columns // 2]
    return bool(cv2.matchTemplate(whole, middle, cv2.TM_CCOEFF_NORMED).max() < _SAME_SHOT)


def _regions(changed: Mask, luma: Raster) -> list[Box]:
    """Boxes around the groups of changed blocks."""
    if np.count_nonzero(changed) < _MIN_BLOCKS:
        return []
    count, labels, stats, _ = cv2.connectedComponentsWithStats(cv2.dilate(changed.view(np.uint8), _AROUND))
    members = np.bincount(np.asarray(labels, np.intp)[changed], minlength=count)
    across, down = _BLOCK / luma.shape[1], _BLOCK / luma.shape[0]
    return [
        between(left * across, top * down, (left + width) * across, (top + height) * down)
        for left, top, width, height, _ in np.asarray(stats)[members >= _MIN_BLOCKS].tolist()
    ]
