import pytest

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.loader import parse_policy
from reelgate.system.text_files import decode_typed

TERMS = """\
lexicon:
  terms:
    - category: HATE
      strength: strong
      words: |
        ZORBLAT

        Grüne Gurke
  exceptions: [Porn Flakes]
  disabled_entries: [gambling]
"""


def test_a_child_safety_term_goes_to_the_seniors_with_no_strike(judge):
    verdict = judge("z0rblat", policy_text=TERMS.replace("HATE", "minor_safety"))
    assert (verdict.outcome, verdict.queue, verdict.child_safety, verdict.strike) == ("reject", "A", True, False)


@pytest.mark.parametrize("text", ["you zorblat", "z0rbl@t", "z o r b l a t", "#grunegurke", "GRÜNE  GURKE"])
def test_an_operators_term_is_found_through_disguises(judge, text):
    assert judge(text).outcome == "publish"
    assert judge(text, policy_text=TERMS).category == "hate"


def test_an_exception_hides_its_words_from_the_lexicon_and_the_model(judge):
    text = "Come and see Porn Flakes play on Friday"
    assert [finding.label for finding in judge("Porn Flakes").findings if finding.span] == ["pornography"]
    assert judge("Porn Flakes", policy_text=TERMS).outcome == judge(text, policy_text=TERMS).outcome == "publish"
    assert judge("Porn Flakes and free porn", policy_text=TERMS).outcome == "reject"


def test_an_entry_can_be_switched_off(judge):
    assert judge("Casino night", policy_text=TERMS).categories["gambling"] == 0


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_word_list_saved_on_windows_means_the_same(encoding):
    saved = TERMS.replace("\n", "\r\n").encode(encoding)
    assert parse_policy(decode_typed(saved, "policy")).lexicon == parse_policy(TERMS).lexicon


def test_a_category_can_be_redacted_in_place_of_rejected(judge):
    verdict = judge("Lunch, then p.0.r.n, then a nap", policy_text="categories: {sexual: {action: redact}}")
    assert (verdict.outcome, verdict.redacted) == ("restrict", {"caption": "Lunch, then [removed], then a nap"})


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("lexicon: {exceptions: ['--']}", "must hold a letter"),
        ("lexicon: {disabled_entries: [gamblng]}", "gambling"),
        ("text_scoring: {classifier: {curve: [[0, 0.5], [1, 0.2]]}}", "each point"),
    ],
)
def test_a_mistaken_setting_is_refused_with_its_cause(text, cause):
    with pytest.raises(Invalid, match=cause):
        parse_policy(text)


@pytest.mark.parametrize(
    ("term", "holding", "without"),
    [
        ("แมวเขียว", "วันนี้เห็นแมวเขียวที่ตลาด", "วันนี้เห็นแมวเขี้ยวที่ตลาด"),
        ("绿猫", "今天在市场看到绿猫了", "今天在市场看到猫了"),
        ("ミドリネコ", "今日はミドリネコを見た", "今日はネコを見た"),
    ],
)
def test_a_term_is_found_inside_a_sentence_with_no_spaces(judge, term, holding, without):
    terms = TERMS.replace("ZORBLAT", term)
    assert judge(holding, policy_text=terms).category == "hate"
    assert judge(without, policy_text=terms).outcome == "publish"
