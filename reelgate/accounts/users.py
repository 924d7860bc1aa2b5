"""The people who sign in to the dashboard."""

import re
from collections.abc import Sequence
from typing import Any

from pydantic import Field
from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, delete, func, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.accounts import passwords, throttle
from reelgate.domain.enums import Queue, Role
from reelgate.domain.errors import Conflict, Invalid, NotFound
from reelgate.domain.places import Countries, Languages
from reelgate.domain.review import BEFORE_THE_IMPORT, SYSTEM, Actor
from reelgate.domain.submission import Input, storable
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.access import ApiKey
from reelgate.store.tables.people import Person, Preferences, SignIn
from reelgate.store.tables.review import Case

STAFF_ROLES = (Role.MODERATOR, Role.SENIOR, Role.ADMIN)
CREATOR = Actor(name="creator", role=Role.APP)
"""Whoever holds the link in a notice."""
REQUESTER = Actor(name="public form", role=Role.APP)
LONGEST_NAME = 100


def refuse_reserved_name(name: str) -> None:
    """Whoever shares a name is one person, so nobody may take Reelgate's own, or one that single sign-on gives."""
    if name.strip().lower() in (SYSTEM.name, CREATOR.name, REQUESTER.name, BEFORE_THE_IMPORT.name):
        raise Invalid(f"The audit trail uses the name {name.strip()} for something else. Choose another.")
    if re.search(r"\(sso [0-9a-f]+\)", name.lower()):
        raise Invalid("Names with (SSO …) belong to people who use single sign-on. Choose another.")


class Reach(Input):
    """The languages and countries to which a person or key is confined. Each is empty for all."""

    languages: Languages = Field(default=[])
    countries: Countries = Field(default=[])


def actor_of(holder: Person | ApiKey) -> Actor:
    return Actor(**holder.model_dump(include=set(Actor.model_fields)))


async def find_person(session: AsyncSession, name: str) -> Person | None:
    same = func.lower(Person.name) == func.lower(storable(name.strip()))
    return (await session.exec(select(Person).where(same))).first()


async def person_named(session: AsyncSession, name: str) -> Person:
    if person := await find_person(session, name):
        return person
    raise NotFound("There is no person with that name.")


async def list_people(session: AsyncSession) -> Sequence[Person]:
    return (await session.exec(select(Person).order_by(col(Person.disabled), func.lower(Person.name)))).all()


async def create_person(
    tx: Transaction,
    name: str,
    role: Role,
    password: str,
    queues: Sequence[Queue] = tuple(Queue),
    reach: Reach | None = None,
) -> Person:
    name = name.strip()
    if not (0 < len(name) <= LONGEST_NAME and name.isprintable()):
        raise Invalid(f"A name has from 1 to {LONGEST_NAME} characters, and no control characters.")
    refuse_reserved_name(name)
    person = Person(
        name=name,
        role=_staff(role),
        queues=checked_queues(role, queues),
        password_hash=await passwords.hashed(password),
        created_at=tx.now,
        **checked_reach(role, reach or Reach()),
    )
    if not (await tx.session.exec(insert(Person).values(dict(person)).on_conflict_do_nothing())).rowcount:
        raise Conflict(f"There is already a person named {name}.")
    tx.record(None, "person_added", **person.model_dump(include={"name", "role", "queues", *Reach.model_fields}))
    return person


async def change_person(
    tx: Transaction,
    name: str,
    *,
    role: Role | None = None,
    queues: Sequence[Queue] | None = None,
    reach: Reach | None = None,
    disabled: bool | None = None,
) -> Person:
    """What is None stays as it is. It holds from the person's next request."""
    person = await person_named(tx.session, name)
    if person.name == tx.actor.name and (disabled or role not in (None, person.role)):
        raise Conflict("You cannot change your own role or disable yourself. Ask another admin.")
    if person.issuer and role not in (None, person.role):
        raise Conflict(f"The role of {person.name} follows their groups. Change those at the sign-on provider.")
    person.role = _staff(role or person.role)
    # Nothing stands in the way of disabling someone.
    if not disabled and (role or queues is not None):
        queues = checked_queues(person.role, person.queues if queues is None else queues)
    person.queues = sorted(set(queues or person.queues))
    if reach is not None:
        person.sqlmodel_update(reach.model_dump(include=reach.model_fields_set & set(Reach.model_fields)))
    if not disabled and (role or reach is not None):
        checked_reach(person.role, person)
    person.disabled = person.disabled if disabled is None else disabled
    if person.disabled:
        await sign_out_everywhere(tx, person)
        theirs = (func.lower(Case.claimed_by) == func.lower(person.name)) & col(Case.closed_at).is_(None)
        await tx.session.exec(update(Case).where(theirs).values(claimed_by=None, claimed_until=None))
    record_change(tx, person)
    return person


def record_change(tx: Transaction, person: Person) -> None:
    shown = {"name", "role", "also_senior", "queues", "disabled", *Reach.model_fields}
    tx.record(None, "person_changed", **person.model_dump(include=shown))


async def set_password(tx: Transaction, name: str, password: str) -> Person:
    """Ends every session of theirs, and any lockout for wrong passwords."""
    person = await person_named(tx.session, name)
    if person.issuer:
        raise Conflict(f"{person.name} uses single sign-on, and has no password here.")
    person.password_hash = await passwords.hashed(password)
    await sign_out_everywhere(tx, person)
    await throttle.forget_guesses(tx, person.name)
    tx.record(None, "password_set", name=person.name)
    return person


async def keep_preferences(tx: Transaction, preferences: Preferences) -> None:
    (await person_named(tx.session, tx.actor.name)).preferences = preferences


async def sign_out_everywhere(tx: Transaction, person: Person) -> None:
    await tx.session.exec(delete(SignIn).where(col(SignIn.name) == person.name))


def _staff(role: Role) -> Role:
    if role not in STAFF_ROLES:
        raise Invalid(f"A person's role is one of {', '.join(STAFF_ROLES)}. The role {role} is for keys.")
    return role


def checked_queues(role: Role, queues: Sequence[Queue]) -> list[Queue]:
    if not queues and role is not Role.APP:
        raise Invalid("Give access to at least one queue.")
    if role is Role.MODERATOR and set(queues) == {Queue.APPEAL}:
        raise Invalid("A moderator cannot decide appeals. Give access to queue A, B or C, or the role senior.")
    return sorted(set(queues))


def checked_reach(role: Role, reach: Reach | Person) -> dict[str, Any]:
    if role in (Role.APP, Role.ADMIN) and (reach.languages or reach.countries):
        raise Invalid(f"The role {role} reads every item, so it cannot be limited to languages or countries.")
    return {"languages": reach.languages, "countries": reach.countries}
