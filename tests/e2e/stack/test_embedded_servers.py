import os
import shutil
import subprocess
from datetime import timedelta
from pathlib import Path

import asyncpg
import psutil
import pytest
from temporalio.api.workflowservice.v1 import DescribeNamespaceRequest
from temporalio.client import Client

from cli.embedded.folder import DataFolder
from cli.embedded.ports import free_port
from cli.embedded.process import Child, is_alive
from migrations.runner import upgrade
from reelgate.domain.errors import Conflict, Invalid, Unavailable
from tests.support.servers import Postgres, Temporal


class Sleeper(Child):
    def __init__(self, folder):
        super().__init__("sleeper", folder)

    def _launch(self):
        self._spawn(["sleep", "600"])


async def fetch(url, query):
    connection = await asyncpg.connect(url)
    try:
        return await connection.fetchval(query)
    finally:
        await connection.close()


async def test_postgres_wants_its_password_and_keeps_a_commit_through_a_kill(tmp_path):
    with Postgres(tmp_path / ("long name? #" * 12)) as postgres:
        await fetch(postgres.url, "CREATE TABLE kept AS SELECT 7 AS number")
        postgres.kill()
        postgres.start()
        assert await fetch(postgres.url, "SELECT number FROM kept") == 7
        with pytest.raises(asyncpg.InvalidPasswordError):
            await fetch(postgres.url.replace("only-for-tests", "mistyped"), "SELECT 1")


def test_a_folder_of_another_postgres_version_is_refused_untouched(tmp_path):
    data = tmp_path / "postgres" / "data"
    data.mkdir(parents=True)
    (data / "PG_VERSION").write_text("17\n")
    with pytest.raises(Conflict, match="written by Postgres 17, and this Reelgate runs Postgres 18"):
        Postgres(tmp_path).start()
    assert [path.name for path in data.iterdir()] == ["PG_VERSION"]


async def test_temporal_keeps_workflows_through_a_kill_and_histories_for_30_days(tmp_path):
    with Temporal(tmp_path / "odd name? #") as temporal:
        client = await Client.connect(temporal.address)
        started = await client.start_workflow("Waiting", id="kept", task_queue="nobody")
        temporal.kill()
        temporal.start()
        client = await Client.connect(temporal.address)
        namespace = await client.workflow_service.describe_namespace(DescribeNamespaceRequest(namespace="default"))

        assert (await client.get_workflow_handle("kept").describe()).run_id == started.result_run_id
        assert namespace.config.workflow_execution_retention_ttl.ToTimedelta() == timedelta(days=30)

        rival = Temporal(tmp_path / "rival")
        rival.port, rival.ui_port = temporal.port, free_port()
        with pytest.raises(Unavailable, match="temporal did not start"):
            rival.start()


def test_a_child_of_an_earlier_run_is_ended_but_not_through_a_copy_of_its_folder(tmp_path):
    with Sleeper(tmp_path / "original") as earlier:
        shutil.copytree(tmp_path / "original", tmp_path / "copy")
        Sleeper(tmp_path / "copy").kill()
        assert earlier.running
        Sleeper(tmp_path / "original").kill()
        assert not earlier.running


def test_a_process_that_took_over_a_recorded_id_is_left_alone(tmp_path):
    with subprocess.Popen(["sleep", "600"]) as stranger:
        try:
            (tmp_path / "sleeper.pid").write_text(f"{stranger.pid} some other birth")
            Sleeper(tmp_path).kill()
            assert is_alive(psutil.Process(stranger.pid))
        finally:
            stranger.kill()


def test_a_data_folder_is_private_and_keeps_its_own_secrets(tmp_path):
    (tmp_path / "data").mkdir(mode=0o755)
    first, again, other = (DataFolder(tmp_path / name).postgres(1).url for name in ("data", "data", "other"))

    assert first == again != other
    assert (tmp_path / "data").stat().st_mode & 0o777 == 0o700
    assert (tmp_path / "data" / "secrets.json").stat().st_mode & 0o777 == 0o600


def test_a_folder_that_cannot_be_ours_is_refused_with_the_reason(tmp_path):
    (tmp_path / "postgres").mkdir()
    with pytest.raises(Conflict, match=r"no secrets\.json"):
        DataFolder(tmp_path)
    (tmp_path / "file").touch()
    with pytest.raises(Invalid, match="cannot be used as the data folder"):
        DataFolder(tmp_path / "file" / "data")


@pytest.mark.parametrize(
    ("server", "variable"), [(Postgres, "REELGATE_POSTGRES_BIN"), (Temporal, "REELGATE_TEMPORAL_BIN")]
)
def test_a_setting_that_names_no_program_is_refused_by_name(server, variable, tmp_path, monkeypatch):
    monkeypatch.setenv(variable, str(tmp_path))
    with pytest.raises(Invalid, match=f"{variable}: .* is not a program"):
        server(tmp_path).start()


async def test_debians_postgres_serves_a_folder_when_it_is_named(tmp_path, monkeypatch):
    program = next(Path("/usr/lib/postgresql").glob("*/bin/postgres"), None)
    if program is None:
        pytest.skip("Debian's Postgres is not installed (Debian: postgresql)")
    monkeypatch.setenv("REELGATE_POSTGRES_BIN", str(program.parent))
    with Postgres(tmp_path) as postgres:
        await upgrade(postgres.url)
        assert (await fetch(postgres.url, "SHOW server_version")).startswith(program.parents[1].name)
        assert await fetch(postgres.url, "SELECT lower('É')") == "é"


@pytest.mark.skipif(not os.environ.get("REELGATE_POSTGRES_BIN"), reason="no other build of the servers is named")
async def test_other_builds_take_over_the_folders_that_the_wheels_wrote(tmp_path, monkeypatch):
    with monkeypatch.context() as wheels:
        for variable in ("REELGATE_POSTGRES_BIN", "REELGATE_TEMPORAL_BIN"):
            wheels.delenv(variable, raising=False)
        with Postgres(tmp_path) as postgres, Temporal(tmp_path) as temporal:
            await fetch(postgres.url, "CREATE TABLE kept AS SELECT 7 AS number")
            await (await Client.connect(temporal.address)).start_workflow("Waiting", id="kept", task_queue="nobody")
    with Postgres(tmp_path) as postgres, Temporal(tmp_path) as temporal:
        assert await fetch(postgres.url, "SELECT number FROM kept") == 7
        assert (await (await Client.connect(temporal.address)).get_workflow_handle("kept").describe()).id == "kept"
