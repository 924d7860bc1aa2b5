"""What a creator is told about their account."""

from collections.abc import Sequence
from datetime import datetime
from itertools import takewhile

from reelgate.domain.enums import AccountAction
from reelgate.moderation.creators.account import Account
from reelgate.moderation.creators.standing import AccountStanding, Penalty, penalty_of
from reelgate.moderation.privacy.access import Sensitivity
from reelgate.policy.notices import as_sentence
from reelgate.policy.schema.notices import NoticeRules
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.review import Strike

_IMPOSING = (AccountAction.WARN, AccountAction.RESTRICT, AccountAction.SUSPEND, AccountAction.TAKE_DOWN)


def notice_of_action(
    fact: AccountFact, words: NoticeRules, ended: Sequence[Penalty], after: AccountStanding, now: datetime
) -> str:
    """A confidential action's notice leaves out the senior's words, so that it warns no offender."""
    action, penalty = fact.action, penalty_of(fact)
    assert action
    until = f"{fact.until:%Y-%m-%d %H:%M} UTC" if fact.until else ""
    sentences = [words.accounts[action].replace("{until}", until)]
    each_ended = [
        words.ended["suspend" if penalty.suspended else "restrict" if penalty.restricted_until else "warn"]
        for penalty in ended
    ]
    if action is AccountAction.LIFT and any(penalty.lasts(now) for penalty in after.penalties):
        sentences = each_ended
    elif action is AccountAction.RESTORE:
        sentences += each_ended
    elif action in _IMPOSING and not Sensitivity.of(fact).confidential:
        sentences.append(as_sentence(fact.reason))
    if penalty and penalty.suspended:
        sentences += [words.accounts[AccountAction.SUSPEND], words.appeal]
    if after.suspended and any(penalty.suspended for penalty in ended):
        sentences.append(words.still_suspended)
    return " ".join(dict.fromkeys(filter(None, sentences)))


def standing_notice(account: Account, now: datetime) -> str:
    """The notice says what has ended since the latest penalty, and then repeats the notice of each one in force."""
    words, standing = account.words, account.standing
    lasting = [penalty for penalty in standing.penalties if penalty.lasts(now)]
    struck_at = max((penalty.since for penalty in lasting if isinstance(penalty.cause, Strike)), default=None)
    since = takewhile(lambda fact: fact.action not in _IMPOSING, reversed(account.facts))
    endings = [fact for fact in since if fact.ends or fact.action is AccountAction.RESTORE]
    messages = [fact.notice for fact in reversed(endings) if not (struck_at and fact.at < struck_at)]
    suspending = {penalty.id for penalty in standing.suspensions}
    in_force = {penalty.id for penalty in lasting} | {takedown.id for takedown in standing.takedowns}
    suspended = f"{words.accounts[AccountAction.SUSPEND]} {words.appeal}"
    for fact in reversed(account.facts):
        if fact.id in in_force:
            # A takedown outlasts the suspension that came with it.
            messages.append(fact.notice if fact.id in suspending else fact.notice.removesuffix(f" {suspended}"))
    if any(isinstance(penalty.cause, Strike) for penalty in standing.suspensions):
        messages.append(suspended)
    if not account.appealable:
        messages = [message.removesuffix(f" {words.appeal}") for message in messages]
    if not standing.suspended:
        messages = [message.removesuffix(f" {words.still_suspended}") for message in messages]
    return " ".join(dict.fromkeys(messages))
