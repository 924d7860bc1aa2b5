import pytest

from reelgate.domain.banks import FrameHash
from reelgate.domain.errors import Invalid
from reelgate.hashing.hash_lists import format_hashes, parse_hashes

A, B = "0f3c" * 16, "a571" * 16


@pytest.mark.parametrize(
    ("line", "quality"),
    [
        (A, 100),
        (f"\ufeff  {A.upper()} \r", 100),
        (f"pdq {A}", 100),
        (f"{A},73", 73),
        (f"{A},73,my photos/1.jpg", 73),
        (f'"{A}";"holiday.jpg"', 100),
        (f"holiday.jpg\t{A}", 100),
        (f"hash={A},norm=128,delta=0,quality=73,filename=a.jpg", 73),
        (f"Quality;File;Hash\n73;a b.jpg;{A}", 73),
        (f"sep=;\nhash;quality\n{A};73", 73),
        (f"Our PDQ hash list;;\nMay 2026;;\n;;\nfile;hash;quality\na, b.jpg;{A};73", 73),
        (f"# Shared list\n\nhash,quality\n{A},73", 73),
    ],
)
def test_a_picture_is_read_however_its_line_is_written(line, quality):
    assert parse_hashes(line, "list") == [[FrameHash(pdq=A, quality=quality)]]


def test_pictures_and_clips_survive_export_and_import():
    clip = [FrameHash(pdq=A, quality=90, second=0), FrameHash(pdq=B, second=1.033)]
    entries = [[FrameHash(pdq=A)], clip, clip[1:], clip, [FrameHash(pdq=B, quality=61)]]
    text = format_hashes(entries)
    assert text.startswith(f"{A}\n0,90,{A},0.000\n1,100,{B},1.033\n")
    assert parse_hashes(text, "list") == entries


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (A[:-1], "64 hex digits"),
        (A[:-1] + "g", "64 hex digits"),
        (f"{A},101", "quality"),
        (f"{A},-1", "quality"),
        (f"{A} {B}", "one hash"),
        (f"0,100,{A}", "frame number, quality, hash, seconds"),
        (f"0,100,{A},nan", "frame number, quality, hash, seconds"),
        (f"sha256 {A}", "SHA-256"),
    ],
)
def test_a_bad_line_is_refused_by_its_number(line, cause):
    with pytest.raises(Invalid, match=f"partner.txt, line 3: .*{cause}"):
        parse_hashes(f"{B}\n\n{line}\n", "partner.txt")


def test_a_list_with_no_hashes_is_refused():
    with pytest.raises(Invalid, match="has no hashes"):
        parse_hashes("# nothing yet\n", "list")
