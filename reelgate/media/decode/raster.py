"""A decoded frame, and scaling it."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Sequence

import cv2
import numpy as np
from numpy.typing import NDArray

from reelgate.domain.media import Box

Raster = NDArray[np.uint8]

# The models and the decoder already share the cores, and OpenCV's thread pool busy-waits.
cv2.setNumThreads(0)


def fit(size: tuple[int, int], longest_side: int) -> tuple[int, int]:
    scale = min(1.0, longest_side / max(size))
    return max(1, round(size[0] * scale)), max(1, round(size[1] * scale))


def resized(image: Raster, size: tuple[int, int]) -> Raster:
    """Halving step by step averages every pixel, as area scaling does, in a fraction of its time."""
    while (image.shape[1], image.shape[0]) != size:
        step = max(size[0], (image.shape[1] + 1) // 2), max(size[1], (image.shape[0] + 1) // 2)
        image = np.asarray(cv2.resize(image, step, interpolation=cv2.INTER_LINEAR), np.uint8)
    return image


def grey(image: Raster) -> Raster:
    return np.asarray(cv2.cvtColor(image, cv2.COLOR_RGB2GRAY), np.uint8)


class DecodedFrame(ABC):
    """A frame as a viewer sees it. Its pixels are made only when they are asked for."""

    def __init__(self, size: tuple[int, int], second: float | None, track: int) -> None:
        self.size = size
        self.second = second
        self.track = track
        self.periodic = True
        self.since = second
        self.changes: Sequence[Box] = ()
        self._sizes: dict[tuple[int, int], Raster] = {}
        self._lock = threading.Lock()

    def pixels(self, longest_side: int) -> Raster:
        size = fit(self.size, longest_side)
        with self._lock:
            if size not in self._sizes:
                self._sizes[size] = self._draw(size)
        return self._sizes[size]

    @abstractmethod
    def _draw(self, size: tuple[int, int]) -> Raster: ...

    @abstractmethod
    def luma(self, longest_side: int) -> Raster:
        """A small upright grey copy, cheap enough to make of every frame."""


class PictureFrame(DecodedFrame):
    def __init__(self, rgb: Raster, second: float | None = None, track: int = 0) -> None:
        super().__init__((rgb.shape[1], rgb.shape[0]), second, track)
        self._rgb = rgb

    def _draw(self, size: tuple[int, int]) -> Raster:
        return resized(self._rgb, size)

    def luma(self, longest_side: int) -> Raster:
        return grey(self.pixels(longest_side))


def on_pages(image: Raster, second: float | None, track: int) -> list[PictureFrame]:
    """The picture itself or, if any of it is transparent, the picture on a white and then on a black background."""
    if image.shape[2] == 3:
        return [PictureFrame(image, second, track)]
    colour = np.asarray(cv2.cvtColor(image, cv2.COLOR_RGBA2RGB), np.uint8)
    if image[..., 3].min() == 255:
        return [PictureFrame(colour, second, track)]
    alpha = cv2.cvtColor(image[..., 3], cv2.COLOR_GRAY2RGB)
    dark = np.asarray(cv2.multiply(colour, alpha, scale=1 / 255), np.uint8)
    light = np.asarray(cv2.add(dark, cv2.bitwise_not(alpha)), np.uint8)
    return [PictureFrame(light, second, track), PictureFrame(dark, second, track + 1)]
