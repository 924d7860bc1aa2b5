"""Verdicts computed by the API itself, for `/v1/moderations` and trials. A workflow would store the files."""

import asyncio
from collections.abc import Mapping, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from reelgate.domain.errors import TooMany
from reelgate.domain.findings import Scan
from reelgate.domain.progress import Progress, unwatched
from reelgate.domain.submission import Submission
from reelgate.domain.verdict import Verdict
from reelgate.policy.schema import Policy
from reelgate.scanning.process_pool import ProcessPool
from reelgate.scanning.request import Words, read_words

_MAX_WAITING = 100
_STALL_SECONDS = 120
_WORDS_A_TURN = 25


class Screening:
    """Its process starts with the first request, so an API that gets none holds no models."""

    def __init__(self) -> None:
        self._pool: ProcessPool | None = None
        # Requests wait here and not in the pool, where each would hold one of the threads that uploads need.
        self._turn = asyncio.Lock()
        self._waiting = 0
        self._long_turn = asyncio.Lock()

    async def screen(self, policy: Policy, submission: Submission, files: Mapping[str, Path]) -> tuple[Scan, Verdict]:
        if self._waiting >= _MAX_WAITING:
            raise TooMany(f"{_MAX_WAITING} inputs are waiting to be scanned. Try again shortly.")
        self._waiting += 1
        try:
            async with self._turn:
                self._pool = self._pool or ProcessPool(1, _STALL_SECONDS)
                call = partial(self._pool.call, _screen, policy, submission, files, progress=unwatched)
                return await asyncio.to_thread(call)
        finally:
            self._waiting -= 1

    async def screen_long(
        self, policy: Policy, submission: Submission, files: Mapping[str, Path]
    ) -> tuple[Scan, Verdict]:
        """For video and sound. It gets a process for this one scan, so that no picture waits behind it."""
        if self._long_turn.locked():
            raise TooMany("Another video or sound is being tried. Try again when that has finished.")
        async with self._long_turn:
            with closing(ProcessPool(1, _STALL_SECONDS)) as pool:
                return await asyncio.to_thread(pool.call, _screen, policy, submission, files, progress=unwatched)

    async def read_words(self, requests: Sequence[Words]) -> list[Scan]:
        """For a replay. It takes turns with the screenings, a few items at a time."""
        scans: list[Scan] = []
        for start in range(0, len(requests), _WORDS_A_TURN):
            async with self._turn:
                self._pool = self._pool or ProcessPool(1, _STALL_SECONDS)
                some = requests[start : start + _WORDS_A_TURN]
                scans += await asyncio.to_thread(partial(self._pool.call, read_words, some, progress=unwatched))
        return scans

    def close(self) -> None:
        if self._pool:
            self._pool.close()


# This runs in the child process. It imports the detectors there, to keep them out of the API's own memory.


def _screen(
    policy: Policy, submission: Submission, files: Mapping[str, Path], progress: Progress
) -> tuple[Scan, Verdict]:
    from reelgate.scanning.scanner import shared_scanner
    from reelgate.screener import Screener

    return Screener(policy, shared_scanner()).examine(submission, files, progress)
