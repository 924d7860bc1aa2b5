"""Bringing a database up to date. Several processes may try at once."""

import asyncio
from contextlib import suppress
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, text
from sqlalchemy.exc import DBAPIError

from reelgate.domain.errors import Unavailable
from reelgate.store.database import is_outage, open_engine

_LOCK = 0x7265656C


def alembic_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    return config


def migrate(database_url: str) -> None:
    asyncio.run(upgrade(database_url))


async def upgrade(database_url: str) -> None:
    engine = open_engine(database_url, 1)
    try:
        async with engine.begin() as connection:
            await connection.run_sync(_upgrade)
    except Exception as error:
        if is_outage(error):
            raise Unavailable(f"Postgres cannot be reached: {error}. Check REELGATE_DATABASE_URL.") from error
        raise
    finally:
        await engine.dispose()


def _upgrade(connection: Connection) -> None:
    connection.execute(text("SELECT pg_advisory_xact_lock(:lock)"), {"lock": _LOCK})
    config = alembic_config(connection)
    current = MigrationContext.configure(connection).get_current_revision()
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    if current and current not in known:
        raise Unavailable(f"The database is at revision {current}, from a newer Reelgate. Upgrade this one.")
    command.upgrade(config, "head")
    # The server may lack pgvector, or the role the right to add it. Only search by sight needs it, and says so.
    with suppress(DBAPIError), connection.begin_nested():
        connection.execute(text("CREATE EXTENSION IF NOT EXISTS vector"))
