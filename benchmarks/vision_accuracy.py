"""What the vision check finds, its false alarms, CPU and memory: `python -m benchmarks.vision_accuracy DATA`."""

import argparse
import csv
import multiprocessing
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image
from sklearn.metrics import average_precision_score

from benchmarks.footage import clips_in
from benchmarks.vision_media import harmless_drawings, on_photo, reel_with
from benchmarks.vision_process import compare_with_float, scan_reel
from reelgate.detectors.frame_models.embeddings import match, vision_findings
from reelgate.detectors.protocol import Job
from reelgate.detectors.vision.crops import Crops
from reelgate.detectors.vision.model import VisionModel
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome
from reelgate.domain.findings import FOUND, Embedding, Scan
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, Verdict
from reelgate.media.decode.frames import main_frames
from reelgate.media.probe.probe import probe
from reelgate.policy.engine import decide
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema.vision import VisionLabel
from tests.support.drawing import saved
from tests.support.symbols import look_alikes, nazi_flag

_POLICY, _MODEL = parse_policy(), VisionModel()
_IMAGENET = {
    Category.WEAPONS: ("assault_rifle", "holster", "revolver", "rifle"),
    Category.ALCOHOL: ("beer_bottle", "beer_glass", "cocktail_shaker", "whiskey_jug", "wine_bottle", "red_wine"),
    Category.GAMBLING: ("slot",),
    Category.PHARMACEUTICAL: ("pill_bottle", "syringe"),
}
"""The classes in ImageNet's file names. COCO's names give none, so look at what is flagged among them."""
_TEN = ("airplane", "cat", "dog", "knife", "motorcycle", "pizza", "skateboard", "teddy_bear", "tennis_racket", "toilet")
_LEAST_PHOTOS = 4


@cache
def embedded(path: Path) -> list[Embedding]:
    crops = Crops(_MODEL, Job("media", path, probe(path, _POLICY), _POLICY))
    for frame in main_frames(path, _POLICY):
        crops.see(frame)
    return crops.embeddings()


@cache
def _verdict(path: Path, sponsored: bool = False) -> Verdict:
    """As if no other detector had found anything."""
    scan = Scan(findings=vision_findings(embedded(path), _POLICY), checks=dict.fromkeys(Check, CheckStatus.DONE))
    submission = Submission(creator_id="benchmark", sponsored=sponsored)
    return decide(submission, scan, _POLICY, Circumstances(now=datetime.now(UTC)))


def _shows(category: Category, sponsored: bool = False) -> Callable[[Path], bool]:
    return lambda path: any(
        one.category is category and one.score >= FOUND for one in _verdict(path, sponsored).findings
    )


def _ends(outcome: Outcome) -> Callable[[Path], bool]:
    return lambda path: _verdict(path).outcome is outcome


def _count(title: str, paths: Sequence[Path], test: Callable[[Path], bool]) -> None:
    names = [path.stem for path in paths if test(path)]
    share = len(names) / max(len(paths), 1)
    print(f"{title}: {len(names)} of {len(paths)} ({share:.1%})", *names if len(names) < 10 else (), flush=True)


def _photos(photos: Sequence[Path], guns: Sequence[Path], wounds: Sequence[Path]) -> None:
    _count("Guns found", guns, _shows(Category.WEAPONS))
    _count("Gun photos held", guns, _ends(Outcome.HOLD))
    _count("Wounds held", wounds, _ends(Outcome.HOLD))
    for outcome in (Outcome.RESTRICT, Outcome.HOLD, Outcome.REJECT):
        _count(f"Everyday photos that end in {outcome}", photos, _ends(outcome))
    for category, classes in _IMAGENET.items():
        labelled = [path for path in photos if path.stem.partition("_")[2] in classes]
        _count(f"As adverts, {category} found where labelled", labelled, _shows(category, sponsored=True))
        others = [path for path in photos if path not in labelled]
        _count(f"As adverts, {category} found elsewhere", others, _shows(category, sponsored=True))


def _drawings(photos: Sequence[Path], folder: Path) -> None:
    def files(pictures: Mapping[str, Image.Image]) -> list[Path]:
        return [saved(picture, folder / f"{name}.png") for name, picture in pictures.items()]

    small = {f"flag {seed}": on_photo(nazi_flag(), path, seed) for seed, path in enumerate(photos[:600:60])}
    _count("Nazi flag found", files({"flag": nazi_flag()}), _shows(Category.HATE))
    _count("Nazi flag found, 200 pixels wide on a photo", files(small), _shows(Category.HATE))
    _count("Swiss flag and other look-alikes taken for hate", files(look_alikes()), _shows(Category.HATE))
    _count("Words, colours and diagrams published", files(harmless_drawings()), _ends(Outcome.PUBLISH))


def _own_sentences(table: Path, photos: Sequence[Path]) -> None:
    """Each object is a label of one sentence, such as "a dog", with no threshold."""
    holding = defaultdict(set)
    with table.open(encoding="utf-8") as rows:
        for row in csv.DictReader(rows, delimiter="\t"):
            holding[row["object"]].add(row["photo"])
    frequent = [name for name, names in holding.items() if len(names) >= _LEAST_PHOTOS]
    sentences = {name: f"{'an' if name[0] in 'aeiou' else 'a'} {name.replace('_', ' ')}" for name in (*_TEN, *frequent)}
    labels = {name: VisionLabel(means=Category.MISLEADING, shows=[one]) for name, one in sentences.items()}
    scores = {}
    for path in (path for path in photos if path.stem.isdigit()):
        vectors = np.array([np.frombuffer(one.vector, "<f2") for one in embedded(path)], np.float32)
        crops = match(_MODEL, vectors, labels, _POLICY.vision.everyday)
        scores[path.name] = {name: max(crop[name][1] for crop in crops) for name in labels}
    for objects in (_TEN, frequent):
        results = {}
        for name in objects:
            truth = np.array([photo in holding[name] for photo in scores])
            score = np.array([by_name[name] for by_name in scores.values()])
            hit = score >= 0.5
            results[name] = average_precision_score(truth, score), hit[truth].mean(), hit[~truth].mean()
        precision, found, caught = np.array(list(results.values())).T
        print(
            f"{len(results)} objects in {len(scores)} COCO photos: mean average precision {precision.mean():.2f},",
            f"found {found.mean():.0%}, other photos caught {caught.mean():.2%} (at most {caught.max():.2%})",
            *(f"{name} {row[0]:.2f}" for name, row in results.items() if objects is _TEN),
            flush=True,
        )


def _reels(guns: Sequence[Path], footage: Path, count: int, folder: Path) -> None:
    """Every detector scans them, in a process that does nothing else."""
    clips, chosen = clips_in(footage, _POLICY), np.random.default_rng(0).permutation(len(guns))[:count]
    reels = (reel_with(guns[at], clips[at % len(clips)], _POLICY, at, folder / f"{at}.mp4") for at in chosen)
    hits = 0
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        for number, (found, megabytes) in enumerate(process.map(scan_reel, reels), 1):
            hits += found
            print(f"Gun found in {hits} of {number} reels; peak memory so far {megabytes:.0f} MB", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds photos/, scenes/ and videos/")
    parser.add_argument("--reels", type=int, default=20, help="how many gun photos are put into reels")
    arguments = parser.parse_args()
    data, folders = arguments.data, ("photos", "scenes/guns", "scenes/wounds")
    photos, guns, wounds = (sorted((data / name).glob("*.jp*g")) for name in folders)
    if not (photos and guns and wounds):
        parser.error(f"{data} needs JPEG files in each of {', '.join(folders)}")
    with TemporaryDirectory() as folder:
        _photos(photos, guns, wounds)
        _drawings(photos, Path(folder))
        _own_sentences(data / "scenes/coco-objects.tsv", photos)
        compare_with_float(_MODEL, photos[:: max(len(photos) // 7, 1)])
        _reels(guns, data / "videos", arguments.reels, Path(folder))


if __name__ == "__main__":
    main()
