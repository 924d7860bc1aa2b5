"""Waiting for Postgres and Temporal at start-up, since after a reboot all processes start at once."""

from collections.abc import Awaitable, Callable
from typing import TypeVar

import structlog
from temporalio.service import RPCError, RPCStatusCode
from tenacity import AsyncRetrying, RetryCallState, retry_if_exception, stop_after_delay, wait_fixed

from reelgate.domain.errors import Unavailable
from reelgate.runtime.services import Services
from reelgate.store.database import is_outage

log = structlog.get_logger()

T = TypeVar("T")
_TIMEOUT_SECONDS = 60
_TRANSIENT = (
    RPCStatusCode.UNAVAILABLE,
    RPCStatusCode.DEADLINE_EXCEEDED,
    RPCStatusCode.CANCELLED,
    RPCStatusCode.RESOURCE_EXHAUSTED,
)


async def retry_until_up(step: Callable[[], Awaitable[T]]) -> T:
    """Raise the last error after the timeout, since the server's address may be wrong."""
    retrying = AsyncRetrying(
        retry=retry_if_exception(_is_transient),
        stop=stop_after_delay(_TIMEOUT_SECONDS),
        wait=wait_fixed(1),
        before_sleep=_log_wait,
        reraise=True,
    )
    try:
        async for attempt in retrying:
            with attempt:
                result = await step()
    except RPCError as error:
        raise Unavailable(f"Temporal did not take a request: {error.message}") from None
    return result


def _is_transient(error: BaseException) -> bool:
    return isinstance(error, Unavailable) or (isinstance(error, RPCError) and error.status in _TRANSIENT)


def _log_wait(state: RetryCallState) -> None:
    log.warning("waiting for a server", cause=str(state.outcome and state.outcome.exception()))


async def reach_database(services: Services) -> None:
    try:
        async with services.engine.connect():
            return
    except Exception as error:
        if not is_outage(error):
            raise
        raise Unavailable(
            f"Postgres cannot be reached ({type(error).__name__}). Check REELGATE_DATABASE_URL."
        ) from None
