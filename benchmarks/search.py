"""Search and filters over a million generated items: python -m benchmarks.search [ITEMS]

Each caption has 12 words from a vocabulary of 100,000 whose frequencies fall with their rank, as real words' do.
One item in 20 was removed by one of 20 moderators. A time is for a page of 50 as the API builds it, without HTTP.
"""

import asyncio
import statistics
import sys
import tempfile
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path

from sqlalchemy import text

from cli.embedded.ports import free_port
from cli.embedded.postgres import PostgresServer
from migrations.runner import migrate
from reelgate.domain.enums import Category, Outcome, Queue, Role, State, Surface
from reelgate.domain.review import Actor, Origin
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.moderation.items.submit import new_item
from reelgate.moderation.review.item_views import search_items
from reelgate.moderation.search.filters import ItemFilter
from reelgate.runtime.services import Services, open_services
from reelgate.store.database import connect
from reelgate.store.tables.review import Case
from reelgate.system.settings import Settings

RUNS = 9
START = datetime(2025, 1, 1, tzinfo=UTC)
MODERATOR = Actor(name="benchmark", role=Role.MODERATOR)
_WORD = "'w' || floor(power(100000, random()))::int"
_ID = "lpad(n::text, 32, '0')"


def searches(items: int) -> dict[str, ItemFilter]:
    """`w1` is the most common word. Items are 30 seconds apart."""
    middle = START + timedelta(seconds=15 * items)
    return {
        "A word in half of the items": ItemFilter(words="w1"),
        "A word in 1 of 100": ItemFilter(words="w100"),
        "A word in 1 of 200": ItemFilter(words="w200"),
        "A word in 1 of 50,000": ItemFilter(words="w50000"),
        "A word in none": ItemFilter(words="zorblax"),
        "Two words, each in 1 of 20": ItemFilter(words="w20 w21"),
        "The same as a phrase": ItemFilter(words='"w20 w21"'),
        "A phrase of words in 1 of 4 and 1 of 6": ItemFilter(words='"w3 w5"'),
        "A prefix of 111 words": ItemFilter(words="w123*"),
        "A word, in the older half": ItemFilter(words="w100", created_before=middle),
        "A word, a state and a category": ItemFilter(words="w20", states=[State.REMOVED], category=Category.SPAM),
        "A word and a decider": ItemFilter(words="w1", decided_by="moderator-3"),
        "A word and a rare surface": ItemFilter(words="w1", surface=Surface.BIO),
        "A state": ItemFilter(states=[State.REMOVED]),
        "A category that none has": ItemFilter(category=Category.HATE),
        "A decider": ItemFilter(decided_by="moderator-3"),
        "One day": ItemFilter(created_after=middle, created_before=middle + timedelta(days=1)),
    }


async def fill(services: Services, url: str, items: int, words: int = 12) -> None:
    item = new_item(Submission(creator_id="original"), [], START)
    item.verdict = Verdict(outcome=Outcome.PUBLISH, categories=dict.fromkeys(Category, 0.0123))
    about = {"queue": Queue.C, "origin": Origin.REPORT, "surface": item.surface}
    async with services.session() as session:
        for row in (item, Case(item_id=item.id, **about, opened_at=START, due_at=START, closed_at=START)):
            session.add(row)
            await session.commit()
    database = await connect(url)

    async def copy(table: str, changed: dict[str, str], step: int) -> None:
        columns = list(dict(await database.fetchrow(f"SELECT * FROM {table}")))
        names, values = ", ".join(columns), ", ".join(changed.get(name, name) for name in columns)
        every = f"generate_series({step}, {items}, {step}) n"
        await database.execute(f"INSERT INTO {table} ({names}) SELECT {values} FROM {table}, {every}")

    # Indexes are built afterwards, which takes a fraction of the time.
    tables = "tablename IN ('items', 'item_words') AND indexname NOT LIKE '%pkey'"
    indexes = await database.fetch(f"SELECT indexname, indexdef FROM pg_indexes WHERE {tables}")
    await database.execute("; ".join(f"DROP INDEX {name}" for name, _ in indexes))
    await database.execute("SELECT setseed(0.5); SET maintenance_work_mem = '512MB'")
    caption = f"concat_ws(' ', {', '.join([_WORD] * words)})"
    changed = {
        "id": _ID,
        "creator_id": "'creator-' || n % 50000",
        "created_at": "created_at + n * interval '30 s'",
        "submission": f"jsonb_set(submission, '{{caption}}', to_jsonb({caption}))",
        "state": "CASE WHEN n % 20 = 0 THEN 'removed' ELSE 'active' END",
        "category": "CASE WHEN n % 40 = 0 THEN 'spam' END",
        "surface": "CASE WHEN n % 500 = 1 THEN 'bio' ELSE 'reel' END",
    }
    await copy("items", changed, 1)
    await copy("cases", {"id": _ID, "item_id": _ID, "decided_by": "'moderator-' || n / 20 % 20"}, 20)
    started = time.monotonic()
    # These captions are already folded, so this is what `index_row` gives.
    indexed = "CAST(caption AS tsvector), concat(' ', caption, '  ')"
    captions = "SELECT id, submission ->> 'caption' AS caption FROM items"
    await database.execute(f"INSERT INTO item_words SELECT id, {indexed} FROM ({captions}) c WHERE caption <> ''")
    for _, definition in indexes:
        await database.execute(definition)
    print(f"Indexing {items:,} items took {time.monotonic() - started:.0f} s")
    await database.execute("VACUUM ANALYZE")
    await database.close()


async def cpu_seconds(services: Services) -> float:
    """Of this process and of the Postgres processes that serve it."""
    async with services.engine.connect() as connection:
        pids = await connection.scalars(text("SELECT pid FROM pg_stat_activity WHERE backend_type = 'client backend'"))
    return time.process_time() + sum(int(Path(f"/proc/{pid}/schedstat").read_text().split()[0]) for pid in pids) / 1e9


async def time_searches(services: Services, items: int) -> None:
    print(f"{'Medians':42}{'found':>6}{'CPU':>10}{'elapsed':>10}")
    for name, wanted in searches(items).items():
        cpu, elapsed = [], []
        for _ in range(RUNS):
            used, started = await cpu_seconds(services), time.perf_counter()
            page = await search_items(services, MODERATOR, wanted)
            elapsed.append(time.perf_counter() - started)
            cpu.append(await cpu_seconds(services) - used)
        medians = "".join(f"{1000 * statistics.median(times):7.0f} ms" for times in (cpu, elapsed))
        print(f"{name:42}{len(page.items):6}{medians}", flush=True)


@asynccontextmanager
async def generated_database(url: str, folder: Path) -> AsyncIterator[Services]:
    database = await connect(url)
    # A parallel worker's CPU time would go uncounted.
    await database.execute("ALTER ROLE CURRENT_USER SET max_parallel_workers_per_gather = 0")
    await database.close()
    settings = Settings.model_validate({"database_url": url, "secret_key": "benchmark " * 4, "media_dir": folder})
    async with open_services(settings) as services:
        yield services


async def measure(url: str, folder: Path, items: int) -> None:
    async with generated_database(url, folder) as services:
        await fill(services, url, items)
        await time_searches(services, items)


def main() -> None:
    items = int(sys.argv[1]) if sys.argv[1:] else 1_000_000
    with tempfile.TemporaryDirectory() as folder, PostgresServer(Path(folder), free_port(), "benchmark") as postgres:
        migrate(postgres.url)
        asyncio.run(measure(postgres.url, Path(folder) / "media", items))


if __name__ == "__main__":
    main()
