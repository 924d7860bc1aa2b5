"""`reelgate doctor`: what is missing or unreachable, and how to fix it. It starts nothing and downloads nothing."""

import typer

from cli.target import DataDir


def doctor(data_dir: DataDir = None) -> None:
    """Say what is missing or unreachable, and how to fix it."""
    import os

    # The hub's library reads this as it is imported.
    os.environ["HF_HUB_OFFLINE"] = "1"

    from cli.doctor.checks import examine
    from cli.doctor.report import Report

    report = Report()
    examine(data_dir, report)
    if report.failed:
        raise typer.Exit(1)
