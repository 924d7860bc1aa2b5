"""Who may read what. `why_not_read` decides, and `readable` is the same rule as SQL, for lists.

Child safety and intimate images are *confidential*: only a senior reads them, and administering the system gives no
right to. A new limit on readers is a field of `Sensitivity`, a line in each of the two functions, and nothing else.
"""

import json
from dataclasses import dataclass, replace
from datetime import datetime
from enum import Enum, auto
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, and_, false, or_
from sqlmodel import col

from reelgate.domain.enums import Category, Queue, ReportReason, Role, State
from reelgate.domain.errors import Forbidden
from reelgate.domain.review import Actor
from reelgate.domain.verdict import Verdict
from reelgate.moderation.concerns.record import Record
from reelgate.store.tables.accounts import AccountFact
from reelgate.store.tables.items import KEEPS_EVIDENCE, Item
from reelgate.store.tables.operations import AuditRow
from reelgate.store.tables.review import Case

CONFIDENTIAL: tuple[str, ...] = (Category.MINOR_SAFETY, Category.INTIMATE_IMAGE)
"""Each is also the name of a report's reason."""
ONLY_SENIORS = "Only a senior sees this, as it is about child safety or an intimate image."
CONFINED = "Your access is limited to the open cases of your own queues, languages and countries."
_AFTERMATH = ("legal_hold_set", "legal_hold_lifted", "reported_to_authority", "pardoned")
"""The notes of these events can be about an outcome that ended before they were written."""


class Part(Enum):
    STATUS = auto()
    """An item's ids, state, outcome and scores, and who did what when. Events say no more than this and the notice."""
    CASE = auto()
    """That a case waits, and its deadline."""
    GROUNDS = auto()
    """An item's metadata, the terms that it matched, and its place in a list by category or by decider."""
    CONTENT = auto()
    """Its media and words, and so also its place in a search by words or by sight."""
    NOTES = auto()
    """What staff, reporters, requesters and appellants wrote."""


class Place(NamedTuple):
    """Where a case is worked. An item is where its open case is, and has no queue without one."""

    item_id: str | None
    queue: Queue | None
    language: str | None
    country: str | None

    def is_for(self, actor: Actor) -> bool:
        limits = (self.language, actor.languages), (self.country, actor.countries)
        return self.queue in actor.queues and all(value in allowed for value, allowed in limits if allowed)


@dataclass(frozen=True)
class Sensitivity:
    """All that decides who may read something."""

    confidential: bool = False
    queue: Queue | None = None
    """Of a case."""
    place: "Place | None" = None
    """None where the caller has already checked the item that this is a part of."""
    served: bool = False
    """The item is being served to viewers."""
    deleted: bool = False
    evidence: bool = False
    """A hold or a case keeps it from being erased."""

    @classmethod
    def of(cls, row: "Readable") -> "Sensitivity":
        match row:
            case Item():
                deleted = row.state is State.DELETED
                place = Place(row.id, row.case_queue, row.case_language, row.submission.country)
                return cls(row.confidential, None, place, row.is_distributed, deleted, row.keeps_evidence)
            case Case():
                return cls(row.confidential, row.queue, Place(None, row.queue, row.language, row.country))
            case AccountFact():
                return cls(row.child_safety or row.category in CONFIDENTIAL)
        return row

    @classmethod
    def of_note(cls, item: Item, at: datetime | None, reason: ReportReason | None = None) -> "Sensitivity":
        """A note stays confidential if it was written before the item ceased to be. With no time, any note is meant."""
        earlier = item.confidential_at is not None and (at is None or at <= item.confidential_at)
        return cls(item.confidential or earlier or reason in CONFIDENTIAL)


Readable = Sensitivity | Item | Case | AccountFact
REMOVAL_REQUESTS = Sensitivity(confidential=True)


def why_not_read(actor: Actor, part: Part, row: Readable) -> str | None:
    """Returns the reason to refuse, or None if this person or key may read it."""
    sensitivity, staff = Sensitivity.of(row), actor.can(Role.MODERATOR)
    if part in (Part.CASE, Part.NOTES) and not staff:
        return "Only staff read cases and notes."
    if sensitivity.queue and sensitivity.queue not in actor.queues:
        return f"You have no access to queue {sensitivity.queue}."
    place = sensitivity.place
    if actor.is_confined and place and not (place.is_for(actor) or place.item_id in actor.just_decided):
        return CONFINED
    if sensitivity.confidential and not (_reads_confidential(actor, part) or (sensitivity.served and _serves(actor))):
        return ONLY_SENIORS
    if part is Part.CONTENT and sensitivity.deleted and not (sensitivity.evidence and staff):
        return "This item was deleted."
    return None


def readable(actor: Actor, part: Part, table: type[Item | Case]) -> list[ColumnElement[bool]]:
    """The conditions on the table's rows under which `why_not_read` is None."""
    staff, conditions = actor.can(Role.MODERATOR), list[ColumnElement[bool]]()
    if part in (Part.CASE, Part.NOTES) and not staff:
        return [false()]
    if issubclass(table, Case):
        conditions.append(col(table.queue).in_(actor.queues))
    if actor.is_confined:
        queue, language, country = _PLACE[table]
        limits = (queue, actor.queues), (language, actor.languages), (country, actor.countries)
        theirs = and_(*(column.in_(allowed) for column, allowed in limits if allowed))
        conditions.append(or_(theirs, col(Item.id).in_(actor.just_decided)) if table is Item else theirs)
    if not _reads_confidential(actor, part):
        served = [_SERVED] if table is Item and _serves(actor) else []
        conditions.append(or_(~_CONFIDENTIAL[table], *served))
    if part is Part.CONTENT and table is Item:
        conditions.append(or_(col(Item.state) != State.DELETED, *([KEEPS_EVIDENCE] if staff else [])))
    return conditions


def may_read(actor: Actor, part: Part, row: Readable) -> bool:
    return why_not_read(actor, part, row) is None


def check_read(actor: Actor, part: Part, row: Readable) -> None:
    if refusal := why_not_read(actor, part, row):
        raise Forbidden(refusal)


def _reads_confidential(actor: Actor, part: Part) -> bool:
    """Admins see that such a case waits, so that none is lost where there is no senior."""
    return part is Part.STATUS or actor.handles_child_safety or (part is Part.CASE and actor.can(Role.SENIOR))


def _serves(actor: Actor) -> bool:
    """An item stays live under a report from a distrusted reporter, so the platform must still be able to show it."""
    return actor.role is Role.APP


_CONFIDENTIAL: dict[type, ColumnElement[bool]] = {
    Item: col(Item.confidential).is_(True),
    Case: col(Case.confidential).is_(True),
}
_PLACE: dict[type, tuple[Any, Any, Any]] = {
    Item: (col(Item.case_queue), col(Item.case_language), col(Item.submission)["country"].astext),
    Case: (col(Case.queue), col(Case.language), col(Case.country)),
}
_SERVED = or_(
    col(Item.state) == State.ACTIVE, and_(col(Item.state) == State.APPROVED, col(Item.released_at).is_not(None))
)


def verdict_for(item: Item, actor: Actor) -> Verdict | None:
    """Returns what this reader may see of the verdict, or None while an edit is scanned and the verdict is outdated."""
    verdict = item.verdict if item.state is not State.PROCESSING else None
    if verdict is None or may_read(actor, Part.GROUNDS, item):
        return verdict
    findings = [found.model_copy(update={"label": None}) for found in verdict.findings]
    reasons = [reason.model_copy(update={"explanation": ONLY_SENIORS, "keys": []}) for reason in verdict.reasons]
    return verdict.model_copy(update={"findings": findings, "reasons": reasons, "redacted": {}, "notice": None})


def record_for(record: Record, item: Item, actor: Actor) -> Record:
    blank = {"note": ""}
    facts = (
        fact if may_read(actor, Part.NOTES, Sensitivity.of_note(item, fact.at)) else fact.model_copy(update=blank)
        for fact in record.facts
    )
    return replace(record, facts=tuple(facts))


def private_part(row: AuditRow, item: Item, actor: Actor) -> dict[str, Any]:
    sensitivity = Sensitivity.of_note(item, None if row.event in _AFTERMATH else row.at)
    private = json.loads(row.private) if row.private and may_read(actor, Part.NOTES, sensitivity) else {}
    return {key: value for key, value in private.items() if key != "salt"}
