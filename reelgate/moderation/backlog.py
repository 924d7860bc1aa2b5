"""How many items wait for a scan, and each creator's share of that."""

from datetime import datetime, timedelta

from sqlalchemy import ColumnElement, Select, bindparam
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import TooMany
from reelgate.store.tables.items import Item

_RETRY_SECONDS = 30
_CHEAP_COUNT = 100
_COUNTS_KEPT = timedelta(seconds=1)


def _counting(*which: ColumnElement[bool]) -> Select[int]:
    waiting = select(1).where(col(Item.scan_scope).is_not(None), *which).limit(bindparam("limit"))
    return select(func.count()).select_from(waiting.subquery())


_ALL = _counting(col(Item.media_url).is_(None))
_OF_A_CREATOR = _counting(
    col(Item.creator_id) == bindparam("creator_id"),
    ~col(Item.in_sweep),
    col(Item.imported_at).is_(None) | (col(Item.revision) > 1),
)
"""With their downloads, but without what an operator's sweep or import has queued."""


async def scan_backlog(session: AsyncSession, limit: int) -> int:
    """Counted no further than `limit`. An item that waits for its download takes no scan slot, and is left out."""
    return await session.scalar(_ALL, {"limit": limit}) or 0


class Backlog:
    """One API process's view. A large count is kept for a second, so an upload costs no more as the backlog grows."""

    def __init__(self) -> None:
        self._counts: dict[str | None, int] = {}
        """By creator. The whole backlog is under None."""
        self._since: datetime | None = None

    async def admit(self, session: AsyncSession, creator_id: str, limit: int, now: datetime) -> None:
        """A creator may have half as many items waiting as there is room left, so a few floods never fill it."""
        if self._since is None or abs(now - self._since) >= _COUNTS_KEPT:
            self._counts, self._since = {}, now
        counts = self._counts
        if (waiting := counts.get(None, 0)) < _CHEAP_COUNT:
            waiting = counts[None] = await scan_backlog(session, limit)
        if waiting >= limit:
            raise TooMany(
                f"{limit} items are waiting to be scanned. Try again shortly.", {"retry_after": _RETRY_SECONDS}
            )
        if (own := counts.get(creator_id, 0)) < _CHEAP_COUNT:
            own = counts[creator_id] = (
                await session.scalar(_OF_A_CREATOR, {"limit": limit, "creator_id": creator_id}) or 0
            )
        if 2 * own >= limit - waiting:
            message = f"This creator has {own} items waiting to be scanned, which is their share. Try again shortly."
            raise TooMany(message, {"retry_after": _RETRY_SECONDS})
        counts[None] += 1
        counts[creator_id] += 1
