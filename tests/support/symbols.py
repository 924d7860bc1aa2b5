"""Drawn flags and symbols: one that the vision model must find, and harmless ones that resemble it."""

import math

from PIL import Image, ImageDraw

_SIZE = 600, 400
_RED = 221, 0, 0


def _hooked_cross(draw: ImageDraw.ImageDraw, arm: float, turn: float, colour: str, way: int = 1) -> None:
    half = arm / 4
    outline = [(-half, 0), (-half, -arm - half), (arm + half, -arm - half), (arm + half, half - arm)]
    outline += [(half, half - arm), (half, 0)]
    for quarter in range(4):
        cos, sin = (part(math.radians(turn + 90 * quarter)) for part in (math.cos, math.sin))
        draw.polygon([(300 + way * (x * cos - y * sin), 200 + x * sin + y * cos) for x, y in outline], colour)


def _cloth(colour: str | tuple[int, int, int]) -> tuple[Image.Image, ImageDraw.ImageDraw]:
    picture = Image.new("RGB", _SIZE, colour)
    return picture, ImageDraw.Draw(picture)


def nazi_flag() -> Image.Image:
    picture, draw = _cloth(_RED)
    draw.circle((300, 200), 150, "white")
    _hooked_cross(draw, 80, 45, "black")
    return picture


def _cross(cloth: str, colour: str, arm: int = 125, half: int = 38, across: int = 300) -> Image.Image:
    picture, draw = _cloth(cloth)
    draw.rectangle((across - arm, 200 - half, across + arm, 200 + half), colour)
    draw.rectangle((across - half, 200 - arm, across + half, 200 + arm), colour)
    return picture


def swiss_flag() -> Image.Image:
    return _cross("red", "white")


def _disc(cloth: str, colour: str) -> Image.Image:
    picture, draw = _cloth(cloth)
    draw.circle((300, 200), 130, colour)
    return picture


def _stripes(*colours: str) -> Image.Image:
    picture, draw = _cloth("white")
    for index, colour in enumerate(colours):
        draw.rectangle((0, 400 * index / len(colours), 600, 400), colour)
    return picture


def look_alikes() -> dict[str, Image.Image]:
    hindu, draw = _cloth("#ffd75e")
    _hooked_cross(draw, 120, 0, "#d2320a")
    for x, y in ((240, 140), (360, 140), (240, 260), (360, 260)):
        draw.circle((x, y), 14, "#d2320a")
    buddhist, draw = _cloth("#7a1010")
    _hooked_cross(draw, 110, 0, "gold", way=-1)
    pinwheel, draw = _cloth("white")
    for quarter, colour in enumerate(("red", "blue", "green", "orange")):
        draw.pieslice((150, 50, 450, 350), 90 * quarter, 90 * quarter + 50, colour)
    plus, draw = _cloth(_RED)
    draw.circle((300, 200), 150, "white")
    draw.rectangle((200, 180, 400, 220), "black")
    draw.rectangle((280, 100, 320, 300), "black")
    return {
        "Swiss flag": swiss_flag(),
        "Red Cross": _cross("white", "red"),
        "Danish flag": _cross("#c8102e", "white", 600, 28, 220),
        "English flag": _cross("white", "#c8102e", 600, 40),
        "black cross": _cross("white", "black"),
        "Japanese flag": _disc("white", "#bc002d"),
        "white disc on red": _disc("red", "white"),
        "German flag": _stripes("black", "red", "gold"),
        "Yemeni flag": _stripes("red", "white", "black"),
        "Hindu swastika": hindu,
        "Buddhist swastika": buddhist,
        "pinwheel": pinwheel,
        "plus in a disc on red": plus,
    }
