"""`reelgate database`: a data folder's Postgres as one file, for backups and for moving to a new major version."""

import subprocess
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from cli.target import DataDir, settings_for
from reelgate.domain.errors import Conflict, Invalid

app = typer.Typer(help="Dump and restore a data folder's database.", no_args_is_help=True)


@app.command()
def dump(file: Annotated[Path, typer.Argument(dir_okay=False)], data_dir: DataDir = None) -> None:
    """Write the database to FILE in pg_dump's custom format, whether or not `reelgate up` is running."""
    from cli.embedded.folder import folder_path

    path = folder_path(data_dir)
    draft = file.with_name(f"{file.name}.unfinished")
    try:
        draft.touch(mode=0o600)
    except OSError as error:
        raise Invalid(f"{file} cannot be written: {error.strerror}.") from error
    try:
        with settings_for(path) as settings:
            url = settings.database_url.get_secret_value()
            _run("pg_dump", url, "--format=custom", f"--file={draft}", failure=f"{file} was not written.")
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)
    typer.echo(f"Wrote {file}. Now copy media/ and secrets.json from {path}.")


@app.command()
def restore(file: Annotated[Path, typer.Argument(exists=True, dir_okay=False)], data_dir: DataDir = None) -> None:
    """Load FILE into a data folder that has no database yet."""
    import shutil

    from cli.embedded.folder import DataFolder, folder_path, has_database, try_lock
    from cli.embedded.ports import free_port
    from reelgate.store.vector_index import needs_pgvector

    folder = DataFolder(folder_path(data_dir))
    if not try_lock(folder.postgres_lock) or has_database(folder.path):
        raise Conflict(f"{folder.path} already has a database. Restore into a new folder.")
    postgres = folder.postgres(free_port())
    try:
        with postgres, tempfile.NamedTemporaryFile("w") as wanted:
            path, failure = str(file.absolute()), f"{file} could not be restored as a database dump."
            # This server may lack pgvector. Where it has it, the next start adds it and builds the index.
            entries = _run("pg_restore", postgres.url, "--list", path, failure=failure).splitlines(keepends=True)
            wanted.writelines(entry for entry in entries if not needs_pgvector(entry))
            wanted.flush()
            options = ["--single-transaction", "--no-owner", "--no-acl", f"--use-list={wanted.name}"]
            _run("pg_restore", postgres.url, *options, path, failure=failure)
    except BaseException:
        # An empty database would pass for a restored one.
        shutil.rmtree(postgres.folder, ignore_errors=True)
        raise
    typer.echo(f"Restored the database of {folder.path}.")


def _run(program: str, url: str, *arguments: str, failure: str) -> str:
    from urllib.parse import urlsplit

    from cli.embedded.programs import postgres_programs

    # Other users can read a process's arguments, but not its environment.
    password = urlsplit(url).password or ""
    command = [str(postgres_programs() / program), f"--dbname={url.replace(f':{password}@', '@')}", *arguments]
    run = subprocess.run(command, env={"PGPASSWORD": password}, capture_output=True, text=True, errors="replace")
    if run.returncode:
        raise Invalid(f"{failure} {run.stderr.strip()}")
    return run.stdout
