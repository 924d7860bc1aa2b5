"""Limits on guessing passwords and on public forms, kept in Postgres so that they hold across API processes."""

import math
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import timedelta

from sqlalchemy.dialects.postgresql import insert
from sqlmodel import col, delete, update

from reelgate.domain.errors import TooMany
from reelgate.runtime.services import Services
from reelgate.runtime.signed_links import Links
from reelgate.runtime.transaction import Transaction
from reelgate.store.tables.people import Guesses

WINDOW = timedelta(minutes=15)
# The tight limit is on the pair, so that a stranger at one address cannot lock a moderator out.
FOR_NAME_AT_ADDRESS, FOR_NAME, FOR_ADDRESS = 5, 25, 100


@asynccontextmanager
async def guess(services: Services, name: str, address: str) -> AsyncIterator[None]:
    """Counted before the password is checked, so that guesses sent together count. Forgiven unless the block raises."""
    sign = services.links.sign
    named = _key_of(services.links, name)
    pair = f"{named} {sign('guess', name, address)}"
    limits = {pair: FOR_NAME_AT_ADDRESS, named: FOR_NAME, sign("guess from", address): FOR_ADDRESS}
    await count_attempt(services, limits, "Too many wrong passwords.")
    yield
    async with services.session() as session:
        for key in sorted(limits):
            left = 0 if key == pair else col(Guesses.count) - 1
            await session.exec(update(Guesses).where(col(Guesses.key) == key).values(count=left))
        await session.commit()


async def forget_guesses(tx: Transaction, name: str) -> None:
    """Those at this name, from every address."""
    theirs = col(Guesses.key).startswith(_key_of(tx.links, name), autoescape=True)
    await tx.session.exec(delete(Guesses).where(theirs))


def _key_of(links: Links, name: str) -> str:
    return links.sign("guess at", name.lower())


async def count_attempt(services: Services, limits: dict[str, int], refusal: str) -> None:
    """Raises TooMany once any key has passed its limit for the window."""
    now = services.clock()
    async with services.session() as session:
        await session.exec(delete(Guesses).where(col(Guesses.since) <= now - WINDOW))
        await session.commit()
        for key, limit in sorted(limits.items()):
            first = insert(Guesses).values(key=key, count=1, since=now)
            counted = first.on_conflict_do_update(index_elements=["key"], set_={"count": col(Guesses.count) + 1})
            count, since = (await session.exec(counted.returning(col(Guesses.count), col(Guesses.since)))).one()
            if count > limit:
                seconds = math.ceil((since + WINDOW - now).total_seconds())
                message = f"{refusal} Try again in {math.ceil(seconds / 60)} min."
                raise TooMany(message, {"retry_after": seconds})
        await session.commit()
