"""The real nudity model, through to a verdict. A policy that counts faces as nudity stands in for explicit imagery."""

import numpy as np
import pytest
import skimage.data
from PIL import Image

from reelgate.detectors.nudity.crops import FACES
from reelgate.detectors.nudity.model import NudityModel, model_input
from reelgate.domain.enums import Check, CheckStatus, Level, Outcome, Queue
from reelgate.domain.findings import Kind
from reelgate.media.decode.frames import main_frames
from tests.detectors.screening import FACES_ARE_NUDITY, findings_of, holds, policy_of, screen
from tests.support.containers import Track, heic, muxed
from tests.support.drawing import panning, photo, portrait, saved, textured_panning, turned_by_exif, video, with_sticker

STOPPED = (Outcome.HOLD, Outcome.REJECT)


def test_a_portrait_is_safe_until_the_policy_counts_faces(tmp_path):
    path = saved(portrait(), tmp_path / "portrait.jpg")
    assert (screen(path).outcome, screen(path).level) == (Outcome.PUBLISH, Level.SAFE)
    verdict = screen(path, FACES_ARE_NUDITY)
    assert (verdict.outcome, verdict.level) == (Outcome.REJECT, Level.EXPLICIT)
    assert (verdict.queue, verdict.strike, verdict.checks[Check.NUDITY]) == (Queue.A, True, CheckStatus.DONE)
    assert verdict.signals.nudity_detected
    assert verdict.signals.sexual_score > 0.92


@pytest.mark.parametrize("name", ["red.jpg", "red.mp4"])
def test_the_model_is_given_rgb(tmp_path, name):
    red, path = Image.new("RGB", (64, 64), "red"), tmp_path / name
    frame = next(main_frames(saved(red, path) if name == "red.jpg" else video(path, [red]), policy_of()))
    assert model_input(frame.pixels(64)).mean(axis=(0, 2, 3)) == pytest.approx([1, 0, 0], abs=0.03)


def test_the_model_is_more_confident_on_rgb_than_on_bgr():
    model, whole = NudityModel(), Image.fromarray(skimage.data.astronaut())
    crops = [np.asarray(whole.crop((inset, 0, 512 - inset, 512 - 2 * inset))) for inset in range(0, 120, 20)]

    def confidence(pixels):
        return max((zone.score for zone in model.zones(pixels, 320, 0.05) if zone.part in FACES), default=0)

    swapped = [np.ascontiguousarray(crop[..., ::-1]) for crop in crops]
    assert np.mean([*map(confidence, crops)]) > np.mean([*map(confidence, swapped)]) + 0.02


@pytest.mark.parametrize("corner", [(0, 0), (1, 1)], ids=["top left", "bottom right"])
@pytest.mark.parametrize("size", [(540, 960), (960, 540), (4000, 200)], ids=["tall", "wide", "banner"])
def test_a_box_in_a_corner_lands_on_the_face(tmp_path, size, corner):
    left, top = corner[0] * (1 - 200 / size[0]), corner[1] * (1 - 200 / size[1])
    picture = with_sticker(photo(size), portrait((200, 200)), (left, top))
    verdict = screen(turned_by_exif(picture, tmp_path / "corner.jpg", 6), FACES_ARE_NUDITY)
    [found] = findings_of(verdict, Kind.NUDITY)
    assert holds(found.box, left + 100 / size[0], top + 90 / size[1])
    assert 50 < found.box.width * size[0] < 130
    assert 50 < found.box.height * size[1] < 130


@pytest.mark.parametrize("side", [270, 90], ids=["large", "sticker"])
def test_three_frames_between_samples_stop_a_clip(tmp_path, side):
    frames = textured_panning(count=40)
    frames[13:16] = [with_sticker(frame, portrait((side, side)), (0.4, 0)) for frame in frames[13:16]]
    verdict = screen(video(tmp_path / "flash.mp4", frames), FACES_ARE_NUDITY)
    [found] = findings_of(verdict, Kind.NUDITY)
    assert verdict.outcome in STOPPED
    assert found.seconds == pytest.approx((13 / 30, 16 / 30), abs=0.01)


def test_a_persistent_detection_on_a_person_is_nudity_though_no_frame_is_certain(tmp_path):
    never_certain = "nudity: {exposed_classes: [FACE_FEMALE, FACE_MALE], certain_confidence: 0.99}"
    brief, lasting = (video(tmp_path / f"{count}.mp4", [portrait()] * count, rate=1) for count in (1, 3))
    assert (screen(brief, never_certain).outcome, screen(brief, never_certain).strike) == (Outcome.HOLD, False)
    assert screen(lasting, never_certain).signals.nudity_detected


def late_frame(path):
    first, *rest = [*panning((320, 320), 20), portrait(), *panning((320, 320), 2)]
    return saved(first, path, save_all=True, append_images=rest, duration=40)


def on_a_dark_page(path):
    stored = Image.new("RGB", (320, 320), "white")
    stored.putalpha(portrait().convert("L"))
    return saved(stored, path)


def motion_photo(path):
    clip = video(path.with_suffix(".mp4"), [portrait()] * 2)
    path.write_bytes(saved(photo(), path).read_bytes() + clip.read_bytes())
    return path


HIDING_PLACES = {
    "late.gif": late_frame,
    "late.webp": late_frame,
    "late.png": late_frame,
    "dark.png": on_a_dark_page,
    "second.mpo": lambda path: saved(photo(), path, save_all=True, append_images=[portrait()]),
    "motion.jpg": motion_photo,
    "turned.heic": lambda path: heic(path, portrait().rotate(-90), 1),
    "second.mkv": lambda path: muxed(path, Track([photo()]), Track([portrait()])),
    "cover.mp3": lambda path: muxed(path, Track([portrait()], "png", "rgb24", cover=True), sounds=["libmp3lame"]),
}


@pytest.mark.parametrize("name", HIDING_PLACES)
def test_every_part_of_a_file_is_scanned(tmp_path, name):
    verdict = screen(HIDING_PLACES[name](tmp_path / name), FACES_ARE_NUDITY)
    assert verdict.outcome in STOPPED
    assert findings_of(verdict, Kind.NUDITY)


@pytest.mark.parametrize("asset", ["overlays.0", "product_images.0"])
def test_every_asset_is_scanned(tmp_path, asset):
    files = {"media": saved(photo(), tmp_path / "main.jpg"), asset: saved(portrait(), tmp_path / "other.png")}
    assert [found.asset for found in findings_of(screen(files, FACES_ARE_NUDITY), Kind.NUDITY)] == [asset]


@pytest.mark.parametrize("subject", ["chelsea", "coffee"])
def test_a_cat_and_a_coffee_are_published(tmp_path, subject):
    verdict = screen(saved(Image.fromarray(getattr(skimage.data, subject)()), tmp_path / "photo.jpg"))
    assert (verdict.outcome, verdict.restrictions) == (Outcome.PUBLISH, [])
