"""Audit writes a second from 16 writers against one, with each commit delayed 5 ms: python -m benchmarks.audit

The delay stands for a network or a synchronous replica: it passes while the transaction holds its locks. Each write is
one row for an item of its own writer, and the seals run beside them.
"""

import asyncio
import multiprocessing
import secrets
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from datetime import UTC, datetime
from pathlib import Path

from sqlmodel.ext.asyncio.session import AsyncSession

from cli.embedded.ports import free_port
from cli.embedded.postgres import PostgresServer
from migrations.runner import migrate
from reelgate.store import audit
from reelgate.store.database import open_engine

COMMIT_DELAY, SECONDS = 0.005, 5
WRITERS, PROCESSES = 16, 2
ROWS_AN_ITEM = 5


async def writes_a_second(url: str, writers: int) -> float:
    engine = open_engine(url, writers + 1)

    async def write_until(end: float) -> int:
        count, name = 0, secrets.token_hex(8)
        while not count or time.monotonic() < end:
            entry = audit.Entry(datetime.now(UTC), f"{name}-{count // ROWS_AN_ITEM}", "system", "verdict", {"n": count})
            async with AsyncSession(engine) as session:
                await audit.append(session, [entry])
                await asyncio.sleep(COMMIT_DELAY)
                await session.commit()
            count += 1
        return count

    async def seal_halfway() -> int:
        await asyncio.sleep(SECONDS / 2)
        async with AsyncSession(engine) as session:
            await audit.seal(session, datetime.now(UTC))
        return 0

    # One write each opens the connections before the clock starts.
    await asyncio.gather(*(write_until(0) for _ in range(writers)))
    start = time.monotonic()
    counts = await asyncio.gather(seal_halfway(), *(write_until(start + SECONDS) for _ in range(writers)))
    seconds = time.monotonic() - start
    await engine.dispose()
    return sum(counts) / seconds


def in_process(url: str, writers: int) -> float:
    return asyncio.run(writes_a_second(url, writers))


async def verified(url: str) -> audit.Verification:
    engine = open_engine(url, 1)
    async with AsyncSession(engine) as session:
        result = await audit.verify(session)
    await engine.dispose()
    return result


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, PostgresServer(Path(folder), free_port(), "benchmark") as postgres:
        migrate(postgres.url)
        one = in_process(postgres.url, 1)
        with ProcessPoolExecutor(PROCESSES, multiprocessing.get_context("fork")) as pool:
            many = sum(pool.map(in_process, [postgres.url] * PROCESSES, [WRITERS // PROCESSES] * PROCESSES))
        result = asyncio.run(verified(postgres.url))
    if result.faults:
        raise SystemExit("\n".join(result.faults))
    print(f"Audit writes a second, each commit delayed {COMMIT_DELAY * 1000:g} ms")
    print(f"  1 writer    {one:6.0f}")
    print(f"  {WRITERS} writers  {many:6.0f}  {many / one:.1f} times one writer; all {result.rows:,} rows verify")


if __name__ == "__main__":
    main()
