"""Cases that need a senior whom the platform does not have."""

from sqlalchemy import union
from sqlmodel import col, func, select
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.accounts.api_keys import KEY_WORKS
from reelgate.domain.enums import Queue, Role
from reelgate.store.tables.access import ApiKey
from reelgate.store.tables.people import Person
from reelgate.store.tables.review import Case


async def senior_names(session: AsyncSession) -> set[str]:
    """In lower case."""
    keys = select(func.lower(ApiKey.name)).where(ApiKey.role == Role.SENIOR, KEY_WORKS)
    is_senior = (col(Person.role) == Role.SENIOR) | col(Person.also_senior)
    people = select(func.lower(Person.name)).where(is_senior, ~col(Person.disabled))
    return set(await (await session.connection()).scalars(union(keys, people)))


async def cases_without_a_senior(session: AsyncSession) -> int:
    """Appeals and child-safety cases that every senior had a part in, or for which there is no senior at all."""
    needs_one = (col(Case.queue) == Queue.APPEAL) | ((col(Case.queue) == Queue.A) & col(Case.confidential))
    seniors = sorted(await senior_names(session))
    all_excluded = col(Case.excluded).bool_op("@>")(seniors)
    query = select(func.count()).where(col(Case.closed_at).is_(None), needs_one, all_excluded)
    return (await session.exec(query)).one()
