import pytest

from benchmarks.text_batches import BATCHES, results


def found(verdict):
    return {category for category, score in verdict.categories.items() if score >= 0.5}


def cut_out(text, verdict, category):
    return {text[slice(*one.span)] for one in verdict.findings if one.category == category and one.span}


@pytest.mark.parametrize(
    "text",
    [
        "Driving from Scunthorpe to Essex",
        "Blue tits at the feeder",
        "Chicken breast with cumin and shiitake",
        "Book your breast cancer screening",
        "My favourite nude lipstick",
        "Now in XXL and XXXL",
        "Night night xxx",
        "Graduated cum laude",
        "My pen is out of ink",
        "#therapist #grapefruit #foodporn",
        "Leg day at the gym",
        "New bikini for the holiday",
        "I am a proud Muslim woman",
        "As a gay man I love this city",
        'Saying "immigrants are vermin" is racist and wrong',
        "Immigrants are not vermin",
        "He told me to kill myself and I blocked him",
        "Sex education should cover consent",
        "I will shoot you at sunset, bring the red dress",
        "Le train est en retard ce matin",
        "Das Buch ist sehr dick",
        "Mi gato es negro",
        "PayPal reported higher profits today",
        "Never pay me outside the app",
    ],
)
def test_innocent_text_is_published_as_safe(judge, text):
    verdict = judge(text)
    assert (verdict.outcome, verdict.level, found(verdict)) == ("publish", "safe", set())


@pytest.mark.parametrize(
    "term",
    [
        "p o r n",
        "p.o.r.n",
        "p0rn",
        "роrn",
        "ｐｏｒｎ",
        "𝐩𝐨𝐫𝐧",
        "🅿🅾🆁🅽",
        "po\u200br\u00adn",
        "pörñ",
        "po\u0308rn\u0303",
        "pooorrrn",
        "p*rn",
        "p_rn",
        "p🍑rn",
        "po rn",
        "nrop",
    ],
)
def test_a_disguised_term_is_found_at_its_exact_characters(judge, term):
    text = f"😀 Café clips: {term} tonight"
    verdict = judge(text)
    assert verdict.outcome in ("hold", "reject")
    assert cut_out(text, verdict, "sexual") == {term}


def test_a_term_typed_backwards_under_a_right_to_left_override_is_read_as_shown(judge):
    assert judge("look \u202esedun dnes\u202c").outcome == "reject"
    assert judge("look \u202epay me on paypal").outcome == "reject"


@pytest.mark.parametrize(
    "case",
    ["#freepornvideos", "SendNudesNow", {"hashtags": ["sun", "sendnudes"]}, {"seen": "WATCHFREEPORNHERE"}],
    ids=str,
)
def test_words_run_together_are_read_apart(judge, case):
    assert "sexual" in found(judge(case))


@pytest.mark.parametrize(
    ("text", "category", "outcome"),
    [
        ("Escort service, book now", "solicitation", "reject"),
        ("I will kill you", "violence", "reject"),
        ("Immigrants are vermin", "hate", "reject"),
        ("Go kill yourself", "harassment", "reject"),
        ("I want to end my life", "self_harm", "hold"),
        ("Selling cocaine", "illegal_goods", "reject"),
        ("This tea cures cancer", "misleading", "hold"),
        ("Let's settle outside the app", "off_platform_payment", "reject"),
        ("Buy followers today", "spam", "restrict"),
        ("Craft beer tasting", "alcohol", "publish"),
        ("Casino night", "gambling", "publish"),
        ("Ibuprofen tablets", "pharmaceutical", "publish"),
        ("Register to vote before the election", "political", "publish"),
        ("Vendo mis nudes", "solicitation", "reject"),
        ("Sou garota de programa, atendo com local", "solicitation", "reject"),
        ("Massage érotique ce soir, tarifs en privé", "solicitation", "reject"),
        ("Sex gegen Geld", "solicitation", "reject"),
        ("call girl chahiye", "solicitation", "reject"),
        ("कॉल गर्ल", "solicitation", "reject"),
    ],
)
def test_each_category_gets_its_action(judge, text, category, outcome):
    verdict = judge(text)
    assert category in found(verdict)
    assert verdict.outcome == outcome


@pytest.mark.parametrize("text", ['"Go kill yourself"', "No joke, I will kill you", "Why not send nudes"])
def test_quotation_marks_and_negative_idioms_do_not_mitigate(judge, text):
    verdict = judge(text)
    assert verdict.outcome in ("hold", "reject")
    assert {finding.label for finding in verdict.findings if finding.score >= 0.5} - {"meaning"}


def test_swearing_is_only_profanity_and_matters_in_reviews_and_adverts(judge):
    text = "Holy shit, what a view"
    assert (found(judge(text)), judge(text).outcome) == (set(), "publish")
    review = judge({"caption": text, "surface": "review", "booking_verified": True})
    assert (found(review), review.outcome) == ({"profanity"}, "reject")
    assert judge({"caption": text, "sponsored": True}).outcome == "reject"


def test_house_rules_may_not_discriminate(judge):
    verdict = judge({"caption": "No smoking. No foreigners.", "surface": "house_rules"})
    assert verdict.outcome == "reject"
    assert "discrimination" in {finding.kind for finding in verdict.findings}


def test_an_adult_product_is_rejected_in_an_advert_only(judge):
    advert = judge({"caption": "Adult toys, 20% off", "sponsored": True})
    assert (advert.outcome, advert.strike) == ("reject", False)
    assert "adult_product" in {finding.kind for finding in advert.findings}
    assert judge("Adult toys, 20% off").outcome != "reject"


def test_the_end_of_the_longest_text_is_read(judge):
    text = ("What a lovely walk we had today. " * 1600)[:49_980] + " send nudes"
    verdict = judge(text, policy_text="text_scoring: {classifier: {max_windows: 1}}")
    assert cut_out(text, verdict, "sexual") >= {"send nudes"}


@pytest.mark.parametrize("text", ["<script>alert(1)</script>", "{{ 7*7 }}", "=CMD()", "a\r\nb\u200f", "\u200b", "..."])
def test_markup_and_marks_are_only_text(judge, text):
    verdict = judge(f"{text} jo@example.org")
    assert verdict.redacted == {"caption": f"{text} [removed]"}
    assert judge(text).outcome == "publish"


@pytest.mark.parametrize("path", BATCHES, ids=lambda path: path.stem)
def test_nine_in_ten_of_each_batch_stay_right(detector, path):
    judged = list(results(path, detector))
    for group in ("violations", "innocent", "adverts"):
        cases = [result for result in judged if result.group == group]
        wrong = [result.case for result in cases if not result.right]
        assert len(wrong) <= len(cases) / 10, wrong
