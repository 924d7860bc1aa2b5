"""One file through every detector: its frames are decoded once, and the file detectors run beside them."""

import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field, replace
from functools import partial

from reelgate.detectors.ocr.text_regions import tiles
from reelgate.detectors.protocol import FileDetector, FrameDetector, FramePass, Job
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Scan
from reelgate.media.decode.frames import every_frame
from reelgate.media.frame import Frame
from reelgate.media.sampling.sampler import FrameSampler
from reelgate.scanning.failures import Cancelled, mark, supervised, timed
from reelgate.scanning.registry import Registry
from reelgate.scanning.threads import Result, WorkerThreads

_ENOUGH_PIXELS = 2_000_000
_REPORT_SECONDS = 0.2
_PIXELS_AHEAD, _MAX_FRAMES_AHEAD = 16_000_000, 8


def scan_file(registry: Registry, job: Job, threads: WorkerThreads) -> Scan:
    relay = _ProgressRelay(
        job, job.info.has_audio and any(detector.check is Check.SPEECH for detector in registry.files)
    )
    file_results = threads.files.start(
        partial(run_file_detectors, registry.files, replace(job, progress=relay.of_sound))
    )
    try:
        scan = _run_frame_detectors(registry.frames, job, threads, relay) if registry.frames else Scan()
        if not scan.invalid:
            relay.of_frames(1)
            scan.absorb(relay.result(file_results))
        return scan
    finally:
        relay.stop.set()
        wait([file_results])


class _ProgressRelay:
    """Reports progress on the caller's thread, and only after an update, so that a hang stops the heartbeats."""

    def __init__(self, job: Job, with_sound: bool) -> None:
        self._progress = job.progress
        self._frames, self._sound = 0.0, 0.0 if with_sound else 1.0
        self._updated, self._reported_at = False, 0.0
        self.stop = threading.Event()

    def of_frames(self, fraction: float) -> None:
        if self.stop.is_set():
            raise Cancelled
        self._frames, self._updated = max(self._frames, min(fraction, 1)), True

    def of_sound(self, fraction: float) -> None:
        if self.stop.is_set():
            raise Cancelled
        self._sound, self._updated = max(self._sound, min(fraction, 1)), True

    def result(self, work: Future[Result]) -> Result:
        try:
            self._report()
            while wait([work], _REPORT_SECONDS).not_done:
                self._report()
        except Cancelled:
            self.stop.set()
            wait([work])
            raise
        return work.result()

    def _report(self) -> None:
        if self._updated and time.monotonic() - self._reported_at >= _REPORT_SECONDS:
            self._updated, self._reported_at = False, time.monotonic()
            self._progress(min(self._frames, self._sound))


def run_file_detectors(detectors: Sequence[FileDetector], job: Job) -> Scan:
    scan = Scan()
    for detector in detectors:
        with timed(scan, detector.check.value), supervised(scan, detector.check):
            scan.absorb(detector.scan(job))
    return scan


@dataclass
class _SupervisedPass:
    """One detector's pass, with its own Scan, because passes run on two threads."""

    check: Check
    current: FramePass | None = None
    """None once it has raised."""
    scan: Scan = field(default_factory=Scan)

    def begin(self, detector: FrameDetector, job: Job) -> None:
        with supervised(self.scan, self.check):
            self.current = detector.begin(job)

    def see(self, frame: Frame) -> None:
        current, self.current = self.current, None
        if current:
            with timed(self.scan, self.check.value), supervised(self.scan, self.check):
                current.see(frame)
                self.current = current

    def finish(self) -> Scan:
        if self.current:
            with timed(self.scan, self.check.value), supervised(self.scan, self.check):
                self.scan.absorb(self.current.finish())
        return self.scan


def _run_frame_detectors(
    detectors: Sequence[FrameDetector], job: Job, threads: WorkerThreads, relay: _ProgressRelay
) -> Scan:
    scan, duration = Scan(), job.info.duration
    sampler = FrameSampler(job.policy.frames.dense if job.dense else job.policy.frames.default, duration)
    frames = every_frame(job.path, job.policy, _ENOUGH_PIXELS * len(tiles((job.info.width or 1, job.info.height or 1))))
    picked = sampler.pick(frames, lambda second: relay.of_frames(second / (duration or 1)))
    passes: list[_SupervisedPass] = []
    with (
        supervised(scan, *(detector.check for detector in detectors)),
        threads.decoding.ahead(partial(_next, picked, scan), _frames_ahead(job)) as take,
    ):
        while frame := relay.result(take()):
            passes = passes or _begin(detectors, job)
            _show(frame, passes, threads)
    for file_pass in passes:
        scan.absorb(finished := file_pass.finish())
        for check, status in finished.checks.items():
            if sampler.exhausted_at is not None and status is CheckStatus.DONE:
                note = f"{job.asset} changes too often: from {sampler.exhausted_at:.1f} s on it was only sampled."
                mark(scan, check, CheckStatus.PARTIAL, note)
    return scan


def _frames_ahead(job: Job) -> int:
    """Picked frames come in bursts, and the decoder should not stand idle during one."""
    pixels = (job.info.width or 1) * (job.info.height or 1)
    return min(max(_PIXELS_AHEAD // pixels, 1), _MAX_FRAMES_AHEAD)


def _next(picked: Iterator[Frame], scan: Scan) -> Frame | None:
    with timed(scan, "decode"):
        return next(picked, None)


def _begin(detectors: Sequence[FrameDetector], job: Job) -> list[_SupervisedPass]:
    passes = [_SupervisedPass(detector.check) for detector in detectors]
    for one, detector in zip(passes, detectors, strict=True):
        one.begin(detector, job)
    return passes


def _show(frame: Frame, passes: list[_SupervisedPass], threads: WorkerThreads) -> None:
    """OCR and the vision model have their own threads. The vision model takes longest, so it is started first."""
    reading = [threads.ocr.start(partial(file_pass.see, frame)) for file_pass in passes if file_pass.check is Check.OCR]
    for file_pass in sorted(passes, key=lambda file_pass: file_pass.check is not Check.VISION):
        if file_pass.check is not Check.OCR:
            file_pass.see(frame)
    wait(reading)
