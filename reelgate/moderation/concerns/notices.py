"""The notice that stands on an item. It is built from the same actions and strike as the item's state."""

from collections.abc import Sequence

from reelgate.domain.enums import Level, Outcome
from reelgate.domain.facts import RecordedDecision, Sanction
from reelgate.domain.verdict import Notice, NoticeKind, NoticeReason
from reelgate.moderation.concerns.actions import ActionInForce
from reelgate.moderation.concerns.history import History, removes_intimate
from reelgate.moderation.concerns.imported import is_silent
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.concerns.strike import ItemStrike
from reelgate.policy.notices import as_sentence, describe, notice_of
from reelgate.policy.schema import Policy
from reelgate.policy.translation import Translator, translator


def notice_for(
    record: Record, actions: Sequence[ActionInForce], level: Level, strike: ItemStrike | None, policy: Policy
) -> Notice | None:
    history, words, say = record.history, policy.notices, translator(policy.notices, record.submission.locale)
    lead = actions[0] if actions else None
    strike = strike if strike and any(_gave(action, strike, history) for action in actions) else None
    removal = history.standing.get(lead.id) if lead and lead.outcome is Outcome.REJECT else None
    if history.deleted_at and not (removal and strike and removal.at >= history.deleted_at):
        return None
    if not strike and is_silent(record, actions, level, policy):
        return None
    rulings = [ruling for action in actions for ruling in action.rulings]
    account = describe(rulings, level, policy, say, published=record.published or removal is not None)
    kind, sentences, category = account or (None, [], None)
    if history.deleted_at:
        kind, sentences = NoticeKind.REMOVED, [words.deleted, *sentences[1:]]
    # A child-safety notice leaves out the moderator's words, so that it warns no offender.
    # So does one about an intimate image, as they could say who asked for its removal.
    told = removal and not (any(ruling.child_safety for ruling in rulings) or removes_intimate(removal, history))
    if removal and told and removal.reason_for_the_creator:
        sentences[1:] = [as_sentence(removal.reason_for_the_creator)]
    if strike:
        sentences += [words.strike, *_sanction(record.sanction, policy, say)]
    if account and lead and not lead.final and not history.deleted_at and not _is_broken(lead):
        sentences.append(words.appeal)
    if record.silenced and not history.deleted_at and not (lead and lead.outcome.rank >= Outcome.HOLD.rank):
        kind, sentences = kind or NoticeKind.MUTED, [words.undecodable_sound, *sentences]
    if not history.deleted_at:
        kind, sentences = _with_appeal_result(kind, sentences, history, actions, policy)
    return notice_of(kind, sentences, category, policy, say) if kind else None


def _gave(action: ActionInForce, strike: ItemStrike, history: History) -> bool:
    """A strike outlasts the text that it was for, and a notice about the later text must not announce it."""
    cause = history.concerns[action.id].concern if action.origin else history.standing[action.id]
    return action.rulings[0].strike and cause.at == strike.since


def _is_broken(action: ActionInForce) -> bool:
    return action.rulings[0].notice_reason is NoticeReason.BROKEN_FILE


def _sanction(sanction: Sanction, policy: Policy, say: Translator) -> list[str]:
    if sanction.suspended:
        return [policy.notices.suspended]
    until = sanction.restricted_until
    return [say(policy.notices.restricted).replace("{until}", f"{until:%Y-%m-%d %H:%M} UTC")] if until else []


def _with_appeal_result(
    kind: NoticeKind | None, sentences: list[str], history: History, actions: Sequence[ActionInForce], policy: Policy
) -> tuple[NoticeKind | None, list[str]]:
    lead = actions[0] if actions else None
    headlines = policy.notices.headlines
    if lead and lead.final and any(a.won is False and lead.id in a.contests for a in history.appeals.values()):
        return NoticeKind.APPEAL_DENIED, [headlines[NoticeKind.APPEAL_DENIED], *sentences]
    if _latest_is_a_won_appeal(history, actions):
        still_down = lead and lead.outcome.rank >= Outcome.HOLD.rank
        return kind if still_down else NoticeKind.RESTORED, [headlines[NoticeKind.RESTORED], *sentences]
    return kind, sentences


def _latest_is_a_won_appeal(history: History, actions: Sequence[ActionInForce]) -> bool:
    """Whether an appeal was won, and nothing that is in force has been done to the item since."""
    wins = [a.result for a in history.appeals.values() if a.won and isinstance(a.result, RecordedDecision)]
    if not wins:
        return False
    won_at = max(decision.at for decision in wins)
    if any(one.at > won_at and (one.blocked_in or one.age_gate) for one in history.decisions.values()):
        return False
    return all(
        (history.concerns[action.id].outcome_since if action.origin else history.standing[action.id].at) <= won_at
        for action in actions
    )
