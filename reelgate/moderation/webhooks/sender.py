"""Sending the outbox under the Standard Webhooks spec. The schedule is in Postgres, so any control worker can."""

import asyncio
import random
import ssl
import time
from datetime import datetime, timedelta
from typing import NamedTuple

import httpx2
import structlog
from sqlalchemy import ColumnElement
from sqlmodel import col, func, select, update
from standardwebhooks.webhooks import Webhook

from reelgate.runtime.services import Services, system_clock
from reelgate.store.tables.operations import Delivery, DeliveryStatus, Endpoint
from reelgate.system.retry_after import retry_after

log = structlog.get_logger()

RETRY_SECONDS = (5, 30, 120, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400)
"""The wait after each failed attempt: a little over three days in all."""
_TIMEOUT_SECONDS = 15
_LEASE = timedelta(seconds=2 * _TIMEOUT_SECONDS)
"""A delivery whose sender died is taken up again after this."""
_AT_ONCE = 16
"""Requests to one endpoint, not counting those that have been open for `_SLOW_SECONDS`."""
_SLOW_SECONDS = 1
_MOST_OPEN = 64
"""Requests to one endpoint, counting all."""
_IDLE_SECONDS = 0.5
_OVERLOADED = (429, 502, 504)
_LONGEST_REST = timedelta(minutes=5)


class _Failure(NamedTuple):
    error: str
    rest: timedelta = timedelta()
    """How long the receiver wants to be left alone."""


_GONE = _Failure("HTTP 410")


class WebhookSender:
    """Each endpoint is served by a task of its own, and so is each delivery, so a dead one holds up no other."""

    def __init__(self, services: Services) -> None:
        self._services = services
        self._http = httpx2.AsyncClient(
            follow_redirects=False,
            verify=_trusted_authorities(),
            timeout=_TIMEOUT_SECONDS,
            limits=httpx2.Limits(max_connections=None),
        )
        self._serving: dict[str, asyncio.Task[None]] = {}

    async def run(self) -> None:
        try:
            while True:
                try:
                    await self._dispatch()
                except Exception as error:
                    log.warning("the outbox cannot be read", error=type(error).__name__)
                    await asyncio.sleep(2)
                await asyncio.sleep(_IDLE_SECONDS)
        finally:
            for task in self._serving.values():
                task.cancel()
            await self._http.aclose()

    async def _dispatch(self) -> None:
        for endpoint_id, task in list(self._serving.items()):
            if task.done():
                del self._serving[endpoint_id]
                task.result()
        async with self._services.session() as session:
            due = select(Delivery.id).where(self._due()).exists()
            endpoints = (await session.exec(select(Endpoint).where(due))).all()
        for endpoint in endpoints:
            if endpoint.id not in self._serving:
                self._serving[endpoint.id] = asyncio.create_task(self.serve(endpoint))

    def _due(self) -> ColumnElement[bool]:
        """Returns the condition that a delivery is due, for a query that joins deliveries and endpoints."""
        now = self._services.clock()
        waiting = (col(Delivery.endpoint_id) == Endpoint.id) & (col(Delivery.status) == DeliveryStatus.PENDING)
        return (
            waiting & (col(Delivery.next_attempt_at) <= now) & (func.coalesce(col(Endpoint.paused_until), now) <= now)
        )

    async def serve(self, endpoint: Endpoint) -> None:
        """Send what is due for one endpoint."""
        sending: dict[asyncio.Task[_Failure | None], tuple[Delivery, float]] = {}
        try:
            while True:
                recent = sum(time.monotonic() - began < _SLOW_SECONDS for _, began in sending.values())
                if room := min(_AT_ONCE - recent, _MOST_OPEN - len(sending)):
                    for delivery in await self._lease(endpoint, room, [one for one, _ in sending.values()]):
                        sending[asyncio.create_task(self._send(endpoint, delivery))] = delivery, time.monotonic()
                if not sending:
                    return
                done, _ = await asyncio.wait(sending, timeout=_IDLE_SECONDS, return_when=asyncio.FIRST_COMPLETED)
                if done:
                    await self._record(endpoint, [(sending.pop(task)[0], task.result()) for task in done])
        finally:
            for task in sending:
                task.cancel()

    async def _record(self, endpoint: Endpoint, attempts: list[tuple[Delivery, _Failure | None]]) -> None:
        this_endpoint, now = update(Endpoint).where(col(Endpoint.id) == endpoint.id), self._services.clock()
        failures = [failure for _, failure in attempts if failure]
        async with self._services.session() as session:
            if rest := max((failure.rest for failure in failures), default=None):
                until = func.greatest(Endpoint.paused_until, now + min(rest, _LONGEST_REST))
                await session.exec(this_endpoint.values(paused_until=until))
            if _GONE in failures and not endpoint.gone_at:
                await session.exec(this_endpoint.values(gone_at=now))
            # In the order of `outbox.locked_in_order`.
            for delivery, failure in sorted(attempts, key=lambda attempt: attempt[0].id):
                outcome = _after_attempt(delivery.attempts + 1, failure, now)
                await session.exec(update(Delivery).where(col(Delivery.id) == delivery.id).values(**outcome))
            await session.commit()

    async def _lease(self, endpoint: Endpoint, count: int, under_way: list[Delivery]) -> list[Delivery]:
        """Also refreshes `endpoint.gone_at`. A re-send makes a delivery due even while it is `under_way`."""
        query = select(Delivery, Endpoint.gone_at).where(Endpoint.id == endpoint.id, self._due())
        query = query.where(col(Delivery.id).not_in([delivery.id for delivery in under_way]))
        query = query.order_by(col(Delivery.next_attempt_at)).limit(count)
        async with self._services.session() as session:
            rows = list(await session.exec(query.with_for_update(skip_locked=True, of=Delivery)))
            for delivery, gone_at in rows:
                delivery.next_attempt_at, endpoint.gone_at = self._services.clock() + _LEASE, gone_at
            await session.commit()
        return [delivery for delivery, _ in rows]

    async def _send(self, endpoint: Endpoint, delivery: Delivery) -> _Failure | None:
        """The body of the receiver's reply is never read, stored or shown."""
        if endpoint.gone_at:
            return _GONE
        now = system_clock()
        headers = {
            "content-type": "application/json",
            "user-agent": "Reelgate",
            "webhook-id": delivery.event_id,
            "webhook-timestamp": str(int(now.timestamp())),
            "webhook-signature": Webhook(endpoint.secret).sign(delivery.event_id, now, delivery.body),
        }
        try:
            request = self._http.stream("POST", endpoint.url, content=delivery.body, headers=headers)
            async with asyncio.timeout(_TIMEOUT_SECONDS), request as response:
                return None if response.is_success else _refusal(response)
        except (httpx2.HTTPError, httpx2.InvalidURL, TimeoutError, UnicodeError) as error:
            untrusted = "CERTIFICATE_VERIFY_FAILED" in str(error)
            return _Failure("The certificate is not trusted; see SSL_CERT_FILE" if untrusted else type(error).__name__)


def _trusted_authorities() -> ssl.SSLContext:
    """The system's authorities, and also those in SSL_CERT_FILE, as a receiver is often private."""
    context = httpx2.create_ssl_context(trust_env=False)
    context.load_default_certs()
    return context


def _refusal(response: httpx2.Response) -> _Failure:
    """410 is how the spec has a receiver say that it wants no more."""
    if response.status_code == 410:
        return _GONE
    if (seconds := retry_after(response, RETRY_SECONDS[-1])) is None:
        seconds = RETRY_SECONDS[0] if response.status_code in _OVERLOADED else 0
    return _Failure(f"HTTP {response.status_code}", timedelta(seconds=seconds))


def _after_attempt(attempts: int, failure: _Failure | None, now: datetime) -> dict[str, object]:
    outcome: dict[str, object] = {"attempts": attempts, "last_error": failure and failure.error}
    if failure is None:
        return outcome | {"status": DeliveryStatus.DELIVERED}
    if attempts > len(RETRY_SECONDS) or failure is _GONE:
        return outcome | {"status": DeliveryStatus.FAILED}
    wait = RETRY_SECONDS[attempts - 1] * random.uniform(0.9, 1.1)
    return outcome | {"next_attempt_at": now + max(timedelta(seconds=wait), failure.rest)}
