"""Finds a line that runs along a circle or a wave. The finder itself marks only pieces of it, or all its area."""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from reelgate.detectors.ocr.models import OcrModels
from reelgate.detectors.ocr.outline import Outline, Points, around, circle_of
from reelgate.media.boxes import merged, rows_and_columns, share_inside, union
from reelgate.media.decode.raster import resized
from reelgate.media.frame import Pixels

_SIDE, _POINTS, _TRIALS, _BAND_POINTS = 320, 500, 150, 64
_BETTER = 0.9
_STRONG = 0.5
"""The share of the strongest edges' contrast that a letter's edge has."""
_THIN = 0.045
"""The median distance of the edges from their circle, as a share of their extent, up to which they are one line."""
_BAND, _LETTER_HEIGHT, _MAX_BAND_PIXELS = 3.5, 22, 200_000
"""The band is this many letters high, and is searched with its letters at this height."""


def near_each_other(pixels: Pixels, outlines: Sequence[Outline]) -> Iterator[list[Outline]]:
    """Groups that may be the pieces of one line."""
    reaches = [min(outline.height, outline.length / 2) for outline in outlines]
    boxes = [outline.box(pixels, by, by) for outline, by in zip(outlines, reaches, strict=True)]
    for window in merged(boxes):
        yield [outline for outline, box in zip(outlines, boxes, strict=True) if share_inside(box, window) > 0.5]


def lines_along_a_curve(models: OcrModels, pixels: Pixels, pieces: Sequence[Outline]) -> list[Outline]:
    """Fits a curve to the edges inside the pieces, and searches the band along it, where the line is straight."""
    edges = _edges(pixels, pieces)
    if len(edges) < _POINTS // 10:
        return []
    circle, wave = _circle(edges), _wave(edges)
    # A wave also fits a shallow arc, but cannot be followed beyond the edges, so it must fit better.
    band = wave if wave and (not circle or wave.height < _BETTER * circle.height) else circle
    if band is None:
        return []
    scale = min(_BAND * _LETTER_HEIGHT / band.height, (_MAX_BAND_PIXELS / band.length / band.height) ** 0.5, 2)
    size = max(round(band.length * scale), 1), max(round(band.height * scale), 1)
    found = [outline.moved(0, 1 / np.array(size)) for outline in models.find(resized(band.cut_out(pixels), size))]
    return [band.part(piece).from_left_to_right() for piece in found if 0.25 < piece.centre[1] < 0.75]


def _edges(pixels: Pixels, pieces: Sequence[Outline]) -> Points:
    rows, columns = rows_and_columns(union(*(outline.box(pixels) for outline in pieces)), pixels.shape)
    part, corner = pixels[rows, columns], np.array([columns.start, rows.start])
    scale = min(_SIDE / max(part.shape), 1)
    small = resized(part, (max(round(part.shape[1] * scale), 1), max(round(part.shape[0] * scale), 1)))
    contrast = cv2.morphologyEx(small, cv2.MORPH_GRADIENT, np.ones((3, 3), np.uint8)).max(axis=2)
    inside = np.zeros_like(contrast)
    for outline in pieces:
        cv2.fillPoly(inside, [((outline.polygon - corner) * scale).astype(np.int32)], 1)
    contrast *= inside
    points = np.argwhere(contrast > _STRONG * np.percentile(contrast, 99.5))[:, ::-1]
    return np.asarray(points[:: len(points) // _POINTS + 1] / scale + corner)


def _wave(edges: Points) -> Outline | None:
    """The band along the wave that the edges lie on, if they do."""
    middle = edges.mean(axis=0)
    along = np.linalg.svd(edges - middle, full_matrices=False)[2][0]
    axes = np.array([along, [-along[1], along[0]]]) * (1 if along[0] >= 0 else -1)
    x, y = axes @ (edges - middle).T
    near = np.full(len(x), True)
    for _ in range(4):
        if len(np.unique(x[near])) < _POINTS // 20:
            return None
        wave = np.polynomial.Polynomial.fit(x[near], y[near], 4)
        offset = np.abs(y - wave(x))
        near = offset <= 2.5 * np.median(offset)
    letter, start, end = 4 * float(np.median(offset)), x[near].min(), x[near].max()
    steps = np.linspace(start, end, _BAND_POINTS)
    # A line that sways by less than a letter's height was already read as a straight one.
    if not 4 < letter < min(4 * _THIN * (end - start), np.ptp(wave(steps))):
        return None
    return around(middle + np.c_[steps, wave(steps)] @ axes, _BAND * letter, 2 * letter, 1.0)


def _circle(edges: Points) -> Outline | None:
    """The same for a circle. It goes on past the edges, as the pieces may be only part of the line."""
    # The least median of the distances, which up to half of the edges may belong to the picture behind.
    trios = edges[np.random.default_rng(0).integers(len(edges), size=(_TRIALS, 3))]
    squares = np.diff((trios**2).sum(2)).cumsum(1)[..., None]
    centres = (np.linalg.pinv(2 * (trios[:, 1:] - trios[:, :1])) @ squares)[..., 0]
    radii = np.linalg.norm(edges - centres[:, None], axis=2)
    offsets = np.abs(radii - np.linalg.norm(trios[:, 0] - centres, axis=1)[:, None])
    offset = offsets[np.median(offsets, axis=1).argmin()]
    for _ in range(3):
        centre, radius, start, sweep = circle_of(edges[offset <= 2.5 * np.median(offset)])
        offset = np.abs(np.linalg.norm(edges - centre, axis=1) - radius)
    # Half of an even band lies within a quarter of its thickness from its middle.
    letter = 4 * float(np.median(offset))
    if not 4 < letter < min(4 * _THIN * radius * sweep, radius):
        return None
    angles = start + sweep / 2 + np.linspace(-0.5, 0.5, _BAND_POINTS) * min(2.2 * sweep, 2 * np.pi)
    outward = np.stack([np.cos(angles), np.sin(angles)], axis=1)
    half = min(_BAND * letter / 2, 0.8 * radius)
    band = Outline(centre + outward * (radius + half), centre + outward * (radius - half))
    # Along the bottom of a circle, the tops of the letters face its centre.
    return band.flips()[1] if np.sin(start + sweep / 2) > 0 else band
