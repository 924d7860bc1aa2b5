"""Own categories, conditions and blocks, from a scan to a verdict."""

import pickle
import re

import pytest

from reelgate.domain.enums import Category, Surface
from reelgate.domain.errors import Invalid
from reelgate.domain.findings import VISION, Finding, Scan
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Circumstances, Viewer
from reelgate.moderation.policies.picture_matches import fitted_threshold
from reelgate.policy.engine import decide
from reelgate.policy.loading.loader import dump_policy, parse_policy, read_policy
from reelgate.policy.translation import SHIPPED, translator
from reelgate.policy.visibility import may_view
from scripts.sentences import sentences
from tests.policy.judging import ALL_DONE, NOW

SEEN = Finding(category="vaping", score=0.99, detector=VISION, asset="media")


def verdict(policy, *findings, account=None, **fields):
    submission = Submission(creator_id="ana", **{"caption": "Hello"} | fields)
    scan = Scan(findings=list(findings), checks=ALL_DONE)
    return decide(submission, scan, parse_policy(policy), Circumstances(now=NOW, **account or {}))


def rule(when, action="hold", **more):
    return repr({"rules": [{"name": "mine", "when": when, "action": action, **more}]})


def test_an_own_code_is_one_object_wherever_it_is_read():
    code = Category("vaping")
    assert code is Category("vaping") is pickle.loads(pickle.dumps(code)) and code is not Surface("vaping")
    assert code.is_own and not Category("hate").is_own and code not in [*Category]
    with pytest.raises(ValueError, match="not a valid"):
        Category("No Vaping")


@pytest.mark.parametrize(
    ("action", "outcome", "restrictions", "kind"),
    [
        ("allow", "publish", [], None),
        ("limit", "restrict", ["no_trending", "no_recommendation"], None),
        ("age_gate", "restrict", ["adults_only"], "age_gated"),
        ("hold", "hold", [], "held"),
        ("reject", "hold", [], "held"),
    ],
)
def test_a_sentence_takes_its_categorys_action_but_never_rejects(action, outcome, restrictions, kind):
    policy = f"categories: {{vaping: {{action: {action}, strike: true}}}}\nthresholds: {{vaping: {{reject: 0.6}}}}"
    got = verdict(policy, SEEN)
    assert (got.outcome, got.restrictions, got.strike, got.level) == (outcome, restrictions, False, "safe")
    assert (got.notice and (got.notice.kind, got.notice.category)) == (kind and (kind, "vaping"))
    assert not kind or "rule of ours: vaping" in got.notice.message


def test_a_category_in_shadow_or_out_of_the_policy_does_nothing():
    got = verdict("categories: {vaping: {action: reject, blocked_in: [IN], shadow: true}}", SEEN)
    assert (got.outcome, got.blocked_in, got.shadowed) == ("publish", [], ["vaping"])
    assert (verdict("", SEEN).outcome, verdict("", SEEN).findings) == ("publish", [])


@pytest.mark.parametrize(
    ("when", "fields", "account"),
    [
        ("has(item.metadata.new) && item.links > 0", {"metadata": {"new": 10**30}, "caption": "See shop.com/a"}, {}),
        ("'bit.ly' in item.link_hosts && item.links == 1", {"caption": "bit.ly/a or bit.ly/a at 9 a.m"}, {}),
        ("account.age_days > 2 && account.strikes >= 1", {}, {"account_age_days": 2.5, "account_strikes": 1}),
        ("item.country == 'NO' && item.language == 'pt'", {"country": " no", "locale": "PT_br"}, {}),
        ("item.hashtags.exists(tag, tag.startsWith('ad'))", {"hashtags": "#Advert"}, {}),
        ("scores.sexual > 0 && scores['spam'] == 0", {"client_nsfw_score": 0.1}, {}),
    ],
)
def test_a_condition_holds_only_on_the_items_that_it_describes(when, fields, account):
    assert (verdict(rule(when), account=account, **fields).outcome, verdict(rule(when)).outcome) == ("hold", "publish")
    shadow = verdict(rule(when, shadow=True), account=account, **fields)
    assert (shadow.outcome, shadow.shadowed) == ("publish", ["mine"])


@pytest.mark.parametrize(
    "when", ["item.metadata.plan == 'free'", "item.hashtags.all(a, item.hashtags.all(b, a == b))", "item.metadata.n"]
)
def test_a_condition_that_fails_holds_the_item_in_queue_b(when):
    got = verdict(rule(when, "reject", category="hate", queue="A"), hashtags=["a"] * 200, metadata={"n": 1})
    assert (got.outcome, got.queue, got.strike, got.category, got.failed_rules) == ("hold", "B", False, None, ["mine"])


def test_a_condition_that_would_fail_on_most_items_is_warned_of():
    (warning,) = read_policy("rules:\n  - name: free\n    when: item.metadata.plan == 'a'\n    action: hold").warnings
    assert "line 3" in warning and "has(item.metadata" in warning


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (rule("item.links > 0 && item.lnks > 0"), "column 23, undeclared reference to 'item.lnks'"),
        (rule("item.links >"), "column 13, Syntax error"),
        (rule("item.links"), "true or false"),
        (rule("item.links > 'a'"), "column 12"),
        (rule("scores.vapng > 0.5"), "scores.vapng"),
        (rule("['a'].map(x, x + x).size() > 0"), "cost too much"),
        (rule("true", category="vaping"), "add it under categories"),
        (rule("true", "limit", category="minor_safety"), "child-safety"),
        ("categories: {harrassment: {action: hold}}", "write 'harassment'"),
        ("categories: {vaping: {name: Vaping}}", "action is missing"),
        ("categories: {bank: {action: hold}}", "reserved"),
        ("categories: {hate: {shadow: true}}", "built in"),
        ("categories: {hate: {blocked_in: [UK]}}", "write GB"),
        ("categories: {hate: {examples: [{item: a, right: true, vector: AAAA}]}}", "not a picture's vector"),
        ("thresholds: {vaping: {hold: 0.6}}", "add it under categories"),
        ("lexicon: {terms: [{category: vaping, strength: strong, words: [a]}]}", "add it under categories"),
        ("overrides: {country: {DE: {categories: {vaping: {action: hold}}}}}", "add it under categories"),
        ("overrides: {surface: {story: {}}}", "add it under own_surfaces"),
        ("overrides: {country: {Germany: {}}}", "write DE"),
    ],
)
def test_a_bad_rule_is_refused_with_its_place(text, words):
    with pytest.raises(Invalid, match=f"line 1: .*{re.escape(words)}"):
        parse_policy(text)


def test_own_settings_survive_a_dump():
    text = "categories: {gore: {action: hold, shows: a cat, blocked_in: [NO, in]}}\noverrides: {country: {NO: {}}}"
    policy = parse_policy(text)
    assert parse_policy(dump_policy(policy)) == policy and policy.categories["gore"].blocked_in == ["IN", "NO"]


@pytest.mark.parametrize(("country", "allowed"), [("IN", False), (None, False), ("br", True)])
def test_a_block_hides_from_its_countries_and_from_viewers_of_none(country, allowed):
    got = verdict("categories: {vaping: {action: allow, blocked_in: [IN]}}", SEEN, locale="es-MX")
    assert may_view(Viewer(age=30, country=country), "direct", got.restrictions, got.blocked_in).allowed == allowed
    assert got.notice.kind == "blocked" and "India" in got.notice.message and "upload" not in got.notice.message


def test_overrides_follow_the_items_country():
    policy = "categories: {vaping: {action: allow}}\noverrides: {country: {DE: {categories: {vaping: {action: hold}}}}}"
    assert [verdict(policy, SEEN, country=code).outcome for code in ("de", "FR", None)] == [
        "hold",
        "publish",
        "publish",
    ]


@pytest.mark.parametrize(
    ("declared", "rules"),
    [
        ("Fashion", []),
        ("crypto", ["unknown_category"]),
        ("tobacco", ["papers", "restricted_category", "adult_advert"]),
        ("Vaping", ["papers", "restricted_category", "adult_advert"]),
    ],
)
def test_an_advert_for_tobacco_or_for_something_unknown_needs_a_person(declared, rules):
    got = verdict("", sponsored=True, declared_category=declared)
    assert ([reason.rule for reason in got.reasons], got.outcome) == (rules, "hold" if rules else "publish")


@pytest.mark.parametrize("locale", ["es", "pt", "de", "fr", "hi", "ar"])
def test_each_catalogue_has_every_sentence_with_its_placeholders(locale):
    say = translator(parse_policy().notices, locale)
    assert say.sentences.keys() == set(sentences()) and say.direction == ("rtl" if locale == "ar" else "ltr")
    for english in sentences():
        assert sorted(re.findall("{.*?}", say(english))) == sorted(re.findall("{.*?}", english))
    assert (SHIPPED / f"{locale}.po").read_text(encoding="utf-8").startswith("# Model-translated")


def test_an_operator_adds_and_replaces_translations(tmp_path, monkeypatch):
    (tmp_path / "pt_PT.po").write_text('msgid "Send"\nmsgstr "Submeter"\n\nmsgid "Appeal"\nmsgstr "Do ficheiro"\n')
    monkeypatch.setenv("REELGATE_CATALOGUE_DIR", str(tmp_path))
    words = parse_policy("notices: {translations: {pt: {Appeal: Da política}, it: {Send: Invia}}}").notices
    say = translator(words, "pt-PT")
    assert (say("Send"), say("Appeal"), say("Reference")) == ("Submeter", "Da política", "Referência")
    assert (translator(words, "it-CH")("Send"), translator(words, "fi").locale) == ("Invia", "en")


@pytest.mark.parametrize(
    ("marks", "threshold"),
    [
        ([], None),
        ([(5, True), (1, False)], None),
        ([(3, False), (4, True)], 3.5),
        ([(1, True), (1.4, True)], 0.9),
        ([(9, False)], None),
        ([(6, False), (6.2, False), (6.4, False)], 6.5),
    ],
)
def test_the_threshold_follows_the_marks_but_not_one_odd_one(marks, threshold):
    assert fitted_threshold(marks) == threshold
