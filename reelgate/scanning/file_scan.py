"""One file through every detector: its frames are decoded once, and the file detectors run beside them."""

import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, wait
from dataclasses import dataclass, field, replace
from functools import partial

from reelgate.detectors.protocol import FileDetector, FrameDetector, FramePass, Job
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Scan
from reelgate.media.decode.frames import every_frame
from reelgate.media.frame import Frame
from reelgate.media.sampling.sampler import Picker
from reelgate.scanning.failures import Cancelled, mark, supervised, timed
from reelgate.scanning.registry import Registry
from reelgate.scanning.threads import Result, WorkerThreads

_ENOUGH_PIXELS = 2_000_000
_REPORT_SECONDS = 0.2
_PIXELS_AHEAD, _MOST_FRAMES_AHEAD = 16_000_000, 8


def scan_file(roster: Registry, job: Job, lanes: WorkerThreads) -> Scan:
    pace = _Pace(job)
    aside = lanes.files.start(partial(run_file_detectors, roster.files, replace(job, progress=pace.of_sound)))
    try:
        scan = _run_frame_detectors(roster.frames, job, lanes, pace)
        if not scan.invalid:
            pace.of_frames(1)
            scan.absorb(pace.result(aside))
        return scan
    finally:
        pace.stop.set()
        wait([aside])


class _Pace:
    """Passes on progress from the caller's thread, and only when there was some, so that a hang goes silent."""

    def __init__(self, job: Job) -> None:
        self._progress = job.progress
        self._frames, self._sound = 0.0, 0.0 if job.info.has_audio else 1.0
        self._news, self._told_at = False, 0.0
        self.stop = threading.Event()

    def of_frames(self, fraction: float) -> None:
        if self.stop.is_set():
            raise Cancelled
        self._frames, self._news = max(self._frames, min(fraction, 1)), True

    def of_sound(self, fraction: float) -> None:
        if self.stop.is_set():
            raise Cancelled
        self._sound, self._news = max(self._sound, min(fraction, 1)), True

    def result(self, work: Future[Result]) -> Result:
        try:
            self._relay()
            while wait([work], _REPORT_SECONDS).not_done:
                self._relay()
        except Cancelled:
            self.stop.set()
            wait([work])
            raise
        return work.result()

    def _relay(self) -> None:
        if self._news and time.monotonic() - self._told_at >= _REPORT_SECONDS:
            self._news, self._told_at = False, time.monotonic()
            self._progress(min(self._frames, self._sound))


def run_file_detectors(detectors: Sequence[FileDetector], job: Job) -> Scan:
    scan = Scan()
    for detector in detectors:
        with timed(scan, detector.check.value), supervised(scan, detector.check):
            scan.absorb(detector.scan(job))
    return scan


@dataclass
class _Watch:
    """One detector's pass, with a record of its own, as passes run on two threads."""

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
            with supervised(self.scan, self.check):
                self.scan.absorb(self.current.finish())
        return self.scan


def _run_frame_detectors(detectors: Sequence[FrameDetector], job: Job, lanes: WorkerThreads, pace: _Pace) -> Scan:
    scan, duration = Scan(), job.info.duration
    picker = Picker(job.policy.frames.dense if job.dense else job.policy.frames.default, duration)
    frames = every_frame(job.path, job.policy, _ENOUGH_PIXELS)
    picked = picker.pick(frames, lambda second: pace.of_frames(second / (duration or 1)))
    watches: list[_Watch] = []
    with (
        supervised(scan, *(detector.check for detector in detectors)),
        lanes.decoding.ahead(partial(_next, picked, scan), _frames_ahead(job)) as take,
    ):
        while frame := pace.result(take()):
            watches = watches or _begin(detectors, job)
            _show(frame, watches, lanes)
    for watch in watches:
        scan.absorb(watch.finish())
        if picker.exhausted_at is not None and scan.checks.get(watch.check) is CheckStatus.DONE:
            note = f"{job.asset} changes too often: from {picker.exhausted_at:.1f} s on it was only sampled."
            mark(scan, watch.check, CheckStatus.PARTIAL, note)
    return scan


def _frames_ahead(job: Job) -> int:
    """Picked frames come in bursts, and the decoder should not stand idle during one."""
    pixels = (job.info.width or 1) * (job.info.height or 1)
    return min(max(_PIXELS_AHEAD // pixels, 1), _MOST_FRAMES_AHEAD)


def _next(picked: Iterator[Frame], scan: Scan) -> Frame | None:
    with timed(scan, "decode"):
        return next(picked, None)


def _begin(detectors: Sequence[FrameDetector], job: Job) -> list[_Watch]:
    watches = [_Watch(detector.check) for detector in detectors]
    for watch, detector in zip(watches, detectors, strict=True):
        watch.begin(detector, job)
    return watches


def _show(frame: Frame, watches: list[_Watch], lanes: WorkerThreads) -> None:
    """Reading text costs as much as all the rest, so it runs beside them."""
    reading = [lanes.reading.start(partial(watch.see, frame)) for watch in watches if watch.check is Check.OCR]
    for watch in watches:
        if watch.check is not Check.OCR:
            watch.see(frame)
    wait(reading)
