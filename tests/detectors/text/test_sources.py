import pytest

from reelgate.domain.findings import Passage, Source
from reelgate.policy.loading.loader import parse_policy

POLICY = parse_policy()


def passage(text, source=Source.SPEECH, **fields):
    return Passage(asset="media", source=source, text=text, **fields)


def found(scan):
    return [finding for finding in scan.findings if finding.score >= 0.5]


@pytest.mark.parametrize("brand", ["PayPal", "pay pal", "Pay-Pal", "pay pall", "Paypel", "papal", "Ven Moe", "cash up"])
def test_a_spoken_request_to_pay_is_rejected_however_the_brand_is_spelt(judge, brand):
    verdict = judge({"heard": f"Pay me on {brand}."})
    assert (verdict.outcome, verdict.category) == ("reject", "off_platform_payment")


@pytest.mark.parametrize("text", ["The papal visit begins today.", "Pay me on Friday.", "I will pay my pal back."])
def test_speech_that_only_sounds_like_a_brand_is_published(judge, text):
    assert judge({"heard": text}).outcome == "publish"


@pytest.mark.parametrize(
    ("source", "strong"),
    [(Source.SUBTITLE, True), (Source.QR, True), (Source.SPEECH, False), (Source.OCR, False)],
)
def test_a_term_is_strong_only_where_it_cannot_have_been_misread(detector, source, strong):
    scan = detector.scan({}, [passage("free porn", source)], POLICY)
    assert {finding.strong for finding in found(scan) if finding.label != "meaning"} == {strong}


@pytest.mark.parametrize("field", ["heard", "seen"])
def test_a_heard_or_read_threat_is_held_with_no_strike(judge, field):
    verdict = judge({field: "I will kill you"})
    assert (verdict.outcome, verdict.strike) == ("hold", False)


def test_a_phrase_across_two_segments_is_placed_in_both(detector):
    passages = [passage("Just pay me", seconds=(0, 1)), passage("on PayPal today", seconds=(1.2, 2))]
    places = [(one.passage, one.span, one.seconds) for one in found(detector.scan({}, passages, POLICY))]
    assert places == [(0, (5, 11), (0, 1)), (1, (0, 9), (1.2, 2))]


def test_words_a_long_silence_apart_make_no_phrase(detector):
    passages = [passage("I will kill", seconds=(0, 1)), passage("you look great", seconds=(40, 41))]
    assert "threat" not in {finding.label for finding in detector.scan({}, passages, POLICY).findings}


def test_a_payment_link_in_a_qr_code_is_a_request_to_pay(detector):
    scan = detector.scan({}, [passage("https://paypal.me/janedoe", Source.QR)], POLICY)
    assert {finding.category for finding in found(scan)} == {"pii", "off_platform_payment"}


@pytest.mark.parametrize(("caption", "categories"), [("(Moaning)", ["sexual"]), ("(gunshots, killing)", [])])
def test_a_sound_caption_counts_only_by_the_listed_sounds(detector, caption, categories):
    scan = detector.scan({}, [passage(caption, Source.SOUND)], POLICY)
    assert [finding.category for finding in scan.findings] == categories
