"""What a creator is told, in the policy's own words."""

from collections.abc import Sequence

from reelgate.domain.enums import Category, Level, Outcome, Restriction
from reelgate.domain.verdict import Notice, NoticeKind, NoticeReason, Verdict
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy


def verdict_notice(verdict: Verdict, rulings: Sequence[Ruling], policy: Policy) -> Notice | None:
    """For a verdict that no person has had a part in."""
    if (account := describe(rulings, verdict.level, policy, published=False)) is None:
        return None
    kind, sentences = account
    strike = policy.notices.strike if verdict.strike else ""
    appeal = "" if rulings[0].notice_reason is NoticeReason.BROKEN_FILE else policy.notices.appeal
    return notice_of(kind, [*sentences, strike, appeal], policy)


def describe(
    rulings: Sequence[Ruling], level: Level, policy: Policy, *, published: bool
) -> tuple[NoticeKind, list[str]] | None:
    """What was done to the item and why, headline first. The rulings come strictest first."""
    if not rulings or rulings[0].outcome is Outcome.PUBLISH:
        return None
    words, lead = policy.notices, rulings[0]
    if lead.outcome is Outcome.RESTRICT:
        return _describe_restrictions(rulings, level, policy)
    rejection = NoticeKind.REMOVED if published else NoticeKind.REJECTED
    kind = NoticeKind.HELD if lead.outcome is Outcome.HOLD else rejection
    if any(ruling.child_safety for ruling in rulings):
        return kind, [words.headlines[kind], words.reasons[NoticeReason.GENERIC]]
    cause = lead.explanation if lead.notice_reason is NoticeReason.BROKEN_FILE else ""
    return kind, [words.headlines[kind], _why(lead, policy), cause]


def _describe_restrictions(
    rulings: Sequence[Ruling], level: Level, policy: Policy
) -> tuple[NoticeKind, list[str]] | None:
    told: dict[NoticeKind, Ruling] = {}
    for ruling in rulings:
        for kind in _kinds(ruling, level):
            told.setdefault(kind, ruling)
    if not policy.notices.notify_limits:
        told.pop(NoticeKind.LIMITED, None)
    order = (NoticeKind.BLURRED, NoticeKind.MUTED, NoticeKind.AGE_GATED, NoticeKind.REDACTED, NoticeKind.LIMITED)
    kinds = [kind for kind in order if kind in told]
    sentences = [part for kind in kinds for part in (policy.notices.headlines[kind], _why(told[kind], policy))]
    return (kinds[0], sentences) if kinds else None


def _kinds(ruling: Ruling, level: Level) -> list[NoticeKind]:
    kinds = [kind for kind, edits in ((NoticeKind.BLURRED, ruling.blur), (NoticeKind.MUTED, ruling.mute)) if edits]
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


def _why(ruling: Ruling, policy: Policy) -> str:
    return policy.notices.reasons[ruling.notice_reason] if ruling.notice_reason else _about(ruling.category, policy)


def _about(category: Category | None, policy: Policy) -> str:
    generic = policy.notices.reasons[NoticeReason.GENERIC]
    if category is None or category is Category.MINOR_SAFETY:
        return generic
    return policy.notices.categories.get(category, generic)


def as_sentence(text: str) -> str:
    text = text.strip()
    return f"{text}." if text[-1:].isalnum() else text


def notice_of(kind: NoticeKind, sentences: Sequence[str], policy: Policy) -> Notice:
    message = " ".join(dict.fromkeys(filter(None, sentences)))
    return Notice(kind=kind, message=message, policy_url=policy.notices.policy_url)
