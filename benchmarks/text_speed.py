"""CPU time of the text detector: for a caption, and by length for prose and for awkward strings.

python -m benchmarks.text_speed DATA
"""

import argparse
import time
from pathlib import Path

import numpy as np

from reelgate.detectors.text.detector import TextDetector
from reelgate.policy.loading.loader import parse_policy

_CAPTIONS = 1000
_LENGTHS = (5_000, 20_000, 50_000)
_AWKWARD = ("a", "a ", "1 ", "a.", "a@", "#sun", "not ", "you are ", '"', "one ", "e\u0301", "GB82 ", "x1$", "\u202ea")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    posts = (parser.parse_args().data / "text/everyday/captions.txt").read_text(encoding="utf-8").split("\n")
    detector, policy = TextDetector(), parse_policy()

    def milliseconds(text: str) -> float:
        start = time.process_time()
        detector.scan({"caption": text}, [], policy)
        return 1000 * (time.process_time() - start)

    print(f"First text, with loading: {milliseconds(posts[-2]):.0f} ms")
    times = [milliseconds(post) for post in posts[:_CAPTIONS]]
    print(f"Caption: median {np.median(times):.1f} ms, 95th percentile {np.percentile(times, 95):.1f} ms")
    prose = " ".join(posts[_CAPTIONS:])
    for length in _LENGTHS:
        worst, unit = max((milliseconds((unit * length)[:length]), unit) for unit in _AWKWARD)
        ordinary = milliseconds(prose[length : 2 * length])
        print(f"{length} characters: prose {ordinary:.0f} ms, slowest repeated string {worst:.0f} ms ({unit!r})")


if __name__ == "__main__":
    main()
