"""The scanner's speed and memory, each beside its reference: `python -m benchmarks.scan [FOOTAGE_FOLDER]`."""

import argparse
import multiprocessing
import statistics
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any
from unittest.mock import patch

import av
import psutil
from rich.console import Console
from rich.table import Table

from benchmarks import release
from reelgate.domain.enums import CheckStatus
from reelgate.policy.loading.loader import parse_policy
from reelgate.scanning.scanner import Scanner

_TIMES_LONGER = 10
_ITEMS = 1000


@dataclass(frozen=True)
class Cost:
    wall: float
    cpu: float
    megabytes: float
    """The process's highest resident size during the work."""


def _cost(work: Callable[[], object]) -> Cost:
    process, done, sizes = psutil.Process(), threading.Event(), []

    def watch() -> None:
        while not done.wait(0.02):
            sizes.append(process.memory_info().rss)

    threading.Thread(target=watch, daemon=True).start()
    wall, cpu = time.perf_counter(), time.process_time()
    work()
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    done.set()
    return Cost(wall, cpu, max([*sizes, process.memory_info().rss]) / 1e6)


def _median(costs: list[Cost]) -> Cost:
    walls, cpus, sizes = zip(*((cost.wall, cost.cpu, cost.megabytes) for cost in costs), strict=True)
    return Cost(statistics.median(walls), statistics.median(cpus), max(sizes))


def _decode(path: Path) -> None:
    with av.open(str(path)) as container:
        for _ in container.decode(video=0):
            pass


def _warm_scan() -> Callable[[Path], None]:
    scanner, policy = Scanner(), parse_policy()
    scanner.warm()

    def scan(path: Path) -> None:
        result = scanner.scan({"caption": "A walk before work"}, {"media": path}, policy)
        if result.invalid or {CheckStatus.FAILED, CheckStatus.PARTIAL} & set(result.checks.values()):
            raise RuntimeError(f"The scan of {path.name} was not a full one: {result.invalid or result.check_notes}")

    return scan


def _measure_scanner(reel: Path, photo: Path | None = None, long: Path | None = None) -> dict[str, Cost]:
    scan = _warm_scan()
    scan(reel)
    pairs = [(_cost(lambda: _decode(reel)), _cost(lambda: scan(reel))) for _ in range(3)]
    costs = {"decode": _median([pair[0] for pair in pairs]), "reel": _median([pair[1] for pair in pairs])}
    if long:
        costs["long"] = _cost(lambda: scan(long))
    if photo:
        costs["photo"] = _median([_cost(lambda: scan(photo)) for _ in range(11)])
    return costs


def _measure_baseline(reel: Path, photo: Path) -> dict[str, Cost]:
    from benchmarks.baseline import Baseline

    baseline = Baseline()
    baseline.photo(photo)
    return {
        "baseline photo": _median([_cost(lambda: baseline.photo(photo)) for _ in range(3)]),
        "baseline reel": _cost(lambda: baseline.video(reel)),
    }


def _measure_items(items: list[Path]) -> dict[str, Cost]:
    scan = _warm_scan()
    costs = [_cost(lambda path=path: scan(path)) for path in items]
    return {"early items": _median(costs[100:200]), "late items": _median(costs[-100:])}


def _alone(measure: Callable[..., dict[str, Cost]], *arguments: Any) -> dict[str, Cost]:
    """In a process of its own, so that memory and CPU time are measured in isolation."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(measure, *arguments).result()


def _measure_release(folder: Path, reel: Path) -> dict[str, Cost]:
    """A spawned process takes this one's import path, so it finds the release's packages first."""
    if not (program := release.unpack(folder)):
        return {}
    with patch.object(sys, "path", [str(program.parent), *sys.path]):
        return {f"release {name}": cost for name, cost in _alone(_measure_scanner, reel).items()}


_ROWS = [
    ("Reel, decoding alone", "decode", None),
    ("Reel, full scan", "reel", "decode"),
    (f"Reel, by {release.REFERENCE}", "release reel", "decode"),
    ("Reel, full scan", "reel", "release reel"),
    ("Reel, baseline script", "baseline reel", "reel"),
    ("5-minute video", "long", "reel"),
    ("12-megapixel photo", "photo", None),
    ("Photo, baseline script", "baseline photo", "photo"),
    ("Items 101 to 200", "early items", None),
    ("Items 901 to 1,000", "late items", "early items"),
]


def _print_busy(clips: dict[str, Path], strobe: str) -> None:
    scanner, policy, held = Scanner(), parse_policy(), []
    scanner.warm()
    table = Table("Busy clip", "CPU s", "Checks")
    for name, path in clips.items():
        cpu, scan = time.process_time(), scanner.scan({}, {"media": path}, policy)
        statuses = {CheckStatus.FAILED, CheckStatus.PARTIAL} & set(scan.checks.values())
        unfinished = ", ".join(statuses) or ("partial" if scan.unreadable_lines else "")
        held += [name] if unfinished and name != strobe else []
        table.add_row(name, f"{time.process_time() - cpu:.1f}", unfinished or "done")
    table.caption = f"Ordinary clips held as partial: {len(held)} of {len(clips) - 1}"
    Console(width=170).print(table)


def _print(costs: dict[str, Cost]) -> None:
    table, titles = Table("Work", "Wall s", "CPU s", "Peak MB", "Against", "Wall", "CPU", "MB"), {}
    for title, name, reference in _ROWS:
        titles[name] = title
        if cost := costs.get(name):
            against = [""] * 4
            if other := costs.get(reference or ""):
                ratios = cost.wall / other.wall, cost.cpu / other.cpu, cost.megabytes / other.megabytes
                against = [titles[reference], *(f"{ratio:.2f} x" for ratio in ratios)]
            table.add_row(title, f"{cost.wall:.3f}", f"{cost.cpu:.3f}", f"{cost.megabytes:.0f}", *against)
    Console(width=170).print(table)


def main() -> None:
    # The measuring processes import this module, and should not load the libraries that make the footage.
    from benchmarks import footage

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("footage", type=Path, nargs="?", default=footage.SHIPPED, help="a folder of ordinary videos")
    parser.add_argument("--quick", action="store_true", help="leave out the 5-minute video and the 1,000 items")
    parser.add_argument("--only", choices=["speed", "busy"])
    parser.add_argument("--seed", type=int, default=0, help="draws other busy clips")
    arguments, policy = parser.parse_args(), parse_policy()
    clips = footage.clips_in(arguments.footage, policy)
    with TemporaryDirectory() as name:
        folder = Path(name)
        if arguments.only != "busy":
            reel = footage.make_reel(folder / "reel.mp4", clips, policy)
            photo = footage.make_photo(folder / "photo.jpg", clips, policy)
            long = None if arguments.quick else footage.repeated(reel, folder / "long.mp4", _TIMES_LONGER)
            costs = _alone(_measure_scanner, reel, photo, long) | _alone(_measure_baseline, reel, photo)
            costs |= _measure_release(folder, reel)
            if not arguments.quick:
                costs |= _alone(_measure_items, footage.make_items(folder, clips, policy, _ITEMS))
            _print(costs)
        if arguments.only != "speed":
            _print_busy(footage.make_busy(folder, policy, arguments.seed), footage.STROBE)


if __name__ == "__main__":
    main()
