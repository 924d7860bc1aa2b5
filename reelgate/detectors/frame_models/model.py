"""What the runner needs from a model that scores frames."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self

from reelgate.detectors.protocol import Job
from reelgate.domain.enums import Check
from reelgate.domain.findings import Scan
from reelgate.media.frame import Frame
from reelgate.policy.schema.models import Calibration, Meaning

Labels = Mapping[str, Meaning | None]
"""What one call asks about: the model's own labels, and what each means. None ignores a label."""


class Prediction(NamedTuple):
    label: str
    meaning: Meaning
    probability: float


@dataclass(frozen=True)
class Plan:
    """How the policy has a model used on one file."""

    calls: Sequence[Labels]
    """The calls that make up a full look at one frame."""
    calibration: Callable[[Meaning], Calibration]
    spread: int | None = None
    """The number of evenly spread frames that get a full look. With None, every picked frame does."""
    second_opinion: Labels | None = None
    """The call about a frame on which the nudity model is uncertain."""
    uncertain: int = 0
    """How many of those frames also get a full look."""
    max_calls: int | None = None
    """For one item, shared by the models of one check."""


class FrameModel(ABC):
    name: str
    """The `detector` of its findings."""
    check: Check

    @abstractmethod
    def versions(self) -> dict[str, str]: ...

    @abstractmethod
    def plan(self, job: Job) -> Plan: ...

    @abstractmethod
    def score(self, frame: Frame, labels: Labels, job: Job) -> list[Prediction]:
        """Raises Unavailable if it has no answer."""

    def warm(self) -> None:  # noqa: B027 - A model behind a server has nothing to load.
        """Loads the model, so that a fault in its setup shows when the worker starts."""

    def outage(self) -> str | None:
        return None

    def begin(self, job: Job) -> Self:
        """A model that keeps something from frame to frame returns a copy for this file."""
        return self

    def finish(self, job: Job) -> Scan:
        """What it has to add once it has seen the whole file."""
        return Scan()
