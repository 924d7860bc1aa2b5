"""The highest level that the policy allows an item, applied to the levels that people have given it."""

from datetime import datetime

from reelgate.domain.enums import Category, Level, Outcome
from reelgate.domain.facts import Reassessment
from reelgate.domain.subject import About, Subject
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import NoticeReason, Reason
from reelgate.moderation.concerns.actions import actions_in_force
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.rules.sexual import by_a_minor, highest_level
from reelgate.policy.schema import Policy

ABOVE_CEILING = Subject(About.STEP, "highest_level")


def level_ceiling(submission: Submission, policy: Policy) -> tuple[Level, str]:
    """The highest level at which a person may approve it, and what sets that."""
    ceilings = [(highest_level(policy), f"An item on the surface {submission.surface}")]
    if submission.sponsored:
        ceilings.append((Level.SAFE, "An advert"))
    if by_a_minor(submission):
        ceilings.append((Level.MILD, "An item by a creator under 18"))
    return min(ceilings, key=lambda ceiling: ceiling[0].rank)


def with_level_ceiling(record: Record, policy: Policy, now: datetime) -> Record:
    """A person's level that the policy does not allow rejects the item, as the same level from the scan would."""
    history, highest = record.history, highest_level(policy)
    too_high = any(
        action.origin is None
        and action.outcome is Outcome.RESTRICT
        and action.level.rank > highest.rank
        and not history.standing[action.id].appeals
        for action in actions_in_force(history, policy)
    )
    raised = [state for state in history.concerns.values() if state.concern.subject == ABOVE_CEILING]
    state = next((state for state in raised if state.status not in (Status.LAPSED, Status.DISMISSED)), None)
    if state and state.action and not too_high:
        return record.add(Reassessment, now, concern=state.id, action=None)
    if state or not too_high:
        return record
    explanation = f"Nothing above {highest} is allowed here, and a person rated it higher."
    reason = Reason(rule=ABOVE_CEILING.name, outcome=Outcome.REJECT, category=Category.SEXUAL, explanation=explanation)
    return record.add_step_concern(reason, now, Category.SEXUAL, notice_reason=NoticeReason.TOO_SUGGESTIVE)
