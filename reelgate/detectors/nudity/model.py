"""NudeNet, with our own preprocessing: its package feeds BGR to a model that was trained on RGB."""

from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from reelgate.domain.media import Box
from reelgate.inference.onnx import open_session, packaged_file
from reelgate.media.boxes import between
from reelgate.media.decode.raster import resized
from reelgate.media.frame import Pixels
from reelgate.policy.schema.pictures import BodyPart
from reelgate.system.settings import EnvSettings

_PARTS = list(BodyPart)
_STRIDE = 32
_NMS_IOU = 0.45


class NuditySettings(EnvSettings):
    nudity_model: Path | None = Field(
        default=None, description="A YOLO ONNX file with NudeNet's 18 classes, in place of the packaged 320n"
    )
    nudity_side: int = Field(default=320, ge=64, description="The picture size that the nudity model was trained at")


@dataclass(frozen=True)
class Zone:
    part: BodyPart
    score: float
    box: Box


class NudityModel:
    def __init__(self, settings: NuditySettings | None = None) -> None:
        settings = settings or NuditySettings()
        self._path, self.side = settings.nudity_model, settings.nudity_side

    @cached_property
    def version(self) -> str:
        name = f"{self._path.name} {self._path.stat().st_size}" if self._path else f"nudenet {version('nudenet')}"
        return f"{name} at {self.side}"

    @property
    def file(self) -> Path:
        return self._path or packaged_file("nudenet", "320n.onnx")

    @cached_property
    def session(self) -> Any:
        return open_session(self.file)

    def zones(self, pixels: Pixels, side: int, min_confidence: float) -> list[Zone]:
        """Non-maximum suppression is per class, so a covered zone never hides an exposed one in the same place."""
        scale = side / max(pixels.shape[:2])
        width, height = max(1, round(pixels.shape[1] * scale)), max(1, round(pixels.shape[0] * scale))
        batch = model_input(resized(pixels, (width, height)))
        output = self.session.run(None, {self.session.get_inputs()[0].name: batch})[0][0]
        classes, anchors = np.nonzero(output[4:] >= min_confidence)
        scores, sizes = output[4 + classes, anchors].tolist(), output[2:4, anchors].T
        rectangles = np.hstack([output[:2, anchors].T - sizes / 2, sizes]).tolist()
        zones = []
        for index in cv2.dnn.NMSBoxesBatched(rectangles, scores, classes.tolist(), 0, _NMS_IOU):
            x, y, box_width, box_height = rectangles[index]
            box = between(x / width, y / height, (x + box_width) / width, (y + box_height) / height)
            zones.append(Zone(_PARTS[classes[index]], round(scores[index], 3), box))
        return zones


def model_input(pixels: Pixels) -> NDArray[np.float32]:
    """RGB, from 0 to 1, padded at the right and the bottom."""
    height, width, _ = pixels.shape
    batch = np.zeros((1, 3, height + -height % _STRIDE, width + -width % _STRIDE), np.float32)
    batch[0, :, :height, :width] = pixels.transpose(2, 0, 1)
    batch *= 1 / 255
    return batch
