import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import psutil
import pytest

from reelgate.domain.errors import CorruptMedia, Unavailable
from reelgate.scanning.process_pool import Crashed, ProcessPool
from tests.e2e.stack.waiting import until, until_gone
from tests.scanning import pool_tasks as work


@pytest.fixture(scope="module")
def pool():
    with closing(ProcessPool(1, stall_seconds=60, nice=3, initializer=work.load)) as pool:
        pool.wait_ready()
        yield pool


def test_a_child_keeps_its_models_after_errors(pool):
    before = pool.call(work.state)
    with pytest.raises(CorruptMedia, match="Cut short") as refusal:
        pool.call(work.refuse)
    with pytest.raises(Crashed, match="ValueError") as fault:
        pool.call(int, "someone's caption")

    assert refusal.value.extra == {"at": 3}
    assert "caption" not in str(fault.value)
    assert pool.call(work.state) == before
    assert before[1] == ["model"]
    assert pool.call(os.nice, 0) == min(os.nice(0) + 3, 19)


def test_a_child_killed_while_idle_costs_no_call(pool):
    child = psutil.Process(pool.call(os.getpid))
    child.kill()
    until_gone(child)
    assert pool.call(work.state)[1] == ["model"]


def test_a_silent_call_still_heartbeats_and_can_be_cancelled(pool):
    child = psutil.Process(pool.call(os.getpid))
    beats = []

    def cancel_on_second_beat(fraction):
        beats.append(fraction)
        if len(beats) == 2:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        pool.call(work.hang_in_c, progress=cancel_on_second_beat)
    assert not child.is_running()
    assert pool.call(work.state)[1] == ["model"]


def test_a_child_outlives_the_thread_whose_call_replaced_it(pool):
    with ThreadPoolExecutor(1) as thread:
        assert isinstance(thread.submit(pool.call, work.segfault).exception(), Crashed)
        replacement = thread.submit(pool.call, os.getpid).result()
    assert pool.call(work.report_slowly, 1, progress=lambda _: None) == "done"
    assert pool.call(os.getpid) == replacement


def test_a_crash_costs_only_its_own_call(tmp_path):
    with closing(ProcessPool(2, stall_seconds=60)) as pool, ThreadPoolExecutor(1) as thread:
        bystander = thread.submit(pool.call, work.wait_for, tmp_path / "go")
        with pytest.raises(Crashed, match="signal 11"):
            pool.call(work.segfault)
        (tmp_path / "go").touch()
        assert bystander.result() == "unharmed"


def test_slow_work_that_reports_goes_on_and_silent_work_is_stopped():
    with closing(ProcessPool(1, stall_seconds=2, initializer=work.load)) as pool:
        seen = []
        assert pool.call(work.report_slowly, 12, progress=seen.append) == "done"
        assert seen == sorted(seen) and seen[-1] == 1
        with pytest.raises(Crashed, match="no progress for 2 seconds"):
            pool.call(work.hang_in_c)
        assert pool.call(work.state)[1] == ["model"]


def test_a_failed_initializer_is_reported_and_closing_is_not_a_crash(tmp_path):
    with (
        closing(ProcessPool(1, stall_seconds=60, initializer=work.fail_to_load)) as pool,
        ThreadPoolExecutor(1) as thread,
    ):
        with pytest.raises(Unavailable, match="No model"):
            pool.wait_ready()
        call = thread.submit(pool.call, work.hang_in_c, tmp_path / "pid")
        until((tmp_path / "pid").exists)
        pool.close()
        assert isinstance(call.exception(), Unavailable)


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a child stuck in C code outlives a killed parent")
def test_a_stuck_child_dies_with_a_killed_parent(tmp_path):
    marker = tmp_path / "pid"
    script = (
        "import pathlib, sys; from reelgate.scanning.process_pool import ProcessPool;"
        "from tests.scanning import pool_tasks as work;"
        "ProcessPool(1, 600).call(work.hang_in_c, pathlib.Path(sys.argv[1]))"
    )
    with subprocess.Popen([sys.executable, "-c", script, marker], cwd=Path(__file__).parents[2]) as parent:
        try:
            child = psutil.Process(int(until(lambda: marker.exists() and marker.read_text())))
        finally:
            parent.kill()
    until_gone(child)
