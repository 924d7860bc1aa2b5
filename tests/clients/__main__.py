"""`python -m tests.clients PHOTO...`: how the pre-filter's scores compare with the server's, and what a photo costs."""

import asyncio
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import psutil

from tests.clients.prefiltering import running_device, server_score


def browser_cpu_seconds() -> float:
    browser = [child for child in psutil.Process().children(recursive=True) if "chrom" in child.name()]
    return sum(sum(child.cpu_times()[:2]) for child in browser)


async def main(photos: list[Path]) -> None:
    with TemporaryDirectory() as folder:
        async with running_device(Path(folder)) as device:
            for _ in range(3):
                await device.check(photos[0])
            before = browser_cpu_seconds()
            results = [await device.check(photo) for photo in photos]
            cpu = browser_cpu_seconds() - before
    pairs = [(result["client_nsfw_score"], server_score(photo)) for photo, result in zip(photos, results, strict=True)]
    apart = {photo: pair for photo, pair in zip(photos, pairs, strict=True) if abs(pair[0] - pair[1]) > 0.05}
    print(f"{len(photos) - len(apart)} of {len(photos)} within 0.05; {sum(max(pair) > 0 for pair in pairs)} above zero")
    for photo, (ours, theirs) in apart.items():
        print(f"  {photo.name}: {ours} here, {theirs} on the server")
    times = [result["ms"] for result in results]
    print(f"A photo: {cpu / len(photos) * 1000:.0f} ms of CPU; median {median(times):.0f} ms, best {min(times):.0f} ms")


asyncio.run(main([Path(name) for name in sys.argv[1:]]))
