import pytest

from reelgate.domain.errors import Invalid
from reelgate.moderation.policies.difference import setting_changes
from reelgate.moderation.policies.everyday import EverydaySettings, drafted, everyday_settings, set_elsewhere
from reelgate.policy.loading import editing
from reelgate.policy.loading.loader import parse_policy

pytestmark = pytest.mark.quick

FILES = [
    "",
    "# Nothing yet",
    "\ufeffthresholds:\r\n  hate: {hold: 0.6}\r\ncategories:\r\n",
    "categories:\n  spam: &same {action: reject}\n  hate: *same\n",
    "lexicon:\n  terms:\n  - category: hate\n    strength: strong\n    words:\n      zorb\n      blat\n",
    "lexicon:\n\xa0\xa0exceptions: [no, '010', 'well, well', 1000]\n",
]


def changes(text, **settings):
    draft = drafted(text, EverydaySettings(**settings))
    return {one.setting: one.in_words for one in setting_changes(parse_policy(text), parse_policy(draft))}


@pytest.mark.parametrize("text", FILES)
def test_an_untouched_form_keeps_the_file_and_one_change_changes_one_setting(text):
    shown = everyday_settings(parse_policy(text))
    assert drafted(text, shown) == text
    assert list(changes(text, categories={"hate": {"action": "hold"}})) == ["categories.hate.action"]
    assert changes(text, exceptions=f"{shown.exceptions}\nAcme") == {"lexicon.exceptions": "adds Acme"}


def test_comments_and_other_settings_stay():
    text = "# Agreed in May\nlevels:\n  mild_up_to: 0.4  # Legal asked\nthresholds:\n  hate: {hold: 0.6}\n"
    wanted = EverydaySettings(preset="kids", categories={"hate": {"hold": None}}, deadlines={"B": 60})
    assert drafted(text, wanted) == (
        "# Agreed in May\nlevels:\n  mild_up_to: 0.4  # Legal asked\n"
        "preset: kids\nqueues:\n  deadlines:\n    B:\n      minutes: 60\n"
    )


@pytest.mark.parametrize(
    ("typed", "terms"),
    [
        ("zorb, blat", ("zorb", "blat")),
        ("1. zorb\r\n2. no\r\n\r\n", ("zorb", "no")),
        ('  "well, well"\npreset: kids\n*zorb', ("well, well", "preset: kids", "*zorb")),
    ],
)
def test_typed_terms_stay_terms(typed, terms):
    wanted = EverydaySettings(terms=[{"category": "hate", "strength": "strong", "words": typed}])
    policy = parse_policy(drafted("", wanted))
    assert (policy.lexicon.terms[0].words, policy.preset) == (terms, "general")


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"categories": {"hate": {"hold": 0.9, "reject": 0.6}}}, "hate.*above reject"),
        ({"categories": {"minor_safety": {"action": "allow"}}}, "would publish it"),
        ({"categories": {"hate": {"reject": 0.3}}}, "hate.*above reject"),
        ({"preset": "teens"}, "no such preset"),
    ],
)
def test_a_bad_setting_is_named(settings, cause):
    with pytest.raises(Invalid, match=cause):
        drafted("", EverydaySettings(**settings))


def test_an_empty_file_shows_all_that_it_resets():
    before = parse_policy("preset: kids\nlexicon: {terms: [{category: hate, strength: strong, words: [zorb]}]}")
    shown = {one.setting: one.in_words for one in setting_changes(before, parse_policy(""))}
    assert shown == {"preset": "kids → general", "lexicon.terms.hate.strong": "drops zorb"}
    assert set_elsewhere(before, "profanity")[:2] == ["the preset kids", "review"]


@pytest.mark.parametrize(
    ("base", "draft", "current", "wanted", "clashes"),
    [
        ("preset: kids", "{}", "preset: kids\nreports: {daily_cap: 9}", "reports: {daily_cap: 9}", []),
        ("", "reports: {daily_cap: 8}", "reports: {daily_cap: 9}", "reports: {daily_cap: 8}", ["reports.daily_cap"]),
        (
            "",
            "categories: {spam: {queue: null}}",
            "preset: kids",
            "{preset: kids, categories: {spam: {queue: null}}}",
            [],
        ),
        (*(f"lexicon: {{exceptions: [{words}]}}" for words in ("ab, cd", "cd, ef", "ab, cd, gh", "cd, gh, ef")), []),
    ],
)
def test_a_draft_is_carried_over_to_a_newer_version(base, draft, current, wanted, clashes):
    text, found = editing.rebased(draft, base, current)
    assert (parse_policy(text), found) == (parse_policy(wanted), clashes)


def test_an_edit_leaves_every_other_line_as_it_was_typed():
    text = (
        "# Ours\nlevels:\n    safe_up_to: 0.1  # Strict\n\n# Agreed in May\nreports: {daily_cap: 9}\n"
        "lexicon:\n  exceptions: |\n    zorb\n    #blat\n# The end\nthresholds:\n  spam:\n    hold: 0.8"
    )
    changes = {
        ("levels", "safe_up_to"): 0.15,
        ("levels", "mild_up_to"): 0.4,
        ("lexicon", "exceptions"): "glorp\nzorb\n",
        ("thresholds", "spam", "hold"): None,
        ("preset",): "kids",
    }
    assert editing.with_settings(text, changes) == (
        "# Ours\nlevels:\n    safe_up_to: 0.15  # Strict\n    mild_up_to: 0.4\n\n# Agreed in May\n"
        "reports: {daily_cap: 9}\nlexicon:\n  exceptions: |\n    glorp\n    zorb\npreset: kids\n# The end\n"
    )
