"""The arguments that every renderer takes."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from reelgate.domain.media import BlurZone, MediaInfo, MutedSpan
from reelgate.domain.progress import Progress
from reelgate.policy.schema.formats import FormatRules


@dataclass(frozen=True)
class RenderRequest:
    source: Path
    info: MediaInfo
    target: Path
    limits: FormatRules
    zones: Sequence[BlurZone]
    mute: Sequence[MutedSpan]
    progress: Progress

    def report_progress(self, second: float) -> None:
        self.progress(min(1.0, max(0.0, second / self.info.duration)) if self.info.duration else 0.0)
