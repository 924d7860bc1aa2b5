"""Filing an appeal: which action it contests, and when there is none to contest."""

from datetime import datetime

from reelgate.domain.enums import Outcome, State
from reelgate.domain.errors import Conflict
from reelgate.domain.facts import ALL_TEXT, Appeal
from reelgate.domain.verdict import NoticeReason
from reelgate.moderation.concerns.actions import ActionInForce
from reelgate.moderation.concerns.derive import DerivedState, derive
from reelgate.moderation.concerns.history import History
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy


def why_no_appeal(record: Record, result: DerivedState, action_id: str | None = None) -> str | None:
    """Returns None if the action can be appealed. With no id, the action is the most severe one in force."""
    if result.state in (State.DELETED, State.EXPIRED) or record.media_erased:
        return "This item is no longer kept, so it cannot be appealed."
    if not record.assessed and result.outcome is not Outcome.REJECT:
        return "This item is being scanned, so there is nothing to appeal yet."
    if not (contested := _contested(result, action_id)):
        if action_id:
            return "No action with that id is in force on this item."
        return "This item was published with no limits, so there is nothing to appeal."
    if contested[0].rulings[0].notice_reason is NoticeReason.BROKEN_FILE:
        return "The file could not be read, which an appeal cannot change. Upload it again."
    pending = {key for appeal in record.history.appeals.values() if appeal.open for key in appeal.contests}
    if all(action.final or action.id in pending for action in contested):
        return "This action has already been appealed. There is one appeal for each action, and its result is final."
    return None


def appeal(record: Record, message: str, action_id: str | None, policy: Policy, now: datetime) -> Record:
    result = derive(record, policy, now)
    if refusal := why_no_appeal(record, result, action_id):
        raise Conflict(refusal)
    pending = {key for appeal in record.history.appeals.values() if appeal.open for key in appeal.contests}
    contested = [action for action in _contested(result, action_id) if not action.final and action.id not in pending]
    keys, lead = [action.id for action in contested], contested[0]
    target = "" if _about_files(record.history, keys) else record.targets[ALL_TEXT]
    return record.add(
        Appeal, now, contests=keys, category=lead.category, outcome=lead.outcome, target=target, note=message
    )


def _contested(result: DerivedState, action_id: str | None) -> list[ActionInForce]:
    """An appeal contests one person's decision, or every automatic action with the same outcome and reason."""
    lead = next((action for action in result.actions if action_id in (None, action.id)), None)
    if lead is None or lead.origin is None:
        return [lead] if lead else []
    return [action for action in result.actions if _gist(action) == _gist(lead)]


def _gist(action: ActionInForce) -> object:
    return action.origin, action.outcome, action.category, not action.category and action.rulings[0].notice_reason


def _about_files(history: History, keys: list[str]) -> bool:
    decision = history.standing.get(keys[0])
    if decision and (decision.blur or decision.mute or (decision.removal and decision.removal.bans)):
        return True
    judged = [history.concerns[key].concern for key in ([*decision.upheld, *decision.dismissed] if decision else keys)]
    return bool(judged) and all(concern.field is None for concern in judged)
