"""Where a line of text lies and which way it reads, straight or curved, and cutting it out upright."""

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np
from numpy.typing import ArrayLike, NDArray

from reelgate.domain.media import Box
from reelgate.media.boxes import between, grown
from reelgate.media.frame import Pixels

Points = NDArray[np.float64]

_UNSHRINK = 1.6
_CURVED = 1.7
"""How many times thicker than the line its rectangle must be."""
_FILLED = 0.72
_CURVE_POINTS = 24
_SQUARISH, _FEW_WORDS, _LEVEL = 2.5, 4.5, 0.97


@dataclass(frozen=True, eq=False)
class Outline:
    top: Points
    """In pixels, along the tops of the letters from the first to the last. Two points if the line is straight."""
    bottom: Points
    score: float = 1.0
    """The finder's confidence that it is text."""

    @cached_property
    def length(self) -> float:
        return float(np.linalg.norm(np.diff(self.top + self.bottom, axis=0), axis=1).sum() / 2)

    @cached_property
    def height(self) -> float:
        return float(np.linalg.norm(self.bottom[0] - self.top[0]))

    @cached_property
    def polygon(self) -> Points:
        return np.vstack([self.top, self.bottom[::-1]])

    @cached_property
    def centre(self) -> Points:
        return np.asarray(self.polygon.mean(axis=0))

    @cached_property
    def axes(self) -> Points:
        """Unit vectors: the way it reads, and the way to the next line."""
        both = np.array([self.top[-1] - self.top[0], (self.bottom - self.top).mean(axis=0)])
        return np.asarray(both / (np.linalg.norm(both, axis=1, keepdims=True) + 1e-9))

    def box(self, pixels: Pixels, across: float = 0, down: float = 0) -> Box:
        """With margins of so many pixels."""
        height, width, _ = pixels.shape
        shares = self.polygon / (width, height)
        return grown(between(*shares.min(axis=0), *shares.max(axis=0)), across / width, down / height)

    def moved(self, offset: ArrayLike, scale: ArrayLike = 1.0) -> "Outline":
        top, bottom = (side * np.asarray(scale, float) + np.asarray(offset, float) for side in (self.top, self.bottom))
        return Outline(top, bottom, self.score)

    def flips(self) -> list["Outline"]:
        """Mirrored, upside down, and both."""
        pairs = (self.top[::-1], self.bottom[::-1]), (self.bottom[::-1], self.top[::-1]), (self.bottom, self.top)
        return [Outline(top, bottom, self.score) for top, bottom in pairs]

    def from_left_to_right(self) -> "Outline":
        return self if self.axes[0, 0] >= 0 else self.flips()[1]

    def levelled(self) -> "Outline":
        """If it is short and about level, its upright box with room for marks above and below. Its slope is noise."""
        if self.length > _FEW_WORDS * self.height or (self.axes[0, 0] < _LEVEL and self.length > self.height):
            return self
        width, height = np.ptp(self.polygon, axis=0)
        return around(self.centre + np.array([[-width, 0], [width, 0]]) / 2, 1.3 * height, 0.05 * height, self.score)

    def part(self, inner: "Outline") -> "Outline":
        """An outline that was found in this one's cut-out, and is given in shares of it, in the picture's pixels."""
        steps, sides = np.linspace(0, 1, _CURVE_POINTS), []
        for side in (inner.top, inner.bottom):
            along, down = _at(side, steps).T
            sides.append(_at(self.top, along) * (1 - down[:, None]) + _at(self.bottom, along) * down[:, None])
        return Outline(sides[0], sides[1], inner.score)

    def turned_like(self, other: "Outline") -> "Outline":
        """A short word is about as high as it is long, so it may also take a quarter turn."""
        ways = [self, *self.flips()]
        if len(self.top) == 2 and self.length < _SQUARISH * self.height:
            first, second, third, fourth = self.polygon
            quarter = Outline(np.array([second, third]), np.array([first, fourth]), self.score)
            ways += [quarter, *quarter.flips()]
        return max(ways, key=lambda way: float((way.axes * other.axes).sum()))

    def is_beside(self, other: "Outline") -> bool:
        """In the same row or a neighbouring one, as the lines of a sign are."""
        along, down = np.abs(other.axes @ (self.centre - other.centre))
        reach = 2.5 * other.height
        return bool(down < reach and along < (self.length + other.length) / 2 + reach and self.height < reach)

    def takes_in(self, other: "Outline") -> bool:
        """Whether the other is this line or a piece of it. A line that has grown by a letter is another."""
        if other.height <= self.height / 3 or np.abs(self.centre - other.centre).max() > self.length + self.height:
            return False
        polygon = self.polygon.astype(np.float32)
        return all(cv2.pointPolygonTest(polygon, at, True) > -0.4 * self.height for at in other.polygon.tolist())

    def crosses(self, other: "Outline") -> bool:
        """Whether most of the middle of one lies inside the other."""
        for outer, inner in ((self, other), (other, self)):
            middle = _at(inner.top + inner.bottom, np.linspace(0.1, 0.9, 5)) / 2
            polygon = outer.polygon.astype(np.float32)
            if sum(cv2.pointPolygonTest(polygon, at, False) > 0 for at in middle.tolist()) > 3:
                return True
        return False

    def cut_out(self, pixels: Pixels) -> Pixels:
        size = max(1, round(self.length)), max(1, round(self.height))
        if len(self.top) == 2:
            corners = np.array([[0, 0], [size[0], 0], size], np.float32)
            matrix = cv2.getAffineTransform(self.polygon[:3].astype(np.float32), corners)
            return np.asarray(cv2.warpAffine(pixels, matrix, size, borderMode=cv2.BORDER_REPLICATE), np.uint8)
        top, bottom = (_at(side, np.linspace(0, 1, size[0])).astype(np.float32) for side in (self.top, self.bottom))
        source = top + np.linspace(0, 1, size[1], dtype=np.float32)[:, None, None] * (bottom - top)
        # OpenCV's remap takes no side over 32,767 pixels, which a long screenshot may have.
        left, up = np.clip(self.polygon.min(axis=0) - 1, 0, (pixels.shape[1] - 1, pixels.shape[0] - 1)).astype(int)
        right, down = np.maximum(self.polygon.max(axis=0) + 2, (left + 1, up + 1)).astype(int)
        source -= np.array([left, up], np.float32)
        cut = cv2.remap(pixels[up:down, left:right], source, None, cv2.INTER_LINEAR, None, cv2.BORDER_REPLICATE)
        return np.asarray(cut, np.uint8)


def _at(side: Points, shares: Points) -> Points:
    """The points at these shares of the way along a side."""
    return np.stack([np.interp(shares, np.linspace(0, 1, len(side)), side[:, axis]) for axis in (0, 1)], axis=1)


def outline_of(contour: cv2.typing.MatLike, ink: Points, score: float) -> Outline | None:
    """The finder marks only the core of a line, whose pixels are `ink`. None for a speck."""
    centre, (long, short), angle = cv2.minAreaRect(contour)
    if min(long, short) < 2:
        return None
    angle = (angle + 45) % 180 - 45
    if angle >= 45:
        long, short, angle = short, long, angle - 90
    margin = _UNSHRINK * long * short / (long + short) + 1
    if short + margin > 1.5 * (long + margin):
        long, short, angle = short, long, angle + 90
    along = np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    axes = np.array([along, along[::-1] * (-1, 1)])
    if len(ink) < _FILLED * long * short and (curve := _curve((ink - centre) @ axes.T, short)):
        spine, thickness = curve
        margin = _UNSHRINK * thickness + 1
        return around(spine @ axes + centre, thickness + margin, margin / 2, score)
    return around(np.array([-along, along]) * long / 2 + centre, short + margin, margin / 2, score)


def _curve(ink: Points, rectangle_height: float) -> tuple[Points, float] | None:
    """The middle and the thickness of an arc or a wave, if that fits much better than a rectangle."""
    x, y = ink.T
    wave = np.polynomial.Polynomial.fit(x, y, 5)
    steps = np.linspace(x.min(), x.max(), _CURVE_POINTS)
    fits = [(float((y - wave(x)).std()), np.stack([steps, wave(steps)], axis=1))]
    centre, radius, start, sweep = circle_of(ink)
    angles = start + np.linspace(0, sweep, _CURVE_POINTS)
    arc = centre + radius * np.stack([np.cos(angles), np.sin(angles)], axis=1)
    fits.append((0.9 * float(np.linalg.norm(ink - centre, axis=1).std()), arc if arc[0, 0] < arc[-1, 0] else arc[::-1]))
    spread, spine = min(fits, key=lambda fit: fit[0])
    # A band of even density is this many of its standard deviations thick.
    thickness = spread * np.sqrt(12)
    is_line = 2 <= thickness < rectangle_height / _CURVED and len(ink) > 4 * thickness**2
    return (spine, thickness) if is_line else None


def circle_of(points: Points) -> tuple[Points, float, float, float]:
    """The centre and radius that fit best, and the angle at which the points begin and that they span, clockwise."""
    centre = np.linalg.lstsq(np.c_[2 * points, np.ones(len(points))], (points**2).sum(axis=1), rcond=None)[0][:2]
    radii, angles = np.linalg.norm(points - centre, axis=1), np.sort(np.arctan2(*(points - centre).T[::-1]))
    gaps = np.diff(angles, append=angles[0] + 2 * np.pi)
    return centre, float(radii.mean()), angles[(gaps.argmax() + 1) % len(angles)], 2 * np.pi - gaps.max()


def around(spine: Points, height: float, overhang: float, score: float) -> Outline:
    along = np.gradient(spine, axis=0)
    along /= np.linalg.norm(along, axis=1, keepdims=True) + 1e-9
    if len(spine) == 2:
        spine = spine + along * [[-overhang], [overhang]]
    else:
        spine = np.vstack([spine[0] - along[0] * overhang, spine, spine[-1] + along[-1] * overhang])
        distance = np.r_[0, np.linalg.norm(np.diff(spine, axis=0), axis=1).cumsum()]
        even = np.linspace(0, distance[-1], len(along))
        spine = np.stack([np.interp(even, distance, spine[:, axis]) for axis in (0, 1)], axis=1)
        along = np.gradient(spine, axis=0)
        along /= np.linalg.norm(along, axis=1, keepdims=True) + 1e-9
    down = along[:, ::-1] * (-1, 1) * height / 2
    return Outline(spine - down, spine + down, score)
