"""Recall of altered copies in the banks, and false matches: python -m benchmarks.hash_accuracy DATA"""

import argparse
import csv
import io
from collections import Counter
from collections.abc import Callable, Iterable
from itertools import combinations, islice
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFilter, ImageOps

from reelgate.domain.banks import BankEntry, BankKind, FrameHash
from reelgate.domain.enums import Category
from reelgate.hashing.file_hashes import hash_file, is_duplicate
from reelgate.hashing.hash_lists import parse_hashes
from reelgate.hashing.index import BankIndex
from reelgate.hashing.pdq import distance
from reelgate.hashing.variants import hash_frame
from reelgate.media.decode.frames import main_frames
from reelgate.media.decode.raster import DecodedFrame, PictureFrame
from reelgate.policy.loading.loader import parse_policy

POLICY = parse_policy()
REEL = (540, 960)
EDGES = ("left", "top", "right", "bottom")
PHASE = 0.37
"""Copies of clips are sampled at other frames than their originals would be."""

Edit = Callable[[Image.Image], Image.Image]


def stamped(picture: Image.Image) -> Image.Image:
    copy, (width, height) = picture.copy(), picture.size
    draw = ImageDraw.Draw(copy)
    draw.rectangle((0.78 * width, 0.85 * height, 0.97 * width, 0.97 * height), "white")
    draw.text((0.79 * width, 0.86 * height), "LOGO", "red", font_size=max(8, height // 14))
    return copy


def captioned(picture: Image.Image) -> Image.Image:
    page = ImageOps.pad(picture, REEL, color="white")
    ImageDraw.Draw(page).text((40, 30), "wait for the end", "black", font_size=44)
    return page


def over_blur(picture: Image.Image) -> Image.Image:
    page, front = ImageOps.fit(picture, REEL).filter(ImageFilter.BoxBlur(25)), ImageOps.contain(picture, REEL)
    page.paste(front, ((page.width - front.width) // 2, (page.height - front.height) // 2))
    return page


def cropped(share: float) -> Edit:
    return lambda picture: ImageOps.crop(picture, (round(picture.width * share), round(picture.height * share)))


def cut(share: float, edge: int) -> Edit:
    def edit(picture: Image.Image) -> Image.Image:
        left, top, right, bottom = (round(share * picture.size[edge % 2]) * (side == edge) for side in range(4))
        return ImageOps.crop(picture, (left, top, right, bottom))

    return edit


def subtitled(picture: Image.Image) -> Image.Image:
    copy, (width, height) = picture.copy(), picture.size
    style = {"font_size": max(8, height // 12), "stroke_width": 2, "stroke_fill": "black"}
    ImageDraw.Draw(copy).text((width / 4, 0.6 * height), "wait for it", "white", **style)  # type: ignore[arg-type]
    return copy


CHANGES: dict[str, Edit] = {
    "halved": lambda picture: picture.reduce(2),
    "mirrored": ImageOps.mirror,
    "turned 90 degrees": lambda picture: picture.rotate(90, expand=True),
    "letterboxed": lambda picture: ImageOps.pad(picture, REEL),
    "white border": lambda picture: ImageOps.expand(picture, 40, "white"),
    "corner logo": stamped,
    "captioned bars": captioned,
    "blurred backdrop": over_blur,
    **{f"{share:.0%} cut from each edge": cropped(share) for share in (0.03, 0.07, 0.1)},
    **{
        f"{100 * share:g}% cut from the {EDGES[edge]}": cut(share, edge)
        for share, edge in ((0.2, 0), (0.2, 1), (0.1, 2), (0.15, 3), (0.175, 0))
    },
    "words across the middle": subtitled,
}


def sampled(path: Path, phase: float = 0) -> list[DecodedFrame]:
    frames: list[DecodedFrame] = []
    for frame in main_frames(path, POLICY):
        if frame.second is None or frame.second >= len(frames) + phase:
            frames.append(PictureFrame(frame.pixels(1280), frame.second))
    return frames


def altered(frame: DecodedFrame, change: Edit) -> DecodedFrame:
    file = io.BytesIO()
    change(Image.fromarray(frame.pixels(1280))).save(file, "JPEG", quality=60)
    return PictureFrame(np.asarray(Image.open(file)), frame.second)


def looked_up(frames: Iterable[DecodedFrame]) -> list[FrameHash]:
    return [hashed for frame in frames if (hashed := hash_frame(frame, POLICY.banks.min_quality, for_lookup=True))]


def bank_of(entries: dict[str, list[FrameHash]]) -> BankIndex:
    index = BankIndex()
    index.add(
        BankEntry(id=name, kind=BankKind.BAN, category=Category.BANNED_MEDIA, hashes=hashes)
        for name, hashes in entries.items()
    )
    return index


def matches(index: BankIndex, hashes: list[FrameHash]) -> dict[str | None, str]:
    return {found.label: "strong" if found.strong else "weak" for found in index.match({"media": hashes}, {}, POLICY)}


def against_reference_pictures(folder: Path) -> None:
    gaps, flat = [], 0
    for row in csv.DictReader((folder / "expected.csv").read_text().splitlines()):
        hashes = hash_file(folder / row["file"], POLICY)
        gaps += [distance(hashed.pdq, row["hash"]) for hashed in hashes]
        flat += not hashes
    print(
        f"Meta's pictures: {len(gaps)} hashes, median {np.median(gaps):g} bits off, most {max(gaps)}; {flat} too flat"
    )
    copies = sorted([*folder.glob("bridge-mods/*"), *folder.glob("reg-test-input/dih/*")])
    index = bank_of({"bridge": hash_file(folder / "bridge-mods/aaa-orig.jpg", POLICY)})
    print(
        f"  altered copies found: {sum(bool(matches(index, looked_up(sampled(p)))) for p in copies)} of {len(copies)}"
    )


def against_reference_clips(folder: Path) -> None:
    clips = sorted(folder.glob("*.mp4"))
    listed = {path.stem: parse_hashes(path.with_suffix(".txt").read_text(), path.name)[0] for path in clips}
    original = bank_of({"pattern": hash_file(folder / "pattern-hd-no-bar.mp4", POLICY)})
    for path in clips:
        pairs = zip(islice(main_frames(path, POLICY), 0, None, 5), listed[path.stem][::5], strict=False)
        ours = ((hash_frame(frame, 0, for_lookup=True), theirs) for frame, theirs in pairs if theirs.quality >= 50)
        gaps = [min(distance(code, theirs.pdq) for code in (one.pdq, *one.variants)) for one, theirs in ours if one]
        hashes = looked_up(sampled(path))
        own = matches(bank_of({"list": listed[path.stem]}), hashes).get("list", "none")
        print(
            f"{path.name}: median {np.median(gaps):g} bits off, most {max(gaps)}; match with its list: {own}; "
            f"with pattern-hd-no-bar: {matches(original, hashes).get('pattern', 'none')}"
        )


def copies_and_false_matches(title: str, paths: list[Path], every: int) -> None:
    banked = {path.name: hash_file(path, POLICY) for path in paths}
    index, scans = bank_of(banked), {path.name: looked_up(sampled(path)) for path in paths}
    print(f"{title}: {len(paths)} files, {sum(not hashes for hashes in banked.values())} too flat to bank")
    wrong = [(name, *match) for name in scans for match in matches(index, scans[name]).items() if match[0] != name]
    print(f"  matches with another file: {len(wrong)} {wrong}")
    pairs = [(a, b) for a, b in combinations(scans, 2) if is_duplicate(scans[a], scans[b], POLICY)]
    print(f"  pairs taken for duplicates: {len(pairs)} {pairs}")
    found: dict[str, Counter[str]] = {name: Counter() for name in CHANGES}
    duplicates, tried = 0, [path for path in paths[::every] if banked[path.name]]
    for path in tried:
        frames = sampled(path, PHASE)[:10]
        for name, change in CHANGES.items():
            found[name][
                matches(index, looked_up(altered(frame, change) for frame in frames)).get(path.name, "none")
            ] += 1
        again = looked_up(altered(frame, CHANGES["halved"]) for frame in sampled(path))
        duplicates += is_duplicate(scans[path.name], again, POLICY)
    for name, counts in found.items():
        print(f"  {name}: {counts['strong']} strong and {counts['weak']} weak of {len(tried)}")
    print(f"  halved copies taken for duplicates: {duplicates} of {len(tried)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    against_reference_pictures(data / "pdq/images")
    against_reference_clips(data / "pdq/videos")
    copies_and_false_matches("Photos", sorted(data.glob("photos/*.jpg")), every=6)
    copies_and_false_matches("Clips", sorted(p for p in data.glob("videos/**/*.*") if p.suffix != ".txt"), every=1)


if __name__ == "__main__":
    main()
