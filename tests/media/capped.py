"""Probes files under a cap on memory and CPU time, and prints the refusal of each."""

import resource
import sys
from pathlib import Path

import psutil

from reelgate.domain.errors import BadMedia
from reelgate.media.probe.probe import probe
from reelgate.policy.loading.loader import parse_policy

SPARE_BYTES, SPARE_SECONDS = 300 * 2**20, 5

if __name__ == "__main__":
    policy, process = parse_policy(), psutil.Process()
    resource.setrlimit(resource.RLIMIT_AS, (process.memory_info().vms + SPARE_BYTES,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (round(sum(process.cpu_times()[:2])) + SPARE_SECONDS,) * 2)
    for name in sys.argv[1:]:
        try:
            print("accepted", probe(Path(name), policy).format)
        except BadMedia as error:
            print(error.code, error)
