"""Outside services that accept a connection and then say nothing."""

import socket
import threading
from dataclasses import replace
from http.server import ThreadingHTTPServer

import pytest

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.frame_models.runner import FrameModels
from reelgate.detectors.malware.detector import MalwareDetector, MalwareSettings
from reelgate.domain.enums import Check, CheckStatus
from reelgate.policy.loading.loader import parse_policy
from reelgate.scanning import tasks
from reelgate.scanning.registry import default_registry
from reelgate.scanning.scanner import Scanner
from tests.detectors.frame_models.conftest import completion
from tests.detectors.frame_models.test_cloud import nothing_leaves_loopback  # noqa: F401
from tests.support.client import eventually, jpeg, ok
from tests.support.json_server import JsonHandler


def scanner(clamd=None, **settings):
    models = FrameModels(FrameModelSettings(vision=False, **settings).models)
    malware = MalwareDetector(MalwareSettings(clamd_address=clamd, clamd_timeout_seconds=0.8))
    return Scanner(replace(default_registry(), frames=[models], files=[malware]))


@pytest.mark.parametrize("service", ["judge", "clamd", "Rekognition", "SafeSearch"])
def test_a_scan_that_waits_reports_progress_and_the_next_one_does_not_wait(service, tmp_path, monkeypatch):
    # Loading the text model at the end of the first scan can outlast the usual rest.
    monkeypatch.setattr("reelgate.detectors.breaker._FIRST_REST_SECONDS", 3600)
    monkeypatch.setattr("reelgate.detectors.breaker._LONGEST_REST_SECONDS", 3600)
    (path := tmp_path / "a.jpg").write_bytes(jpeg())
    policy, beats = parse_policy("verifiers: {frames: {every_item: 1}}"), []
    with socket.create_server(("127.0.0.1", 0)) as mute:
        url = f"http://127.0.0.1:{mute.getsockname()[1]}"
        settings = {
            "judge": {"judge_url": url, "judge_timeout_seconds": 0.8},
            "clamd": {"clamd": url.removeprefix("http://")},
            "Rekognition": {"rekognition_region": "us-east-1", "rekognition_endpoint": url},
            "SafeSearch": {"safesearch_api_key": "dummy", "safesearch_endpoint": url},
        }[service]
        scanning = scanner(**settings, verifier_timeout_seconds=0.3 if service == "Rekognition" else 0.8)
        scans = [scanning.scan({}, {"media": path}, policy, progress=beats.append)]
        assert len(beats) >= 5
        mute.setblocking(False)
        with pytest.raises(BlockingIOError):
            while True:
                mute.accept()[0].close()
        scans.append(scanning.scan({}, {"media": path}, policy))
        with pytest.raises(BlockingIOError):
            mute.accept()
    for scan in scans:
        failed = [check for check, status in scan.checks.items() if status is CheckStatus.FAILED]
        assert failed and all(service in scan.check_notes[check] for check in failed)


class HangingJudge(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), JsonHandler)
        self.answering = threading.Event()

    def reply(self, *_):
        self.answering.wait()
        return 200, completion("No")


async def test_a_comment_passes_photos_that_wait_for_the_judge_and_they_finish_unasked(platform, monkeypatch):
    with HangingJudge() as judge:
        threading.Thread(target=judge.serve_forever, args=(0.01,), daemon=True).start()
        judging = scanner(judge_url=f"http://127.0.0.1:{judge.server_port}", judge_timeout_seconds=3600)
        monkeypatch.setattr(tasks, "shared_scanner", lambda: judging)
        injected = platform.scanner.call

        def call(function, /, *args, progress=None):
            result = injected(function, *args, progress=progress)
            if function is tasks.scan_files and args[1]:
                real = function(*args, progress=progress)
                result.checks[Check.JUDGE], result.check_notes = real.checks[Check.JUDGE], real.check_notes
            return result

        async def attempts():
            return [step.attempt for photo in photos for step in await platform.pending_steps(photo)]

        platform.scanner.call = call
        try:
            photos = [ok(await platform.post(jpeg(), wait=0, creator_id=f"creator-{n}")) for n in range(3)]
            assert ok(await platform.post(caption="A walk in the park", wait=20))["outcome"] == "publish"
            await eventually(attempts, lambda numbers: min(numbers, default=0) >= 3)
            assert len([order for order in platform.scanner.orders if order.keys]) < 6, "most retries scan nothing"
        finally:
            judge.answering.set()
        for photo in photos:
            live = await platform.settled(photo)
            assert (live["state"], live["checks"]["judge"]) == ("active", "done")
            assert not await platform.history(photo, "case_opened")
        judge.shutdown()
