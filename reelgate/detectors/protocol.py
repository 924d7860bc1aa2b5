"""What a detector is given, and what it gives back."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from reelgate.domain.findings import Finding, Opinion, Scan
from reelgate.domain.media import Box, MediaInfo
from reelgate.domain.vocabulary import Check
from reelgate.policy.schema import Policy

Pixels = NDArray[np.uint8]
"""Height x width x 3, in red, green, blue order, upright and composited as a viewer sees it."""

Progress = Callable[[float], None]
"""Told the fraction done, at least every few seconds. It raises to cancel the work."""


def unwatched(_fraction: float) -> None:
    """The progress callback of work that nobody follows."""


@dataclass
class Spending:
    """Shared by all the files of one item."""

    paid_calls: int = 0


@dataclass(frozen=True)
class Job:
    """One file to scan, under the policy as resolved for its item."""

    asset: str
    path: Path
    info: MediaInfo
    policy: Policy
    sponsored: bool = False
    dense: bool = False
    """A re-scan, which looks at more frames."""
    progress: Progress = unwatched
    spending: Spending = field(default_factory=Spending)


class Frame(Protocol):
    """A picture, or one picked frame of a video or animation."""

    @property
    def second(self) -> float | None: ...

    @property
    def periodic(self) -> bool:
        """One of the regular samples (a still picture is one), not an extra picked because something appeared."""

    @property
    def size(self) -> tuple[int, int]:
        """Width and height of the largest copy that `pixels` gives."""

    @property
    def track(self) -> int:
        """0 for what plays by default. Further tracks, covers and the view on a dark page have higher numbers."""

    @property
    def changes(self) -> Sequence[Box]:
        """Where something appeared or vanished. Empty if nothing did."""

    @property
    def since(self) -> float | None:
        """The earliest second at which what is in `changes` may have begun to show."""

    def pixels(self, longest_side: int) -> Pixels:
        """The frame scaled down, never up, to fit. Each size is made once."""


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
    """Reads the file itself, beside the frame detectors."""

    def scan(self, job: Job) -> Scan: ...


@dataclass(frozen=True)
class Testimony:
    opinion: Opinion
    findings: list[Finding] = field(default_factory=list)
    """Whatever else the witness saw in the frame."""


class Witness(Protocol):
    """A second opinion on a frame that the nudity model finds uncertain. It raises if it cannot give one."""

    name: str
    paid: bool
    """Asked last, and only up to the policy's cap for an item."""

    def ask(self, asset: str, frame: Frame, policy: Policy) -> Testimony: ...
