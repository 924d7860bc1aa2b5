"""What a detector is given, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from reelgate.domain.findings import Finding, Opinion, Scan
from reelgate.domain.media import MediaInfo
from reelgate.domain.vocabulary import Check
from reelgate.policy.schema import Policy

Pixels = NDArray[np.uint8]
"""Height x width x 3, in red, green, blue order, upright and composited as a viewer sees it."""

Progress = Callable[[float], None]
"""Told the fraction done, at least every few seconds. It raises to cancel the work."""


def unwatched(_fraction: float) -> None:
    """The progress callback of work that nobody follows."""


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


class Frame(Protocol):
    """A picture, or one picked frame of a video or animation."""

    @property
    def second(self) -> float | None: ...

    @property
    def periodic(self) -> bool:
        """One of the regular samples (a still picture is one), not an extra picked because something appeared."""

    def pixels(self, longest_side: int) -> Pixels:
        """The frame scaled down, never up, to fit. Each size is made once."""


class FramePass(Protocol):
    """One detector's pass over the frames of one file."""

    def see(self, frame: Frame) -> None: ...

    def finish(self) -> Scan:
        """What was found, with the status of the detector's checks and its model versions."""


class FrameDetector(Protocol):
    check: Check
    """Marked as failed if the detector raises."""

    def begin(self, job: Job) -> FramePass | None:
        """None where the detector has nothing to do for this file."""


class FileDetector(Protocol):
    """Reads the file itself, beside the frame detectors."""

    check: Check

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

    def ask(self, asset: str, frame: Frame) -> Testimony: ...
