"""The policy's versions. A rollback is a new version too, so the numbers only rise."""

from datetime import datetime

from pydantic import BaseModel
from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import OlderItems
from reelgate.domain.errors import Conflict, NotFound
from reelgate.moderation.sweep_requests import request_sweep
from reelgate.moderation.writer.strike import ease_strikes
from reelgate.policy.loading.loader import dump_policy, parse_policy, read_draft
from reelgate.runtime.policies import Policies, differ_only_in_handling, load_policies
from reelgate.runtime.transaction import Transaction
from reelgate.store.markers import POLICY, lock_marker, marker_number
from reelgate.store.paging import Page, page_of, read_cursor
from reelgate.store.tables.operations import PolicyVersion

LARGEST_VERSION = 2**31 - 1


class VersionView(BaseModel):
    version: int
    note: str = ""
    created_by: str | None = None
    created_at: datetime | None = None
    older_items: OlderItems = OlderItems.ENFORCE
    restores: int | None = None
    """The version that it rolled back to."""


class PolicyView(VersionView):
    text: str
    """The operator's file: what differs from the default."""
    effective: str
    """The whole policy, as YAML."""


async def show_policy(session: AsyncSession, version: int | None = None) -> PolicyView:
    version = await marker_number(session, POLICY) if version is None else version
    if version == 0:
        return PolicyView(version=0, note="The default policy", text="", effective=dump_policy(parse_policy()))
    row = await session.get(PolicyVersion, version) if 0 < version <= LARGEST_VERSION else None
    if row is None:
        raise NotFound(f"There is no policy version {version}.")
    return PolicyView(**row.model_dump(), effective=dump_policy(parse_policy(row.text)))


async def list_versions(session: AsyncSession, cursor: str | None, limit: int) -> Page[VersionView]:
    query = select(PolicyVersion).order_by(col(PolicyVersion.version).desc())
    if cursor:
        query = query.where(PolicyVersion.version < max(0, min(read_cursor(cursor, int), LARGEST_VERSION)))
    rows = (await session.exec(query.limit(limit + 1))).all()
    return page_of(rows, limit, lambda row: VersionView(**row.model_dump()), lambda row: row.version)


async def apply_policy(
    tx: Transaction,
    text: str,
    note: str = "",
    *,
    name: str = "policy",
    based_on: int | None = None,
    older_items: OlderItems | None = None,
    restores: int | None = None,
) -> int:
    """`based_on` is the version that the author started from, so that two admins cannot overwrite each other."""
    (read_draft if restores is None else parse_policy)(text, name)
    marker = await lock_marker(tx.session, POLICY)
    if based_on not in (None, marker.number):
        raise Conflict(f"The policy is now at version {marker.number}, not {based_on}. Start from that one.")
    if older_items is None:
        # Enforcing a new deadline would do nothing but apply an earlier change that was kept from older items.
        present = await load_policies(tx.session, marker.number)
        spared = present.spans and differ_only_in_handling(present.current, parse_policy(text, name))
        older_items = OlderItems.KEEP if spared else OlderItems.ENFORCE
    marker.number += 1
    tx.session.add(
        PolicyVersion(
            version=marker.number,
            text=text,
            older_items=older_items,
            restores=restores,
            note=note,
            created_by=tx.actor.name,
            created_at=tx.now,
        )
    )
    tx.record(None, "policy_applied", version=marker.number, note=note, older_items=older_items, restores=restores)
    await request_sweep(tx, "policy")
    return marker.number


async def roll_back(tx: Transaction, version: int, based_on: int | None = None) -> int:
    """It also restores which items that version was enforced on."""
    earlier = await show_policy(tx.session, version)
    number = await apply_policy(
        tx,
        earlier.text,
        f"Rolled back to version {version}",
        based_on=based_on,
        older_items=earlier.older_items,
        restores=version,
    )
    first_undone = await tx.session.get_one(PolicyVersion, version + 1)
    await ease_strikes(tx, first_undone.created_at, await load_policies(tx.session, version))
    return number


async def policies_of(session: AsyncSession, version: int) -> Policies:
    """What a rollback to this version would put in force."""
    await show_policy(session, version)
    return await load_policies(session, version)
