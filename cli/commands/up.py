"""`reelgate up`."""

from pathlib import Path
from typing import Annotated

import typer

from cli.target import DataDir


def up(
    data_dir: DataDir = None,
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="The API's port.", show_default="8000, or a free one")
    ] = None,
    temporal_port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="Temporal's port.", show_default="7233, or a free one")
    ] = None,
    policy: Annotated[
        Path | None, typer.Option(help="A YAML file of what differs from the default policy.", dir_okay=False)
    ] = None,
    samples: Annotated[bool, typer.Option("--samples", help="On a new folder, submit three harmless items.")] = False,
) -> None:
    """Run everything on this machine, on loopback: Postgres, Temporal, the workers and the API."""
    from cli.embedded.folder import DataFolder, folder_path
    from cli.embedded.startup import Options, run_stack

    run_stack(DataFolder(folder_path(data_dir)), Options(port, temporal_port, policy, samples))
