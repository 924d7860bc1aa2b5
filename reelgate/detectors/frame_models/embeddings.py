"""The default vision model. It embeds frames, and the policy's sentences are then matched against the embeddings."""

import base64
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Self

import numpy as np

from reelgate.detectors.frame_models.calibration import merge_findings, to_finding
from reelgate.detectors.frame_models.model import FrameModel, Labels, Plan, Prediction
from reelgate.detectors.protocol import Job
from reelgate.detectors.vision.crops import Crops
from reelgate.detectors.vision.model import LOGIT_SCALE, Vectors, VisionModel
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import EMBEDDING_SIZE, VISION, Embedding, Finding, Kind, Scan
from reelgate.media.frame import Frame
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy
from reelgate.policy.schema.models import PRODUCTS, Calibration, Meaning
from reelgate.policy.schema.vision import CategoryLabel, Example, VisionLabel

_model = cache(VisionModel)
_NO_MATCH = 7.0
"""The least logit that a sentence has to beat, so that a picture which no sentence describes matches none."""
_WRITTEN, _WRITTEN_LEAD = 'text that says "{}" on a plain background', 3.3
"""The model reads. Mere words fit this better than the sentence by 4 logits or more, and a captioned photo by less."""


_ALIKE, _LOGITS_A_COSINE = 0.84, 40
"""From this cosine, a picture is like an example."""
LIKE_AN_EXAMPLE = "an example"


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
        embeddings = self._crops.embeddings() if self._crops else []
        scan = Scan(embeddings=embeddings, findings=vision_findings(embeddings, job.policy))
        if self._crops and (second := self._crops.exhausted_at) is not None:
            scan.checks[self.check] = CheckStatus.PARTIAL
            scenes = f"{job.asset} has too many scenes to see, from {second:.1f} s on."
            still = f"{job.asset} was seen only in part: it is too long, or the item has too many long pictures."
            scan.check_notes[self.check] = scenes if job.info.duration else still
        return scan


def vision_findings(embeddings: Sequence[Embedding], policy: Policy) -> list[Finding]:
    """It decodes nothing, so sweeps and replays use it on stored embeddings."""
    labels = policy.picture_labels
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
                product = meaning in PRODUCTS and not isinstance(labels[name], CategoryLabel)
                findings.append(found.model_copy(update={"kind": Kind.OBJECT}) if product else found)
    return merge_findings(findings)


def match(
    model: VisionModel, pictures: Vectors, labels: Mapping[str, VisionLabel], everyday: Sequence[str]
) -> list[dict[str, tuple[str, float]]]:
    """For each picture and each label: its best sentence, and a probability that is 0.5 at its threshold."""
    written = {sentence: _WRITTEN.format(sentence) for label in labels.values() for sentence in label.shows}
    harmless = (sentence for label in labels.values() for sentence in label.does_not_show)
    column = {
        sentence: at for at, sentence in enumerate(dict.fromkeys([*everyday, *written, *written.values(), *harmless]))
    }
    logits = LOGIT_SCALE * np.einsum("pd,sd->ps", pictures, model.embed_sentences(list(column)))
    matches: list[dict[str, tuple[str, float]]] = [{} for _ in pictures]
    for name, label in labels.items():
        shown = logits[:, [column[sentence] for sentence in label.shows]]
        # The everyday sentences that fit best may say the same more broadly, as "a cat" does of a tabby.
        ordinary = -np.sort(-logits[:, [column[sentence] for sentence in everyday if sentence not in label.shows]])
        alike = logits[:, [column[sentence] for sentence in label.does_not_show]]
        rival = np.hstack([ordinary[:, label.everyday_ahead :], alike]).max(axis=1, initial=_NO_MATCH)
        as_words = logits[:, [column[written[sentence]] for sentence in label.shows]].max(axis=1, initial=0)
        margins = shown - np.maximum(rival + label.threshold, as_words - _WRITTEN_LEAD)[:, None]
        if isinstance(label, CategoryLabel) and label.examples:
            margins = _with_examples(margins, pictures, label.examples)
        names, probabilities = [*label.shows, LIKE_AN_EXAMPLE], (1 + np.tanh(margins.max(axis=1) / 2, dtype=float)) / 2
        for found, best, probability in zip(matches, margins.argmax(axis=1), probabilities, strict=True):
            found[name] = names[best], float(probability)
    return matches


def _with_examples(margins: Vectors, pictures: Vectors, examples: Sequence[Example]) -> Vectors:
    """With a column for likeness to a right example. A picture that is more like a wrong one is not found."""
    vectors = np.array([np.frombuffer(base64.b64decode(example.vector), np.int8) for example in examples], np.float32)
    cosines = np.einsum("pd,ed->pe", pictures, vectors / np.linalg.norm(vectors, axis=1, keepdims=True))
    leads, right = _LOGITS_A_COSINE * (cosines - _ALIKE), np.array([example.right for example in examples])
    alike, unlike = (leads[:, side].max(axis=1, initial=-_LOGITS_A_COSINE) for side in (right, ~right))
    ceiling = np.where(unlike > np.maximum(alike, 0), -unlike, np.inf)
    return np.asarray(np.minimum(np.column_stack([margins, alike]), ceiling[:, None]))
