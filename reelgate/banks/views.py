"""Hashing a frame whole and cropped, so that borders, backdrops and logos do not hide a copy."""

from typing import cast

import cv2

from reelgate.banks.crops import SMALLEST_SIDE, Grey, inset, middle, without_bars
from reelgate.banks.pdq import Pdq
from reelgate.detectors.protocol import Frame
from reelgate.domain.banks import FrameHash

HASHED_SIDE = 512
_BLANK_QUALITY = 5
_EVERY_WAY, _MIRRORED = 8, 2


def hash_frame(frame: Frame, min_quality: int, *, for_lookup: bool) -> FrameHash | None:
    """None for a frame too plain to tell from others. Only the side that is looked up needs every orientation."""
    whole = cast(Grey, cv2.cvtColor(frame.pixels(HASHED_SIDE), cv2.COLOR_RGB2GRAY))
    views = [(view, ways) for view, ways in _views(whole, for_lookup) if view.tells_apart(min_quality)]
    if not views:
        return None
    pdq, *variants = dict.fromkeys(code for view, ways in views for code in view.hashes(ways if for_lookup else 1))
    second = None if frame.second is None else round(frame.second, 3)
    return FrameHash(pdq=pdq, quality=views[0][0].quality, second=second, variants=variants)


def _views(whole: Grey, for_lookup: bool) -> list[tuple[Pdq, int]]:
    """Each crop, with the number of orientations in which to look it up."""
    if min(whole.shape) < SMALLEST_SIDE:
        return [(Pdq(whole), _EVERY_WAY)]
    pictures = [(whole, _EVERY_WAY)]
    bare = without_bars(whole)
    if bare.shape != whole.shape and min(bare.shape) >= SMALLEST_SIDE:
        # The edges of the bars would lend a blank frame their quality.
        if Pdq(bare[2:-2, 2:-2]).quality < _BLANK_QUALITY:
            return []
        pictures.append((bare, _EVERY_WAY))
    # An inset is never banked by itself: it may be an innocent poster on the wall.
    if for_lookup and (inner := inset(whole)).shape not in (whole.shape, bare.shape):
        pictures.append((inner, _MIRRORED))
    return [(Pdq(crop), ways) for crop, ways in pictures] + [(Pdq(middle(crop)), _MIRRORED) for crop, _ in pictures]
