"""The `reelgate` command. Each command imports what it needs when it runs, so that the others start quickly."""

import sys

import typer

from cli import admin, database, doctor, evaluate, models, parts, scan, up
from cli.refusals import refusal

app = typer.Typer(
    help="A self-hosted moderation backend for short-video and creator platforms.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(up.up)
app.command()(scan.scan)
app.command()(parts.api)
app.command()(parts.worker)
app.command()(parts.migrate)
app.command()(evaluate.evaluate)
app.command()(doctor.doctor)
app.add_typer(database.app, name="database")
app.add_typer(models.app, name="models")
admin.register(app)


@app.callback()
def _before_any_command() -> None:
    from reelgate.logs import configure_logging

    configure_logging()


def main() -> None:
    try:
        app(prog_name="reelgate")
    except Exception as error:
        if (message := refusal(error)) is None:
            raise
        typer.echo(f"Error: {message}", err=True)
        sys.exit(1)
