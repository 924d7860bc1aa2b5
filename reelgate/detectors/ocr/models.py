"""The two PP-OCR models from the RapidOCR package: one finds lines, the other reads them."""

from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from reelgate.inference.model_cache import built_once, fingerprint
from reelgate.inference.onnx import open_session, packaged_file
from reelgate.media.decode.raster import resized
from reelgate.media.frame import Pixels
from reelgate.system.settings import EnvSettings

Corners = NDArray[np.float32]
"""A line's four corners in pixels, clockwise from where it begins."""

_STRIDE = 32
_INK, _LINE = 0.3, 0.5
_UNSHRINK = 1.6
_LINE_HEIGHT, _MAX_LINE_WIDTH = 48, 4800
_HIGH_CONFIDENCE, _FAIR_CONFIDENCE = 0.93, 0.8
_LONG = 4
_FLIPS = ((-1, -1), (1, -1), (-1, 1))


@dataclass(frozen=True)
class Words:
    text: str
    confidence: float


def _batch(pixels: Pixels, width: int, height: int) -> NDArray[np.float32]:
    """Blue first, from -1 to 1, padded with grey."""
    batch = np.zeros((1, 3, height, width), np.float32)
    inside = batch[0, :, : pixels.shape[0], : pixels.shape[1]]
    inside[:] = pixels.transpose(2, 0, 1)[::-1]
    inside *= 2 / 255
    inside -= 1
    return batch


class OcrSettings(EnvSettings):
    ocr_int8: bool = Field(default=True, description="Run the OCR models in 8 bits. Switch it off on a GPU")


class OcrModels:
    def __init__(self, settings: OcrSettings | None = None) -> None:
        self._int8 = (settings or OcrSettings()).ocr_int8

    @cached_property
    def version(self) -> str:
        return f"PP-OCRv6 small{' int8' if self._int8 else ''}, rapidocr {version('rapidocr')}"

    def _open(self, name: str) -> Any:
        source = packaged_file("rapidocr", f"models/{name}")

        def convert(folder: Path) -> None:
            from reelgate.inference.convert.quantize import quantize

            quantize(source, folder / name)

        return open_session(built_once(f"ocr-int8/{fingerprint(source)}", convert) / name if self._int8 else source)

    @cached_property
    def finder(self) -> Any:
        return self._open("PP-OCRv6_det_small.onnx")

    @cached_property
    def reader(self) -> Any:
        return self._open("PP-OCRv6_rec_small.onnx")

    @cached_property
    def _alphabet(self) -> list[str]:
        return ["", *self.reader.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]

    def find(self, pixels: Pixels) -> list[Corners]:
        height, width, _ = pixels.shape
        batch = _batch(pixels, width + -width % _STRIDE, height + -height % _STRIDE)
        probability = self.finder.run(None, {"x": batch})[0][0, 0, :height, :width]
        ink = cv2.dilate((probability > _INK).view(np.uint8), np.ones((2, 2), np.uint8))
        lines = []
        for outline in cv2.findContours(ink, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
            centre, (long, short), angle = cv2.minAreaRect(outline)
            left, top, across, down = cv2.boundingRect(outline)
            patch = probability[top : top + down, left : left + across]
            if min(long, short) >= 2 and patch[patch > _INK].mean() >= _LINE:
                # The model marks only the core of a line.
                margin = _UNSHRINK * long * short / (long + short) + 1
                lines.append(_corners(centre, long + margin, short + margin, angle))
        return lines

    def read(self, line: Pixels) -> Words:
        """A long line that reads badly may be upside down, or mirrored as a selfie camera leaves it."""
        upright = self._read(line)
        shape = line.shape[1] / line.shape[0]
        if shape < _LONG or (upright.confidence >= _HIGH_CONFIDENCE and len(upright.text) >= shape):
            return upright
        sample = line[:, : _LONG * line.shape[0]]
        tried = [self._read(np.ascontiguousarray(sample[::down, ::across])) for down, across in _FLIPS]
        best, (down, across) = max(zip(tried, _FLIPS, strict=True), key=lambda pair: _weight(pair[0]))
        if best.confidence < _FAIR_CONFIDENCE:
            return upright
        return max(upright, self._read(np.ascontiguousarray(line[::down, ::across])), key=_weight)

    def _read(self, line: Pixels) -> Words:
        width = min(max(round(line.shape[1] * _LINE_HEIGHT / line.shape[0]), 8), _MAX_LINE_WIDTH)
        batch = _batch(resized(line, (width, _LINE_HEIGHT)), width + 16 + -width % _STRIDE, _LINE_HEIGHT)
        steps = self.reader.run(None, {"x": batch})[0][0]
        letters = steps.argmax(axis=1)
        kept = (letters != 0) & (letters != np.r_[0, letters[:-1]])
        text = "".join(self._alphabet[letter] for letter in letters[kept]).strip()
        return Words(text, float(steps[kept, letters[kept]].mean()) if text else 0.0)


def _weight(words: Words) -> float:
    return len(words.text) * words.confidence**4


def _corners(centre: cv2.typing.Point2f, width: float, height: float, angle: float) -> Corners:
    angle = (angle + 45) % 180 - 45
    if angle >= 45:
        width, height, angle = height, width, angle - 90
    if height > 1.5 * width:
        width, height, angle = height, width, angle + 90
    along = np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    across, down = along * width / 2, along[::-1] * (-1, 1) * height / 2
    return np.asarray(np.array(centre) + np.array([-across - down, across - down, across + down, down - across]), "f4")


def cut_out(pixels: Pixels, corners: Corners) -> Pixels:
    width, height = (max(1, round(float(np.linalg.norm(corners[end] - corners[0])))) for end in (1, 3))
    matrix = cv2.getAffineTransform(corners[:3], np.array([[0, 0], [width, 0], [width, height]], np.float32))
    return np.asarray(cv2.warpAffine(pixels, matrix, (width, height), borderMode=cv2.BORDER_REPLICATE), np.uint8)
