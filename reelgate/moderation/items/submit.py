"""Letting a post in: a new item, an imported one or an edit."""

import json
from collections.abc import Sequence
from datetime import datetime, timedelta
from hashlib import sha256

from sqlmodel import col, delete, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import PostDecision
from reelgate.domain.errors import Invalid, TooMany
from reelgate.domain.media import Asset
from reelgate.domain.next_step import SIGNAL_GRACE, Cause, ScanScope
from reelgate.domain.submission import Submission
from reelgate.moderation.concerns.commands.past_decision import PastDecision, with_past_decision
from reelgate.moderation.concerns.record import Record
from reelgate.moderation.creators.account import facts_of, lock_creator, strikes_of
from reelgate.moderation.creators.admission import Poster, Way, admit, post_decision, with_remembered_age
from reelgate.moderation.creators.standing import takedowns
from reelgate.moderation.items.workload import is_new_short_text
from reelgate.moderation.writer.item import manifest
from reelgate.moderation.writer.records import read_records, record_of
from reelgate.moderation.writer.write import write
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import BANKS, lock_marker
from reelgate.store.tables.items import ExpiredPost, Item, OrphanedUpload
from reelgate.store.tables.review import Creator
from reelgate.system.settings import Settings

_MINUTE = timedelta(minutes=1)
_PAST_ANY_FIRST_ITEMS = 1_000_000


def new_item(submission: Submission, assets: list[Asset], now: datetime) -> Item:
    return Item(
        creator_id=submission.creator_id,
        external_id=submission.external_id,
        surface=submission.surface,
        submission=submission,
        assets=assets,
        created_at=now,
        campaign_end=submission.campaign_end,
    )


async def accept(tx: Transaction, item: Item, past: PastDecision | None = None) -> None:
    """Saves a new item whose files are in the media store. Posting limits do not apply to an imported item."""
    way = Way.IMPORT if item.imported_at else Way.UPLOAD
    if way is Way.UPLOAD and item.campaign_end and item.campaign_end <= tx.now:
        raise Invalid("campaign_end is in the past.")
    if way is Way.IMPORT and any(
        takedown.child_safety for takedown in takedowns(await facts_of(tx.session, item.creator_id))
    ):
        # Its files will be banned, and the banks are locked before a creator is.
        await lock_marker(tx.session, BANKS)
    creator = await lock_creator(tx, item.creator_id)
    record = await admitted(tx, way, creator, item, await record_of(tx, item))
    record = with_past_decision(record, past, tx.policy_for(item), tx.now) if past else record
    item.earlier_portfolio_items = _PAST_ANY_FIRST_ITEMS if item.imported_at else creator.portfolio_items
    item.submission, creator.deletion_requested = record.submission, False
    item.want_scan(ScanScope.FULL)
    if item.assets:
        await tx.session.exec(delete(OrphanedUpload).where(col(OrphanedUpload.folder) == item.folder))
    about = {"creator_id": item.creator_id, "external_id": item.external_id}
    event = "imported" if item.imported_at else "uploaded"
    tx.record(item, event, about, state=item.state, surface=item.surface, manifest=manifest(item))
    short_text = not record.facts and is_new_short_text(item)
    tx.signal(item, Cause.UPLOADED, short_text=short_text)
    if short_text:
        # Its run first reads it when its turn for a scan comes, so a long wait does not mean that the run was lost.
        item.wake_at, item.check_run_at = None, tx.now + SIGNAL_GRACE
    tx.session.add(item)
    if record.facts:
        await tx.session.flush()
        await write(tx, item, record)


async def admitted(tx: Transaction, way: Way, creator: Creator, item: Item, record: Record) -> Record:
    """Reads what `admit` decides on, and stores what it has learnt about the locked creator."""
    in_force = takedowns(await facts_of(tx.session, creator.id)) if way is Way.IMPORT else []
    poster = Poster(creator.sanction, in_force, creator.minor_until)
    earlier = [] if way is Way.EDIT else await _earlier_decisions(tx, item.submission)
    posted_at = tx.now if way is Way.EDIT else item.created_at
    record, creator.minor_until = admit(way, record, posted_at, poster, earlier, tx.policy_for(item), tx.now)
    await _note_account(tx, creator, item, record.submission, posted_at)
    if way is not Way.IMPORT:
        _count_post(creator, tx.now, tx.settings)
    if (poster.minor_until or tx.now) <= tx.now < (creator.minor_until or tx.now):
        await _apply_age_to_earlier_items(tx, creator)
    return record


async def _note_account(tx: Transaction, creator: Creator, item: Item, fields: Submission, posted_at: datetime) -> None:
    """What the policy's rules read of the account, and what its notices and statements go by."""
    is_new = creator.first_seen_at is None
    creator.first_seen_at = min(creator.first_seen_at or posted_at, posted_at)
    creator.locale, creator.country = fields.locale or creator.locale, fields.country or creator.country
    item.account_age_days = fields.account_age_days(posted_at, creator.first_seen_at)
    with tx.session.no_autoflush:
        strikes = [] if is_new else await strikes_of(tx.session, creator.id)
    item.account_strikes = sum(
        one.created_at <= posted_at < one.expires_at and one.item_id != item.id for one in strikes
    )


async def _earlier_decisions(tx: Transaction, fields: Submission) -> list[PostDecision | None]:
    records = await read_records(tx.session, await same_post(tx.session, tx.links, fields))
    decisions = {item_id: post_decision(record) for item_id, record in records.items()}
    # These are read last, so that an item which expires meanwhile is not missed.
    decisions |= {post.item_id: post.decision for post in await expired_posts(tx.session, tx.links, fields)}
    return [decisions[item_id] for item_id in sorted(decisions)]


async def _apply_age_to_earlier_items(tx: Transaction, creator: Creator) -> None:
    """Items that were sent with no age are judged again when the creator turns out to be under 18."""
    ageless = col(Item.submission)["creator_age"].astext.is_(None)
    # Waiting for an item's lock while holding its creator's could deadlock.
    query = select(Item).filter_by(creator_id=creator.id).where(ageless)
    for item in await tx.session.exec(query.with_for_update(skip_locked=True, key_share=True)):
        item.submission = with_remembered_age(item.submission, item.created_at, creator.minor_until)
        item.needs_policy = True
        tx.signal(item, Cause.CHANGED)


def import_key_of(submission: Submission, *more: object) -> str:
    parts = [submission.creator_id, submission.surface, submission.external_id, *more]
    return sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()


async def same_post(session: AsyncSession, links: Links, fields: Submission, import_key: str = "") -> Sequence[Item]:
    """The items with its creator, surface and `external_id`, or with this key. Erased ones count. The oldest first."""
    if not (fields.external_id or import_key):
        return []
    same = col(Item.import_key) == (import_key or import_key_of(fields))
    if fields.external_id:
        same |= col(Item.post_key) == links.post_key(fields)
        same |= (
            (col(Item.external_id) == fields.external_id)
            & (col(Item.creator_id) == fields.creator_id)
            & (col(Item.surface) == fields.surface)
        )
    return (await session.exec(select(Item).where(same).order_by(col(Item.id)))).all()


async def expired_posts(
    session: AsyncSession, links: Links, fields: Submission, import_key: str = ""
) -> Sequence[ExpiredPost]:
    """Those that `same_post` no longer finds."""
    if not (fields.external_id or import_key):
        return []
    same = col(ExpiredPost.import_key) == (import_key or import_key_of(fields))
    if fields.external_id:
        same |= col(ExpiredPost.post_key) == links.post_key(fields)
    return (await session.exec(select(ExpiredPost).where(same))).all()


def _count_post(creator: Creator, now: datetime, settings: Settings) -> None:
    if creator.minute_began_at is None or creator.minute_began_at + _MINUTE <= now:
        creator.minute_began_at, creator.uploads_this_minute = now, 0
    limit = settings.max_uploads_per_creator_minute
    if creator.uploads_this_minute >= limit:
        wait = int((creator.minute_began_at + _MINUTE - now).total_seconds()) + 1
        raise TooMany(
            f"This creator has reached the limit of {limit} uploads and edits a minute.", {"retry_after": wait}
        )
    creator.uploads_this_minute += 1
