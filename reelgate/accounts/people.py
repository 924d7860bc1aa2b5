"""The people who sign in to the dashboard."""

import asyncio
from collections.abc import Sequence

from argon2 import PasswordHasher

from reelgate.change import Change
from reelgate.domain.errors import Conflict
from reelgate.domain.vocabulary import Queue, Role
from reelgate.store.tables.people import Person


async def create_person(
    change: Change, name: str, role: Role, password: str, queues: Sequence[Queue] = tuple(Queue)
) -> Person:
    if await change.session.get(Person, name):
        raise Conflict(f"There is already a person named {name}.")
    hashed = await asyncio.to_thread(PasswordHasher().hash, password)
    person = Person(name=name, role=role, queues=list(queues), password_hash=hashed, created_at=change.now)
    change.session.add(person)
    change.record(None, "person_added", name=name, role=role)
    return person
