"""Small inputs for the detectors' tests."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import av
import numpy as np
from PIL import Image

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.frame_models.runner import FrameModels
from reelgate.detectors.protocol import FileDetector, FrameDetector, Job
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.findings import Scan
from reelgate.domain.media import MediaInfo, MediaKind
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.media.frame import Pixels
from reelgate.policy.loading.loader import parse_policy
from reelgate.scanning.registry import Registry
from reelgate.scanning.scanner import Scanner
from reelgate.screener import Screener
from tests.support.speaking import RATE, Samples

policy = cache(parse_policy)
_words = cache(TextDetector)


def job(path: Path = Path(), changes: str = "", **fields: Any) -> Job:
    """The file is not probed, so that the detector meets its faults itself."""
    info = MediaInfo(kind=MediaKind.AUDIO, format="any", content_type="any", size=0, has_audio=True, duration=60)
    return Job("media", path, info, policy(changes), **fields)


@dataclass
class Still:
    picture: Image.Image
    second: float | None = None
    periodic: bool = True
    track: int = 0

    def pixels(self, longest_side: int) -> Pixels:
        scaled = self.picture.convert("RGB")
        scaled.thumbnail((longest_side, longest_side))
        return np.asarray(scaled)


def frame_models(**settings: Any) -> FrameModels:
    """Without the default vision model, unless it is asked for."""
    return FrameModels(FrameModelSettings(**{"vision": False} | settings).models)


def shown(detector: FrameDetector, frames: Sequence[Still], changes: str = "", **fields: Any) -> Scan:
    one_pass = detector.begin(job(changes=changes, **fields))
    assert one_pass is not None
    for frame in frames:
        one_pass.see(frame)
    return one_pass.finish()


def screened(
    paths: Mapping[str, Path],
    changes: str = "",
    *,
    frames: Sequence[FrameDetector] = (),
    files: Sequence[FileDetector] = (),
    **fields: Any,
) -> Verdict:
    """The verdict from these detectors and the text detector alone."""
    screener = Screener(policy(changes), Scanner(Registry(frames, files, _words())))
    return screener.screen(Submission(creator_id="tester", surface="reel", **fields), paths)


def encoded(path: Path, codec: str, *tracks: Samples, first_second: int = 0, **options: str) -> Path:
    with av.open(str(path), "w", options=options) as container:
        streams = [container.add_stream(codec, rate=RATE, layout="mono") for _ in tracks]
        for stream, samples in zip(streams, tracks, strict=True):
            frame = av.AudioFrame.from_ndarray(samples[None].astype(np.float32), format="fltp", layout="mono")
            frame.sample_rate, frame.pts = RATE, first_second * RATE
            container.mux([*stream.encode(frame), *stream.encode(None)])
    return path


def noise(seconds: float, seed: int = 0) -> Samples:
    return np.random.default_rng(seed).normal(0, 0.1, round(seconds * RATE)).astype(np.float32)


def music(length: int, level: float, seed: int = 0) -> Samples:
    """Plucked chords over a drum, four to the second, with a standard deviation of `level`."""
    random = np.random.default_rng(seed)
    time = np.arange(RATE // 2) / RATE
    sound = np.zeros(length + RATE)
    for start in range(0, length, RATE // 4):
        notes = 110 * 2 ** (random.choice([0, 3, 5, 7, 10, 12, 15, 19, 24], 3) / 12)
        chord = sum(np.sin(2 * np.pi * note * step * time) / step for note in notes for step in range(1, 8))
        drum = 2 * random.normal(size=len(time)) * np.exp(-30 * time)
        sound[start : start + len(time)] += chord * np.exp(-4 * time) + drum
    return (sound[:length] * level / sound[:length].std()).astype(np.float32)
