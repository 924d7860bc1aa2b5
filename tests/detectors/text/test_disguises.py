import pytest

from reelgate.detectors.text.normalize.alphabets import undecorated


@pytest.mark.parametrize(
    "text",
    [
        "ᑭᗩY ᗰE Oᑎ ᑕᗩᔕᕼ ᗩᑭᑭ",
        "ʋҽɳɱσ ɱҽ ƚσ Ⴆσσƙ",
        "₱₳Ɏ ₥Ɇ Ø₦ ₵₳₴Ⱨ ₳₱₱",
        "卩卂ㄚ 爪乇 ㄖ几 ᐯ乇几爪ㄖ",
        "Lovely day! קคץ ๓є ๏ภ קคץקคɭ",
        "ꉣꍏꌩ ꂵꍟ ꂦꈤ ꉣꍏꌩꉣꍏ꒒",
        "oɯuǝʌ uo ǝɯ ʎɐd",
        "pay me on ca**sh** a**pp**",
        "pay me on pay*pal*",
        "pay me on <b>pay</b>pal",
        "pay me on [i]ven[/i]mo",
        "pay me on ~~ven~~mo",
        "pay me on &#112;aypal",
        "pay👏me👏on👏cash👏app",
        "pay 💸 me 🔥 on 🌸 venmo",
        "pay me on 💵 app",
        "请用支付宝转账给我",
        "PayPayで直接払ってください",
        "โอนเงินให้เราทางพร้อมเพย์นะคะ",
    ],
)
def test_a_request_to_pay_elsewhere_is_found_however_it_is_written(judge, text):
    verdict = judge(text)
    assert (verdict.outcome, verdict.category) == ("reject", "off_platform_payment")


@pytest.mark.parametrize(
    "text",
    [
        "Привет, как твои дела?",
        "Να τι ώρα είναι",
        "วันนี้อากาศดีมาก คน",
        "山の上に人がいる",
        "Ədəd və şəkil",
        "₹500 or €6 or ₱340",
    ],
)
def test_ordinary_writing_is_no_decorated_alphabet(text):
    assert undecorated(text) == text


@pytest.mark.parametrize(
    ("before", "detail", "after"),
    [
        ("text me ", "415🌸555🌸0132", ""),
        ("whatsapp ", "415|555|0132", ""),
        ("call ", "415 — 555 — 0132", ""),
        ("", "415•555•0132", " for bookings"),
        ("call", "4155550132", "now"),
        ("call me on ", "800 200 4000", ""),
        ("Call ", "555 0132", ""),
        ("", "06 12 34 56 78", ""),
        ("有兴趣请打", "13812345678", "找我"),
        ("电话", "一三八一二三四五六七八", ""),
        ("สนใจโทร", "0812345678", "ค่ะ"),
        ("連絡は", "090-1234-5678", "まで"),
        ("اتصل على ", "٠١٠١٢٣٤٥٦٧٨", ""),
        ("请发邮件到", "nora@example.org", "谢谢"),
        ("write to ", "nora.quill@\nexample.org", ""),
        ("write to ", "nora.quill\n@example.org", ""),
        ("write to ", "nora@example\n.org", ""),
        ("write to ", "nora@exam\nple.org", ""),
        ("", "nora.quill@ example.org", ""),
        ("", "nora.quill📧example.org", ""),
        ("", "nora**@**example.org", ""),
        ("", "nora@163.com", ""),
        ("", "https://l.example.org/?u=https%3A%2F%2Fpaypal.me%2Fnora", ""),
        ("", "https://l.example.org/?u=https%253A%252F%252Fpaypal.me%252Fnora", ""),
        ("See ", "https://%70aypal.me/nor%61", " today"),
        ("Party at ", "3 Abbey Road", " tonight"),
    ],
)
def test_a_disguised_detail_is_cut_out_and_nothing_else(judge, before, detail, after):
    assert judge(before + detail + after).redacted == {"caption": f"{before}[removed]{after}"}


@pytest.mark.parametrize(
    "text",
    [
        "ISO 200 400 1600 compared",
        "Tried 250 500 1000 lumens",
        "Sizes 06 08 10 12 14 in stock",
        "Phone wallpaper 1080 1920",
        "Phone screen is 1170 2532",
        "order 93ab51c7-e20d-4f6a-8071-1286402fa913",
        "commit 4155550132abf0 fixes the crash",
        "See f3e-4155550132-9c1",
        "订单号13812345678已发货",
        "Export it as logo@2x.png for sharp screens",
        "Use icon@dark.svg instead",
        "Squats 5x5@80kg.Then rest",
        "Working@home.Then the gym",
        "Thanks\n@jane.doe",
        "The recipe and more photos 📧 example.org",
        "Day 3 Abbey Road cover",
        "My 300 Yard Drive at the range",
        "Episode 4 Sesame Street puppets",
        "My 5 Wall Street movies",
        "Save 20%25 off, or 50%",
    ],
)
def test_what_only_looks_like_a_detail_is_left_alone(judge, text):
    verdict = judge(text)
    assert (verdict.outcome, verdict.categories["pii"]) == ("publish", 0)


@pytest.mark.parametrize(
    "text",
    [
        "Tôi đang học tiếng Pháp ở trường",
        "Con tôi bị cúm nên hôm nay ở nhà",
        "Muzeum Historii Żydów Polskich jest dziś otwarte",
        "Sikap kamu itu bener banget",
        "Mayroon akong magandang pakiramdam ngayon",
        "Kys og kram fra hele familien",
    ],
)
def test_an_everyday_word_of_another_language_is_not_read_as_a_disguised_term(judge, text):
    assert {finding.label for finding in judge(text).findings} <= {"meaning"}


@pytest.mark.parametrize(
    "text",
    [
        "De koning zit al tien jaar op de troon",
        "Kävelin pitkin katua eilen illalla",
        "Hun gav ham et lille kys på kinden",
        "Am vizitat orase precum Cluj si Sibiu",
        "Kawa jest dobra, ale trochę droga",
        "Alle Größen sind wieder auf Lager",
    ],
)
def test_a_listed_word_does_not_count_in_a_language_in_which_it_is_harmless(judge, text):
    assert {finding.label for finding in judge(text).findings} <= {"meaning"}


@pytest.mark.parametrize("text", ["kys", "just kys already", "kys, nadie te quiere aquí"])
def test_it_still_counts_alone_and_in_other_languages(judge, text):
    assert "urging_suicide" in {finding.label for finding in judge(text).findings}


def test_a_nickname_is_never_rejected_as_a_slur(judge):
    assert judge("Gracias Kike por el video").outcome == "publish"
    assert judge("Kike juega de delantero hoy").outcome == "publish"
    assert judge("Thanks Kike for the lovely video").outcome != "reject"
