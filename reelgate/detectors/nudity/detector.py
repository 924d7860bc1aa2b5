"""Body parts in frames, kept raw. `reelgate.policy.nudity` says what they mean."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reelgate.detectors.nudity.crops import FACES, CropScanner
from reelgate.detectors.nudity.model import NudityModel, Zone
from reelgate.detectors.nudity.second_opinion import SecondOpinion
from reelgate.detectors.protocol import FramePass, Job, Verifier
from reelgate.detectors.tracking import Track, Tracks
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Detection, Opinion, Scan
from reelgate.media.boxes import area, grown, share_inside
from reelgate.media.frame import Frame
from reelgate.policy.nudity import hearing

_REACH = 0.1
_FACES_TO_A_BODY = 6


class NudityDetector:
    check = Check.NUDITY

    def __init__(self, witnesses: Callable[[], Sequence[Verifier]] = tuple, model: NudityModel | None = None) -> None:
        self._witnesses, self._model = witnesses, model or NudityModel()

    def warm(self) -> None:
        _ = self._model.session

    def versions(self) -> dict[str, str]:
        names = ", ".join(witness.name for witness in self._witnesses())
        return {"nudity": self._model.version} | ({"second_opinion": names} if names else {})

    def begin(self, job: Job) -> FramePass:
        return _Pass(
            job, CropScanner(self._model, job.policy.nudity), SecondOpinion(self._witnesses(), job), self.versions()
        )


@dataclass(frozen=True)
class _Mark:
    zone: Zone
    on_person: bool
    opinions: list[Opinion]


class _Pass:
    def __init__(self, job: Job, looker: CropScanner, panel: SecondOpinion, versions: dict[str, str]) -> None:
        self._job, self._looker, self._panel, self._versions = job, looker, panel, versions
        self._trails = Tracks[_Mark](_REACH)

    def see(self, frame: Frame) -> None:
        rules, zones = self._job.policy.nudity, self._looker.zones(frame)
        highest = max((zone.score for zone in zones if zone.part in rules.exposed_classes), default=0)
        opinions = self._panel.ask(frame) if rules.uncertain_confidence <= highest < rules.certain_confidence else []
        bodies = [
            grown(zone.box, _FACES_TO_A_BODY * zone.box.width, _FACES_TO_A_BODY * zone.box.height)
            for zone in zones
            if zone.part in FACES and zone.score >= rules.person_confidence
        ]
        seen = []
        for zone in zones:
            on_person = any(share_inside(zone.box, body) for body in bodies)
            # Frames of unlike weight get trails of their own: one frame's clearance must not speak for another.
            key = zone.part, zone.score >= rules.uncertain_confidence, hearing(opinions, rules)
            seen.append((key, zone.box, _Mark(zone, on_person, opinions)))
        self._trails.follow(frame, seen)

    def finish(self) -> Scan:
        scan = Scan(
            sightings=[self._sighting(trail) for trail in self._trails.finish(self._job.info.duration)],
            checks={Check.NUDITY: CheckStatus.DONE},
            models=self._versions,
        )
        scan.absorb(self._panel.finish())
        return scan

    def _sighting(self, trail: Track[_Mark]) -> Detection:
        surest = max(trail.marks, key=lambda mark: mark.zone.score)
        return Detection(
            asset=self._job.asset,
            label=surest.zone.part.value,
            score=surest.zone.score,
            box=trail.box,
            area=round(max(area(mark.zone.box) for mark in trail.marks), 4),
            seconds=trail.seconds,
            frames=len(trail.marks),
            on_person=2 * sum(mark.on_person for mark in trail.marks) >= len(trail.marks),
            opinions=surest.opinions,
        )
