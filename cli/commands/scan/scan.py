"""`reelgate scan`: verdicts with no server."""

import json
import sys
from collections.abc import Callable
from contextlib import redirect_stdout
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from cli.commands.policy_file import read_policy_file
from reelgate.domain.enums import Surface
from reelgate.domain.errors import ReelgateError

if TYPE_CHECKING:
    from cli.commands.scan.scan_input import Entry
    from reelgate.domain.verdict import Verdict
    from reelgate.screener import Screener


def scan(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE...]", help="Each file is one item.", readable=False)
    ] = None,
    caption: Annotated[str, typer.Option(metavar="TEXT", help="Scanned with each file, or by itself.")] = "",
    surface: Annotated[
        Surface, typer.Option(metavar="NAME", parser=Surface, help="Such as avatar, bio or review.")
    ] = Surface.REEL,
    sponsored: Annotated[bool, typer.Option("--sponsored", help="Apply the rules for adverts.")] = False,
    policy: Annotated[Path | None, typer.Option(metavar="FILE", help="What differs from the default policy.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print one verdict a line.")] = False,
    batch: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="CSV, or one JSON object a line: a `media` path and any item fields."),
    ] = None,
) -> None:
    """Scan files or text with the server's detectors and policy."""
    if batch and files:
        raise typer.BadParameter("Give files or --batch, not both.")
    if not (batch or files or caption):
        raise typer.BadParameter("Give a FILE, --caption or --batch.")

    from cli.commands.scan.scan_input import batch_entries, file_entries
    from cli.commands.scan.scan_report import ProgressBar, print_result

    rules = read_policy_file(policy).policy
    shared = {"caption": caption, "surface": surface, "sponsored": sponsored}
    entries = batch_entries(batch, shared) if batch else file_entries(files or [], shared)

    from reelgate.screener import Screener

    screener = Screener(rules)
    refused = False
    with ProgressBar(len(entries)) as bar:
        for index, entry in enumerate(entries):
            result = _screened(screener, entry, bar.follower(index, entry.name))
            refused = refused or isinstance(result, ReelgateError)
            with bar.out_of_the_way():
                if as_json:
                    typer.echo(json.dumps(_as_json(result) | {"external_id": entry.external_id, "file": entry.file}))
                else:
                    print_result(entry.title, result)
    if refused and not batch:
        raise typer.Exit(1)


def _screened(screener: "Screener", entry: "Entry", progress: Callable[[float], None]) -> "Verdict | ReelgateError":
    try:
        submission, files = entry.read()
        # Standard output holds only results, whatever a model's library prints.
        with redirect_stdout(sys.stderr):
            return screener.screen(submission, files, progress)
    except ReelgateError as error:
        return error


def _as_json(result: "Verdict | ReelgateError") -> dict[str, Any]:
    if isinstance(result, ReelgateError):
        return {"outcome": "invalid", "error": str(result), "code": result.code}
    return result.model_dump(mode="json")
