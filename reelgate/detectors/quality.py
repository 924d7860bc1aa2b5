"""Measures contrast, sharpness and motion. `reelgate.policy.rules.quality` decides what is low effort."""

import cv2
import numpy as np

from reelgate.detectors.protocol import FrameDetector, FramePass, Job
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import PictureQuality, Scan
from reelgate.media.decode.raster import fit, grey, resized
from reelgate.media.frame import Frame, Pixels

_EDGES_SIDE = 256
_THUMBNAIL_SIDE = 64
"""Small enough to average out sensor noise and compression."""
_MIN_CHANNEL_CORRELATION = 0.3
_PLENTY = PictureQuality(contrast=64, sharpness=0.2, motion=32)
"""Measuring stops at these, which nearly every clip reaches in its first frames."""


class QualityDetector(FrameDetector):
    check = Check.QUALITY

    def begin(self, job: Job) -> FramePass | None:
        return _Pass(job) if job.asset == "media" else None


class _Pass:
    def __init__(self, job: Job) -> None:
        self._job = job
        self._best = PictureQuality(contrast=0, sharpness=0, motion=0)
        self._first: dict[int, Pixels] = {}

    def see(self, frame: Frame) -> None:
        best = self._best
        if best.contrast >= _PLENTY.contrast and best.sharpness >= _PLENTY.sharpness and best.motion >= _PLENTY.motion:
            return
        # A panorama or a long screenshot would otherwise shrink to a line.
        stretch = max(1, max(frame.size) / min(frame.size) / 2)
        pixels = frame.pixels(round(_EDGES_SIDE * stretch))
        thumbnail = resized(pixels, fit(frame.size, round(_THUMBNAIL_SIDE * stretch)))
        first = self._first.setdefault(frame.track, thumbnail)
        # Thin lines vanish in the thumbnail. They show in the larger copy, which counts for less as noise does too.
        contrast = max(int(np.ptp(thumbnail, axis=(0, 1)).max()), int(np.ptp(grey(pixels))) // 3)
        motion = int(cv2.absdiff(first, thumbnail).max()) if first.shape == thumbnail.shape else 255
        best.contrast, best.motion = max(best.contrast, contrast), max(best.motion, motion)
        # A flat frame, such as the start of a fade, says nothing about focus.
        if contrast > self._job.policy.quality.low_effort.blank_up_to:
            sharpness = 1.0 if _is_colour_gradient(thumbnail) else _steepest_edge(pixels) / contrast
            best.sharpness = max(best.sharpness, round(sharpness, 3))

    def finish(self) -> Scan:
        return Scan(quality={self._job.asset: self._best}, checks={Check.QUALITY: CheckStatus.DONE})


def _steepest_edge(pixels: Pixels) -> float:
    """The sharpest place counts, so that a subject in focus before a blurred background is sharp."""
    smoothed = cv2.GaussianBlur(grey(pixels).astype(np.float32), (3, 3), 0)
    curvature = np.abs(cv2.Laplacian(smoothed, cv2.CV_32F))
    inner = curvature[2:-2, 2:-2]
    return float((inner if inner.size else curvature).max())


def _is_colour_gradient(thumbnail: Pixels) -> bool:
    """In a photograph red, green and blue rise and fall together. A backdrop of blended colours is soft by design."""
    colours = thumbnail.reshape(-1, 3).astype(np.float32)
    colours -= colours.mean(axis=0)
    colours /= np.linalg.norm(colours, axis=0) + 1e-6
    return float((colours * np.roll(colours, 1, axis=1)).sum() / 3) < _MIN_CHANNEL_CORRELATION
