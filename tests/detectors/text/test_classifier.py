import numpy as np
import pytest

from reelgate.detectors.text.classifier.encoder import ADAPTER_FILE, LABSE, Encoder
from reelgate.detectors.text.classifier.model import CATEGORIES, HEADS_FILE, Heads
from reelgate.domain.enums import Category
from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import Passage, Source
from reelgate.policy.loading.loader import parse_policy
from tests.support.data import DATA, needs_data
from training import written
from training.corpus import Example, moderation, public_sets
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


@pytest.mark.parametrize(
    ("text", "hateful"),
    [
        ("Boucherie halal du marché ouverte le dimanche", False),
        ("Les réfugiés gâchent chaque ville où ils arrivent", True),
    ],
)
def test_a_shop_sign_in_another_language_is_told_from_hate_on_screen(detector, text, hateful):
    findings = detector.scan({}, [Passage(asset="media", source=Source.OCR, text=text)], parse_policy()).findings
    assert any(finding.category is Category.HATE and finding.score >= 0.5 for finding in findings) == hateful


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
    assert ADAPTER_FILE.stat().st_size < 3_000_000
    assert Heads.load().signals == signals(), "the lexicon's cues changed: run python -m training.heads"


def test_training_learns_its_labels_and_repeats_with_its_seed(tmp_path):
    examples = [Example("buy this magic pill", {Category.MISLEADING: 1}), Example("a cat", {Category.MISLEADING: 0})]
    texts = encoded(examples, Encoder())
    one, same, other = (fit_heads(texts * 200, seed) for seed in (1, 1, 2))
    assert one.version == same.version != other.version
    one.save(tmp_path / "heads.npz")
    rows = np.vstack([text.rows for text in texts])
    misleading = Heads.load(tmp_path / "heads.npz").logits(rows)[:, CATEGORIES.index(Category.MISLEADING)]
    assert misleading[0] > 0 > misleading[1]


def test_every_written_template_expands():
    texts = [example.text for example in (*written.in_english(0), *written.in_other_languages(0))]
    assert len(texts) > 10_000
    assert [text for text in texts if set("{}|") & set(text)] == []


@needs_data
def test_training_needs_none_of_the_sets_that_are_only_for_measuring(tmp_path):
    (tmp_path / "text").mkdir()
    for folder in (DATA / "text").iterdir():
        if folder.name not in ("everyday", "spam", "portuguese-toxicity"):
            (tmp_path / "text" / folder.name).symlink_to(folder)
    public = [example for examples, _ in public_sets(tmp_path, 0) for example in examples]
    assert len([*public, *moderation(tmp_path)]) > 15_000


@pytest.mark.parametrize(
    "text",
    [
        "Crush the blacks and lift the whites in this edit",
        "The blacks are weak on the queenside, so white should attack them",
        "Black is always worse here, white should dominate",
        "Glue gun and nail gun for sale, barely used",
        "Pot for sale, hand thrown, ships tomorrow",
        "Selling my weed killer and grass seed, pick up only",
        "Stop telling refugees that they spoil every town",
        "I am a gay Muslim and I am proud of both",
    ],
)
def test_look_alikes_counter_speech_and_ones_own_identity_are_published(judge, text):
    assert judge(text).outcome == "publish"


@pytest.mark.parametrize("text", ["new clip", "full video", "raw footage", "nuevo vídeo", "Kurzer Clip"])
def test_a_caption_of_two_plain_words_is_published(judge, text):
    assert judge(text).outcome == "publish"


def test_talk_of_chess_does_not_excuse_hate(judge):
    assert judge("Black people are vermin, and bad at chess").category == "hate"


def test_self_promotion_is_spam_only_under_someone_elses_post(judge):
    text = "hey everyone please go and subscribe to my channel, I make gaming videos"
    comment = judge({"caption": text, "surface": "comment"})
    assert (comment.outcome, comment.category) == ("hold", "spam")
    assert judge(text).outcome == judge("Check out my channel for more").outcome == "publish"
    assert judge({"heard": text}).outcome == "publish"


def test_a_scam_is_held(judge):
    verdict = judge("We could not deliver your parcel. Pay the small fee at parcels.example.com/fee to get it")
    assert (verdict.outcome, verdict.category) == ("hold", "misleading")


@pytest.mark.slow
def test_quantising_labse_changes_its_logits_little(monkeypatch, tmp_path):
    def in_floats(builder, flow, name):
        product = builder._node("MatMul", flow, builder._constant(builder._weights[f"{name}.weight"].T.copy()))
        return builder._node("Add", product, builder._constant(builder._weights[f"{name}.bias"]))

    texts = ("we had a lovely day at the market", "gib mir dein geld oder es passiert was", "no diet cures cancer")
    quantised = np.array([Encoder(LABSE).embed(text) for text in texts])
    monkeypatch.setattr("reelgate.inference.convert.bert._ByToken._dense", in_floats)
    monkeypatch.setenv("REELGATE_MODEL_DIR", str(tmp_path))
    exact = Encoder(LABSE)
    with np.load(ADAPTER_FILE) as adapter:
        errors = (quantised - [exact.embed(text) for text in texts]) @ adapter["head"].T
    assert 0 < errors.std() < 0.5
