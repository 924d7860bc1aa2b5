"""What a creator is told, in the policy's own words."""

from collections.abc import Sequence

from reelgate.domain.enums import Category, Level, Outcome, Restriction
from reelgate.domain.verdict import Notice, NoticeKind, NoticeReason, Verdict
from reelgate.policy.ruling import Ruling
from reelgate.policy.schema import Policy


def verdict_notice(verdict: Verdict, rulings: Sequence[Ruling], policy: Policy) -> Notice | None:
    """The rulings come strictest first."""
    words = policy.notices
    if verdict.outcome is Outcome.PUBLISH:
        return None
    if verdict.outcome is Outcome.RESTRICT:
        return _restriction_notice(verdict, rulings, policy)
    kind = NoticeKind.HELD if verdict.outcome is Outcome.HOLD else NoticeKind.REJECTED
    if verdict.child_safety:
        return _notice(kind, policy, words.reasons[NoticeReason.GENERIC], words.appeal)
    if rulings[0].notice_reason is NoticeReason.BROKEN_FILE:
        return _notice(kind, policy, words.reasons[NoticeReason.BROKEN_FILE], rulings[0].explanation)
    return _notice(kind, policy, _why(rulings[0], policy), words.strike if verdict.strike else "", words.appeal)


def removal_notice(category: Category | None, reason: str, policy: Policy) -> Notice:
    """`reason` is the moderator's own. A child-safety notice leaves it out, so as to tip nobody off."""
    own_words = "" if category is Category.MINOR_SAFETY else _as_sentence(reason)
    return _notice(NoticeKind.REMOVED, policy, _about(category, policy), own_words, policy.notices.appeal)


def appeal_notice(won: bool, policy: Policy) -> Notice:
    return _notice(NoticeKind.RESTORED if won else NoticeKind.APPEAL_DENIED, policy)


def hidden_notice(policy: Policy) -> Notice:
    """For an item that a report has hidden. It says nothing of the report."""
    return _notice(NoticeKind.HELD, policy, policy.notices.reasons[NoticeReason.GENERIC], policy.notices.appeal)


def _restriction_notice(verdict: Verdict, rulings: Sequence[Ruling], policy: Policy) -> Notice | None:
    told: dict[NoticeKind, Ruling] = {}
    for ruling in rulings:
        for kind in _kinds(ruling, verdict.level):
            told.setdefault(kind, ruling)
    if not policy.notices.notify_limits:
        told.pop(NoticeKind.LIMITED, None)
    order = (NoticeKind.BLURRED, NoticeKind.AGE_GATED, NoticeKind.REDACTED, NoticeKind.LIMITED)
    kinds = [kind for kind in order if kind in told]
    if not kinds:
        return None
    sentences = [part for kind in kinds for part in (policy.notices.headlines[kind], _why(told[kind], policy))]
    return _notice(kinds[0], policy, *sentences, policy.notices.appeal)


def _kinds(ruling: Ruling, level: Level) -> list[NoticeKind]:
    kinds = [NoticeKind.BLURRED] if ruling.blur else []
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


def _as_sentence(text: str) -> str:
    text = text.strip()
    return f"{text}." if text[-1:].isalnum() else text


def _notice(kind: NoticeKind, policy: Policy, *sentences: str) -> Notice:
    parts = dict.fromkeys(sentence for sentence in (policy.notices.headlines[kind], *sentences) if sentence)
    return Notice(kind=kind, message=" ".join(parts), policy_url=policy.notices.policy_url)
