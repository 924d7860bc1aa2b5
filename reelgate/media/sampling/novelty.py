"""Rates a place that changed, by how little of it motion explains and whether it then stays or merely passes."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from statistics import fmean, median

import cv2
import numpy as np

from reelgate.media.sampling.blocks import Blocks, Grid, Mask, means
from reelgate.media.sampling.motion import best_match

VANISHED = 0.35
"""The novelty of something that has gone. Scanning that frame only ends a blur sooner."""

_PATCHES = 3
_LARGE_PATCH = (32, 32)
"""Smaller ones have a chance match in any picture of a like texture."""
_EXPLAINED, _UNEXPLAINED = 0.35, 0.8
"""Shares of a patch's contrast."""
_EXACT, _CUT = 0.2, 0.5
_SAME_SHIFT = 8
_CLEAR_LEVELS, _SHARP_EDGES = 12, 25
_FULL_SIZE = 5
"""Blocks: a short word."""


@dataclass(frozen=True)
class Transition:
    """A frame between its neighbours."""

    before: Blocks
    now: Blocks
    after: Blocks
    moved: Grid
    """Its difference from the previous frame."""
    moves: Grid
    """Its difference from the next."""

    @cached_property
    def skipped(self) -> Grid:
        """The difference between its neighbours."""
        return self.before.difference(self.after)

    @cached_property
    def still(self) -> Grid:
        """The energy of the detail that the next frame has in the same place."""
        return np.maximum(means(cv2.multiply(self.now.detail, self.after.detail)), 0)

    def is_new_all_over(self) -> bool:
        """Tells a cut from things that move in different directions, by the sharpest patch of each ninth."""
        rows, columns = (np.linspace(0, side, 4).astype(int).tolist() for side in self.moved.shape)
        matches = []
        for down, across in product(range(3), repeat=2):
            part = self.now.edges[rows[down] : rows[down + 1], columns[across] : columns[across + 1]]
            # A smooth patch has a match in almost any picture, so it is no evidence of motion.
            if part.size and part.max() > _SHARP_EDGES:
                row, column = divmod(int(part.argmax()), part.shape[1])
                block = rows[down] + row, columns[across] + column
                matches.append(best_match(self.now, self.before, block, _LARGE_PATCH))
        if len(matches) < _PATCHES:
            return True
        # Chance matches lie in all directions.
        agree = max(sum(math.dist(match.shift, other.shift) < _SAME_SHIFT for other in matches) for match in matches)
        return median(match.share for match in matches) > (_CUT if agree >= _PATCHES else _EXACT)

    def novelty(self, group: Mask, weight: Grid) -> float:
        """From 0 to 1. Patches are compared where the weight is highest."""
        size = min(np.count_nonzero(group) / _FULL_SIZE, 1)
        if self.now.edges[group].mean() < min(self.before.edges[group].mean() / 2, _CLEAR_LEVELS):
            return VANISHED * size * bool(2 * self.moves[group].sum() < self.moved[group].sum())
        blocks: list[tuple[int, int]] = []
        left, rests = weight * group, []
        while len(blocks) < _PATCHES and left.any():
            row, column = divmod(int(left.argmax()), left.shape[1])
            left[max(row - 1, 0) : row + 2, max(column - 2, 0) : column + 3] = 0
            blocks.append((row, column))
            rests.append(best_match(self.now, self.before, (row, column))[:2])
            if max(share for _, share in rests) < _EXPLAINED:
                return 0.0
        levels, share = map(fmean, zip(*rests, strict=True))
        new = size * min(levels / _CLEAR_LEVELS, 1) * _ramp(share, _EXPLAINED, _UNEXPLAINED)
        return new * self._coherence(group, blocks[0]) if new > VANISHED / 2 else 0.0

    def _coherence(self, group: Mask, block: tuple[int, int]) -> float:
        """High for what holds still or shows for one frame, less for what moves on, and low for what changes shape."""
        holds = float(self.still[group].sum() / (self.now.energy[group].sum() + 1))
        returns = 1 - float(self.skipped[group].sum() / (self.moved[group].sum() + 1))
        enters = group[0].any() or group[-1].any() or group[:, 0].any() or group[:, -1].any()
        if holds > 0.7:
            return 1.0
        moves_on = 1 - _ramp(best_match(self.now, self.after, block).share, _EXPLAINED, _UNEXPLAINED)
        flashes = _ramp(returns, 0.4, 0.8) * (1 - moves_on)
        return max(_ramp(holds, 0.3, 0.7), flashes, (0.25 if enters else 0.7) * moves_on, 0.2)


def _ramp(value: float, low: float, high: float) -> float:
    return min(max((value - low) / (high - low), 0.0), 1.0)
