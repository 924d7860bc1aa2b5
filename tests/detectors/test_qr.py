"""QR codes drawn in dots, as code generators offer them."""

import numpy as np
import pytest
import zxingcpp
from PIL import Image, ImageDraw, ImageOps

from reelgate.domain.enums import Category, Outcome
from reelgate.domain.findings import Source
from tests.detectors.screening import holds, screen
from tests.support.drawing import panning, photo, qr_code, saved, video, with_sticker

PAYMENT = "https://paypal.me/marialopez"


def dotted(text: str, module: int, diameter: float = 0.8) -> Image.Image:
    dark = np.asarray(zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode).to_image()) < 128
    code = Image.new("RGB", (24 * len(dark),) * 2, "white")
    for row, column in np.argwhere(dark):
        ImageDraw.Draw(code).circle((24 * column + 12, 24 * row + 12), 12 * diameter, "navy")
    return code.resize((module * len(dark),) * 2, Image.Resampling.LANCZOS)


def payments(verdict):
    return [
        found
        for found in verdict.findings
        if found.category is Category.OFF_PLATFORM_PAYMENT and found.source is Source.QR and found.score >= 0.5
    ]


CODES = {
    "small": dotted(PAYMENT, 4),
    "large": dotted(PAYMENT, 14),
    "sparse": dotted(PAYMENT, 8, 0.6),
    "inverted": ImageOps.invert(dotted(PAYMENT, 7)),
    "turned": dotted(PAYMENT, 7).rotate(25, Image.Resampling.BICUBIC, expand=True, fillcolor="white"),
    "plain": qr_code(PAYMENT),
}


@pytest.mark.parametrize("style", CODES)
def test_a_code_beside_an_innocent_one_is_found_once_and_located(tmp_path, style):
    page, code = with_sticker(photo((800, 600)), qr_code("https://example.org/menu"), (0.78, 0.1)), CODES[style]
    [found] = payments(screen(saved(with_sticker(page, code, (0.05, 0.05)), tmp_path / "flyer.jpg")))
    assert holds(found.box, 0.05 + code.width / 1600, 0.05 + code.height / 1200)
    assert not holds(found.box, 0.88, 0.2)


def test_a_dotted_code_is_found_in_three_frames_of_a_clip(tmp_path):
    frames = panning(count=20)
    frames[9:12] = [with_sticker(frame, dotted(PAYMENT, 5), (0.5, 0.2)) for frame in frames[9:12]]
    assert payments(screen(video(tmp_path / "reel.mp4", frames)))


def test_an_innocent_dotted_code_is_published(tmp_path):
    assert screen(saved(dotted("https://example.org/menu", 8), tmp_path / "menu.png")).outcome is Outcome.PUBLISH
