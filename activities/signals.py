"""Signalling an item's workflow, starting it if no run is open."""

import asyncio
from collections.abc import Awaitable, Callable
from datetime import timedelta

import structlog
from temporalio.client import Client
from temporalio.common import Priority

from activities.messages import CONTROL_QUEUE, MEMO, ItemRef
from reelgate.domain.next_step import Cause, ItemSignal

log = structlog.get_logger()

ITEM_WORKFLOW = "Item"
_PREFIX = "item-"
_TIMEOUT = timedelta(seconds=10)
_MAX_IN_FLIGHT = 2000


def workflow_id(item_id: str) -> str:
    return _PREFIX + item_id


def item_id_of(workflow: str) -> str:
    return workflow.removeprefix(_PREFIX)


async def signal(client: Client, message: ItemSignal) -> None:
    await client.start_workflow(
        ITEM_WORKFLOW,
        ItemRef(item_id=message.item_id),
        id=workflow_id(message.item_id),
        task_queue=CONTROL_QUEUE,
        start_signal=message.cause.value,
        start_signal_args=[message],
        static_summary=f"Item {message.item_id}: {message.cause.replace('_', ' ')}",
        memo=MEMO,
        priority=Priority(fairness_key=message.fairness_key),
        rpc_timeout=_TIMEOUT,
    )


async def wake(client: Client, item_id: str) -> None:
    await signal(client, ItemSignal(item_id=item_id, cause=Cause.RECONCILED))


class SignalSender:
    """Signals after a commit, without making the request wait. The reconciler resends any signal that is lost."""

    def __init__(self, client: Callable[[], Awaitable[Client]]) -> None:
        self._client = client
        self._sending: set[asyncio.Task[None]] = set()

    def __call__(self, message: ItemSignal) -> None:
        if len(self._sending) < _MAX_IN_FLIGHT:
            task = asyncio.create_task(self._send(message))
            self._sending.add(task)
            task.add_done_callback(self._sending.discard)

    async def _send(self, message: ItemSignal) -> None:
        try:
            await signal(await self._client(), message)
        except Exception as error:
            log.warning("signal not sent", item_id=message.item_id, cause=message.cause.value, error=str(error))

    async def drain(self) -> None:
        await asyncio.gather(*self._sending)
