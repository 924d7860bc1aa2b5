"""The compose deployment, as far as it can be checked with no Docker engine."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import asyncpg
import pytest
import yaml
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from typer.main import get_command

from cli.embedded.programs import postgres_programs, temporal_program
from cli.embedded.temporal import DYNAMIC_CONFIG
from cli.main import app
from reelgate.inference.onnx import REVISIONS
from reelgate.policy.loading.loader import parse_policy
from reelgate.store.media import open_media_store
from reelgate.store.media.folder import FolderStore
from reelgate.system.settings import EnvSettings, Settings
from tests.e2e.stack.all_settings import all_variables
from tests.support.servers import Postgres, Temporal

ROOT = Path(__file__).parents[3]
COMPOSE = ROOT / "temporal-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text())["services"]
OURS = {name: service for name, service in SERVICES.items() if "build" in service}
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())


@pytest.fixture
def secrets(tmp_path):
    script = shutil.copytree(ROOT / "deploy", tmp_path / "deploy") / "new-env.sh"
    subprocess.run(["sh", script], check=True, capture_output=True)
    first = (tmp_path / ".env").read_text()
    assert subprocess.run(["sh", script], capture_output=True).returncode == 1
    assert (tmp_path / ".env").stat().st_mode & 0o777 == 0o600
    assert (tmp_path / ".env").read_text() == first
    return dict(line.split("=") for line in first.splitlines())


def environment_of(service, secrets):
    def fill(match):
        name, mode, fallback = match.groups()
        return secrets[name] if mode == "?" else fallback

    return {name: re.sub(r"\$\{(\w+):([?-])(.*?)\}", fill, value) for name, value in variables_of(service).items()}


def variables_of(service):
    files = [ROOT / file["path"] for file in service.get("env_file", []) if file.get("required", True)]
    lines = [line for file in files for line in file.read_text().splitlines() if not line.startswith("#")]
    return dict(line.split("=", 1) for line in lines) | service.get("environment", {})


def test_new_env_adds_only_what_is_missing_and_opens_the_mounted_files(tmp_path):
    deploy = shutil.copytree(ROOT / "deploy", tmp_path / "deploy")
    subprocess.run(["chmod", "-R", "go=", deploy], check=True)
    (tmp_path / ".env").write_text("SECRET_KEY=kept")
    subprocess.run(["sh", deploy / "new-env.sh"], check=True)
    lines = (tmp_path / ".env").read_text().splitlines()
    assert lines[0] == "SECRET_KEY=kept"
    wanted = re.findall(r"\$\{(\w+):\?", COMPOSE.read_text() + (deploy / "defaults.env").read_text())
    assert sorted(line.partition("=")[0] for line in lines) == sorted(set(wanted))
    for mounted in re.findall(r"\./(deploy/[^:]+):", COMPOSE.read_text()):
        assert all(path.stat().st_mode & 0o004 for path in [tmp_path / mounted, *(tmp_path / mounted).glob("*")])


def test_compose_lets_the_operators_file_override_every_default(tmp_path, secrets):
    compose = os.environ.get("TEST_COMPOSE_BIN") or shutil.which("docker-compose")
    if not compose:
        pytest.skip("docker-compose is not installed")
    shutil.copy(COMPOSE, tmp_path)

    def resolved(*more):
        command = [compose, "-f", COMPOSE.name, *more, "config"]
        return yaml.safe_load(subprocess.check_output(command, cwd=tmp_path, env={"PATH": os.defpath}))

    config, defaults = resolved(), environment_of(SERVICES["api"], secrets)
    assert config["services"]["api"]["environment"] == defaults
    assert config["networks"]["default"]["ipam"]["config"] == [{"subnet": defaults["FORWARDED_ALLOW_IPS"]}]
    (tmp_path / "deploy/reelgate.env").write_text("".join(f"{name}=mine\n" for name in defaults))
    services = resolved()["services"]
    for name in OURS:
        assert services[name]["environment"] == dict.fromkeys(defaults, "mine")
    with (tmp_path / ".env").open("a") as file:
        file.write("S3_SECRET_KEY=earlier\n")
    services = resolved("-f", "deploy/from-seaweedfs.yml")["services"]
    assert services["copy-media"]["environment"]["REELGATE_MEDIA_DIR"] == defaults["REELGATE_MEDIA_DIR"]
    assert {volume["source"] for volume in services["seaweedfs"]["volumes"]} == {"media"}


@pytest.mark.parametrize(
    ("answers", "entry_point", "checks"), [("0011010001", "sleep 5", 9), ("0" * 999, "true", None)]
)
def test_clamavs_container_ends_when_clamd_stops_answering_or_never_starts(tmp_path, answers, entry_point, checks):
    """Each character of `answers` says whether clamd answers one check."""
    check = tmp_path / "clamdcheck.sh"
    check.write_text(f'#!/bin/sh\necho >>checks\n[ "$(echo {answers} | cut -c "$(wc -l <checks)")" = 1 ]\n')
    check.chmod(0o755)
    variables = {"PATH": f"{tmp_path}{os.pathsep}{os.defpath}", "CLAMD_CHECK_SECONDS": "0.01"}
    command = ["sh", ROOT / "deploy/watch-clamd.sh", *entry_point.split()]
    assert subprocess.run(command, cwd=tmp_path, env=variables, timeout=60).returncode == 1
    assert checks in (None, len((tmp_path / "checks").read_text()))


def test_the_compose_file_fits_the_compose_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", COMPOSE]
    run = subprocess.run(command, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout


def test_our_services_are_given_only_real_settings_and_all_that_they_need(secrets, monkeypatch):
    named = re.findall(
        r"REELGATE_\w+", "".join((ROOT / name).read_text() for name in ("deploy/defaults.env", "Dockerfile"))
    )
    assert set(named) <= all_variables()
    for service in OURS.values():
        environment = environment_of(service, secrets)
        for name, value in environment.items():
            monkeypatch.setenv(name, value)
        assert Settings().secret_key.get_secret_value() == secrets["SECRET_KEY"]
        for name in ("DATABASE_URL", "TEMPORAL_ADDRESS", "CLAMD_ADDRESS"):
            assert re.findall(r"([a-z]+):\d+(?:/|$)", environment[f"REELGATE_{name}"])[0] in SERVICES


def test_our_services_run_real_commands_and_every_queue_has_a_worker():
    commands = [service["command"] for service in OURS.values() if "entrypoint" not in service]
    assert {command[0] for command in commands} <= set(get_command(app).commands)
    assert {command[2] for command in commands if command[0] == "worker"} == {"control", "quick", "long"}


@pytest.mark.parametrize("name", SERVICES)
def test_a_service_is_pinned_watched_on_loopback_and_has_no_default_secret(name):
    service = SERVICES[name]
    assert name in OURS or re.search(r":\d+\.\d+", service["image"])
    assert ("healthcheck" in service) == (service["restart"] == "unless-stopped")
    assert all(port.startswith("127.0.0.1:") for port in service.get("ports", []))
    for variable, value in variables_of(service).items():
        assert ":?" in value or not re.search("PASSWORD|PWD|SECRET|SIGNING|DATABASE_URL", variable), variable
    for source in (volume.partition(":")[0] for volume in service.get("volumes", [])):
        assert (ROOT / source).exists() if "/" in source else source in yaml.safe_load(COMPOSE.read_text())["volumes"]
    for other, wait in service.get("depends_on", {}).items():
        assert (wait["condition"] == "service_healthy") == ("healthcheck" in SERVICES[other])


def test_clamav_takes_the_largest_upload_whole():
    largest = max(parse_policy().formats.max_bytes.values())
    for limit in ("StreamMaxLength", "MaxFileSize", "MaxScanSize"):
        assert int(SERVICES["clamav"]["environment"][f"CLAMD_CONF_{limit}"].removesuffix("M")) * 2**20 >= largest


def test_the_cluster_is_tuned_like_the_embedded_server():
    config = yaml.safe_load((ROOT / "deploy/temporal/dynamic-config.yaml").read_text())
    assert config == {name: [{"value": value}] for name, value in DYNAMIC_CONFIG.items()}


def test_the_image_gets_every_package_and_does_not_run_as_root():
    allowed = {line[1:] for line in (ROOT / ".dockerignore").read_text().splitlines() if line.startswith("!")}
    assert set(PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"]) <= allowed
    assert int(re.findall(r"^USER (\d+)$", (ROOT / "Dockerfile").read_text(), re.MULTILINE)[-1]) > 0


async def test_the_first_start_script_gives_each_service_its_own_databases(tmp_path, secrets):
    with Postgres(tmp_path) as postgres:
        psql = [postgres_programs() / "psql", "-v", "ON_ERROR_STOP=1", "-f", ROOT / "deploy/databases.sql"]
        # The embedded server's superuser has the name that the script gives to Reelgate's role.
        admin = await asyncpg.connect(postgres.url)
        await admin.execute("CREATE ROLE postgres LOGIN SUPERUSER PASSWORD 'x'")
        await admin.close()
        url = f"postgresql://postgres:x@127.0.0.1:{postgres.port}/postgres"
        subprocess.run([*psql[:3], "-c", "ALTER ROLE reelgate RENAME TO embedded", url], check=True)
        subprocess.run([*psql, url], env=environment_of(SERVICES["postgres"], secrets), check=True)

        url = environment_of(SERVICES["api"], secrets)["REELGATE_DATABASE_URL"]
        url = url.replace("postgres:5432", f"127.0.0.1:{postgres.port}")
        migrate = [sys.executable, "-m", "cli", "migrate"]
        variables = {"REELGATE_DATABASE_URL": url, "REELGATE_SECRET_KEY": secrets["SECRET_KEY"]}
        subprocess.run(migrate, env=os.environ | variables, check=True)
        with pytest.raises(asyncpg.InsufficientPrivilegeError):
            await asyncpg.connect(url, database="temporal")


def test_the_namespace_job_can_run_twice(tmp_path):
    with Temporal(tmp_path) as temporal:
        path = f"{temporal_program().parent}{os.pathsep}{os.defpath}"
        variables = {"PATH": path, "HOME": tmp_path, "TEMPORAL_ADDRESS": temporal.address, "TEMPORAL_NAMESPACE": "new"}
        for _ in range(2):
            subprocess.run(["sh", ROOT / "deploy/temporal/namespace.sh"], env=variables, check=True)
        describe = ["temporal", "operator", "namespace", "describe", "--namespace", "new"]
        assert "720h" in subprocess.check_output(describe, env=variables, text=True)


def test_every_service_that_handles_media_shares_a_folder_that_is_synced(secrets, tmp_path, monkeypatch):
    for name in ("api", "control-worker", "quick-worker", "long-worker"):
        environment = environment_of(SERVICES[name], secrets)
        assert "REELGATE_S3_BUCKET" not in environment and "files:/files" in SERVICES[name]["volumes"]
        assert environment["REELGATE_MEDIA_DIR"].startswith("/files/")
    synced = []
    monkeypatch.setattr(os, "fsync", lambda descriptor: synced.append(os.fstat(descriptor).st_ino))
    FolderStore(root := tmp_path / "media").put("items/1/original", COMPOSE)
    assert {path.stat().st_ino for path in (root, *root.glob("items/**"), root / "items/1/original")} <= set(synced)


def test_a_deployment_with_media_in_seaweedfs_starts_only_after_the_copy(seaweed, tmp_path):
    def starts(old, **variables):
        command = ["sh", ROOT / "deploy/check-old-media.sh", old, tmp_path]
        return subprocess.run(command, env={"PATH": os.defpath} | variables, capture_output=True).returncode == 0

    bucket = open_media_store(seaweed.settings())
    bucket.put("items/old/original/media", COMPOSE)
    assert starts(tmp_path / "empty") and starts(seaweed.folder, REELGATE_S3_BUCKET="mine")
    assert not starts(seaweed.folder)
    variables = {"REELGATE_DATABASE_URL": "unused", "REELGATE_SECRET_KEY": "unused" * 6}
    variables |= seaweed.env | {"REELGATE_MEDIA_DIR": str(tmp_path / "media")}
    copy = [sys.executable, ROOT / "deploy/copy_media.py"]
    assert [subprocess.run(copy, env=os.environ | variables).returncode for _ in range(2)] == [0, 1]
    assert starts(seaweed.folder)
    assert (tmp_path / "media/items/old/original/media").read_bytes() == COMPOSE.read_bytes()
    assert dict(FolderStore(tmp_path / "media").list("")).keys() == dict(bucket.list("")).keys()
    bucket.delete_prefix("items/old/")


def test_a_container_empties_its_scratch_folder_and_passes_its_arguments_on(tmp_path):
    (entry_point,) = re.findall(r"^ENTRYPOINT (.*)$", (ROOT / "Dockerfile").read_text(), re.MULTILINE)
    (tmp_path / "upload-left").mkdir()
    command = json.loads(entry_point.replace("/scratch", str(tmp_path)).replace("exec reelgate", "exec printf %s,"))
    assert subprocess.check_output([*command, "keys", "a b"], text=True) == "keys,a b,"
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("file", ["requirements.txt", "requirements-dev.txt"])
def test_the_pins_cover_the_declared_dependencies(file):
    entries = [
        entry.partition("--hash=sha256:") for entry in (ROOT / file).read_text().replace("\\\n", "").splitlines()
    ]
    assert all(digests for _, _, digests in entries), "a pin has no hash: run `make pin`"
    pins = [Requirement(pin.strip()) for pin, _, _ in entries]
    declared = PROJECT["project"]["dependencies"] + PROJECT["project"]["optional-dependencies"]["dev"] * ("dev" in file)
    for wanted in map(Requirement, declared):
        versions = [str(pin.specifier).removeprefix("==") for pin in pins if pin.name == canonicalize_name(wanted.name)]
        assert versions and all(map(wanted.specifier.contains, versions)), f"{wanted}: run `make pin`"


def test_every_default_model_from_the_hub_is_pinned_to_a_commit():
    all_variables()
    defaults = [field.default for group in EnvSettings.__subclasses__() for field in group.model_fields.values()]
    names = {value for value in defaults if isinstance(value, str) and re.fullmatch(r"[\w.-]+/[\w.-]+", value)}
    assert names and names <= set(REVISIONS)


def test_the_manual_lists_every_setting_and_no_other():
    assert (
        set(re.findall(r"REELGATE_[A-Z0-9_]*[A-Z0-9]\b", (ROOT / "docs/operations.md").read_text())) == all_variables()
    )
