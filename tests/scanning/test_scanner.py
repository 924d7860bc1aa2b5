"""A check that failed or ran in part never reads as passed, and a scan can be followed and stopped."""

from dataclasses import dataclass, replace

import pytest

from reelgate.domain.enums import Check, CheckStatus, Outcome, Queue
from reelgate.domain.errors import CorruptMedia
from reelgate.domain.findings import Scan
from reelgate.domain.submission import Submission
from reelgate.scanning import file_scan
from reelgate.scanning.scanner import Scanner
from reelgate.screener import Screener
from tests.detectors.screening import policy_of, registry, screen
from tests.support.drawing import clip, photo, saved, textured_panning, video


@dataclass
class Faulty:
    check: Check
    step: str

    def _take(self, step):
        if step == self.step:
            raise RuntimeError("the user's own words")

    def begin(self, _job):
        self._take("begin")
        return self

    def see(self, _frame):
        self._take("see")

    def finish(self):
        self._take("finish")
        return Scan(checks={self.check: CheckStatus.DONE})


@pytest.mark.parametrize("step", ["begin", "see", "finish"])
@pytest.mark.parametrize("check", [Check.NUDITY, Check.OCR])
def test_a_detector_that_raises_fails_its_own_check_and_holds_the_item(tmp_path, check, step):
    frames = [Faulty(check, step) if one.check is check else one for one in registry().frames]
    screener = Screener(policy_of(), Scanner(replace(registry(), frames=frames)))
    verdict = screener.screen(Submission(creator_id="ana"), {"media": saved(photo(), tmp_path / "photo.jpg")})
    assert verdict.outcome is Outcome.HOLD
    assert [name for name, status in verdict.checks.items() if status is CheckStatus.FAILED] == [check]
    assert verdict.check_notes[check] == "The detector raised RuntimeError."


def test_a_strobing_clip_is_partial_and_held(tmp_path):
    path = video(tmp_path / "strobe.mp4", [photo((96, 54), seed) for seed in range(90)])
    verdict = screen(path)
    assert (verdict.outcome, verdict.queue, verdict.strike) == (Outcome.HOLD, Queue.B, False)
    assert verdict.checks[Check.NUDITY] is verdict.checks[Check.OCR] is CheckStatus.PARTIAL
    assert "changes too often" in verdict.check_notes[Check.NUDITY]


def test_a_fast_cut_clip_is_published(tmp_path):
    frames = [frame for seed in range(24) for frame in textured_panning((160, 90), 6, seed)]
    assert screen(video(tmp_path / "montage.mp4", frames)).outcome is Outcome.PUBLISH


def test_damage_that_shows_only_during_the_scan_is_a_refusal(tmp_path):
    path = video(tmp_path / "clip.mp4", [photo((96, 54), seed) for seed in range(30)])
    data = bytearray(path.read_bytes())
    third = len(data) // 3
    data[third : 2 * third] = bytes(third)
    path.write_bytes(data)
    with pytest.raises(CorruptMedia, match="cannot be decoded past frame"):
        screen(path)


def test_progress_rises_and_can_cancel_a_scan_without_spoiling_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(file_scan, "_REPORT_SECONDS", 0.001)
    scanner, files, reported = Scanner(registry()), {"media": clip(tmp_path / "reel.mp4", 3, size=(160, 90))}, []

    def cancel(fraction):
        if 0 < fraction < 1:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        scanner.scan({}, files, policy_of(), progress=cancel)
    scan = scanner.scan({}, files, policy_of(), progress=reported.append)
    assert scan.checks[Check.NUDITY] is CheckStatus.DONE
    assert reported == sorted(reported)
    assert (reported[0], reported[-1]) == (0, 1)
