"""The vision model's cost: its CPU time against float weights, and the memory of a process that scans."""

import statistics
import time
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from reelgate.detectors.vision.model import MODEL, SIDE, VisionModel
from reelgate.domain.enums import Category
from reelgate.domain.findings import FOUND
from reelgate.inference.convert.siglip import TowerBuilder, _for_rotated, tower_weights
from reelgate.inference.onnx import model_file, open_session
from reelgate.policy.loading.loader import parse_policy
from reelgate.scanning.scanner import Scanner


class _FloatBuilder(TowerBuilder):
    """The model as published, with none of the steps that eight bits need."""

    def _rotated(self, flow: str, width: int) -> str:
        return flow

    def _product(self, flow: str, matrix: NDArray[np.float32], *bias: NDArray[np.float32]) -> str:
        """The matrix comes rotated, and a second rotation undoes that."""
        return self._exact(flow, _for_rotated(matrix.T), *bias)

    def _dense(self, flow: str, name: str) -> str:
        return self._exact(flow, self._weights[f"{name}.weight"].T, self._weights[f"{name}.bias"])

    def _perceptron(self, flow: str, name: str) -> str:
        wide = self._node("FastGelu", self._dense(flow, f"{name}.fc1"), domain="com.microsoft")
        return self._dense(wide, f"{name}.fc2")


def compare_with_float(model: VisionModel, photos: Sequence[Path]) -> None:
    weights = tower_weights(model_file(MODEL, "model.safetensors"), "vision_model")
    exact, rows = open_session(_FloatBuilder(weights).picture_tower().SerializeToString()), []
    model.warm()
    for path in photos:
        pixels = np.asarray(Image.open(path).convert("RGB").resize((SIDE, SIDE), Image.Resampling.BILINEAR))
        began, ours, middle = time.thread_time(), model.embed_picture(pixels), time.thread_time()
        theirs = exact.run(None, {"pixels": pixels})[0][0]
        rows.append((middle - began, time.thread_time() - middle, float(ours @ theirs)))
    small, large, cosine = map(statistics.median, zip(*rows, strict=True))
    print(
        f"A crop takes {small * 1000:.0f} ms of CPU, {small / large:.2f} of float's {large * 1000:.0f} ms.",
        f"Cosine over {len(rows)} photos: median {cosine:.4f}, least {min(row[2] for row in rows):.4f}",
        flush=True,
    )


@cache
def _scanner() -> Scanner:
    scanner = Scanner()
    scanner.warm()
    return scanner


def scan_reel(path: Path) -> tuple[bool, float]:
    """Whether a gun was found, and the most megabytes that this process has held."""
    findings = _scanner().scan({"caption": "A walk before work"}, {"media": path}, parse_policy()).findings
    # The peak that `resource` gives is inherited from the parent process.
    kilobytes = int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])
    return any(one.category is Category.WEAPONS and one.score >= FOUND for one in findings), kilobytes * 1024 / 1e6
