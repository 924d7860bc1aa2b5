"""The detectors that a scan runs. A new one needs a line here."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from reelgate.detectors.frame_hashes import HashDetector
from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.frame_models.runner import FrameModels
from reelgate.detectors.malware.detector import MalwareDetector
from reelgate.detectors.nudity.detector import NudityDetector
from reelgate.detectors.ocr.detector import OcrDetector
from reelgate.detectors.protocol import Detector, FileDetector, FrameDetector
from reelgate.detectors.qr import QrDetector
from reelgate.detectors.quality import QualityDetector
from reelgate.detectors.speech.detector import SpeechDetector
from reelgate.detectors.subtitles import SubtitleDetector
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.findings import Passage, Scan
from reelgate.domain.next_step import ScanPart
from reelgate.domain.progress import Progress, unwatched
from reelgate.policy.schema import Policy


class WordDetector(Protocol):
    """Scores typed text, and the passages from OCR, QR codes, subtitles and speech."""

    def warm(self) -> None: ...

    def versions(self) -> dict[str, str]: ...

    def scan(
        self, texts: Mapping[str, str], passages: Sequence[Passage], policy: Policy, progress: Progress = unwatched
    ) -> Scan: ...


@dataclass(frozen=True)
class Registry:
    frames: Sequence[FrameDetector]
    files: Sequence[FileDetector]
    words: WordDetector

    @property
    def detectors(self) -> list[Detector | WordDetector]:
        return [*self.frames, *self.files, self.words]

    def only(self, part: ScanPart) -> "Registry":
        files = [detector for detector in self.files if ScanPart.of(detector.check) is part]
        return Registry(self.frames if part is ScanPart.PICTURES else [], files, self.words)


def default_registry(settings: FrameModelSettings | None = None) -> Registry:
    models = FrameModels((settings or FrameModelSettings()).models)
    return Registry(
        frames=[NudityDetector(models), OcrDetector(), QrDetector(), HashDetector(), QualityDetector(), models],
        files=[
            MalwareDetector(),
            SubtitleDetector(),
            SpeechDetector(),
        ],
        words=TextDetector(),
    )
