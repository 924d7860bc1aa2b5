"""The decoder really dies or stops; tests/support/poison tells it which file to do so on."""

import pytest

from tests.e2e.cluster.waiting import in_state
from tests.support.client import jpeg, ok
from tests.support.cluster import WORKERS


async def held_among_others(cluster, poison: bytes) -> dict:
    """The poisoned item, after those sent before and after it have gone live at their first try."""
    api = cluster.apis[0]
    before, poisoned, after = [ok(await api.post(jpeg() + ending, wait=0)) for ending in (b"", poison, b"")]
    held = await in_state(cluster, poisoned, "pending_approval")
    for item in (before, after, ok(await api.post(jpeg(), wait=0))):
        assert (await in_state(cluster, item, "active"))["checks"]["nudity"] == "done"
    assert held["case"]
    assert held["checks"]["nudity"] == "failed"
    assert not await api.is_visible(held)
    assert all(part.running for part in cluster.parts.values())
    return held


async def test_file_that_crashes_its_decoder_is_held_with_the_cause_and_costs_no_other(cluster):
    held = await held_among_others(cluster, b"poison:SIGSEGV")
    assert "signal 11" in held["check_notes"]["nudity"]


@pytest.mark.slow
async def test_file_that_hangs_its_decoder_is_held_with_the_cause_and_costs_no_other(cluster):
    async with cluster.restarted(*WORKERS, scan_stall_seconds=40):
        held = await held_among_others(cluster, b"poison:SIGSTOP")
    assert "no progress for 40 seconds" in held["check_notes"]["nudity"]
