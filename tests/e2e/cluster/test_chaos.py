"""The short form of `make chaos`, and proof that each of its checks can fail."""

import json
import subprocess
import sys
from copy import deepcopy
from datetime import timedelta
from pathlib import Path

import pytest

from tests.chaos import checks
from tests.chaos.plan import rounds_for
from tests.chaos.records import Records, read_records
from tests.chaos.run import play


@pytest.fixture(scope="module")
async def run(cluster, tmp_path_factory) -> Records:
    return await play(cluster, rounds_for(seed=1, uploads=20), tmp_path_factory.mktemp("clips"))


def test_every_promise_holds_while_each_kind_of_process_is_killed(run):
    assert checks.breaches(run) == {}
    killed = {name.partition("-")[0] for outage in run.outages for name in outage.victims}
    assert killed == {"api", "worker", "temporal", "postgres", "s3", "clamd"}
    assert {each.act for each in run.ledger.accepted} == {"upload", "report", "decision", "appeal", "reversal"}
    assert {each.story.arrives_by for each in run.accepted("upload")} == {"upload", "address", "import"}
    assert {"batch_id" in each.answer for each in run.accepted("decision")} == {True, False}
    assert any("approve one" in each.story.ending for each in run.accepted("upload"))
    assert run.ledger.retried.total() > 0


def test_logs_stay_json_through_the_outages(run, cluster):
    for name in ("api-2", "worker-2"):
        assert all(json.loads(line)["level"] for line in cluster.programs[name].log.read_text().splitlines())


def repeat_an_upload(run):
    run.items["again"] = next(iter(run.items.values())) | {"id": "again"}


def repeat_a_row(table):
    def repeat(run):
        row = next(row for row in run.rows(table) if not row.get("withdrawn_at"))
        run.tables[table][row["item_id"]].append(row)

    return repeat


def repeat_an_appeal(run):
    row = next(row for row in run.rows("facts") if row["fact"]["kind"] == "appeal")
    run.tables["facts"][row["item_id"]].append(row)


def lose_the_history_of(event):
    def lose(run):
        for rows in run.tables["audit"].values():
            rows[:] = [row for row in rows if row["event"] != event]

    return lose


def change_a_file(run):
    run.files[next(key for key in run.files if "/original/" in key and key.split("/")[1] in run.items)] = "another hash"


def strand_an_item(run):
    next(iter(run.items.values()))["state"] = "processing"


def put_off_a_deadline(run):
    run.rows("cases")[0]["due_at"] += timedelta(seconds=1)


def lose_the_timers(run):
    lose_the_history_of("deadline_warning")(run)
    lose_the_history_of("deadline_missed")(run)
    for rows in run.tables["facts"].values():
        rows[:] = [row for row in rows if row["fact"]["kind"] != "deadline_reached"]


def lose_an_event(run):
    run.received = [request for request in run.received if request["id"] != run.received[0]["id"]]


def break_the_chain(run):
    run.trail = run.trail.model_copy(update={"faults": ["Row 1 was altered."]})


@pytest.mark.parametrize(
    ("check", "damage"),
    [
        (checks.each_2xx_took_effect_once, repeat_an_upload),
        (checks.each_2xx_took_effect_once, repeat_a_row("reports")),
        (checks.each_2xx_took_effect_once, repeat_an_appeal),
        (checks.each_2xx_took_effect_once, lose_the_history_of("decision")),
        (checks.each_2xx_took_effect_once, lose_the_history_of("fetched")),
        (checks.each_2xx_took_effect_once, lose_the_history_of("decision_reversed")),
        (checks.no_file_is_lost, change_a_file),
        (checks.no_item_is_stuck, strand_an_item),
        (checks.nothing_was_published_unscanned, lose_the_history_of("scanned")),
        (checks.no_strike_is_doubled, repeat_a_row("strikes")),
        (checks.every_deadline_kept_its_time, put_off_a_deadline),
        (checks.every_deadline_kept_its_time, lose_the_history_of("deadline_missed")),
        (checks.every_deadline_kept_its_time, lose_the_timers),
        (checks.every_event_was_delivered, lose_an_event),
        (checks.the_audit_trail_verifies, break_the_chain),
    ],
)
def test_check_fails_on_records_that_break_its_promise(run, check, damage):
    damaged = deepcopy(run)
    damage(damaged)
    assert check.__name__ in checks.breaches(damaged)


async def test_a_state_that_does_not_follow_from_the_facts_is_found(run, cluster):
    removed = next(item for item in run.items.values() if item["state"] in ("rejected", "removed"))
    change = "UPDATE items SET state = $1 WHERE id = $2"
    await cluster.sql(change, "active", removed["id"])
    damaged = await read_records(cluster, run.ledger, run.outages)
    await cluster.sql(change, removed["state"], removed["id"])
    assert removed["id"] in checks.breaches(damaged)["each_item_is_as_its_facts_say"][0]


@pytest.mark.slow
def test_the_command_fails_with_the_reconciler_off(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    command = [sys.executable, "-m", "tests.chaos", "--uploads=40", "--no-reconciler"]
    ended = subprocess.run(command, cwd=Path(__file__).parents[3], capture_output=True, text=True)
    failed = [line[12:] for line in ended.stdout.splitlines() if line.startswith("FAIL")]
    assert (ended.returncode, "no item is stuck" in failed) == (1, True), ended.stdout + ended.stderr
