import pytest


@pytest.mark.parametrize(
    ("before", "detail", "after", "kind"),
    [
        ("Mail ", "jo.b@example.org", ".", "email"),
        ("Mail ", "jo dot b at gmail dot com", " please", "email"),
        ("", "jo [at] example [dot] org", "", "email"),
        ("✨ ", "ｊｏ＠ｅｘａｍｐｌｅ．ｏｒｇ", " ✨", "email"),
        ("Call:", "(212) 555-0187", ",thanks", "phone"),
        ("Ring ", "two one two five five five zero one eight seven", " today", "phone"),
        ("Text ", "two12-555-zero187", "", "phone"),
        ("", "+44 20 7946 0958", "!", "phone"),
        ("Appelle le ", "06 12 34 56 78", "", "phone"),
        ("00:01:02.500 ", "020 7946 0958", " 12:03:04", "phone"),
        ("WhatsApp ", "+91 98765 43210", "", "phone"),
        ("I live at ", "42 Maple Street, Apt 3", " now", "address"),
        ("Card ", "4111 1111 1111 1111", "", "bank_details"),
        ("IBAN ", "GB82 WEST 1234 5698 7654 32", " thanks", "bank_details"),
        ("", "jo.b@okaxis", "", "payment_handle"),
        ("I am ", "$janedoe22", "", "payment_handle"),
        ("", "paypal.me/janedoe", "", "payment_handle"),
        ("", "0x" + "5aAeb6053F" * 4, "", "payment_handle"),
    ],
)
def test_a_typed_detail_is_cut_out_and_nothing_else(judge, before, detail, after, kind):
    verdict = judge(before + detail + after)
    assert verdict.redacted == {"caption": f"{before}[removed]{after}"}
    assert [finding.kind for finding in verdict.findings if finding.category == "pii"] == [kind]
    assert verdict.outcome == "restrict"


@pytest.mark.parametrize(
    "text",
    [
        "Order 2125550187 has shipped",
        "ISBN 978-3-16-148410-0",
        "See you on 21.12.2026",
        "Best lap 1:23.456",
        "Lap 1:02.345 30 61",
        "12:03:04.512\n1080",
        "Now 1.299.000 or $12.99",
        "Thanks @jane.doe",
        "Card 4111 1111 1111 1112",
        "GB83 WEST 1234 5698 7654 32",
        "$TSLA is up",
        "Shop at example.com",
        "A 5 minute drive from the sea",
    ],
)
def test_other_numbers_and_mentions_are_left_alone(judge, text):
    verdict = judge(text)
    assert (verdict.outcome, verdict.categories["pii"]) == ("publish", 0)


@pytest.mark.parametrize(
    ("text", "kind"),
    [("Stylist. Insta: @jane.doe", "contact_handle"), ("Studio on Baker Street", "fine_location")],
)
def test_a_bio_may_not_hold_what_a_caption_may(judge, text, kind):
    bio = judge({"caption": text, "surface": "bio"})
    assert (bio.outcome, bio.strike) == ("reject", False)
    assert kind in {finding.kind for finding in bio.findings}
    assert judge(text).outcome == "publish"


def test_a_bio_may_name_a_city(judge):
    assert judge({"caption": "Stylist based in Austin, Texas", "surface": "bio"}).outcome == "publish"


def test_someone_elses_address_is_held(judge):
    verdict = judge("She lives at 42 Maple Street")
    assert verdict.outcome == "hold"
    assert "doxxing" in {finding.kind for finding in verdict.findings}


@pytest.mark.parametrize(
    "text", ["Pay me on PayPal", "Venmo me", "Book me directly and skip the fees", "Send the money to $janedoe22"]
)
def test_a_request_to_pay_elsewhere_is_rejected_with_no_strike(judge, text):
    verdict = judge(text)
    assert (verdict.outcome, verdict.category, verdict.strike) == ("reject", "off_platform_payment", False)
