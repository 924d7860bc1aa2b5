"""The threads on which the parts of one scan run side by side. The models and the decoder release the GIL."""

from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import copy_context
from typing import TypeVar

Result = TypeVar("Result")


class WorkerThread:
    """Runs work in submission order, with the caller's log context."""

    def __init__(self, name: str) -> None:
        self._thread = ThreadPoolExecutor(1, thread_name_prefix=name)

    def start(self, work: Callable[[], Result]) -> Future[Result]:
        return self._thread.submit(copy_context().run, work)

    @contextmanager
    def ahead(self, work: Callable[[], Result], depth: int) -> Iterator[Callable[[], Future[Result]]]:
        """Prefetches up to `depth` results of `work`. Yields a function that returns the next one."""
        pending = deque(self.start(work) for _ in range(depth))

        def take() -> Future[Result]:
            pending.append(self.start(work))
            return pending.popleft()

        try:
            yield take
        finally:
            wait([future for future in pending if not future.cancel()])


class WorkerThreads:
    def __init__(self) -> None:
        self.files, self.decoding, self.ocr = (
            WorkerThread("file-detectors"),
            WorkerThread("decoding"),
            WorkerThread("ocr"),
        )
