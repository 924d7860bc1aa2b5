"""A picture reaches the models as a viewer sees it."""

import numpy as np
import pytest
from PIL import ExifTags, Image, ImageOps

from reelgate.media.decode.frames import every_frame
from reelgate.media.probe.probe import probe
from tests.media.viewing import POLICY, UPRIGHT, looks_like, shown
from tests.support.containers import heic
from tests.support.drawing import photo, saved, turned_by_exif


@pytest.mark.parametrize("orientation", range(1, 9))
@pytest.mark.parametrize("suffix", ["jpg", "png", "webp", "avif"])
def test_every_orientation_is_applied_once(tmp_path, suffix, orientation):
    path = turned_by_exif(UPRIGHT, tmp_path / f"photo.{suffix}", orientation)
    [seen], info = shown(path), probe(path, POLICY)
    assert looks_like(seen, UPRIGHT)
    assert (info.width, info.height) == UPRIGHT.size


@pytest.mark.parametrize("quarter_turns", range(4))
def test_a_heic_is_turned_as_it_asks(tmp_path, quarter_turns):
    path = heic(tmp_path / "photo.heic", UPRIGHT.rotate(-90 * quarter_turns, expand=True), quarter_turns)
    [seen], info = shown(path), probe(path, POLICY)
    assert looks_like(seen, UPRIGHT, levels=12)
    assert (info.format, info.width, info.height) == ("heic", *UPRIGHT.size)


def test_damaged_exif_leaves_the_picture_as_it_is_stored(tmp_path):
    [seen] = shown(saved(UPRIGHT, tmp_path / "photo.jpg", exif=b"Exif\0\0not a table of tags"))
    assert looks_like(seen, UPRIGHT)


def test_a_large_jpeg_is_decoded_small_and_still_upright(tmp_path):
    path = turned_by_exif(UPRIGHT.resize((1536, 1024)), tmp_path / "photo.jpg", 6)
    [frame] = every_frame(path, POLICY, enough_pixels=192 * 128)
    assert frame.size == (192, 128)
    assert looks_like(Image.fromarray(frame.pixels(192)), UPRIGHT)


@pytest.mark.parametrize("mode", ["P", "RGB", "LA"])
def test_a_large_png_is_shrunk_whole(tmp_path, mode):
    stored = UPRIGHT.quantize() if mode == "P" else UPRIGHT.convert(mode)
    path = saved(stored.resize((2880, 1920), Image.Resampling.NEAREST), tmp_path / "large.png", compress_level=1)
    [frame] = every_frame(path, POLICY, enough_pixels=192 * 128)
    assert frame.size == (192, 128)
    assert looks_like(Image.fromarray(frame.pixels(192)), stored, levels=1)


@pytest.mark.parametrize(
    ("name", "mode", "options"),
    [
        ("palette.png", "P", {}),
        ("palette.gif", "P", {}),
        ("print.jpg", "CMYK", {}),
        ("progressive.jpg", "RGB", {"progressive": True}),
        ("opaque.png", "RGBA", {}),
    ],
)
def test_colours_survive(tmp_path, name, mode, options):
    stored = UPRIGHT.quantize() if mode == "P" else UPRIGHT.convert(mode)
    [seen] = shown(saved(stored, tmp_path / name, **options))
    assert looks_like(seen, UPRIGHT)


def test_sixteen_bit_grey_is_not_white(tmp_path):
    grey = UPRIGHT.convert("L")
    [seen] = shown(saved(Image.fromarray(np.asarray(grey, np.uint16) * 257), tmp_path / "deep.png"))
    assert looks_like(seen, grey, levels=1)


@pytest.mark.parametrize("suffix", ["png", "webp", "avif"])
@pytest.mark.parametrize("ink", ["black", "white"])
def test_transparency_is_shown_on_a_light_page_and_on_a_dark_one(tmp_path, suffix, ink):
    grey, stored = UPRIGHT.convert("L"), Image.new("RGB", UPRIGHT.size, ink)
    stored.putalpha(grey if ink == "white" else ImageOps.invert(grey))
    light, dark = shown(saved(stored, tmp_path / f"hidden.{suffix}"))
    assert looks_like(dark if ink == "white" else light, grey)


@pytest.mark.parametrize(("suffix", "name"), [("gif", "gif"), ("png", "apng"), ("webp", "webp"), ("avif", "avif")])
def test_every_frame_of_an_animation_is_read_at_its_time(tmp_path, suffix, name):
    first, *rest = [*(photo(UPRIGHT.size, seed) for seed in range(4)), UPRIGHT]
    path = saved(first, tmp_path / f"loop.{suffix}", save_all=True, append_images=rest, duration=200)
    info = probe(path, POLICY)
    assert (info.format, info.animated, info.duration) == (name, True, pytest.approx(1))
    assert [frame.second for frame in every_frame(path, POLICY)] == pytest.approx([0, 0.2, 0.4, 0.6, 0.8])
    assert looks_like(shown(path)[-1], UPRIGHT)


def test_the_still_that_an_apng_shows_to_old_viewers_is_read(tmp_path):
    frames = [photo(UPRIGHT.size, seed) for seed in range(2)]
    path = saved(UPRIGHT, tmp_path / "loop.png", save_all=True, append_images=frames, default_image=True)
    assert looks_like(shown(path)[0], UPRIGHT)


def test_a_cameras_mpo_is_a_jpeg_and_each_of_its_pictures_is_read(tmp_path):
    path = saved(photo(UPRIGHT.size), tmp_path / "stereo.mpo", save_all=True, append_images=[UPRIGHT])
    info = probe(path, POLICY, sponsored=True, main=False)
    assert (info.format, info.animated) == ("jpeg", False)
    assert looks_like(shown(path)[1], UPRIGHT)


def test_an_mpo_that_lost_its_second_picture_in_an_editor_is_read(tmp_path):
    path = saved(UPRIGHT, tmp_path / "stereo.mpo", save_all=True, append_images=[photo()])
    path.write_bytes(path.read_bytes().split(b"\xff\xd9\xff\xd8")[0] + b"\xff\xd9")
    [seen] = shown(path)
    assert looks_like(seen, UPRIGHT)


def test_a_jpeg_with_a_position_and_a_trailer_is_read(tmp_path):
    exif = Image.Exif()
    exif.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSLatitudeRef] = "N"
    path = saved(UPRIGHT, tmp_path / "photo.jpg", exif=exif)
    path.write_bytes(path.read_bytes() + b"a phone's own data")
    assert looks_like(shown(path)[0], UPRIGHT)


@pytest.mark.parametrize("name", ["photo.jpg", "clip.mp4", "notes.txt", "upload"])
def test_the_bytes_decide_the_format(tmp_path, name):
    info = probe(saved(UPRIGHT, tmp_path / name, format="PNG"), POLICY)
    assert (info.format, info.content_type) == ("png", "image/png")
