"""Waiting for Postgres and Temporal at start-up, since after a reboot all processes start at once."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from typing import TypeVar

import structlog
from temporalio.service import RPCError, RPCStatusCode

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
    deadline = time.monotonic() + _TIMEOUT_SECONDS
    while True:
        try:
            return await step()
        except Unavailable as error:
            cause = str(error)
        except RPCError as error:
            cause = f"Temporal did not take a request: {error.message}"
            if error.status not in _TRANSIENT:
                raise Unavailable(cause) from None
        if time.monotonic() > deadline:
            raise Unavailable(cause)
        log.warning("waiting for a server", cause=cause)
        await asyncio.sleep(1)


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
