import pytest

from reelgate.detectors.text.languages import languages_of

LUGANDA = "Leero tugenda mu katale okugula ebibala ebirungi"
ENGLISH = "We had a lovely day at the market with the whole family"


@pytest.mark.parametrize(
    ("text", "languages"),
    [
        ("We are going to the market to buy some fruit", ["en"]),
        ("Hoy vamos al mercado a comprar fruta y verduras", ["es"]),
        ("今天我们去市场买水果", ["zh"]),
        ("aaj hum market ja rahe hain yaar", ["hi-Latn"]),
        ("Welcome back to my channel, today we cook. 今天我们做饭", ["en", "zh"]),
        ("Ang ganda ng weather today so happy ako", ["tl"]),
        ("🎉🎉🎉", []),
        ("#habari #za #asubuhi #rafiki #karibu #sana", []),
    ],
)
def test_the_verdict_names_the_languages_of_a_covered_or_mixed_text(judge, text, languages):
    verdict = judge(text)
    assert (verdict.languages, verdict.checks["text"], verdict.outcome) == (languages, "done", "publish")


@pytest.mark.parametrize(
    "text",
    [
        "Habari yako",
        "வணக்கம்",
        "Oluwaseun Adebayo, Chukwuemeka Nkemelu, Tendai Mutasa",
        "@mwangi_wa_njoroge @siobhan.ni.bhriain https://example.org/kwa/nini/hapa",
        "XK7Q-PLM2 ZZTR9 QWV4N8 kod_abc92 JJHU77",
        "asdkjh qweoiu zxcmnb lkjasd poiqwe",
        "hahahaha jajajaja wkwkwkwk kkkkk huehuehue",
        "olala olala olala olala olala olala",
        "¯\\_(ツ)_/¯ ಠ_ಠ ʕ•ᴥ•ʔ ᕕ( ᐛ )ᕗ",
        "h3llo fri3nds, back2school in 5min",
    ],
)
def test_what_is_no_sentence_is_in_no_language_even_if_only_english_is_covered(text):
    assert languages_of(text, ["en"]).unsupported == []


def test_a_few_words_that_were_heard_or_seen_are_not_enough():
    few = "tugenda mu katale okugula ebibala"
    assert [languages_of(few, ["en"], exact=exact).unsupported for exact in (True, False)] == [["lg"], []]


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("ana mesh 3aref a3mel eh bokra", "ar-Latn"),
        ("yalla habibi shu baddak nakol", "ar-Latn"),
        ("ami tomake khub bhalobashi kintu tumi bojho na", "bn-Latn"),
        ("naan unnai romba nesikkiren", "ta-Latn"),
        ("اڄ اسين ميوو وٺڻ لاءِ بازار وڃون ٿا", "sd"),
    ],
)
def test_languages_that_the_identifier_lacks_are_known_by_their_words_or_letters(text, language):
    assert languages_of(text, ["en", "ar"]).unsupported == [language]
    assert languages_of(text, ["en", language]).unsupported == []


@pytest.mark.parametrize(
    ("case", "language"),
    [
        (LUGANDA, "lg"),
        ("نن موږ بازار ته ځو چې مېوه واخلو 🌞 #sunday", "ps"),
        ("އަހަރެމެން ބާޒާރަށް ދަނީ މޭވާ ގަންނަން", "und"),
        ("ⴰⵙⵙⴰ ⴰⴷ ⵏⴷⴷⵓ ⵙ ⵙⵙⵓⵇ ⴰⴷ ⵏⵙⵖ", "und"),
        ({"caption": "A day at the market with my sister", "heard": LUGANDA}, "lg"),
        (f"{ENGLISH}. " * 3 + f"{LUGANDA}.", "lg"),
        (f"{ENGLISH} {LUGANDA.lower()} and then we all went home for dinner", "lg"),
    ],
)
def test_a_language_that_is_not_covered_never_reads_as_done(judge, case, language):
    verdict = judge(case)
    assert verdict.checks["text"] == "unsupported_language"
    assert language in verdict.languages and language in verdict.check_notes["text"]


@pytest.mark.parametrize(
    ("policy", "status", "outcome", "queue"),
    [
        ("checks: {unsupported_language: publish}", "unsupported_language", "publish", None),
        ("checks: {unsupported_language: sample}", "unsupported_language", "publish", "C"),
        ("checks: {unsupported_language: sample, unsupported_sample_rate: 0}", "unsupported_language", "publish", None),
        ("", "unsupported_language", "hold", "B"),
        ("text_scoring: {covered_languages: [en, lg]}", "done", "publish", None),
    ],
)
def test_the_policy_chooses_what_follows(judge, policy, status, outcome, queue):
    verdict = judge(LUGANDA, policy_text=policy)
    assert (verdict.checks["text"], verdict.outcome, verdict.queue) == (status, outcome, queue)


def test_the_rules_still_read_a_language_that_is_not_covered(judge):
    assert judge(f"{LUGANDA}, +44 20 7946 0958").redacted == {"caption": f"{LUGANDA}, [removed]"}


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
