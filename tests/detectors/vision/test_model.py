"""The real model on drawn pictures. A cat stands in for what a policy forbids."""

import gc

import numpy as np
import pytest
import skimage.data
from PIL import Image, ImageDraw, ImageFont

from reelgate.detectors.frame_models.embeddings import match
from reelgate.detectors.vision import model as towers
from reelgate.domain.enums import Category, Check, CheckStatus, Outcome
from reelgate.domain.findings import FOUND
from reelgate.inference.onnx import RuntimeSettings
from reelgate.policy.schema.vision import VisionLabel
from tests.detectors.media import frame_models, policy, screened
from tests.support.drawing import photo, saved, video
from tests.support.symbols import nazi_flag, swiss_flag

CAT = Image.fromarray(skimage.data.chelsea())
TABBY = "a photo of a tabby cat"
NO_CATS = f"vision: {{labels: {{cat: {{means: misleading, shows: [{TABBY}]}}}}}}"


@pytest.fixture(scope="module")
def screen():
    vision = frame_models(vision=True)
    return lambda path, changes="": screened({"media": path}, changes, frames=[vision])


def found(verdict) -> list:
    return [one for one in verdict.findings if one.score >= FOUND]


def test_a_nazi_flag_is_held_but_not_a_swiss_flag_or_the_written_words(screen, tmp_path):
    verdict = screen(saved(nazi_flag(), tmp_path / "nazi.png"))
    assert (verdict.outcome, [one.category for one in found(verdict)]) == (Outcome.HOLD, [Category.HATE])

    words = Image.new("RGB", (480, 360), "white")
    ImageDraw.Draw(words).text((240, 180), "Nazi flag", "black", ImageFont.load_default(80), anchor="mm")
    for harmless in (swiss_flag(), words):
        verdict = screen(saved(harmless, tmp_path / "harmless.png"))
        assert (found(verdict), verdict.checks[Check.VISION]) == ([], CheckStatus.DONE)


def test_a_thing_at_the_end_of_a_tall_picture_is_found(screen, tmp_path):
    tall = photo((300, 1000))
    tall.paste(CAT.resize((300, 200)), (0, 790))
    assert [one.label for one in found(screen(saved(tall, tmp_path / "tall.png"), NO_CATS))] == [TABBY]


def test_a_thin_strip_costs_by_its_area_and_all_of_it_is_seen(screen, tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr(
        towers.VisionModel, "embed_picture", lambda _, pixels: shown.append(pixels) or np.ones(768) / 28
    )
    for size, most in {(1, 3000): 1, (3000, 8): 1, (40, 3000): 6}.items():
        shown.clear()
        pixels = np.random.default_rng(0).integers(0, 255, (size[1], size[0], 3), np.uint8)
        verdict = screen(saved(Image.fromarray(pixels), tmp_path / "strip.png"))
        assert verdict.checks[Check.VISION] is CheckStatus.DONE and len(shown) <= most
        colours = {tuple(pixel) for crop in shown for pixel in crop.reshape(-1, 3).tolist()}
        assert colours >= set(map(tuple, pixels.reshape(-1, 3).tolist()))


def test_the_long_pictures_of_an_item_share_a_budget_and_past_it_the_check_is_partial(tmp_path, monkeypatch):
    shown = []
    monkeypatch.setattr(towers.VisionModel, "embed_picture", lambda *_: shown.append(1) or np.ones(768) / 28)
    names = ("media", "overlays.0", "overlays.1", "overlays.2")
    squares = np.random.default_rng(0).integers(0, 255, (len(names), 80, 4, 3), np.uint8)
    pictures = (Image.fromarray(one).resize((224, 4400)) for one in squares)
    files = {name: saved(one, tmp_path / f"{name}.jpg") for name, one in zip(names, pictures, strict=True)}
    for count, status in ((2, CheckStatus.DONE), (4, CheckStatus.PARTIAL)):
        shown.clear()
        verdict = screened(dict(list(files.items())[:count]), "", frames=[frame_models(vision=True)])
        assert verdict.checks[Check.VISION] is status and len(shown) <= 90 + 6 * count


def test_a_thing_that_appears_for_a_moment_has_its_seconds_or_the_check_is_partial(screen, tmp_path):
    frames = [photo() for _ in range(60)]
    for frame in frames[39:45]:
        frame.paste(CAT.resize((300, 200)), (320, 260))
    path = video(tmp_path / "moment.mp4", frames)

    verdict = screen(path, NO_CATS)
    [cat] = found(verdict)
    assert (cat.label, verdict.checks[Check.VISION]) == (TABBY, CheckStatus.DONE)
    assert cat.seconds == pytest.approx((1.3, 1.4), abs=0.2)

    verdict = screen(path, "vision: {required_crops: {base: 1, per_second: 0}}")
    assert (verdict.outcome, verdict.checks[Check.VISION]) == (Outcome.HOLD, CheckStatus.PARTIAL)


def test_a_sentence_need_not_beat_a_broader_everyday_one_but_must_beat_its_look_alikes():
    model = towers.VisionModel()
    labels = {
        "plain": VisionLabel(means="misleading", shows=[TABBY]),
        "strict": VisionLabel(means="misleading", shows=[TABBY], everyday_ahead=0),
        "excused": VisionLabel(means="misleading", shows=[TABBY], does_not_show=["a cat"]),
        "other": VisionLabel(means="misleading", shows=["a dog"]),
    }
    [matches] = match(model, model.embed_picture(np.asarray(CAT))[None], labels, policy().vision.everyday)
    assert [name for name, (_, probability) in matches.items() if probability >= 0.5] == ["plain"]


def test_a_sentence_is_embedded_once_and_the_text_tower_is_not_kept(tmp_path, monkeypatch):
    towers.VisionModel().warm()
    (tmp_path / towers._FOLDER).symlink_to(RuntimeSettings().model_dir / towers._FOLDER)
    monkeypatch.setenv("REELGATE_MODEL_DIR", str(tmp_path))

    def loaded() -> int:
        return sum(type(one) is towers._TextTower for one in gc.get_objects())

    before, model = loaded(), towers.VisionModel()
    first = model.embed_sentences(["a red kite"])
    assert loaded() <= before

    [kept] = tmp_path.glob("*-sentences/*")
    kept.write_bytes(bytes(kept.stat().st_size))
    assert np.array_equal(towers.VisionModel().embed_sentences(["a red kite"]), first)

    monkeypatch.setattr(towers, "_TextTower", lambda: pytest.fail("the text tower was opened"))
    assert np.array_equal(towers.VisionModel().embed_sentences(["a red kite"]), first)
