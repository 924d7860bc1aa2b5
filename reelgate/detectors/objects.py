"""Weapons, alcohol, gambling and pills in sponsored items, from an ImageNet classifier."""

from functools import cached_property
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image
from pydantic import Field

from reelgate.detectors.classifiers.model import softmax
from reelgate.detectors.classifiers.scoring import Prediction, merge_findings, to_finding
from reelgate.detectors.protocol import FramePass, Job
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Finding, Kind, Scan
from reelgate.inference.onnx import open_session
from reelgate.media.frame import Frame, Pixels
from reelgate.policy.schema.models import ObjectRules
from reelgate.system.settings import EnvSettings

_NAME = "objects"
_MEAN = np.array([0.485, 0.456, 0.406], np.float32) * 255
_STD = np.array([0.229, 0.224, 0.225], np.float32) * 255
_CELL = 32
_REGION = 6
_CELLS = 77
"""A picture keeps its shape and is scaled to about this many cells: 288 pixels a side, if it is square."""


class ObjectSettings(EnvSettings):
    object_model: str = Field(
        default="timm/resnet50.a1_in1k", description="Hub name or folder of a timm ResNet with ImageNet's 1,000 classes"
    )


class ObjectDetector:
    check = Check.OBJECTS

    def __init__(self, settings: ObjectSettings | None = None) -> None:
        self._model = (settings or ObjectSettings()).object_model

    @cached_property
    def _session(self) -> Any:
        from reelgate.inference.convert.resnet import resnet_graph

        return open_session(resnet_graph(self._model))

    def warm(self) -> None:
        _ = self._session

    def versions(self) -> dict[str, str]:
        return {_NAME: self._model}

    def begin(self, job: Job) -> FramePass | None:
        items = job.policy.objects.items
        return _Pass(self, job) if items == "all" or (items == "sponsored" and job.sponsored) else None

    def read(self, pixels: Pixels, rules: ObjectRules) -> list[Prediction]:
        """One prediction for each category, from the whole picture or from the region that shows it best."""
        cells = self._cell_logits(pixels)
        region = min(_REGION, cells.shape[1]), min(_REGION, cells.shape[2])
        regions = sliding_window_view(cells, region, axis=(1, 2)).mean(axis=(3, 4))
        probabilities = softmax(np.column_stack([cells.mean(axis=(1, 2)), regions.reshape(len(cells), -1)]))
        predictions = []
        for category, classes in rules.classes.items():
            if classes:
                own = probabilities[list(classes.values())]
                totals = own.sum(axis=0)
                totals[1:] **= rules.region_exponent
                label = list(classes)[own[:, totals.argmax()].argmax()]
                predictions.append(Prediction(_NAME, label, category, float(totals.max())))
        return predictions

    def _cell_logits(self, pixels: Pixels) -> NDArray[np.float32]:
        height, width, _ = pixels.shape
        aspect = min(max(width / height, 1 / 4), 4)
        size = _CELL * round((_CELLS * aspect) ** 0.5), _CELL * round((_CELLS / aspect) ** 0.5)
        scaled = np.asarray(Image.fromarray(pixels).resize(size, Image.Resampling.BICUBIC), np.float32)
        batch = np.ascontiguousarray(((scaled - _MEAN) / _STD).transpose(2, 0, 1)[None])
        return np.asarray(self._session.run(None, {"pixels": batch})[0][0])


class _Pass:
    def __init__(self, detector: ObjectDetector, job: Job) -> None:
        self._detector, self._job = detector, job
        self._findings: list[Finding] = []

    def see(self, frame: Frame) -> None:
        policy = self._job.policy
        for prediction in self._detector.read(frame.pixels(640), policy.objects):
            found = to_finding(
                prediction, self._job.asset, frame.second, policy.classifiers, policy.objects.calibration
            )
            self._findings.append(found.model_copy(update={"kind": Kind.OBJECT}))

    def finish(self) -> Scan:
        return Scan(
            findings=merge_findings(self._findings, self._job.policy.classifiers),
            checks={Check.OBJECTS: CheckStatus.DONE},
            models=self._detector.versions(),
        )
