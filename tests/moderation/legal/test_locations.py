import pytest

from reelgate.moderation.legal.locations import read_location

ITEM = "0123456789abcdef" * 2


@pytest.mark.parametrize(
    ("text", "ids", "described"),
    [
        (f"{ITEM}https://v.example/p/a", [[ITEM], ["a"]], False),
        ("It is at (HTTPS://v.example/p/a?t=3), and www.v.example/p/b/.", [["a"], ["b"]], False),
        ("v.example/p/a;v.example/p/b,c", [["a"], ["b,c"]], False),
        ("https://v.example/p/caf%C3%A9", [["café"]], False),
        ("https://v.example/users/7/videos/12/photo/1", [["12"]], False),
        ("https://v.example/@ana/12 https://v.example/user/ana", [[], []], False),
        ("https://v.example/p/a और उसकी प्रति", [["a"]], True),
        ("reel 7\n\nand\nOn her page", [["reel 7"], ["On her page"]], False),
    ],
)
def test_links_and_words_are_told_apart(text, ids, described):
    links, says_more = read_location(text)
    read = [[key for key in dict.fromkeys(link.item_ids + link.external_ids) if "/" not in key] for link in links]
    assert (read, says_more) == (ids, described)
