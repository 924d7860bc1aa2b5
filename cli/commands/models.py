"""`reelgate models`."""

import typer

app = typer.Typer(help="The detectors' models.", no_args_is_help=True)


@app.command()
def fetch() -> None:
    """Download and load every model once, so that later runs need no network."""
    from reelgate.scanning.scanner import Scanner

    Scanner().warm(lambda step: typer.echo(f"    model: {step}", err=True))
    typer.echo("The models are ready.", err=True)
