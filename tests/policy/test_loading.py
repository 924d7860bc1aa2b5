import pytest
import yaml

from reelgate.domain.errors import Invalid
from reelgate.policy.loading.loader import dump_policy, parse_policy
from tests.policy.judging import item, judge, policy_of, seen

OVERRIDES = """
levels: {safe_up_to: 0.1}
overrides:
  surface:
    portfolio:
      surface: {first_items_held: 3}
      levels: {safe_up_to: 0.15}
  city:
    São Paulo:
      levels: {safe_up_to: 0.25}
      strikes: {suspend_at: 9}
  creator_role:
    athlete:
      levels: {safe_up_to: 0.35}
"""
BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 10)
)


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "---\n", "\ufeff{}", "levels:\n  # safe_up_to: 0.1\n"])
def test_a_file_with_no_settings_is_the_default_policy(text):
    assert parse_policy(text) == policy_of()


def test_a_file_holds_only_what_differs():
    levels = parse_policy("levels:\n\xa0\xa0mild_up_to: 0.4").levels
    assert (levels.safe_up_to, levels.mild_up_to) == (0.2, 0.4)


@pytest.mark.parametrize(
    "text", ["", "preset: kids", OVERRIDES, "redaction: {marker: no}", "redaction: {marker: '1.5'}"]
)
def test_a_dumped_policy_is_whole_and_parses_back(text):
    policy = parse_policy(text)
    policy.for_item(item())
    dumped = dump_policy(policy)
    assert yaml.safe_load(dumped) == policy.model_dump(mode="json")
    assert parse_policy(dumped) == policy


def test_changing_the_preset_in_a_whole_policy_takes_effect():
    edited = dump_policy(policy_of()).replace("preset: general", "preset: kids")
    assert judge(seen(0.3), policy=edited).outcome == "reject"


@pytest.mark.parametrize(
    ("fields", "threshold"),
    [
        ({"city": "Oslo"}, 0.1),
        ({"surface": "portfolio"}, 0.15),
        ({"surface": "portfolio", "city": " SA\u0303O  paulo"}, 0.25),
        ({"surface": "portfolio", "city": "São Paulo", "creator_role": "Athlete"}, 0.35),
    ],
)
def test_overrides_apply_by_surface_then_city_then_role(fields, threshold):
    resolved = policy_of(OVERRIDES).for_item(item(**fields))
    assert resolved.levels.safe_up_to == threshold
    assert resolved.for_item(item(**fields)) == resolved


def test_an_operators_override_adds_to_the_surfaces_own_rules_and_reaches_any_setting():
    resolved = policy_of(OVERRIDES).for_item(item(surface="portfolio", city="São Paulo"))
    assert (resolved.surface.first_items_held, resolved.allowances.art, resolved.strikes.suspend_at) == (3, True, 9)


def test_items_with_the_same_overrides_share_one_resolved_policy():
    policy = policy_of(OVERRIDES)
    assert policy.for_item(item(city="Oslo")) is policy.for_item(item(city="Lima"))


def test_a_changed_copy_does_not_inherit_what_was_resolved():
    policy = policy_of()
    policy.for_item(item())
    assert policy.model_copy(update={"preset": "kids"}).for_item(item()).levels.highest == "safe"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("\nlevles: {}", 2, ["levles", "write levels"]),
        ("levels:\n  safe_upto: 0.1", 2, ["levels.safe_upto", "write safe_up_to"]),
        ("nudity:\n  keep_raw: 0.2", 2, ["nudity.keep_raw is not a setting", "keep_confidence", "CHANGELOG.md"]),
        ("levels.safe_up_to: 0.1", 1, ["write `levels:` and indent safe_up_to"]),
        ("levels:\nsafe_up_to: 0.1", 2, ["indent it under `levels:`"]),
        ("levels:\n  explicit_over: 92", 2, ["92", "less than or equal to 1"]),
        ("levels:\n  safe_up_to: 0,1", 2, ["'0,1'", "a point for decimals"]),
        ("levels:\n  explicit_over: .nan", 2, [".nan"]),
        ("levels:\n  explicit_over: true", 2, ["true", "write a number"]),
        ("levels:\n  safe_up_to:", 2, ["empty", "write a number"]),
        ("levels:\n  highest: mild\n  mild_up_to: 0.7", 3, ["0.7", "sexualized_up_to (0.65)", "lower"]),
        ("levels:\n  highest: explicit", 2, ["never published"]),
        ("levels:\n  restrictions:\n    mild: []", 3, ["add adults_only"]),
        ("sponsored:\n  reject_under: 95", 2, ["95", "approve_from (90)"]),
        ("preset: teens", 1, ["'teens'", "general, kids"]),
        ("categories:\n  hate: hold", 2, ["'hold'", "action"]),
        ("categories:\n  hate:\n    action: block", 3, ["'block'", "'reject'"]),
        ("categories:\n  hate: {queue: appeal}", 2, ["A, B or C"]),
        ("categories:\n  hat: {action: hold}", 2, ["categories.hat", "'hate'"]),
        ("categories:\n  minor_safety: {action: allow}", 2, ["would publish it"]),
        ("checks:\n  required:\n    - text\n    - smell", 4, ["'smell'", "'speech'"]),
        ("checks:\n  required: text", 2, ["write a list"]),
        ("levels: {}\npreset: kids\nlevels: {}", 3, ["'levels'", "line 1"]),
        ("levels:\n\tsafe_up_to: 0.1", 2, ["spaces, not tabs"]),
        ("preset: kids\nchecks: {required: [text\n\n", 2, ["brackets"]),
        ("preset: kids\n---\npreset: general", 3, ["second document"]),
        ("- preset: kids", 1, ["name: value"]),
        ("preset: !!python/name:os.getcwd x", 1, ["tag"]),
        ("\npreset: ki\x07ds", 2, ["control character"]),
        ('preset: "\\0"', 1, ["cannot be stored"]),
        ("levels: &loop {levels: *loop}", 1, ["aliases"]),
        pytest.param(BOMB, 6, ["aliases"], id="alias bomb"),
        pytest.param("a: " + "[" * 1000, 1, ["nested"], id="deep nesting"),
        ("overrides:\n  surface:\n    reels: {}", 3, ["reels", "'reel'"]),
        ("overrides:\n  city:\n    Oslo:\n      levles: {}", 4, ["overrides.city.Oslo.levles", "write levels"]),
        ("overrides:\n  city:\n    Oslo:\n      levels:\n        safe_up_to: 0.5", 5, ["0.5", "mild_up_to"]),
        ("overrides:\n  city:\n    Oslo:\n      overrides: {}", 4, ["top of the file"]),
        ("overrides:\n  city:\n    Oslo: {}\n    OSLO: {}", 3, ["same name"]),
        (
            "overrides:\n  city:\n    Oslo: {levels: {safe_up_to: 0.4}}\n"
            "  surface:\n    bio: {levels: {mild_up_to: 0.3}}",
            5,
            ["together with overrides.city.Oslo", "0.4", "0.3"],
        ),
    ],
)
def test_a_bad_policy_is_refused_with_the_line_the_value_and_the_fix(text, line, words):
    with pytest.raises(Invalid) as refusal:
        parse_policy(text, "ours.yaml")
    [error] = refusal.value.extra["errors"]
    assert str(refusal.value) == f"ours.yaml, line {line}: {error['message']}"
    assert error["line"] == line
    assert [word for word in words if word not in error["message"]] == []


def test_every_fault_is_reported_in_the_files_order():
    with pytest.raises(Invalid) as refusal:
        parse_policy("preset: teens\nlevels: {highest: none}\nstrikes: {suspend_at: many}")
    assert [error["line"] for error in refusal.value.extra["errors"]] == [1, 2, 3]
