"""What a detector is given, and what it gives back."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from reelgate.domain.enums import Check
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Finding, Opinion, Scan
from reelgate.domain.media import MediaInfo
from reelgate.domain.progress import Progress, unwatched
from reelgate.media.frame import Frame
from reelgate.policy.schema import Policy


@dataclass
class Spending:
    """Shared by all the files of one item."""

    paid_calls: int = 0
    judge_calls: int = 0
    judge_failure: Unavailable | None = None
    judged_frames: dict[Path, dict[tuple[int, float | None], list[Finding]]] = field(default_factory=dict)
    """The judge's findings by file, then by track and second, so that no frame is asked about twice."""


class CallLimitReached(Unavailable):
    """The item has used all the calls that the policy allows. The check is partial, not failed."""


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

    def warm(self) -> None: ...

    def versions(self) -> dict[str, str]: ...


class FrameDetector(Detector, Protocol):
    def begin(self, job: Job) -> FramePass | None:
        """None where the detector has nothing to do for this file."""


class FileDetector(Detector, Protocol):
    """Reads the file itself, concurrently with the frame detectors."""

    def scan(self, job: Job) -> Scan: ...


@dataclass(frozen=True)
class VerifierResult:
    opinion: Opinion
    findings: list[Finding] = field(default_factory=list)
    """The verifier's findings in other categories."""


class Verifier(Protocol):
    """A second opinion on a frame that the nudity model finds uncertain. It raises if it cannot give one."""

    name: str
    paid: bool
    """Asked last, and only up to the policy's cap for an item."""

    def ask(self, asset: str, frame: Frame, policy: Policy) -> VerifierResult: ...
