"""`reelgate evaluate`: how the detectors and policy do on an operator's own labelled items."""

import json
import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cli.commands.policy_file import read_policy_file
from reelgate.domain.enums import Outcome, Surface
from reelgate.domain.errors import Invalid, ReelgateError

if TYPE_CHECKING:
    from reelgate.evaluation import Evaluation, Row

_LISTED = 10
_HEADINGS = ("Hits", "Misses", "False alarms", "Precision", "Recall (95% interval)")


def evaluate(
    source: Annotated[
        Path,
        typer.Argument(
            help="A folder of folders named for their labels (safe, sexual, hate+spam), or a batch file of "
            "`reelgate scan` (CSV or JSON lines) with a `label` in each row.",
        ),
    ],
    surface: Annotated[
        Surface, typer.Option(metavar="NAME", parser=Surface, help="Where the items would go.")
    ] = Surface.REEL,
    sponsored: Annotated[bool, typer.Option("--sponsored", help="Judge the items as adverts.")] = False,
    policy: Annotated[Path | None, typer.Option(metavar="FILE", help="The policy to try.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object, which names every mistake.")] = False,
) -> None:
    """Measure precision and recall on your own labelled items."""
    from cli.commands.evaluate.evaluate_input import labelled_entries
    from cli.commands.scan.scan_report import ProgressBar
    from reelgate import evaluation

    tried = read_policy_file(policy).policy
    entries = labelled_entries(source, {"surface": surface, "sponsored": sponsored}, [*tried.categories])

    from reelgate.screener import Screener

    screener = Screener(tried)
    judged, invalid, results = [], {}, []
    with ProgressBar(len(entries)) as bar, redirect_stdout(sys.stderr):
        for index, (entry, labels) in enumerate(entries):
            try:
                verdict = screener.screen(*entry.read(), bar.follower(index, entry.name))
                judged.append(evaluation.Judged(entry.name if as_json else entry.title, labels, verdict))
            except ReelgateError as error:
                invalid[entry.name] = str(error)
            outcome = "invalid" if entry.name in invalid else judged[-1].verdict.outcome
            row = {"name": entry.name, "external_id": entry.external_id, "file": entry.file}
            results.append(row | {"labels": sorted(labels), "outcome": outcome})
    if not judged:
        raise Invalid(f"No item could be scanned. The first: {next(iter(invalid.values()))}")
    result = evaluation.evaluate(judged, invalid)
    if as_json:
        typer.echo(json.dumps(result.model_dump(mode="json") | {"results": results}))
    else:
        _print(result)


def _print(result: "Evaluation") -> None:
    typer.echo(f"{result.items} items judged.\n")
    outcomes = [[label, *map(str, counts.values())] for label, counts in result.outcomes.items()]
    _table("Outcomes", ["Label", *Outcome], outcomes)
    summary = [[category, *_cells(row)] for category, row in result.categories.items()]
    _table("At a score of 0.5", ["", *_HEADINGS], [*summary, ["held or rejected", *_cells(result.stopped)]])
    for category, accuracy in result.categories.items():
        if accuracy.recall is not None:
            rows = [[f"{row.threshold:.2f}", *_cells(row)] for row in accuracy.thresholds]
            _table(f"Thresholds for {category}", ["From", *_HEADINGS], rows)
    for heading, lines in (
        ("Labelled as a violation, but not stopped", result.stopped.missed_items),
        ("Labelled safe, but stopped", result.stopped.false_alarm_items),
        ("A check failed or ran in part", result.incomplete),
        ("Not scanned, and in no figure", list(result.invalid.values())),
    ):
        if lines:
            typer.echo(f"{heading}: {len(lines)}")
            for line in lines[:_LISTED]:
                typer.echo(f"  {line if line.isprintable() else ascii(line)}")


def _cells(row: "Row") -> list[str]:
    precision = "-" if row.precision is None else f"{row.precision:.1%}"
    interval = row.recall_interval
    recall = f"{row.recall:.1%} ({interval[0]:.0%}-{interval[1]:.0%})" if interval else "-"
    return [str(row.hits), str(row.misses), str(row.false_alarms), precision, recall]


def _table(title: str, headings: list[str], rows: list[list[str]]) -> None:
    from rich.console import Console
    from rich.table import Column, Table

    columns = [Column(heading, justify="right" if index else "left") for index, heading in enumerate(headings)]
    table = Table(*columns, title=title, title_justify="left", box=None)
    for row in rows:
        table.add_row(*row)
    Console().print(table, "")
