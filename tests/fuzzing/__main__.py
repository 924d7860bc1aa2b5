"""Feed a parser changed copies of valid files: `python -m tests.fuzzing TARGET ROUNDS FOLDER [SEED]`.

A parser may refuse an input with one of our own errors. Any other exception is a fault, and so is passing the cap on
CPU time or memory. The first input that causes each fault is left in FOLDER, as is `input` after a crash.
"""

import resource
import signal
import sys
import traceback
from collections import Counter
from pathlib import Path
from random import Random

import psutil

from reelgate.domain.errors import BadMedia, Invalid
from tests.fuzzing.mutate import mutated
from tests.fuzzing.targets import TARGETS

SPARE_BYTES = 1500 * 2**20
SECONDS_EACH = 10


class TooSlow(BaseException):
    """Not an Exception, which a parser might report as damage."""


def _interrupt(*_):
    raise TooSlow


def fuzz(name: str, rounds: int, folder: Path, seed: int) -> Counter[str]:
    make_seeds, parse = TARGETS[name]
    seeds, path, outcomes = make_seeds(folder), folder / "input", Counter()
    for valid in seeds:
        path.write_bytes(valid)
        parse(path)
    resource.setrlimit(resource.RLIMIT_AS, (psutil.Process().memory_info().vms + SPARE_BYTES,) * 2)
    signal.signal(signal.SIGPROF, _interrupt)
    for turn in range(rounds):
        path.write_bytes(mutated(seeds, Random(f"{seed} {turn}")))
        signal.setitimer(signal.ITIMER_PROF, SECONDS_EACH)
        try:
            parse(path)
            outcome = "accepted"
        except (BadMedia, Invalid):
            outcome = "refused"
        except (Exception, TooSlow) as error:
            steps = traceback.extract_tb(error.__traceback__)
            step = next((step for step in reversed(steps) if "/reelgate/" in step.filename), steps[-1])
            outcome = f"fault: {type(error).__name__} at {Path(step.filename).name}:{step.lineno}"
            if outcome not in outcomes:
                print(outcome, path.rename(folder / f"{name}-{seed}-{turn}"), ascii(error)[:200], flush=True)
        signal.setitimer(signal.ITIMER_PROF, 0)
        outcomes[outcome] += 1
    return outcomes


if __name__ == "__main__":
    name, rounds, folder, seed = [*sys.argv[1:], "1"][:4]
    counts = fuzz(name, int(rounds), Path(folder), int(seed))
    print(dict(counts))
    sys.exit(set(counts) != {"accepted", "refused"})
