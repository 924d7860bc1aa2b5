"""pgvector's index of the embeddings. No migration makes it, as its clusters are learnt from the rows that exist.

It is an IVFFlat index. A graph index takes many times as long to build, and slows down every scan's insert.
"""

import math
import re
from typing import Any, NamedTuple

from sqlalchemy import text
from sqlmodel.ext.asyncio.session import AsyncSession

from reelgate.domain.errors import Unavailable
from reelgate.domain.findings import EMBEDDING_SIZE
from reelgate.store import database

EXACT_ROWS = 20_000
"""Up to this many embeddings are compared one by one."""
INDEX_PREFIX = "embeddings_by_vector_"
"""An index's name ends with the number of its clusters."""
INDEXED = f"CAST(vector AS halfvec({EMBEDDING_SIZE}))"
NO_PGVECTOR = (
    "Search by sight needs pgvector 0.7 or later, which this database lacks. Install it on the Postgres server, then "
    "run `reelgate migrate`, or as a superuser run `CREATE EXTENSION vector` in Reelgate's database."
)
# Clustering needs memory by the square of their number. Through a pooler the build has Postgres's default of 64 MB.
_MAX_CLUSTERS, _MAX_CLUSTERS_POOLED, _BUILD_MEMORY = 1000, 300, "512MB"
_REBUILD_AT = 1.4
"""Clusters go by the square root of the rows, so this is when the rows have doubled."""
_INDEXES = f"""
    SELECT relname FROM pg_index JOIN pg_class ON pg_class.oid = indexrelid
    WHERE indrelid = CAST('embeddings' AS regclass) AND starts_with(relname, '{INDEX_PREFIX}')
"""
_STATUS = f"""
    SELECT to_regtype('halfvec') IS NOT NULL, CAST(greatest(reltuples, 0) AS bigint), ARRAY({_INDEXES} AND indisvalid)
    FROM pg_class WHERE oid = CAST('embeddings' AS regclass)
"""
_BUILDING = """
    SELECT 1 FROM pg_stat_progress_create_index
    WHERE relid = CAST('embeddings' AS regclass) AND datname = current_database()
"""


class IndexStatus(NamedTuple):
    rows: int
    """Postgres's estimate."""
    clusters: int
    """0 where there is no index."""


async def index_status(session: AsyncSession) -> IndexStatus:
    """Raises if the database lacks pgvector."""
    installed, rows, names = (await (await session.connection()).execute(text(_STATUS))).one()
    if not installed:
        raise Unavailable(NO_PGVECTOR)
    return IndexStatus(rows, _clusters(names))


async def build_if_due(database_url: str) -> None:
    """It takes minutes, on a connection of its own, and blocks neither scans nor searches."""
    connection = await database.connect(database_url)
    try:
        installed, rows, names = await connection.fetchrow(_STATUS)
        if not installed or await connection.fetchval(_BUILDING):
            return
        built, most = _clusters(names), _MAX_CLUSTERS_POOLED if connection.pooled else _MAX_CLUSTERS
        # A build that was interrupted leaves an invalid index, which every insert may still have to update.
        await _drop_all_but(connection, built)
        wanted = min(math.isqrt(rows), most)
        if rows > EXACT_ROWS and wanted > built and wanted >= min(built * _REBUILD_AT, most):
            if not connection.pooled:
                # A parallel build would need as much shared memory, which a container may not have.
                await connection.execute(
                    f"SET maintenance_work_mem = '{_BUILD_MEMORY}'; SET max_parallel_maintenance_workers = 0;"
                    "SET statement_timeout = 0"
                )
            await connection.execute(
                f"CREATE INDEX CONCURRENTLY {INDEX_PREFIX}{wanted} ON embeddings "
                f"USING ivfflat (({INDEXED}) halfvec_ip_ops) WITH (lists = {wanted})"
            )
            await _drop_all_but(connection, wanted)
    finally:
        await connection.close()


def needs_pgvector(entry: str) -> bool:
    """Of a line of `pg_restore --list`."""
    return bool(re.search(rf" EXTENSION (- )?vector\b| {INDEX_PREFIX}\d+\b", entry))


def _clusters(names: list[str]) -> int:
    return max(
        (int(name.removeprefix(INDEX_PREFIX)) for name in names if name[len(INDEX_PREFIX) :].isdigit()), default=0
    )


async def _drop_all_but(connection: Any, clusters: int) -> None:
    for (name,) in await connection.fetch(_INDEXES):
        if name != f"{INDEX_PREFIX}{clusters}":
            await connection.execute(f'DROP INDEX CONCURRENTLY IF EXISTS "{name}"')
