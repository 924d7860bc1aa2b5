"""Reading the policy file that a command was given."""

from pathlib import Path
from typing import TYPE_CHECKING

import typer

if TYPE_CHECKING:
    from reelgate.policy.loading.loader import ReadPolicy


def read_policy_file(file: Path | None) -> "ReadPolicy":
    """Prints its warnings on standard error. With no file, the default policy."""
    from reelgate.policy.loading.loader import read_draft
    from reelgate.system.text_files import read_typed

    read = read_draft(read_typed(file) if file else "{}", str(file))
    for warning in read.warnings:
        typer.echo(f"Warning: {warning}", err=True)
    return read
