"""The data folder: everything that one machine's Reelgate keeps, private to its user."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from filelock import FileLock, Timeout
from pydantic import BaseModel, ValidationError

from cli.embedded.postgres import PostgresServer
from reelgate.domain.errors import Conflict, Invalid
from reelgate.system.settings import Settings


def folder_path(data_dir: Path | None) -> Path:
    return (data_dir or Path(".reelgate")).expanduser().resolve()


def has_database(path: Path) -> bool:
    return (path / "postgres" / "data").exists()


class _Secrets(BaseModel):
    database_password: str
    secret_key: str


class Addresses(BaseModel):
    """Where a running `up` listens. Other commands read this from the data folder."""

    postgres_port: int
    temporal_address: str = "127.0.0.1:7233"
    temporal_ui_url: str = ""
    port: int = 8000


class DataFolder:
    """Opening one creates it. Whoever holds `postgres_lock` runs its Postgres, and says where in `addresses`."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.run = self.path / "run"
        self.scratch = self.path / "scratch"
        self.up_lock = FileLock(self.run / "up.lock", thread_local=False)
        self.postgres_lock = FileLock(self.run / "postgres.lock", thread_local=False)
        self._addresses = self.run / "addresses.json"
        try:
            self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._refuse_foreign_folder()
            self.path.chmod(0o700)
            for folder in (self.run, self.scratch):
                folder.mkdir(mode=0o700, exist_ok=True)
            with FileLock(self.run / "secrets.lock"):
                self._secrets = self._load_secrets()
        except OSError as error:
            raise Invalid(f"{self.path} cannot be used as the data folder: {error.strerror}.") from error

    @property
    def addresses(self) -> Addresses | None:
        with suppress(FileNotFoundError):
            return Addresses.model_validate_json(self._addresses.read_bytes())
        return None

    def write_addresses(self, addresses: Addresses) -> None:
        _write_privately(self._addresses, addresses.model_dump_json())

    def clear_addresses(self) -> None:
        self._addresses.unlink(missing_ok=True)

    def postgres(self, port: int) -> PostgresServer:
        return PostgresServer(self.path / "postgres", port, self._secrets.database_password)

    def environment(self, addresses: Addresses) -> dict[str, str]:
        """The variables that tie a process to this folder. An empty one hides the user's own."""
        variables = {name: "" for name in Settings.model_fields if name.startswith(("temporal_", "s3_"))}
        variables |= {
            "database_url": self.postgres(addresses.postgres_port).url,
            "secret_key": self._secrets.secret_key,
            "temporal_address": addresses.temporal_address,
            "temporal_ui_url": addresses.temporal_ui_url,
            "media_dir": str(self.path / "media"),
            "scratch_dir": str(self.scratch),
            "host": "127.0.0.1",
            "port": str(addresses.port),
            "public_url": os.environ.get("REELGATE_PUBLIC_URL") or f"http://127.0.0.1:{addresses.port}",
            "review_sample": os.environ.get("REELGATE_REVIEW_SAMPLE") or "false",
        }
        return {f"REELGATE_{name.upper()}": value for name, value in variables.items()}

    def settings(self, addresses: Addresses) -> Settings:
        values = {name.removeprefix("REELGATE_").lower(): value for name, value in self.environment(addresses).items()}
        return Settings(**{name: value or Settings.model_fields[name].default for name, value in values.items()})  # type: ignore[arg-type]

    def _refuse_foreign_folder(self) -> None:
        """New secrets would not open an old database, and `up` empties the scratch folder, so it must be ours."""
        names = {path.name for path in self.path.iterdir()}
        if "secrets.json" not in names and "postgres" in names:
            raise Conflict(f"{self.path} has a database but no secrets.json. Restore that file from a backup.")
        if "secrets.json" not in names and any(self.scratch.glob("*")):
            raise Conflict(f"{self.path} is not a Reelgate data folder, and has a scratch folder of its own.")

    def _load_secrets(self) -> _Secrets:
        file = self.path / "secrets.json"
        if not file.exists():
            fresh = _Secrets(database_password=secrets.token_hex(24), secret_key=secrets.token_hex(32))
            _write_privately(file, fresh.model_dump_json(indent=2))
        try:
            return _Secrets.model_validate_json(file.read_bytes())
        except ValidationError:
            raise Conflict(f"{file} is damaged. Restore it from a backup.") from None


def try_lock(lock: FileLock, seconds: float = 0) -> bool:
    try:
        lock.acquire(timeout=seconds)
    except Timeout:
        return False
    return True


def _write_privately(file: Path, text: str) -> None:
    draft = file.with_suffix(".new")
    draft.touch(mode=0o600)
    with draft.open("w") as stream:
        stream.write(text)
        stream.flush()
        os.fsync(stream.fileno())
    draft.replace(file)
