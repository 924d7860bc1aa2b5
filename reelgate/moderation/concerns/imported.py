"""What the first scan of an imported item finds gives no strike, whoever confirms it; in a silent import, no notice.

Anything that comes afterwards is treated as on any old item: a report, an edit, an appeal or a stricter policy.
"""

from collections.abc import Sequence

from reelgate.domain.enums import Level
from reelgate.moderation.concerns.actions import ActionInForce
from reelgate.moderation.concerns.history import ConcernState
from reelgate.moderation.concerns.record import Record
from reelgate.policy.notices import describe
from reelgate.policy.schema import Policy
from reelgate.policy.translation import ENGLISH


def is_as_imported(record: Record) -> bool:
    """Whether the item was imported, and its creator has not edited it since."""
    return record.imported and not record.edited


def reviews_the_import(record: Record) -> bool:
    """Whether a decision made now is about nothing but what the import found."""
    history = record.history
    contested = [
        history.decisions.get(key) for appeal in history.appeals.values() if appeal.open for key in appeal.contests
    ]
    found = [
        *(state.concern.from_import for state in history.waiting),
        *(decision.about_import for decision in contested if decision),
    ]
    return is_as_imported(record) and bool(found) and all(found)


def is_silent(record: Record, actions: Sequence[ActionInForce], level: Level, policy: Policy) -> bool:
    """Whether the import caused all that a notice would report."""
    history = record.history
    if not (record.imported_silently and is_as_imported(record)) or history.appeals:
        return False
    later = (
        action
        for action in actions
        if not (
            _is_unchanged(history.concerns[action.id]) if action.origin else history.standing[action.id].about_import
        )
    )
    return not describe(
        [ruling for action in later for ruling in action.rulings], level, policy, ENGLISH, published=True
    )


def _is_unchanged(state: ConcernState) -> bool:
    """A later policy may lift the action in silence, but a creator is told of a stricter one."""
    first = state.concern.action
    return state.concern.from_import and first is not None and state.effective.outcome.rank <= first.outcome.rank
