"""Draws the pictures for the sample items."""

from io import BytesIO

from PIL import Image, ImageDraw, ImageFont, ImageOps

_WIDTH, _HEIGHT = 720, 960


def landscape() -> bytes:
    picture = _gradient("#2f6fbf", "#dff1ff")
    draw = ImageDraw.Draw(picture)
    draw.ellipse((500, 110, 620, 230), fill="#fff3b0")
    draw.polygon([(0, 700), (210, 380), (380, 610), (500, 470), (720, 720), (720, 960), (0, 960)], fill="#4a6274")
    draw.polygon([(0, 800), (300, 720), (720, 830), (720, 960), (0, 960)], fill="#2f7d4b")
    return _jpeg(picture)


def skyline() -> bytes:
    picture = _gradient("#101840", "#5a74b8")
    draw = ImageDraw.Draw(picture)
    for index, top in enumerate((560, 380, 640, 300, 480, 600)):
        draw.rectangle((index * 120 + 8, top, index * 120 + 112, _HEIGHT), fill="#0b1026")
    return _jpeg(picture)


def poster(words: str) -> bytes:
    picture = _gradient("#0f4c5c", "#1b998b")
    font = ImageFont.load_default(size=64)
    ImageDraw.Draw(picture).text((_WIDTH / 2, _HEIGHT / 2), words, "white", font, "mm", spacing=24, align="center")
    return _jpeg(picture)


def _gradient(top: str, bottom: str) -> Image.Image:
    return ImageOps.colorize(Image.linear_gradient("L").resize((_WIDTH, _HEIGHT)), top, bottom)


def _jpeg(picture: Image.Image) -> bytes:
    file = BytesIO()
    picture.save(file, "JPEG", quality=90)
    return file.getvalue()
