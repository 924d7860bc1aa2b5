"""What a deleted person left on other people's items and accounts: tags, messages, metadata and reports."""

import re
from typing import Any

from sqlalchemy import ColumnElement, func, or_, union
from sqlalchemy.dialects.postgresql import JSONB
from sqlmodel import col, delete, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.submission import Submission
from reelgate.moderation.privacy.evidence import erasure_waits, needs_evidence
from reelgate.runtime.transaction import Transaction
from reelgate.store import audit, outbox
from reelgate.store.tables.accounts import AccountReport
from reelgate.store.tables.items import Item, UploadLink
from reelgate.store.tables.operations import Delivery
from reelgate.store.tables.review import Case, Report

NOBODY = "erased"
_NUMBER = re.compile("[0-9]+")
_FOR_A_PERSON = re.compile(
    "user|uid|creator|author|owner|sender|recipient|member|account|collaborator|mention|person|people", re.IGNORECASE
)


def without_person(submission: Submission, person: str) -> Submission:
    """The person's messages are blanked and not removed, as findings and concerns name a message by its place."""
    blank = {"sender_id": NOBODY, "text": "", "sent_at": None}
    changes = {
        "collaborators": [person_id for person_id in submission.collaborators if person_id != person],
        "messages": [
            message.model_copy(update=blank) if message.sender_id == person else message
            for message in submission.messages
        ],
        "metadata": _without(submission.metadata, person, is_an_id=not _NUMBER.fullmatch(person)),
    }
    return submission.model_copy(update=changes)


def _without(value: Any, person: str, is_an_id: bool) -> Any:
    """A number may as well be a count or a post's id, so it is the person's only under a key that names people."""
    if isinstance(value, dict):
        return {key: _without(part, person, is_an_id or bool(_FOR_A_PERSON.search(key))) for key, part in value.items()}
    if isinstance(value, list):
        return [_without(part, person, is_an_id) for part in value]
    return None if is_an_id and type(value) in (str, int) and str(value) == person else value


def _names(submission: Any, person: str) -> ColumnElement[bool]:
    """A migration defines `people_named`, and indexes items by it."""
    named = func.people_named(submission, type_=JSONB)
    return or_(
        *(named.contains([spelling]) for spelling in (person, *([int(person)] if _NUMBER.fullmatch(person) else ())))
    )


async def items_with_traces(session: AsyncSession, person: str) -> list[str]:
    naming = select(Item.id).where(_names(col(Item.submission), person), Item.creator_id != person)
    reported = select(Report.item_id).where(Report.reporter_id == person)
    return sorted(await (await session.connection()).scalars(union(naming, reported)))


async def erase_traces_if_due(tx: Transaction, item: Item) -> None:
    """Erases the traces of the item's `people_to_erase`. The caller has brought `kept_for_account` up to date."""
    if not item.people_to_erase:
        return
    case = await tx.case_of(item)
    about = {"legal_hold": item.legal_hold, "confidential": item.confidential, "account_case": item.kept_for_account}
    if erasure_waits(queue=case.queue if case else None, **about):
        return
    people, metadata = item.people_to_erase, item.submission.metadata
    for person in people:
        # Its own creator is erased with the item.
        if person != item.creator_id:
            item.submission = without_person(item.submission, person)
    item.accepted_collaborators = [person_id for person_id in item.accepted_collaborators if person_id not in people]
    item.people_to_erase = []
    theirs = update(Report).where(col(Report.item_id) == item.id, col(Report.reporter_id).in_(people))
    await tx.session.exec(theirs.values(reporter_id=col(Report.id), message=""))
    if rows := await audit.erase_private_about(tx.session, item.id, "collaborator_id", people):
        tx.record(item, audit.PERSON_ERASED, rows=rows)
    naming = [or_(*map(outbox.naming, people))] if metadata == item.submission.metadata else []
    tx.erase_events(col(Delivery.item_id) == item.id, *naming)


async def erase_from_upload_links(tx: Transaction, person: str) -> None:
    await tx.session.exec(delete(UploadLink).where(col(UploadLink.submission)["creator_id"].astext == person))
    naming = select(UploadLink).where(_names(col(UploadLink.submission), person)).order_by(col(UploadLink.id))
    for link in await tx.session.exec(naming.with_for_update()):
        link.submission = link.submission and without_person(link.submission, person)


async def erase_account_reporters(tx: Transaction) -> None:
    """Erases deleted people from the reports that they made of accounts, unless a case needs the report as evidence."""
    needed = select(Case.id).where(Case.id == AccountReport.case_id, needs_evidence(tx.now))
    due = select(AccountReport).where(col(AccountReport.to_erase), ~needed.exists())
    for report in await tx.session.exec(due.with_for_update(skip_locked=True)):
        tx.erase_account_events(report.reporter_id)
        report.reporter_id, report.message, report.to_erase = report.id, "", False
