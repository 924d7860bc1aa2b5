"""A child process in which the API runs a model, so that the model stays out of the API's own memory."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from reelgate.domain.errors import TooMany
from reelgate.scanning.process_pool import ProcessPool


class ModelProcess:
    """It starts with the first call, and runs one call at a time."""

    def __init__(self, stall_seconds: float) -> None:
        self._stall_seconds = stall_seconds
        self._pool: ProcessPool | None = None
        # Calls wait here and not in the pool, where each would hold one of the threads that uploads need.
        self._turn = asyncio.Lock()
        self._waiting = 0

    @contextmanager
    def place_in_line(self, limit: int, waiting: str) -> Iterator[None]:
        """Raises TooMany if `limit` callers have a place. `waiting` says in its message what they wait for."""
        if self._waiting >= limit:
            raise TooMany(f"{limit} {waiting}. Try again shortly.")
        self._waiting += 1
        try:
            yield
        finally:
            self._waiting -= 1

    async def call(self, function: Callable[..., Any], *args: Any, **options: Any) -> Any:
        async with self._turn:
            self._pool = self._pool or ProcessPool(1, self._stall_seconds)
            return await asyncio.to_thread(self._pool.call, function, *args, **options)

    def close(self) -> None:
        if self._pool:
            self._pool.close()
