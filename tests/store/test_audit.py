import asyncio
import random
from contextlib import aclosing
from pathlib import Path
from types import SimpleNamespace

import pytest
from sqlalchemy import text
from sqlmodel.ext.asyncio.session import AsyncSession

from migrations.runner import upgrade
from reelgate.runtime.services import system_clock
from reelgate.store import audit
from reelgate.store.database import connect, open_engine
from tests.support.databases import execute, fresh_database

RELEASED = Path(__file__).parents[1] / "upgrades/released/0.1.0/database.sql"


class Trail:
    def __init__(self, url):
        self.url, self.engine = url, open_engine(url, 9)

    async def aclose(self):
        await self.engine.dispose()

    async def write(self, *items, commit=True):
        async with AsyncSession(self.engine) as session:
            await audit.append(session, entries(*items))
            await (session.commit() if commit else session.rollback())

    async def verify(self, anchor=None):
        async with AsyncSession(self.engine) as session:
            return await audit.verify(session, anchor)

    async def tamper(self, *statements):
        for statement in ("ALTER TABLE audit DISABLE TRIGGER USER", *statements):
            await execute(self.url, statement)

    async def rehash(self, sequence):
        """As someone who owns the database would, after editing the last row of a chain."""
        (row,) = await execute(self.url, "SELECT * FROM audit WHERE sequence = $1", sequence)
        digest = audit.row_hash(SimpleNamespace(**row))
        await self.tamper(
            *(f"UPDATE {table} SET hash = '{digest}' WHERE sequence = {sequence}" for table in ("audit", "audit_heads"))
        )


def entries(*items):
    return [audit.Entry(system_clock(), item, "Zoë", "noted", {"a": '"\\\0'}, {"words": "😀"}) for item in items]


@pytest.fixture
async def trail(database_url):
    """Item a has the rows 1, 3 and 5, and item b has 2 and 4. Row 6 is their seal."""
    async with aclosing(Trail(database_url)) as trail:
        for item in "ababa":
            await trail.write(item)
        trail.before = await trail.verify()
        assert (trail.before.rows, trail.before.faults) == (6, [])
        yield trail


async def test_a_writer_and_a_seal_do_not_wait_for_another_items_writer(trail):
    async with AsyncSession(trail.engine) as unfinished, asyncio.timeout(60):
        await audit.append(unfinished, entries("a"))
        await trail.write("b", "c", None)
        assert (await trail.verify()).faults == []
        await unfinished.commit()
    assert (await trail.verify(trail.before.head)).faults == []


async def test_concurrent_writers_seals_and_rollbacks_leave_a_trail_that_verifies(trail):
    async def writer(seed):
        chance = random.Random(seed)
        for turn in range(12):
            await trail.write(*chance.choices(["a", "b", "c", "d", None], k=3), commit=turn % 4 > 0)

    async def verifier():
        return [fault for _ in range(5) for fault in (await trail.verify(trail.before.head)).faults]

    faults, *_ = await asyncio.gather(verifier(), *map(writer, range(8)))
    assert faults == (await trail.verify()).faults == []
    assert len(await execute(trail.url, "SELECT FROM audit WHERE event = 'noted'")) == 5 + 8 * 9 * 3


@pytest.mark.parametrize(
    ("statements", "fault"),
    [
        (["UPDATE audit SET detail = '{}' WHERE sequence = 3"], "Row 3 was edited."),
        (["UPDATE audit SET private = '{}' WHERE sequence = 3"], "Row 3 was edited."),
        (["UPDATE audit SET detail = 'nonsense' WHERE sequence = 6"], "Row 6 was edited."),
        (["DELETE FROM audit WHERE sequence = 1"], "Row 1 is missing."),
        (["DELETE FROM audit WHERE sequence = 3"], "Row 3 is missing."),
        (["DELETE FROM audit WHERE sequence = 5"], "Row 5 is missing."),
        (["DELETE FROM audit WHERE sequence = 6"], "Row 6 is missing."),
        (["DELETE FROM audit WHERE item_id = 'b'", "DELETE FROM audit_heads WHERE chain = 'b'"], "Row 4 is missing."),
        (["DELETE FROM audit_heads WHERE chain = 'b'"], "A chain ends at row 4, which is not its recorded end."),
        (
            ["UPDATE audit SET private = NULL WHERE item_id = 'b'"],
            "Row 2 lost its private part, though its item was not erased.",
        ),
    ],
)
async def test_tampering_is_found_and_named(trail, statements, fault):
    await trail.tamper(*statements)
    assert (await trail.verify()).faults == [fault]


async def test_a_rewritten_chain_disagrees_with_its_seal_and_a_rewritten_seal_with_the_anchor(trail):
    await trail.tamper("UPDATE audit SET actor = 'another' WHERE sequence = 4")
    await trail.rehash(4)
    assert "item b up to row 4 were rewritten" in (await trail.verify()).faults[0]
    await trail.tamper("UPDATE audit SET detail = '{}' WHERE sequence = 6")
    await trail.rehash(6)
    (fault,) = (await trail.verify(trail.before.head)).faults
    assert "anchor" in fault


async def test_a_read_only_database_is_verified_without_a_new_seal(trail):
    await trail.write("c")
    async with AsyncSession(trail.engine) as session:
        await session.exec(text("SET TRANSACTION READ ONLY"))
        assert await audit.verify(session) == trail.before.model_copy(update={"rows": 7})


async def test_a_released_trail_keeps_its_anchor_and_shows_an_item_that_lost_every_row(postgres):
    async with fresh_database(postgres.url, "template0") as url, aclosing(Trail(url)) as trail:
        connection = await connect(url)
        await connection.execute(RELEASED.read_text())
        await connection.close()
        ((anchor,),) = await execute(url, "SELECT number || ':' || value FROM markers WHERE name = 'audit'")
        await upgrade(url)
        ((item,),) = await execute(url, "SELECT min(id) FROM items")
        await trail.write(item, None)
        assert (await trail.verify(anchor)).faults == []
        await trail.tamper(f"DELETE FROM audit WHERE item_id = '{item}'")
        faults = (await trail.verify()).faults
        assert "missing" in faults[0] and faults[-1] == f"Item {item} has no rows."
