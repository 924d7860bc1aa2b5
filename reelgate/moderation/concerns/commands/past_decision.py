"""A decision that the platform made on a post before the post was imported."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from reelgate.domain.enums import Action, Category, Outcome
from reelgate.domain.errors import Invalid
from reelgate.domain.facts import RecordedDecision, Removal
from reelgate.domain.review import BEFORE_THE_IMPORT
from reelgate.moderation.concerns.commands.blocks import NOT_GROUNDS
from reelgate.moderation.concerns.commands.removal import is_child_safety
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.schema import Policy

_WHO: dict[str, Any] = {
    "by": BEFORE_THE_IMPORT.name,
    "role": BEFORE_THE_IMPORT.role,
    "imported": True,
    "about_import": True,
}


@dataclass(frozen=True)
class PastDecision:
    made: Literal["removed", "age_gated", "approved"]
    at: datetime | None = None
    category: Category | None = None
    reason: str = ""
    strike: bool = False


def with_past_decision(record: Record, past: PastDecision, policy: Policy, now: datetime) -> Record:
    """It bans nothing, as nobody here has seen the file."""
    at, category = past.at or now, past.category
    policy.check_has(category)
    if at > now:
        raise Invalid("The date of the decision or the strike is in the future.")
    if past.strike and not (past.made == "removed" and category and past.at):
        raise Invalid("A strike needs the decision removed, a decision_category and a date.")
    fields: dict[str, Any] = {"action": Action.APPROVE}
    if past.made == "removed":
        child_safety = category is not None and is_child_safety(record, None, category)
        removal = Removal(category=category, strike=category if past.strike else None, child_safety=child_safety)
        fields = {"action": Action.REMOVE, "removal": removal, "category": category}
    elif past.made == "age_gated":
        if category in NOT_GROUNDS:
            raise Invalid(f"An item is removed for {category}, and not merely kept from some viewers.")
        fields = {"action": None, "age_gate": True, "category": category}
    return record.add(RecordedDecision, at, note=past.reason, **fields, **_WHO)


def with_past_approval_applied(record: Record, now: datetime) -> Record:
    """It answers what the first scan only asks about. The platform's old rules cannot clear anything graver."""
    history = record.history
    approved = any(one.imported and one.action is Action.APPROVE for one in history.standing.values())
    doubts = [
        state.id
        for state in history.with_status(Status.OPEN)
        if state.concern.from_import
        and state.effective.outcome is not Outcome.REJECT
        and state.concern.category not in (None, Category.SEXUAL, *NOT_GROUNDS)
        and not (state.urgent or state.is_condition or state.effective.seniors_only or state.concern.bank_entry)
    ]
    return (
        record.add(RecordedDecision, now, action=Action.APPROVE, dismissed=doubts, **_WHO)
        if approved and doubts
        else record
    )
