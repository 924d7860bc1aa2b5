"""The threads on which the parts of one scan run side by side. The models and the decoder release the GIL."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import copy_context
from typing import TypeVar

Result = TypeVar("Result")


class WorkerThread:
    """Does its work in the order given, with the caller's log context."""

    def __init__(self, name: str) -> None:
        self._thread = ThreadPoolExecutor(1, thread_name_prefix=name)

    def start(self, work: Callable[[], Result]) -> Future[Result]:
        return self._thread.submit(copy_context().run, work)

    @contextmanager
    def ahead(self, work: Callable[[], Result], depth: int) -> Iterator[Callable[[], Future[Result]]]:
        """Does `work` over and over, at most `depth` turns ahead of the caller, who is given a way to take the next."""
        turns = deque(self.start(work) for _ in range(depth))

        def take() -> Future[Result]:
            turns.append(self.start(work))
            return turns.popleft()

        try:
            yield take
        finally:
            wait([turn for turn in turns if not turn.cancel()])


class WorkerThreads:
    def __init__(self) -> None:
        self.files, self.decoding, self.reading = (
            WorkerThread("file-detectors"),
            WorkerThread("decoding"),
            WorkerThread("reading"),
        )
