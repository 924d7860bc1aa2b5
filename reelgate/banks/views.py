"""The parts of a frame that are hashed, so that borders, backdrops and logos do not hide a copy."""

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.banks.pdq import Luma, Pdq
from reelgate.detectors.protocol import Frame
from reelgate.domain.banks import FrameHash

HASHED_SIDE = 512
_BORDER_NOISE = 12
_SMALLEST_SIDE = 24
_SMALLEST_INSET = 0.2
_EDGE_STEP = 6
_EDGE_SHARE = 0.6
_LOGO_MARGIN = 0.2
_BLANK_QUALITY = 5

Grey = NDArray[np.uint8]


def _span_inside_bars(grey: Grey) -> slice:
    """The rows left when those of one flat colour are taken from the top and the bottom."""
    low, high = grey.min(axis=1).astype(int), grey.max(axis=1).astype(int)

    def bar(low: NDArray[np.int_], high: NDArray[np.int_]) -> int:
        flat = np.maximum.accumulate(high) - np.minimum.accumulate(low) <= 2 * _BORDER_NOISE
        depth = int(flat.sum())
        return depth if depth < len(flat) else 0

    return slice(bar(low, high), len(grey) - bar(low[::-1], high[::-1]))


def _without_borders(grey: Grey) -> Grey:
    # Twice over, as a frame in one colour may sit inside bars of another.
    for _ in range(2):
        if grey.size:
            grey = grey[_span_inside_bars(grey)]
        if grey.size:
            grey = grey[:, _span_inside_bars(grey.T)]
    return grey


def _span_between_edges(grey: Grey) -> slice:
    """The rows between the longest straight edge in the top half and that in the bottom half."""
    steps = np.abs(grey[2:].astype(np.int16) - grey[:-2])
    share = (steps > _EDGE_STEP).mean(axis=1)
    # Texture has steps in every row; a pasted picture's edge has them where the rows outside it do not.
    outside = np.pad(share, 3)
    middle = len(share) // 2
    top = int(np.argmax((share - outside[:-6])[:middle]))
    bottom = middle + int(np.argmax((share - outside[6:])[middle:]))
    if min(share[top] - outside[top], share[bottom] - outside[bottom + 6]) < _EDGE_SHARE / 2:
        return slice(0, len(grey))
    return slice(_sharpest(grey, top), _sharpest(grey, bottom))


def _sharpest(grey: Grey, near: int) -> int:
    """The first row after the largest step around a row."""
    start = max(0, near - 1)
    rows = grey[start : near + 4].astype(np.int16)
    return start + 1 + int(np.abs(np.diff(rows, axis=0)).mean(axis=1).argmax())


def _inset(grey: Grey) -> Grey:
    """A picture laid over a blurred backdrop, or between bars that carry a caption."""
    rows = _span_between_edges(grey)
    if rows.stop - rows.start < _SMALLEST_SIDE:
        return grey
    columns = _span_between_edges(grey[rows].T)
    if columns.stop - columns.start < _SMALLEST_SIDE:
        return grey[rows]
    return grey[_span_between_edges(grey[:, columns]), columns]


def _middle(grey: Grey) -> Grey:
    """Logos, handles and subtitles keep to the margins."""
    top, left = (round(side * _LOGO_MARGIN) for side in grey.shape)
    return grey[top : grey.shape[0] - top, left : grey.shape[1] - left]


def _luma(grey: Grey) -> Luma:
    return grey.astype(np.float32)


def hash_frame(frame: Frame, min_quality: int, *, for_lookup: bool) -> FrameHash | None:
    """None for a frame too plain to tell from others. Only the side that is looked up needs every orientation."""
    whole = np.asarray(cv2.cvtColor(frame.pixels(HASHED_SIDE), cv2.COLOR_RGB2GRAY), dtype=np.uint8)
    views = [(Pdq(_luma(whole)), 8)]
    crops = [whole]
    if min(whole.shape) >= _SMALLEST_SIDE:
        bare = _without_borders(whole)
        if bare.shape != whole.shape and min(bare.shape) >= _SMALLEST_SIDE:
            if Pdq(_luma(bare[2:-2, 2:-2])).quality < _BLANK_QUALITY:
                return None
            views.append((Pdq(_luma(bare)), 8))
            crops.append(bare)
        inset = _inset(whole)
        large = all(part >= side * _SMALLEST_INSET for part, side in zip(inset.shape, whole.shape, strict=True))
        if for_lookup and large and all(inset.shape != crop.shape for crop in crops):
            views.append((Pdq(_luma(inset)), 2))
            crops.append(inset)
        views += [(Pdq(_luma(_middle(crop))), 2) for crop in crops]
    usable = [(view, turns) for view, turns in views if view.quality >= min_quality and not view.degenerate]
    if not usable:
        return None
    pdq, *variants = dict.fromkeys(code for view, turns in usable for code in view.hashes(turns if for_lookup else 1))
    second = None if frame.second is None else round(frame.second, 3)
    return FrameHash(pdq=pdq, quality=usable[0][0].quality, second=second, variants=variants)
