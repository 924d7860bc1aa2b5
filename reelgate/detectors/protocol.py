"""What a detector is given, and what it gives back."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

from reelgate.domain.enums import Check
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Scan
from reelgate.domain.media import MediaInfo
from reelgate.domain.progress import Progress, unwatched
from reelgate.media.frame import Frame
from reelgate.policy.schema import Policy


@dataclass
class Spending:
    """Shared by all the files of one item."""

    calls: Counter[Check] = field(default_factory=Counter)
    failures: dict[str, Unavailable] = field(default_factory=dict)
    """By the name of a frame model, why it is no longer asked."""
    further_crops: int = 0
    """The vision model's crops of still pictures, beyond those that an ordinary photo needs."""


@dataclass(frozen=True)
class Job:
    """One file to scan, under the policy as resolved for its item."""

    asset: str
    path: Path
    info: MediaInfo
    policy: Policy
    sponsored: bool = False
    dense: bool = False
    """A re-scan, which samples more frames."""
    progress: Progress = unwatched
    spending: Spending = field(default_factory=Spending)
    patient: bool = True
    """Whether to wait for an outside service whose answer is overdue."""
    shared: dict[object, Any] = field(default_factory=dict, init=False)
    """What the detectors share while they scan this file."""


class FramePass(Protocol):
    """One detector's pass over the frames of one file."""

    def see(self, frame: Frame) -> None: ...

    def finish(self) -> Scan:
        """What was found, with the status of the detector's checks and its model versions."""


class Detector(Protocol):
    """Cheap to construct. Its models load on first use."""

    @property
    def check(self) -> Check:
        """Marked as failed if the detector raises."""

    def warm(self) -> None:
        return

    def versions(self) -> dict[str, str]:
        return {}

    def outage(self) -> str | None:
        """Why its outside service is not being called at present."""
        return None


class FrameDetector(Detector, Protocol):
    def begin(self, job: Job) -> FramePass | None:
        """None where the detector has nothing to do for this file."""


class FileDetector(Detector, Protocol):
    """Reads the file itself, concurrently with the frame detectors."""

    def scan(self, job: Job) -> Scan: ...
