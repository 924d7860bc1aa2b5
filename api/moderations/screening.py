"""Verdicts computed by the API itself, for `/v1/moderations`. A workflow would store a history and the files."""

import asyncio
from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING

from reelgate.domain.errors import TooMany
from reelgate.domain.progress import Progress, unwatched
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.policy.schema import Policy
from reelgate.scanning.process_pool import ProcessPool

if TYPE_CHECKING:
    from reelgate.scanning.scanner import Scanner

_MAX_WAITING = 100
_STALL_SECONDS = 120


class Screening:
    """Its process starts with the first request, so an API that gets none holds no models."""

    def __init__(self) -> None:
        self._pool: ProcessPool | None = None
        # Requests wait here and not in the pool, where each would hold one of the threads that uploads need.
        self._turn = asyncio.Lock()
        self._waiting = 0

    async def screen(self, policy: Policy, text: str, files: Mapping[str, Path]) -> Verdict:
        if self._waiting >= _MAX_WAITING:
            raise TooMany(f"{_MAX_WAITING} inputs are waiting to be scanned. Try again shortly.")
        self._waiting += 1
        try:
            async with self._turn:
                self._pool = self._pool or ProcessPool(1, _STALL_SECONDS)
                call = partial(self._pool.call, _screen, policy, text, files, progress=unwatched)
                return await asyncio.to_thread(call)
        finally:
            self._waiting -= 1

    def close(self) -> None:
        if self._pool:
            self._pool.close()


# These two run in the child process. They import the detectors there, to keep them out of the API's own memory.


@cache
def _scanner() -> "Scanner":
    from reelgate.scanning.scanner import Scanner

    return Scanner()


def _screen(policy: Policy, text: str, files: Mapping[str, Path], progress: Progress) -> Verdict:
    from reelgate.screener import Screener

    return Screener(policy, _scanner()).screen(Submission(creator_id="anonymous", caption=text), files, progress)
