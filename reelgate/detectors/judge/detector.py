"""Puts the policy's questions to the judge about a few frames of each file, and asks it for second opinions."""

import re
from functools import cached_property
from typing import NamedTuple

from reelgate.detectors.classifiers.scoring import Prediction, merge_findings, to_finding
from reelgate.detectors.judge.answers import Answer
from reelgate.detectors.judge.client import JudgeClient, JudgeSettings
from reelgate.detectors.protocol import CallLimitReached, FramePass, Job, Verifier, VerifierResult
from reelgate.detectors.verifiers.frame_jpeg import frame_as_jpeg
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import JUDGE, Finding, Opinion, Scan
from reelgate.media.frame import Frame
from reelgate.policy.schema import Policy
from reelgate.policy.schema.models import Label


class JudgeDetector:
    check = Check.JUDGE

    def __init__(self, settings: JudgeSettings | None = None) -> None:
        self._settings = settings or JudgeSettings()

    @cached_property
    def _client(self) -> JudgeClient | None:
        return JudgeClient(self._settings.judge_url, self._settings) if self._settings.judge_url else None

    def warm(self) -> None:
        """Checks the address without calling it, so that a worker starts while the judge is down."""
        _ = self._client

    def versions(self) -> dict[str, str]:
        return {JUDGE: self._settings.judge_model or "the server's default"} if self._settings.judge_url else {}

    def begin(self, job: Job) -> FramePass:
        return _Pass(_Questioner(self._client, job), job, self.versions()) if self._client else _NotConfigured()

    def verifiers(self, job: Job) -> list[Verifier]:
        question = job.policy.judge.nudity_question
        return [_Verifier(_Questioner(self._client, job), question)] if self._client and question else []


class _Picture(NamedTuple):
    track: int
    second: float | None
    jpeg: bytes

    @classmethod
    def of(cls, frame: Frame) -> "_Picture":
        return cls(frame.track, frame.second, frame_as_jpeg(frame))


class _Questioner:
    """Asks about one file's frames, within the item's cap on calls."""

    def __init__(self, client: JudgeClient, job: Job) -> None:
        self._client, self._job, self._rules = client, job, job.policy.judge
        self._answers: dict[tuple[bytes, str], Answer] = {}
        # Kept on the job, because the detector's pass and the second opinion each have a questioner.
        self.judged = job.spending.judged_frames.setdefault(job.path, {})

    def probability(self, picture: _Picture, question: str) -> float:
        if self._rules.prompt.takes_a_question:
            return self._answer(picture, question).yes
        answer = self._answer(picture, "")
        return answer.yes if re.search(rf"\b{re.escape(question)}\b", answer.text) else 0.0

    def ask_all(self, picture: _Picture) -> None:
        """One after another, so that the server can reuse its work on the picture."""
        if (picture.track, picture.second) in self.judged:
            return
        findings = self.judged[picture.track, picture.second] = []
        for name, question in self._rules.questions.items():
            if meaning := question.means:
                prediction = Prediction(JUDGE, name, meaning, self.probability(picture, question.ask))
                own = self._rules.calibration.get(meaning) if isinstance(meaning, Label) else None
                calibration = own or self._rules.default_calibration
                findings.append(
                    to_finding(prediction, self._job.asset, picture.second, self._job.policy.classifiers, calibration)
                )

    @property
    def may_judge_an_uncertain_frame(self) -> bool:
        """The evenly spread frames are asked about last, so all those judged so far were uncertain."""
        return len(self.judged) < self._rules.frames.uncertain

    def _answer(self, picture: _Picture, question: str) -> Answer:
        key, spending = (picture.jpeg, question), self._job.spending
        if key in self._answers:
            return self._answers[key]
        # The client has already retried, and every later call for the item would wait for the same retries.
        if spending.judge_failure:
            raise spending.judge_failure
        try:
            if spending.judge_calls >= self._rules.max_calls_per_item:
                raise CallLimitReached("The item needs more calls than `judge.max_calls_per_item` allows.")
            spending.judge_calls += 1
            fraction = min((picture.second or 0) / (self._job.info.duration or 1), 1)
            answer = self._client.ask(picture.jpeg, question, self._rules.prompt, lambda: self._job.progress(fraction))
        except Unavailable as error:
            spending.judge_failure = error
            raise
        self._answers = {known: one for known, one in self._answers.items() if known[0] == picture.jpeg} | {key: answer}
        return answer


class _Verifier:
    name = JUDGE
    paid = False

    def __init__(self, questioner: _Questioner, question: str) -> None:
        self._questioner, self._question = questioner, question

    def ask(self, asset: str, frame: Frame, policy: Policy) -> VerifierResult:
        picture = _Picture.of(frame)
        nudity = self._questioner.probability(picture, self._question)
        if self._questioner.may_judge_an_uncertain_frame:
            # The detector's pass reports these findings.
            self._questioner.ask_all(picture)
        return VerifierResult(Opinion(detector=JUDGE, nudity=nudity))


class _Pass:
    def __init__(self, questioner: _Questioner, job: Job, versions: dict[str, str]) -> None:
        self._questioner, self._job, self._versions = questioner, job, versions
        frames = job.policy.judge.frames
        self._count = max(frames.every_item, frames.sponsored * job.sponsored, frames.reported * job.dense)
        self._chosen: dict[tuple[int, int], tuple[float, _Picture]] = {}

    def see(self, frame: Frame) -> None:
        """Cuts each track into equal parts, and keeps the frame nearest to the middle of each."""
        if not self._count:
            return
        position = (frame.second or 0) / (self._job.info.duration or 1) * self._count
        part = min(int(position), self._count - 1)
        off_centre, chosen = abs(position - part - 0.5), self._chosen.get((frame.track, part))
        if chosen is None or (frame.periodic and off_centre < chosen[0]):
            self._chosen[frame.track, part] = off_centre, _Picture.of(frame)

    def finish(self) -> Scan:
        scan, failure = Scan(models=self._versions), None
        try:
            for _, (_, picture) in sorted(self._chosen.items()):
                self._questioner.ask_all(picture)
        except Unavailable as error:
            failure = error
        judged = self._job.spending.judged_frames.pop(self._job.path, {})
        findings: list[Finding] = [found for frame in judged.values() for found in frame]
        scan.findings = merge_findings(
            sorted(findings, key=lambda found: found.seconds or (0, 0)), self._job.policy.classifiers
        )
        scan.checks[Check.JUDGE] = CheckStatus.DONE if findings else CheckStatus.NOT_APPLICABLE
        # A failure during a second opinion may have left that frame's other questions unanswered.
        if failure := failure or (self._job.spending.judge_failure if judged else None):
            scan.checks[Check.JUDGE] = (
                CheckStatus.PARTIAL if isinstance(failure, CallLimitReached) else CheckStatus.FAILED
            )
            scan.check_notes[Check.JUDGE] = str(failure)
        return scan


class _NotConfigured:
    def see(self, frame: Frame) -> None:
        pass

    def finish(self) -> Scan:
        return Scan(checks={Check.JUDGE: CheckStatus.NOT_CONFIGURED})
