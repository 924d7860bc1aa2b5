"""Search by sight over a million generated items: python -m benchmarks.sight PHOTOS [ITEMS]

PHOTOS holds ImageNet photos, named as `n01440764_tench.jpg`, and any others. Each item has one vector: a random blend
of three photos' embeddings, with noise that varies as the photos do. Some photos go into no blend and are stored once
each, as something new would be. Sentences are photos' names. A time is for a page of 50, without HTTP.
"""

import asyncio
import json
import statistics
import sys
import tempfile
import time
from collections.abc import AsyncIterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from PIL import Image
from sqlmodel import col

from api.query_model import QueryModel
from benchmarks.search import MODERATOR, cpu_seconds, fill, generated_database
from cli.embedded.ports import free_port
from cli.embedded.postgres import PostgresServer
from migrations.runner import migrate
from reelgate.detectors.vision.model import VisionModel
from reelgate.domain.enums import Category, State, Surface
from reelgate.domain.findings import EMBEDDING_SIZE
from reelgate.moderation.policies.picture_matches import Described, picture_matches
from reelgate.moderation.review.item_views import page_of_hits
from reelgate.moderation.search import sight
from reelgate.moderation.search.filters import ItemFilter
from reelgate.moderation.search.nearest import Nearest, Vector
from reelgate.moderation.search.sight import Sight, find_by_sight
from reelgate.runtime.services import Services
from reelgate.store import vector_index
from reelgate.store.database import connect
from reelgate.store.tables.items import Item

PAGE, QUERIES, RARE = 50, 40, 60
_CHUNK = 10_000
_INFO = {"kind": "image", "format": "jpeg", "content_type": "image/jpeg", "size": 1, "width": 1}
_PICTURE = json.dumps([{"name": "media", "sha256": "", "info": _INFO}])
# A row of COPY's binary format: the count of its fields, then each field after its length.
_ROW = np.dtype(
    [
        *[("fields", ">i2"), ("id_length", ">i4"), ("id", "S32"), ("position", ">i4", 2)],
        *[
            ("asset_length", ">i4"),
            ("asset", "S5"),
            ("array", ">i4", 6),
            ("lengths_and_values", ">f4", 2 * EMBEDDING_SIZE),
        ],
    ]
)


def item_id(index: int) -> str:
    return f"{index + 1:032}"


def embedded(photos: Path, model: VisionModel) -> dict[str, Vector]:
    cached = Path(tempfile.gettempdir()) / f"reelgate-{photos.name}-{model.version[-8:]}.npz"
    if not cached.exists():
        pictures = ((path.name, Image.open(path).convert("RGB")) for path in sorted(photos.glob("*.jpg")))
        np.savez(cached, allow_pickle=False, **{name: model.embed_picture(np.asarray(one)) for name, one in pictures})
    return dict(np.load(cached))


def blends(photos: Vector, count: int) -> Vector:
    rng, mean = np.random.default_rng(0), photos.mean(axis=0)
    offsets = photos - mean
    noise = rng.standard_normal((2 * _CHUNK, len(photos)), np.float32) @ offsets / len(photos) ** 0.5
    vectors = np.empty((count, EMBEDDING_SIZE), np.float32)
    for start in range(0, count, _CHUNK):
        part = vectors[start : start + _CHUNK]
        weights = np.sqrt(rng.dirichlet(np.ones(4), len(part))).astype(np.float32)
        part[:] = mean
        for weight, source in zip(weights.T, (offsets, offsets, offsets, noise), strict=True):
            part += weight[:, None] * source[rng.integers(len(source), size=len(part))]
        part /= np.linalg.norm(part, axis=1, keepdims=True)
    return vectors


async def _rows(vectors: Vector) -> AsyncIterator[bytes]:
    yield b"PGCOPY\n\xff\r\n\0" + bytes(8)
    for start in range(0, len(vectors), _CHUNK):
        part = vectors[start : start + _CHUNK]
        rows = np.zeros(len(part), _ROW)
        rows[:] = 4, 32, b"", (4, 1), 5, b"media", (20 + 8 * EMBEDDING_SIZE, 1, 0, 700, EMBEDDING_SIZE, 1), 0
        rows["id"] = [item_id(start + index) for index in range(len(part))]
        rows["lengths_and_values"].view(">i4")[:, ::2] = 4
        rows["lengths_and_values"][:, 1::2] = part.astype(np.float16)
        yield rows.tobytes()
    yield b"\xff\xff"


async def store(url: str, vectors: Vector, sources: list[str]) -> None:
    database = await connect(url)
    columns = ["item_id", "position", "asset", "vector"]
    await database.copy_to_table("embeddings", source=_rows(vectors), columns=columns, format="binary")
    await database.execute("UPDATE items SET assets = $1 WHERE id = any($2)", _PICTURE, sources)
    await database.execute("VACUUM ANALYZE embeddings")
    started = time.monotonic()
    await vector_index.build_if_due(url)
    size = await database.fetchval("SELECT pg_size_pretty(pg_total_relation_size('embeddings'))")
    print(f"The index took {time.monotonic() - started:.0f} s to build. With its table it takes {size}", flush=True)
    await database.execute("CHECKPOINT")
    await database.close()


async def time_searches(services: Services, vectors: Vector, sentences: list[str], model: VisionModel) -> None:
    async def embed(sentence: str) -> Vector:
        return known[sentence] if sentence in known else model.embed_query(sentence)

    known: dict[str, Vector] = {}
    queries = {one: model.embed_query(one) for one in sentences}
    numbers, every = np.arange(1, len(vectors) + 1), ItemFilter()
    by_words = [(Sight(shows=one), vector) for one, vector in queries.items()]
    by_picture = [(Sight(like=item_id(index)), vectors[index]) for index in range(RARE, RARE + QUERIES)]
    scores = dict(
        zip(
            (one for one, _ in by_words + by_picture),
            np.stack([one for _, one in by_words + by_picture]) @ vectors.T,
            strict=True,
        )
    )
    searches = {
        "A new sentence": (by_words, every, numbers > 0),
        "A sentence again": (by_words, every, numbers > 0),
        "Like an item": (by_picture, every, numbers > 0),
        "A sentence, live items": (by_words[:15], ItemFilter(states=[State.ACTIVE]), numbers % 20 > 0),
        "A sentence, 1 item in 500": (by_words[:15], ItemFilter(surface=Surface.BIO), numbers % 500 == 1),
        "A sentence, exact": ([(replace(one, exact=True), vector) for one, vector in by_words[:5]], every, numbers > 0),
    }
    print(f"{'':28}{'recall':>8}{'worst':>8}{'CPU':>10}{'elapsed':>10}")
    for name, (asked, wanted, allowed) in searches.items():
        cpu, elapsed, recalls = [], [], []
        for one, _ in asked:
            used, started = await cpu_seconds(services), time.perf_counter()
            hits = (await find_by_sight(services, MODERATOR, one, wanted, None, PAGE, embed)).hits
            page = await page_of_hits(services, MODERATOR, hits, PAGE)
            elapsed.append(time.perf_counter() - started)
            cpu.append(await cpu_seconds(services) - used)
            floor = sight.MIN_SIMILARITY_TO_PICTURE if one.like else sight.MIN_SIMILARITY_TO_WORDS
            score = scores[replace(one, exact=False)]
            near = np.flatnonzero(allowed & (score >= floor) & (numbers != int(one.like or 0)))
            if best := {item_id(index) for index in near[np.argsort(-score[near])[:PAGE]]}:
                recalls.append(len(best & {item.id for item in page.items}) / len(best))
        known, recalls = queries, recalls or [float("nan")]
        medians = "".join(f"{1000 * statistics.median(times):7.0f} ms" for times in (cpu, elapsed))
        print(f"{name:28}{statistics.mean(recalls):8.1%}{min(recalls):8.0%}{medians}", flush=True)


async def time_previews(services: Services, sentences: list[str]) -> None:
    """Of a category that is being written: one new sentence, and then with a right and a wrong example."""
    model, times = QueryModel(), []
    for sentence in sentences[:11]:
        for marks in ({}, {"right": [item_id(RARE)], "wrong": [item_id(RARE + 1)]}):
            started = time.perf_counter()
            await picture_matches(services, MODERATOR, model, Category("new"), Described(shows=[sentence], **marks))
            times.append(time.perf_counter() - started)
    model.close()
    plain, marked = (1000 * statistics.median(times[start::2]) for start in (2, 3))
    print(f"A category's preview: {plain:.0f} ms, {marked:.0f} ms with marks, {times[0]:.1f} s at first", flush=True)


async def count_rare(services: Services, vectors: Vector, names: list[str], model: VisionModel) -> None:
    shares = dict.fromkeys((sight.SHARE_FOR_WORDS, 2 * sight.SHARE_FOR_WORDS, 4 * sight.SHARE_FOR_WORDS), 0)
    async with services.session() as session:
        status = await vector_index.index_status(session)
    for index, name in enumerate(names):
        query = model.embed_query(name)
        nearest = Nearest([query], float(query @ vectors[index]) - 0.001, [col(Item.id) == item_id(index)], None, 1)
        for share in shares:
            async with services.engine.connect() as connection:
                shares[share] += len(await nearest.by_index(connection, status, share))
    for share, count in shares.items():
        print(f"Photos stored once that their name finds in {share:.0%} of the index: {count} of {len(names)}")


async def measure(url: str, folder: Path, photos: Path, items: int) -> None:
    model = VisionModel()
    real = embedded(photos, model)
    named = [str(name) for name in np.random.default_rng(0).permutation([name for name in real if name[0] == "n"])]
    words = [name[10:-4].replace("_", " ") for name in named]
    vectors = blends(np.stack([vector for name, vector in real.items() if name not in named[:RARE]]), items)
    vectors[:RARE] = [real[name] for name in named[:RARE]]
    async with generated_database(url, folder) as services:
        await fill(services, url, items, words=1)
        await store(url, vectors, [item_id(index) for index in range(RARE, RARE + QUERIES)])
        await time_searches(services, vectors, words[RARE : RARE + QUERIES], model)
        await time_previews(services, words)
        await count_rare(services, vectors, words[:RARE], model)


def main() -> None:
    photos, items = Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 1_000_000
    with tempfile.TemporaryDirectory() as folder, PostgresServer(Path(folder), free_port(), "benchmark") as postgres:
        migrate(postgres.url)
        asyncio.run(measure(postgres.url, Path(folder) / "media", photos, items))


if __name__ == "__main__":
    main()
