"""Detects and tracks body parts. `reelgate.policy.nudity` turns the model's confidences into findings."""

from dataclasses import dataclass

from reelgate.detectors.frame_models.runner import FrameModels, ModelPass
from reelgate.detectors.nudity.crops import FACES, CropScanner
from reelgate.detectors.nudity.model import NudityModel, Zone
from reelgate.detectors.protocol import FrameDetector, FramePass, Job
from reelgate.detectors.tracking import Track, Tracks
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Detection, Opinion, Scan
from reelgate.media.boxes import area, grown, share_inside
from reelgate.media.frame import Frame
from reelgate.policy.nudity import FACE_CONFIDENCE, consensus

_MAX_MOVEMENT = 0.1
_BODY_RADIUS_IN_FACES = 6


class NudityDetector(FrameDetector):
    check = Check.NUDITY

    def __init__(self, others: FrameModels | None = None, model: NudityModel | None = None) -> None:
        """`others` give the second opinions."""
        self._others, self._model = others or FrameModels(tuple), model or NudityModel()

    def warm(self) -> None:
        _ = self._model.session

    def versions(self) -> dict[str, str]:
        return {"nudity": self._model.version}

    def begin(self, job: Job) -> FramePass:
        return _Pass(job, CropScanner(self._model, job.policy.nudity), self._others.begin(job), self.versions())


@dataclass(frozen=True)
class _Observation:
    zone: Zone
    on_person: bool
    opinions: list[Opinion]


class _Pass:
    def __init__(self, job: Job, crops: CropScanner, others: ModelPass, versions: dict[str, str]) -> None:
        self._job, self._crops, self._others, self._versions = job, crops, others, versions
        self._tracks = Tracks[_Observation](_MAX_MOVEMENT)

    def see(self, frame: Frame) -> None:
        rules, zones = self._job.policy.nudity, self._crops.zones(frame)
        highest = max((zone.score for zone in zones if zone.part in rules.exposed_classes), default=0)
        uncertain = rules.uncertain_confidence <= highest < rules.certain_confidence
        opinions = self._others.second_opinions(frame) if uncertain else []
        bodies = [
            grown(zone.box, _BODY_RADIUS_IN_FACES * zone.box.width, _BODY_RADIUS_IN_FACES * zone.box.height)
            for zone in zones
            if zone.part in FACES and zone.score >= FACE_CONFIDENCE
        ]
        seen = []
        for zone in zones:
            on_person = any(share_inside(zone.box, body) for body in bodies)
            # Split tracks by score band and verifier result, so that clearing one frame does not clear the whole track.
            key = zone.part, zone.score >= rules.uncertain_confidence, consensus(opinions, rules)
            seen.append((key, zone.box, _Observation(zone, on_person, opinions)))
        self._tracks.follow(frame, seen)

    def finish(self) -> Scan:
        return Scan(
            sightings=[self._detection(track) for track in self._tracks.finish(self._job.info.duration)],
            checks={Check.NUDITY: CheckStatus.DONE},
            models=self._versions,
        )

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
