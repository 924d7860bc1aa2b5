"""Whether an item is an intimate image, or was ever said to be one."""

from reelgate.domain.enums import Category, ReportReason
from reelgate.domain.facts import Concern, RecordedDecision
from reelgate.moderation.concerns.history import History, Status


def is_intimate(history: History) -> bool:
    """From the report or the bank match until a senior has dismissed it, or has ended the removal."""
    standing = (state for state in history.concerns.values() if state.status not in (Status.DISMISSED, Status.LAPSED))
    removals = (decision for decision, _ in history.violations)
    return any(_asks(state.concern) for state in standing) or any(removes_intimate(one, history) for one in removals)


def was_ever_intimate(history: History) -> bool:
    asked = any(_asks(state.concern) for state in history.concerns.values())
    return asked or any(removes_intimate(decision, history) for decision in history.decisions.values())


def removes_intimate(decision: RecordedDecision, history: History) -> bool:
    upheld = any(_asks(history.concerns[key].concern) for key in decision.upheld)
    return decision.removal is not None and (upheld or decision.removal.category is Category.INTIMATE_IMAGE)


def _asks(concern: Concern) -> bool:
    return concern.category is Category.INTIMATE_IMAGE or concern.report_reason is ReportReason.INTIMATE_IMAGE
