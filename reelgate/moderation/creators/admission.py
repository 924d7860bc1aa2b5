"""Whether and how a post is let in, whichever way it comes. These are pure functions."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from enum import StrEnum
from math import ceil

from reelgate.domain.enums import Category, Outcome, PostDecision, Queue, Role, Standing
from reelgate.domain.errors import Forbidden
from reelgate.domain.facts import Sanction
from reelgate.domain.review import Actor
from reelgate.domain.subject import About, Subject
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import NoticeReason, Reason
from reelgate.moderation.concerns.commands.staff_actions import take_down
from reelgate.moderation.concerns.history import Status
from reelgate.moderation.concerns.record import Record
from reelgate.policy.rules.sexual import by_a_minor
from reelgate.policy.schema import Policy
from reelgate.policy.visibility import ADULT_AGE
from reelgate.store.tables.accounts import AccountFact

REMOVED_BEFORE = Subject(About.STEP, "removed_before")
_YEAR = timedelta(days=365.25)


class Way(StrEnum):
    UPLOAD = "upload"
    """The files came in a request, from an address or through an upload link."""
    IMPORT = "import"
    EDIT = "edit"


@dataclass(frozen=True)
class Poster:
    """What the account says about its posts."""

    sanction: Sanction
    takedowns: Sequence[AccountFact] = ()
    minor_until: datetime | None = None


def admit(
    way: Way,
    record: Record,
    posted_at: datetime,
    poster: Poster,
    earlier: Sequence[PostDecision | None],
    policy: Policy,
    now: datetime,
) -> tuple[Record, datetime | None]:
    """Returns the record as it is let in, and the new `minor_until`. Raises Forbidden if the creator may not post.

    `earlier` is for the items with its creator, surface and `external_id`, oldest first. An import is of a post that
    was already up, so it is let in and meets what the account's other posts have met: a suspension hides it, and a
    takedown removes it. Banned media is found by the scan that follows each way in.
    """
    if way is not Way.IMPORT:
        refuse_if_sanctioned(poster.sanction, now)
    minor_until = poster.minor_until if way is Way.EDIT else _minor_until(poster, record.submission, now)
    record = replace(record, submission=with_remembered_age(record.submission, posted_at, minor_until))
    last = next(filter(None, reversed(earlier)), None)
    if way is not Way.EDIT and last and last is not PostDecision.APPROVED_AGAIN:
        record = _held(record, last, policy, now)
    for fact in poster.takedowns if way is Way.IMPORT else ():
        record = record if fact.items_only else under_takedown(record, fact, now)
    return record, minor_until


def refuse_if_sanctioned(sanction: Sanction, now: datetime) -> None:
    if sanction.suspended:
        raise Forbidden("This creator is suspended and cannot post.", {"standing": Standing.SUSPENDED})
    if sanction.restricted_until and sanction.restricted_until > now:
        until = sanction.restricted_until.isoformat()
        extra = {"standing": Standing.RESTRICTED, "restricted_until": until}
        raise Forbidden(f"This creator cannot post until {until}.", extra)


def under_takedown(record: Record, fact: AccountFact, now: datetime) -> Record:
    """Takes the item down in the name of whoever ordered the takedown, so that they cannot decide its appeal."""
    actor = Actor(name=fact.by, role=Role.SENIOR)
    return take_down(record, fact.id, reason_for_items(fact), fact.child_safety, actor, now)


def reason_for_items(fact: AccountFact) -> str:
    """The items do not become confidential, so a reason about an intimate image stays with the account."""
    return "" if fact.category is Category.INTIMATE_IMAGE else fact.reason


def is_a_post(record: Record) -> bool:
    """An upload whose file could not be fetched or read is not a post, unless a person has removed it."""
    history = record.history
    actions = (state.action for state in history.concerns.values() if state.action)
    failed = any(action.notice_reason is NoticeReason.BROKEN_FILE for action in actions)
    was_live = record.published and not record.imported
    return not failed or was_live or any(not decision.takedown for decision, _ in history.violations)


def with_remembered_age(submission: Submission, posted_at: datetime, minor_until: datetime | None) -> Submission:
    if minor_until is None or minor_until <= posted_at or by_a_minor(submission):
        return submission
    age = max(0, ADULT_AGE - ceil((minor_until - posted_at) / _YEAR))
    return submission.model_copy(update={"creator_age": age})


def _minor_until(poster: Poster, submission: Submission, now: datetime) -> datetime | None:
    """Returns the latest date for the 18th birthday. In the year before it, an age of 18 means that it has come."""
    age, known = submission.creator_age, poster.minor_until
    if age is not None and age < ADULT_AGE:
        return max(known or now, now + (ADULT_AGE - age) * _YEAR)
    return now if known and age == ADULT_AGE and known - _YEAR <= now < known else known


def post_decision(record: Record) -> PostDecision | None:
    history = record.history
    if history.removals:
        child_safety = any(removal.child_safety for _, removal in history.removals)
        return PostDecision.REMOVED_FOR_CHILD_SAFETY if child_safety else PostDecision.REMOVED
    approved = any(one.concern.subject == REMOVED_BEFORE for one in history.with_status(Status.DISMISSED))
    return PostDecision.APPROVED_AGAIN if approved else None


def _held(record: Record, removal: PostDecision, policy: Policy, now: datetime) -> Record:
    """The upload is held and not refused, because a platform may keep one id for a picture that its owner replaces."""
    explanation = "A person removed an earlier upload with this external id."
    child_safety = removal is PostDecision.REMOVED_FOR_CHILD_SAFETY
    reason = Reason(rule=REMOVED_BEFORE.name, outcome=Outcome.HOLD, explanation=explanation)
    category, queue = (Category.MINOR_SAFETY, Queue.A) if child_safety else (None, policy.evidence.hold_queue)
    return record.add_step_concern(
        reason, now, category, queue=queue, child_safety=child_safety, seniors_only=child_safety
    )
