"""Disguised violations caught, innocent look-alikes passed and adverts approved, in the model-labelled batches.

python -m benchmarks.text_batches [--verbose] [FILE...]
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from benchmarks.text_verdicts import verdict_on
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.enums import Category, Outcome
from reelgate.domain.findings import FOUND
from reelgate.domain.verdict import Verdict

BATCHES = sorted((Path(__file__).parent / "text_cases").glob("batch_*.yaml"))


class Result(NamedTuple):
    group: str
    case: Any
    verdict: Verdict
    right: bool


def results(path: Path, detector: TextDetector) -> Iterator[Result]:
    """A violation must be found in its own category. An innocent text must be published with no limit at all."""
    batch = yaml.safe_load(path.read_bytes())
    for category, cases in batch["violations"].items():
        for case in cases:
            verdict = verdict_on(case, detector)
            caught = verdict.categories[Category(category)] >= FOUND and verdict.outcome is not Outcome.PUBLISH
            yield Result("violations", case, verdict, caught)
    for group, fields in (("innocent", {}), ("adverts", {"sponsored": True})):
        for case in batch[group]:
            verdict = verdict_on(({"caption": case} if isinstance(case, str) else case) | fields, detector)
            yield Result(group, case, verdict, verdict.outcome is Outcome.PUBLISH)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=BATCHES)
    parser.add_argument("--verbose", action="store_true", help="print each case that went wrong")
    arguments = parser.parse_args()
    detector = TextDetector()
    for path in arguments.files:
        judged = list(results(path, detector))
        for group in dict.fromkeys(result.group for result in judged):
            marks = [result.right for result in judged if result.group == group]
            print(f"{path.stem}, {group}: {sum(marks)} of {len(marks)} ({sum(marks) / len(marks):.0%})")
        for result in judged if arguments.verbose else ():
            if not result.right:
                found = {f"{one.category}/{one.label} {one.score:.2f}" for one in result.verdict.findings}
                print(f"  {result.group}: {result.case!r} -> {result.verdict.outcome} {sorted(found)}")


if __name__ == "__main__":
    main()
