"""Time, memory and recall of a bank of a million hashes: python -m benchmarks.bank_lookup FOLDER

The bank is made of crops of half of the folder's pictures or clips, and the other half are looked up. Real hashes
cluster, which costs a lookup more than random bits would.
"""

import argparse
import time
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path
from statistics import median
from typing import Any

import cv2
import numpy as np
import psutil

from benchmarks.footage import SHIPPED
from reelgate.detectors.nudity.model import NudityModel
from reelgate.domain.banks import BankEntry, BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.domain.errors import BadMedia
from reelgate.hashing.index import BankIndex
from reelgate.hashing.pdq import Codes, Pdq, distances, to_codes
from reelgate.hashing.variants import HASHED_SIDE, hash_frame
from reelgate.media.decode.frames import main_frames
from reelgate.media.decode.raster import DecodedFrame, PictureFrame, grey
from reelgate.policy.loading.loader import parse_policy

POLICY = parse_policy()
QUERIES = 100
FRAMES_A_CLIP, FRAME_STEP = 8, 10


def frames_by_file(folder: Path) -> Iterator[list[DecodedFrame]]:
    for path in sorted(path for path in folder.rglob("*") if path.is_file()):
        with suppress(BadMedia):
            frames = islice(main_frames(path, POLICY), 0, FRAMES_A_CLIP * FRAME_STEP, FRAME_STEP)
            yield [PictureFrame(frame.pixels(HASHED_SIDE), frame.second) for frame in frames]


def crop_hashes(frames: Sequence[DecodedFrame], count: int, random: np.random.Generator) -> Codes:
    pictures = [grey(frame.pixels(160)) for frame in frames]
    codes = np.empty((count + 8, 4), np.uint64)
    for row in range(0, count, 8):
        picture = pictures[row // 8 % len(pictures)]
        top, bottom, left, right = (random.random(4) * 0.3 * np.repeat(picture.shape, 2)).astype(int)
        crop = picture[top : picture.shape[0] - bottom, left : picture.shape[1] - right]
        codes[row : row + 8] = to_codes(Pdq(cv2.resize(crop, (64, 64), interpolation=cv2.INTER_LINEAR)).hashes(8))
    return codes[:count]


def entry_id(row: int) -> str:
    return str(uuid.UUID(int=row))


def entries(codes: Codes, first: int = 0) -> Iterator[BankEntry]:
    for row, code in enumerate(codes, first):
        hashes = [FrameHash(pdq=code.tobytes().hex(), variants=[])]
        yield BankEntry(id=entry_id(row), kind=BankKind.BAN, category=Category.BANNED_MEDIA, hashes=hashes)


def cpu_seconds(work: Callable[..., Any], *arguments: Any) -> float:
    start = time.process_time()
    work(*arguments)
    return time.process_time() - start


def lost_matches(index: BankIndex, codes: Codes, random: np.random.Generator) -> tuple[int, int]:
    """Queries exactly 31 bits from an entry, against a comparison with every hash."""
    lost = due = 0
    for row in random.integers(len(codes), size=QUERIES):
        flips = np.packbits(random.permutation(256) < POLICY.banks.max_distance).view(np.uint64)
        query = codes[row] ^ flips
        expected = {
            entry_id(int(near)) for near in np.flatnonzero(distances(codes, query) <= POLICY.banks.max_distance)
        }
        found = index.match({"media": [FrameHash(pdq=query.tobytes().hex())]}, {}, POLICY)
        lost, due = lost + len(expected - {finding.label for finding in found}), due + len(expected)
    return lost, due


def time_frames(index: BankIndex, frames: Sequence[DecodedFrame]) -> None:
    """Lookups and model runs alternate, as they do in a worker, so neither has the processor's cache to itself."""
    model = NudityModel()
    lookups, models, variants = [], [], []
    for frame in frames:
        if hashed := hash_frame(frame, POLICY.banks.min_quality, for_lookup=True):
            models.append(cpu_seconds(model.zones, frame.pixels(model.side), model.side, POLICY.nudity.keep_confidence))
            lookups.append(cpu_seconds(index.match, {"media": [hashed]}, {}, POLICY))
            variants.append(1 + len(hashed.variants) + len(hashed.cuts))
    print(f"Lookup of a frame: median {median(lookups) * 1e3:.1f} ms, p95 {np.percentile(lookups, 95) * 1e3:.1f} ms")
    print(f"  with {median(variants):g} hashes a frame, at most {max(variants)}")
    print(f"One pass of the nudity model on the same frames: median {median(models) * 1e3:.1f} ms")
    print(f"The lookup was the faster on {sum(np.less(lookups, models))} of {len(lookups)} frames")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", default=SHIPPED, help="everyday pictures or clips")
    parser.add_argument("--size", type=int, default=1_000_000)
    arguments, random = parser.parse_args(), np.random.default_rng(0)
    files = [frames for frames in frames_by_file(arguments.folder) if frames]
    if len(files) < 2:
        parser.error(f"{arguments.folder} needs at least two pictures or clips.")
    banked, uploads = (list(chain.from_iterable(files[half::2])) for half in (0, 1))
    codes = crop_hashes(banked, arguments.size, random)

    index, before = BankIndex(), psutil.Process().memory_info().rss
    loading = cpu_seconds(index.add, entries(codes))
    grown = (psutil.Process().memory_info().rss - before) / 2**20
    print(f"{len(index):,} entries: {grown:.0f} MB, loaded in {loading:.1f} s")
    adding = cpu_seconds(index.add, entries(~codes[:1], len(codes)))
    time_frames(index, uploads[:QUERIES])
    removing = cpu_seconds(index.remove, [entry_id(len(codes))])
    print(f"One entry added in {adding * 1e3:.0f} ms, removed in {removing * 1e3:.0f} ms")
    print("Matches lost: {} of {}".format(*lost_matches(index, codes, random)))


if __name__ == "__main__":
    main()
