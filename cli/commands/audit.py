"""`reelgate audit`."""

from pathlib import Path
from typing import Annotated

import typer

from cli.commands.session import operator, reading, with_services
from cli.target import DataDir

app = typer.Typer(name="audit", help="The audit trail and the evidence.", no_args_is_help=True)


@app.command()
def verify(
    anchor: Annotated[str | None, typer.Option(help="A head that an earlier run printed.")] = None,
    data_dir: DataDir = None,
) -> None:
    """Find edited or missing rows. Exits with 1 if there are any."""
    from reelgate.store import audit

    result = reading(data_dir, lambda session: audit.verify(session, anchor))
    if result.faults:
        typer.echo("\n".join(["The audit trail was tampered with.", *result.faults]))
        raise typer.Exit(1)
    expired = f", and the rows of {result.expired} deleted items or accounts have expired" if result.expired else ""
    typer.echo(f"The audit trail is intact: {result.rows} rows{expired}. Its head is {result.head}")


@app.command()
def export(item_id: str, output: Annotated[Path, typer.Option("--output", "-o")], data_dir: DataDir = None) -> None:
    """Write an item's evidence as one ZIP file. Confidential evidence needs a senior's key and the API."""
    from reelgate.moderation.review.evidence_export import export_evidence

    with_services(data_dir, lambda services: export_evidence(services, operator(), item_id, output))
    typer.echo(f"Wrote {output}.")
