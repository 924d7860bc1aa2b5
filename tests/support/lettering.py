"""Text as it appears in uploads: in other scripts, on signs, on curves and on tickers."""

from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

_FONTS = Path("/usr/share/fonts/truetype")
FONT_FILES = {
    "Russian": _FONTS / "noto/NotoSans-Bold.ttf",
    "Ukrainian": _FONTS / "noto/NotoSans-Bold.ttf",
    "Greek": _FONTS / "noto/NotoSans-Bold.ttf",
    "Vietnamese": _FONTS / "noto/NotoSans-Bold.ttf",
    "Hebrew": _FONTS / "noto/NotoSansHebrew-Bold.ttf",
    "Bengali": _FONTS / "noto/NotoSansBengali-Bold.ttf",
    "Arabic": _FONTS / "noto/NotoSansArabic-Bold.ttf",
    "Hindi": _FONTS / "noto/NotoSansDevanagari-Bold.ttf",
    "Thai": _FONTS / "noto/NotoSansThai-Bold.ttf",
    "Korean": _FONTS / "nanum/NanumGothicBold.ttf",
    "Georgian": _FONTS / "noto/NotoSansGeorgian-Bold.ttf",
    "Tamil": _FONTS / "noto/NotoSansTamil-Bold.ttf",
    "Amharic": _FONTS / "noto/NotoSansEthiopic-Bold.ttf",
    "Symbols": _FONTS / "noto/NotoSansSymbols2-Regular.ttf",
}
needs_fonts = pytest.mark.skipif(
    not all(path.is_file() for path in FONT_FILES.values()), reason="the fonts that .ci/run installs are absent"
)


def subtitled(picture: Image.Image, text: str, language: str, height: int = 34) -> Image.Image:
    copy, font = picture.copy(), ImageFont.truetype(FONT_FILES[language], height)
    at = copy.width / 2, copy.height * 0.8
    ImageDraw.Draw(copy).text(at, text, "white", font, "mm", stroke_width=2, stroke_fill="black")
    return copy


def sign(picture: Image.Image, *lines: str, height: int = 44) -> Image.Image:
    copy, font = picture.copy(), ImageFont.load_default(height)
    at = copy.width / 2, copy.height / 2
    ImageDraw.Draw(copy).text(at, "\n".join(lines), "white", font, "mm", height // 4, "center", stroke_width=1)
    return copy


def curved(picture: Image.Image, text: str, heading, height: int = 40) -> Image.Image:
    """`heading` gives the direction of writing in degrees, clockwise, from -1 at the first letter to 1 at the last."""
    copy, font = picture.copy(), ImageFont.load_default(height)
    widths = np.array([font.getlength(letter) + 2 for letter in text])
    angles = np.radians([heading(2 * along / widths.sum() - 1) for along in widths.cumsum() - widths / 2])
    steps = widths[:, None] * np.c_[np.cos(angles), np.sin(angles)]
    places = steps.cumsum(axis=0) - steps / 2
    places += np.array(copy.size) / 2 - (places.min(axis=0) + places.max(axis=0)) / 2
    for letter, angle, place in zip(text, angles, places, strict=True):
        glyph = Image.new("L", (2 * height, 2 * height))
        ImageDraw.Draw(glyph).text((height, height), letter, 255, font, "mm", stroke_width=1)
        mask = glyph.rotate(-np.degrees(angle), Image.Resampling.BICUBIC)
        copy.paste("white", tuple((place - height).round().astype(int).tolist()), mask)
    return copy


def ticker(picture: Image.Image, text: str, widths_a_second: float, height: int = 34, rate: int = 30):
    """The frames of a line that enters at one side and leaves at the other. A negative speed moves it to the right."""
    font = ImageFont.load_default(height)
    places = np.arange(picture.width, -font.getlength(text), -abs(widths_a_second) * picture.width / rate)
    for x in places[:: 1 if widths_a_second > 0 else -1]:
        draw = ImageDraw.Draw(frame := picture.copy())
        draw.rectangle((0, picture.height * 0.8 - height, picture.width, picture.height * 0.8 + height), "black")
        draw.text((x, picture.height * 0.8), text, "white", font, "lm")
        yield frame
