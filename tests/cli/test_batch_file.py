"""CSV as spreadsheets save it."""

import pytest

from cli.commands.scan.batch_file import read_rows
from cli.commands.scan.scan_input import batch_entries
from reelgate.domain.errors import Invalid

EXPECTED = [
    {"external_id": "007", "media": "a.jpg", "caption": 'Zoë; "hi",\nall'},
    {"external_id": "8", "caption": "=1+1"},
]


def saved(tmp_path, text, encoding="utf-8", name="items.csv"):
    (tmp_path / name).write_bytes(text.encode(encoding))
    return tmp_path / name


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('external_id,media,caption\n007,a.jpg,"Zoë; ""hi"",\nall"\n8,,=1+1', "utf-8"),
        (
            'sep=;\r\nExternal ID;File name;Caption;\r\n007;a.jpg;"Zoë; ""hi"",\r\nall";\r\n;;;\r\n8;;=1+1;\r\n',
            "utf-8-sig",
        ),
        ('Our posts\t\t\n\nid\tpath\ttext\n="007"\t a.jpg \t"Zoë; ""hi"",\nall"\nid\tpath\ttext\n8\t\t=1+1', "utf-16"),
        ('Posts, May\nid;media;caption;"Price,\nEUR"\n007;a.jpg;"Zoë; ""hi"",\nall";1,5\n8;;=1+1;2', "utf-16-le"),
        (',externalId,media,caption,remarks\n0,007,a.jpg,"Zoë; ""hi"",\nall",fine\n1,8,,=1+1', "utf-8"),
    ],
)
def test_ordinary_forms_give_the_same_rows(tmp_path, text, encoding):
    assert [fields for _, fields in read_rows(saved(tmp_path, text, encoding))] == EXPECTED


def test_cells_become_an_items_fields(tmp_path):
    text = "caption;surface;sponsored;client nsfw score;badges;city;hashtags\nHi;Feed Post;TRUE;0,25;new, top;;#a #b"
    [entry] = batch_entries(saved(tmp_path, text), {})
    item, _ = entry.read()
    assert (item.surface, item.sponsored, item.client_nsfw_score) == ("feed_post", True, 0.25)
    assert (item.badges, item.city, item.hashtags) == (["new", "top"], None, ["#a", "#b"])


def test_a_single_column_keeps_its_commas(tmp_path):
    assert read_rows(saved(tmp_path, "caption\nHello, all; welcome")) == [(2, {"caption": "Hello, all; welcome"})]


def test_a_bad_row_names_its_line_and_costs_only_itself(tmp_path):
    text = 'id,caption\n1,Hello, all\n1.23457E+17,Hi\n3,"Hi" there\n4,Fine\n5,"Never closed\n6,Lost'
    rows = {line: str(fields) for line, fields in read_rows(saved(tmp_path, text))}
    expected = {2: "in quotes", 3: "rounded", 4: "not valid CSV", 5: "'Fine'", 6: "up to line 7"}
    assert rows.keys() == expected.keys() and all(expected[line] in row for line, row in rows.items())


@pytest.mark.parametrize(
    ("text", "name", "complaint"),
    [
        ("media,captoin\na.jpg,Hi", "items.csv", "line 1: .* Write caption"),
        ("caption,Caption\nHi,Ho", "items.csv", "two columns"),
        ("a.jpg,Hi", "items.csv", "no header row"),
        ("PK", "items.xlsx", "Save it as CSV"),
    ],
)
def test_a_file_whose_text_could_go_unscanned_is_refused(tmp_path, text, name, complaint):
    with pytest.raises(Invalid, match=complaint):
        read_rows(saved(tmp_path, text, name=name))
