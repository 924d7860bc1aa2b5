"""The commands that each run one part, against the services that `REELGATE_*` variables name."""

from enum import StrEnum
from typing import Annotated

import typer


class TaskQueue(StrEnum):
    CONTROL = "control"
    QUICK = "quick"
    LONG = "long"


def api() -> None:
    """Serve the HTTP API and the dashboard."""
    from reelgate.system.settings import Settings

    settings = Settings()

    from api.app import serve

    serve(settings)


def worker(
    queue: Annotated[list[TaskQueue] | None, typer.Option(help="Repeat it for several.", show_default="all")] = None,
) -> None:
    """Run workflows (control), scans of text and pictures (quick), or scans of video and audio (long)."""
    from reelgate.system.settings import Settings

    settings = Settings()

    from workers.run import run_workers

    run_workers(settings, [name.value for name in dict.fromkeys(queue or TaskQueue)])


def migrate() -> None:
    """Bring the database's schema up to date. Safe to run again, or from several machines at once."""
    from migrations import runner
    from reelgate.system.settings import Settings

    runner.migrate(Settings().database_url.get_secret_value())
    typer.echo("The database is up to date.")
