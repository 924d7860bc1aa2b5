"""A circuit breaker for the calls to one outside service, so that its outage does not occupy the scan slots."""

import random
import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextvars import copy_context
from typing import TypeVar

from reelgate.domain.errors import Unavailable

Result = TypeVar("Result")
OnWait = Callable[[], None]

_TICK_SECONDS = 0.2
_USUAL_SECONDS = 2.0
"""An answer is overdue after this, or after twice the time of the slowest recent one if that is longer."""
_PROBE_SECONDS = 0.4
_FIRST_REST_SECONDS, _LONGEST_REST_SECONDS = 2, 20
_LONGEST_SLEEP_SECONDS = 60


class Outage(Unavailable):
    """The service is at fault, not the request."""

    def __init__(self, message: str, retry_after: float | None = None) -> None:
        super().__init__(message)
        self.retry_after = retry_after or 0.0


class NoAnswer(Outage):
    """The service hangs, so another attempt would only wait as long again."""


class Breaker:
    """After an outage, calls fail at once for a while. The first one after that finds out whether it has ended.

    Each call runs on its own thread and goes on when its caller gives up. A late answer shows that the service is
    only slow, and the callers after it wait longer.
    """

    def __init__(self, name: str, limit_seconds: float, attempts: int = 1) -> None:
        self._name, self._limit_seconds, self._attempts = name, limit_seconds, attempts
        self._lock = threading.Lock()
        self._durations: deque[float] = deque([0.0], maxlen=32)
        self._answered_at = self._open_until = self._asked_to_wait_until = self._rest_seconds = 0.0
        self._cause, self._hangs = "", False

    @property
    def outage(self) -> str | None:
        """Why calls fail at once, if they do."""
        return self._cause if time.monotonic() < max(self._open_until, self._asked_to_wait_until) else None

    def call(self, work: Callable[[], Result], on_wait: OnWait, patient: bool = True) -> Result:
        """A caller that will come back is not `patient`, and gives up as soon as the answer is overdue."""
        if (cause := self.outage) and (not patient or self._hangs or time.monotonic() < self._asked_to_wait_until):
            raise Outage(cause)
        attempts, attempt = self._attempts if patient or not self._rest_seconds else 1, 0
        while True:
            attempt += 1
            try:
                return self._attempt(work, on_wait, patient)
            except Outage as error:
                longest = _LONGEST_SLEEP_SECONDS if patient and not self._rest_seconds else _USUAL_SECONDS
                if attempt == attempts or isinstance(error, NoAnswer) or error.retry_after > longest:
                    self._open(error)
                    raise
                _sleep(max(error.retry_after, 3 ** (attempt - 1) / 4) + random.uniform(0, 0.25), on_wait)

    def _attempt(self, work: Callable[[], Result], on_wait: OnWait, patient: bool) -> Result:
        with self._lock:
            usual = max(_USUAL_SECONDS, 2 * max(self._durations))
        if patient:
            seconds = usual if self._hangs else self._limit_seconds
        else:
            seconds = _PROBE_SECONDS if self._rest_seconds else usual
        seconds, began = min(seconds, self._limit_seconds), time.monotonic()
        answer: Future[Result] = Future()
        on_wait()
        threading.Thread(target=copy_context().run, args=(self._run, work, answer, began), daemon=True).start()
        while wait([answer], _TICK_SECONDS).not_done:
            if time.monotonic() - began >= seconds:
                self._hangs |= seconds == self._limit_seconds
                raise NoAnswer(f"{self._name} gave no answer in time.")
            on_wait()
        return answer.result()

    def _run(self, work: Callable[[], Result], answer: Future[Result], began: float) -> None:
        try:
            result = work()
        except Exception as error:
            if not isinstance(error, Outage):
                self._close(began)
            elif self._answered_at < began:
                self._hangs = isinstance(error, NoAnswer)
            answer.set_exception(error)
        else:
            self._close(began)
            answer.set_result(result)

    def _open(self, error: Outage) -> None:
        with self._lock:
            self._rest_seconds = min(2 * self._rest_seconds or _FIRST_REST_SECONDS, _LONGEST_REST_SECONDS)
            self._cause, self._open_until = str(error), time.monotonic() + self._rest_seconds
            self._asked_to_wait_until = time.monotonic() + error.retry_after

    def _close(self, began: float) -> None:
        with self._lock:
            self._answered_at, self._open_until, self._rest_seconds, self._hangs = time.monotonic(), 0, 0, False
            self._durations.append(self._answered_at - began)


def _sleep(seconds: float, on_wait: OnWait) -> None:
    ticks = int(seconds / _TICK_SECONDS) + 1
    for _ in range(ticks):
        time.sleep(seconds / ticks)
        on_wait()
