"""Ordinary comments and photos, alone and beside each bad neighbour: `python -m benchmarks.neighbours`."""

import argparse
import asyncio
import threading
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack, asynccontextmanager
from http.server import ThreadingHTTPServer
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from benchmarks.service import CAPTIONS, cpu_of, p95
from reelgate.domain.submission import MAX_TEXT, TEXT_FIELDS
from reelgate.moderation.webhooks.endpoints import NewEndpoint, add_endpoint
from reelgate.store.outbox import EventType
from tests.support.client import eventually, jpeg, ok
from tests.support.cluster import PATIENCE, Cluster
from tests.support.drawing import photo
from tests.support.json_server import JsonHandler
from tests.support.origin import Origin
from tests.support.receiver import Receiver

NEIGHBOURS = ("flood", "slow_host", "hanging_receiver", "costliest_input", "hanging_judge", "s3_down")
_WORKERS = {queue: (queue,) for queue in ("control", "quick", "long")}
_LONGEST_WAIT = 15
_FLOOD_A_SECOND = 10
"""The most that a creator's default rate allows."""
_STUCK = 40
_POLICY = """
formats: {sponsored_min_sizes: [[1, 1]]}
judge: {frames: {every_item: 0, uncertain: 0}, nudity_question: null}
"""
"""Only adverts are shown to the judge. A photo that needs a hanging judge has to wait for it."""


class HangingJudge(ThreadingHTTPServer):
    def __init__(self) -> None:
        super().__init__(("127.0.0.1", 0), JsonHandler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.asked, self.answering = threading.Event(), threading.Event()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def reply(self, *_: object) -> tuple[int, dict]:
        self.asked.set()
        self.answering.wait()
        return 200, {"choices": [{"message": {"role": "assistant", "content": "No"}}]}

    def handle_error(self, *_: object) -> None:
        """A client that has given up has closed its connection."""


async def _until(condition: Callable[[], object]) -> None:
    await eventually(lambda: asyncio.sleep(0, condition()), seconds=PATIENCE)


class Bench:
    def __init__(self, cluster: Cluster, origin: Origin, judge: HangingJudge, size: int) -> None:
        self.cluster, self.api, self.origin, self.judge, self.size = cluster, cluster.apis[0], origin, judge, size

    async def verdict_p95(self, photos: bool, how_many: int) -> float:
        """Each item is from another creator, and is sent when the one before it has its verdict."""
        times = []
        for _ in range(how_many):
            media = jpeg(photo((1080, 1350), seed=time.time_ns() % 2**32)) if photos else None
            began = time.perf_counter()
            item = ok(await self.api.post(media, wait=_LONGEST_WAIT, caption=next(CAPTIONS)))
            if not item["outcome"]:
                return float("inf")
            times.append(1000 * (time.perf_counter() - began))
        return p95(times)

    async def send(self, media: bytes | None = None, **fields: object) -> None:
        ok(await self.api.post(media, wait=0, creator_id="neighbour", **fields))

    async def forget_neighbour(self) -> None:
        ok(await self.api.call("app", "DELETE", "/v1/creators/neighbour"))

    async def none_left(self, condition: str) -> None:
        query = f"SELECT FROM items WHERE {condition} LIMIT 1"
        await eventually(lambda: self.cluster.sql(query), lambda rows: not rows, PATIENCE)

    async def settle(self) -> None:
        await self.none_left("check_run_at IS NOT NULL OR wake_at <= now()")

    @asynccontextmanager
    async def flood(self) -> AsyncIterator[None]:
        async def post_without_end() -> None:
            while True:
                post = self.api.post(wait=0, creator_id="neighbour", caption=next(CAPTIONS))
                answer, _ = await asyncio.gather(post, asyncio.sleep(1 / _FLOOD_A_SECOND))
                assert answer.status_code in (201, 429), answer.text

        await asyncio.gather(*(self.send(caption=next(CAPTIONS)) for _ in range(self.size)))
        posting = asyncio.create_task(post_without_end())
        yield
        assert posting.cancel(), posting.exception()

    @asynccontextmanager
    async def slow_host(self) -> AsyncIterator[None]:
        self.origin.answering.clear()
        for _ in range(min(self.size, _STUCK) + 8):
            await self.send(media_url=self.origin.serve(b""))
        await self.none_left("state = 'uploaded'")
        await _until(lambda: self.origin.requests)
        yield
        self.origin.answering.set()

    @asynccontextmanager
    async def hanging_receiver(self) -> AsyncIterator[None]:
        with Receiver() as receiver:
            receiver.answering.clear()
            async with self.cluster.services.transaction() as tx:
                endpoint = await add_endpoint(tx, NewEndpoint(url=receiver.url, types=list(EventType)))
            await self.send(caption=next(CAPTIONS))
            await _until(lambda: receiver.requests)
            yield
            ok(await self.api.call("admin", "DELETE", f"/v1/webhooks/{endpoint.id}"))

    @asynccontextmanager
    async def costliest_input(self) -> AsyncIterator[None]:
        """Every text field at its limit, with and without a picture of the largest area."""
        prose = " ".join(f"{next(CAPTIONS)}." for _ in range(MAX_TEXT // 20))[:MAX_TEXT]
        largest = jpeg(photo((500, 500)).resize((10_000, 10_000)), quality=30)
        for media in (largest, None) * (1 + self.size // 20):
            await self.send(media, **dict.fromkeys(TEXT_FIELDS, prose))
        await self.none_left("state = 'uploaded'")
        yield
        assert await self.cluster.sql("SELECT FROM items WHERE scan_scope IS NOT NULL"), "the costly items ran out"
        await self.forget_neighbour()

    @asynccontextmanager
    async def hanging_judge(self) -> AsyncIterator[None]:
        await self.send(jpeg(), sponsored=True)
        await _until(self.judge.asked.is_set)
        yield
        self.judge.answering.set()

    @asynccontextmanager
    async def s3_down(self) -> AsyncIterator[None]:
        """Photos wait for their scans, and deleted items for their erasure."""
        for _ in range(min(self.size, _STUCK)):
            ok(await self.api.post(jpeg(), wait=0))
            await self.send(caption=next(CAPTIONS))
        await self.cluster.kill("s3")
        await self.forget_neighbour()
        await self.none_left("wake_at <= now()")
        yield
        await self.cluster.start("s3")

    async def compare(self, neighbours: list[str]) -> None:
        for photos in (False, True):
            await self.verdict_p95(photos, 2)
        alone = {photos: await self.verdict_p95(photos, self.size) for photos in (False, True)}
        print(f"{'alone':17} comments {alone[False]:.0f} ms, photos {alone[True]:.0f} ms (p95 of {self.size})")
        for name in neighbours:
            await self.settle()
            async with getattr(self, name)():
                # Without the store, a photo is refused.
                for photos in (False,) if name == "s3_down" else (False, True):
                    beside = await self.verdict_p95(photos, self.size)
                    figures = f"{beside:.0f} ms, {beside / alone[photos]:.1f} times alone"
                    result = f"no verdict in {_LONGEST_WAIT} s" if beside == float("inf") else figures
                    print(f"{name:17} {'photos' if photos else 'comments':8} {result}", flush=True)

    async def cores_used(self, seconds: float) -> float:
        def spent() -> float:
            return sum(map(cpu_of, psutil.Process().children(recursive=True)))

        before = spent()
        await asyncio.sleep(seconds)
        return (spent() - before) / seconds

    async def waiting(self, how_many: int, seconds: float) -> None:
        """With no scan worker, comments stay on their task queue."""
        await self.settle()
        await self.cluster.kill("quick", "long", "s3", "clamd")
        idle = await self.cores_used(seconds)
        await _many(how_many, lambda: self.api.post(wait=0, caption=next(CAPTIONS)))
        await self.none_left("check_run_at < now() + interval '1 min'")
        # The reconciler looks at each waiting run every 15 minutes. Spread out, a short measurement has its share.
        await self.cluster.sql(_SPREAD_CHECKS)
        busy = await self.cores_used(seconds)
        print(f"{how_many:,} waiting items: {busy:.3f} cores, idle {idle:.3f}, {busy / idle:.1f} times")


_SPREAD_CHECKS = "UPDATE items SET check_run_at = now() + random() * interval '15 min' WHERE check_run_at IS NOT NULL"


async def _many(how_many: int, post: Callable[[], Awaitable]) -> None:
    for start in range(0, how_many, 8):
        list(map(ok, await asyncio.gather(*(post() for _ in range(min(8, how_many - start))))))


async def _measure(folder: Path, options: argparse.Namespace) -> None:
    async with AsyncExitStack() as stack:
        origin, judge = stack.enter_context(Origin()), stack.enter_context(HangingJudge())
        stack.callback(judge.shutdown)
        stack.callback(judge.answering.set)
        cluster = Cluster(folder, {"media_url_hosts": origin.host, "judge_url": judge.url}, ["api"], _WORKERS)
        await cluster.open(stack, _POLICY)
        bench, parts = Bench(cluster, origin, judge, options.size), options.only or [*NEIGHBOURS, "waiting"]
        if neighbours := [name for name in NEIGHBOURS if name in parts]:
            await bench.compare(neighbours)
        if "waiting" in parts:
            await bench.waiting(options.waiting, options.seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=60, help="comments, and photos, to time beside each neighbour")
    parser.add_argument("--waiting", type=int, default=3000, help="items whose cost of waiting is measured")
    parser.add_argument("--seconds", type=float, default=60, help="for each measurement of CPU")
    parser.add_argument("--only", choices=[*NEIGHBOURS, "waiting"], action="append")
    options = parser.parse_args()
    with TemporaryDirectory(prefix="reelgate-bench-") as folder:
        asyncio.run(_measure(Path(folder), options))


if __name__ == "__main__":
    main()
