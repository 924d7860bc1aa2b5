"""An item's matches: in the banks, and among its creator's earlier items."""

import asyncio
from collections.abc import Sequence
from datetime import datetime

from sqlalchemy import tuple_
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.banks import BankEntry, BankKind
from reelgate.domain.enums import Category, State
from reelgate.domain.findings import Finding, Source
from reelgate.domain.media import Asset
from reelgate.hashing.file_hashes import is_duplicate
from reelgate.hashing.index import BankIndex
from reelgate.moderation.concerns.history import History
from reelgate.policy.schema import Policy
from reelgate.store.markers import BANKS, marker_number
from reelgate.store.tables.items import Item, StoredScan
from reelgate.store.tables.operations import StoredEntry

_PAGE = 10_000
_EARLIER_ITEMS = 50
_SAME_LENGTH_SECONDS = 1.5
_WEAK_MATCH = 0.9


class Banks:
    """This process's copy of the banks, brought up to date before each use."""

    def __init__(self) -> None:
        self._index = BankIndex()
        self._revision = 0
        self._loading = asyncio.Lock()

    async def refresh(self, session: AsyncSession) -> int:
        """Revisions are handed out under a lock that is held to the commit, so none below this one is still to come."""
        revision = await marker_number(session, BANKS)
        async with self._loading:
            position = (self._revision + 1, "")
            while self._revision < revision:
                key = (col(StoredEntry.revision), col(StoredEntry.id))
                query = select(StoredEntry).where(tuple_(*key) > position).order_by(*key).limit(_PAGE)
                rows = (await session.exec(query)).all()
                await asyncio.to_thread(self._load, list(rows))
                if len(rows) < _PAGE:
                    self._revision = revision
                else:
                    position = (rows[-1].revision, rows[-1].id)
        return revision

    def _load(self, rows: list[StoredEntry]) -> None:
        self._index.remove([row.id for row in rows if row.removed_at])
        self._index.add(_indexed(row) for row in rows if not row.removed_at)

    async def match(self, item: Item, stored: StoredScan, policy: Policy) -> list[Finding]:
        if not item.assets or not len(self._index):
            return []
        digests = {asset.name: asset.sha256 for asset in item.assets}
        return await asyncio.to_thread(self._index.match, stored.scan.hashes, digests, policy)


def _indexed(row: StoredEntry) -> BankEntry:
    return BankEntry(id=row.id, kind=row.kind, category=row.category, hashes=row.hashes, sha256=row.sha256)


def exact_matches(entry: StoredEntry, item: Item, policy: Policy) -> list[Finding]:
    (index := BankIndex()).add([_indexed(entry)])
    return index.match({}, {asset.name: asset.sha256 for asset in item.assets}, policy)


async def standing_matches(session: AsyncSession, item: Item, history: History, *, lock: bool = False) -> list[Finding]:
    """The item's matches whose entries still stand. The lock keeps an entry from being removed meanwhile."""
    entries: list[tuple[StoredEntry, datetime | None]] = []
    if ids := [found.label for found in item.matches if found.is_bank_match]:
        posted_at = select(Item.created_at).where(Item.id == StoredEntry.item_id).scalar_subquery()
        query = select(StoredEntry, posted_at).where(
            col(StoredEntry.id).in_(ids), col(StoredEntry.removed_at).is_(None)
        )
        entries += await session.exec(query.with_for_update(read=True, of=StoredEntry) if lock else query)
    return matches_that_count(item, history, entries)


def matches_that_count(
    item: Item, history: History, entries: Sequence[tuple[StoredEntry, datetime | None]]
) -> list[Finding]:
    """Each entry comes with the date of the post whose removal made it, if one did."""
    applying = {entry.id: entry for entry, posted_at in entries if _applies_to(entry, posted_at, item, history)}
    return [
        _weighed(found, applying[found.label], item) if found.label in applying else found
        for found in item.matches
        if not found.is_bank_match or found.label in applying
    ]


def _applies_to(entry: StoredEntry, posted_at: datetime | None, item: Item, history: History) -> bool:
    """A post cannot be a repost of a later one. A won appeal settles the bans that other removals had made by then."""
    if entry.item_id is None or posted_at is None:
        return True
    later_repost = entry.kind is BankKind.COPYRIGHT and (posted_at, entry.item_id) > (item.created_at, item.id)
    cleared_at = history.cleared_at(entry.category)
    return entry.item_id != item.id and not later_repost and not (cleared_at and entry.created_at <= cleared_at)


def _weighed(match: Finding, entry: StoredEntry, item: Item) -> Finding:
    """What was live before its match was banked goes to a person, unless someone has reported it since."""
    # Known copies of an intimate image must come down with it.
    if entry.category is Category.INTIMATE_IMAGE:
        return match
    reported_since = item.reported_at is not None and item.reported_at > entry.created_at
    if item.published_at and item.published_at < entry.created_at and not reported_since:
        return match.model_copy(update={"strong": False, "score": min(match.score, _WEAK_MATCH)})
    return match


async def own_duplicate(session: AsyncSession, item: Item, stored: StoredScan, policy: Policy) -> list[Finding]:
    """Looks for the same media among the creator's earlier items on this surface that are live or may go live."""
    media = _media_of(item.assets)
    if media is None or item.submission.sponsored or policy.surface.malware_only:
        return []
    gone = (State.REJECTED, State.REMOVED, State.DELETED, State.EXPIRED)
    query = (
        select(Item.id, Item.assets)
        .where(Item.creator_id == item.creator_id, Item.surface == item.surface)
        .where(tuple_(col(Item.created_at), col(Item.id)) < (item.created_at, item.id))
        .where(col(Item.state).not_in(gone))
        .order_by(col(Item.id).desc())
        .limit(_EARLIER_ITEMS)
    )
    earlier = {item_id: other for item_id, assets in await session.exec(query) if (other := _media_of(assets))}
    twin = next((item_id for item_id, other in earlier.items() if other.sha256 == media.sha256), None)
    alike = [item_id for item_id, other in earlier.items() if _same_length(media, other)]
    if twin is None and alike and stored.outline:
        outlines = select(StoredScan.item_id, StoredScan.outline).where(col(StoredScan.item_id).in_(alike))
        rows = await session.exec(outlines)
        twin = next((item_id for item_id, outline in rows if is_duplicate(stored.outline, outline, policy)), None)
    if twin is None:
        return []
    return [
        Finding(
            category=Category.DUPLICATE,
            score=1.0,
            detector="duplicates",
            asset=media.name,
            source=Source.FILE,
            label=twin,
            strong=True,
        )
    ]


def _media_of(assets: Sequence[Asset]) -> Asset | None:
    return next((asset for asset in assets if asset.name == "media"), None)


def _same_length(one: Asset, other: Asset) -> bool:
    return abs((one.info.duration or 0) - (other.info.duration or 0)) <= _SAME_LENGTH_SECONDS
