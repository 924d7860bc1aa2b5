"""Random histories of one item. The pure functions and the API are driven by the same steps."""

from dataclasses import dataclass, field
from random import Random

from reelgate.domain.enums import Category, ReportReason
from reelgate.domain.media import BlurZone, MutedSpan
from reelgate.moderation.concerns.derive import DerivedState
from tests.policy.judging import BOX, banned, found, nudity, seen

IN_FILES = [
    [],
    [],
    [seen(0.3)],
    [seen(0.6)],
    [seen(0.7, seconds=(1, 2))],
    [seen(0.7, seconds=(8, 9))],
    [nudity()],
    [found("spam", 0.9, asset="media", source="ocr", box=BOX)],
    [found("pii", kind="phone", asset="media", source="ocr", box=BOX)],
    [found("violence", asset="media", source="ocr", box=BOX)],
    [found("misleading", asset="media", source="ocr", box=BOX)],
]
IN_SOUND = [
    found("pii", kind="phone", asset="media", source="speech", seconds=span) for span in ((3, 6), (3, 7), (20, 23))
]
IN_BANKS = [banned("hate", "hate-entry"), banned("minor_safety", "child-entry"), banned("sexual", "sexual-entry")]
CAPTIONS = {
    "A day at the harbour": [],
    "Another day out": [],
    "An insult stands here": [found("hate")],
    "A second insult stands here": [found("hate")],
    "Perhaps a threat": [found("violence", 0.6, strong=False)],
    "Feeling low": [found("self_harm")],
    "Some contact details": [found("pii", kind="email", span=(0, 4))],
}
SITUATIONS = [{}, {}, {}, {"creator_age": 15}, {"surface": "avatar"}, {"surface": "feed_post"}, {"sponsored": True}]
STRICTER = [
    "preset: kids",
    "levels: {safe_up_to: 0.1, mild_up_to: 0.25}",
    "categories: {spam: {action: reject}, misleading: {action: reject, strike: true}}",
]
OWN_RULES = [
    "categories: {vaping: {action: hold, strike: true, blocked_in: [IN]}, stunts: {action: age_gate}}",
    "categories: {vaping: {action: reject, strike: true}, hate: {blocked_in: [DE]}}",
    "categories: {vaping: {action: reject, shadow: true}}\n"
    "rules: [{name: days, when: item.caption.contains('day'), category: vaping, action: hold, blocked_in: [DE]}]",
    "rules: [{name: broken, when: item.caption.contains('day') || item.metadata.plan == 1, action: age_gate}]",
]
IN_OWN_CATEGORIES = [
    found("vaping", 0.8, asset="media", source="picture", strong=False),
    found("vaping", asset="media", source="ocr", box=BOX),
    found("stunts", 0.8, asset="media", source="picture", strong=False),
]
PEOPLE = ["moderator", "moderator", "other moderator", "senior", "senior", "other senior", "admin"]
_CATEGORIES = ["sexual", "sexual", "minor_safety", "hate", "violence", "spam", "pii"]


@dataclass
class Step:
    name: str
    """A method of the item."""
    fields: dict = field(default_factory=dict)

    @property
    def who(self) -> str | None:
        return self.fields.get("who")


def first_upload(random: Random, with_banks: bool = True) -> tuple[list, dict]:
    caption = random.choice([*CAPTIONS, *list(CAPTIONS)[:2] * 2])
    findings = [*_in_files(random, with_banks), *CAPTIONS[caption]]
    return findings, {"caption": caption} | random.choice(SITUATIONS)


def next_step(random: Random, result: DerivedState, with_banks: bool = True, with_takedowns: bool = False) -> Step:
    """It prefers steps that the item's state allows, so that histories get far."""
    who, actions = random.choice(PEOPLE), [action.id for action in result.actions]
    report = {"reason": random.choice([*ReportReason, *[ReportReason.HATE] * 4]), "reporter": random.choice("abcd")}
    senior, taken_down = who.replace("moderator", "senior"), any(action.takedown for action in result.actions)
    weighted = [
        (9 if result.case else 0, lambda: _decision(random, result, who)),
        (4, lambda: Step("report", report)),
        (4 if actions else 0, lambda: Step("appeal", {"action_id": random.choice([None, None, *actions])})),
        (4, lambda: Step("edit_to", {"caption": random.choice(list(CAPTIONS))})),
        (1.5, lambda: Step("find_more", {"findings": _in_files(random, with_banks)})),
        (1.5, lambda: Step("reverse", {"who": who})),
        (2, lambda: Step("apply_policy", {"text": random.choice(["", *STRICTER])})),
        (0 if result.case else 1.5, lambda: Step("request_review")),
        (0.5, lambda: Step("set_limits", {"limits": random.choice([[], ["no_remix"]]), "who": who})),
        (1 if result.strike else 0, lambda: Step("pardon", {"who": random.choice(["senior", "admin"])})),
        (0.5, lambda: Step("hold", {"held": random.random() < 0.4, "who": random.choice(["senior", "admin"])})),
        (with_banks, lambda: Step("lift_ban", {"entry": random.choice(IN_BANKS)[0].label})),
        (1, lambda: Step("wait", {"minutes": random.choice([6, 20, 1500])})),
        (3 * with_takedowns, lambda: Step("take_down", {"child_safety": random.random() < 0.2, "who": senior})),
        (5 * taken_down, lambda: Step("restore", {"who": senior})),
        (0.4, lambda: Step("delete")),
        (1.5, lambda: Step("contest")),
        (1 if result.child_safety else 0, lambda: Step("report_to_authority", {"who": who})),
    ]
    return random.choices([make for _, make in weighted], [weight for weight, _ in weighted])[0]()


def with_sound(random: Random, step: Step, _result: DerivedState) -> Step:
    """The step, often changed into one that hears or mutes something."""
    if random.random() < 0.4:
        return step
    if step.name == "find_more":
        return Step("find_more", {"findings": [random.choice(IN_SOUND)]})
    if step.fields.get("action") in ("approve", "blur_and_publish"):
        action = "blur_and_publish" if "zones" in step.fields else "mute_and_publish"
        mute = random.choice([[], [MutedSpan()], [MutedSpan(seconds=(2, 4))]])
        return Step("decide", step.fields | {"action": action, "mute": mute})
    return step


def with_own_rules(random: Random, step: Step, result: DerivedState) -> Step:
    """The step, or in its place one about an own category, a rule, a block or an order."""
    who, countries = random.choice(PEOPLE), random.choice([["DE"], ["IN"], ["DE", "IN"]])
    liftable = [action.id for action in result.actions if action.blocked_in or action.is_age_gate]
    own = [
        Step("apply_policy", {"text": random.choice(OWN_RULES)}),
        Step("find_more", {"findings": [random.choice(IN_OWN_CATEGORIES)]}),
        Step("report", {"reason": random.choice(["vaping", "illegal_content"]), "reporter": random.choice("ab")}),
        Step("block", {"countries": countries, "who": who}),
        Step("age_gate", {"who": who}),
        Step("order", {"countries": random.choice([[], countries]), "reference": str(random.random())}),
        *(Step("lift", {"action_id": key, "who": who}) for key in liftable),
    ]
    return random.choice(own) if random.random() < 0.45 else step


def with_newer_policies(random: Random, step: Step, _result: DerivedState) -> Step:
    """The step, or in its place a policy that is not enforced on this item."""
    if random.random() < 0.75:
        return step
    return Step("apply_to_new_uploads", {"text": random.choice(["", *STRICTER]), "review_older": random.random() < 0.7})


def _in_files(random: Random, with_banks: bool) -> list:
    more = random.choice(IN_BANKS) if with_banks and random.random() < 0.2 else random.choice([[], *IN_FILES])
    return [*random.choice(IN_FILES), *more]


def _decision(random: Random, result: DerivedState, who: str) -> Step:
    concern = random.choice(result.case.concerns)
    action = random.choice(["approve"] * 4 + ["remove"] * 4 + ["blur_and_publish", "escalate"])
    fields = {"action": action, "who": who}
    fields |= random.choice(
        [{}, {"concerns": [concern.id]}, {"concerns": [concern.id]}, {"category": concern.category}]
    )
    if action == "remove" and not (result.case.queue == "appeal" and random.random() < 0.6):
        fields["category"] = random.choice([concern.category or Category.SPAM, Category(random.choice(_CATEGORIES))])
    if action == "escalate":
        fields["category"] = random.choice([None, Category.MINOR_SAFETY])
    if action == "blur_and_publish":
        fields["zones"] = [BlurZone(box=BOX)]
    if action != "escalate" and random.random() < 0.25:
        fields["level"] = random.choice(["safe", "mild", "sexualized"])
    return Step("decide", fields)
