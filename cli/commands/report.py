"""`reelgate report`."""

import sys
from typing import Annotated

import typer

from cli.commands.session import with_services
from cli.target import DataDir


def report(month: Annotated[str, typer.Option(metavar="YYYY-MM", help="In UTC.")], data_dir: DataDir = None) -> None:
    """Print a month's transparency report as CSV."""
    from reelgate.moderation.figures.period import Period
    from reelgate.moderation.figures.transparency import as_csv, transparency_report

    period = Period.month(month)
    rows = with_services(data_dir, lambda services: transparency_report(services, period))
    sys.stdout.buffer.write(as_csv(rows, period).encode())
