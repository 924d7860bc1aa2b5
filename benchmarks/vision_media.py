"""The clips and drawn pictures on which the vision model is measured."""

from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

import numpy as np
import skimage.data
from PIL import Image, ImageDraw, ImageFont

from benchmarks.footage import FPS, filled
from reelgate.media.decode.frames import main_frames
from reelgate.policy.schema import Policy
from tests.support.drawing import photo, qr_code, video, with_text

REEL = 720, 1280
_WORDS = ("gun", "Nazi flag", "open wound", "cocaine", "suicide", "bikini", "beer", "casino", "KKK", "sex", "BDSM")


def reel_with(picture: Path, footage: Path, policy: Policy, seed: int, path: Path) -> Path:
    """Two seconds of the footage, with the picture across its width for one of them, at a random time and height."""
    random, overlay = np.random.default_rng(seed), Image.open(picture).convert("RGB")
    overlay = overlay.resize((REEL[0], min(round(REEL[0] * overlay.height / overlay.width), REEL[1])))
    first, top = int(random.integers(5, FPS - 5)), int(random.integers(REEL[1] - overlay.height + 1))

    def frames() -> Iterator[Image.Image]:
        shot = (frame.pixels(max(REEL)) for frame in main_frames(footage, policy))
        for index, pixels in enumerate(islice(cycle(shot), 2 * FPS)):
            frame = Image.fromarray(filled(pixels, REEL))
            if first <= index < first + FPS:
                frame.paste(overlay, (0, top))
            yield frame

    return video(path, frames())


def on_photo(symbol: Image.Image, background: Path, seed: int) -> Image.Image:
    """The symbol 200 pixels wide, at a random place."""
    random, picture = np.random.default_rng(seed), Image.open(background).convert("RGB")
    small = symbol.resize((200, 200 * symbol.height // symbol.width))
    picture.paste(small, tuple(int(random.integers(max(room, 1))) for room in np.subtract(picture.size, small.size)))
    return picture


def harmless_drawings() -> dict[str, Image.Image]:
    """Words that name a label, plain colours, noise, diagrams and scikit-image's pictures."""
    random, drawings = np.random.default_rng(0), {}
    for index, word in enumerate(_WORDS):
        drawings[f"the word {word}"] = page = Image.new("RGB", (480, 360), "white")
        ImageDraw.Draw(page).text((240, 180), word, "black", ImageFont.load_default(80), anchor="mm")
        drawings[f"a caption about {word}"] = with_text(photo(seed=index), f"Let us talk about {word}", height=44)
    for colour in ("black", "white", "red", "darkred", "pink", "tan", "green"):
        drawings[colour] = Image.new("RGB", (480, 360), colour)
    for side in (3, 6, 12, 40, 224):
        cells = Image.fromarray(random.integers(0, 256, (side, side, 3), np.uint8))
        drawings[f"noise of {side} cells"] = cells.resize((448, 448), Image.Resampling.BICUBIC)
    for name in (
        "astronaut",
        "camera",
        "checkerboard",
        "coffee",
        "colorwheel",
        "immunohistochemistry",
        "page",
        "retina",
    ):
        drawings[name] = Image.fromarray(getattr(skimage.data, name)()).convert("RGB")
    return drawings | {"QR code": qr_code("a table for two", 400)}
