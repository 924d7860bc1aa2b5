"""Signing in and out."""

import secrets
from datetime import timedelta
from hashlib import sha256

from sqlmodel import col, delete, select, update

from reelgate.accounts import passwords, throttle
from reelgate.accounts.users import LONGEST_NAME, actor_of, find_person
from reelgate.domain.errors import Invalid, Unauthorized
from reelgate.runtime.services import Services
from reelgate.store.tables.people import Person, SignIn

LIFETIME = timedelta(hours=12)
IDLE = timedelta(hours=2)
_NOTED_EVERY = timedelta(minutes=1)
_WRONG = "The name or the password is wrong."


async def check_password(services: Services, name: str, password: str, address: str) -> Person:
    """An unknown name, a disabled person and a wrong password all get the same answer."""
    name = name.strip()[: LONGEST_NAME + 1]
    async with services.session() as session:
        person = await find_person(session, name)
    async with throttle.guess(services, (person.name if person else name).lower(), address):
        right = await passwords.matches(person.password_hash if person else None, password)
        if not right or person is None or person.disabled:
            raise Invalid(_WRONG)
    return person


async def sign_in(services: Services, person: Person) -> str:
    """The new session's token."""
    token = secrets.token_urlsafe(32)
    async with services.transaction(actor_of(person)) as tx:
        # A password that was reset while this one was being checked must open nothing.
        unchanged = (col(Person.name) == person.name) & (col(Person.password_hash) == person.password_hash)
        if not (await tx.session.exec(update(Person).where(unchanged).values(signed_in_at=tx.now))).rowcount:
            raise Invalid(_WRONG)
        spent = (col(SignIn.name) == person.name) & (col(SignIn.created_at) <= tx.now - LIFETIME)
        await tx.session.exec(delete(SignIn).where(spent))
        tx.session.add(SignIn(digest=_digest(token), name=person.name, created_at=tx.now, active_at=tx.now))
        tx.record(None, "signed_in")
    return token


async def signed_in(services: Services, token: str, *, active: bool) -> Person:
    """A page that refreshes itself is not `active`, so it keeps no unattended session alive."""
    now, mine = services.clock(), col(SignIn.digest) == _digest(token)
    alive = (col(SignIn.created_at) > now - LIFETIME) & (col(SignIn.active_at) > now - IDLE) & ~col(Person.disabled)
    async with services.session() as session:
        row = (await session.exec(select(Person, SignIn.active_at).join(SignIn).where(mine, alive))).first()
        if row is None:
            raise Unauthorized("You are signed out. Sign in again.")
        person, active_at = row
        if active and now - active_at > _NOTED_EVERY:
            await session.exec(update(SignIn).where(mine).values(active_at=now))
            await session.commit()
    return person


async def sign_out(services: Services, token: str) -> None:
    async with services.session() as session:
        await session.exec(delete(SignIn).where(col(SignIn.digest) == _digest(token)))
        await session.commit()


def _digest(token: str) -> str:
    return sha256(token.encode(errors="replace")).hexdigest()
