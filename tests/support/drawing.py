"""Small, harmless pictures and clips for any test."""

from collections.abc import Iterable
from fractions import Fraction
from pathlib import Path

import av
import numpy as np
import skimage.data
import zxingcpp
from PIL import ExifTags, Image, ImageDraw, ImageFont, ImageOps

SOUND_RATE = 16_000


def photo(size: tuple[int, int] = (640, 480), seed: int = 0) -> Image.Image:
    """Soft hills of colour with no person and no text. Each seed gives an unrelated picture."""
    cells = np.random.default_rng(seed).integers((0, 60, 60), (110, 220, 240), (9, 12, 3), dtype=np.uint8)
    return Image.fromarray(cells).resize(size, Image.Resampling.BICUBIC)


def portrait(size: tuple[int, int] = (320, 320)) -> Image.Image:
    """The head and shoulders of NASA's public-domain portrait of Eileen Collins."""
    return ImageOps.fit(Image.fromarray(skimage.data.astronaut()).crop((100, 10, 350, 260)), size)


def with_text(
    picture: Image.Image, text: str, at: tuple[float, float] = (0.05, 0.45), height: int = 28, plate: bool = True
) -> Image.Image:
    """A copy with white words on a black plate, or outlined. `at` is their top left corner, in fractions."""
    copy = picture.copy()
    draw, font = ImageDraw.Draw(copy), ImageFont.load_default(height)
    corner = at[0] * copy.width, at[1] * copy.height
    if plate:
        left, top, right, bottom = draw.textbbox(corner, text, font)
        draw.rectangle((left - height / 4, top - height / 4, right + height / 4, bottom + height / 4), fill="black")
    draw.text(corner, text, "white", font, stroke_width=0 if plate else max(1, height // 16), stroke_fill="black")
    return copy


def qr_code(text: str, side: int = 160) -> Image.Image:
    code = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode).to_image(scale=8)
    return Image.fromarray(np.asarray(code)).convert("RGB").resize((side, side), Image.Resampling.BOX)


def with_sticker(picture: Image.Image, sticker: Image.Image, at: tuple[float, float]) -> Image.Image:
    """A copy with the sticker's top left corner `at`, in fractions."""
    copy = picture.copy()
    copy.paste(sticker, (round(at[0] * copy.width), round(at[1] * copy.height)))
    return copy


def saved(picture: Image.Image, path: Path, **options) -> Path:
    picture.save(path, **options)
    return path


def turned_by_exif(picture: Image.Image, path: Path, orientation: int) -> Path:
    """Stored on its side or mirrored, with the tag that shows it upright again."""
    stored = picture.copy()
    stored.getexif()[ExifTags.Base.Orientation] = {6: 8, 8: 6}.get(orientation, orientation)
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    return saved(ImageOps.exif_transpose(stored), path, exif=exif)


def panning(size: tuple[int, int] = (480, 270), count: int = 60, seed: int = 0) -> list[Image.Image]:
    """Frames of a camera that moves across a photo."""
    wide = photo((size[0] + 2 * count, size[1]), seed)
    return [wide.crop((2 * index, 0, 2 * index + size[0], size[1])) for index in range(count)]


def textured_panning(size: tuple[int, int] = (480, 270), count: int = 60, seed: int = 0) -> list[Image.Image]:
    """The same across gravel, whose edges move everywhere."""
    whole = size[0] + 3 * count, size[1]
    gravel = Image.fromarray(np.roll(skimage.data.gravel(), 97 * seed, axis=0)).resize(whole).convert("RGB")
    wide = Image.blend(photo(whole, seed), gravel, 0.4)
    return [wide.crop((3 * index, 0, 3 * index + size[0], size[1])) for index in range(count)]


def video(
    path: Path,
    frames: Iterable[Image.Image],
    *,
    rate: int = 30,
    sound: np.ndarray | None = None,
    sound_rate: int = SOUND_RATE,
    codec: str = "libx264",
) -> Path:
    """The container follows the path's suffix. `sound` is mono, from -1 to 1."""
    with av.open(str(path), "w") as container:
        track = container.add_stream(codec, rate, options={"preset": "ultrafast"} if codec == "libx264" else {})
        voice = None
        if sound is not None:
            voice = container.add_stream("libopus" if path.suffix == ".webm" else "aac", sound_rate, layout="mono")
        for index, picture in enumerate(frames):
            if index == 0:
                track.width, track.height = picture.size
            frame = av.VideoFrame.from_image(picture)
            frame.pts, frame.time_base = index, Fraction(1, rate)
            container.mux(track.encode(frame))
        container.mux(track.encode())
        if voice:
            samples = av.AudioFrame.from_ndarray(np.asarray(sound, np.float32)[None], "flt", "mono")
            samples.sample_rate, samples.pts = sound_rate, 0
            container.mux(voice.encode(samples) + voice.encode())
    return path


def clip(
    path: Path,
    seconds: float = 2,
    *,
    text: str = "",
    text_seconds: tuple[float, float] | None = None,
    sound: np.ndarray | None = None,
    sound_rate: int = SOUND_RATE,
    size: tuple[int, int] = (480, 270),
    seed: int = 0,
) -> Path:
    """Moving footage at 30 frames a second, with words on screen throughout or for `text_seconds`."""
    start, end = text_seconds or (0, seconds)
    frames = (
        with_text(frame, text, height=size[0] // 20) if text and round(start * 30) <= index < round(end * 30) else frame
        for index, frame in enumerate(panning(size, round(seconds * 30), seed))
    )
    return video(path, frames, sound=sound, sound_rate=sound_rate)
