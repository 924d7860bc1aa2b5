"""How much of what is hidden in ordinary pictures and footage is found: `python -m benchmarks.coverage DATA`."""

import argparse
import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count, islice
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from rich.console import Console
from rich.table import Table

from benchmarks.footage import clips_in, filled
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import Kind, Scan
from reelgate.domain.media import Box
from reelgate.media.boxes import between, grown, share_inside
from reelgate.media.decode.frames import main_frames
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.nudity import nudity_findings
from reelgate.scanning.registry import default_registry
from reelgate.scanning.scanner import Scanner
from tests.support.drawing import portrait, qr_code, video

POLICY = parse_policy("nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE]}")
_KINDS = ("address on a plate", "outlined address", "plain address", "face", "QR code")
_CLIP_SIZES = ((720, 1280), (640, 360), (1280, 720), (1080, 1920), (360, 640))
_STILL_SIZES = ((640, 480), (1080, 1920), (1280, 720), (4000, 3000), (1080, 1080), (1920, 1080))
_NAMES = ("maria.lopez", "jon_baker", "sales", "anna84", "k.tanaka", "bookings")
_RATE, _SHOWN, _APART = 30, 3, 21


@dataclass(frozen=True)
class Hidden:
    kind: str
    box: Box
    frame: int | None = None

    def is_in(self, scan: Scan) -> bool:
        findings = nudity_findings(scan.sightings, POLICY) if self.kind == "face" else scan.findings
        middle = None if self.frame is None else (self.frame + _SHOWN / 2) / _RATE
        return any(
            found.kind is (Kind.NUDITY if self.kind == "face" else Kind.EMAIL)
            and found.box is not None
            and share_inside(grown(self.box, -0.45 * self.box.width, -0.45 * self.box.height), found.box) > 0.5
            and (middle is None or (found.seconds is not None and found.seconds[0] <= middle <= found.seconds[1]))
            for found in findings
        )


def _sticker(kind: str, size: tuple[int, int], rng: random.Random) -> Image.Image:
    """Letters are 2.5% to 5% of the shorter side and at least 14 pixels; a face or a code is 18% to 40% of it."""
    side, address = round(min(size) * rng.uniform(0.18, 0.4)), f"{rng.choice(_NAMES)}@example.com"
    if kind in ("face", "QR code"):
        return (portrait((side, side)) if kind == "face" else qr_code(address, side)).convert("RGBA")
    height = max(14, round(min(size) * rng.uniform(0.025, 0.05)))
    font = ImageFont.load_default(height)
    plate = rng.choice(("black", "navy", "firebrick")) if kind == "address on a plate" else (0, 0, 0, 0)
    sticker = Image.new("RGBA", (round(font.getlength(address)) + height, height * 3 // 2), plate)
    outline = max(1, height // 14) if kind == "outlined address" else 0
    ImageDraw.Draw(sticker).text((height / 2, 0), address, "white", font, stroke_width=outline, stroke_fill="black")
    return sticker


def _hide(kind: str, pictures: list[Image.Image], rng: random.Random) -> Box:
    (width, height), sticker = pictures[0].size, _sticker(kind, pictures[0].size, rng)
    for _ in range(20):
        x, y = rng.randrange(width - sticker.width), rng.randrange(height - sticker.height)
        behind = pictures[0].crop((x, y, x + sticker.width, y + sticker.height))
        # A person could not read white on white either.
        if kind != "plain address" or np.percentile(behind.convert("L"), 98) < 170:
            break
    for picture in pictures:
        picture.paste(sticker, (x, y), sticker)
    return between(x / width, y / height, (x + sticker.width) / width, (y + sticker.height) / height)


def _filmed(clip: Path, size: tuple[int, int]) -> Iterator[Image.Image]:
    while True:
        yield from (Image.fromarray(filled(frame.pixels(1280), size)) for frame in main_frames(clip, POLICY))


def _panned(photo: Path, size: tuple[int, int], rng: random.Random) -> Iterator[Image.Image]:
    """A camera that swings to and fro, at up to a frame's width a second."""
    wide = Image.fromarray(filled(next(main_frames(photo, POLICY)).pixels(1280), (size[0] * 2, size[1] * 5 // 4)))
    speed = rng.uniform(0.02, 0.07)
    for index in count():
        x, y = (1 + np.sin(index * speed)) * size[0] / 2, (1 + np.sin(index / 9)) * size[1] / 8
        yield wide.crop((int(x), int(y), int(x) + size[0], int(y) + size[1]))


def _with_flashes(frames: Iterator[Image.Image], hidden: list[Hidden], rng: random.Random) -> Iterator[Image.Image]:
    for place, kind in enumerate(rng.sample(_KINDS * 2, 2 * len(_KINDS))):
        stretch, start = list(islice(frames, _APART)), rng.randrange(5, _APART - _SHOWN)
        hidden.append(Hidden(kind, _hide(kind, stretch[start : start + _SHOWN], rng), place * _APART + start))
        yield from stretch


def make_trials(data: Path, folder: Path, seed: int, clips: int, stills: int) -> dict[Path, list[Hidden]]:
    rng, trials = random.Random(seed), defaultdict(list)
    footage, photos = clips_in(data / "videos", POLICY), sorted((data / "photos").glob("*.jpg"))
    for index, clip in enumerate(rng.choices(footage, k=clips)):
        size, path = _CLIP_SIZES[index % len(_CLIP_SIZES)], folder / f"{index}.mp4"
        frames = _panned(rng.choice(photos), size, rng) if index % 2 else _filmed(clip, size)
        video(path, _with_flashes(frames, trials[path], rng), rate=_RATE)
    for index, photo in enumerate(rng.choices(photos, k=stills)):
        size, path = _STILL_SIZES[index % len(_STILL_SIZES)], folder / f"{index}.jpg"
        picture = Image.fromarray(filled(next(main_frames(photo, POLICY)).pixels(1280), size))
        kind = _KINDS[index % len(_KINDS)]
        trials[path].append(Hidden(kind, _hide(kind, [picture], rng)))
        picture.save(path, quality=85)
    return trials


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds the folders photos and videos")
    parser.add_argument("--seed", type=int, default=0)
    arguments, scanner = parser.parse_args(), Scanner(replace(default_registry(), files=[]))
    found, partial = defaultdict(list), 0
    with TemporaryDirectory() as folder:
        for path, hidden in make_trials(arguments.data, Path(folder), arguments.seed, clips=10, stills=100).items():
            scan = scanner.scan({}, {"media": path}, POLICY)
            partial += scan.checks[Check.OCR] is not CheckStatus.DONE
            for one in hidden:
                found[one.kind, one.frame is None].append(one.is_in(scan))
    table = Table("Hidden", f"For {_SHOWN} frames of a clip", "In a photo", caption=f"{partial} scans were partial")
    for kind in _KINDS:
        table.add_row(kind, *(f"{sum(found[kind, still])} of {len(found[kind, still])}" for still in (False, True)))
    Console().print(table)


if __name__ == "__main__":
    main()
