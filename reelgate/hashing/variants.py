"""Hashing a frame whole and cropped, so that borders, backdrops and logos do not hide a copy."""

from reelgate.domain.banks import FrameHash
from reelgate.hashing.borders import SMALLEST_SIDE, inset, middle, middle_before_cut, without_bars
from reelgate.hashing.pdq import GRID, Pdq, grid_hashes
from reelgate.media.decode.raster import Raster, grey, resized
from reelgate.media.frame import Frame

HASHED_SIDE = 512
_CENTRED_SIDE = 5 * 2 * GRID
"""PDQ's blur has an odd width at this size, and so is centred. That is closest to the hash of a frame that was not
shrunk first, as in vPDQ's lists."""
_BLANK_QUALITY = 5
_ALL_ORIENTATIONS, _MIRRORED = 8, 2
_ZOOMS = (0.96, 0.92, 0.88, 0.84, 0.8)
"""PDQ tolerates a change of scale of about 2%, so these reach copies with up to a tenth cut from each edge."""
_CUTS = (0.05, 0.1, 0.15, 0.2)
"""Shares cut from one edge. Each reaches only about 1% either way, and covering every share would triple a lookup."""
_CUT_SIDE = 4 * GRID


def hash_frame(frame: Frame, min_quality: int, *, for_lookup: bool) -> FrameHash | None:
    """None for a frame too flat to match reliably. Only a lookup needs every orientation."""
    whole = grey(frame.pixels(HASHED_SIDE))
    crops = [(crop, count) for crop, count in _crops(whole, for_lookup) if crop.is_distinctive(min_quality)]
    if not crops:
        return None
    pdq, *variants = dict.fromkeys(code for crop, count in crops for code in crop.hashes(count if for_lookup else 1))
    second = None if frame.second is None else round(frame.second, 3)
    # These nearly double the cost of a lookup, so a clip's extra frames go without.
    cuts = _cuts(whole) if for_lookup and frame.periodic and min(whole.shape) >= SMALLEST_SIDE else []
    return FrameHash(pdq=pdq, quality=crops[0][0].quality, second=second, variants=variants, cuts=cuts)


def _cuts(whole: Raster) -> list[str]:
    """The side that is not cut is scaled to the grid only once."""
    rows, columns = (middle_before_cut(side, 0) for side in whole.shape)
    wide, tall = resized(whole[rows], (_CUT_SIDE, GRID)), resized(whole[:, columns], (GRID, _CUT_SIDE))
    spans = [span for cut in _CUTS for span in _from_either_end(_CUT_SIDE, cut)]
    return grid_hashes([resized(crop, (GRID, GRID)) for span in spans for crop in (wide[:, span], tall[span])])


def _from_either_end(length: int, cut: float) -> tuple[slice, slice]:
    span = middle_before_cut(length, cut)
    return span, slice(length - span.stop, length - span.start)


def _crops(whole: Raster, for_lookup: bool) -> list[tuple[Pdq, int]]:
    """Each crop, with the number of orientations in which to look it up. The closest crop is the last."""
    if min(whole.shape) < SMALLEST_SIDE:
        return [(Pdq(whole), _ALL_ORIENTATIONS)]
    pictures = [(whole, _ALL_ORIENTATIONS)]
    bare = without_bars(whole)
    if bare.shape != whole.shape and min(bare.shape) >= SMALLEST_SIDE:
        # The edges of the bars would give a blank frame a high quality.
        if Pdq(bare[2:-2, 2:-2]).quality < _BLANK_QUALITY:
            return []
        pictures.append((bare, _ALL_ORIENTATIONS))
    # An inset is never banked by itself: it may be an innocent poster on the wall.
    if for_lookup and (inner := inset(whole)).shape not in (whole.shape, bare.shape):
        pictures.append((inner, _MIRRORED))
    # PDQ samples a pixel or so off centre, which matters in a small crop. So each is hashed at a set size: a picture at
    # that of its likely original, and a middle, which is only compared with other middles, on PDQ's own grid.
    crops = [(Pdq(_enlarged(crop)), count) for crop, count in pictures[1:]]
    middles = [(Pdq(_on_grid(middle(crop))), count) for crop, count in pictures]
    zoomed = [(Pdq(_on_grid(middle(whole, kept))), 1) for kept in _ZOOMS if for_lookup]
    if for_lookup and max(whole.shape) == HASHED_SIDE:
        crops.append((Pdq(resized(whole, (_CENTRED_SIDE, _CENTRED_SIDE))), _MIRRORED))
    return [(Pdq(whole), _ALL_ORIENTATIONS), *crops, *zoomed, *middles]


def _on_grid(crop: Raster) -> Raster:
    return resized(resized(crop, (4 * GRID, 4 * GRID)), (GRID, GRID))


def _enlarged(crop: Raster) -> Raster:
    scale = HASHED_SIDE / max(crop.shape)
    return resized(crop, (round(crop.shape[1] * scale), round(crop.shape[0] * scale)))
