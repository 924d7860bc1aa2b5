"""`reelgate up` over HTTP, each figure beside its reference: `python -m benchmarks.service FOOTAGE_FOLDER`."""

import argparse
import asyncio
import itertools
import json
import random
import statistics
import time
from collections.abc import Awaitable, Callable, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import httpx2
import numpy as np
import psutil
from PIL import Image
from rich.console import Console
from rich.table import Table

from benchmarks import footage, release, stored_items
from cli.embedded.folder import DataFolder
from reelgate.media.decode.frames import main_frames
from reelgate.policy.loading.loader import parse_policy
from reelgate.store.database import connect
from tests.e2e.stack.running import REELGATE, Up, clean_environment, reelgate
from tests.support.client import ADULT, Client, eventually, jpeg, ok
from tests.support.drawing import with_text

PARTS = ("comments", "latency", "rate", "stored")
_WARMING, _TIMED_PHOTOS = 3, 60
_SUSTAINED_PHOTOS = 200
_COMMENTS = 200
_AT_ONCE = 16
_LONG_VIDEOS = 4
_TIMED_READS = 300
_STORED = (10_000, 1_000_000)
# The same caption from many accounts would be limited as spam.
CAPTIONS = (
    " ".join(words)
    for words in itertools.cycle(
        itertools.product(
            ("Walking", "Cycling", "Lunch", "Sketching", "Resting", "Coffee", "Shopping"),
            ("by the harbour", "in the old town", "near the station", "at the market", "on the hill", "in the park"),
            ("this morning", "with my sister", "before work", "after the rain", "at sunset", "on Sunday", "again"),
        )
    )
)


class Bench:
    def __init__(self, up: Up, client: Client, clips: list[Path]) -> None:
        self.up, self.client, self.clips, self.policy = up, client, clips, parse_policy()
        folder = DataFolder(up.data)
        self.settings = folder.settings(folder.addresses)
        self.database_url = self.settings.database_url.get_secret_value()
        self.table = Table("Work", "Measured", "Against", "Ratio")
        self.stills = [next(main_frames(clip, self.policy)).pixels(1350) for clip in clips]

    def photos(self, how_many: int) -> list[bytes]:
        """1080x1350, as feeds show them. Every third has words on it."""
        stills = (footage.filled(self.stills[index % len(self.stills)], (1080, 1350)) for index in range(how_many))
        pictures = enumerate(map(Image.fromarray, stills))
        return [jpeg(picture if day % 3 else with_text(picture, f"Day {day} of the trip")) for day, picture in pictures]

    async def upload(self, photo: bytes) -> dict:
        item = ok(await self.client.post(photo, caption=next(CAPTIONS)))
        assert item["outcome"], "no verdict in time"
        return item

    async def settle(self, item: dict | None = None) -> None:
        """Until its renditions are made, or those of every item."""
        busy = "(check_run_at IS NOT NULL OR needs_policy)"
        await self.until_none(
            f"SELECT id FROM items WHERE {busy} AND id = coalesce($1, id) LIMIT 1", item and item["id"]
        )

    async def until_none(self, query: str, *values: object) -> None:
        """On one connection, as each new one would count as Postgres's work."""
        connection = await connect(self.database_url)
        await eventually(lambda: connection.fetch(query, *values), lambda rows: not rows, 900)
        await connection.close()

    async def verdict_times(self, photos: Sequence[bytes]) -> list[float]:
        times = []
        for photo in photos:
            began = time.perf_counter()
            item = await self.upload(photo)
            times.append(1000 * (time.perf_counter() - began))
            await self.settle(item)
        return times

    async def comments(self) -> None:
        """No text repeats, as the classifier would remember it. Then a term that none of them has is swept for."""
        texts, slots = [next(CAPTIONS) for _ in range(_COMMENTS + 10)], asyncio.Semaphore(_AT_ONCE)

        async def one(text: str) -> None:
            async with slots:
                ok(await self.client.post(caption=text, surface="comment", wait=0))

        async def cost_of(work: Awaitable[object]) -> dict[str, float]:
            spent = self.cpu_seconds()
            await work
            await self.settle()
            return {part: 1000 * (now - spent[part]) / _COMMENTS for part, now in self.cpu_seconds().items()}

        async def sweep(word: str) -> None:
            policy = f"lexicon: {{terms: [{{category: hate, strength: strong, words: [{word}]}}]}}"
            ok(await self.client.call("admin", "POST", "/v1/policy", {"text": policy}))
            ok(await self.client.call("admin", "POST", "/v1/sweeps"))
            await self.until_none("SELECT id FROM sweeps WHERE finished_at IS NULL")

        await cost_of(asyncio.gather(*map(one, texts[_COMMENTS:])))
        costs = await cost_of(asyncio.gather(*map(one, texts[:_COMMENTS])))
        alone = 1000 * (await self.batch([{"caption": text, "surface": "comment"} for text in texts]))[1]
        total, against = sum(costs.values()), f"{alone:.0f} ms by `scan --batch`"
        self.table.add_row("CPU a comment", f"{total:.0f} ms", against, f"{total / alone:.1f} x")
        for part, cost in costs.items():
            self.table.add_row(f"  in {part}", f"{cost:.0f} ms")
        # The first sweep loads the word lists.
        first, second = [sum((await cost_of(sweep(word))).values()) for word in ("zorble", "glorpnax")]
        self.table.add_row("CPU a comment, in a sweep for a term", f"{second:.0f} ms", f"{first:.0f} ms in the first")

    async def latency(self) -> None:
        large = footage.make_photo(self.up.cwd / "photo.jpg", self.clips, self.policy).read_bytes()
        reel = footage.make_reel(self.up.cwd / "reel.mp4", self.clips, self.policy)
        long = footage.repeated(reel, self.up.cwd / "long.mp4", 10)
        kinds = {"Photo": self.photos(_TIMED_PHOTOS), "12-megapixel photo": [large] * _TIMED_PHOTOS}
        await self.verdict_times([large, *self.photos(_WARMING)])
        idle = {kind: await self.verdict_times(photos) for kind, photos in kinds.items()}
        released = await self.release_times(kinds["Photo"])
        videos = [ok(await self.client.post(long, wait=0)) for _ in range(_LONG_VIDEOS)]
        busy = {kind: await self.verdict_times(photos) for kind, photos in kinds.items()}
        assert (await self.client.item(videos[-1]))["outcome"] is None, "the videos ran out before the photos did"
        for video in videos:
            ok(await self.client.call("app", "DELETE", f"/v1/items/{video['id']}"))
        await self.settle()
        for kind in kinds:
            ratio = f"{p95(busy[kind]) / p95(idle[kind]):.2f} x"
            self.table.add_row(f"{kind}, upload to verdict", _spread(idle[kind]))
            self.table.add_row("  with the long queue full", _spread(busy[kind]), "idle p95", ratio)
        if released:
            ratio = f"{p95(idle['Photo']) / p95(released):.2f} x"
            self.table.add_row(
                "Photo, upload to verdict", _spread(idle["Photo"]), f"{_spread(released)} by {release.REFERENCE}", ratio
            )

    async def release_times(self, photos: Sequence[bytes]) -> list[float]:
        """Of the earlier release, while the current one is idle."""
        if not (program := release.unpack(self.up.cwd)):
            return []
        with Up(program.parent, program) as up:
            up.start()
            async with httpx2.AsyncClient(base_url=up.url, trust_env=False, timeout=300) as http:
                client, times = Client(http, {"app": up.key}), []
                for photo in (*photos[:_WARMING], *photos):
                    began = time.perf_counter()
                    assert ok(await client.post(photo, caption=next(CAPTIONS)))["outcome"], "no verdict in time"
                    times.append(1000 * (time.perf_counter() - began))
                    await asyncio.sleep(0.1)
        return times[_WARMING:]

    async def rate(self) -> None:
        photos, slots = self.photos(_SUSTAINED_PHOTOS), asyncio.Semaphore(_AT_ONCE)

        async def one(photo: bytes) -> None:
            async with slots:
                await self.upload(photo)

        await self.verdict_times(photos[:_WARMING])
        began, spent = time.perf_counter(), self.cpu_seconds()
        await asyncio.gather(*map(one, photos))
        await self.settle()
        rate = len(photos) / (time.perf_counter() - began)
        costs = {part: 1000 * (now - spent[part]) / len(photos) for part, now in self.cpu_seconds().items()}
        alone = sum(await asyncio.gather(*(self.batch_rate(photos[half::2], half) for half in (0, 1))))
        against = f"{alone:.1f} by two `scan --batch` processes"
        self.table.add_row("Photos published a second", f"{rate:.1f}", against, f"{rate / alone:.2f} x")
        for part, cost in costs.items():
            self.table.add_row(f"  CPU a photo: {part}", f"{cost:.0f} ms")

    async def batch_rate(self, photos: Sequence[bytes], half: int) -> float:
        rows = []
        for number, photo in enumerate(photos):
            (path := self.up.cwd / f"photo-{half}-{number}.jpg").write_bytes(photo)
            rows.append({"media": str(path), "caption": next(CAPTIONS)})
        return 1 / (await self.batch(rows, half))[0]

    async def batch(self, rows: Sequence[dict], half: int = 0) -> tuple[float, float]:
        """Elapsed and CPU seconds for each row after the fifth, which leaves out loading the models."""
        (batch := self.up.cwd / f"batch-{half}.jsonl").write_text("\n".join(map(json.dumps, rows)))
        arguments, variables = ("scan", "--json", "--batch", batch), clean_environment(PYTHONUNBUFFERED="1")
        scan = await asyncio.create_subprocess_exec(REELGATE, *arguments, stdout=asyncio.subprocess.PIPE, env=variables)
        process = psutil.Process(scan.pid)
        marks = [(time.perf_counter(), cpu_of(process)) async for _ in scan.stdout]
        await scan.wait()
        assert len(marks) == len(rows)
        # The process may have ended by its last lines.
        (began, spent), (ended, total), count = marks[4], marks[-3], len(rows) - 7
        return (ended - began) / count, (total - spent) / count

    def cpu_seconds(self) -> dict[str, float]:
        """Of each part and its children, the ended ones included."""
        parts = {word: self.up.child(word) for word in ("api", "control", "quick", "postgres", "temporal")}
        return {word: sum(map(cpu_of, [part, *part.children(recursive=True)])) for word, part in parts.items()}

    async def stored(self) -> None:
        mine = {"creator_id": stored_items.ORIGINAL_CREATOR}
        live = ok(await self.client.post(jpeg(), **mine))
        held = ok(await self.client.post(jpeg(), surface="portfolio", **mine))
        await self.settle()
        medians, choice = {}, random.Random(0)
        for start, size in zip((0, *_STORED), _STORED, strict=False):
            await stored_items.add_copies(self.database_url, live["id"], held["id"], range(start, size))

            async def visibility(size: int = size) -> None:
                ids = [stored_items.copy_id(number) for number in choice.sample(range(size), 100)]
                body = {"viewer": ADULT, "context": "feed", "item_ids": ids}
                results = ok(await self.client.call("app", "POST", "/v1/visibility", body))["results"]
                assert any(result["allowed"] for result in results.values())

            async def first_page() -> None:
                assert len((await self.client.get("/v1/cases", queue="B"))["items"]) == 50

            for name, read in {"Visibility of 100 ids": visibility, "First page of a queue": first_page}.items():
                medians.setdefault(name, []).append(await _median_ms(read))
        for name, (few, many) in medians.items():
            against = f"{few:.1f} ms at {_STORED[0]:,}"
            self.table.add_row(f"{name}, {_STORED[1]:,} items", f"{many:.1f} ms", against, f"{many / few:.2f} x")


def cpu_of(process: psutil.Process) -> float:
    try:
        return sum(process.cpu_times()[:4])
    except psutil.NoSuchProcess:
        return 0


def p95(times: list[float]) -> float:
    return float(np.percentile(times, 95))


def _spread(times: list[float]) -> str:
    return f"median {statistics.median(times):.0f} ms, p95 {p95(times):.0f} ms"


async def _median_ms(read: Callable[[], Awaitable[None]]) -> float:
    times = []
    for _ in range(_TIMED_READS):
        began = time.perf_counter()
        await read()
        times.append(1000 * (time.perf_counter() - began))
    return statistics.median(times)


async def _measure(up: Up, clips: list[Path], parts: Sequence[str]) -> Table:
    made = reelgate("keys", "create", "--role", "admin", "--name", "bench", "--data-dir", up.data)
    async with httpx2.AsyncClient(base_url=up.url, trust_env=False, timeout=300) as http:
        bench = Bench(up, Client(http, {"app": up.key, "admin": made.stdout.strip()}), clips)
        for part in parts:
            await getattr(bench, part)()
    return bench.table


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("footage", type=Path, nargs="?", default=footage.SHIPPED, help="a folder of ordinary videos")
    parser.add_argument("--only", choices=PARTS, action="append", help="`stored` needs about 3 GB of disk")
    arguments = parser.parse_args()
    clips = footage.clips_in(arguments.footage, parse_policy())
    with TemporaryDirectory() as folder, Up(Path(folder)) as up:
        up.start()
        Console(width=170).print(asyncio.run(_measure(up, clips, arguments.only or PARTS)))


if __name__ == "__main__":
    main()
