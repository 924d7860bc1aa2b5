"""`reelgate import`: back-fill a library."""

from pathlib import Path
from typing import Annotated

import typer

from cli.commands.session import with_services
from cli.target import DataDir
from reelgate.domain.enums import Surface


def import_items(
    source: Annotated[
        Path,
        typer.Argument(
            help="A batch file (CSV or JSON lines), which may also have `media_url`, `created_at` and a past "
            "`decision`; or a folder with a folder of files for each creator."
        ),
    ],
    creator_id: Annotated[
        str | None, typer.Option(metavar="ID", help="For rows that name none, or for every file in the folder.")
    ] = None,
    surface: Annotated[
        Surface, typer.Option(metavar="NAME", parser=Surface, help="For items that name none.")
    ] = Surface.REEL,
    date_format: Annotated[
        str | None, typer.Option(metavar="FORMAT", help="How dates are written, such as '%d/%m/%Y %H:%M'.")
    ] = None,
    max_waiting: Annotated[
        int, typer.Option(metavar="N", min=1, help="Pause while this many items wait for a scan.")
    ] = 100,
    notices: Annotated[
        bool, typer.Option(help="Tell creators when the import's scan removes, holds or limits a post.")
    ] = True,
    as_json: Annotated[bool, typer.Option("--json", help="Print each row's result, with the item's id.")] = False,
    data_dir: DataDir = None,
) -> None:
    """Scan items that you have already published, at low priority. What the scan finds gives no strike.

    Run it again to resume: an item that is already there is skipped.
    """
    from cli.commands.imports.rows import rows_of
    from cli.commands.imports.run import Import

    rows = rows_of(source, {"creator_id": creator_id, "surface": surface}, date_format)
    counts = with_services(
        data_dir, lambda services: Import(services, max_waiting, as_json, notices).run(rows), create=True
    )
    summary = f"{counts['imported']} imported, {counts['skipped']} already there, {counts['failed']} failed."
    typer.echo(summary, err=as_json)
    if counts["failed"]:
        raise typer.Exit(1)
