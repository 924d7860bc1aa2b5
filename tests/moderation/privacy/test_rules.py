"""The rules on plain values, and the SQL that must agree with them."""

from itertools import product

import pytest
from sqlmodel import select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.enums import Queue, Role, State, Surface
from reelgate.domain.review import Actor, Origin
from reelgate.domain.submission import Submission
from reelgate.moderation.privacy.access import Part, may_read, readable
from reelgate.moderation.privacy.traces import items_with_traces, without_person
from reelgate.store.database import open_engine
from reelgate.store.tables.items import Item
from reelgate.store.tables.review import Case, Creator
from tests.policy.judging import NOW

METADATA = {"userId": 42, "mentions": ["42", "420"], "likes": 42, "post": "42", "by": {"name": "ana"}, "ana": True}


def stored(**fields) -> Item:
    fields = {"submission": Submission(creator_id="bo")} | fields
    return Item(creator_id="bo", surface=Surface.REEL, created_at=NOW, **fields)


@pytest.fixture
async def session(database_url):
    engine = open_engine(database_url, 1)
    async with AsyncSession(engine) as opened:
        yield opened
    await engine.dispose()


async def test_lists_hold_exactly_the_rows_that_the_function_allows(session):
    keeping = ({}, {"legal_hold": True}, {"under_review": True}, {"kept_for_account": True}, {"released_at": NOW})
    items = [stored(state=state, confidential=c, **kept) for state, c, kept in product(State, (False, True), keeping)]
    session.add_all([Creator(id="bo"), *items])
    await session.flush()
    times = {"opened_at": NOW, "due_at": NOW, "closed_at": NOW}
    about = {"item_id": items[0].id, "origin": Origin.REPORT, "surface": Surface.REEL}
    cases = [Case(queue=queue, confidential=c, **about, **times) for queue, c in product(Queue, (False, True))]
    about = {"creator_id": "bo", "origin": Origin.REPORT}
    cases += [Case(queue=queue, confidential=c, **about, **times) for queue, c in product(Queue, (False, True))]
    session.add_all(cases)
    for role, queues, part, rows in product(Role, (tuple(Queue), (Queue.B,)), Part, (items, cases)):
        actor, table = Actor(name="x", role=role, queues=queues), type(rows[0])
        listed = await session.exec(select(table.id).where(*readable(actor, part, table)))
        assert set(listed) == {row.id for row in rows if may_read(actor, part, row)}, (actor, part, table)


async def test_an_id_is_found_at_any_depth_of_metadata_and_a_number_goes_only_where_it_names_a_person(session):
    submission = Submission(creator_id="bo", metadata=METADATA)
    session.add_all([item := stored(submission=submission), numeric := stored(), stored()])
    numeric.submission = Submission(creator_id="bo", metadata={"users": [[7]]})
    await session.flush()
    found = [await items_with_traces(session, person) for person in ("42", "ana", "7", "an")]
    assert found == [[item.id], [item.id], [numeric.id], []]
    assert without_person(submission, "42").metadata == METADATA | {"userId": None, "mentions": [None, "420"]}
    assert without_person(submission, "ana").metadata == METADATA | {"by": {"name": None}}
