"""The `reelgate` command. Each command imports what it needs when it runs, so that the others start quickly."""

import sys
from typing import Annotated

import typer

from cli import doctor
from cli.commands import audit, banks, database, keys, models, policy, report, serve, up, users, webhooks
from cli.commands.evaluate import evaluate
from cli.commands.imports.command import import_items
from cli.commands.scan import scan
from cli.errors import error_message

app = typer.Typer(
    help="A self-hosted moderation backend for short-video and creator platforms.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    # Typer's boxed help shows each flag as if it took a <bool>.
    rich_markup_mode=None,
    context_settings={"max_content_width": 120},
)
app.command()(up.up)
app.command()(scan.scan)
app.command()(serve.api)
app.command()(serve.worker)
app.command()(serve.migrate)
app.command()(evaluate.evaluate)
app.command("import")(import_items)
app.command()(report.report)
app.command()(doctor.doctor)
app.add_typer(database.app, name="database")
app.add_typer(models.app, name="models")
for commands in (keys, users, policy, banks, webhooks, audit):
    app.add_typer(commands.app)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"reelgate {version('reelgate')}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version and exit.")
    ] = False,
) -> None:
    from reelgate.system.logs import configure_logging

    configure_logging()


def main() -> None:
    try:
        app(prog_name="reelgate")
    except Exception as error:
        if (message := error_message(error)) is None:
            raise
        typer.echo(f"Error: {message}", err=True)
        sys.exit(1)
