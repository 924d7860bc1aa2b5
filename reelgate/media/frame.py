"""A decoded frame, as detectors receive it."""

from collections.abc import Sequence
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from reelgate.domain.media import Box

Pixels = NDArray[np.uint8]
"""Height x width x 3, in red, green, blue order, upright and composited as a viewer sees it."""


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
        """0 for what plays by default. Further tracks, covers and the black-background view have higher numbers."""

    @property
    def changes(self) -> Sequence[Box]:
        """Where something appeared or vanished. Empty if nothing did."""

    @property
    def since(self) -> float | None:
        """The earliest second at which what is in `changes` may have begun to show."""

    def pixels(self, longest_side: int) -> Pixels:
        """The frame scaled down, never up, to fit. Each size is made once."""
