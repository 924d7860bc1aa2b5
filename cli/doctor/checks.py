"""What `reelgate doctor` looks at, in order."""

import asyncio
import shutil
from pathlib import Path

from cli.doctor import services
from cli.doctor.report import Note, Report
from cli.embedded.folder import DataFolder, folder_path, has_database, try_lock
from cli.embedded.programs import postgres_major, postgres_programs, temporal_program
from cli.target import uses_outside_services
from reelgate.detectors.malware.clamd import Clamd
from reelgate.detectors.malware.detector import MalwareSettings
from reelgate.domain.errors import StorageFull
from reelgate.system.settings import Settings

_MIN_FREE_BYTES = 2**30


def examine(data_dir: Path | None, report: Report) -> None:
    if not uses_outside_services(data_dir):
        _examine_folder(folder_path(data_dir), report)
    elif report.check("Settings", _settings):
        _examine_services(Settings(), report)
    report.check(
        "Models", _models, "Run `reelgate models fetch` with a network, or copy its caches from a machine that did."
    )
    report.check("ClamAV", _clamd, "Start clamd or correct REELGATE_CLAMD_ADDRESS. Until then the malware check fails.")


def _examine_folder(path: Path, report: Report) -> None:
    report.check("Servers", _embedded_servers)
    report.check("Disk", lambda: _free_space(path), "Free some space, or choose another --data-dir.")
    if not report.check("Data folder", lambda: _data_folder(path)):
        return
    folder = DataFolder(path)
    if report.check("reelgate up", lambda: _running(folder)) and (addresses := folder.addresses):
        settings = folder.settings(addresses)
        _examine_services(settings, report)
        report.check("API", lambda: services.api(addresses.port), "See the messages of `reelgate up`.")


def _examine_services(settings: Settings, report: Report) -> None:
    remedy = "Start Postgres, or correct REELGATE_DATABASE_URL."
    reached = report.check("Postgres", lambda: asyncio.run(services.postgres(settings)), remedy)
    migrated = reached and report.check("Schema", lambda: asyncio.run(services.schema(settings)))
    if migrated:
        report.check("Policy", lambda: asyncio.run(services.policy(settings)))
        report.check("pgvector", lambda: asyncio.run(services.sight(settings)))
    report.check(
        "Media store",
        lambda: services.media_store(settings),
        "Check the REELGATE_S3_* settings and that the bucket exists, or REELGATE_MEDIA_DIR and its permissions.",
    )
    remedy = "Start Temporal 1.31 or later and create the namespace, or correct the REELGATE_TEMPORAL_* settings."
    report.check("Temporal", lambda: asyncio.run(services.temporal(settings)), remedy)
    if migrated:
        report.check("Workers", lambda: asyncio.run(services.workers(settings)))


def _settings() -> str:
    Settings()
    return "from REELGATE_* variables"


def _embedded_servers() -> str:
    return f"Postgres {postgres_major()} in {postgres_programs()}\nTemporal at {temporal_program()}"


def _free_space(path: Path) -> str:
    free = shutil.disk_usage(next(folder for folder in (path, *path.parents) if folder.exists())).free
    if free < _MIN_FREE_BYTES:
        raise StorageFull(f"Only {free / 2**20:.0f} MiB are free.")
    return f"{free / 2**30:.0f} GiB free"


def _data_folder(path: Path) -> str:
    if not has_database(path):
        raise Note(f"{path} has no database yet. `reelgate up` creates one.")
    DataFolder(path).postgres(0).refuse_other_version()
    return str(path)


def _running(folder: DataFolder) -> str:
    if try_lock(folder.up_lock):
        folder.up_lock.release()
        raise Note("It is not running on this folder, so its services were not examined.")
    if not folder.addresses:
        raise Note("It is starting or stopping. Ask again in a moment.")
    return "running"


def _models() -> str:
    from reelgate.scanning.scanner import Scanner

    Scanner().warm(lambda _step: None)
    return "all load with no network"


def _clamd() -> str:
    address = MalwareSettings().clamd_address
    if not address:
        raise Note("Files are not scanned for malware. Run clamd and set REELGATE_CLAMD_ADDRESS.")
    return f"{Clamd(address, timeout=10).version()} at {address}"
