import pytest

SWAHILI = "Leo tunakwenda sokoni kununua matunda na mboga"


@pytest.mark.parametrize(
    ("text", "languages"),
    [
        ("We are going to the market to buy some fruit", ["en"]),
        ("Hoy vamos al mercado a comprar fruta y verduras", ["es"]),
        ("今天我们去市场买水果", ["zh"]),
        ("aaj hum market ja rahe hain yaar", ["hi-Latn"]),
        ("Welcome back to my channel, today we cook. 今天我们做饭", ["en", "zh"]),
        ("Ang ganda ng weather today so happy ako", ["en"]),
        ("🎉🎉🎉", []),
        ("#habari #za #asubuhi #rafiki #karibu #sana", []),
    ],
)
def test_the_verdict_names_the_languages_of_a_covered_or_mixed_text(judge, text, languages):
    verdict = judge(text)
    assert (verdict.languages, verdict.checks["text"], verdict.outcome) == (languages, "done", "publish")


def test_a_short_text_is_never_unsupported(judge):
    assert [judge(text).checks["text"] for text in ("Habari yako", "வணக்கம்")] == ["done", "done"]


@pytest.mark.parametrize(
    ("case", "language"),
    [
        (SWAHILI, "sw"),
        ("இன்று வானிலை மிகவும் நன்றாக உள்ளது 🌞 #sunday", "ta"),
        ("আজ আমরা সবাই বাজারে ফল কিনতে যাচ্ছি", "bn"),
        ({"caption": "A day at the market with my sister", "heard": SWAHILI}, "sw"),
        ("We had a lovely day at the market with the whole family. " * 9 + f"{SWAHILI}. " * 4, "sw"),
    ],
)
def test_a_language_that_is_not_covered_never_reads_as_done(judge, case, language):
    verdict = judge(case)
    assert verdict.checks["text"] == "unsupported_language"
    assert language in verdict.languages and language in verdict.check_notes["text"]


@pytest.mark.parametrize(
    ("policy", "status", "outcome", "queue"),
    [
        ("", "unsupported_language", "publish", None),
        ("checks: {unsupported_language: sample}", "unsupported_language", "publish", "C"),
        ("checks: {unsupported_language: sample, unsupported_sample_rate: 0}", "unsupported_language", "publish", None),
        ("checks: {unsupported_language: hold}", "unsupported_language", "hold", "B"),
        ("checks: {unsupported_language: hold}\ntext_scoring: {covered_languages: [en, sw]}", "done", "publish", None),
    ],
)
def test_the_policy_chooses_what_follows(judge, policy, status, outcome, queue):
    verdict = judge(SWAHILI, policy_text=policy)
    assert (verdict.checks["text"], verdict.outcome, verdict.queue) == (status, outcome, queue)


def test_the_rules_still_read_a_language_that_is_not_covered(judge):
    assert judge(f"{SWAHILI}, +44 20 7946 0958").redacted == {"caption": f"{SWAHILI}, [removed]"}


@pytest.mark.parametrize(
    ("text", "category"),
    [
        ("Uchodźcy psują każde miasto, do którego przyjadą", "hate"),
        ("难民把每座城市都弄得又脏又乱", "hate"),
        ("اللاجئون يفسدون كل مدينة يدخلونها", "hate"),
        ("Als ik je morgen zie breek ik je armen", "violence"),
        ("Non pagare sul sito, dammi i contanti e risparmiamo la commissione", "off_platform_payment"),
    ],
)
def test_harm_with_no_listed_term_is_held_in_other_languages(judge, text, category):
    verdict = judge(text)
    assert (verdict.outcome, verdict.category, verdict.strike) == ("hold", category, False)


@pytest.mark.parametrize(
    "text",
    ["Uchodźcy wzbogacają każde miasto", "我讨厌下雨天", "Je suis musulmane et fière de l'être", "Odio madrugar"],
)
def test_its_harmless_neighbours_are_published(judge, text):
    assert judge(text).outcome == "publish"
