"""`python -m migrations.draft DATABASE_URL NUMBER MESSAGE` drafts a migration from a change to the tables."""

import asyncio
import sys

from alembic import command

from migrations.runner import alembic_config, upgrade
from reelgate.store.database import open_engine


async def draft(database_url: str, number: str, message: str) -> None:
    await upgrade(database_url)
    engine = open_engine(database_url, 1)
    async with engine.begin() as connection:
        await connection.run_sync(
            lambda sync: command.revision(alembic_config(sync), message, autogenerate=True, rev_id=number)
        )
    await engine.dispose()


if __name__ == "__main__":
    asyncio.run(draft(*sys.argv[1:]))
