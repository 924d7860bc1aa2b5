"""Measures a frame's novelty: what it shows that is not the previous frame moved or lit differently."""

import math
from collections import deque
from dataclasses import dataclass

import numpy as np

from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE
from reelgate.media.decode.raster import DecodedFrame
from reelgate.media.sampling.blocks import MIN_BLOCKS, Blocks, Grid, Mask, groups, highest_near, in_rows
from reelgate.media.sampling.motion import Scrolling, unrelated
from reelgate.media.sampling.novelty import VANISHED, Transition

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
_BLANK = 12

_CUT_SHARE, _MOVING_SHARE = 0.1, 0.4
_BRIGHTENED = 2.5
"""The gain in contrast from which a frame may show what the last sample was too dim to show."""
_MAX_OVERLAYS, _MAX_MOVING = 6, 2
_STATIC_BLOCKS = 7
_CONFIDENT, _SCROLLED, _SETTLED = 0.55, 0.5, 0.6
"""The novelty scores given to these kinds of change."""


@dataclass(frozen=True)
class SceneChange:
    boxes: list[Box]
    novelty: float = 0.0
    """From 0 to 1."""
    confident: bool = False
    """A cut, a flash or an overlay, which must be scanned."""
    gradual: bool = False
    """It slid or faded in, some time after the last sampled frame."""


_NOTHING, _CUT = SceneChange([]), SceneChange([WHOLE], 1.0, confident=True)


class SceneChangeDetector:
    """Follows one track. It must be shown every frame, in order.

    Block statistics propose the places that changed abruptly, and motion estimation drops those that only moved.
    """

    def __init__(self, first: DecodedFrame) -> None:
        self._before: Blocks | None = None
        self._now = self._judged = self._last_sampled = Blocks.of(first)
        self._moved: Grid | None = None
        self._motion: deque[tuple[float, Grid]] = deque(maxlen=48)
        self._stillness: deque[tuple[float, Grid]] = deque(maxlen=48)
        self._scrolling = Scrolling(self._now)
        self._cut_at = -math.inf

    def mark_sampled(self, windows: list[Box]) -> None:
        """These parts of the frame that was just judged went to the models."""
        self._last_sampled = self._judged
        self._scrolling.reset(windows)

    def advance(self, following: DecodedFrame | None) -> SceneChange:
        """Judges the frame before `following`, which is None at the end of the track."""
        before, now, moved = self._before, self._now, self._moved
        self._judged, self._now = now, Blocks.of(following) if following else now
        after = self._now if self._now.luma.shape == now.luma.shape else now
        self._moved = moves = now.lit_like(after).difference(after)
        if before is None or before.luma.shape != now.luma.shape:
            self._motion.clear()
            self._stillness.clear()
            self._before, self._last_sampled, self._scrolling, self._cut_at = now, now, Scrolling(now), now.second
            return _CUT
        if now.contrast < _BLANK and np.ptp(now.luma) < _BLANK:
            # The next frame is compared with the last that showed something, unless a sample has seen the gap.
            self._moved = None
            return _NOTHING if self._last_sampled.contrast < _BLANK else SceneChange([WHOLE], VANISHED)
        if np.ptp(self._last_sampled.brightness) < _BLANK and self._last_sampled.second > before.second:
            before = self._last_sampled
        before, self._before = before.lit_like(now), now
        step = Transition(before, now, after, before.difference(now) if moved is None else moved, moves)
        static = self._static_detail(step)
        change = _CUT if self._is_cut(step) else self._abrupt(step, static)
        self._motion.append((now.second, highest_near(step.moved)))
        gradual = self._gradual(step)
        if change.confident or change.novelty >= gradual.novelty:
            return change
        return SceneChange(change.boxes + gradual.boxes, gradual.novelty, gradual=True)

    def _is_cut(self, step: Transition) -> bool:
        changed = step.moved.max() > _HIGH_JUMP and (
            np.mean(step.moved > _HIGH_JUMP) > _MOVING_SHARE or _replaced(step)
        )
        brightened = step.now.contrast > _BRIGHTENED * self._last_sampled.contrast
        if brightened or (changed and unrelated(step.before, step.now) and step.is_new_all_over()):
            self._cut_at = step.now.second
            return True
        return False

    def _static_detail(self, step: Transition) -> Mask:
        """Rows of fine detail that have just become static, such as thin text over fast footage."""
        static = np.zeros(step.moved.shape, np.bool_)
        # A repeated frame holds still all over.
        if step.moves.sum() < step.moved.sum() / 4 or not step.moves.any():
            return static
        recent = [grid for second, grid in self._stillness if second >= step.now.second - _SHORT_MEMORY]
        self._stillness.append((step.now.second, step.still))
        if not recent or step.moved.max() <= _LOW_JUMP:
            return static
        gain = np.sqrt(step.still) - 1.5 * np.sqrt(highest_near(np.maximum.reduce(recent)))
        if gain.max() <= _STATIC_DETAIL:
            return static
        return in_rows((gain > _STATIC_DETAIL) & (2 * step.still > step.now.energy))

    def _abrupt(self, step: Transition, static: Mask) -> SceneChange:
        now, moved = step.now, step.moved
        if moved.max() <= _LOW_JUMP:
            return _NOTHING
        new_edges = now.edges - highest_near(step.before.edges)
        jump = moved - 1.5 * self._baseline_motion(now.second - _SHORT_MEMORY)
        slight = (jump > _LOW_JUMP) | (new_edges > _LOW_EDGES)
        if np.count_nonzero(slight | static) < MIN_BLOCKS:
            return _NOTHING
        strong = new_edges > _HIGH_EDGES
        if now.second - self._cut_at > _BRIEF:
            strong |= moved - 2 * self._baseline_motion(now.second - _LONG_MEMORY) > _HIGH_JUMP
        held, shows_for = np.ones_like(strong), step.after.second - now.second
        if shows_for < _SLIDE:
            # What is laid over the footage holds still in the next frame, or is gone from it. Motion goes on.
            onward = np.minimum(highest_near(step.moves), highest_near(step.skipped))
            held = moved > 2 * onward
            if shows_for < _BRIEF:
                slight &= (moved > 1.2 * onward) | (new_edges > _HIGH_EDGES)
        overlaid = in_rows(strong & held) | static
        weight = (np.maximum(np.maximum(jump, new_edges), 0) + 5) * np.minimum(now.edges + 1, 40)
        overlays = groups(overlaid, weight, _MAX_OVERLAYS)
        rated = [(step.novelty(group, weight), group) for group in overlays]
        confident = any(novelty >= _CONFIDENT for novelty, _ in rated)
        # Thin letters leave little of a patch unexplained, but motion seldom makes a row of static detail.
        rated = [(max(one, min(np.count_nonzero(group & static) / _STATIC_BLOCKS, 1)), group) for one, group in rated]
        others = groups(in_rows(slight & (highest_near(overlaid.astype(np.float32)) == 0)), weight, _MAX_MOVING)
        rated += [(step.novelty(group, weight), group) for group in others]
        novelty = max((novelty for novelty, _ in rated), default=0.0)
        if novelty < VANISHED / 2:
            return _NOTHING
        new = np.logical_or.reduce([group for one, group in rated if one >= min(novelty, _CONFIDENT) / 2])
        # A box takes in the fainter changes around what is new, such as the rest of a line.
        boxes = [now.box(group) for group in groups(slight | new, new.astype(np.float32), len(rated))]
        return SceneChange(boxes, novelty, confident)

    def _gradual(self, step: Transition) -> SceneChange:
        now = step.now
        new_edges = now.edges - highest_near(self._last_sampled.edges)
        settled = groups((new_edges > _SETTLED_EDGES) & (step.moved < now.edges / 8), now.edges, _MAX_OVERLAYS)
        novelty = max((_SETTLED * min(np.count_nonzero(group) / 10, 1) for group in settled), default=0.0)
        scrolled = self._scrolling.advance(now) if step.moved.max() > _LOW_JUMP else []
        return SceneChange([*map(now.box, settled), *scrolled], max(novelty, _SCROLLED if scrolled else 0))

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


def _replaced(step: Transition) -> bool:
    """Many blocks are outside the brightness range of their neighbours in the previous frame."""
    brighter = step.now.brightness - highest_near(step.before.brightness)
    darker = -highest_near(-step.before.brightness) - step.now.brightness
    return bool(np.mean(np.maximum(brighter, darker) > _REPLACED) > _CUT_SHARE)
