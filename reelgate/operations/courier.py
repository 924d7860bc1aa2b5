"""Sending the outbox under the Standard Webhooks spec. The schedule is in Postgres, so any control worker can."""

import asyncio
import random
from datetime import datetime, timedelta

import httpx
import structlog
from sqlmodel import col, select, update
from standardwebhooks.webhooks import Webhook

from reelgate.services import Services, system_clock
from reelgate.store.tables.operations import Delivery, DeliveryStatus, Endpoint

log = structlog.get_logger()

RETRY_SECONDS = (5, 30, 120, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400)
"""The wait after each failed attempt: a little over three days in all."""
_TIMEOUT_SECONDS = 15
_LEASE = timedelta(seconds=2 * _TIMEOUT_SECONDS)
"""A delivery whose sender died is taken up again after this."""
_AT_ONCE = 16
_IDLE_SECONDS = 0.5


class Courier:
    """Each endpoint is served by a task of its own, so a dead one holds up no other."""

    def __init__(self, services: Services) -> None:
        self._services = services
        self._http = httpx.AsyncClient(
            follow_redirects=False,
            trust_env=False,
            timeout=_TIMEOUT_SECONDS,
            limits=httpx.Limits(max_connections=None),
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
            due = select(Delivery.id).where(Delivery.endpoint_id == Endpoint.id, *self._due()).exists()
            endpoints = (await session.exec(select(Endpoint).where(due))).all()
        for endpoint in endpoints:
            if endpoint.id not in self._serving:
                self._serving[endpoint.id] = asyncio.create_task(self.serve(endpoint))

    def _due(self) -> tuple[bool, bool]:
        return Delivery.status == DeliveryStatus.PENDING, Delivery.next_attempt_at <= self._services.clock()

    async def serve(self, endpoint: Endpoint) -> None:
        """Send what is due for one endpoint."""
        while batch := await self._lease(endpoint):
            errors = await asyncio.gather(*(self._send(endpoint, delivery) for delivery in batch))
            async with self._services.session() as session:
                for delivery, error in zip(batch, errors, strict=True):
                    outcome = _after_attempt(delivery.attempts + 1, error, self._services.clock())
                    await session.exec(update(Delivery).where(col(Delivery.id) == delivery.id).values(**outcome))
                await session.commit()

    async def _lease(self, endpoint: Endpoint) -> list[Delivery]:
        query = select(Delivery).where(Delivery.endpoint_id == endpoint.id, *self._due())
        query = query.order_by(col(Delivery.next_attempt_at)).limit(_AT_ONCE).with_for_update(skip_locked=True)
        async with self._services.session() as session:
            batch = list(await session.exec(query))
            for delivery in batch:
                delivery.next_attempt_at = self._services.clock() + _LEASE
            await session.commit()
        return batch

    async def _send(self, endpoint: Endpoint, delivery: Delivery) -> str | None:
        """Why it failed, if it did. The receiver's reply is never read, stored or shown."""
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
                return None if response.is_success else f"HTTP {response.status_code}"
        except (httpx.HTTPError, httpx.InvalidURL, TimeoutError, UnicodeError) as error:
            return type(error).__name__


def _after_attempt(attempts: int, error: str | None, now: datetime) -> dict[str, object]:
    outcome: dict[str, object] = {"attempts": attempts, "last_error": error}
    if error is None:
        return outcome | {"status": DeliveryStatus.DELIVERED}
    # 410 Gone is how the spec has a receiver say that it wants no more.
    if attempts > len(RETRY_SECONDS) or error == "HTTP 410":
        return outcome | {"status": DeliveryStatus.FAILED}
    wait = RETRY_SECONDS[attempts - 1] * random.uniform(0.9, 1.1)
    return outcome | {"next_attempt_at": now + timedelta(seconds=wait)}
