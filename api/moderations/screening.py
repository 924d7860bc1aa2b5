"""Verdicts computed by the API itself, for `/v1/moderations` and trials. A workflow would store the files."""

import asyncio
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path

from api.model_process import ModelProcess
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
        self._process = ModelProcess(_STALL_SECONDS)
        self._long_turn = asyncio.Lock()

    async def screen(self, policy: Policy, submission: Submission, files: Mapping[str, Path]) -> tuple[Scan, Verdict]:
        with self._process.place_in_line(_MAX_WAITING, "inputs are waiting to be scanned"):
            scan, verdict = await self._process.call(_screen, policy, submission, files, progress=unwatched)
        return scan, verdict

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
            scans += await self._process.call(read_words, requests[start : start + _WORDS_A_TURN], progress=unwatched)
        return scans

    def close(self) -> None:
        self._process.close()


# This runs in the child process. It imports the detectors there, to keep them out of the API's own memory.


def _screen(
    policy: Policy, submission: Submission, files: Mapping[str, Path], progress: Progress
) -> tuple[Scan, Verdict]:
    from reelgate.scanning.scanner import shared_scanner
    from reelgate.screener import Screener

    return Screener(policy, shared_scanner()).examine(submission, files, progress)
