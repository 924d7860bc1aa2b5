"""Prints one line for each check."""

from collections.abc import Callable

import typer

from cli.errors import error_message


class Note(Exception):
    """A result that is reported but does not fail the command."""


class Report:
    def __init__(self) -> None:
        self.failed = False

    def check(self, name: str, probe: Callable[[], str], remedy: str = "") -> bool:
        """`probe` describes what it found, or raises. True if all was well."""
        try:
            _line("ok", "green", name, probe())
        except Note as note:
            _line("note", "yellow", name, str(note))
            return False
        except Exception as error:
            self.failed = True
            cause = error_message(error) or str(error).partition("\n")[0] or type(error).__name__
            _line("FAIL", "red", name, f"{cause}\n{remedy}")
            return False
        return True


def _line(mark: str, colour: str, name: str, text: str) -> None:
    indented = text.strip().replace("\n", "\n" + " " * 20)
    typer.echo(f"{typer.style(f'{mark:<6}', fg=colour, bold=True)}{name:<14}{indented}")
