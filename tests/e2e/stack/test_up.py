import json
import re
import shutil
import socket
import subprocess

import psutil
import pytest

from cli.embedded import pictures
from cli.embedded.process import is_alive
from tests.e2e.stack.running import Up, clean_environment, reelgate
from tests.e2e.stack.waiting import until, until_gone


def test_a_newcomer_sees_one_sample_published_one_held_and_one_rejected(first_run):
    assert first_run[2] == ["publish", "hold", "reject"]


def test_the_printed_curl_line_gets_a_verdict(up, first_run):
    line = re.findall(r"^ +(curl .*)$", first_run[1], re.MULTILINE)[0]
    reply = subprocess.check_output(line, shell=True, env=clean_environment(no_proxy="*"), stderr=subprocess.DEVNULL)
    assert json.loads(reply)["outcome"] == "publish"


def test_everything_listens_on_loopback_and_logs_no_secret(up):
    sockets = [socket for child in psutil.Process(up.process.pid).children() for socket in child.net_connections()]
    assert {socket.laddr.ip for socket in sockets if socket.status == psutil.CONN_LISTEN} == {"127.0.0.1"}
    logs = (up.cwd / "stderr").read_text()
    assert not [
        secret for secret in [up.key, *json.loads((up.data / "secrets.json").read_text()).values()] if secret in logs
    ]


def test_a_second_up_on_the_folder_is_refused_and_the_first_goes_on(up):
    second = reelgate("up", "--data-dir", up.data)
    assert (second.returncode, "already running" in second.stderr, up.url in second.stderr) == (1, True, True)
    assert up.is_ready()


def test_the_doctor_finds_a_running_stack_well(up):
    doctor = reelgate("doctor", "--data-dir", up.data)
    assert doctor.returncode == 0, doctor.stdout
    assert {"Schema", "Workers", "API", "Models"} <= set(re.findall(r"^ok +(\w+)", doctor.stdout, re.MULTILINE))


def test_children_that_die_are_restarted_and_serve_again(up):
    victims = {word: up.child(word) for word in ("api", "postgres", "temporal")}
    for victim in victims.values():
        victim.kill()
    until(lambda: all(up.child(word) not in (None, victim) for word, victim in victims.items()))
    until(up.is_ready)
    item = up.submit(pictures.landscape(), creator_id="after-restart")
    until(lambda: up.item(item["id"])["state"] == "active", seconds=120)


def test_after_kill_9_it_starts_again_with_its_data_and_sigterm_leaves_nothing(up):
    item = up.submit(creator_id="before-kill", caption="Good morning")
    old = up.descendants()
    # A stopped child cannot notice that its parent died, so the next run has to end it.
    up.child("api").suspend()
    up.process.kill()
    up.process.wait()

    (policy := up.cwd / "ours.yaml").write_text("reports: {daily_cap: 20}\n")
    up.start("--samples", "--policy", str(policy))
    until_gone(*old)
    assert reelgate("policy", "show", "--changes", "--data-dir", up.data).stdout.endswith(policy.read_text())
    assert up.item(item["id"])["outcome"] == "publish"
    assert up.sample_outcomes() == [] and up.key not in up.output

    new = up.descendants()
    up.process.terminate()
    assert up.process.wait(120) == 0
    assert not [process for process in new if is_alive(process)]


def test_a_port_that_was_asked_for_and_is_taken_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = reelgate("up", "--port", taken.getsockname()[1], cwd=tmp_path)
    assert run.returncode == 1
    assert re.fullmatch(r"Error: Port \d+ is in use.*--port\.\n", run.stderr)


@pytest.mark.slow
def test_a_backup_taken_while_running_restores_open_cases_without_temporal(up, tmp_path):
    held = up.submit(pictures.skyline(), creator_id="before-backup", surface="portfolio")
    moderator = reelgate("keys", "create", "--role", "moderator", "--name", "mo", "--data-dir", up.data).stdout.strip()
    assert reelgate("database", "dump", tmp_path / "dump", "--data-dir", up.data).returncode == 0

    with Up(tmp_path) as restored:
        shutil.copytree(up.data / "media", restored.data / "media")
        shutil.copy(up.data / "secrets.json", restored.data)
        assert reelgate("database", "restore", tmp_path / "dump", "--data-dir", restored.data).returncode == 0
        restored.key = moderator
        restored.start()
        restored.request(
            "POST", f"/v1/cases/{held['case']['id']}/decision", json={"action": "approve"}
        ).raise_for_status()
        until(lambda: restored.item(held["id"])["state"] == "active", seconds=120)
