"""Finds lines cheaply: a low-resolution pass over the frame, then a full-resolution one over likely small text."""

import math
from collections.abc import Sequence

import cv2
import numpy as np

from reelgate.detectors.ocr.models import Corners, OcrModels
from reelgate.domain.media import Box
from reelgate.media.boxes import WHOLE, area, between, grown, merged, rows_and_columns, share_inside
from reelgate.media.decode.raster import Raster, grey, resized
from reelgate.media.frame import Frame, Pixels

_MAX_ENLARGEMENT = 2.0
_MAX_SIDE = 8192
_CELL_WIDTH, _CELL_HEIGHT = 8, 4
_STROKES = 11
_SHORTEST_CELLS = 7
_GAP = 4
_EDGE = 0.01
_COMPARED_SIDE, _NOISE, _WORTH_CROPPING = 512, 16, 0.7


def box_of(corners: Corners, pixels: Pixels) -> Box:
    shares = corners / (pixels.shape[1], pixels.shape[0])
    return between(*shares.min(axis=0), *shares.max(axis=0))


def lines_in(models: OcrModels, pixels: Pixels, window: Box, budget: int) -> list[Corners]:
    """The lines in a window of the frame. The model would see the whole frame at about `budget` pixels."""
    rows, columns = rows_and_columns(window, pixels.shape)
    part = pixels[rows, columns]
    height, width, _ = part.shape
    scale = min(
        math.sqrt(budget / (pixels.shape[0] * pixels.shape[1])), _MAX_ENLARGEMENT, _MAX_SIDE / max(width, height)
    )
    size = max(1, round(width * scale)), max(1, round(height * scale))
    back, origin = np.array([width / size[0], height / size[1]], "f4"), np.array([columns.start, rows.start], "f4")
    return [corners * back + origin for corners in models.find(resized(part, size))]


def bands_through(window: Box, lines: list[Box]) -> list[Box]:
    """The rows, from edge to edge, of those lines that may go on beyond a side of the window."""
    inner = grown(window, -_EDGE, 1)
    cut = [box for box in lines if 0 < share_inside(box, inner) < 0.999 and share_inside(box, window) > 0.5]
    return merged([grown(box, 1, 0.015) for box in cut]) if window.width < 1 else []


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
            window = grown(
                between(left / columns, top / rows, (left + width) / columns, (top + height) / rows), 0.05, 0.03
            )
            if area(window) < _WORTH_CROPPING:
                part = rows_and_columns(window, luma.shape)
                self._luma[part] = luma[part]
                return window
        self._luma = luma
        return WHOLE


def fine_print(models: OcrModels, pixels: Pixels, known: list[Box], windows: list[Box], budget: int) -> list[Corners]:
    """The lines too small for the coarse look. The likeliest strips are searched on one sheet."""
    strips = _within(budget, _strips(pixels, known, windows))
    if not strips:
        return []
    sheet, places = _sheet(pixels, strips)
    fine = []
    for corners in models.find(sheet):
        x, y = corners.mean(axis=0)
        for (left, top, width, height), (sheet_x, sheet_y) in zip(strips, places, strict=True):
            if sheet_x <= x < sheet_x + width and sheet_y <= y < sheet_y + height:
                inside = np.clip(corners - (sheet_x, sheet_y), 0, (width, height))
                fine.append(np.asarray(inside + np.array([left, top]), np.float32))
    lines: list[Corners] = []
    for corners in sorted(fine, key=lambda corners: -np.ptp(corners[:, 0])):
        box = box_of(corners, pixels)
        if not any(share_inside(box, other) > 0.8 and other.height < 2 * box.height for other in known):
            lines, known = [*lines, corners], [*known, box]
    return lines


def _strips(pixels: Pixels, known: Sequence[Box], windows: Sequence[Box]) -> list[cv2.typing.Rect]:
    """Rows that are thick with upright strokes and calmer above and below, the strongest first."""
    luma = grey(pixels)
    columns, rows = (luma.shape[1] - 2) // _CELL_WIDTH, luma.shape[0] // _CELL_HEIGHT
    if columns < _SHORTEST_CELLS or rows < 2:
        return []
    luma = luma[: rows * _CELL_HEIGHT, : columns * _CELL_WIDTH + 2]
    strokes = resized(np.asarray(cv2.absdiff(luma[:, 2:], luma[:, :-2]), np.uint8), (columns, rows))
    strokes = np.asarray(cv2.blur(strokes, (_SHORTEST_CELLS, 2)), np.uint8)
    ridges = cv2.morphologyEx(strokes, cv2.MORPH_TOPHAT, np.ones((9, 1), np.uint8))
    likely = (ridges > _STROKES) & (ridges > strokes // 3)
    wanted = np.zeros_like(likely)
    for window in windows:
        wanted[rows_and_columns(window, likely.shape)] = True
    likely &= wanted
    for box in known:
        likely[rows_and_columns(box, likely.shape)] = False
    found = []
    joined = cv2.morphologyEx(likely.view(np.uint8), cv2.MORPH_CLOSE, np.ones((1, 5), np.uint8))
    for outline in cv2.findContours(joined, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        x, y, width, height = cv2.boundingRect(outline)
        if width >= _SHORTEST_CELLS and width >= height:
            strength = float(ridges[y : y + height, x : x + width].max(axis=0).mean()) ** 2 * width / math.sqrt(height)
            left, top = max(x - 6, 0) * _CELL_WIDTH, max(y - 3, 0) * _CELL_HEIGHT
            right = min((x + width + 6) * _CELL_WIDTH, pixels.shape[1])
            bottom = min((y + height + 2) * _CELL_HEIGHT, pixels.shape[0])
            found.append((strength, (left, top, right - left, bottom - top)))
    return [strip for _, strip in sorted(found, reverse=True)]


def _within(budget: int, strips: list[cv2.typing.Rect]) -> list[cv2.typing.Rect]:
    kept = []
    for strip in strips:
        if strip[2] * strip[3] <= budget:
            budget -= strip[2] * strip[3]
            kept.append(strip)
    return sorted(kept, key=lambda strip: -strip[3])


def _sheet(pixels: Pixels, strips: list[cv2.typing.Rect]) -> tuple[Pixels, list[tuple[int, int]]]:
    """Packs the strips into one image, in rows, tallest first."""
    sheet_width = max(strip[2] for strip in strips)
    places, x, y, shelf = [], 0, 0, 0
    for _, _, width, height in strips:
        if x + width > sheet_width:
            x, y, shelf = 0, y + shelf + _GAP, 0
        places.append((x, y))
        x, shelf = x + width + 8 * _GAP, max(shelf, height)
    sheet = np.full((y + shelf, sheet_width, 3), 128, np.uint8)
    for (left, top, width, height), (x, y) in zip(strips, places, strict=True):
        sheet[y : y + height, x : x + width] = pixels[top : top + height, left : left + width]
    return sheet, places
