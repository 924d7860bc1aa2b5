"""Blur regions of a picture beyond recovery."""

import math
from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.domain.media import BlurZone, Box, Seconds
from reelgate.media.boxes import WHOLE

SECONDS_MARGIN = 1.0
"""Frames are sampled a second apart, so a thing can be on screen this long before and after it was seen."""
BOX_MARGIN = 0.25
STILL_MARGIN = 0.01
MOVING_MARGIN = 0.04
CELLS = 4


def boxes_at(zones: Sequence[BlurZone], shown: Seconds | None) -> list[Box]:
    """The boxes to hide in a frame that is on screen for these seconds. With None, all of them."""
    return [
        zone.box or WHOLE
        for zone in zones
        if shown is None
        or zone.seconds is None
        or (zone.seconds[0] - SECONDS_MARGIN <= shown[1] and shown[0] <= zone.seconds[1] + SECONDS_MARGIN)
    ]


def blurred(pixels: NDArray[np.uint8], boxes: Sequence[Box], *, moving: bool = False) -> NDArray[np.uint8]:
    """Each box is redrawn from at most 4 x 4 average colours. Unlike a Gaussian blur, that cannot be undone."""
    if not boxes:
        return pixels
    pixels = pixels.copy()
    for box in dict.fromkeys(boxes):
        region = pixels[with_margin(box, pixels.shape[0], pixels.shape[1], moving)]
        height, width = region.shape[:2]
        cell = max(height, width, 4 * CELLS) / CELLS
        grid = (max(1, round(width / cell)), max(1, round(height / cell)))
        coarse = cv2.resize(region, grid, interpolation=cv2.INTER_AREA)
        region[:] = cv2.resize(coarse, (width, height), interpolation=cv2.INTER_LINEAR)
    return pixels


def with_margin(box: Box, height: int, width: int, moving: bool) -> tuple[slice, slice]:
    margin = BOX_MARGIN * min(box.width * width, box.height * height)
    margin += 1 + (MOVING_MARGIN if moving else STILL_MARGIN) * max(height, width)

    def span(start: float, length: float, side: int) -> slice:
        return slice(max(0, math.floor(start * side - margin)), math.ceil((start + length) * side + margin))

    return span(box.y, box.height, height), span(box.x, box.width, width)
