"""Which Reelgate a command works on: a data folder, or the services that `REELGATE_*` variables name."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from reelgate.system.settings import Settings

DataDir = Annotated[
    Path | None,
    typer.Option("--data-dir", help="The folder that holds all state.", show_default=".reelgate", file_okay=False),
]
_ELSEWHERE = "To work on an existing Reelgate, pass its --data-dir or set REELGATE_DATABASE_URL."


def uses_outside_services(data_dir: Path | None) -> bool:
    return data_dir is None and bool(os.environ.get("REELGATE_DATABASE_URL"))


@contextmanager
def settings_for(data_dir: Path | None, *, create: bool = False) -> Iterator["Settings"]:
    """A data folder's database is running and migrated while the context is open. `create` allows a new folder."""
    from cli.embedded.folder import Addresses, DataFolder, folder_path, has_database, try_lock
    from cli.embedded.ports import free_port
    from reelgate.domain.errors import NotFound
    from reelgate.system.settings import Settings

    if uses_outside_services(data_dir):
        yield Settings()
        return

    path = folder_path(data_dir)
    is_new = not has_database(path)
    if is_new and not create:
        raise NotFound(f"{path} has no database. {_ELSEWHERE}")
    folder = DataFolder(path)
    while not try_lock(folder.postgres_lock, seconds=0.1):
        if addresses := folder.addresses:
            yield folder.settings(addresses)
            return
    try:
        from migrations.runner import migrate

        folder.clear_addresses()
        with folder.postgres(free_port()) as postgres:
            migrate(postgres.url)
            if is_new:
                typer.echo(f"Made a new data folder, {path}. No server is running on it. {_ELSEWHERE}", err=True)
            # A port on which nothing listens: the usual one may belong to some other Temporal.
            yield folder.settings(Addresses(postgres_port=postgres.port, temporal_address=f"127.0.0.1:{free_port()}"))
    finally:
        folder.postgres_lock.release()
