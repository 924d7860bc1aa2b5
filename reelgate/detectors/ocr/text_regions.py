"""Finds lines cheaply: the likely parts of a frame, each at the scale that it needs, are packed into one input."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from reelgate.detectors.ocr.models import STRIDE, OcrModels
from reelgate.detectors.ocr.outline import Outline
from reelgate.detectors.ocr.strokes import fine_strips, stroked_areas
from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, area, between, grown, merged, placed, rows_and_columns, share_inside, strips
from reelgate.media.decode.raster import Raster, grey, resized
from reelgate.media.frame import Frame, Pixels

_MAX_ENLARGEMENT = 2.0
_MAX_SIDE = 8192
_MAX_ASPECT, _MAX_TILES = 2.5, 24
_WORTH_TESTING, _WORTH_PACKING = 20_000, 0.8
_OVERVIEW, _LARGE = 0.4, 9
"""Large letters have no thin strokes. They are found at this share of the scale, from this height in pixels."""
_BEST_HEIGHT, _CONTEXT_HEIGHT = 36, 26
_GAP = 4
_COMPARED_SIDE, _NOISE, _WORTH_CROPPING = 512, 16, 0.7


@dataclass(frozen=True)
class Crop:
    window: Box
    scale: float
    overview: bool = False
    strip: bool = False
    """It has a margin around any small line, so an outline that fills it is only the strip itself."""

    def size(self, pixels: Pixels) -> tuple[int, int]:
        rows, columns = rows_and_columns(self.window, pixels.shape)
        width, height = columns.stop - columns.start, rows.stop - rows.start
        scale = min(self.scale, _MAX_SIDE / max(width, height))
        return max(1, round(width * scale)), max(1, round(height * scale))

    def of(self, pixels: Pixels) -> Pixels:
        return resized(pixels[rows_and_columns(self.window, pixels.shape)], self.size(pixels))


def tiles(size: tuple[int, int]) -> list[Box]:
    """A long screenshot or a panorama is searched as several ordinary pictures, which overlap by a few lines."""
    aspect = max(size) / min(size)
    count = min(math.ceil(aspect / 2), _MAX_TILES, max(max(size) // 1000, 1)) if aspect > _MAX_ASPECT else 1
    return strips(size, [((index - 0.05) / count, (index + 1.05) / count) for index in range(count)])


def scale_for(pixels: Pixels, budget: int) -> float:
    """At which the whole frame has about `budget` pixels."""
    return min(math.sqrt(budget / (pixels.shape[0] * pixels.shape[1])), _MAX_ENLARGEMENT)


def likely_crops(pixels: Pixels, whole: Crop, known: Sequence[Box]) -> list[Crop]:
    """The parts of a crop that have strokes and an overview of it, unless searching all of it costs little more."""
    size, window = whole.size(pixels), whole.window
    if math.prod(size) < _WORTH_TESTING or min(size) < 2 * STRIDE:
        return [whole]
    inside = [_relative(box, window) for box in known if share_inside(box, window) > 0.5]
    parts = [Crop(placed(box, window), whole.scale) for box in stroked_areas(whole.of(pixels), inside)]
    crops = [Crop(window, whole.scale * _OVERVIEW, overview=True), *parts]
    packed = _layout([crop.size(pixels) for crop in crops])[0]
    return crops if math.prod(packed) < _WORTH_PACKING * math.prod(size) else [whole]


def _relative(box: Box, window: Box) -> Box:
    left, top = (box.x - window.x) / window.width, (box.y - window.y) / window.height
    return between(left, top, left + box.width / window.width, top + box.height / window.height)


def fine_crops(pixels: Pixels, tile: Box, known: Sequence[Box], windows: Sequence[Box], budget: int) -> list[Crop]:
    """At full resolution, the strips likeliest to hold lines that are too small for the other crops."""
    part, crops = pixels[rows_and_columns(tile, pixels.shape)], []
    known, windows = ([_relative(box, tile) for box in boxes if share_inside(box, tile)] for boxes in (known, windows))
    height, width, _ = part.shape
    for left, top, across, down in fine_strips(part, known, windows):
        if across * down <= budget:
            budget -= across * down
            strip = between(left / width, top / height, (left + across) / width, (top + down) / height)
            crops.append(Crop(placed(strip, tile), 1.0, strip=True))
    return crops


def lines_in(models: OcrModels, pixels: Pixels, crops: Sequence[Crop]) -> list[tuple[Outline, Crop]]:
    if not crops:
        return []
    sizes = [crop.size(pixels) for crop in crops]
    (width, height), places = _layout(sizes)
    sheet = np.full((height, width, 3), 128, np.uint8)
    for crop, (x, y), (across, down) in zip(crops, places, sizes, strict=True):
        sheet[y : y + down, x : x + across] = crop.of(pixels)
    found = []
    for outline in models.find(sheet):
        for crop, place, size in zip(crops, places, sizes, strict=True):
            own = outline.moved(np.negative(place))
            inside = (own.centre >= 0).all() and (own.centre < size).all()
            if inside and not (crop.strip and own.height > 0.9 * size[1]):
                rows, columns = rows_and_columns(crop.window, pixels.shape)
                back = (columns.stop - columns.start) / size[0], (rows.stop - rows.start) / size[1]
                found.append((own.moved((columns.start, rows.start), back), crop))
    return found


def closer_crops(pixels: Pixels, found: Sequence[tuple[Outline, Crop]], known: Sequence[Outline]) -> list[Crop]:
    """The overview's outlines are too loose to read, so those that no other crop has found are searched again."""
    crops = []
    for rough, crop in found:
        pieces = (one.length for one in known if rough.takes_in(one) or one.takes_in(rough))
        uncovered = rough.length - max(pieces, default=0)
        if crop.overview and rough.height * crop.scale >= _LARGE and uncovered > 1.5 * rough.height:
            window = rough.box(pixels, rough.height, rough.height / 3)
            crops.append(Crop(window, min(max(_BEST_HEIGHT / rough.height, crop.scale), crop.scale / _OVERVIEW)))
    return crops


def enlarged(pixels: Pixels, outline: Outline, crop: Crop) -> Crop:
    return Crop(outline.box(pixels, outline.height, outline.height / 4), min(2 * crop.scale, _MAX_ENLARGEMENT))


def score_in_context(models: OcrModels, pixels: Pixels, outline: Outline) -> float:
    """The finder's confidence when it sees what is around a line. On a sheet, any narrow crop looks like one."""
    window = outline.box(pixels, outline.height, 1.5 * outline.height)
    found = lines_in(models, pixels, [Crop(window, min(_CONTEXT_HEIGHT / outline.height, _MAX_ENLARGEMENT))])
    alike = (one for one, _ in found if one.length > outline.length / 2 and one.height < 1.6 * outline.height)
    reach = outline.height / 2, outline.length / 2
    in_place = (one for one in alike if (abs(outline.axes[::-1] @ (one.centre - outline.centre)) < reach).all())
    return max((one.score for one in in_place), default=0.0)


def bands_through(cut: Sequence[tuple[Box, Crop]]) -> list[Crop]:
    """The rows, from edge to edge, of those lines that may go on beyond a side of their crop."""
    reaching = [(box, crop) for box, crop in cut if _reaches_a_side(box, crop.window)]
    scale = max((crop.scale for _, crop in reaching), default=1.0)
    return [Crop(band, scale) for band in merged([grown(box, 1, box.height / 2) for box, _ in reaching])]


def _reaches_a_side(box: Box, window: Box) -> bool:
    left, right = window.x, window.x + window.width
    return (left > 0 and box.x < left + 0.01) or (right < 0.999 and box.x + box.width > right - 0.01)


def _layout(sizes: Sequence[tuple[int, int]]) -> tuple[tuple[int, int], list[tuple[int, int]]]:
    """The smallest of a few sheets, and where each size lies on it. Each goes, tallest first, where it lies highest."""
    widest = max(width for width, _ in sizes)
    sheets = []
    for sheet_width in range(widest + -widest % STRIDE, widest + 4 * STRIDE * (len(sizes) > 1) + STRIDE, 2 * STRIDE):
        skyline, places = np.zeros(sheet_width, int), [(0, 0)] * len(sizes)
        for index in sorted(range(len(sizes)), key=lambda index: -sizes[index][1]):
            width, height = sizes[index]
            starts = [0, *(np.flatnonzero(np.diff(skyline[: sheet_width - width + 1])) + 1).tolist()]
            y, x = min((int(skyline[x : x + width].max()), x) for x in starts)
            # The wide gap keeps lines that lie side by side from being taken for one.
            taken = slice(x, x + width + 5 * _GAP)
            skyline[taken], places[index] = np.maximum(skyline[taken], y + height + _GAP), (x, y)
        tall = int(skyline.max()) - _GAP
        sheets.append(((sheet_width, tall + -tall % STRIDE), places))
    return min(sheets, key=lambda sheet: math.prod(sheet[0]))


class Searched:
    """What a track looked like when each part of it was last searched. A slide or a still set needs one search."""

    def __init__(self) -> None:
        self._luma: Raster | None = None

    def stale(self, frame: Frame) -> Box | None:
        """The part that has changed since. The caller is to search it."""
        luma = grey(frame.pixels(_COMPARED_SIDE))
        if self._luma is not None and self._luma.shape == luma.shape:
            left, top, width, height = cv2.boundingRect((cv2.absdiff(luma, self._luma) > _NOISE).view(np.uint8))
            if not width:
                return None
            rows, columns = luma.shape
            changed = between(left / columns, top / rows, (left + width) / columns, (top + height) / rows)
            window = grown(changed, 0.05, 0.03)
            if area(window) < _WORTH_CROPPING:
                part = rows_and_columns(window, luma.shape)
                self._luma[part] = luma[part]
                return window
        self._luma = luma
        return WHOLE
