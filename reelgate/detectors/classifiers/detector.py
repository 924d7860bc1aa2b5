"""Runs the picture classifiers listed in REELGATE_CLASSIFIERS."""

from functools import cached_property

from reelgate.detectors.classifiers.config import ClassifierSettings, read_classifiers
from reelgate.detectors.classifiers.model import Classifier
from reelgate.detectors.classifiers.scoring import merge_findings, to_finding
from reelgate.detectors.protocol import FramePass, Job
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Finding, Scan
from reelgate.media.frame import Frame
from reelgate.policy.schema.models import Label

COVERED_BY = {Check.SEXUAL_ACTS: Label.SEXUAL_ACT, Check.GORE: Label.GORE, Check.HATE_SYMBOLS: Label.HATE_SYMBOL}


class ClassifierDetector:
    check = Check.CLASSIFIERS

    def __init__(self, settings: ClassifierSettings | None = None) -> None:
        self._path = (settings or ClassifierSettings()).classifiers

    @cached_property
    def classifiers(self) -> list[Classifier]:
        return [Classifier(config) for config in read_classifiers(self._path)] if self._path else []

    def warm(self) -> None:
        for classifier in self.classifiers:
            classifier.warm()

    def versions(self) -> dict[str, str]:
        return {f"classifier.{one.config.name}": one.version for one in self.classifiers}

    def begin(self, job: Job) -> FramePass:
        """Runs even with no classifier, to report its checks as `not_configured`."""
        return _Pass(self, job)


class _Pass:
    def __init__(self, detector: ClassifierDetector, job: Job) -> None:
        self._detector, self._job = detector, job
        self._findings: list[Finding] = []

    def see(self, frame: Frame) -> None:
        self._findings += [
            to_finding(prediction, self._job.asset, frame.second, self._job.policy.classifiers)
            for classifier in self._detector.classifiers
            for prediction in classifier.read(frame)
        ]

    def finish(self) -> Scan:
        meanings = {meaning for one in self._detector.classifiers for meaning in one.config.means.values()}
        covered = {Check.CLASSIFIERS: bool(meanings)} | {
            check: label in meanings for check, label in COVERED_BY.items()
        }
        return Scan(
            findings=merge_findings(self._findings, self._job.policy.classifiers),
            checks={check: CheckStatus.DONE if ran else CheckStatus.NOT_CONFIGURED for check, ran in covered.items()},
            models=self._detector.versions(),
        )
