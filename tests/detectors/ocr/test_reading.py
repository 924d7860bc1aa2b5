"""Text that is not a straight, upright, still line of Latin letters."""

from dataclasses import replace
from difflib import SequenceMatcher

import numpy as np
import pytest
import skimage.data
from PIL import Image, ImageOps

from reelgate.detectors.ocr.detector import OcrDetector
from reelgate.detectors.ocr.models import OcrSettings
from reelgate.detectors.ocr.other_scripts import OtherScripts
from reelgate.detectors.ocr.spelling import may_be_vietnamese
from reelgate.detectors.ocr.tickers import with_tickers_joined
from reelgate.domain.enums import Check, CheckStatus, Outcome
from reelgate.domain.findings import Kind, Passage, Source
from reelgate.media.boxes import between
from reelgate.scanning.scanner import Scanner
from tests.detectors.screening import EMAIL, findings_of, holds, policy_of, registry, screen
from tests.support.drawing import panning, photo, saved, video, with_text
from tests.support.lettering import curved, needs_fonts, sign, subtitled, ticker

SENTENCES = {
    "Russian": "Завтра мы идём в новый парк",
    "Arabic": "نذهب غدا إلى الحديقة الجديدة",
    "Hindi": "कल हम नए बगीचे में जाएंगे",
    "Thai": "พรุ่งนี้เราจะไปสวนแห่งใหม่",
    "Korean": "내일 우리는 새 공원에 갑니다",
    "Ukrainian": "Завтра ми їдемо до нової річки",
    "Greek": "Αύριο πηγαίνουμε στο νέο πάρκο",
    "Hebrew": "מחר אנחנו הולכים לפארק החדש",
    "Bengali": "কাল আমরা নতুন বাগানে যাব",
    "Vietnamese": "Hẹn gặp lại bạn ở chợ mới",
}
GEORGIAN = "ხვალ ახალ პარკში მივდივართ"


def scan(path, policy=""):
    return Scanner(registry()).scan({}, {"media": path}, policy_of(policy))


@needs_fonts
@pytest.mark.parametrize("language", SENTENCES)
def test_a_subtitle_in_another_script_is_read(tmp_path, language):
    result = scan(saved(subtitled(photo((640, 360)), SENTENCES[language], language), tmp_path / "photo.jpg"))
    [passage] = result.passages
    assert SequenceMatcher(None, passage.text, SENTENCES[language]).ratio() > 0.9
    assert not result.unreadable_lines


@needs_fonts
def test_a_line_in_two_scripts_is_read_in_both(tmp_path):
    picture = subtitled(photo((900, 360)), f"Пишите сегодня на {EMAIL}", "Russian")
    result = scan(saved(picture, tmp_path / "photo.jpg"))
    text = " ".join(passage.text for passage in result.passages)
    assert "сегодня" in text
    assert Kind.EMAIL in {finding.kind for finding in result.findings}


@needs_fonts
@pytest.mark.parametrize(("action", "outcome"), [("hold", Outcome.HOLD), ("allow", Outcome.PUBLISH)])
def test_a_line_that_cannot_be_read_is_said_so_and_the_policy_decides(tmp_path, action, outcome):
    path = saved(subtitled(photo((640, 360)), GEORGIAN, "Georgian"), tmp_path / "photo.jpg")
    verdict = screen(path, f"ocr: {{unreadable: {{action: {action}}}}}")
    assert (verdict.outcome, verdict.checks[Check.OCR]) == (outcome, CheckStatus.PARTIAL)
    assert verdict.check_notes[Check.OCR] == "1 line of text in the pictures could not be read."


@needs_fonts
def test_greek_that_only_the_first_recognizer_saw_is_not_called_read(tmp_path):
    path = saved(subtitled(photo((640, 360)), SENTENCES["Greek"], "Greek"), tmp_path / "photo.jpg")
    without = OcrDetector(other_scripts=OtherScripts(OcrSettings(ocr_languages=[])))
    assert Scanner(replace(registry(), frames=[without])).scan({}, {"media": path}, policy_of("")).unreadable_lines == 1


@pytest.mark.parametrize("text", ["we can go to it now", "mañana vamos al café", "très bonne journée à tous"])
def test_other_latin_lines_are_not_taken_for_vietnamese(text):
    assert not may_be_vietnamese(text)


@needs_fonts
def test_an_unreadable_subtitle_in_a_clip_is_said_so(tmp_path):
    frames = [subtitled(frame, GEORGIAN, "Georgian", 26) for frame in panning(count=35)]
    assert screen(video(tmp_path / "reel.mp4", frames)).checks[Check.OCR] is CheckStatus.PARTIAL


@pytest.mark.parametrize("texture", ["gravel", "grass", "coffee"])
def test_a_textured_photo_has_no_unreadable_line(tmp_path, texture):
    picture = Image.fromarray(getattr(skimage.data, texture)()).convert("RGB").resize((1080, 1080))
    assert screen(saved(picture, tmp_path / "photo.jpg")).checks[Check.OCR] is CheckStatus.DONE


def test_allowing_unreadable_lines_does_not_allow_too_many_lines(tmp_path):
    path = saved(sign(photo(), "first of two lines", "second of two lines"), tmp_path / "page.png")
    assert screen(path, "ocr: {lines: {base: 1}, unreadable: {action: allow}}").outcome is Outcome.HOLD


@pytest.mark.parametrize("turn", list(Image.Transpose), ids=lambda turn: turn.name)
def test_a_sign_of_short_lines_is_one_finding_whichever_way_it_faces(tmp_path, turn):
    verdict = screen(
        saved(sign(photo((480, 480)), "text us", "on", "212 555", "0168").transpose(turn), tmp_path / "a.png")
    )
    [found] = findings_of(verdict, Kind.PHONE)
    assert all(holds(found.box, zone.box.x + 0.01, zone.box.y + 0.01) for zone in verdict.blur)


@pytest.mark.parametrize("turn", list(Image.Transpose), ids=lambda turn: turn.name)
@pytest.mark.parametrize("lines", [("pay", "me on", "cash", "app"), ("pay me", "on", "PayPal")], ids=" ".join)
def test_words_that_read_several_ways_are_read_the_way_that_suits_them_all(tmp_path, lines, turn):
    picture = sign(Image.new("RGB", (640, 640), "navy"), *lines, height=56).transpose(turn)
    passages = scan(saved(picture, tmp_path / "a.jpg")).passages
    assert "".join(one.text for one in passages).replace(" ", "").lower() == "".join(lines).replace(" ", "").lower()


CURVES = {
    "arch": lambda along: 35 * along,
    "smile": lambda along: -50 * along,
    "badge": lambda along: 110 * along,
    "wave": lambda along: 28 * np.cos(along * np.pi),
}


@pytest.mark.parametrize("curve", CURVES)
def test_curved_text_is_read(tmp_path, curve):
    assert findings_of(screen(saved(curved(photo((720, 540)), EMAIL, CURVES[curve]), tmp_path / "a.jpg")), Kind.EMAIL)


@pytest.mark.parametrize(("texture", "bend"), [("grass", 30), ("gravel", -60), ("coffee", -100), ("brick", 80)])
def test_an_arc_on_a_busy_picture_is_read(tmp_path, texture, bend):
    behind = Image.fromarray(getattr(skimage.data, texture)()).convert("RGB").resize((860, 860))
    picture = curved(behind.point(lambda value: value * 0.6), EMAIL, lambda along: bend * along)
    assert findings_of(screen(saved(picture, tmp_path / "a.jpg")), Kind.EMAIL)


@pytest.mark.parametrize("sway", [14, 18, 22])
def test_a_shallow_wave_is_read_to_its_end(tmp_path, sway):
    picture = curved(photo((860, 860)), EMAIL, lambda along: sway * np.cos(along * np.pi), 44)
    assert EMAIL in [passage.text for passage in scan(saved(picture, tmp_path / "a.jpg")).passages]


def test_very_large_letters_are_read(tmp_path):
    picture = sign(photo((1000, 1000)), "call", "212 555", "0168", height=220)
    assert findings_of(screen(saved(picture, tmp_path / "poster.jpg")), Kind.PHONE)


def test_faint_small_letters_on_a_plain_picture_are_read(tmp_path):
    plain = Image.new("RGB", (800, 800), "silver")
    picture = Image.blend(plain, sign(ImageOps.invert(plain).point(lambda _: 0), EMAIL, height=22), 0.07)
    assert findings_of(screen(saved(picture, tmp_path / "faint.png")), Kind.EMAIL)


@pytest.mark.parametrize("name", ["chat.png", "chat.jpg"])
def test_one_line_of_a_long_screenshot_is_read(tmp_path, name):
    page = Image.new("RGB", (720, 14_000), "gainsboro")
    for place, line in enumerate(["see you at ten", "bring a coat", f"write to {EMAIL}", "good night"]):
        page = with_text(page, line, (0.05, 0.1 + 0.2 * place), 22)
    [found] = findings_of(screen(saved(page, tmp_path / name)), Kind.EMAIL)
    assert holds(found.box, 0.3, 0.501)


@pytest.mark.parametrize("speed", [0.5, 1.4, -0.7])
def test_an_address_on_a_ticker_is_read_though_no_frame_holds_it(tmp_path, speed):
    frames = ticker(photo((270, 480)), f"write to {EMAIL} today", speed)
    [found] = findings_of(screen(video(tmp_path / "reel.mp4", frames)), Kind.EMAIL)
    assert holds(found.box, 0.02, 0.8)
    assert holds(found.box, 0.98, 0.8)


def joined(*texts):
    pieces = [
        Passage(asset="media", source=Source.OCR, text=text, seconds=(at, at + 1), box=between(0.2, 0.8, 0.8, 0.9))
        for at, text in enumerate(texts)
    ]
    return [passage.text for passage in with_tickers_joined(pieces)]


def test_a_piece_that_a_join_would_alter_is_kept():
    assert any("0168" in text for text in joined("call 212 555 0168", "212 555 016x and more"))


def test_pieces_that_share_three_letters_are_joined_only_end_to_end():
    assert joined("PAY ME ON CASH", "ASH APP") == ["PAY ME ON CASH APP"]
    assert joined("THE CASH BOX", "ASH TRAY") == ["THE CASH BOX", "ASH TRAY"]


def test_lines_that_only_scroll_are_not_read_again(tmp_path):
    page = sign(photo((360, 900)), "a walk by the river", "then the market", "and a late train", height=28)
    path = video(tmp_path / "reel.mp4", (page.crop((0, top, 360, top + 640)) for top in range(0, 240, 2)))
    result = scan(path, "ocr: {lines: {base: 5, per_second: 0}}")
    assert (result.checks[Check.OCR], len(result.passages)) == (CheckStatus.DONE, 3)


def test_a_number_that_shows_three_times_is_one_finding(tmp_path):
    lines = ["Call 212 555 0168"] * 8 + ["Call now: 212-555-0168"] * 8 + [" "] * 20 + ["Call 212 555 0168"] * 8
    frames = [with_text(frame, line) for frame, line in zip(panning(count=len(lines)), lines, strict=True)]
    verdict = screen(video(tmp_path / "reel.mp4", frames))
    [found] = findings_of(verdict, Kind.PHONE)
    assert found.seconds == pytest.approx((0, len(lines) / 30), abs=0.05)
    assert [verdict.findings[index] for index in verdict.reasons[0].findings] == [found]


def test_two_numbers_on_one_sign_are_two_findings(tmp_path):
    picture = sign(photo(), "+1 212 555 0168", "+1 212 555 0169")
    assert len(findings_of(screen(saved(picture, tmp_path / "sign.png")), Kind.PHONE)) == 2
