"""One of an operator's ONNX picture classifiers."""

import hashlib
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from reelgate.detectors.frame_models.classifier_config import ClassifierConfig
from reelgate.detectors.frame_models.model import FrameModel, Labels, Plan, Prediction
from reelgate.detectors.protocol import Job
from reelgate.domain.enums import Check
from reelgate.domain.errors import Unavailable
from reelgate.inference.model_cache import fingerprint
from reelgate.inference.onnx import model_file, open_session
from reelgate.media.frame import Frame
from reelgate.policy.schema.models import Label

_INPUT_TYPES = {"tensor(float)": np.float32, "tensor(float16)": np.float16, "tensor(uint8)": np.uint8}


class Classifier(FrameModel):
    check = Check.CLASSIFIERS

    def __init__(self, config: ClassifierConfig) -> None:
        self.config, self.name = config, config.name

    def versions(self) -> dict[str, str]:
        return {f"classifier.{self.name}": self._version}

    def plan(self, job: Job) -> Plan:
        """One with no nudity label gives no second opinion, since its score of 0 would clear every frame."""
        labels = self.config.means
        return Plan([labels], job.policy.classifiers.of, None, labels if Label.NUDITY in labels.values() else None)

    @cached_property
    def _version(self) -> str:
        config = self.config
        settings = hashlib.sha256(config.model_dump_json(exclude={"model"}).encode()).hexdigest()[:8]
        local = Path(config.model) / config.file
        return f"{fingerprint(local) if local.is_file() else config.model} {settings}"

    @cached_property
    def _session(self) -> Any:
        path = model_file(self.config.model, self.config.file)
        try:
            return open_session(path)
        except Exception as error:
            raise Unavailable(f"The classifier {self.config.name} could not be loaded: {error}") from error

    def warm(self) -> None:
        """Runs the model once, so that a wrong size, layout or list of labels shows at start."""
        self._probabilities(Image.new("RGB", (self.config.size, self.config.size), "grey"))

    def score(self, frame: Frame, labels: Labels, job: Job) -> list[Prediction]:
        """One prediction for each meaning. Labels that share a meaning add up, unless they are independent."""
        config = self.config
        picture = Image.fromarray(frame.pixels(max(640, 2 * config.size)))
        probabilities = dict(zip(config.labels, self._probabilities(picture).tolist(), strict=True))
        exclusive = config.activation != "sigmoid" and abs(sum(probabilities.values()) - 1) < 0.01
        predictions = []
        for meaning in filter(None, dict.fromkeys(labels.values())):
            own = {label: probabilities[label] for label, meant in labels.items() if meant is meaning}
            probability = min(sum(own.values()), 1.0) if exclusive else max(own.values())
            predictions.append(Prediction(max(own, key=own.__getitem__), meaning, probability))
        return predictions

    def _probabilities(self, picture: Image.Image) -> NDArray[np.float32]:
        config, feed = self.config, self._session.get_inputs()[0]
        batch = self._prepared(picture).astype(_INPUT_TYPES.get(feed.type, np.float32))
        try:
            output = np.asarray(self._session.run(None, {feed.name: batch})[0], np.float32).ravel()
        except Exception as error:
            raise Unavailable(
                f"The classifier {config.name} takes {feed.shape}, and `size` and `layout` gave {list(batch.shape)}: "
                f"{error}"
            ) from error
        if len(output) != len(config.labels):
            raise Unavailable(
                f"The classifier {config.name} gives {len(output)} scores, but `labels` lists {len(config.labels)}."
            )
        if config.activation == "softmax":
            powers = np.exp(output - output.max())
            output = powers / powers.sum()
        elif config.activation == "sigmoid":
            output = (1 + np.tanh(output / 2)) / 2
        if not np.all((output >= 0) & (output <= 1.001)):
            raise Unavailable(f"The classifier {config.name} does not give probabilities: check its `activation`.")
        return output

    def _prepared(self, picture: Image.Image) -> NDArray[np.float32]:
        """No centre crop, because it would leave the edges of the picture unscanned."""
        config = self.config
        square = (config.size, config.size)
        if config.fit == "pad":
            padded = Image.new("RGB", (max(picture.size), max(picture.size)))
            padded.paste(picture, ((padded.width - picture.width) // 2, (padded.height - picture.height) // 2))
            picture = padded
        pixels = np.asarray(picture.resize(square, Image.Resampling.BILINEAR), np.float32)
        if config.channels == "bgr":
            pixels = pixels[..., ::-1]
        pixels = (pixels / config.divide_by - np.array(config.mean)) / np.array(config.std)
        return np.ascontiguousarray(
            (pixels.transpose(2, 0, 1) if config.layout == "nchw" else pixels)[None], np.float32
        )
