import pytest

from reelgate.detectors.text.lexicon.patterns import PatternParser

SETS = {"size": ["(big | small)?"], "filler": ["(very)? (nice)?"]}


@pytest.mark.parametrize(
    ("pattern", "text", "matches"),
    [
        ("red (car | old van)", "a red old van", [(1, 4)]),
        ("red <size> car", "red car", [(0, 2)]),
        ("red <size> car", "red big car", [(0, 3)]),
        ("red <filler> car", "red car", [(0, 2)]),
        ("<filler> car", "very nice car", [(0, 3), (1, 3), (2, 3)]),
        ("berry~", "berry berries berrys", [(0, 1), (1, 2)]),
        ("stop+", "stopped stopping stoped", [(0, 1), (1, 2)]),
        ("red ... car", "red a b c d car", [(0, 6)]),
        ("red ... car", "red a b c d e car", []),
        ("red ... car", "red . car", []),
        ("^ car $", "red car , car . car red", [(3, 4)]),
        ("# cars", "12 cars", [(0, 2)]),
    ],
)
def test_a_pattern_matches_these_words(pattern, text, matches):
    words = text.split()
    assert list(PatternParser(SETS, str).parse([pattern]).find(words, 0, len(words))) == matches


@pytest.mark.parametrize("pattern", ["(red", "red)"])
def test_unbalanced_brackets_are_refused(pattern):
    with pytest.raises(ValueError, match="bracket"):
        PatternParser({}, str).parse([pattern])
