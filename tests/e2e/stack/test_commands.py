import subprocess
import sys
from importlib.metadata import version

import pytest
from typer.testing import CliRunner

from cli.embedded.ports import free_port
from cli.main import app
from tests.e2e.stack.running import reelgate


def test_the_command_starts_without_loading_models_or_drivers():
    heavy = {"numpy", "onnxruntime", "av", "sqlalchemy", "temporalio", "fastapi", "boto3"}
    loaded = subprocess.check_output([sys.executable, "-c", "import sys, cli.main; print(*sys.modules)"], text=True)
    assert not heavy & set(loaded.split())


def test_bad_settings_are_named_with_no_traceback_and_no_value():
    run = reelgate("api", REELGATE_SECRET_KEY="too-short-a-secret")
    assert run.returncode == 1
    assert "REELGATE_DATABASE_URL is not set" in run.stderr
    assert "REELGATE_SECRET_KEY is not valid" in run.stderr
    assert "Traceback" not in run.stderr and "too-short-a-secret" not in run.stderr


def test_the_version_is_printed_and_a_flag_takes_no_value_in_the_help():
    assert CliRunner().invoke(app, ["--version"]).stdout == f"reelgate {version('reelgate')}\n"
    shown = CliRunner().invoke(app, ["policy", "replay", "--help"]).stdout
    assert "--json" in shown and "bool" not in shown


@pytest.mark.parametrize("command", ["keys list", "policy show", "audit verify", "database dump file"])
def test_a_command_that_only_reads_refuses_a_missing_data_folder(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("REELGATE_DATABASE_URL", raising=False)
    assert "has no database. To work on an existing" in str(CliRunner().invoke(app, command).exception)
    assert list(tmp_path.iterdir()) == []


def test_a_key_can_be_made_in_a_new_folder_with_nothing_running(tmp_path):
    run = reelgate("keys", "create", "--role", "app", "--name", "backend", cwd=tmp_path)
    assert (run.returncode, len(run.stdout.split())) == (0, 1), run.stderr
    assert f"Made a new data folder, {tmp_path / '.reelgate'}" in run.stderr
    assert (tmp_path / ".reelgate/postgres/data/PG_VERSION").exists()
    assert not (tmp_path / ".reelgate/postgres/data/postmaster.pid").exists()


def test_the_doctor_names_each_thing_that_is_missing_and_its_remedy(tmp_path):
    run = reelgate(
        "doctor",
        REELGATE_DATABASE_URL=f"postgresql://reelgate:hidden-password@127.0.0.1:{free_port()}/reelgate",
        REELGATE_SECRET_KEY="s" * 32,
        REELGATE_TEMPORAL_ADDRESS=f"127.0.0.1:{free_port()}",
        REELGATE_CLAMD_ADDRESS=str(tmp_path / "clamd.sock"),
        REELGATE_MODEL_DIR=str(tmp_path / "models"),
        HF_HUB_CACHE=str(tmp_path / "hub"),
    )
    failed = [line[6:20].strip() for line in run.stdout.splitlines() if line.startswith("FAIL")]
    assert (run.returncode, failed) == (1, ["Postgres", "Media store", "Temporal", "Models", "ClamAV"])
    assert "reelgate models fetch" in run.stdout
    assert "hidden-password" not in run.stdout + run.stderr


def test_a_failed_restore_leaves_no_database_and_an_existing_one_is_never_replaced(tmp_path):
    (tmp_path / "notes.txt").write_text("This is not a dump.\n" * 100)
    failed = reelgate("database", "restore", "notes.txt", cwd=tmp_path)
    assert failed.returncode == 1 and "notes.txt could not be restored" in failed.stderr
    assert "has no database" in reelgate("database", "dump", "dump", cwd=tmp_path).stderr

    (tmp_path / ".reelgate/postgres/data").mkdir(parents=True)
    assert "already has a database" in reelgate("database", "restore", "notes.txt", cwd=tmp_path).stderr
    assert (tmp_path / ".reelgate/postgres/data").exists()
