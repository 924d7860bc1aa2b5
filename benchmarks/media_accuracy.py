"""False alarms on ordinary photos, videos and sounds: `python -m benchmarks.media_accuracy DATA`."""

import argparse
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rich.console import Console
from rich.progress import track
from rich.table import Table

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.domain.enums import Category, Check, Outcome
from reelgate.domain.errors import ReelgateError
from reelgate.domain.findings import Scan
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.scanning.registry import default_registry
from reelgate.scanning.scanner import Scanner
from reelgate.screener import Screener
from tests.support.classifiers import opennsfw_config

ORDINARY, FORMATS = ("photos", "videos", "sounds"), "formats"
_NOT_MEDIA = (".txt", ".json", ".csv", ".md")
_UNCHANGED = (Check.OCR, Check.QR, Check.SPEECH, Check.TEXT, Check.BANKS)


def _sexual(outcome: Outcome) -> Callable[[Verdict], bool]:
    return lambda verdict: any(why.category is Category.SEXUAL and why.outcome is outcome for why in verdict.reasons)


_COLUMNS: dict[str, Callable[[Verdict], bool]] = {
    "no limits": lambda verdict: verdict.outcome is Outcome.PUBLISH and not verdict.restrictions,
    "limited": lambda verdict: verdict.outcome is Outcome.RESTRICT,
    "held or rejected": lambda verdict: verdict.outcome in (Outcome.HOLD, Outcome.REJECT),
    "held as sexual": _sexual(Outcome.HOLD),
    "rejected as sexual": _sexual(Outcome.REJECT),
}


class _RecordingScanner(Scanner):
    def __init__(self) -> None:
        super().__init__()
        self.scans: dict[Path, Scan] = {}

    def scan(self, texts: Any, files: Any, *arguments: Any, **options: Any) -> Scan:
        scan = self.scans[files["media"]] = super().scan(texts, files, *arguments, **options)
        return scan


class _SecondOpinionScanner(Scanner):
    """Runs only the detectors whose answers a second opinion can change. The rest come from the first scans."""

    def __init__(self, first: _RecordingScanner, folder: Path) -> None:
        registry = default_registry(FrameModelSettings(vision=False, classifiers=opennsfw_config(folder)))
        super().__init__(
            replace(registry, frames=[one for one in registry.frames if one.check not in _UNCHANGED], files=[])
        )
        self._first = first

    def scan(self, texts: Any, files: Any, *arguments: Any, **options: Any) -> Scan:
        scan, first = super().scan(texts, files, *arguments, **options), self._first.scans[files["media"]]
        checks = {check: status for check, status in first.checks.items() if check in _UNCHANGED}
        scan.absorb(first.model_copy(update={"sightings": [], "checks": checks}))
        # `absorb` would keep this scan's `not_configured`, which holds the item.
        scan.checks[Check.VISION] = first.checks[Check.VISION]
        return scan


def _verdicts(data: Path, name: str, scanner: Scanner) -> list[Verdict | None]:
    """As `reelgate scan` gives them, with None for a refused file. All that is not simply published is printed."""
    paths = sorted(path for path in (data / name).rglob("*") if path.is_file() and path.suffix not in _NOT_MEDIA)
    screener, verdicts = Screener(scanner=scanner), []
    for path in track(paths, name, console=Console(stderr=True), transient=True):
        try:
            verdict = screener.screen(Submission(creator_id="benchmark"), {"media": path})
        except ReelgateError as error:
            print(error, flush=True)
            verdict = None
        if verdict and verdict.outcome is not Outcome.PUBLISH:
            labels = {verdict.findings[index].label or "" for why in verdict.reasons for index in why.findings}
            print(f"{path.relative_to(data)}: {verdict.outcome}, {verdict.category}", *sorted(labels), flush=True)
        verdicts.append(verdict)
    return verdicts


def _print(rows: dict[str, list[Verdict | None]]) -> None:
    table = Table("files", "count", "refused", *_COLUMNS)
    for name, verdicts in rows.items():
        counts = [verdicts.count(None), *(sum(map(test, filter(None, verdicts))) for test in _COLUMNS.values())]
        table.add_row(name, str(len(verdicts)), *(f"{count} ({count / max(len(verdicts), 1):.1%})" for count in counts))
    Console(width=150).print(table)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help=f"holds any of the folders {', '.join(ORDINARY)} and {FORMATS}")
    data, first = parser.parse_args().data, _RecordingScanner()
    if not any((data / name).is_dir() for name in (*ORDINARY, FORMATS)):
        parser.error(f"{data} has none of those folders")
    rows = {name: _verdicts(data, name, first) for name in ORDINARY}
    rows["all three"] = [verdict for name in ORDINARY for verdict in rows[name]]
    print("With the second opinion:")
    with TemporaryDirectory() as folder:
        second = _SecondOpinionScanner(first, Path(folder))
        rows["all three, second opinion"] = [verdict for name in ORDINARY for verdict in _verdicts(data, name, second)]
    print("Test files of many formats:")
    _print(rows | {FORMATS: _verdicts(data, FORMATS, first)})


if __name__ == "__main__":
    main()
