"""Signalling an item's workflow, starting it if no run is open."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from datetime import timedelta
from functools import partial

import structlog
from temporalio.client import Client
from temporalio.common import Priority, SearchAttributePair, TypedSearchAttributes
from temporalio.exceptions import WorkflowAlreadyStartedError
from temporalio.service import RPCError, RPCStatusCode

from activities.messages import CONTROL_QUEUE, MEMO, STATE, TEXT_QUEUE, ItemRef
from reelgate.domain.enums import State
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
    start = partial(
        client.start_workflow,
        ITEM_WORKFLOW,
        id=workflow_id(message.item_id),
        static_summary=f"Item {message.item_id}: {message.cause.replace('_', ' ')}",
        memo=MEMO,
        priority=Priority(fairness_key=message.fairness_key),
        rpc_timeout=_TIMEOUT,
    )
    if message.short_text:
        # A run that is already open began after the upload's commit, so it has read the item.
        with suppress(WorkflowAlreadyStartedError):
            waiting = TypedSearchAttributes([SearchAttributePair(STATE, State.PROCESSING.value)])
            ref = ItemRef(item_id=message.item_id, cause=message.cause)
            await start(ref, task_queue=TEXT_QUEUE, search_attributes=waiting)
    else:
        ref = ItemRef(item_id=message.item_id)
        await start(ref, task_queue=CONTROL_QUEUE, start_signal=message.cause.value, start_signal_args=[message])


async def replace_run(client: Client, item_id: str, run_id: str, reason: str) -> None:
    """With the run's id, a new run that has taken its place meanwhile is left alone."""
    await unless_gone(client.get_workflow_handle(workflow_id(item_id), run_id=run_id).terminate(reason))
    await wake(client, item_id)


async def unless_gone(request: Awaitable[None]) -> None:
    try:
        await request
    except RPCError as error:
        if error.status is not RPCStatusCode.NOT_FOUND:
            raise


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
