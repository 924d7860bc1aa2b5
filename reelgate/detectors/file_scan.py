"""One file through every detector: its frames are decoded once, and the file detectors run beside them."""

import threading
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor, wait
from contextvars import copy_context
from dataclasses import replace

from reelgate.detectors.protocol import FileDetector, Frame, FrameDetector, FramePass, Job
from reelgate.detectors.roster import Roster
from reelgate.detectors.supervision import Cancelled, mark, supervised, timed
from reelgate.domain.findings import Scan
from reelgate.domain.vocabulary import Check, CheckStatus
from reelgate.media.frames import every_frame
from reelgate.media.picking import Picker

_ENOUGH_PIXELS = 2_000_000
_REPORT_SECONDS = 0.2


def scan_file(roster: Roster, job: Job, beside: Executor) -> Scan:
    pace = _Pace(job)
    aside = beside.submit(copy_context().run, run_file_detectors, roster.files, replace(job, progress=pace.of_sound))
    try:
        scan = _run_frame_detectors(roster.frames, replace(job, progress=pace.of_frames))
        pace.of_frames(1)
        while not scan.invalid and wait([aside], _REPORT_SECONDS).not_done:
            pace.relay()
        if not scan.invalid:
            scan.absorb(aside.result())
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
        self._frames, self._news = max(self._frames, min(fraction, 1)), True
        self.relay()

    def of_sound(self, fraction: float) -> None:
        if self.stop.is_set():
            raise Cancelled
        self._sound, self._news = max(self._sound, min(fraction, 1)), True

    def relay(self) -> None:
        if self._news and time.monotonic() - self._told_at >= _REPORT_SECONDS:
            self._news, self._told_at = False, time.monotonic()
            self._progress(min(self._frames, self._sound))


def run_file_detectors(detectors: Sequence[FileDetector], job: Job) -> Scan:
    scan = Scan()
    for detector in detectors:
        with timed(scan, detector.check.value), supervised(scan, detector.check):
            scan.absorb(detector.scan(job))
    return scan


def _run_frame_detectors(detectors: Sequence[FrameDetector], job: Job) -> Scan:
    scan, duration = Scan(), job.info.duration
    picker = Picker(job.policy.frames.dense if job.dense else job.policy.frames.usual, duration)
    frames = every_frame(job.path, job.policy, _ENOUGH_PIXELS)
    picked = picker.pick(frames, lambda second: job.progress(second / (duration or 1)))
    passes: list[tuple[Check, FramePass]] | None = None
    with supervised(scan, *(detector.check for detector in detectors)):
        while frame := _next(picked, scan):
            passes = _show(frame, _begin(detectors, job, scan) if passes is None else passes, scan)
    for check, current in passes or []:
        with supervised(scan, check):
            scan.absorb(current.finish())
        if picker.exhausted_at is not None and scan.checks.get(check) is CheckStatus.DONE:
            note = f"{job.asset} changes too often: from {picker.exhausted_at:.1f} s on it was only sampled."
            mark(scan, check, CheckStatus.PARTIAL, note)
    return scan


def _next(picked: Iterator[Frame], scan: Scan) -> Frame | None:
    with timed(scan, "decode"):
        return next(picked, None)


def _begin(detectors: Sequence[FrameDetector], job: Job, scan: Scan) -> list[tuple[Check, FramePass]]:
    passes = []
    for detector in detectors:
        with supervised(scan, detector.check):
            if begun := detector.begin(job):
                passes.append((detector.check, begun))
    return passes


def _show(frame: Frame, passes: list[tuple[Check, FramePass]], scan: Scan) -> list[tuple[Check, FramePass]]:
    """The passes that did not raise."""
    sound = []
    for check, current in passes:
        with timed(scan, check.value), supervised(scan, check):
            current.see(frame)
            sound.append((check, current))
    return sound
