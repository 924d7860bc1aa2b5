"""Subtitles of a word or two, which the first recognizer may take for Latin letters or for nothing."""

from dataclasses import replace

import pytest
from PIL import Image, ImageDraw

from reelgate.detectors.ocr.detector import OcrDetector
from reelgate.detectors.ocr.models import OcrModels
from reelgate.domain.enums import Check, CheckStatus, Outcome
from reelgate.scanning.scanner import Scanner
from tests.detectors.screening import policy_of, registry, screen
from tests.support.drawing import panning, photo, saved, video
from tests.support.lettering import needs_fonts, subtitled

pytestmark = needs_fonts

WORDS = {"Russian": "Привет", "Arabic": "مرحبا", "Hindi": "नमस्ते", "Thai": "สวัสดี"}
MODELS = OcrModels()
OCR = OcrDetector(MODELS)


def read(path, detector=OCR):
    return Scanner(replace(registry(), frames=[detector])).scan({}, {"media": path}, policy_of(""))


def still(folder, text, language):
    return saved(subtitled(photo((640, 360)), text, language, 40), folder / "photo.jpg")


@pytest.mark.parametrize(
    ("language", "text"),
    [*WORDS.items(), ("Russian", "САХАР"), ("Russian", "TAXI"), ("Russian", "OK"), ("Vietnamese", "Tạm biệt")],
)
def test_a_word_is_read_in_its_own_alphabet(tmp_path, language, text):
    scan = read(still(tmp_path, text, language))
    assert text in [passage.text for passage in scan.passages]
    assert (scan.checks[Check.OCR], scan.unreadable_lines) == (CheckStatus.DONE, 0)


def test_a_word_in_each_script_is_read_in_one_clip(tmp_path):
    shown = [(text, language) for language, text in WORDS.items() for _ in range(10)]
    frames = (subtitled(frame, *line, 40) for frame, line in zip(panning(count=len(shown)), shown, strict=True))
    scan = read(video(tmp_path / "reel.mp4", frames, rate=10))
    assert {passage.text for passage in scan.passages} >= set(WORDS.values())
    assert (scan.checks[Check.OCR], scan.unreadable_lines) == (CheckStatus.DONE, 0)


@pytest.mark.parametrize(("language", "text"), [("Georgian", "დედა"), ("Tamil", "நன்றி"), ("Amharic", "እሺ")])
def test_a_word_in_no_default_language_is_not_done(tmp_path, language, text):
    verdict = screen(still(tmp_path, text, language))
    assert (verdict.outcome, verdict.checks[Check.OCR]) == (Outcome.HOLD, CheckStatus.PARTIAL)


def test_icons_are_not_unreadable_lines(tmp_path):
    draw = ImageDraw.Draw(screenshot := Image.new("RGB", (360, 640), "black"))
    draw.circle((180, 200), 28, outline="white", width=4)
    draw.regular_polygon((180, 200, 14), 3, 30, "white")
    draw.rounded_rectangle((160, 420, 200, 460), 8, outline="white", width=4)
    assert read(saved(screenshot, tmp_path / "screenshot.png")).unreadable_lines == 0


@pytest.mark.parametrize("text", ["★★★", "★★★★", "♥♥♥", "◆◆◆"])
def test_a_row_of_ornaments_is_not_an_unreadable_line(tmp_path, text):
    paths = (saved(subtitled(photo((640, 360)), text, "Symbols", size), tmp_path / "photo.jpg") for size in (24, 40))
    assert [read(path).unreadable_lines for path in paths] == [0, 0]


def test_a_line_whose_language_could_not_be_fetched_fails_the_check(tmp_path, monkeypatch):
    path = still(tmp_path, WORDS["Russian"], "Russian")
    read(path)
    monkeypatch.setenv("REELGATE_MODEL_DIR", str(tmp_path))
    monkeypatch.setattr("huggingface_hub.constants.HF_HUB_OFFLINE", True)
    scan = read(path, OcrDetector(MODELS))
    assert scan.checks[Check.OCR] is CheckStatus.FAILED
    assert "Could not fetch Tesseract's languages" in scan.check_notes[Check.OCR]
