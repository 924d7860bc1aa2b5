"""Hits and false alarms of the object classifier, and of any classifiers in REELGATE_CLASSIFIERS, on everyday photos.

python -m benchmarks.objects_accuracy DATA [--classifiers]
"""

import argparse
import time
from pathlib import Path

from reelgate.detectors.classifiers.detector import ClassifierDetector
from reelgate.detectors.objects import ObjectDetector
from reelgate.detectors.protocol import FrameDetector, Job
from reelgate.domain.enums import Category
from reelgate.domain.findings import FOUND, Finding
from reelgate.media.decode.frames import main_frames
from reelgate.media.probe.probe import probe
from reelgate.policy.loading.loader import parse_policy
from reelgate.policy.schema import Policy

# ImageNet's file names give one class for each photo. COCO's give none, so look at what is flagged among them.
LABELS = {
    Category.WEAPONS: ("assault_rifle", "holster", "revolver", "rifle"),
    Category.ALCOHOL: ("beer_bottle", "beer_glass", "cocktail_shaker", "whiskey_jug", "wine_bottle", "red_wine"),
    Category.GAMBLING: ("slot",),
    Category.PHARMACEUTICAL: ("pill_bottle", "syringe"),
}


def findings(detector: FrameDetector, path: Path, policy: Policy) -> list[Finding]:
    one_pass = detector.begin(Job("media", path, probe(path, policy), policy, sponsored=True))
    assert one_pass is not None
    for frame in main_frames(path, policy):
        one_pass.see(frame)
    return [found for found in one_pass.finish().findings if found.score >= FOUND]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="holds photos/")
    parser.add_argument("--classifiers", action="store_true", help="measure REELGATE_CLASSIFIERS instead")
    arguments = parser.parse_args()
    detector, policy = ClassifierDetector() if arguments.classifiers else ObjectDetector(), parse_policy()
    detector.warm()
    photos = sorted((arguments.data / "photos").glob("*.jpg"))
    labelled = hits = alarms = 0
    began = time.process_time()
    for path in photos:
        expected = {category for category, names in LABELS.items() if path.stem.partition("_")[2] in names}
        found = findings(detector, path, policy)
        categories = {one.category for one in found}
        labelled, hits = labelled + len(expected), hits + len(expected & categories)
        alarms += bool(categories - expected)
        for one in found:
            print(f"  {path.name}: {one.category} ({one.label}) {one.score}")
    if not arguments.classifiers:
        print(f"{hits} of {labelled} labelled objects found")
    print(f"{alarms} of {len(photos)} photos flagged for something that their label does not name")
    print(f"{(time.process_time() - began) / len(photos) * 1000:.0f} ms of CPU a photo")


if __name__ == "__main__":
    main()
