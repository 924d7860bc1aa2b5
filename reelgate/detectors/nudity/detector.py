"""Detects and tracks body parts. `reelgate.policy.nudity` turns the model's confidences into findings."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reelgate.detectors.judge.detector import JudgeDetector
from reelgate.detectors.nudity.crops import FACES, CropScanner
from reelgate.detectors.nudity.model import NudityModel, Zone
from reelgate.detectors.nudity.second_opinion import SecondOpinion
from reelgate.detectors.protocol import FramePass, Job, Verifier
from reelgate.detectors.tracking import Track, Tracks
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Detection, Opinion, Scan
from reelgate.media.boxes import area, grown, share_inside
from reelgate.media.frame import Frame
from reelgate.policy.nudity import consensus

_MAX_MOVEMENT = 0.1
_BODY_RADIUS_IN_FACES = 6


class NudityDetector:
    check = Check.NUDITY

    def __init__(
        self,
        verifiers: Callable[[], Sequence[Verifier]] = tuple,
        model: NudityModel | None = None,
        judge: JudgeDetector | None = None,
    ) -> None:
        self._verifiers, self._model, self._judge = verifiers, model or NudityModel(), judge

    def warm(self) -> None:
        _ = self._model.session

    def versions(self) -> dict[str, str]:
        names = ", ".join(verifier.name for verifier in self._verifiers())
        return {"nudity": self._model.version} | ({"second_opinion": names} if names else {})

    def begin(self, job: Job) -> FramePass:
        verifiers = [*self._verifiers(), *(self._judge.verifiers(job) if self._judge else ())]
        return _Pass(job, CropScanner(self._model, job.policy.nudity), SecondOpinion(verifiers, job), self.versions())


@dataclass(frozen=True)
class _Observation:
    zone: Zone
    on_person: bool
    opinions: list[Opinion]


class _Pass:
    def __init__(self, job: Job, crops: CropScanner, second_opinion: SecondOpinion, versions: dict[str, str]) -> None:
        self._job, self._crops, self._second_opinion, self._versions = job, crops, second_opinion, versions
        self._tracks = Tracks[_Observation](_MAX_MOVEMENT)

    def see(self, frame: Frame) -> None:
        rules, zones = self._job.policy.nudity, self._crops.zones(frame)
        highest = max((zone.score for zone in zones if zone.part in rules.exposed_classes), default=0)
        opinions = (
            self._second_opinion.ask(frame) if rules.uncertain_confidence <= highest < rules.certain_confidence else []
        )
        bodies = [
            grown(zone.box, _BODY_RADIUS_IN_FACES * zone.box.width, _BODY_RADIUS_IN_FACES * zone.box.height)
            for zone in zones
            if zone.part in FACES and zone.score >= rules.person_confidence
        ]
        seen = []
        for zone in zones:
            on_person = any(share_inside(zone.box, body) for body in bodies)
            # Split tracks by score band and verifier result, so that clearing one frame does not clear the whole track.
            key = zone.part, zone.score >= rules.uncertain_confidence, consensus(opinions, rules)
            seen.append((key, zone.box, _Observation(zone, on_person, opinions)))
        self._tracks.follow(frame, seen)

    def finish(self) -> Scan:
        scan = Scan(
            sightings=[self._detection(track) for track in self._tracks.finish(self._job.info.duration)],
            checks={Check.NUDITY: CheckStatus.DONE},
            models=self._versions,
        )
        scan.absorb(self._second_opinion.finish())
        return scan

    def _detection(self, track: Track[_Observation]) -> Detection:
        best = max(track.marks, key=lambda mark: mark.zone.score)
        return Detection(
            asset=self._job.asset,
            label=best.zone.part.value,
            score=best.zone.score,
            box=track.box,
            area=round(max(area(mark.zone.box) for mark in track.marks), 4),
            seconds=track.seconds,
            frames=len(track.marks),
            on_person=2 * sum(mark.on_person for mark in track.marks) >= len(track.marks),
            opinions=best.opinions,
        )
