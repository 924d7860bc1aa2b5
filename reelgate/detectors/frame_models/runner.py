"""Runs every frame model: which frames each sees, its budget of calls, its findings and the checks that it covers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from reelgate.detectors.frame_models.calibration import merge_findings, to_finding
from reelgate.detectors.frame_models.model import FrameModel, Labels, Plan, Prediction
from reelgate.detectors.protocol import Job
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Opinion, Scan
from reelgate.media.frame import Frame
from reelgate.policy.nudity import Consensus, consensus
from reelgate.policy.schema.models import COVERED_BY, Label

_CHECKS = (Check.VISION, Check.CLASSIFIERS, Check.JUDGE, Check.SECOND_OPINION, *COVERED_BY)
_Shown = tuple[int, Frame]
"""A frame, and its place among those that were picked."""


class _CallLimitReached(Unavailable):
    """The item has used all the calls that the policy allows. The check is partial, not failed."""


class FrameModels:
    check = Check.VISION

    def __init__(self, models: Callable[[], Sequence[FrameModel]]) -> None:
        """`models` lists them in the order in which they are asked for a second opinion."""
        self._list = models

    @cached_property
    def _models(self) -> Sequence[FrameModel]:
        return self._list()

    def warm(self) -> None:
        for model in self._models:
            model.warm()

    def versions(self) -> dict[str, str]:
        return {name: version for model in self._models for name, version in model.versions().items()}

    def outage(self) -> str | None:
        return next(filter(None, (model.outage() for model in self._models)), None)

    def begin(self, job: Job) -> "ModelPass":
        """The nudity detector asks for second opinions through the same pass, so that no call is made twice."""
        if self not in job.shared:
            job.shared[self] = ModelPass([_Run(model.begin(job), model.plan(job), job) for model in self._models], job)
        shared: ModelPass = job.shared[self]
        return shared


@dataclass
class _Run:
    """One model on one file."""

    model: FrameModel
    plan: Plan
    job: Job
    answers: dict[tuple[int, int], tuple[float | None, list[Prediction]]] = field(default_factory=dict)
    """By the frame's place and the call's identity: the frame's second, and the predictions."""
    failure: Unavailable | None = None
    uncertain_frames: int = 0
    chosen: dict[int, tuple[int, float, _Shown]] = field(default_factory=dict)
    """By track: the part of the file that is being shown, and the frame nearest to its middle, with its distance."""

    def ask(self, shown: _Shown, labels: Labels) -> list[Prediction] | None:
        (place, frame), spending, limit = shown, self.job.spending, self.plan.max_calls
        if (place, id(labels)) not in self.answers:
            try:
                # The model has already retried, and every later call for the item would wait for the same retries.
                if earlier := spending.failures.get(self.model.name):
                    raise earlier
                if limit is not None and spending.calls[self.model.check] >= limit:
                    raise _CallLimitReached(f"The item needs more than the {limit} calls that the policy allows.")
                spending.calls[self.model.check] += 1
                self.answers[place, id(labels)] = frame.second, self.model.score(frame, labels, self.job)
            except Unavailable as error:
                self.failure = spending.failures[self.model.name] = error.with_traceback(None)
                return None
        return self.answers[place, id(labels)][1]

    def look(self, shown: _Shown) -> None:
        """One call after another, so that a server can reuse its work on the picture."""
        for labels in self.plan.calls:
            self.ask(shown, labels)

    def see(self, shown: _Shown) -> None:
        """To spread the frames, each track is cut into equal parts, and the middle of each part is looked at."""
        frame, count = shown[1], self.plan.spread
        if count is None:
            self.look(shown)
        elif count:
            position = (frame.second or 0) / (self.job.info.duration or 1) * count
            part = min(int(position), count - 1)
            off_centre, chosen = abs(position - part - 0.5), self.chosen.get(frame.track)
            if chosen and chosen[0] != part:
                self.look(chosen[2])
            if not chosen or chosen[0] != part or (frame.periodic and off_centre < chosen[1]):
                self.chosen[frame.track] = part, off_centre, shown

    def finish(self) -> Scan:
        for _, _, shown in self.chosen.values():
            self.look(shown)
        job, scan = self.job, self.model.finish(self.job)
        findings = (
            to_finding(prediction, self.model.name, job.asset, None if at is None else (at, at), self.plan.calibration)
            for _, (at, predictions) in sorted(self.answers.items())
            for prediction in predictions
        )
        scan.findings += merge_findings(findings)
        scan.absorb(_status(self.model.check, bool(self.answers), self.failure))
        status, note = scan.checks[self.model.check], scan.check_notes.get(self.model.check)
        for check in self._covered():
            scan.absorb(Scan(checks={check: status}, check_notes={check: note} if note else {}))
        scan.models = self.model.versions()
        return scan

    def _covered(self) -> Iterator[Check]:
        """A cloud service that sees only uncertain frames covers nothing."""
        meanings = {meaning for labels in self.plan.calls for meaning in labels.values()}
        if self.model.check is not Check.SECOND_OPINION or self.plan.spread:
            yield from (check for check, covering in COVERED_BY.items() if meanings & covering)


class ModelPass:
    def __init__(self, runs: Sequence[_Run], job: Job) -> None:
        self._runs, self._job = runs, job
        self._shown: _Shown | None = None
        self._asked = [run for run in runs if run.plan.second_opinion]
        self._opinions = _status(Check.SECOND_OPINION, False) if self._asked else Scan()

    def see(self, frame: Frame) -> None:
        for run in self._runs:
            run.see(self._placed(frame))

    def second_opinions(self, frame: Frame) -> list[Opinion]:
        """Asks one model after another, until one confirms or clears the frame."""
        opinions: list[Opinion] = []
        for run in self._asked:
            if consensus(opinions, self._job.policy.nudity) is not Consensus.OPEN:
                break
            predictions = run.ask(self._placed(frame), run.plan.second_opinion or {})
            self._opinions.absorb(_status(Check.SECOND_OPINION, True, run.failure if predictions is None else None))
            if predictions is not None:
                explicit = (
                    prediction.probability
                    for prediction in predictions
                    if prediction.meaning in (Label.NUDITY, Label.SEXUAL_ACT)
                )
                opinions.append(Opinion(detector=run.model.name, nudity=max(explicit, default=0.0)))
                run.uncertain_frames += 1
                if run.uncertain_frames <= run.plan.uncertain:
                    run.look(self._placed(frame))
        return opinions

    def _placed(self, frame: Frame) -> _Shown:
        if self._shown is None or self._shown[1] is not frame:
            self._shown = self._shown[0] + 1 if self._shown else 0, frame
        return self._shown

    def finish(self) -> Scan:
        scan = self._opinions
        for run in self._runs:
            scan.absorb(run.finish())
        scan.checks = dict.fromkeys(_CHECKS, CheckStatus.NOT_CONFIGURED) | scan.checks
        if not self._job.policy.objects.apply_to(self._job.sponsored):
            scan.checks[Check.OBJECTS] = CheckStatus.NOT_APPLICABLE
            scan.check_notes.pop(Check.OBJECTS, None)
        return scan


def _status(check: Check, asked: bool, failure: Unavailable | None = None) -> Scan:
    if failure is None:
        return Scan(checks={check: CheckStatus.DONE if asked else CheckStatus.NOT_APPLICABLE})
    status = CheckStatus.PARTIAL if isinstance(failure, _CallLimitReached) else CheckStatus.FAILED
    return Scan(checks={check: status}, check_notes={check: str(failure)})
