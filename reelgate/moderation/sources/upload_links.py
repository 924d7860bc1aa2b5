"""Single-use links to which a phone sends a file. The platform's backend has fixed every other field."""

from datetime import datetime, timedelta

from pydantic import BaseModel
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import Conflict, Gone, NotFound
from reelgate.domain.submission import Submission
from reelgate.moderation.creators.account import lock_creator
from reelgate.moderation.creators.admission import refuse_if_sanctioned
from reelgate.moderation.items.submit import accept
from reelgate.policy.intake import check_intake
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.items import Item, UploadLink

_UNKNOWN = "There is no such upload link."


class UploadLinkView(BaseModel):
    url: str
    expires_at: datetime


async def create_link(tx: Transaction, submission: Submission, seconds: int) -> UploadLinkView:
    """What can be refused without the file is refused now, before the phone has sent it."""
    check_intake(submission, ["media"], tx.policy)
    refuse_if_sanctioned((await lock_creator(tx, submission.creator_id)).sanction, tx.now)
    expires_at = tx.now + timedelta(seconds=seconds)
    link = UploadLink(submission=submission, created_by=tx.actor.name, expires_at=expires_at)
    tx.session.add(link)
    url = tx.links.absolute(f"/uploads/{link.id}/{tx.links.sign('upload', link.id)}")
    return UploadLinkView(url=url, expires_at=expires_at)


async def open_link(
    session: AsyncSession, links: Links, link_id: str, signature: str, now: datetime
) -> tuple[Submission, str]:
    """Returns the link's fields and the name of the key that made it. An upload that starts in time may end later."""
    link = await session.get(UploadLink, link_id) if links.verify(signature, "upload", link_id) else None
    if link is None:
        raise NotFound(_UNKNOWN)
    submission = _unused(link)
    if link.expires_at <= now:
        raise Gone("This upload link has expired. Ask for a new one.")
    return submission, link.created_by


async def use_link(tx: Transaction, link_id: str, item: Item) -> None:
    """Of two uploads at once, the second waits for this lock and is then refused."""
    link = await tx.session.get(UploadLink, link_id, with_for_update=True)
    if link is None:
        raise NotFound(_UNKNOWN)
    _unused(link)
    link.submission, link.item_id = None, item.id
    await accept(tx, item)


def _unused(link: UploadLink) -> Submission:
    if link.submission is None:
        raise Conflict("This upload link has been used.", {"item_id": link.item_id})
    return link.submission
