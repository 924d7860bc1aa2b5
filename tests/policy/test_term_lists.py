from textwrap import indent

import pytest

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.loader import dump_policy, parse_policy, read_policy


def policy_with(words):
    """`words` starts on line 5."""
    return "lexicon:\n  terms:\n    - category: spam\n      strength: likely\n" + indent(f"words: {words}\n", " " * 6)


@pytest.mark.parametrize(
    "words",
    [
        "zorb, blat",
        "zorb;blat;",
        "zorb，blat",
        "zorb | blat",
        '"zorb, blat"',
        "[zorb; blat]",
        "\n  - zorb, blat",
        "\n  zorb\n  blat",
        "zorb\n  blat",
        ">\n  zorb\n  blat",
        "\n  1. zorb\n  2. blat",
        "|\n  1. zorb\n  2) blat",
        "|\n  - zorb\n  • blat",
        "|\n  zorb,\n  blat,",
        '|\n  "zorb", "blat"',
        "|\n  # from support\n  zorb  # seen in May, twice\n  blat // new",
        "1. zorb, 2. blat",
    ],
)
def test_a_list_is_read_as_meant_with_no_warning(words):
    read = read_policy(policy_with(words))
    assert read.policy.lexicon.terms[0].words == ("zorb", "blat")
    assert (read.terms, read.warnings) == ({"lexicon.terms.0.words": ["zorb", "blat"]}, [])


@pytest.mark.parametrize(
    "term", ["#zorb", "1,000 free coins", "4 sale", "2.0 zorb", "c++", "rock 'n' roll", "and/or", "🍆"]
)
def test_a_term_that_only_resembles_a_list_is_kept(term):
    assert parse_policy(policy_with(f"|\n  {term}")).lexicon.terms[0].words == (term,)


@pytest.mark.parametrize(
    ("words", "terms", "line"),
    [
        ("|\n  Term\tReason\n  zorb\trude word\n  blat\tslang", ("zorb", "blat"), 6),
        ("|\n  1\tzorb\n  2\tblat", ("zorb", "blat"), 6),
        ("|\n  zorb,hate\n  blat,spam", ("zorb", "blat"), 6),
        ("green zorb, blat", ("green zorb", "blat"), 5),
        ('\n  - zorb\n  - "go home, blat"', ("zorb", "go home, blat"), 7),
        ("|\n  zorb\n  blat\n  go home, blat", ("zorb", "blat", "go home, blat"), 8),
        ("|\n  zorb #note", ("zorb #note",), 6),
        ("\n  - zorb\n    blat", ("zorb blat",), 6),
    ],
)
def test_an_ambiguous_form_loads_with_a_warning_that_names_its_line(words, terms, line):
    read = read_policy(policy_with(words), "mine.yaml")
    assert read.policy.lexicon.terms[0].words == terms
    assert [warning.partition(":")[0] for warning in read.warnings] == [f"mine.yaml, line {line}"]


def test_lists_in_overrides_and_exceptions_are_read_alike():
    text = "overrides:\n  city:\n    Oslo:\n      lexicon:\n        exceptions: zorb, blat\n"
    assert read_policy(text).terms == {"overrides.city.Oslo.lexicon.exceptions": ["zorb", "blat"]}


@pytest.mark.parametrize("words", ["zorb, blat", '|\n  "go home, blat"\n  1. zorb\n  #tag', '["a; b", "# c", "1. d"]'])
def test_the_printed_policy_means_the_same(words):
    policy = parse_policy(policy_with(words))
    assert parse_policy(dump_policy(policy)).lexicon == policy.lexicon


def test_a_line_with_no_word_is_still_refused():
    with pytest.raises(Invalid, match="must hold a letter"):
        parse_policy(policy_with("['--']"))
