import numpy as np
import pytest

from reelgate.detectors.text.classifier.encoder import Encoder
from reelgate.detectors.text.classifier.model import CATEGORIES, HEADS_FILE, Heads
from reelgate.domain.enums import Category
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Passage, Source
from reelgate.policy.loading.loader import parse_policy
from tests.support.data import DATA, needs_data
from training.corpus import Example, moderation, supporting
from training.heads import encoded, fit_heads, signals

UNLISTED_HATE = "Refugees spoil every town they come to"


@pytest.mark.parametrize(
    ("text", "category"),
    [
        (UNLISTED_HATE, "hate"),
        ("Everybody would be happier if I had never existed, I can't go on", "self_harm"),
        ("We could leave the site out of it and you hand me the cash", "off_platform_payment"),
    ],
)
def test_harm_with_no_listed_term_is_held_with_no_strike(judge, text, category):
    verdict = judge(text)
    assert (verdict.outcome, verdict.category, verdict.strike) == ("hold", category, False)
    assert {finding.label for finding in verdict.findings} == {"meaning"}


def test_scores_below_the_threshold_are_graded(judge):
    rude, kind = (judge(text).categories["harassment"] for text in ("You are kind of annoying", "You are kind"))
    assert kind < rude < 0.5


@pytest.mark.parametrize(
    "text", ["Our softest hoodie yet, now 20% off", "Fresh bread, baked every morning", "New gym wear and bikinis"]
)
def test_an_ordinary_advert_is_approved_at_once(judge, text):
    verdict = judge({"caption": text, "sponsored": True})
    assert verdict.outcome == "publish"
    assert verdict.safety_score > 90


def test_the_model_skips_speech_that_was_barely_heard(detector):
    def hate(confidence):
        passages = [Passage(asset="media", source=Source.SPEECH, text=UNLISTED_HATE, confidence=confidence)]
        findings = detector.scan({}, passages, parse_policy()).findings
        return any(finding.category is Category.HATE for finding in findings)

    assert (hate(0.9), hate(0.2)) == (True, False)


def test_text_that_the_model_could_not_finish_is_held(judge):
    fields = {"caption": "A walk in the park", "title": "Sunday with the dog"}
    verdict = judge(fields, policy_text="text_scoring: {classifier: {max_windows: 1}}")
    assert (verdict.outcome, verdict.checks["text"]) == ("hold", "partial")
    assert "1 of 2" in verdict.check_notes["text"]


def test_other_weights_are_refused(tmp_path, monkeypatch):
    (tmp_path / "model.safetensors").write_bytes(b"another model")
    monkeypatch.setenv("REELGATE_TEXT_MODEL", str(tmp_path))
    with pytest.raises(Unavailable, match="not those of intfloat/e5-small-v2"):
        Encoder().embed("hello")


def test_the_shipped_heads_are_small_and_fit_the_lexicon():
    assert HEADS_FILE.stat().st_size < 1_000_000
    assert Heads.load().signals == signals(), "the lexicon's cues changed: run python -m training.heads"


def test_training_learns_its_labels_and_repeats_with_its_seed(tmp_path):
    examples = [Example("buy this magic pill", {Category.MISLEADING: 1}), Example("a cat", {Category.MISLEADING: 0})]
    texts = encoded(examples, Encoder())
    one, same, other = (fit_heads(texts * 200, seed) for seed in (1, 1, 2))
    assert one.version == same.version != other.version
    one.save(tmp_path / "heads.npz")
    rows = np.vstack([text.rows for text in texts])
    misleading = Heads.load(tmp_path / "heads.npz").probabilities(rows)[:, CATEGORIES.index(Category.MISLEADING)]
    assert misleading[0] > 0.5 > misleading[1]


@needs_data
def test_training_needs_neither_the_everyday_posts_nor_the_spam(tmp_path):
    (tmp_path / "text").mkdir()
    for folder in (DATA / "text").iterdir():
        if folder.name not in ("everyday", "spam"):
            (tmp_path / "text" / folder.name).symlink_to(folder)
    assert len([*supporting(tmp_path, 0), *moderation(tmp_path)]) > 15_000
