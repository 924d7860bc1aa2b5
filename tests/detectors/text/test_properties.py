import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from reelgate.detectors.text.lexicon.matcher import Lexicon, shipped
from reelgate.domain.enums import Category
from reelgate.domain.findings import Passage, Source
from reelgate.policy.loading.loader import parse_policy

POLICY = parse_policy()
LEXICON = Lexicon(POLICY.lexicon)
SEED = 2026
short_and_long = pytest.mark.parametrize("times", [1, pytest.param(4, marks=pytest.mark.slow)], ids=["short", "long"])

SCRAPS = [
    *"@#$*.,'\"()+-/:|!_ \n\0\u202e\u200b\u0301İßǆ½ﷺ٣²🍑",
    " at ",
    " dot ",
    "one ",
    "555",
    "porn",
    "not ",
    "n't",
    "x",
]
ANY_TEXT = st.lists(st.one_of(st.sampled_from(SCRAPS), st.text(st.characters(), max_size=6)), max_size=25).map("".join)


def for_all(examples, *strategies):
    """Runs the function that it decorates."""
    chosen = settings(max_examples=examples, deadline=None, database=None)
    return lambda check: seed(SEED)(chosen(given(*strategies)(check)))()


def categories_in(text):
    return {item.category for item in LEXICON.find(LEXICON.tokenizer.read(text)) if item.counts}


# Every listed wording that needs no context. Failures print these, so those about minors are left out.
TERMS = [
    (term, rule.entry.category)
    for rule in shipped().rules
    if rule.entry.strength.unambiguous and rule.entry.category is not Category.MINOR_SAFETY
    for term in map(" ".join, rule.terms.spellings(8))
    if term.isascii() and term.replace(" ", "").isalpha() and rule.entry.category in categories_in(f"Hello. {term}")
]

SIGNS = {"a": "4@", "e": "3", "i": "1!", "o": "0", "s": "5$", "t": "7"}
LOOK_ALIKES = dict(zip("aceiopxy", "асеіорху", strict=True))
ALPHABETS = [0xFF41, 0x1D41A, 0x1D4EA, 0x24D0]


@st.composite
def respelt(draw, word):
    """Each letter by itself: styled, accented, swapped for a look-alike, or followed by something invisible."""
    letters = []
    for letter in word:
        styled = [chr(first + ord(letter) - ord("a")) for first in ALPHABETS]
        forms = [letter, letter.upper(), LOOK_ALIKES.get(letter, letter), f"{letter}\u0308", f"{letter}\u200b", *styled]
        letters.append(draw(st.sampled_from(forms)))
    return "".join(letters)


@st.composite
def disguised(draw, word):
    at = draw(st.integers(0, len(word) - 1))
    ways = [respelt(word)]
    if len(word) > 3:
        sign = draw(st.sampled_from(SIGNS.get(word[at], word[at])))
        ways += [
            st.sampled_from(" .-_*/").map(lambda gap: gap.join(word)),
            st.just(word[:at] + sign + word[at + 1 :]),
            st.just(word[:at] + word[at] * 4 + word[at + 1 :]),
        ]
    return draw(st.one_of(ways))


@short_and_long
def test_no_string_crashes_it_and_every_span_lies_in_the_text(detector, times):
    @for_all(
        100 * times, ANY_TEXT, st.sampled_from([Source.SPEECH, Source.OCR, Source.QR, Source.SUBTITLE, Source.SOUND])
    )
    def check(text, source):
        passages = [Passage(asset="media", source=source, text=text)]
        scan = detector.scan({"caption": text, "hashtags.0": text}, passages, POLICY)
        assert scan.checks in ({"text": "done"}, {"text": "unsupported_language"})
        assert all(0 <= one.span[0] < one.span[1] <= len(text) for one in scan.findings if one.span)


@short_and_long
def test_disguising_a_listed_term_never_hides_it(times):
    @for_all(375 * times, st.data())
    def check(data):
        term, category = TERMS[data.draw(st.integers(0, len(TERMS) - 1))]
        text = " ".join(data.draw(disguised(word)) for word in term.split())
        assert category in categories_in(f"Hello. {text}")


NAMES = st.text("abcdefghij", min_size=3, max_size=8)
DETAILS = st.one_of(
    st.builds("{}@{}.com".format, NAMES, NAMES),
    st.builds("{} at gmail dot com".format, NAMES),
    st.builds("(212) 555-{:04}".format, st.integers(0, 9999)),
    st.builds("+44 7911 {}".format, st.integers(100_000, 999_999)),
    st.builds("paypal.me/{}".format, NAMES),
    st.builds("{} Maple Street".format, st.integers(1, 999)),
    st.sampled_from(["4111 1111 1111 1111", "DE89 3704 0044 0532 0130 00"]),
    disguised("porn"),
)
FILLERS = st.sampled_from([", ", " and ", "! Lovely day 🌞 ", "\n", " café: ", " (see) "])


@short_and_long
def test_redacted_text_scans_clean(judge, times):
    @for_all(50 * times, st.lists(st.tuples(FILLERS, DETAILS), min_size=1, max_size=4))
    def check(parts):
        redacting = "categories: {sexual: {action: redact}}"
        redacted = judge("Hi" + "".join(filler + detail for filler, detail in parts), policy_text=redacting).redacted
        assert not any(detail in redacted["caption"] for _, detail in parts)
        again = judge(redacted["caption"], policy_text=redacting)
        assert (again.outcome, again.redacted) == ("publish", {})
