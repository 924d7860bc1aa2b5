"""Outages of a real clamd, and of a verifier whose failure is injected."""

import asyncio
from datetime import UTC, datetime

import pytest

from reelgate.detectors.malware.detector import MalwareDetector
from reelgate.domain.enums import Category, Check, CheckStatus
from reelgate.domain.findings import Scan
from reelgate.moderation.items.failed_checks import outage_pause, retry_at
from reelgate.scanning import tasks
from reelgate.scanning.failures import supervised
from reelgate.scanning.process_pool import Crashed
from reelgate.scanning.rescans import with_earlier_checks
from tests.detectors.media import job
from tests.support.clamd import MARKER, ClamdServer
from tests.support.client import eventually, jpeg, ok
from tests.support.injection import typed

NO_WAIT = pytest.mark.parametrize("settings", [{"outage_wait_seconds": 0}])


def with_check(platform, check):
    """`check` returns its part of the scan of a file."""
    call = platform.scanner.call

    def call_with_check(function, /, *args, progress=None):
        result = call(function, *args, progress=progress)
        for path in args[1].values() if function is tasks.scan_files else ():
            result.absorb(check(path))
        return result

    platform.scanner.call = call_with_check


@pytest.fixture
def clamd(platform, tmp_path, monkeypatch):
    """It is set up, but not started."""

    def malware(path):
        with supervised(scan := Scan(), Check.MALWARE):
            scan.absorb(MalwareDetector().scan(job(path)))
        return scan

    server = ClamdServer(tmp_path)
    monkeypatch.setenv("REELGATE_CLAMD_ADDRESS", server.address)
    with_check(platform, malware)
    yield server
    server.kill()


@pytest.mark.quick
def test_the_pauses_grow_and_end_after_the_wait():
    assert [outage_pause(attempt, 60) for attempt in range(1, 10)] == [1, 2, 4, 8, 16, 20, 20, None, None]
    assert outage_pause(1, 0) is None


async def test_a_short_outage_delays_uploads_with_files_and_opens_no_case(platform, clamd):
    item = ok(await platform.post(jpeg(), wait=0))
    assert ok(await platform.post(caption="A walk in the park", wait=60))["outcome"] == "publish"

    async def attempt():
        pending = (await platform.workflow_of(item).describe()).raw_description.pending_activities
        return max((each.attempt for each in pending), default=0)

    await eventually(attempt, lambda number: number > 3)
    assert (await platform.item(item))["state"] == "processing"
    await asyncio.to_thread(clamd.start)
    live = await platform.settled(item)
    assert (live["state"], live["checks"]["malware"]) == ("active", "done")
    assert not await platform.history(item, "case_opened")
    assert len([request for request in platform.scanner.orders if request.keys]) == 1


@NO_WAIT
async def test_items_held_in_a_long_outage_are_scanned_when_it_ends_and_keep_only_their_other_concerns(platform, clamd):
    clean, infected = await platform.submit(), await platform.submit(media=jpeg() + MARKER)
    doubtful = await platform.submit(typed(Category.HATE, 0.6).model_copy(update={"strong": False}))
    items = (clean, infected, doubtful)
    assert {(item["state"], item["checks"]["malware"]) for item in items} == {("pending_approval", "failed")}
    await platform.skip(minutes=5, reconcile=True)
    assert not await platform.history(clean, "rescan_requested"), "clamd is still down"

    await asyncio.to_thread(clamd.start)
    await platform.skip(minutes=1, reconcile=True)
    clean, infected, doubtful = [await platform.item(item) for item in items]
    assert (clean["state"], clean["case"], clean["checks"]["malware"]) == ("active", None, "done")
    assert (infected["state"], infected["category"]) == ("rejected", "malware")
    assert (doubtful["state"], doubtful["checks"]["malware"]) == ("pending_approval", "done")
    await platform.skip(hours=2, reconcile=True)
    assert len(await platform.history(doubtful, "scanned")) == 2


@NO_WAIT
async def test_a_verifier_that_stays_down_is_tried_less_and_less_often(platform):
    status = CheckStatus.FAILED
    with_check(platform, lambda _: Scan(checks={Check.SECOND_OPINION: status}))
    item = await platform.submit()
    for minutes, scans in ((10, 2), (4, 2), (2, 3)):
        await platform.skip(minutes=minutes, reconcile=True)
        assert len(await platform.history(item, "scanned")) == scans
    assert (await platform.item(item))["case"] == item["case"]
    status = CheckStatus.DONE
    await platform.skip(minutes=10, reconcile=True)
    assert (await platform.item(item))["state"] == "active"


async def test_a_file_that_crashed_its_decoder_is_left_to_a_person(platform):
    platform.scanner.faults[tasks.scan_files] = Crashed("The decoder died.")
    item = await platform.submit()
    await platform.skip(hours=2, reconcile=True)
    assert (item["state"], await platform.history(item, "rescan_requested")) == ("pending_approval", [])


@NO_WAIT
async def test_a_file_on_which_a_detector_raises_is_held_once_and_only_an_outage_beside_it_is_retried(platform):
    status = CheckStatus.FAILED

    def checks(_path):
        with supervised(scan := Scan(checks={Check.SECOND_OPINION: status}), Check.QR):
            raise ValueError
        return scan

    with_check(platform, checks)
    item = await platform.submit()
    status = CheckStatus.DONE
    for _ in range(3):
        await platform.skip(hours=1, reconcile=True)
    item = await platform.item(item)
    assert (item["state"], item["checks"]["qr"]) == ("pending_approval", "failed")
    assert (item["checks"]["second_opinion"], len(await platform.history(item, "scanned"))) == ("done", 2)


@pytest.mark.quick
def test_a_held_file_that_a_later_scan_refuses_is_not_tried_again():
    earlier, now = Scan(checks={Check.QR: CheckStatus.FAILED}), datetime.now(UTC)
    assert retry_at(earlier, None, now)
    assert retry_at(with_earlier_checks(earlier, Scan(invalid="The picture is too long.")), None, now) is None
