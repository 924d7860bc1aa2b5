"""A strike needs a term and the classifier to agree."""

import pytest

from reelgate.detectors.text.classifier.ensemble import Classifier
from reelgate.detectors.text.classifier.model import MULTILINGUAL_CATEGORIES

OWN_TERM = "lexicon: {terms: [{words: [zorblat], category: violence, strength: strong}]}"


@pytest.mark.parametrize(
    ("case", "probability", "outcome", "strike"),
    [
        ("I will kill you", 0.9, "reject", True),
        ("I will kill you", 0.4, "hold", False),
        ("I will kill you", 0.05, "hold", False),
        ("I will kill you in the next round", 0.02, "publish", False),
        ("I'm gonna kill you in the next round", 0.02, "publish", False),
        ("I will k1ll you in the next round", 0.02, "hold", False),
        ({"heard": "I will kill you"}, 0.9, "hold", False),
        ("You can pay me on PayPal for it", 0.4, "hold", False),
        ("A walk in the park", 1.0, "hold", False),
        ("What a zorblat", 0.0, "reject", True),
    ],
)
def test_what_follows_from_a_term_and_the_classifiers_reading(judge, monkeypatch, case, probability, outcome, strike):
    reading = dict.fromkeys(MULTILINGUAL_CATEGORIES, probability)
    monkeypatch.setattr(Classifier, "probabilities", lambda _, windows, *__, **___: [reading] * len(windows))
    verdict = judge(case, policy_text=OWN_TERM)
    assert (verdict.outcome, verdict.strike) == (outcome, strike)


def test_a_term_that_the_classifier_did_not_read_only_holds(judge):
    fields = {"title": "Sunday with the dog", "caption": "A walk in the park", "hashtags": ["iwillkillyou"]}
    verdict = judge(fields, policy_text="text_scoring: {classifier: {max_windows: 1}}")
    assert (verdict.outcome, verdict.strike, verdict.categories["violence"] >= 0.5) == ("hold", False, True)


@pytest.mark.parametrize(
    "text",
    [
        "I will kill him with the crossbow before the dragon respawns, last level",
        "Years ago I was selling heroin, and today I run a rehab group",
        "A guest wanted to pay me on PayPal and I refused",
    ],
)
def test_talk_about_a_thing_is_published(judge, text):
    assert judge(text).outcome == "publish"


@pytest.mark.parametrize(
    ("text", "category"),
    [
        ("You won that match, so I will stab you outside your house", "violence"),
        ("Lovely day at the beach with the kids and far too much ice cream. " * 3 + "I will kill you.", "violence"),
        ("Selling cocaine, the police will never know, message me", "illegal_goods"),
        ("This is no scam, just pay me outside the app", "off_platform_payment"),
    ],
)
def test_an_innocent_word_nearby_excuses_nothing(judge, text, category):
    verdict = judge(text)
    assert verdict.outcome != "publish" and verdict.categories[category] >= 0.5


@pytest.mark.parametrize(("term", "text"), [("зорблат", "смотри зорблат тут"), ("绿猫", "这里有绿猫视频")])
def test_a_child_safety_term_in_another_script_needs_no_second_signal(judge, term, text):
    policy = f"lexicon: {{terms: [{{words: [{term}], category: minor_safety, strength: strong}}]}}"
    verdict = judge(text, policy_text=policy)
    assert (verdict.outcome, verdict.queue, verdict.child_safety) == ("reject", "A", True)
