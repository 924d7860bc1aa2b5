"""The default vision model. It embeds frames, and the policy's sentences are then matched against the embeddings."""

from collections.abc import Sequence
from functools import cache
from typing import Self

import numpy as np

from reelgate.detectors.frame_models.calibration import merge_findings, to_finding
from reelgate.detectors.frame_models.model import FrameModel, Labels, Plan, Prediction
from reelgate.detectors.protocol import Job
from reelgate.detectors.vision.crops import Crops
from reelgate.detectors.vision.model import VisionModel
from reelgate.detectors.vision.sentences import match
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import EMBEDDING_SIZE, VISION, Embedding, Finding, Kind, Scan
from reelgate.media.frame import Frame
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy
from reelgate.policy.schema.models import PRODUCTS, Calibration, Meaning

_model = cache(VisionModel)


class Embeddings(FrameModel):
    name, check = VISION, Check.VISION

    def __init__(self, job: Job | None = None) -> None:
        self._crops = Crops(_model(), job) if job else None

    def versions(self) -> dict[str, str]:
        return {VISION: _model().version}

    def warm(self) -> None:
        _model().warm()
        rules = parse_policy().vision
        match(_model(), np.zeros((1, EMBEDDING_SIZE), np.float32), rules.labels, rules.everyday)

    def begin(self, job: Job) -> Self:
        return type(self)(job)

    def plan(self, job: Job) -> Plan:
        return Plan(
            [{name: label.means for name, label in job.policy.vision.labels.items()}], job.policy.classifiers.of
        )

    def score(self, frame: Frame, labels: Labels, job: Job) -> list[Prediction]:
        """The findings come at the end, when it is known how long each scene lasted."""
        if self._crops:
            self._crops.see(frame)
        return []

    def finish(self, job: Job) -> Scan:
        embeddings = self._crops.embeddings if self._crops else []
        scan = Scan(embeddings=embeddings, findings=vision_findings(embeddings, job.policy))
        if self._crops and (second := self._crops.exhausted_at) is not None:
            scan.checks[self.check] = CheckStatus.PARTIAL
            scan.check_notes[self.check] = f"{job.asset} has too many scenes to see, from {second:.1f} s on."
        return scan


def vision_findings(embeddings: Sequence[Embedding], policy: Policy) -> list[Finding]:
    """It decodes nothing, so sweeps and replays use it on stored embeddings."""
    labels = {name: label for name, label in policy.vision.labels.items() if label.means}
    if not embeddings or not labels:
        return []

    def calibration(meaning: Meaning) -> Calibration:
        """Each label has its own threshold, at which its probability is a half. None is ever strong evidence."""
        return Calibration(threshold=0.5, score=policy.classifiers.of(meaning).score, strong_threshold=None)

    in_order = sorted(embeddings, key=lambda embedding: embedding.seconds or (0, 0))
    vectors = np.array([np.frombuffer(embedding.vector, "<f2") for embedding in in_order], np.float32)
    findings = []
    for embedding, matches in zip(in_order, match(_model(), vectors, labels, policy.vision.everyday), strict=True):
        for name, (sentence, probability) in matches.items():
            if meaning := labels[name].means:
                prediction = Prediction(sentence, meaning, probability)
                found = to_finding(prediction, VISION, embedding.asset, embedding.seconds, calibration)
                findings.append(found.model_copy(update={"kind": Kind.OBJECT}) if meaning in PRODUCTS else found)
    return merge_findings(findings)
