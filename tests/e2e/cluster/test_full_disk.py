import math
import os
import shlex

import pytest

from tests.e2e.cluster.disks import PAGE, fill, on_small_disk, seen_by, with_small_disk
from tests.e2e.cluster.waiting import in_state, pending_step
from tests.e2e.stack.running import REELGATE, Up
from tests.e2e.stack.waiting import until
from tests.support.client import eventually, jpeg, ok
from tests.support.cluster import PATIENCE, WORKERS


async def test_api_with_a_full_disk_says_so_and_takes_the_same_request_later(cluster, tmp_path):
    api, photo = cluster.apis[0], jpeg()
    request = {"creator_id": "no-room", "wait": 0, "headers": {"Idempotency-Key": "no-room"}}
    with on_small_disk(tmp_path, cluster.programs["api-1"].scratch) as disk:
        ballast = fill(disk)
        refusal = await api.post(photo, **request)
        assert (refusal.status_code, refusal.json()["code"]) == (507, "storage_full")
        assert "disk is full" in refusal.json()["detail"]
        assert list(disk.iterdir()) == [ballast]
        ballast.unlink()
        item = await in_state(cluster, ok(await api.post(photo, **request)), "active")
    assert await cluster.sql("SELECT id FROM items WHERE creator_id = 'no-room'") == [{"id": item["id"]}]


async def test_workers_with_a_full_disk_wait_for_room_and_blame_no_file(cluster, tmp_path):
    await eventually(
        lambda: cluster.sql("SELECT FROM items WHERE check_run_at IS NOT NULL"), lambda busy: not busy, PATIENCE
    )
    photo = jpeg()
    with on_small_disk(tmp_path, *(cluster.programs[name].scratch for name in WORKERS)) as disk:
        ballast = fill(disk)
        item = ok(await cluster.apis[0].post(photo, wait=0))
        assert "disk is full" in (await pending_step(cluster, item, "scan", attempt=2)).last_failure.message
        # Room to fetch the file, and none for the decoder to write its copies in.
        os.truncate(ballast, ballast.stat().st_size - math.ceil(len(photo) / PAGE) * PAGE)
        assert "is full" in (await pending_step(cluster, item, "render", attempt=3)).last_failure.message
        ballast.unlink()
        item = await in_state(cluster, item, "active")
    assert (item["outcome"], item["checks"]["nudity"], item["case"]) == ("publish", "done", None)


@pytest.mark.slow
def test_one_machine_whose_only_disk_fills_loses_nothing_and_recovers_by_itself(tmp_path):
    """Postgres, Temporal, the media and the files in progress are all on it."""
    program = tmp_path / "reelgate"
    with Up(tmp_path, program) as up:
        program.write_text(f'#!/bin/sh\nexec {shlex.join([*with_small_disk(up.data, 200), str(REELGATE)])} "$@"\n')
        program.chmod(0o700)
        up.start()

        def send(number, photo=None):
            fields = {"creator_id": f"creator-{number}", "caption": "A walk in the park"}
            return up.request(
                "POST", "/v1/items", **{"data": fields, "files": {"media": photo}} if photo else {"json": fields}
            )

        accepted = [ok(send(number, jpeg())) for number in range(5)]
        disk = seen_by(up.process.pid, up.data)
        ballast, refusals = fill(disk), []
        for number in range(5, 60):
            fill(disk)
            answer = send(number, jpeg() if number % 5 == 0 else None)
            (accepted if answer.is_success else refusals).append(answer.json())
        assert {"storage_full"} <= {refusal["code"] for refusal in refusals} <= {"storage_full", "unavailable"}

        ballast.unlink()
        until(up.is_ready, PATIENCE)
        accepted.append(ok(send(60, jpeg())))
        until(lambda: {up.item(item["id"])["state"] for item in accepted} == {"active"}, PATIENCE)
