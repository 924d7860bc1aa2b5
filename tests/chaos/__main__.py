"""Uploads, reports, decisions, reversals and appeals while every kind of process is killed, and then the checks."""

import argparse
import asyncio
import shutil
import signal
import sys
import tempfile
import time
from pathlib import Path

from tests.chaos.checks import CHECKS, breaches
from tests.chaos.figures import figures
from tests.chaos.plan import POLICY, Round, rounds_for
from tests.chaos.records import Records
from tests.chaos.run import play
from tests.support.cluster import running_cluster

_SHOWN = 10


async def chaos(folder: Path, rounds: list[Round], reconciler: bool) -> Records:
    asyncio.get_running_loop().add_signal_handler(signal.SIGTERM, asyncio.current_task().cancel)
    async with running_cluster(folder, POLICY, **({} if reconciler else {"reconcile_seconds": 0})) as cluster:
        return await play(cluster, rounds, folder)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.chaos", description=__doc__)
    parser.add_argument("--seed", type=int, default=1, help="decides the requests and the kills, but not their races")
    parser.add_argument("--uploads", type=int, default=160, help="each makes about three requests")
    parser.add_argument("--rounds", type=int, help="of kills; by default one for every 20 uploads")
    parser.add_argument("--no-reconciler", action="store_true", help="switch it off, to see the checks fail")
    options = parser.parse_args()
    if options.uploads < 10:
        parser.error("--uploads must be at least 10")
    if options.rounds is not None and not 1 <= options.rounds <= options.uploads // 5:
        parser.error("--rounds must be from 1 to a fifth of --uploads")
    rounds = rounds_for(options.seed, options.uploads, options.rounds)
    sys.stdout.reconfigure(line_buffering=True)
    folder, began = Path(tempfile.mkdtemp(prefix="reelgate-chaos-")), time.monotonic()
    print(f"Seed {options.seed}. Logs and data are in {folder}, and stay there unless the run passes.")
    records = asyncio.run(chaos(folder, rounds, not options.no_reconciler))
    for name, figure in (figures(records) | {"Whole run, seconds": f"{time.monotonic() - began:.0f}"}).items():
        print(f"{name:30}{figure}")
    found = breaches(records)
    for check in CHECKS:
        sentences = found.get(check.__name__, [])
        print(f"{f'FAIL ({len(sentences)})' if sentences else 'pass':12}{check.__name__.replace('_', ' ')}")
        print(*(f"{'':14}{sentence}\n" for sentence in sentences[:_SHOWN]), sep="", end="")
    if not found:
        shutil.rmtree(folder)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
