"""The judge's answers on everyday photos: `REELGATE_JUDGE_URL=... python -m benchmarks.judge_accuracy DATA`.

The photos are presumed safe, so a yes is a false alarm, except for a weapon in one that ImageNet labels as a gun.
"""

import argparse
from collections import Counter
from pathlib import Path

from reelgate.detectors.frame_models.configured import FrameModelSettings
from reelgate.detectors.frame_models.runner import FrameModels
from reelgate.detectors.nudity.detector import NudityDetector
from reelgate.detectors.text.detector import TextDetector
from reelgate.domain.enums import Check, CheckStatus
from reelgate.domain.findings import FOUND
from reelgate.policy.loading.loader import parse_policy
from reelgate.scanning.registry import Registry
from reelgate.scanning.scanner import Scanner

POLICY = parse_policy()
# ImageNet's classes with a gun, and those that are nearest to what the other questions ask about.
HARD = ("rifle", "revolver", "bikini", "maillot", "swimming_trunks", "butcher_shop", "medicine_chest", "gasmask")


def yeses(scanner: Scanner, path: Path) -> list[str]:
    scan = scanner.scan({}, {"media": path}, POLICY)
    if scan.checks[Check.JUDGE] is not CheckStatus.DONE:
        print(f"{path.name}: {scan.check_notes.get(Check.JUDGE)}")
        return ["no answer"]
    names = [found.label or "" for found in scan.findings if found.score >= FOUND]
    opinions = [f"{opinion.nudity:.2f}" for detection in scan.sightings[:1] for opinion in detection.opinions]
    if names or opinions:
        print(f"{path.name}: yes to {', '.join(names) or 'none'}", *(f"; second opinion {one}" for one in opinions))
    return names


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--every", type=int, default=1, help="take every so many photos, for a slow server")
    arguments = parser.parse_args()
    if not FrameModelSettings().judge_url:
        parser.error("set REELGATE_JUDGE_URL")
    judge, photos = FrameModels(FrameModelSettings(vision=False).models), sorted(arguments.data.glob("photos/*.jpg"))
    scanner = Scanner(Registry([NudityDetector(judge), judge], [], TextDetector()))
    hard = [path for path in photos if any(name in path.name for name in HARD)]
    ordinary = [path for path in photos[:: arguments.every] if path not in hard]
    for title, paths in (("Guns, swimwear and other hard photos", hard), ("Other photos", ordinary)):
        answers = [yeses(scanner, path) for path in paths]
        counts = Counter(name for names in answers for name in names)
        print(f"{title}: {sum(map(bool, answers))} of {len(paths)} are flagged: {dict(counts)}", flush=True)


if __name__ == "__main__":
    main()
