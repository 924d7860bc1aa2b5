from pathlib import Path

import pytest
import skimage.data
from PIL import Image

from reelgate.detectors.frame_hashes import HashDetector
from reelgate.detectors.protocol import Job
from reelgate.domain.banks import BankEntry, BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.domain.findings import Finding
from reelgate.hashing.file_hashes import hash_file
from reelgate.hashing.index import BankIndex
from reelgate.media.decode.frames import main_frames
from reelgate.media.probe.probe import probe
from reelgate.policy.loading.loader import parse_policy

POLICY = parse_policy()


def entry(hashes: list[FrameHash], entry_id: str = "known", **fields) -> BankEntry:
    return BankEntry(**{"id": entry_id, "kind": BankKind.BAN, "category": Category.HATE, "hashes": hashes} | fields)


def bank_with(path: Path, seconds=()) -> BankIndex:
    index = BankIndex()
    index.add([entry(hash_file(path, POLICY, seconds))])
    return index


def scanned(path: Path) -> list[FrameHash]:
    """The hashes of one frame a second, which is the least that a scan picks."""
    hashing, picked = HashDetector().begin(Job("media", path, probe(path, POLICY), POLICY)), 0
    for frame in main_frames(path, POLICY):
        if (frame.second or 0) >= picked:
            hashing.see(frame)
            picked += 1
    return hashing.finish().hashes["media"]


def found(index: BankIndex, path: Path) -> list[Finding]:
    return index.match({"media": scanned(path)}, {}, POLICY)


@pytest.fixture(scope="session")
def cat() -> Image.Image:
    return Image.fromarray(skimage.data.chelsea())


@pytest.fixture(scope="session")
def cup() -> Image.Image:
    return Image.fromarray(skimage.data.coffee())
