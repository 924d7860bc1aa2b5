"""What the scanner is shown of a file, and how far that is from what a viewer sees."""

from pathlib import Path

import numpy as np
from PIL import Image

from reelgate.media.decode.frames import every_frame
from reelgate.media.probe.probe import probe
from reelgate.policy.loading.loader import parse_policy
from tests.support.drawing import portrait

POLICY = parse_policy()
UPRIGHT = portrait((192, 128))


def shown(path: Path) -> list[Image.Image]:
    probe(path, POLICY)
    return [Image.fromarray(frame.pixels(max(frame.size))) for frame in every_frame(path, POLICY)]


def looks_like(one: Image.Image, other: Image.Image, levels: float = 8) -> bool:
    """`levels` is the mean error allowed. A mirrored or turned portrait is off by 40 or more."""
    return one.size == other.size and np.abs(np.asarray(one, int) - np.asarray(other.convert("RGB"))).mean() < levels
