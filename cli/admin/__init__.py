"""The commands that work on a running or stopped Reelgate's database."""

import typer

from cli.admin import audit, banks, keys, people, policy, webhooks


def register(app: typer.Typer) -> None:
    for commands in (keys, people, policy, banks, webhooks, audit):
        app.add_typer(commands.app)
