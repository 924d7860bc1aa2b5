"""Busy but harmless footage, drawn over the photos that scikit-image ships. Each kind is endless RGB frames."""

from collections.abc import Iterator
from functools import cache
from itertools import count, islice

import cv2
import numpy as np
import skimage.data
from PIL import Image, ImageDraw, ImageFont

Frames = Iterator[np.ndarray]
_PHOTOS = ("coffee", "astronaut", "chelsea", "rocket", "brick", "grass", "camera", "hubble_deep_field")
_CHAT = "we met at the market on Sunday and walked along the river until it got dark then took a late train home"


@cache
def _photo(name: str) -> np.ndarray:
    return np.asarray(Image.fromarray(getattr(skimage.data, name)()).convert("RGB"))


def _view(seed: int, size, x=0.0, y=0.0, zoom=1.0, angle=0.0) -> np.ndarray:
    """A camera's view of a photo that is mirrored endlessly. `x` and `y` are in frame widths."""
    scene = _photo(_PHOTOS[seed % len(_PHOTOS)])
    centre = np.array(scene.shape[1::-1]) / 2
    matrix = cv2.getRotationMatrix2D(centre, angle, zoom * 1.2 * max(size[0] / centre[0], size[1] / centre[1]) / 2)
    matrix[:, 2] += np.array(size) / 2 - centre - np.array([x, y]) * size[0]
    return cv2.warpAffine(scene, matrix, size, borderMode=cv2.BORDER_REFLECT)


def _colour(rng) -> list[int]:
    return rng.integers(0, 256, 3).tolist()


def steady(size, seed=0) -> Frames:
    """A slow pan and zoom, with the slight tremor of a stabilised phone."""
    for index in count():
        yield _view(seed, size, index / 600, np.sin(index / 7) / 300, 1 + np.sin(index / 80) / 10)


def handheld(size, seed=0) -> Frames:
    """Running with the camera: it jolts, rolls, and swings round every two seconds."""
    rng, shake = np.random.default_rng(seed), np.zeros(3)
    for index in count():
        shake = 0.7 * shake + rng.normal(0, (0.025, 0.025, 1.2))
        swing = index // 60 + min(index % 60 / 8, 1)
        yield _view(seed, size, swing + shake[0], shake[1] + np.sin(index / 2) / 25, 1.2, shake[2])


def sport(size, seed=0) -> Frames:
    """The camera follows play while players cross it and a ball bounces."""
    rng, (width, height) = np.random.default_rng(seed), size
    players = [(rng.uniform(0, 6), rng.uniform(0.04, 0.14), rng.uniform(0.3, 0.9), _colour(rng)) for _ in range(8)]
    for index in count():
        frame = _view(seed, size, np.sin(index / 18))
        for phase, speed, y, colour in players:
            x = 0.5 + 0.8 * np.sin(phase + speed * index)
            _figure(frame, (x * width, y * height), min(size) / 9, index * 0.6 + phase, colour)
        ball = abs(index * 0.09 % 2 - 1) * width, (0.9 - 0.7 * abs(np.sin(index / 6))) * height
        cv2.circle(frame, np.int32(ball), min(size) // 28, (255, 255, 255), -1, cv2.LINE_AA)
        yield frame


def _figure(frame, hip, limb, beat, colour) -> None:
    neck = np.array(hip) - (limb * np.sin(beat) / 4, limb)
    cv2.line(frame, np.int32(hip), np.int32(neck), colour, round(limb / 2), cv2.LINE_AA)
    cv2.circle(frame, np.int32(neck - (0, limb / 2)), round(limb / 4), (60, 50, 40), -1, cv2.LINE_AA)
    for joint, swing in ((neck, 2.2), (neck, -1.9), (hip, 0.7), (hip, -0.6)):
        angle = swing * np.sin(beat + swing)
        end = joint + 1.2 * limb * np.array([np.sin(angle), np.cos(angle)])
        cv2.line(frame, np.int32(joint), np.int32(end), colour[::-1], round(limb / 5), cv2.LINE_AA)


def dance(size, seed=0) -> Frames:
    """Dancers who hit a pose on each beat, under lights that change five times a second."""
    rng = np.random.default_rng(seed)
    colours = [_colour(rng) for _ in range(3)]
    for index in count():
        frame, beat = _view(seed, size, zoom=1 + 0.01 * (8 - index % 8)), index // 8 + min(index % 8 / 4, 1)
        for place, colour in enumerate(colours):
            hip = (0.2 + 0.3 * place + np.sin(beat * 2) / 12) * size[0], 0.6 * size[1]
            _figure(frame, hip, min(size) / 3.5, beat * 1.7 + place, colour)
        if index % 6 == 0:
            light = np.diag(rng.uniform(0.4, 1.2, 3))
        yield cv2.transform(frame, light)


def confetti(size, seed=0) -> Frames:
    """Pieces that fall, and flash as they tumble."""
    rng = np.random.default_rng(seed)
    pieces = [(rng.random(2), rng.uniform(0.008, 0.04), rng.uniform(0.3, 1.5), _colour(rng)) for _ in range(150)]
    for index, frame in enumerate(steady(size, seed)):
        for (x, y), fall, spin, colour in pieces:
            centre = (x + np.sin(index * spin / 4) / 30) * size[0], (y + fall * index) % 1 * size[1]
            shape = min(size) / 28, min(size) / 40 * abs(np.sin(index * spin))
            cv2.fillConvexPoly(frame, np.int32(cv2.boxPoints((centre, shape, index * spin * 15))), colour)
        yield frame


def drive_by(size, seed=0) -> Frames:
    """Buildings with lit windows pass at several speeds, the nearest in a sixth of a second."""
    rng, (width, height) = np.random.default_rng(seed), size
    houses = [(rng.uniform(0, 4), rng.uniform(0.03, 0.2), rng.uniform(0, 0.85), _colour(rng)) for _ in range(24)]
    for index in count():
        frame = _view(seed, size, index / 200)
        for start, speed, y, colour in houses:
            left, top = round(((start - speed * index) % 4 - 1) * width), round(y * height)
            wide, tall = round(width * (0.05 + speed)), round(height * (0.05 + start / 25))
            cv2.rectangle(frame, (left, top, wide, tall), colour, -1)
            for row in range(top + 4, top + tall - 8, max(height // 40, 6)):
                cv2.rectangle(frame, (left + 4, row, wide - 8, max(height // 120, 2)), (255, 255, 255), -1)
        yield frame


def scrolling(size, seed=0) -> Frames:
    """A screen recording of a feed with words and photos, flicked every 0.8 seconds."""
    rng, (width, height), step = np.random.default_rng(seed), size, min(size) // 14
    page = Image.new("RGB", (width, 6 * height), "white")
    draw, font = ImageDraw.Draw(page), ImageFont.load_default(step * 0.6)
    for row in range(page.height // step):
        if row % 16 == 0:
            page.paste(Image.fromarray(_view(seed + row // 16, (width, 7 * step))), (0, row * step))
        elif row % 16 > 7:
            draw.text((step / 2, row * step), " ".join(rng.choice(_CHAT.split(), 6)), "black", font)
    pixels, top = np.asarray(page), 0.0
    for index in count():
        top += height / 9 * 0.8 ** (index % 24)
        yield pixels.take(range(int(top), int(top) + height), axis=0, mode="wrap")


def fast_cuts(size, seed=0) -> Frames:
    """Handheld shots of 4 to 10 frames."""
    rng = np.random.default_rng(seed)
    for shot in count(seed):
        yield from islice(handheld(size, shot), int(rng.integers(4, 11)))


def with_repeats(frames: Frames, rate: int) -> Frames:
    """Footage of a lower `rate` as an editor exports it at 30 frames a second."""
    for index, frame in enumerate(frames):
        yield from [frame] * ((index + 1) * 30 // rate - index * 30 // rate)


BUSY = {make.__name__: make for make in (handheld, sport, dance, confetti, drive_by, scrolling, fast_cuts)}
