"""Named positions in the database."""

from sqlalchemy import bindparam
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.store.tables.operations import Marker

BANKS = "banks"
POLICY = "policy"
MODELS = "models"
POLICY_FILE = "policy_file"
SWEEPS = "sweeps"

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
