"""The words for what is done to a creator's account. Their values are stored, so they are never renamed."""

from enum import StrEnum


class AccountAction(StrEnum):
    WARN = "warn"
    RESTRICT = "restrict"
    SUSPEND = "suspend"
    LIFT = "lift"
    TAKE_DOWN = "take_down"
    RESTORE = "restore"
    APPEAL_WON = "appeal_won"
    APPEAL_LOST = "appeal_lost"


class AccountDecision(StrEnum):
    """The answer to a report of an account, or to the appeal of its suspension."""

    DISMISS = "dismiss"
    UPHOLD = "uphold"
    OVERTURN = "overturn"
    ESCALATE = "escalate"
