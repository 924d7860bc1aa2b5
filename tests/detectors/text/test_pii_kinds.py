"""The rules alone, on model-written inputs. Brackets mark what must be found; a line with none must be left alone."""

import re

import pytest

from reelgate.detectors.text.normalize.unicode import fold
from reelgate.detectors.text.passages import blocks_of
from reelgate.detectors.text.pii.finder import find_pii
from reelgate.domain.findings import Box, Passage, Source
from reelgate.policy.loading.loader import parse_policy

SCORING = parse_policy("").text_scoring
CASES = {
    "address": """
        Ich wohne «Am Alten Markt 5, 23552 Lübeck»
        «Mariahilfer Straße 88/12, 1070 Wien»
        Kom naar «Kerkstraat 14, 3581 RA Utrecht»
        «Storgatan 7, 114 51 Stockholm»
        «Vinohradská 12, 120 00 Praha»
        Mieszkam na «ul. Długa 15/3, 00-238 Warszawa»
        «Via dei Mille 4, Torino»
        «Carrera 7 # 45-10, Bogotá»
        «Av. Insurgentes Sur 1602, Col. Crédito, 03940 CDMX»
        Mi dirección es «Corrientes 1234, piso 3»
        Moro na «Rua 25 de Março, 100, apto 31, São Paulo - SP, 01021-200»
        J'habite au «8 bd Voltaire, 75011 Paris»
        «Flat 302, Shanti Apartments, MG Road, Pune 411001»
        «B-204, Green Park Colony, Delhi 110016»
        Живу на «проспект Мира, дом 5, кв. 12»
        «Moda Mah. Bahariye Cad. No:15 Daire 4, Kadıköy»
        عنواني «15 شارع التحرير، شقة 4»
        我住在«上海市徐汇区桂林路12号»
        住所は«東京都杉並区高円寺南2-14-5»です
        «서울시 마포구 성미산로 25, 301호»
        «Jl. Melati No. 8, RT 03»
        I live at «forty two Maple Street»
        «Mannerheimintie 12 B 5, 00100 Helsinki»
        «Av. Paulista, 1578»
        my address is «14/2, 3rd cross, indiranagar, bangalore 560038»
        «г. Казань, Баумана 15, кв. 3»
        Plaza Mayor 2019, Madrid
        Sent via Instagram 2 days ago
        Jugaba en la calle hace 20 años
        Live at Wembley 1986, London
        Episode 5, 12500 Subscribers
        Tag 12, 10432 Schritte
        Flat 20% off in Lajpat Nagar
        Phase 2, Block 3 of the workout
        На улице 20 градусов
        这条路5号开通
        Abbey Road No. 1 again
        I live in apartment 4
    """,
    "id_number": """
        my social security number is «219 44 7301»
        Look: «219-44-7301»
        «529.982.247-25»
        Mi DNI es «12345678Z»
        RUT «12.531.909-2»
        CURP «BOXW310820HNERXN09»
        «RCCMNL83S18D969H»
        PAN «ACUPA7085R»
        NI number: «JG 10 37 42 B»
        Mijn BSN is «111222333»
        TC kimlik no: «17291716060»
        我的身份证号是«360426199101010071»
        паспорт «4509 123456»
        Driver's license «D4821937»
        my SSN is «two one nine four four seven three zero one»
        My ID is «44051401359»
        Order 219-44-7301 has shipped
        529.982.247-26
        High score 111222333
        Mi cédula es «1.023.456.789»
        Voucher 4321 8765 2109
        Order ID 44051401359
        Passport 2024-2034
        My passport costs 130000 pesos
        New passport 12.03.2026
        Player ID 83920175
    """,
    "phone": r"""
        It's «415 then 555 then 0132»
        call «0 7 7 double 0, then 9 double 0, and then 461»
        «nine eight seven, double five, then four three two one oh»
        My number is «415, 555, 0132»
        call «9876543210» then «9123456780»
        Ring «415, than 555, than 0132»
        My number starts with «415, then 555, and ends in 0132»
        Call 1800, room 204
        Call my hotline «415-555-0132»
        Crisis helpline, ask for me: «+44 7911 123456»
        Samaritans 116 123 or my mobile «07911 123456»
        Call my private hotline «1-888-555-0132»
        «4 1 5 5 5 5 0 1 3 2»
        For the combo, text me «4 1 5 5 5 5 0 1 3 2»
        | Ana | 12 | «415-555-0132» |\n| Bo | 14 | 9 |
        Trevor Project: 1-866-488-7386
        Call Samaritans on 116 123 24/7
        Call Mind on 0300 123 3393 9am to 6pm
        AASRA +91 98204 66726
        Gambling helpline 1-800-522-4700
        Kids Helpline 1800 55 1800
        Hilfetelefon: 0800 22 55 530
        In an emergency call 112 / 911 / 999
        I lifted 225 then 275 then 315
        five six seven eight one two three four five six
        two four six eight ten twelve fourteen sixteen
        Guitar tab 0 3 5 0 3 6 5 0 3 5
        1 3 2 4 1 5 2 6 3 1
        Costs\n450\n320\n1200\n85\n640
        | 450 | 320 | 1200 |\n| 610 | 275 | 3410 |
    """,
    "email": """
        my Gmail is «janedoe92»
        My Hotmail is «jane dot doe», write soon
        My Gmail is «Jane Doe 92».
        my gmail is «jane doe ninety two»
        I'm «jane.doe92» on Gmail
        my gmail is full
        My Gmail is down again
        My outlook is positive
        My Gmail is almost 20 years old
    """,
    "payment_handle": """
        «$JaneDoe»
        Loved the PHP tutorial? Tip me at «$codewithjo»
        cashapp «$JANEDOE»
        Stock picks daily «$janedoe22»
        send it to «$MARYJONES»
        echo $filePath in bash
        $rowCount = 5
        Check $LD_LIBRARY_PATH first
        Bought more $HDFCBANK
        $dogwifhat is the coin of the week
        Pass $firstName along
    """,
}


def details_in(text):
    return [(found.label, text[slice(*found.span)]) for found in find_pii(fold(text), SCORING, False)]


@pytest.mark.parametrize(
    ("kind", "marked"), [(kind, line.strip()) for kind, lines in CASES.items() for line in lines.strip().splitlines()]
)
def test_a_detail_is_found_whole_and_its_look_alikes_are_not(kind, marked):
    marked = marked.replace(r"\n", "\n")
    found = [pair for pair in details_in(re.sub("[«»]", "", marked)) if pair[0] in CASES]
    assert found == [(kind, detail) for detail in re.findall("«(.*?)»", marked)]


@pytest.mark.parametrize(
    ("lines", "phones"),
    [
        (["450", "320", "1200", "85"], []),
        (["0615", "0645", "0720", "0755"], []),
        (["450", "415 555 0132", "320", "1200"], ["415 555 0132"]),
        (["415 555", "0132"], ["415 555 0132"]),
        (["Call me", "06", "12", "34", "56", "78"], ["06, 12, 34, 56, 78"]),
    ],
)
def test_a_column_in_a_picture_is_no_phone_number_but_may_hold_one(lines, phones):
    boxes = (Box(x=0.1, y=row / 10, width=0.2, height=0.06) for row in range(len(lines)))
    (block,) = blocks_of(
        [Passage(asset="media", source=Source.OCR, text=line, box=box) for line, box in zip(lines, boxes, strict=True)]
    )
    assert details_in(block.text) == [("phone", phone) for phone in phones]
    assert [span for _, _, span in block.locate((0, len(block.text)))] == [(0, len(line)) for line in lines]
