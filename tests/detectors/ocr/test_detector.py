"""Text and QR codes in pictures and clips, and subtitle tracks, through to a verdict."""

import numpy as np
import pytest
from PIL import Image, ImageOps

from reelgate.detectors.ocr.models import OcrModels, OcrSettings
from reelgate.detectors.ocr.outline import Outline
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome, Queue
from reelgate.domain.findings import Kind, Source
from tests.detectors.screening import EMAIL, findings_of, holds, screen
from tests.support.containers import Track, heic, muxed, subtitled
from tests.support.drawing import (
    clip,
    panning,
    photo,
    qr_code,
    saved,
    textured_panning,
    turned_by_exif,
    video,
    with_sticker,
    with_text,
)

CARD = with_text(photo((400, 240)), EMAIL, (0.1, 0.7), 22)


def on_a_dark_background(path):
    stored = Image.new("RGB", CARD.size, "white")
    stored.putalpha(CARD.convert("L"))
    return saved(stored, path)


SAME_CONTENT = {
    "plain.png": lambda path: saved(CARD, path),
    "palette.gif": lambda path: saved(CARD, path),
    "print.jpg": lambda path: saved(CARD.convert("CMYK"), path),
    "deep.png": lambda path: saved(Image.fromarray(np.asarray(CARD.convert("L"), np.uint16) * 257), path),
    "dark.png": on_a_dark_background,
    "turned.jpg": lambda path: turned_by_exif(CARD, path, 6),
    "mirrored.webp": lambda path: turned_by_exif(CARD, path, 5),
    "turned.avif": lambda path: turned_by_exif(CARD, path, 3),
    "turned.heic": lambda path: heic(path, CARD.rotate(-90, expand=True), 1),
    "turned.mov": lambda path: muxed(path, Track([CARD.rotate(-90, expand=True)], turn=(90, False))),
    "deep.mp4": lambda path: muxed(path, Track([CARD], "libx265", "yuv420p10le")),
    "browser.webm": lambda path: muxed(path, Track([CARD], "libvpx"), live="1"),
}


@pytest.mark.parametrize("name", SAME_CONTENT)
def test_an_email_is_blurred_in_every_format_and_orientation(tmp_path, name):
    verdict = screen(SAME_CONTENT[name](tmp_path / name))
    assert (verdict.outcome, verdict.category, verdict.queue) == (Outcome.RESTRICT, Category.PII, Queue.B)
    assert verdict.blur
    assert all(holds(zone.box, 0.11, 0.76) and holds(zone.box, 0.7, 0.76) for zone in verdict.blur)
    assert all(zone.box.height < 0.25 for zone in verdict.blur)


@pytest.mark.parametrize(
    "turn",
    [ImageOps.mirror, *(lambda card, by=by: card.rotate(by, expand=True) for by in (20, 90, 180, 270))],
    ids=["mirrored", "tilted", "left", "upside down", "right"],
)
def test_text_is_read_in_any_orientation(tmp_path, turn):
    assert findings_of(screen(saved(turn(CARD), tmp_path / "card.png")), Kind.EMAIL)


def test_the_blur_covers_every_frame_that_shows_the_email(tmp_path):
    [zone] = screen(clip(tmp_path / "reel.mp4", 3, text=EMAIL, text_seconds=(0.5, 2.3))).blur
    assert zone.seconds == pytest.approx((0.5, 2.3), abs=0.01)


def test_a_small_caption_for_three_frames_over_moving_footage_is_read(tmp_path):
    frames = textured_panning((540, 960), 20)
    frames[11:14] = [with_text(frame, EMAIL, (0.55, 0.95), 16, plate=False) for frame in frames[11:14]]
    [found] = findings_of(screen(video(tmp_path / "reel.mp4", frames)), Kind.EMAIL)
    assert found.seconds[0] <= 11 / 30 + 0.001
    assert found.seconds[1] >= 14 / 30 - 0.001


def test_a_caption_that_replaces_another_for_three_frames_is_read(tmp_path):
    lines = ["see you all on Monday then"] * 8 + [EMAIL] * 3 + ["see you all on Monday then"] * 4
    frames = [with_text(frame, line, height=20) for frame, line in zip(panning(count=15), lines, strict=True)]
    assert findings_of(screen(video(tmp_path / "reel.mp4", frames)), Kind.EMAIL)


def test_faint_text_that_fades_into_a_still_scene_is_read(tmp_path):
    scene = photo((480, 270))
    frames = [Image.blend(scene, with_text(scene, EMAIL, height=20), step / 100) for step in range(40)]
    assert findings_of(screen(video(tmp_path / "reel.mp4", frames, rate=10)), Kind.EMAIL)


@pytest.mark.parametrize(
    ("size", "at", "height"),
    [((2000, 100), (0.75, 0.3), 30), ((4000, 3000), (0.8, 0.95), 36)],
    ids=["banner", "fine print"],
)
def test_text_that_is_a_small_part_of_a_picture_is_read(tmp_path, size, at, height):
    picture = with_text(photo(size), EMAIL, at, height, plate=False)
    assert findings_of(screen(saved(picture, tmp_path / "large.jpg")), Kind.EMAIL)


@pytest.mark.parametrize("size", [(1, 1), (1, 3000), (3000, 1), (7, 5)])
def test_a_picture_too_small_for_any_model_is_scanned(tmp_path, size):
    verdict = screen(saved(photo(size), tmp_path / "dot.png"), surface="avatar")
    assert verdict.outcome is Outcome.PUBLISH
    assert {verdict.checks[check] for check in (Check.NUDITY, Check.OCR, Check.QR)} == {CheckStatus.DONE}


def test_a_caption_is_no_piece_of_a_tall_shape_that_was_taken_for_a_line():
    tall = Outline(np.array([[340.0, 60], [340, 630]]), np.array([[10.0, 60], [10, 630]]))
    caption = Outline(np.array([[120.0, 400], [300, 400]]), np.array([[120.0, 420], [300, 420]]))
    assert tall.takes_in(tall)
    assert not tall.takes_in(caption)


def test_an_ordinary_title_is_published(tmp_path):
    assert screen(clip(tmp_path / "reel.mp4", 1, text="A morning in the city")).outcome is Outcome.PUBLISH


def test_more_lines_than_the_policy_reads_hold_the_item(tmp_path):
    path = saved(with_text(CARD, "A second line of text", (0.1, 0.2)), tmp_path / "page.png")
    verdict = screen(path, "ocr: {lines: {base: 1}}")
    assert (verdict.outcome, verdict.checks[Check.OCR]) == (Outcome.HOLD, CheckStatus.PARTIAL)


@pytest.mark.parametrize("int8", [True, False])
def test_the_models_read_in_either_precision(int8):
    models, pixels = OcrModels(OcrSettings(ocr_int8=int8)), np.asarray(CARD)
    [words] = [models.read(outline.cut_out(pixels)) for outline in models.find(pixels)]
    assert (words.text, "int8" in models.version) == (EMAIL, int8)
    assert words.confidence > 0.95


def test_a_qr_code_for_three_frames_that_leads_to_a_payment_page_is_rejected(tmp_path):
    frames, code = panning(count=20), qr_code("https://paypal.me/marialopez", 110)
    frames[9:12] = [with_sticker(frame, code, (0.7, 0.5)) for frame in frames[9:12]]
    verdict = screen(video(tmp_path / "reel.mp4", frames))
    found = next(found for found in verdict.findings if found.category is Category.OFF_PLATFORM_PAYMENT)
    assert (verdict.outcome, found.source) == (Outcome.REJECT, Source.QR)
    assert holds(found.box, 0.81, 0.7)


def test_an_ordinary_qr_code_is_published(tmp_path):
    picture = with_sticker(Image.new("RGB", (640, 480), "ivory"), qr_code("https://example.org/menu"), (0.1, 0.1))
    assert screen(saved(picture, tmp_path / "menu.jpg")).outcome is Outcome.PUBLISH


def cue(words):
    return f"1\n00:00:00,200 --> 00:00:00,900\n{words}\n\n"


def test_every_subtitle_track_is_read(tmp_path):
    source = clip(tmp_path / "plain.mp4", 1)
    path = subtitled(tmp_path / "reel.mkv", source, cue("Good morning"), cue("<i>Pay me</i>\non PayPal"))
    verdict = screen(path)
    found = next(found for found in verdict.findings if found.category is Category.OFF_PLATFORM_PAYMENT)
    assert (verdict.outcome, found.source, found.seconds) == (Outcome.REJECT, Source.SUBTITLE, (0.2, 0.9))
    capped = screen(path, "formats: {max_subtitle_characters: 15}")
    assert (capped.outcome, capped.checks[Check.TEXT]) == (Outcome.HOLD, CheckStatus.PARTIAL)
