"""Cheap tests for the strokes of letters, which decide where the line finder is run."""

import math
from collections.abc import Sequence

import cv2
import numpy as np

from reelgate.domain.media import Box
from reelgate.media.boxes import between, merged, rows_and_columns
from reelgate.media.decode.raster import Raster, grey, resized
from reelgate.media.frame import Pixels

_CELL_WIDTH, _CELL_HEIGHT = 8, 4
_STROKES = 11
_SHORTEST_CELLS = 7

_THICKEST, _CELL = 7, 4
_CONTRASTS = (8, 13, 20)
_DENSE = 60
"""Of 255."""
_AFFORDABLE = 0.25


def stroked_areas(pixels: Pixels, known: Sequence[Box]) -> list[Box]:
    """Where thin marks run both ways, as in small letters at any angle. In a plain picture, fainter ones count."""
    size = pixels.shape[1] // _CELL, pixels.shape[0] // _CELL
    ridges = [_ridges(pixels, np.ones(shape, np.uint8)) for shape in ((1, _THICKEST), (_THICKEST, 1))]
    for contrast in _CONTRASTS:
        one, other = (cv2.blur(resized((ridge > contrast) * np.uint8(255), size), (3, 3)) for ridge in ridges)
        likely = ((np.maximum(one, other) > _DENSE) & (np.minimum(one, other) > _DENSE // 2)).view(np.uint8)
        for box in known:
            likely[rows_and_columns(box, likely.shape)] = 0
        runs = [cv2.morphologyEx(likely, cv2.MORPH_OPEN, np.ones(shape, np.uint8)) for shape in ((1, 4), (4, 1))]
        padded = cv2.dilate(cv2.bitwise_or(*runs), np.ones((5, 9), np.uint8))
        places = np.asarray(cv2.connectedComponentsWithStats(padded)[2])[1:, :4] / (size * 2)
        if (places[:, 2] * places[:, 3]).sum() <= _AFFORDABLE:
            break
    return merged([between(x, y, x + width, y + height) for x, y, width, height in places.tolist()])


def _ridges(pixels: Pixels, across: Raster) -> Raster:
    """In whichever colour they are strongest, as red letters on green are plain in grey."""
    light, dark = (cv2.morphologyEx(pixels, kind, across) for kind in (cv2.MORPH_TOPHAT, cv2.MORPH_BLACKHAT))
    red, green, blue = cv2.split(cv2.max(light, dark))
    return np.asarray(cv2.max(cv2.max(red, green), blue // 2), np.uint8)


def fine_strips(pixels: Pixels, known: Sequence[Box], windows: Sequence[Box]) -> list[cv2.typing.Rect]:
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
