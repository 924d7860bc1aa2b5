"""Named positions in the database."""

from sqlalchemy import BigInteger, bindparam, cast
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.store.tables.operations import Marker

BANKS = "banks"
POLICY = "policy"
MODELS = "models"
POLICY_FILE = "policy_file"
SWEEPS = "sweeps"
EXPIRY = "expiry"
"""When an upgrade brought the expiry of records, in seconds since 1970."""
WORKFLOWS = "workflows"

NOW_MS = cast(func.extract("epoch", func.clock_timestamp()) * 1000, BigInteger)
"""The database's clock, which all workers share."""
ENDPOINTS = "endpoints"
POLICY_VERSION = func.coalesce(select(col(Marker.number)).where(col(Marker.name) == POLICY).scalar_subquery(), 0)
"""A column that saves a statement of its own."""
_NUMBER = select(col(Marker.number)).where(col(Marker.name) == bindparam("name"))
"""Built once, as every transaction asks it."""


async def lock_marker(session: AsyncSession, name: str) -> Marker:
    marker = await session.get(Marker, name, with_for_update=True, populate_existing=True)
    if marker is None:
        await session.exec(insert(Marker).values(name=name, number=0, value="").on_conflict_do_nothing())
        return await session.get_one(Marker, name, with_for_update=True)
    return marker


async def marker_number(session: AsyncSession, name: str) -> int:
    return await (await session.connection()).scalar(_NUMBER, {"name": name}) or 0


async def claim_turn(session: AsyncSession, name: str, seconds: float) -> bool:
    """True for one caller in each interval, however many workers ask. It commits."""
    # The absolute value keeps turns coming after the clock is set back.
    elapsed = func.abs(NOW_MS - col(Marker.number)) >= int(seconds * 1000)
    claim = insert(Marker).values(name=name, number=NOW_MS, value="")
    result = await session.exec(
        claim.on_conflict_do_update(index_elements=["name"], set_={"number": NOW_MS}, where=elapsed)
    )
    await session.commit()
    return bool(result.rowcount)
