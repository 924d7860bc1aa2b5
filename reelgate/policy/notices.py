"""What a creator is told, in the policy's own words."""

from collections.abc import Sequence
from typing import NamedTuple

from reelgate.domain.enums import Category, Level, Outcome, Restriction
from reelgate.domain.verdict import Notice, NoticeKind, NoticeReason, Verdict
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy
from reelgate.policy.translation import ENGLISH, Translator, translator

_RESTRICTIONS = (
    *(NoticeKind.BLOCKED, NoticeKind.BLURRED, NoticeKind.MUTED),
    *(NoticeKind.AGE_GATED, NoticeKind.REDACTED, NoticeKind.LIMITED),
)


class Description(NamedTuple):
    """What was done to an item and why. The headline is the first sentence."""

    kind: NoticeKind
    sentences: list[str]
    category: Category | None


def verdict_notice(verdict: Verdict, rulings: Sequence[Ruling], policy: Policy, locale: str | None) -> Notice | None:
    """For a verdict that no person has had a part in."""
    say = translator(policy.notices, locale)
    if (account := describe(rulings, verdict.level, policy, say, published=False)) is None:
        return None
    strike = policy.notices.strike if verdict.strike else ""
    appeal = "" if rulings[0].notice_reason is NoticeReason.BROKEN_FILE else policy.notices.appeal
    return notice_of(account.kind, [*account.sentences, strike, appeal], account.category, policy, say)


def describe(
    rulings: Sequence[Ruling], level: Level, policy: Policy, say: Translator, *, published: bool
) -> Description | None:
    """The rulings come strictest first."""
    if not rulings or rulings[0].outcome is Outcome.PUBLISH:
        return None
    words, lead = policy.notices, rulings[0]
    if lead.outcome is Outcome.RESTRICT:
        return _describe_restrictions(rulings, level, policy, say)
    rejection = NoticeKind.REMOVED if published else NoticeKind.REJECTED
    kind = NoticeKind.HELD if lead.outcome is Outcome.HOLD else rejection
    if any(ruling.child_safety for ruling in rulings):
        return Description(kind, [words.headlines[kind], words.reasons[NoticeReason.GENERIC]], None)
    cause = lead.explanation if lead.notice_reason is NoticeReason.BROKEN_FILE else ""
    return Description(kind, [words.headlines[kind], _why(lead, policy, say), cause], _told_category(lead))


def _describe_restrictions(
    rulings: Sequence[Ruling], level: Level, policy: Policy, say: Translator
) -> Description | None:
    told: dict[NoticeKind, list[Ruling]] = {kind: [] for kind in _RESTRICTIONS}
    for ruling in rulings:
        for kind in _kinds(ruling, level):
            told[kind] += [ruling] if kind is NoticeKind.BLOCKED or not told[kind] else []
    if not policy.notices.notify_limits:
        del told[NoticeKind.LIMITED]
    kinds, sentences = [kind for kind in told if told[kind]], []
    for kind in kinds:
        headline = say(policy.notices.headlines[kind])
        if kind is NoticeKind.BLOCKED:
            countries = sorted({country for ruling in rulings for country in ruling.blocked_in})
            headline = headline.replace("{countries}", say.countries(countries))
        sentences += [headline, *(_why(ruling, policy, say) for ruling in told[kind])]
    return Description(kinds[0], sentences, _told_category(told[kinds[0]][0])) if kinds else None


def _kinds(ruling: Ruling, level: Level) -> list[NoticeKind]:
    kinds = [kind for kind, edits in ((NoticeKind.BLURRED, ruling.blur), (NoticeKind.MUTED, ruling.mute)) if edits]
    kinds += [NoticeKind.BLOCKED] if ruling.blocked_in else []
    # Keeping `mild` from minors, like a moderator's limits, counts as a limit on reach.
    quiet = ruling.notice_reason is NoticeReason.MODERATOR or (
        ruling.category is Category.SEXUAL and level is Level.MILD
    )
    if Restriction.REDACTED in ruling.restrictions:
        kinds.append(NoticeKind.REDACTED)
    elif Restriction.ADULTS_ONLY in ruling.restrictions and not quiet:
        kinds.append(NoticeKind.AGE_GATED)
    elif set(ruling.restrictions) - {Restriction.SENSITIVE_OVERLAY}:
        kinds.append(NoticeKind.LIMITED)
    return kinds


def _why(ruling: Ruling, policy: Policy, say: Translator) -> str:
    if ruling.told:
        return as_sentence(ruling.told)
    if ruling.notice_reason:
        return policy.notices.reasons[ruling.notice_reason]
    return reason_for(_told_category(ruling), policy, say)


def _told_category(ruling: Ruling) -> Category | None:
    withheld = ruling.category is Category.MINOR_SAFETY or ruling.notice_reason is NoticeReason.GENERIC
    return None if withheld else ruling.category


def reason_for(category: Category | None, policy: Policy, say: Translator = ENGLISH) -> str:
    return say(policy.sentence_for(category)).replace("{name}", say(policy.name_of(category)) if category else "")


def as_sentence(text: str) -> str:
    text = text.strip()
    return f"{text}." if text[-1:].isalnum() else text


def notice_of(
    kind: NoticeKind, sentences: Sequence[str], category: Category | None, policy: Policy, say: Translator
) -> Notice:
    """A moderator's reason is translated too, if it is one of the policy's own sentences."""
    message = " ".join(dict.fromkeys(map(say, filter(None, sentences))))
    return Notice(kind=kind, message=message, policy_url=say(policy.notices.policy_url), category=category)
