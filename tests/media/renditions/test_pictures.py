from unittest.mock import patch

import numpy as np
import pytest
from PIL import ExifTags, Image, ImageCms, ImageOps, PngImagePlugin

from reelgate.domain.media import BlurZone, Box, MediaInfo, MediaKind, RenditionKind, RenditionSpec
from reelgate.media.probe.probe import probe
from reelgate.media.renditions import render
from tests.media.renditions.conftest import POLICY, SECRET, difference, first_frame, frames_of, has_code, with_code
from tests.support.drawing import photo, saved, with_text


def camera_exif(orientation: int = 1) -> Image.Exif:
    exif = Image.Exif()
    exif[ExifTags.Base.Orientation] = orientation
    exif[ExifTags.Base.Artist] = SECRET.decode()
    exif.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSLatitude] = (51.0, 30.0, 0.0)
    return exif


@pytest.mark.parametrize("suffix", ["jpg", "png", "webp", "avif"])
def test_a_published_picture_is_upright_with_no_position_or_trailing_data(suffix, rendered, tmp_path):
    source = saved(photo((96, 64)), tmp_path / f"a.{suffix}", exif=camera_exif(6), xmp=SECRET, comment=SECRET)
    if suffix != "avif":
        source.write_bytes(source.read_bytes() + SECRET)
    public = rendered(source)
    assert SECRET not in public.read_bytes()
    assert set(Image.open(public).getexif()) <= {ExifTags.Base.Orientation}
    assert difference(ImageOps.exif_transpose(Image.open(public)), ImageOps.exif_transpose(Image.open(source))) < 4
    assert first_frame(public).shape == (96, 64, 3)


@pytest.mark.parametrize("options", [{}, {"progressive": True}, {"restart_marker_rows": 1}, {"keep_rgb": True}])
def test_a_jpeg_keeps_its_exact_pixels(options, rendered, tmp_path):
    source = saved(photo(), tmp_path / "a.jpg", exif=camera_exif(), **options)
    assert difference(Image.open(rendered(source)), Image.open(source)) == 0


def test_a_small_jpeg_is_its_own_preview_unless_something_is_hidden_in_it(rendered, tmp_path):
    small = saved(with_code(photo(), (50, 50)), tmp_path / "a.jpg", exif=camera_exif())
    assert rendered(small, RenditionKind.PREVIEW).read_bytes() == rendered(small).read_bytes()
    assert SECRET not in rendered(small, RenditionKind.PREVIEW).read_bytes()
    assert not has_code(first_frame(rendered(small, RenditionKind.PREVIEW, zones=[BlurZone(asset="media")])))
    large = saved(photo((1600, 900)), tmp_path / "b.jpg", quality=20)
    assert Image.open(rendered(large, RenditionKind.PREVIEW)).size == (1280, 720)


def test_the_trailer_of_a_jpeg_with_no_end_marker_is_dropped(rendered, tmp_path):
    source = saved(photo(), tmp_path / "a.jpg")
    source.write_bytes(source.read_bytes()[:-2] + SECRET + b"\xff\xe1" + SECRET)
    public = rendered(source)
    assert SECRET not in public.read_bytes()
    assert difference(Image.open(public), photo()) < 4


def test_the_second_picture_of_an_mpo_is_dropped(rendered, tmp_path):
    source = saved(photo(), tmp_path / "a.mpo", save_all=True, append_images=[photo(seed=1)])
    assert rendered(source).read_bytes().count(b"\xff\xd8") == 1


def test_a_payload_in_a_colour_profile_or_a_text_chunk_is_dropped(rendered, tmp_path):
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes() + SECRET * 1000
    text = PngImagePlugin.PngInfo()
    text.add_text("Comment", SECRET.decode())
    for source in (
        saved(photo(), tmp_path / "a.jpg", icc_profile=profile),
        saved(photo(), tmp_path / "b.png", pnginfo=text),
    ):
        assert SECRET not in rendered(source).read_bytes()


def test_colours_are_converted_from_a_pictures_own_profile(rendered, tmp_path):
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = srgb.replace(b"rXYZ", b"....").replace(b"bXYZ", b"rXYZ").replace(b"....", b"bXYZ")
    profile = swapped.replace("sRGB".encode("utf-16-be"), "sBGR".encode("utf-16-be"))
    source = saved(Image.new("RGB", (32, 32), "red"), tmp_path / "a.png", icc_profile=profile)
    assert difference(first_frame(rendered(source))[0, 0], (0, 0, 255)) < 3


def test_transparency_is_kept_but_not_the_colours_under_it(rendered, tmp_path):
    picture = photo((64, 64)).convert("RGBA")
    picture.putalpha(Image.linear_gradient("L").resize((64, 64)).point(lambda level: 255 * (level > 128)))
    public = np.asarray(Image.open(rendered(saved(picture, tmp_path / "a.png"))))
    assert not public[:30].any()
    assert difference(public[34:], np.asarray(picture)[34:]) == 0


@pytest.mark.parametrize("kind", [RenditionKind.PUBLIC, RenditionKind.PREVIEW, RenditionKind.THUMBNAIL])
def test_a_zone_in_the_corner_of_a_turned_photo_is_hidden_and_the_rest_is_not(kind, rendered, tmp_path):
    shown = with_code(photo((200, 480)), (100, 380))
    source = saved(shown.rotate(90, expand=True), tmp_path / "a.jpg", exif=camera_exif(6), quality=95)
    zones = [BlurZone(box=Box(x=0.5, y=380 / 480, width=0.5, height=100 / 480))]
    hidden = first_frame(rendered(source, kind, zones=zones))
    assert not has_code(hidden)
    assert difference(hidden[:330], np.asarray(shown)[:330]) < 2
    assert has_code(first_frame(rendered(source, RenditionKind.REVIEW, zones=zones)))


def test_two_hidden_phone_numbers_cannot_be_told_apart(rendered, tmp_path):
    zones = [BlurZone(box=Box(x=0.05, y=0.45, width=0.3, height=0.07))]
    sources = [saved(with_text(photo(), text), tmp_path / f"{text}.png") for text in ("020 7946 0018", "200 9764 0081")]
    assert np.abs(np.subtract(*map(first_frame, sources), dtype=int)).max() > 200
    assert np.abs(np.subtract(*(first_frame(rendered(each, zones=zones)) for each in sources), dtype=int)).max() < 8


@pytest.mark.parametrize("suffix", ["gif", "png", "webp"])
def test_an_animation_keeps_its_timing_and_transparency_and_hides_a_zone(suffix, rendered, tmp_path):
    frames = [photo((160, 160), seed).convert("RGBA") for seed in range(3)]
    frames[0], frames[2] = (with_code(frames[index], (50, 50)) for index in (0, 2))
    for frame in frames:
        frame.paste((0, 0, 0, 0), (0, 0, 12, 12))
    options = {"save_all": True, "append_images": frames[1:], "duration": [300, 2000, 700], "loop": 0}
    zone = BlurZone(box=Box(x=0.3, y=0.3, width=0.65, height=0.65), seconds=(2.3, 2.3))
    public = rendered(saved(frames[0], tmp_path / f"a.{suffix}", **options), zones=[zone])
    assert [(round(second, 2), has_code(pixels)) for second, pixels in frames_of(public)] == [
        (0, True),
        (0.3, False),
        (2.3, False),
    ]
    assert probe(public, POLICY).duration == pytest.approx(3)
    assert (Image.open(public).convert("RGBA").getpixel((2, 2))[3], Image.open(public).info["loop"]) == (0, 0)


def test_the_thumbnail_of_a_suggestive_photo_is_blurred_all_over(rendered, tmp_path):
    source = saved(with_code(photo(), (500, 350)), tmp_path / "a.jpg")
    avoid = [BlurZone(box=Box(x=0, y=0, width=0.1, height=0.1))]
    thumbnail = first_frame(rendered(source, RenditionKind.THUMBNAIL, avoid=avoid))
    assert thumbnail.shape == (360, 480, 3)
    assert np.abs(np.diff(thumbnail.astype(int), axis=1)).max() < 10


def test_a_photo_is_decoded_once_for_all_its_renditions(tmp_path):
    source = saved(photo((2000, 1500)), tmp_path / "a.jpg")
    info = probe(source, POLICY)
    targets = {tmp_path / kind: RenditionSpec(asset="media", kind=kind) for kind in reversed(RenditionKind)}
    with patch.object(Image, "_getdecoder", wraps=Image._getdecoder) as decoder:
        render(source, info, targets)
    assert [call.args[1] for call in decoder.call_args_list].count("jpeg") == 1
    assert [Image.open(target).width for target in targets] == [2000, 480, 1280, 2000]


def test_a_single_pixel_can_be_hidden(rendered, tmp_path):
    source = saved(Image.new("RGB", (1, 1), "red"), tmp_path / "a.png")
    assert first_frame(rendered(source, zones=[BlurZone(box=Box(x=1, y=1, width=0, height=0))])).shape == (1, 1, 3)


def test_a_file_of_another_type_has_no_rendition(tmp_path):
    info = MediaInfo(kind=MediaKind.OTHER, format="other", content_type="application/octet-stream", size=1)
    spec = RenditionSpec(asset="media", kind=RenditionKind.THUMBNAIL)
    assert render(tmp_path / "a.zip", info, {tmp_path / "out": spec}) == [None]
