"""What a person sees of `reelgate scan`: a table for each item, and a progress bar."""

import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Self

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn
from rich.table import Column, Table
from rich.text import Text

from reelgate.domain.enums import CheckStatus, Outcome
from reelgate.domain.errors import ReelgateError
from reelgate.domain.findings import Finding
from reelgate.domain.verdict import Verdict

MAX_FINDINGS = 15

_COLOURS = {Outcome.PUBLISH: "green", Outcome.RESTRICT: "cyan", Outcome.HOLD: "yellow", Outcome.REJECT: "red"}
_JOINERS = "\u200c\u200d"


class ProgressBar:
    """Drawn on standard error, and only when that is a terminal."""

    def __init__(self, items: int) -> None:
        self._progress = Progress(
            TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=True, max_width=40)),
            BarColumn(),
            TaskProgressColumn(),
            TimeElapsedColumn(),
            console=Console(stderr=True),
            disable=not sys.stderr.isatty(),
            transient=True,
            redirect_stdout=False,
        )
        self._task = self._progress.add_task("", total=items)

    def __enter__(self) -> Self:
        self._progress.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        if not self._progress.disable:
            self._progress.stop()

    def follower(self, index: int, name: str) -> Callable[[float], None]:
        self._progress.update(self._task, completed=index, description=inert(name))
        return lambda fraction: self._progress.update(self._task, completed=index + fraction)

    @contextmanager
    def out_of_the_way(self) -> Iterator[None]:
        shares_the_screen = sys.stdout.isatty() and not self._progress.disable
        if shares_the_screen:
            self._progress.stop()
        yield
        if shares_the_screen:
            self._progress.start()


def print_result(name: str, result: Verdict | ReelgateError) -> None:
    console = Console()
    outcome, colour = (
        ("invalid", "red") if isinstance(result, ReelgateError) else (result.outcome, _COLOURS[result.outcome])
    )
    console.print(Text.assemble((outcome.upper(), f"bold {colour}"), "  ", inert(name)), soft_wrap=True)
    if isinstance(result, ReelgateError):
        console.print(Text(f"  {inert(str(result))}\n"), soft_wrap=True)
        return
    table = Table(Column(style="dim", no_wrap=True), Column(overflow="fold"), box=None, show_header=False)
    for label, lines in _rows(result):
        if text := "\n".join(inert(line) for line in lines if line):
            table.add_row(f" {label}", Text(text))
    console.print(table)
    console.print()


def _rows(verdict: Verdict) -> Iterator[tuple[str, Iterable[str]]]:
    yield "Level", [f"{verdict.level} (sexual score {verdict.signals.sexual_score:.2f})"]
    yield "Safety score", [str(verdict.safety_score)]
    yield "Why", (f"{reason.outcome}: {reason.explanation}" for reason in verdict.reasons)
    if verdict.queue:
        yield "Review", [f"queue {verdict.queue}" + (", seniors only" if verdict.seniors_only else "")]
    if verdict.strike:
        yield "Strike", ["yes"]
    yield "Restrictions", [", ".join(verdict.restrictions)]
    findings = sorted(verdict.findings, key=lambda finding: -finding.score)
    more = [f"and {len(findings) - MAX_FINDINGS} more; --json lists them all"] if len(findings) > MAX_FINDINGS else []
    yield "Findings", [*map(_finding, findings[:MAX_FINDINGS]), *more]
    yield "Published as", (f"{field}: {text}" for field, text in verdict.redacted.items())
    yield "Checks", _checks(verdict)
    yield "Notice", [verdict.notice.message if verdict.notice else ""]


def _finding(finding: Finding) -> str:
    what = f"{finding.category} ({finding.kind})" if finding.kind else finding.category
    when = f" at {finding.seconds[0]:.1f}-{finding.seconds[1]:.1f} s" if finding.seconds else ""
    return f"{finding.score:.2f} {what} in {finding.asset}{when}, {finding.source}"


def _checks(verdict: Verdict) -> Iterator[str]:
    for status in CheckStatus:
        checks = [check for check, found in verdict.checks.items() if found is status]
        if checks and status is not CheckStatus.NOT_APPLICABLE:
            yield f"{status.replace('_', ' ')}: {', '.join(checks)}"


def inert(text: str) -> str:
    """Line breaks, terminal escapes, direction marks and what the output cannot encode are spelled out."""
    plain = "".join(char if char.isprintable() or char in _JOINERS else ascii(char)[1:-1] for char in text)
    encoding = sys.stdout.encoding or "utf-8"
    return plain.encode(encoding, "backslashreplace").decode(encoding)
