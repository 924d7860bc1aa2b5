"""The two PP-OCR models from the RapidOCR package: one finds lines, the other reads them."""

from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from pydantic import DirectoryPath, Field

from reelgate.detectors.ocr.outline import Outline, outline_of
from reelgate.detectors.ocr.spelling import plausibility
from reelgate.inference.model_cache import built_once, fingerprint
from reelgate.inference.onnx import CommaList, open_session, packaged_file
from reelgate.media.decode.raster import resized
from reelgate.media.frame import Pixels
from reelgate.system.settings import EnvSettings

STRIDE = 32
_INK, _LINE = 0.3, 0.5
_LINE_HEIGHT, _MAX_LINE_WIDTH = 48, 4800


@dataclass(frozen=True)
class Words:
    text: str
    confidence: float
    gap: float = 0.0
    """The longest stretch in which nothing was read, in line heights."""
    language: str | None = None
    """Tesseract's name for it, if that read the line."""
    latin: str | None = None
    """The first recognizer's reading, if Tesseract's is likelier but both make words."""

    @property
    def weight(self) -> float:
        """Higher for the better of two readings of a line."""
        return len(self.text) * self.confidence**8 * (1 + plausibility(self.text))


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
    ocr_languages: CommaList = Field(
        default=["rus", "ara", "hin", "kor", "tha", "ukr", "heb", "ell", "ben", "vie"],
        description="Tesseract's languages, for lines in other scripts",
    )
    ocr_tessdata: DirectoryPath | None = Field(default=None, description="A folder of your own files for them")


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

        file = built_once(f"ocr-int8/{fingerprint(source)}", convert) / name if self._int8 else source
        return open_session(file, int8=self._int8)

    @cached_property
    def finder(self) -> Any:
        return self._open("PP-OCRv6_det_small.onnx")

    @cached_property
    def reader(self) -> Any:
        return self._open("PP-OCRv6_rec_small.onnx")

    @cached_property
    def _alphabet(self) -> list[str]:
        return ["", *self.reader.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]

    def find(self, pixels: Pixels) -> list[Outline]:
        height, width, _ = pixels.shape
        batch = _batch(pixels, width + -width % STRIDE, height + -height % STRIDE)
        probability = self.finder.run(None, {"x": batch})[0][0, 0, :height, :width]
        ink = cv2.dilate((probability > _INK).view(np.uint8), np.ones((2, 2), np.uint8))
        outlines = []
        for contour in cv2.findContours(ink, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
            left, top, across, down = cv2.boundingRect(contour)
            window = slice(top, top + down), slice(left, left + across)
            own = cv2.drawContours(np.zeros((down, across), np.uint8), [contour], 0, 1, -1, offset=(-left, -top))
            inside, patch = np.logical_and(own, ink[window]), probability[window]
            marked = patch[inside & (patch > _INK)]
            if marked.size and (score := float(marked.mean())) >= _LINE:
                outlines.append(outline_of(contour, np.argwhere(inside)[:, ::-1] + np.array([left, top], float), score))
        return [outline for outline in outlines if outline]

    def read(self, line: Pixels) -> Words:
        width = min(max(round(line.shape[1] * _LINE_HEIGHT / line.shape[0]), 8), _MAX_LINE_WIDTH)
        batch = _batch(resized(line, (width, _LINE_HEIGHT)), width + 16 + -width % 16, _LINE_HEIGHT)
        steps = self.reader.run(None, {"x": batch})[0][0]
        letters = steps.argmax(axis=1)
        kept = (letters != 0) & (letters != np.r_[0, letters[:-1]])
        text = "".join(self._alphabet[letter] for letter in letters[kept]).strip()
        places = np.flatnonzero(kept & (letters != len(self._alphabet) - 1)) * batch.shape[3] / len(steps)
        gap = float(np.diff(places, prepend=0, append=width).max()) / _LINE_HEIGHT
        return Words(text, float(steps[kept, letters[kept]].mean()) if text else 0.0, gap)
