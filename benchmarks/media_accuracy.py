"""False alarms on ordinary photos, videos and sounds: `python -m benchmarks.media_accuracy DATA`."""

import argparse
from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from rich.console import Console
from rich.progress import track
from rich.table import Table

from reelgate.detectors.classifier_config import ClassifierSettings
from reelgate.detectors.classifiers import ClassifierDetector
from reelgate.detectors.roster import standard_roster
from reelgate.domain.findings import Scan
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, Verdict
from reelgate.domain.vocabulary import Category, Check, Outcome
from reelgate.policy.engine import decide
from reelgate.policy.loading import parse_policy
from reelgate.policy.schema import Policy
from reelgate.scanner import Scanner
from tests.support.classifiers import opennsfw_config

FOLDERS = ("photos", "videos", "sounds", "formats")
_NOT_MEDIA = (".txt", ".json", ".csv", ".md")
_UNCHANGED = (Check.OCR, Check.QR, Check.SPEECH, Check.TEXT, Check.BANKS)
_POST = Submission(creator_id="benchmark")
_ADVERT = Submission(creator_id="benchmark", sponsored=True)


@dataclass(frozen=True)
class Result:
    path: Path
    scan: Scan
    verdict: Verdict

    @property
    def stopped(self) -> bool:
        return self.verdict.outcome in (Outcome.HOLD, Outcome.REJECT)

    def is_sexual(self, outcome: Outcome) -> bool:
        return any(why.category is Category.SEXUAL and why.outcome is outcome for why in self.verdict.reasons)


_COLUMNS: dict[str, Callable[[Result], bool]] = {
    "unread": lambda result: result.scan.invalid is not None,
    "no limits": lambda result: result.verdict.outcome is Outcome.PUBLISH and not result.verdict.restrictions,
    "limited": lambda result: result.verdict.outcome is Outcome.RESTRICT,
    "held or rejected": lambda result: result.stopped,
    "held as sexual": lambda result: result.is_sexual(Outcome.HOLD),
    "rejected as sexual": lambda result: result.is_sexual(Outcome.REJECT),
}


def _judged(path: Path, scan: Scan, submission: Submission, policy: Policy) -> Result:
    verdict = decide(submission, scan, policy.for_item(submission), Circumstances(now=datetime.now(UTC)))
    return Result(path, scan, verdict)


def _scanned(paths: list[Path], scanner: Scanner, submission: Submission, policy: Policy, title: str) -> list[Result]:
    resolved, results = policy.for_item(submission), []
    for path in track(paths, title, console=Console(stderr=True), transient=True):
        scan = scanner.scan({}, {"media": path}, resolved, sponsored=submission.sponsored)
        results.append(_judged(path, scan, submission, policy))
    return results


def _scanned_again(
    earlier: list[Result], scanner: Scanner, submission: Submission, policy: Policy, title: str
) -> list[Result]:
    """`scanner` has only the detectors whose answers can differ. The rest are taken from the earlier scans."""
    results = _scanned([result.path for result in earlier], scanner, submission, policy, title)
    for result, before in zip(results, earlier, strict=True):
        rest = before.scan.model_copy(update={"sightings": []})
        rest.checks = {check: status for check, status in rest.checks.items() if check in _UNCHANGED}
        result.scan.absorb(rest)
    return [_judged(result.path, result.scan, submission, policy) for result in results]


def _partial_scanner(classifiers: ClassifierDetector | None = None) -> Scanner:
    roster = standard_roster(classifiers)
    return Scanner(replace(roster, frames=[one for one in roster.frames if one.check not in _UNCHANGED], files=[]))


def _print(rows: dict[str, list[Result]], data: Path) -> None:
    table = Table("files", "count", *_COLUMNS)
    for name, results in rows.items():
        counts = [sum(map(test, results)) for test in _COLUMNS.values()]
        table.add_row(name, str(len(results)), *(f"{count} ({count / max(len(results), 1):.1%})" for count in counts))
    Console(width=150).print(table)
    for name, results in rows.items():
        if not name.startswith("all"):
            for result in results:
                if result.scan.invalid or result.verdict.outcome is not Outcome.PUBLISH:
                    why = result.scan.invalid or ", ".join(
                        f"{why.rule} {why.category}" for why in result.verdict.reasons
                    )
                    print(f"{name}: {result.path.relative_to(data)}: {result.verdict.outcome} {why}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help=f"holds any of the folders {', '.join(FOLDERS)}")
    data, policy, scanner = parser.parse_args().data, parse_policy(), Scanner()
    rows = {}
    for name in FOLDERS:
        paths = sorted(path for path in (data / name).rglob("*") if path.is_file() and path.suffix not in _NOT_MEDIA)
        rows[name] = _scanned(paths, scanner, _POST, policy, name)
    ordinary = rows["all but formats"] = rows["photos"] + rows["videos"] + rows["sounds"]
    if not ordinary:
        parser.error(f"{data} has no photos, videos or sounds")
    with TemporaryDirectory() as folder:
        second = ClassifierDetector(ClassifierSettings(classifiers=opennsfw_config(Path(folder))))
        title = "with the second opinion"
        rows[title] = _scanned_again(ordinary, _partial_scanner(second), _POST, policy, title)
    any_size = parse_policy("formats: {sponsored_min_sizes: [[1, 1]]}")
    title = "photos as adverts"
    rows[title] = _scanned_again(rows["photos"], _partial_scanner(), _ADVERT, any_size, title)
    _print(rows, data)


if __name__ == "__main__":
    main()
